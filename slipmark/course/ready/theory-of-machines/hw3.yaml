# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 3: clutches, brakes and dynamometers"
problems:
  - plate-clutch-power
  - cone-clutch-engaging-force
  - simple-band-brake
  - rope-dynamometer
attempts: 3

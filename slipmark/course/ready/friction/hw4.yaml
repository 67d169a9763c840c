# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 4: cone clutches, centrifugal clutches and engagement"
problems:
  - cone-clutch-engaging-force
  - centrifugal-clutch-springs
  - clutch-engagement
attempts: 3

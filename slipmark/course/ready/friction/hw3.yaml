# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 3: plate clutches"
problems:
  - pressure-theories
  - plate-clutch-power
  - plate-clutch-sizing
  - multi-plate-count
attempts: 3

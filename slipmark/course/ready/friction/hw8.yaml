# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 8: dynamometers and flywheels"
problems:
  - prony-hung-weight
  - rope-dynamometer
  - flywheel-solid-disc
  - punch-press-flywheel
attempts: 3

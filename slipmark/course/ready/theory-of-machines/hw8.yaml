# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 8: vibration"
problems:
  - shaft-natural-frequencies
  - damped-free-vibration
  - forced-vibration-isolation
  - shaft-whirling-range
attempts: 3

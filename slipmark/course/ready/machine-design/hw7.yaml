# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 7: gears"
problems:
  - spur-gear-lewis-stress
  - helical-gear-forces
  - spur-gear-power-rating
attempts: 3

# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 2: pivots and collars"
problems:
  - flat-pivot
  - conical-pivot
  - collar-count
  - derive-pivot-torque
attempts: 3

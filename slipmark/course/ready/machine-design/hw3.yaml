# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 3: shafts, keys and couplings"
problems:
  - shaft-strength-and-twist
  - shaft-two-pulleys
  - key-length
  - flange-coupling
attempts: 3

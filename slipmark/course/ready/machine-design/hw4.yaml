# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 4: screws, bolts and welds"
problems:
  - power-screw-torques
  - preloaded-bolt-safety
  - eccentric-bolt-group
  - weld-pair-in-torsion
attempts: 3

# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 4: belts, ropes and chains"
problems:
  - belt-train-slip
  - crossed-belt-power
  - v-belt-power
  - chain-drive-length
attempts: 3

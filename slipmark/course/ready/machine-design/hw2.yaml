# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 2: fatigue"
problems:
  - notched-plate-endurance
  - sn-curve-life
  - fluctuating-bar-safety
  - miner-duty-life
attempts: 3

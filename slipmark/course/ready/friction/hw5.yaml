# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 5: block brakes"
problems:
  - block-brake
  - block-line-above-fulcrum
  - double-block-brake
  - brake-self-locking
attempts: 3

# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 6: bearings"
problems:
  - ball-bearing-life
  - bearing-required-rating
  - bearing-duty-cycle
  - petroff-journal-bearing
attempts: 3

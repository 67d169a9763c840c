# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 6: band brakes"
problems:
  - derive-band-tensions
  - simple-band-brake
  - band-brake-rotation
  - differential-band-force
attempts: 3

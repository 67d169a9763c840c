# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 1: slopes and screws"
problems:
  - laws-of-friction
  - incline-effort
  - screw-jack
  - derive-screw-effort
attempts: 3

# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 2: friction, screws and bearings"
problems:
  - laws-of-friction
  - screw-jack
  - screw-overhauling
  - collar-bearing
attempts: 3

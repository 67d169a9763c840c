# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 6: governors and gyroscopes"
problems:
  - watt-governor
  - porter-governor-range
  - hartnell-governor-spring
  - ship-gyroscopic-couple
attempts: 3

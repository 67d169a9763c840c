# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 5: springs"
problems:
  - helical-spring-capacity
  - helical-spring-design
  - helical-spring-fatigue
  - leaf-spring-nipping
attempts: 3

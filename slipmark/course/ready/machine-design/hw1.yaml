# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 1: static failure"
problems:
  - plane-stress-yield
  - bolt-tension-and-shear
  - tube-combined-loading
  - brittle-crank
attempts: 3

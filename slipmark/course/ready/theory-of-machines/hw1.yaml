# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 1: the slider-crank and flywheels"
problems:
  - slider-crank-motion
  - horizontal-engine-forces
  - flywheel-solid-disc
  - flywheel-purpose
attempts: 3

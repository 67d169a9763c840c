# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 5: gears and gear trains"
problems:
  - gear-contact-ratio
  - compound-gear-train
  - reverted-gear-train
  - epicyclic-fixed-ring
attempts: 3

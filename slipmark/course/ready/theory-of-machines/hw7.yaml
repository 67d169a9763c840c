# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 7: balancing"
problems:
  - single-plane-balance
  - two-plane-balance
  - complete-balance-planes
attempts: 3

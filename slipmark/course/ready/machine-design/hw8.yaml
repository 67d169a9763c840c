# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 8: clutches and brakes"
problems:
  - lining-materials
  - plate-clutch-new-and-worn
  - internal-shoe-force
  - vehicle-brake-heat
attempts: 3

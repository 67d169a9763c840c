# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: "Homework 7: drum brakes, disc brakes and heat"
problems:
  - leading-shoe
  - internal-shoe-force
  - caliper-new-pads
  - vehicle-brake-heat
attempts: 3

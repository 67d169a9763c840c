# yaml-language-server: $schema=schemas/assignment.schema.json
format: 1
title: Homework 1
instructions: Work by yourself, and keep your working.
problems:
  - plate-clutch-power                  # from the bank: `slipmark list` shows them all
  - {id: simple-band-brake, points: 5}
  - problems/hoist.yaml                 # your own, relative to this file

# due: 2027-03-04 17:00
# time_zone: Europe/London
# tolerance: 1%
# credit: {slip: 50%, concept: 25%}

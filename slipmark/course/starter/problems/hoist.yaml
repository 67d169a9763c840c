# yaml-language-server: $schema=../schemas/problem.schema.json
# Write the right solution only. `slipmark lint problems/hoist.yaml` lists the mistakes that it can then name.
format: 1
id: hoist
title: Hoist drum
statement: >
  A hoist lifts a mass of {{ mass }} at a steady speed. Its rope winds on a drum of diameter
  {{ drum_diameter }} that turns at {{ speed }}. Take $g$ = 9.81 m/s² and neglect friction.
givens:
  mass: {from: 200, to: 900, step: 10, unit: kg}
  drum_diameter: {one_of: [250, 315, 355, 400, 450], unit: mm}
  speed: {from: 20, to: 55, step: 1, unit: rpm}
steps:                                  # formulas get every value in SI, so never convert in one
  torque:
    formula: mass * g * drum_diameter / 2
    reason: The rope carries the weight, and pulls at the drum's radius.
  power:
    formula: torque * speed
    reason: Power is torque times angular speed, in rad/s.
require:
  - power < 7.5 kW
parts:
  torque: {ask: The torque on the drum, unit: N*m}
  power: {ask: The power that the drum needs, unit: kW}
examples:                               # worked apart from the formulas; lint checks them
  - givens: {mass: 500 kg, drum_diameter: 400 mm, speed: 30 rpm}
    answers: {torque: 981 N*m, power: 3.08 kW}

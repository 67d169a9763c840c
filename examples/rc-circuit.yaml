# yaml-language-server: $schema=../docs/problem.schema.json
format: 1
id: rc-circuit
title: Discharging a capacitor
topics: [circuits]
difficulty: easy
statement: >
  A capacitor of {{ capacitance }} is charged to {{ initial_voltage }}, and then discharges through a
  resistor of {{ resistance }}.
givens:
  capacitance: {one_of: [22, 33, 47, 68, 100, 150, 220, 330, 470], unit: uF, symbol: C}
  resistance: {one_of: [2.2, 3.3, 4.7, 6.8, 10, 15, 22, 33, 47], unit: kohm, symbol: R}
  initial_voltage: {from: 9, to: 48, step: 1, unit: V, symbol: V_0}
  final_voltage: {from: 1.5, to: 6, step: 0.5, unit: V, symbol: V}
steps:
  time_constant: {formula: resistance * capacitance, symbol: \tau}
  time: time_constant * ln(initial_voltage / final_voltage)
  energy: {formula: capacitance * initial_voltage^2 / 2, symbol: E}
require:
  - initial_voltage > 3 * final_voltage
parts:
  time_constant: {ask: The time constant, unit: s}
  time: {ask: "The time that its voltage takes to fall to {{ final_voltage }}", unit: s}
  energy: {ask: The energy that it held at first, unit: mJ}
examples:
  - givens: {capacitance: 220 uF, resistance: 10 kohm, initial_voltage: 24 V, final_voltage: 3 V}
    answers: {time_constant: 2.2 s, time: 4.575 s, energy: 63.36 mJ}

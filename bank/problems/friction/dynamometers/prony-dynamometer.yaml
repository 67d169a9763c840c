format: 1
id: prony-dynamometer
title: Prony brake
topics: [dynamometers]
difficulty: easy
statement: >
  A Prony brake is clamped to the pulley of an engine that runs steadily at {{ speed }}. The brake's level arm
  presses straight down on a scale, {{ arm_length }} from the shaft's axis. The scale is zeroed with the arm
  resting on it, and reads {{ scale_force }} during the test.
figure: dynamometers.prony
solver: dynamometers.prony
givens:
  scale_force: {from: 30, to: 200, step: 5, unit: lbf, symbol: W}
  arm_length: {from: 2.25, to: 4.5, step: 0.25, unit: ft, symbol: L}
  speed: {from: 400, to: 2400, step: 50, unit: rpm}
require:
  - brake_power < 200 hp
parts:
  torque: {ask: The engine's torque, unit: lbf*ft}
  brake_power: {ask: The engine's brake power, unit: hp}

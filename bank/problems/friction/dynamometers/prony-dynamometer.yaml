format: 1
id: prony-dynamometer
title: Prony brake
topics: [dynamometers]
difficulty: easy
statement: |
  A Prony brake is clamped on the pulley of an engine. The engine runs at a steady $N$ = {{ speed }}.

  The brake's arm is horizontal. It presses down on a scale at $L$ = {{ arm_length }} from the shaft's axis. Before
  the test, the scale is set to zero with the arm resting on it. During the test, it reads $W$ = {{ scale_force }}.
figure: dynamometers.prony
solver: dynamometers.prony
givens:
  scale_force: {from: 30, to: 200, step: 5, unit: lbf, symbol: W, label: scale reading}
  arm_length: {from: 2.25, to: 4.5, step: 0.25, unit: ft, symbol: L}
  speed: {from: 400, to: 2400, step: 50, unit: rpm}
require:
  - brake_power < 200 hp
parts:
  torque: {ask: Find the engine's torque., unit: lbf*ft}
  brake_power: {ask: Find the engine's brake power., unit: hp}

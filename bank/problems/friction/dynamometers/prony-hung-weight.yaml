format: 1
id: prony-hung-weight
title: Prony brake with a hung weight
topics: [dynamometers]
difficulty: easy
statement: |
  A Prony brake is clamped to an engine's pulley, of diameter $D$ = {{ pulley_diameter }}. The engine runs steadily at
  $N$ = {{ speed }}. A mass $m$ = {{ hung_mass }} hangs from the brake's arm, $L$ = {{ arm_length }} from the shaft's axis.
  The arm then stays level, and does not touch its stops.

  The arm has no counterweight. The brake itself weighs $W_b$ = {{ brake_weight }}. Its centre of gravity is
  $a$ = {{ brake_weight_arm }} from the axis, on the same side as the mass.
figure: dynamometers.prony_with_weight
solver: brake_levers.prony
givens:
  pulley_diameter: {from: 300, to: 450, step: 25, unit: mm, symbol: D}
  speed: {from: 300, to: 900, step: 20, unit: rpm}
  hung_mass: {from: 10, to: 30, step: 1, unit: kg, symbol: m}
  arm_length: {from: 850, to: 1250, step: 50, unit: mm, symbol: L}
  brake_weight: {from: 80, to: 160, step: 5, unit: N, symbol: W_b}
  share: {from: 0.32, to: 0.4, step: 0.02, hidden: true}
  brake_weight_arm: {formula: share * arm_length, round: 10, unit: mm, symbol: a}
require:
  - brake_power < 20 kW
parts:
  torque: {ask: Find the engine's torque $T$., unit: N*m}
  brake_power: {ask: Find the brake power $P$., unit: kW}
  friction_force: {ask: Find the total friction force $F$ on the rim of the pulley., unit: N}

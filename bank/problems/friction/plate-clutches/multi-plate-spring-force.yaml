format: 1
id: multi-plate-spring-force
title: A multi-plate clutch with a known spring force
topics: [clutches, plate-clutches]
difficulty: easy
statement: |
  A multi-plate clutch has {{ surface_pairs }} pairs of friction surfaces. Each surface has an outer radius of
  {{ outer_radius }} and an inner radius of {{ inner_radius }}. The coefficient of friction is
  $\mu$ = {{ friction_coefficient }}. Springs press the plates together with a total force of {{ axial_force }}. The
  clutch runs at {{ speed }}. Assume uniform wear.
figure: plates.stack
solver: multi_plate_clutches.torque
givens:
  surface_pairs: {from: 3, to: 8, step: 1, symbol: n, label: number of pairs of surfaces}
  outer_radius: {from: 70, to: 130, step: 5, unit: mm}
  ratio: {from: 1.8, to: 2.2, step: 0.05, hidden: true}
  inner_radius: {formula: outer_radius / ratio, round: 5, unit: mm}
  axial_force: {from: 0.8, to: 2.5, step: 0.1, unit: kN}
  friction_coefficient: {from: 0.2, to: 0.38, step: 0.01}
  speed: {from: 900, to: 2400, step: 100, unit: rpm}
parts:
  torque: {ask: Find the maximum torque that the clutch can transmit., unit: N*m}
  power: {ask: Find the maximum power that the clutch can transmit., unit: kW}

format: 1
id: multi-collar-thrust
title: Thrust block with several collars
topics: [bearings]
difficulty: medium
statement: |
  The propeller shaft of a ship turns at {{ speed }}. Its thrust is carried by {{ collar_count }} equal collars. Each
  collar has one bearing surface, with an outer diameter of {{ outer_diameter }} and an inner diameter of
  {{ inner_diameter }}. The coefficient of friction is $\mu$ = {{ friction_coefficient }}. The pressure on every
  collar is uniform, and equal to {{ pressure }}.
figure: thrust_bearings.collars
solver: thrust_bearings.multi_collar
givens:
  collar_count: {from: 4, to: 9, step: 1, symbol: n, label: number of collars}
  inner_diameter: {from: 200, to: 360, step: 10, unit: mm}
  ratio: {from: 1.75, to: 2, step: 0.05, hidden: true}
  outer_diameter: {formula: inner_diameter * ratio, round: 10, unit: mm}
  pressure: {from: 0.25, to: 0.45, step: 0.05, unit: MPa}
  friction_coefficient: {from: 0.02, to: 0.05, step: 0.005}
  speed: {from: 70, to: 130, step: 5, unit: rpm}
parts:
  thrust: {ask: Find the total thrust., unit: kN}
  torque: {ask: Find the total friction torque., unit: kN*m}
  power: {ask: Find the power lost in friction., unit: kW}

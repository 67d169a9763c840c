format: 1
id: multi-collar-thrust
title: Thrust block with several collars
topics: [bearings]
difficulty: medium
statement: >
  A propeller shaft turning at {{ speed }} passes its thrust to the hull through {{ collar_count }} equal
  collars. Each bears on one side, over a ring of outer diameter {{ outer_diameter }} and inner diameter
  {{ inner_diameter }}, with $\mu$ = {{ friction_coefficient }}. The pressure on every collar is uniform, at
  {{ pressure }}.
figure: thrust_bearings.collars
solver: thrust_bearings.multi_collar
givens:
  collar_count: {from: 4, to: 9, step: 1, symbol: n}
  inner_diameter: {from: 200, to: 360, step: 10, unit: mm}
  ratio: {from: 1.75, to: 2, step: 0.05, hidden: true}
  outer_diameter: {formula: inner_diameter * ratio, round: 10, unit: mm}
  pressure: {from: 0.25, to: 0.45, step: 0.05, unit: MPa}
  friction_coefficient: {from: 0.02, to: 0.05, step: 0.005}
  speed: {from: 70, to: 130, step: 5, unit: rpm}
parts:
  thrust: {ask: The total thrust, unit: kN}
  torque: {ask: The total friction torque, unit: kN*m}
  power: {ask: The power lost to friction, unit: kW}

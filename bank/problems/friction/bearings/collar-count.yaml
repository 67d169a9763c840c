format: 1
id: collar-count
title: How many collars a thrust needs
topics: [bearings]
difficulty: medium
statement: >
  A shaft turning at {{ speed }} carries an axial load of {{ load }}, shared equally among several collars.
  Each bears on one side, over a ring of outer diameter {{ outer_diameter }} and inner diameter
  {{ inner_diameter }}, with $\mu$ = {{ friction_coefficient }}. Assume that the pressure is uniform; it may
  not exceed {{ pressure }}.
figure: thrust_bearings.collars
solver: thrust_bearings.collar_count
givens:
  inner_diameter: {from: 140, to: 250, step: 10, unit: mm}
  ratio: {from: 1.75, to: 2, step: 0.05, hidden: true}
  outer_diameter: {formula: inner_diameter * ratio, round: 10, unit: mm}
  pressure: {from: 0.25, to: 0.45, step: 0.05, unit: MPa, symbol: "p_{\\text{max}}"}
  friction_coefficient: {from: 0.03, to: 0.06, step: 0.005}
  speed: {from: 70, to: 150, step: 5, unit: rpm}
  load: {from: 80, to: 220, step: 5, unit: kN}
require:
  - 3 <= collars <= 10
parts:
  collars: {ask: The least number of collars, whole: true}
  power: {ask: The power lost to friction under the given load, unit: kW}

format: 1
id: collar-count
title: How many collars a thrust needs
topics: [bearings]
difficulty: medium
statement: |
  A shaft turns at {{ speed }} and carries an axial load of {{ load }}. Several collars share this load equally. Each
  collar has one bearing surface, with an outer diameter of {{ outer_diameter }} and an inner diameter of
  {{ inner_diameter }}. The coefficient of friction is $\mu$ = {{ friction_coefficient }}. The pressure must not
  exceed {{ pressure }}. Assume uniform pressure.
figure: thrust_bearings.collars
solver: thrust_bearings.collar_count
givens:
  inner_diameter: {from: 140, to: 250, step: 10, unit: mm}
  ratio: {from: 1.75, to: 2, step: 0.05, hidden: true}
  outer_diameter: {formula: inner_diameter * ratio, round: 10, unit: mm}
  pressure: {from: 0.25, to: 0.45, step: 0.05, unit: MPa, symbol: "p_{\\text{max}}", label: allowed pressure}
  friction_coefficient: {from: 0.03, to: 0.06, step: 0.005}
  speed: {from: 70, to: 150, step: 5, unit: rpm}
  load: {from: 80, to: 220, step: 5, unit: kN}
require:
  - 3 <= collars <= 10
parts:
  collars: {ask: Find the minimum number of collars., whole: true}
  power: {ask: Find the power lost in friction under the given load., unit: kW}

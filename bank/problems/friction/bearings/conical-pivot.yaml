format: 1
id: conical-pivot
title: Conical pivot
topics: [bearings]
difficulty: medium
statement: |
  A vertical shaft of diameter {{ diameter }} ends in a conical pivot. The included angle of the cone (the full angle
  at its tip) is {{ cone_angle }}. The whole cone touches its seat. The shaft carries an axial load of {{ load }} and
  turns at {{ speed }}. The coefficient of friction is $\mu$ = {{ friction_coefficient }}. Neglect friction along the
  slope of the cone.
figure: thrust_bearings.conical_pivot
solver: thrust_bearings.conical_pivot
givens:
  diameter: {from: 100, to: 220, step: 10, unit: mm}
  cone_angle: {one_of: [70, 80, 100, 110, 120, 130], unit: deg, symbol: 2\alpha, label: included angle}
  load: {from: 8, to: 30, step: 1, unit: kN}
  friction_coefficient: {from: 0.025, to: 0.06, step: 0.005}
  speed: {from: 80, to: 240, step: 10, unit: rpm}
require:
  - load / (pi * radius^2) < 1.5 MPa
parts:
  normal_force: {ask: Find the total normal force on the cone., unit: kN}
  power_uniform_pressure: {ask: 'Find the power lost in friction, assuming uniform pressure.', unit: W}
  power_uniform_wear: {ask: 'Find the power lost in friction, assuming uniform wear.', unit: W}

format: 1
id: plate-clutch-face-width
title: Face width of a clutch lining
topics: [clutches, plate-clutches]
difficulty: medium
statement: >
  A clutch with one plate, lined on both sides, is to be just able to transmit {{ power }} at {{ speed }},
  with $\mu$ = {{ friction_coefficient }}. The mean radius of each lining is to be {{ radius_to_width }}
  times its radial width, and the mean pressure over its area is to be {{ pressure }}. Take the friction
  to act at the mean radius, midway between the inner and outer edges.
figure: plates.single
solver: plate_clutches.face_width
givens:
  power: {from: 5, to: 30, step: 0.5, unit: kW}
  speed: {from: 700, to: 1800, step: 50, unit: rpm}
  pressure: {from: 0.06, to: 0.15, step: 0.01, unit: MPa}
  friction_coefficient: {from: 0.2, to: 0.35, step: 0.01}
  radius_to_width: {from: 3, to: 5, step: 0.5, symbol: k}
require:
  - 70 mm < mean_radius < 170 mm
parts:
  mean_radius: {ask: The mean radius of the linings, unit: mm}
  face_width: {ask: The radial width of the linings, unit: mm}
  outer_radius: {ask: The outer radius of the linings, unit: mm}
  inner_radius: {ask: The inner radius of the linings, unit: mm}

format: 1
id: plate-clutch-face-width
title: Face width of a clutch lining
topics: [clutches, plate-clutches]
difficulty: medium
statement: |
  A single-plate clutch has a lining on both sides of its plate. Design it so that it can just transmit {{ power }} at
  {{ speed }}. The coefficient of friction is $\mu$ = {{ friction_coefficient }}.

  The mean radius of each lining is {{ radius_to_width }} times its face width, which is measured along a radius. The
  average pressure on the lining is {{ pressure }}. Assume that friction acts at the mean radius, midway between the
  inner and outer edges.
figure: plates.single
solver: plate_clutches.face_width
givens:
  power: {from: 5, to: 30, step: 0.5, unit: kW}
  speed: {from: 700, to: 1800, step: 50, unit: rpm}
  pressure: {from: 0.06, to: 0.15, step: 0.01, unit: MPa, label: average pressure}
  friction_coefficient: {from: 0.2, to: 0.35, step: 0.01}
  radius_to_width: {from: 3, to: 5, step: 0.5, symbol: k, label: ratio of mean radius to width}
require:
  - 70 mm < mean_radius < 170 mm
parts:
  mean_radius: {ask: Find the mean radius of the linings., unit: mm}
  face_width: {ask: Find the face width of the linings., unit: mm}
  outer_radius: {ask: Find the outer radius of the linings., unit: mm}
  inner_radius: {ask: Find the inner radius of the linings., unit: mm}

format: 1
id: cone-clutch-sizing
title: Sizing a cone clutch
topics: [clutches, cone-clutches]
difficulty: hard
statement: |
  Design a cone clutch that can just transmit {{ power }} at {{ speed }}. The included angle of the cone (the full
  angle at its tip) is {{ cone_angle }}. The face width, measured along the slope, is {{ width_to_radius }} times the
  mean radius. The normal pressure at the mean radius is {{ normal_pressure }}. The coefficient of friction is
  $\mu$ = {{ friction_coefficient }}. Assume uniform wear.

  While the cone is pushed in, the full friction force acts along its slope. After the clutch is engaged, neglect
  friction along the slope.
figure: cone_clutches.clutch
solver: cone_clutches.sizing
givens:
  power: {from: 7.5, to: 40, step: 0.5, unit: kW}
  speed: {from: 750, to: 2000, step: 50, unit: rpm}
  cone_angle: {from: 22, to: 36, step: 2, unit: deg, symbol: 2\alpha, label: included angle}
  width_to_radius: {from: 0.3, to: 0.5, step: 0.05, symbol: k, label: ratio of width to mean radius}
  normal_pressure: {from: 0.12, to: 0.35, step: 0.01, unit: MPa, symbol: p_n}
  friction_coefficient: {from: 0.15, to: 0.3, step: 0.01}
require:
  - 70 mm < mean_radius < 180 mm
parts:
  mean_radius: {ask: Find the mean radius of the face., unit: mm}
  face_width: {ask: Find the face width., unit: mm}
  outer_radius: {ask: 'Find the outer radius, at the large end of the face.', unit: mm}
  inner_radius: {ask: 'Find the inner radius, at the small end of the face.', unit: mm}
  running_force: {ask: Find the axial force that keeps the clutch engaged., unit: N}
  engaging_force: {ask: Find the axial force that is needed to engage the clutch., unit: N}

format: 1
id: cone-clutch-dimensions
title: Dimensions of a cone clutch
topics: [clutches, cone-clutches]
difficulty: medium
statement: |
  Design a cone clutch that can just transmit {{ power }} at {{ speed }}. The mean diameter of its face is
  {{ mean_diameter }}. The semi-angle of the cone (between its face and its axis) is {{ semi_angle }}. The coefficient
  of friction is $\mu$ = {{ friction_coefficient }}.

  The normal pressure at the mean radius is {{ normal_pressure }}. Assume uniform wear. The clutch is already engaged,
  so neglect friction along the slope of the cone.
figure: cone_clutches.clutch
solver: cone_clutches.dimensions
givens:
  power: {from: 30, to: 100, step: 2, unit: kW}
  speed: {from: 900, to: 1800, step: 50, unit: rpm}
  semi_angle: {from: 12, to: 20, step: 1, unit: deg, label: semi-angle}
  friction_coefficient: {from: 0.18, to: 0.3, step: 0.01}
  mean_diameter: {from: 260, to: 380, step: 10, unit: mm}
  normal_pressure: {from: 0.12, to: 0.28, step: 0.01, unit: MPa, symbol: p_n}
require:
  - 0.25 < face_width / mean_radius < 0.6
parts:
  face_width: {ask: 'Find the face width, measured along the slope.', unit: mm}
  outer_radius: {ask: 'Find the outer radius, at the large end of the face.', unit: mm}
  inner_radius: {ask: 'Find the inner radius, at the small end of the face.', unit: mm}
  axial_force: {ask: Find the axial force that keeps the clutch engaged., unit: N}

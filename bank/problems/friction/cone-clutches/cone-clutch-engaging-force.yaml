format: 1
id: cone-clutch-engaging-force
title: Force to engage a cone clutch
topics: [clutches, cone-clutches]
difficulty: medium
statement: |
  Design a cone clutch that can just transmit {{ power }} at {{ speed }}. The mean diameter of its face is
  {{ mean_diameter }}. The semi-angle of the cone (between its face and its axis) is {{ semi_angle }}. The coefficient
  of friction is $\mu$ = {{ friction_coefficient }}.

  The normal pressure at the mean radius is {{ normal_pressure }}. Assume uniform wear. While the cone is pushed in,
  the full friction force acts along its slope.
figure: cone_clutches.clutch
solver: cone_clutches.engaging
givens:
  power: {from: 15, to: 60, step: 1, unit: kW, us: {from: 20, to: 80, step: 2, unit: hp}}
  speed: {from: 700, to: 1500, step: 50, unit: rpm}
  semi_angle: {from: 10, to: 16, step: 0.5, unit: deg, label: semi-angle}
  mean_diameter: {from: 300, to: 500, step: 10, unit: mm, us: {from: 12, to: 20, step: 0.5, unit: in}}
  friction_coefficient: {from: 0.18, to: 0.3, step: 0.01}
  normal_pressure: {from: 0.07, to: 0.15, step: 0.01, unit: MPa, symbol: p_n, us: {from: 10, to: 22, step: 1, unit: psi}}
require:
  - 0.18 < face_width / mean_radius < 0.55
parts:
  normal_force: {ask: Find the total normal force on the face., unit: N}
  engaging_force: {ask: Find the axial force that is needed to engage the clutch., unit: N}
  face_width: {ask: 'Find the face width, measured along the slope.', unit: mm}

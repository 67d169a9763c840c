format: 1
id: cone-clutch-sizing
title: Sizing a cone clutch
topics: [clutches, cone-clutches]
difficulty: hard
statement: >
  A cone clutch is to be just able to transmit {{ power }} at {{ speed }}, with
  $\mu$ = {{ friction_coefficient }}. The cone's included angle (from one side across to the other) is
  {{ cone_angle }}. The width of its face, measured along the slope, is to be {{ width_to_radius }} times
  the mean radius, and the normal pressure at the mean radius is to be {{ normal_pressure }}. Assume uniform
  wear. Full friction acts along the slope while the cone is being pushed in, and none once it is engaged.
figure: cone_clutches.clutch
solver: cone_clutches.sizing
givens:
  power: {from: 7.5, to: 40, step: 0.5, unit: kW}
  speed: {from: 750, to: 2000, step: 50, unit: rpm}
  cone_angle: {from: 22, to: 36, step: 2, unit: deg, symbol: 2\alpha}
  width_to_radius: {from: 0.3, to: 0.5, step: 0.05, symbol: k}
  normal_pressure: {from: 0.12, to: 0.35, step: 0.01, unit: MPa, symbol: p_n}
  friction_coefficient: {from: 0.15, to: 0.3, step: 0.01}
require:
  - 70 mm < mean_radius < 180 mm
parts:
  mean_radius: {ask: The mean radius of the face, unit: mm}
  face_width: {ask: The width of the face, unit: mm}
  outer_radius: {ask: The radius at the large end of the face, unit: mm}
  inner_radius: {ask: The radius at the small end of the face, unit: mm}
  running_force: {ask: The axial force that keeps the clutch engaged, unit: N}
  engaging_force: {ask: The axial force needed to engage the clutch, unit: N}

format: 1
id: cone-clutch-dimensions
title: Dimensions of a cone clutch
topics: [clutches, cone-clutches]
difficulty: medium
statement: >
  A cone clutch is to be just able to transmit {{ power }} at {{ speed }}. Its face has a mean diameter of
  {{ mean_diameter }} and a semi-angle (between the face and the axis) of {{ semi_angle }}, with
  $\mu$ = {{ friction_coefficient }}. The normal pressure at the mean radius is to be {{ normal_pressure }}.
  Assume uniform wear. The clutch is already engaged, so no friction acts along the slope of the cone.
figure: cone_clutches.clutch
solver: cone_clutches.dimensions
givens:
  power: {from: 30, to: 100, step: 2, unit: kW}
  speed: {from: 900, to: 1800, step: 50, unit: rpm}
  semi_angle: {from: 12, to: 20, step: 1, unit: deg}
  friction_coefficient: {from: 0.18, to: 0.3, step: 0.01}
  mean_diameter: {from: 260, to: 380, step: 10, unit: mm}
  normal_pressure: {from: 0.12, to: 0.28, step: 0.01, unit: MPa, symbol: p_n}
require:
  - 0.25 < face_width / mean_radius < 0.6
parts:
  face_width: {ask: "The width of the face, measured along its slope", unit: mm}
  outer_radius: {ask: The radius at the large end of the face, unit: mm}
  inner_radius: {ask: The radius at the small end of the face, unit: mm}
  axial_force: {ask: The axial force that keeps the clutch engaged, unit: N}

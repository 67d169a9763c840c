format: 1
id: plate-clutch-springs
title: Springs for a single-plate clutch
topics: [clutches, plate-clutches]
difficulty: medium
statement: |
  A single-plate clutch has a lining on both sides of its plate. Design it so that it can just transmit a torque of
  {{ torque }}. The outer radius of each lining is {{ radius_ratio }} times its inner radius. The coefficient of
  friction is $\mu$ = {{ friction_coefficient }}. The maximum pressure on the linings is {{ max_pressure }}. Assume
  uniform wear.

  The axial force comes from {{ spring_count }} equal springs in parallel. Each spring has a stiffness of
  {{ spring_stiffness }}.
figure: plates.single
solver: plate_clutches.springs
givens:
  torque: {from: 150, to: 600, step: 10, unit: N*m, us: {from: 1400, to: 5200, step: 100, unit: lbf*in}}
  radius_ratio: {from: 1.25, to: 1.7, step: 0.05, symbol: k, label: ratio of the radii}
  max_pressure: {from: 0.07, to: 0.2, step: 0.01, unit: MPa, us: {from: 10, to: 30, step: 1, unit: psi}}
  friction_coefficient: {from: 0.25, to: 0.4, step: 0.01}
  spring_count: {one_of: [6, 8, 9, 12], symbol: z, label: number of springs}
  spring_stiffness: {from: 25, to: 60, step: 5, unit: N/mm, symbol: k_s,
    label: stiffness of one spring, us: {from: 140, to: 340, step: 20, unit: lbf/in}}
require:
  - outer_radius < 220 mm
  - 6 mm < spring_compression < 25 mm
parts:
  inner_radius: {ask: Find the inner radius of the linings., unit: mm}
  outer_radius: {ask: Find the outer radius of the linings., unit: mm}
  axial_force: {ask: Find the total axial force of the springs., unit: N}
  spring_compression: {ask: 'How far is each spring compressed from its free length?', unit: mm}

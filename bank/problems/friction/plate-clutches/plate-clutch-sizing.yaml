format: 1
id: plate-clutch-sizing
title: Sizing a single-plate clutch
topics: [clutches, plate-clutches]
difficulty: medium
statement: |
  A single-plate clutch has a lining on both sides of its plate. Design it so that it can just transmit {{ power }} at
  {{ speed }}. The outer radius of each lining is {{ radius_ratio }} times its inner radius. The coefficient of
  friction is $\mu$ = {{ friction_coefficient }}. The maximum pressure on the linings is {{ max_pressure }}. Assume
  uniform wear.
figure: plates.single
solver: plate_clutches.sizing
givens:
  power: {from: 15, to: 75, step: 1, unit: kW, us: {from: 20, to: 100, step: 2, unit: hp}}
  speed: {from: 1500, to: 3600, step: 100, unit: rpm}
  friction_coefficient: {from: 0.25, to: 0.4, step: 0.01}
  radius_ratio: {from: 1.3, to: 1.8, step: 0.05, symbol: k, label: ratio of the radii}
  max_pressure: {from: 0.08, to: 0.2, step: 0.01, unit: MPa, us: {from: 12, to: 30, step: 1, unit: psi}}
require:
  - 80 mm < outer_radius < 180 mm
parts:
  inner_radius: {ask: Find the inner radius of the linings., unit: mm}
  outer_radius: {ask: Find the outer radius of the linings., unit: mm}
  axial_force: {ask: Find the axial force that the springs must supply., unit: N}

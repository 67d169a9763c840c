format: 1
id: plate-clutch-new-and-worn
title: A clutch when new and when worn in
topics: [clutches, plate-clutches]
difficulty: medium
statement: |
  A single-plate clutch has a lining on both sides of its plate. Each lining has an outer diameter of
  {{ outer_diameter }} and an inner diameter of {{ inner_diameter }}. The coefficient of friction is
  $\mu$ = {{ friction_coefficient }}.

  Assume uniform pressure when the clutch is new, and uniform wear when it has worn in. In both cases, the total
  spring force is {{ axial_force }}.
figure: plates.single
solver: plate_clutches.new_and_worn
givens:
  outer_diameter: {from: 180, to: 320, step: 10, unit: mm, us: {from: 7, to: 12.5, step: 0.5, unit: in}}
  ratio: {from: 1.9, to: 2.4, step: 0.05, hidden: true}
  inner_diameter: {formula: outer_diameter / ratio, round: 10, unit: mm,
    us: {formula: outer_diameter / ratio, round: 0.5, unit: in}}
  axial_force: {from: 2, to: 7, step: 0.1, unit: kN, us: {from: 450, to: 1600, step: 25, unit: lbf}}
  friction_coefficient: {from: 0.25, to: 0.4, step: 0.01}
require:
  - 70 kPa < max_pressure < 350 kPa
parts:
  pressure: {ask: Find the pressure on the new linings., unit: kPa}
  new_torque: {ask: 'At what torque does the new clutch slip?', unit: N*m}
  max_pressure: {ask: Find the maximum pressure on the worn-in linings., unit: kPa}
  worn_torque: {ask: 'At what torque does the worn-in clutch slip?', unit: N*m}

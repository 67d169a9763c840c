format: 1
id: plate-clutch-power
title: Power of a single-plate clutch
topics: [clutches, plate-clutches]
difficulty: easy
statement: |
  A single-plate clutch has a lining on both sides of its plate. Each lining has an outer diameter of
  {{ outer_diameter }} and an inner diameter of {{ inner_diameter }}. The coefficient of friction is
  $\mu$ = {{ friction_coefficient }}. The pressure must not exceed {{ max_pressure }} at any point. The shaft turns at
  {{ speed }}. Assume uniform wear.
figure: plates.single
solver: plate_clutches.capacity
givens:
  outer_diameter: {from: 200, to: 340, step: 10, unit: mm, us: {from: 8, to: 13.5, step: 0.5, unit: in}}
  ratio: {from: 1.75, to: 2.1, step: 0.05, hidden: true}
  inner_diameter: {formula: outer_diameter / ratio, round: 10, unit: mm,
    us: {formula: outer_diameter / ratio, round: 0.5, unit: in}}
  max_pressure: {from: 0.08, to: 0.2, step: 0.01, unit: MPa, us: {from: 12, to: 30, step: 1, unit: psi}}
  friction_coefficient: {from: 0.25, to: 0.4, step: 0.01}
  speed: {from: 1200, to: 3000, step: 100, unit: rpm}
require:
  - power < 160 kW
parts:
  axial_force: {ask: Find the maximum axial force that may be applied., unit: N}
  torque: {ask: Find the maximum torque that the clutch can transmit., unit: N*m}
  power: {ask: Find the maximum power that the clutch can transmit., unit: kW}

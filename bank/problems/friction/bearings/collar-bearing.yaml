format: 1
id: collar-bearing
title: Collar bearing
topics: [bearings]
difficulty: easy
statement: |
  A shaft turns at {{ speed }}. One flat collar carries its axial load of {{ load }}. The bearing surface of the
  collar has an outer diameter of {{ outer_diameter }} and an inner diameter of {{ inner_diameter }}. The coefficient
  of friction is $\mu$ = {{ friction_coefficient }}. Assume uniform wear.
figure: thrust_bearings.collars
solver: thrust_bearings.collar
givens:
  inner_diameter: {from: 100, to: 220, step: 10, unit: mm, us: {from: 4, to: 9, step: 0.5, unit: in}}
  ratio: {from: 1.8, to: 2.3, step: 0.05, hidden: true}
  outer_diameter: {formula: inner_diameter * ratio, round: 10, unit: mm,
    us: {formula: inner_diameter * ratio, round: 0.5, unit: in}}
  load: {from: 15, to: 60, step: 1, unit: kN, us: {from: 3500, to: 13500, step: 250, unit: lbf}}
  friction_coefficient: {from: 0.02, to: 0.06, step: 0.005}
  speed: {from: 80, to: 240, step: 10, unit: rpm}
require:
  - load / (pi * (outer_radius^2 - inner_radius^2)) < 0.8 MPa
parts:
  torque: {ask: Find the friction torque., unit: N*m}
  power: {ask: Find the power lost in friction., unit: kW}

format: 1
id: collar-bearing
title: Collar bearing
topics: [bearings]
difficulty: easy
statement: >
  A shaft turning at {{ speed }} carries an axial load of {{ load }} on one flat collar. The collar bears
  over a ring of inner diameter {{ inner_diameter }} and outer diameter {{ outer_diameter }}, with
  $\mu$ = {{ friction_coefficient }}. Assume uniform wear.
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
  torque: {ask: The friction torque, unit: N*m}
  power: {ask: The power lost to friction, unit: kW}

format: 1
id: incline-effort
title: Hauling a load up a slope
topics: [friction, screws]
difficulty: easy
statement: |
  A crate weighs {{ load }}. A rope holds it at rest on a smooth (frictionless) ramp, with a force of
  {{ holding_force }}. The rope pulls up the ramp, at {{ holding_angle }} above the surface of the ramp.

  The crate is then moved to a rough ramp with the same slope. The coefficient of friction is
  $\mu$ = {{ friction_coefficient }}. A force parallel to this ramp pulls the crate up at a constant speed.
figure: slopes.incline
solver: slopes.incline
givens:
  load: {from: 300, to: 1500, step: 50, unit: N, label: weight, us: {from: 70, to: 340, step: 10, unit: lbf}}
  share: {from: 0.45, to: 0.7, step: 0.01, hidden: true}
  holding_force: {formula: share * load, round: 10, unit: N, symbol: F,
    label: force in the rope, us: {formula: share * load, round: 1, unit: lbf}}
  holding_angle: {one_of: [20, 25, 30, 35], unit: deg, symbol: \beta, label: angle of the rope}
  friction_coefficient: {from: 0.2, to: 0.5, step: 0.01}
parts:
  slope_angle: {ask: Find the angle between the ramp and the horizontal., unit: deg}
  effort: {ask: Find the force that pulls the crate up the rough ramp., unit: N}

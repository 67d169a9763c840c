format: 1
id: incline-effort
title: Hauling a load up a slope
topics: [friction, screws]
difficulty: easy
statement: >
  A crate weighing {{ load }} stands on a frictionless ramp. A rope holds it still with a pull of
  {{ holding_force }}, directed up the ramp and at {{ holding_angle }} above the ramp's surface. The crate is then
  moved to a rough ramp of the same slope, with $\mu$ = {{ friction_coefficient }}, and is hauled up it at a steady
  speed by a pull parallel to the surface.
figure: slopes.incline
solver: slopes.incline
givens:
  load: {from: 300, to: 1500, step: 50, unit: N, us: {from: 70, to: 340, step: 10, unit: lbf}}
  share: {from: 0.45, to: 0.7, step: 0.01, hidden: true}
  holding_force: {formula: share * load, round: 10, unit: N, symbol: F, us: {formula: share * load, round: 1, unit: lbf}}
  holding_angle: {one_of: [20, 25, 30, 35], unit: deg, symbol: \beta}
  friction_coefficient: {from: 0.2, to: 0.5, step: 0.01}
parts:
  slope_angle: {ask: The ramps' angle to the horizontal, unit: deg}
  effort: {ask: The pull that hauls the crate up the rough ramp, unit: N}

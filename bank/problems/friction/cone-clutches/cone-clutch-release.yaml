format: 1
id: cone-clutch-release
title: Freeing a cone clutch
topics: [clutches, cone-clutches]
difficulty: medium
statement: >
  A cone clutch has a semi-angle (between its face and the axis) of {{ semi_angle }}, with
  $\mu$ = {{ friction_coefficient }}. With both shafts at rest, the cone is pushed slowly into its cup
  against full friction along the slope, until the axial push reaches {{ engaging_force }}. The push is then
  eased off. The normal force on the face stays as it was until the cone starts to slide out.
figure: cone_clutches.clutch
solver: cone_clutches.release
givens:
  semi_angle: {from: 7, to: 20, step: 0.5, unit: deg}
  friction_coefficient: {from: 0.12, to: 0.36, step: 0.01}
  engaging_force: {from: 600, to: 3000, step: 50, unit: N, symbol: W_e, us: {from: 140, to: 680, step: 10, unit: lbf}}
require:
  - abs(semi_angle - least_free_angle) > 2.5 deg
parts:
  normal_force: {ask: The total normal force on the face when the cone has been pushed in, unit: N}
  least_free_angle: {ask: The semi-angle above which a cone with this friction comes out by itself, unit: deg}
  sticks:
    ask: Does this cone stay stuck in its cup when the push has been taken away?
    yes_if: semi_angle < least_free_angle
    reason: The cone sticks if friction can hold the axial part of the normal force, which is when $\tan\alpha < \mu$.
  freeing_force:
    ask: The axial force at which the cone starts to slide out (positive for a pull, negative for a push)
    unit: N

format: 1
id: cone-clutch-release
title: Freeing a cone clutch
topics: [clutches, cone-clutches]
difficulty: medium
statement: |
  Both shafts of a cone clutch are at rest. The semi-angle of the cone (between its face and its axis) is
  {{ semi_angle }}. The coefficient of friction is $\mu$ = {{ friction_coefficient }}.

  The cone is pushed slowly into its cup, until the axial force reaches {{ engaging_force }}. As it slides in, the
  full friction force acts along its slope. The axial force is then slowly reduced. Assume that the normal force on
  the face does not change until the cone starts to slide out.
figure: cone_clutches.clutch
solver: cone_clutches.release
givens:
  semi_angle: {from: 7, to: 20, step: 0.5, unit: deg, label: semi-angle}
  friction_coefficient: {from: 0.12, to: 0.36, step: 0.01}
  engaging_force: {from: 600, to: 3000, step: 50, unit: N, symbol: W_e,
    label: force to engage the clutch, us: {from: 140, to: 680, step: 10, unit: lbf}}
require:
  - abs(semi_angle - least_free_angle) > 2.5 deg
parts:
  normal_force: {ask: Find the total normal force on the face after the cone is pushed in., unit: N}
  least_free_angle: {ask: 'Above what semi-angle would a cone with this friction come out by itself?', unit: deg}
  sticks:
    ask: Does this cone stay stuck in its cup when the axial force is removed?
    yes_if: semi_angle < least_free_angle
    label: check for sticking
    reason: The cone sticks if friction can hold the axial part of the normal force.
    cases:
      - The cone is so slender that friction holds it in. It must be pulled out.
      - The normal force pushes the cone out harder than friction can hold it. It comes out by itself.
  freeing_force:
    ask: Find the axial force at which the cone starts to slide out. A pull is positive, and a push is negative.
    unit: N
    positive: pull
    negative: push

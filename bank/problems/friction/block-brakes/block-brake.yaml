format: 1
id: block-brake
title: Self-energising block brake
topics: [brakes, block-brakes]
difficulty: easy
statement: |
  A short block is fixed to a hinged lever. A hand force $F$ = {{ lever_force }} presses it against a drum of radius
  $r$ = {{ drum_radius }}. The coefficient of friction is $\mu$ = {{ friction_coefficient }}.

  About the lever's fulcrum, the hand force has the moment arm $l$ = {{ force_arm }}. The normal force has the arm
  $x$ = {{ normal_arm }}, and the friction force has the arm $a$ = {{ friction_arm }}. The drum turns so that friction
  helps to apply the brake.
figure: block_brakes.energising
solver: block_brakes.short
givens:
  drum_radius: {from: 150, to: 250, step: 10, unit: mm, us: {from: 6, to: 10, step: 0.5, unit: in}}
  lever_force: {from: 100, to: 400, step: 10, unit: N, label: hand force, us: {from: 25, to: 90, step: 5, unit: lbf}}
  force_arm: {from: 750, to: 1100, step: 50, unit: mm, label: arm of the hand force, us: {from: 30, to: 44, step: 2, unit: in}}
  normal_arm: {from: 300, to: 450, step: 25, unit: mm, symbol: x, label: arm of the normal force, us: {from: 12, to: 18, step: 1, unit: in}}
  friction_arm: {from: 70, to: 200, step: 10, unit: mm, symbol: a, label: arm of the friction force, us: {from: 3, to: 8, step: 0.5, unit: in}}
  friction_coefficient: {from: 0.25, to: 0.45, step: 0.01}
parts:
  normal_force: {ask: Find the normal force between the block and the drum., unit: N}
  braking_torque: {ask: Find the braking torque., unit: N*m}

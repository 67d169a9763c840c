format: 1
id: wide-block-brake
title: Brake with a wide block
topics: [brakes, block-brakes]
difficulty: medium
statement: |
  A hand force $F$ = {{ lever_force }} on a hinged lever presses a wide block against a drum of radius
  $r$ = {{ drum_radius }}. The coefficient of friction is $\mu$ = {{ friction_coefficient }}. The block subtends
  $2\theta$ = {{ contact_angle }} at the centre of the drum. Treat it as a short block at the middle of its arc, and
  use the equivalent coefficient of friction in every step.

  About the lever's fulcrum, the hand force has the moment arm $l$ = {{ force_arm }}. The normal force has the arm
  $x$ = {{ normal_arm }}, and the friction force has the arm $a$ = {{ friction_arm }}. The drum can turn either way.
figure: block_brakes.line_above_fulcrum
solver: block_brakes.wide
givens:
  drum_radius: {from: 100, to: 160, step: 5, unit: mm}
  contact_angle: {from: 80, to: 110, step: 5, unit: deg, symbol: 2\theta, label: angle of contact}
  lever_force: {from: 250, to: 600, step: 25, unit: N, label: hand force}
  force_arm: {from: 450, to: 650, step: 25, unit: mm, label: arm of the hand force}
  normal_arm: {from: 200, to: 260, step: 10, unit: mm, symbol: x, label: arm of the normal force}
  friction_arm: {from: 40, to: 80, step: 5, unit: mm, symbol: a, label: arm of the friction force}
  friction_coefficient: {from: 0.25, to: 0.45, step: 0.01}
parts:
  equivalent_friction_coefficient: {ask: Find the equivalent coefficient of friction.}
  torque_energising: {ask: Find the braking torque when friction helps to apply the block., unit: N*m}
  torque_deenergising: {ask: Find the braking torque when friction tends to lift the block., unit: N*m}

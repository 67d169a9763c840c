format: 1
id: block-line-above-fulcrum
title: Block brake with friction above the fulcrum
topics: [brakes, block-brakes]
difficulty: medium
statement: >
  A cranked lever presses a short block on to the top of a drum of diameter {{ drum_diameter }}, with
  $\mu$ = {{ friction_coefficient }}. The fulcrum is {{ normal_arm }} to the left of the point of contact, and
  {{ friction_arm }} below it. The hand pushes straight down, {{ force_arm }} to the right of the fulcrum. The
  brake must give a torque of {{ braking_torque }}. A rubber block, with $\mu$ = {{ rubber_friction }}, has been
  suggested as a replacement, but is not fitted.
figure: block_brakes.line_above_fulcrum
solver: block_brakes.line_above_fulcrum
givens:
  drum_diameter: {from: 200, to: 280, step: 10, unit: mm}
  braking_torque: {from: 25, to: 70, step: 1, unit: N*m}
  normal_arm: {from: 140, to: 190, step: 10, unit: mm, symbol: x}
  friction_arm: {from: 180, to: 260, step: 10, unit: mm, symbol: a}
  force_arm: {from: 550, to: 750, step: 25, unit: mm}
  friction_coefficient: {from: 0.25, to: 0.4, step: 0.01}
  rubber_friction: {from: 0.65, to: 0.9, step: 0.05, symbol: \mu_r}
require:
  - force_anticlockwise < 550 N
  - normal_arm > drum_radius + 25 mm
  - abs(rubber_friction - self_locking_friction) > 0.03
parts:
  normal_force: {ask: The normal force between the block and the drum, unit: N}
  force_clockwise: {ask: The hand force when the drum turns clockwise, unit: N}
  force_anticlockwise: {ask: The hand force when the drum turns anticlockwise, unit: N}
  self_locking_friction: {ask: The least friction coefficient that would make the brake self-locking in one direction}
  rubber_locks:
    ask: Would the rubber block make the brake self-locking in one direction?
    yes_if: rubber_friction >= self_locking_friction
    reason: The brake locks if friction's moment, when it helps the hand, is at least that of the normal force.

format: 1
id: block-line-above-fulcrum
title: Block brake with friction above the fulcrum
topics: [brakes, block-brakes]
difficulty: medium
statement: |
  A bent lever presses a short block on the top of a drum of diameter $D$ = {{ drum_diameter }}. The coefficient of
  friction is $\mu$ = {{ friction_coefficient }}.

  The fulcrum is $x$ = {{ normal_arm }} to the left of the point of contact, and $a$ = {{ friction_arm }} below it.
  The hand pushes straight down, at $l$ = {{ force_arm }} to the right of the fulcrum. The brake must give a torque
  $T_b$ = {{ braking_torque }}.

  For the last part only, the block is replaced by a rubber one with $\mu_r$ = {{ rubber_friction }}.
figure: block_brakes.line_above_fulcrum
solver: block_brakes.line_above_fulcrum
givens:
  drum_diameter: {from: 200, to: 280, step: 10, unit: mm}
  braking_torque: {from: 25, to: 70, step: 1, unit: N*m}
  normal_arm: {from: 140, to: 190, step: 10, unit: mm, symbol: x, label: arm of the normal force}
  friction_arm: {from: 180, to: 260, step: 10, unit: mm, symbol: a, label: arm of the friction force}
  force_arm: {from: 550, to: 750, step: 25, unit: mm, label: arm of the hand force}
  friction_coefficient: {from: 0.25, to: 0.4, step: 0.01}
  rubber_friction: {from: 0.65, to: 0.9, step: 0.05, symbol: \mu_r, label: friction coefficient of rubber}
require:
  - force_anticlockwise < 550 N
  - normal_arm > drum_radius + 25 mm
  - abs(rubber_friction - self_locking_friction) > 0.03
parts:
  normal_force: {ask: Find the normal force between the block and the drum., unit: N}
  force_clockwise: {ask: Find the hand force when the drum turns clockwise., unit: N}
  force_anticlockwise: {ask: Find the hand force when the drum turns anticlockwise., unit: N}
  self_locking_friction: {ask: 'What is the smallest coefficient of friction that would make the brake self-locking in one direction?'}
  rubber_locks:
    label: check for self-locking
    ask: Would the rubber block make the brake self-locking in one direction?
    yes_if: rubber_friction >= self_locking_friction
    reason: The brake is self-locking if friction helps the hand, and its moment is at least that of the normal force.
    cases:
      - So when the drum turns clockwise, friction alone would hold the rubber block on the drum.
      - So the rubber block would still need a hand force, in both directions.

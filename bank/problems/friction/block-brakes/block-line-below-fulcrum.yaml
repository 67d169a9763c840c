format: 1
id: block-line-below-fulcrum
title: Block brake with friction below the fulcrum
topics: [brakes, block-brakes]
difficulty: medium
statement: |
  A bent lever presses a short block on the top of a drum of diameter $D$ = {{ drum_diameter }}. The coefficient of
  friction is $\mu$ = {{ friction_coefficient }}.

  The fulcrum is $x$ = {{ normal_arm }} to the left of the point of contact, and $a$ = {{ friction_arm }} above it.
  The hand pushes straight down, at $l$ = {{ force_arm }} to the right of the fulcrum. The brake must give a torque
  $T_b$ = {{ braking_torque }}.

  A new design would raise the fulcrum to $a'$ = {{ proposed_arm }} above the point of contact. It would change
  nothing else.
figure: block_brakes.line_below_fulcrum
solver: block_brakes.line_below_fulcrum
givens:
  drum_diameter: {from: 200, to: 320, step: 10, unit: mm}
  braking_torque: {from: 40, to: 110, step: 2, unit: N*m}
  normal_arm: {from: 110, to: 170, step: 10, unit: mm, symbol: x, label: arm of the normal force}
  friction_arm: {from: 70, to: 130, step: 10, unit: mm, symbol: a, label: arm of the friction force}
  force_arm: {from: 500, to: 700, step: 25, unit: mm, label: arm of the hand force}
  friction_coefficient: {from: 0.35, to: 0.5, step: 0.01}
  margin: {one_of: [0.75, 0.8, 0.85, 0.9, 1.1, 1.15, 1.2, 1.25], hidden: true}
  proposed_arm: {formula: margin * normal_arm / friction_coefficient, round: 10, unit: mm, symbol: a', label: height in the new design}
require:
  - force_clockwise < 550 N
parts:
  normal_force: {ask: Find the normal force between the block and the drum., unit: N}
  force_clockwise: {ask: Find the hand force in the present design when the drum turns clockwise., unit: N}
  force_anticlockwise: {ask: Find the hand force in the present design when the drum turns anticlockwise., unit: N}
  self_locking_arm:
    ask: How far above the point of contact must the fulcrum be for the brake to just self-lock in one direction?
    unit: mm
  redesign_locks:
    label: check for self-locking
    ask: Would the new design be self-locking in one direction?
    yes_if: proposed_arm >= self_locking_arm
    reason: The brake is self-locking if friction helps the hand, and its moment is at least that of the normal force.
    cases:
      - So when the drum turns anticlockwise, friction alone would hold the block on the drum.
      - So the new design would still need a hand force, in both directions.

format: 1
id: block-line-below-fulcrum
title: Block brake with friction below the fulcrum
topics: [brakes, block-brakes]
difficulty: medium
statement: >
  A cranked lever presses a short block on to the top of a drum of diameter {{ drum_diameter }}, with
  $\mu$ = {{ friction_coefficient }}. The fulcrum is {{ normal_arm }} to the left of the point of contact, and
  {{ friction_arm }} above it. The hand pushes straight down, {{ force_arm }} to the right of the fulcrum. The
  brake must give a torque of {{ braking_torque }}. A proposed redesign would raise the fulcrum to
  {{ proposed_arm }} above the point of contact, and change nothing else.
figure: block_brakes.line_below_fulcrum
solver: block_brakes.line_below_fulcrum
givens:
  drum_diameter: {from: 200, to: 320, step: 10, unit: mm}
  braking_torque: {from: 40, to: 110, step: 2, unit: N*m}
  normal_arm: {from: 110, to: 170, step: 10, unit: mm, symbol: x}
  friction_arm: {from: 70, to: 130, step: 10, unit: mm, symbol: a}
  force_arm: {from: 500, to: 700, step: 25, unit: mm}
  friction_coefficient: {from: 0.35, to: 0.5, step: 0.01}
  margin: {one_of: [0.75, 0.8, 0.85, 0.9, 1.1, 1.15, 1.2, 1.25], hidden: true}
  proposed_arm: {formula: margin * normal_arm / friction_coefficient, round: 10, unit: mm, symbol: a'}
require:
  - force_clockwise < 550 N
parts:
  normal_force: {ask: The normal force between the block and the drum, unit: N}
  force_clockwise: {ask: 'The hand force, before any redesign, when the drum turns clockwise', unit: N}
  force_anticlockwise: {ask: 'The hand force, before any redesign, when the drum turns anticlockwise', unit: N}
  self_locking_arm:
    ask: The least height of the fulcrum above the point of contact that would make the brake self-locking in one direction
    unit: mm
  redesign_locks:
    ask: Would the redesigned brake be self-locking in one direction?
    yes_if: proposed_arm >= self_locking_arm
    reason: The brake locks if friction's moment, when it helps the hand, is at least that of the normal force.

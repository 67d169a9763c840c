format: 1
id: block-line-through-fulcrum
title: Block brake with friction through the fulcrum
topics: [brakes, block-brakes]
difficulty: easy
statement: |
  A lever presses a short block on the top of a drum of diameter $D$ = {{ drum_diameter }}. The coefficient of
  friction is $\mu$ = {{ friction_coefficient }}.

  The fulcrum is $x$ = {{ normal_arm }} to the left of the point of contact, and level with it. The hand pushes
  straight down, at $l$ = {{ force_arm }} to the right of the fulcrum. The brake must give a torque
  $T_b$ = {{ braking_torque }}.
figure: block_brakes.line_through_fulcrum
solver: block_brakes.line_through_fulcrum
givens:
  drum_diameter: {from: 250, to: 400, step: 10, unit: mm, us: {from: 10, to: 16, step: 1, unit: in}}
  braking_torque: {from: 25, to: 80, step: 1, unit: N*m, us: {from: 220, to: 700, step: 10, unit: lbf*in}}
  normal_arm: {from: 220, to: 320, step: 10, unit: mm, symbol: x, label: arm of the normal force, us: {from: 9, to: 13, step: 0.5, unit: in}}
  force_arm: {from: 650, to: 950, step: 25, unit: mm, label: arm of the hand force, us: {from: 26, to: 38, step: 1, unit: in}}
  friction_coefficient: {from: 0.25, to: 0.45, step: 0.01}
require:
  - lever_force < 500 N
parts:
  normal_force: {ask: Find the normal force between the block and the drum., unit: N}
  lever_force: {ask: Find the hand force when the drum turns clockwise., unit: N}
  reversed:
    label: effect of reversing the drum
    ask: The drum now turns anticlockwise. How does the hand force compare with the one for clockwise rotation?
    reason: Reversing the drum reverses only the friction force, which has no moment about this fulcrum.
    options:
      - {text: It is the same, right: true}
      - {text: It is larger, feedback: Draw the friction force's line. What is its moment arm about the fulcrum?}
      - {text: It is smaller, feedback: Friction can help the hand only through its moment about the fulcrum. Find its arm.}

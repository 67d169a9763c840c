format: 1
id: brake-self-locking
title: What makes a brake self-lock?
topics: [brakes, block-brakes, concepts]
difficulty: medium
statement: |
  A bent lever presses a short block on the top of a drum of diameter $D$ = {{ drum_diameter }}. The coefficient of
  friction is $\mu$ = {{ friction_coefficient }}.

  The fulcrum is $x$ = {{ normal_arm }} to the left of the point of contact, and $a$ = {{ friction_arm }} above it.
  The hand pushes straight down, at $l$ = {{ force_arm }} to the right of the fulcrum. The drum turns {{ rotation }}.
figure: block_brakes.line_below_fulcrum
givens:
  rotation: {rows: {clockwise: {sense: -1}, anticlockwise: {sense: 1}}}
  drum_diameter: {from: 200, to: 280, step: 20, unit: mm}
  normal_arm: {from: 70, to: 120, step: 10, unit: mm, symbol: x, label: arm of the normal force}
  friction_arm: {from: 140, to: 240, step: 10, unit: mm, symbol: a, label: arm of the friction force}
  force_arm: {from: 400, to: 500, step: 25, unit: mm, label: arm of the hand force}
  friction_coefficient: {from: 0.4, to: 0.6, step: 0.05}
require:
  - abs(friction_coefficient * friction_arm / normal_arm - 1) > 0.08
parts:
  behaviour:
    label: effect of friction
    ask: How does this brake behave while the drum turns {{ rotation }}?
    reason: >
      Friction helps if it turns the lever the same way as the hand. The brake then self-locks if friction's moment,
      $\mu R_N a$, is at least the normal force's moment, $R_N x$.
    cases:
      - The top of the drum drags the block to the left, which helps the hand. Friction's moment is enough by itself.
      - The top of the drum drags the block to the left, which helps the hand. Friction's moment is not enough by itself.
      - The top of the drum drags the block to the right, which lifts it. So the brake cannot lock in this direction.
    options:
      - text: It is self-locking
        when: sense > 0 and friction_coefficient * friction_arm >= normal_arm
        feedback: That needs friction to turn the lever on to the drum, with a moment as large as the normal force's.
      - text: It is self-energising, but not self-locking
        when: sense > 0
        feedback: Check which way friction turns the lever, then compare its moment with the normal force's.
      - text: It is de-energising
        when: sense < 0
        feedback: Friction on the block acts the way that the drum's surface moves. Which way does it turn the lever?
  cure:
    label: cure for self-locking
    ask: Another brake of this layout self-locks when its drum turns anticlockwise. Which change, if it is large enough, would stop that?
    reason: The brake self-locks if $\mu a \ge x$. The hand force and its arm are not in this condition.
    cases:
      - A lower fulcrum makes $a$ smaller, so friction has less moment.
    options:
      - {text: Lowering the fulcrum towards the level of the contact, right: true}
      - {text: Shortening the hand's end of the lever, feedback: A locked brake holds itself on with no hand force at all.}
      - {text: Moving the fulcrum to the right, feedback: 'That shortens the arm of the normal force, which is what lifts the block.'}
      - {text: Fitting a block with more friction, feedback: Think which force holds a locked block on the drum.}

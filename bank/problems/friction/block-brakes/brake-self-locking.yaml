format: 1
id: brake-self-locking
title: What makes a brake self-lock?
topics: [brakes, block-brakes, concepts]
difficulty: medium
statement: >
  A cranked lever presses a short block on to the top of a drum of diameter {{ drum_diameter }}, with
  $\mu$ = {{ friction_coefficient }}. The fulcrum is {{ normal_arm }} to the left of the point of contact, and
  {{ friction_arm }} above it. The hand pushes straight down, {{ force_arm }} to the right of the fulcrum. The drum
  turns {{ rotation }}.
figure: block_brakes.line_below_fulcrum
givens:
  rotation: {rows: {clockwise: {sense: -1}, anticlockwise: {sense: 1}}}
  drum_diameter: {from: 200, to: 280, step: 20, unit: mm}
  normal_arm: {from: 70, to: 120, step: 10, unit: mm, symbol: x}
  friction_arm: {from: 140, to: 240, step: 10, unit: mm, symbol: a}
  force_arm: {from: 400, to: 500, step: 25, unit: mm}
  friction_coefficient: {from: 0.4, to: 0.6, step: 0.05}
require:
  - abs(friction_coefficient * friction_arm / normal_arm - 1) > 0.08
parts:
  behaviour:
    ask: How does this brake behave?
    reason: Friction helps if it turns the lever as the hand does, and locks the brake if also $\mu a \ge x$.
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
    ask: A brake of this layout is found to self-lock. Which change, made large enough, would cure it?
    reason: Locking depends only on the moments of friction and the normal force about the fulcrum, that is on $\mu a/x$.
    options:
      - {text: Lowering the fulcrum towards the level of the contact, right: true}
      - {text: Shortening the hand's end of the lever, feedback: A locked brake holds itself on with no hand force at all.}
      - {text: Moving the fulcrum to the right, feedback: 'That shortens the arm of the normal force, which is what lifts the block.'}
      - {text: Fitting a block with more friction, feedback: Think which force holds a locked block on the drum.}

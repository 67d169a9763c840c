format: 1
id: band-brake-rotation
title: 'Band brake: find the tight end first'
topics: [brakes, band-brakes]
difficulty: medium
statement: |
  A band wraps $\theta$ = {{ wrap_angle }} around a drum of diameter $D$ = {{ drum_diameter }}. The coefficient of
  friction is $\mu$ = {{ friction_coefficient }}. The drum turns {{ rotation }}.

  The band passes over the top of the drum. Its left end, A, is anchored at the fulcrum of a lever. Its right end, B,
  pulls on the lever with a moment arm $a$ = {{ band_arm }}. A hand pushes the lever down with a force
  $F$ = {{ lever_force }}, at $l$ = {{ force_arm }} from the fulcrum.
figure: band_brakes.lettered_ends
solver: brake_levers.band
givens:
  rotation: {rows: {clockwise: {sense: -1}, anticlockwise: {sense: 1}}}
  drum_diameter: {from: 300, to: 500, step: 25, unit: mm, us: {from: 12, to: 20, step: 1, unit: in}}
  wrap_angle: {from: 210, to: 270, step: 5, unit: deg}
  friction_coefficient: {from: 0.2, to: 0.35, step: 0.01}
  lever_force: {from: 120, to: 300, step: 10, unit: N, us: {from: 25, to: 70, step: 1, unit: lbf}}
  band_arm: {from: 80, to: 140, step: 10, unit: mm, symbol: a, us: {from: 3, to: 5.5, step: 0.5, unit: in}}
  force_arm: {from: 450, to: 750, step: 25, unit: mm, us: {from: 18, to: 30, step: 1, unit: in}}
parts:
  tight_end:
    ask: Which end of the band is the tight end?
    reason: Friction drags the band along with the drum. The end that holds the band back is the tight end.
    cases:
      - The top of the drum moves to the right, and drags the band away from A. So A is tight.
      - The top of the drum moves to the left, and drags the band away from B. So B is tight.
    shuffle: false
    options:
      - {text: The anchored end, when: sense < 0, feedback: An end is not tight because it is anchored. Look at the rotation.}
      - {text: The end on the lever, when: sense > 0, feedback: An end is not tight because the lever pulls it. Look at the rotation.}
  lever_tension: {ask: Find the tension $T_B$ at end B., unit: N}
  anchor_tension: {ask: Find the tension $T_A$ at end A., unit: N}
  braking_torque: {ask: Find the braking torque $M$., unit: N*m}

format: 1
id: simple-band-brake
title: Simple band brake
topics: [brakes, band-brakes]
difficulty: medium
statement: |
  A simple band brake must give a braking torque $T_b$ = {{ braking_torque }} in either direction of rotation. The
  drum's diameter is $D$ = {{ drum_diameter }}, and the angle of wrap is $\theta$ = {{ wrap_angle }}. The coefficient
  of friction is $\mu$ = {{ friction_coefficient }}.

  One end of the band is anchored at the fulcrum of a lever. The other end pulls on the lever with the moment arm
  $a$ = {{ band_arm }}. The hand force acts at $l$ = {{ force_arm }} from the fulcrum.
figure: band_brakes.simple
solver: band_brakes.simple
givens:
  drum_diameter: {from: 300, to: 600, step: 25, unit: mm, us: {from: 12, to: 24, step: 1, unit: in}}
  wrap_angle: {from: 210, to: 290, step: 5, unit: deg}
  friction_coefficient: {from: 0.2, to: 0.4, step: 0.01}
  braking_torque: {from: 150, to: 450, step: 5, unit: N*m, us: {from: 1300, to: 4000, step: 50, unit: lbf*in}}
  band_arm: {from: 80, to: 140, step: 10, unit: mm, symbol: a, label: arm of the band's end, us: {from: 3, to: 5.5, step: 0.5, unit: in}}
  force_arm: {from: 450, to: 800, step: 25, unit: mm, label: arm of the hand force, us: {from: 18, to: 32, step: 1, unit: in}}
require:
  - force_tight_on_lever < 600 N
parts:
  tension_ratio: {ask: 'Find the ratio of the tensions, $T_1/T_2$.'}
  tight_tension: {ask: Find the tension in the tight end., unit: N}
  slack_tension: {ask: Find the tension in the slack end., unit: N}
  force_slack_on_lever: {ask: Find the hand force when the lever holds the slack end., unit: N}
  force_tight_on_lever: {ask: 'Find the hand force when the drum is reversed, so that the lever holds the tight end.', unit: N}

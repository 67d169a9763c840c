format: 1
id: two-way-band-brake
title: Two-way band brake
topics: [brakes, band-brakes]
difficulty: medium
statement: |
  A two-way band brake works equally well in both directions of rotation. Its band is thin. The drum's diameter is
  $D$ = {{ drum_diameter }}, and the angle of wrap is $\theta$ = {{ wrap_angle }}. The coefficient of friction is
  $\mu$ = {{ friction_coefficient }}.

  Both ends of the band are pinned to a bent lever. Each end has the moment arm $a$ = {{ band_end_arm }} about the
  fulcrum, and both ends resist the hand. A hand force $F$ = {{ lever_force }} acts at $l$ = {{ force_arm }} from the
  fulcrum.
figure: band_brakes.two_way
solver: band_brakes.two_way
givens:
  drum_diameter: {from: 350, to: 600, step: 25, unit: mm, us: {from: 14, to: 24, step: 1, unit: in}}
  wrap_angle: {from: 235, to: 270, step: 5, unit: deg}
  friction_coefficient: {from: 0.2, to: 0.4, step: 0.01}
  lever_force: {from: 200, to: 500, step: 25, unit: N, label: hand force, us: {from: 45, to: 110, step: 5, unit: lbf}}
  force_arm: {from: 600, to: 1000, step: 50, unit: mm, label: arm of the hand force, us: {from: 24, to: 40, step: 2, unit: in}}
  band_end_arm: {from: 60, to: 120, step: 10, unit: mm, symbol: a, label: arm of each end, us: {from: 2.5, to: 5, step: 0.5, unit: in}}
parts:
  slack_tension: {ask: Find the tension in the slack end., unit: N}
  tight_tension: {ask: Find the tension in the tight end., unit: N}
  braking_torque: {ask: Find the braking torque., unit: N*m}

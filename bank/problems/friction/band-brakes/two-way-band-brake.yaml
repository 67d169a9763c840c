format: 1
id: two-way-band-brake
title: Two-way band brake
topics: [brakes, band-brakes]
difficulty: medium
statement: |
  A two-way band brake works equally well in both directions of rotation. Its thin band wraps {{ wrap_angle }}
  around a drum of diameter {{ drum_diameter }}. The coefficient of friction is $\mu$ = {{ friction_coefficient }}.

  Both ends of the band are pinned to a cranked lever. Each end has a moment arm of {{ band_end_arm }} about the
  fulcrum, and both ends resist the hand. A hand force of {{ lever_force }} acts {{ force_arm }} from the fulcrum.
figure: band_brakes.two_way
solver: band_brakes.two_way
givens:
  drum_diameter: {from: 350, to: 600, step: 25, unit: mm, us: {from: 14, to: 24, step: 1, unit: in}}
  wrap_angle: {from: 235, to: 270, step: 5, unit: deg}
  friction_coefficient: {from: 0.2, to: 0.4, step: 0.01}
  lever_force: {from: 200, to: 500, step: 25, unit: N, us: {from: 45, to: 110, step: 5, unit: lbf}}
  force_arm: {from: 600, to: 1000, step: 50, unit: mm, us: {from: 24, to: 40, step: 2, unit: in}}
  band_end_arm: {from: 60, to: 120, step: 10, unit: mm, symbol: a, us: {from: 2.5, to: 5, step: 0.5, unit: in}}
parts:
  slack_tension: {ask: Find the tension in the slack end., unit: N}
  tight_tension: {ask: Find the tension in the tight end., unit: N}
  braking_torque: {ask: Find the braking torque., unit: N*m}

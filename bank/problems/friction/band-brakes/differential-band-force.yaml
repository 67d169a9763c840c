format: 1
id: differential-band-force
title: Differential band brake at its pressure limit
topics: [brakes, band-brakes]
difficulty: medium
statement: |
  A differential band brake has a thin band of width $b$ = {{ band_width }}. The drum's radius is
  $r$ = {{ drum_radius }}, and the angle of wrap is $\theta$ = {{ wrap_angle }}. The coefficient of friction is
  $\mu$ = {{ friction_coefficient }}.

  The ends of the band are pinned to a lever, on opposite sides of its fulcrum. The tight end has the moment arm
  $a_1$ = {{ tight_arm }}, and turns the lever the same way as the hand. The slack end has the moment arm
  $a_2$ = {{ slack_arm }}. The hand force acts at $l$ = {{ force_arm }} from the fulcrum. The brake is applied until
  the maximum pressure on the lining is $p_{\text{max}}$ = {{ max_pressure }}.
figure: band_brakes.differential
solver: band_brakes.differential
givens:
  drum_radius: {from: 175, to: 300, step: 25, unit: mm, us: {from: 7, to: 12, step: 1, unit: in}}
  band_width: {from: 50, to: 90, step: 5, unit: mm, symbol: b, us: {from: 2, to: 3.5, step: 0.25, unit: in}}
  wrap_angle: {from: 210, to: 250, step: 5, unit: deg}
  friction_coefficient: {from: 0.18, to: 0.32, step: 0.01}
  max_pressure: {from: 350, to: 600, step: 25, unit: kPa, us: {from: 50, to: 90, step: 5, unit: psi}}
  slack_arm: {from: 120, to: 180, step: 10, unit: mm, symbol: a_2, label: arm of the slack end, us: {from: 5, to: 7, step: 0.5, unit: in}}
  tight_arm: {from: 20, to: 40, step: 5, unit: mm, symbol: a_1, label: arm of the tight end, us: {from: 0.75, to: 1.5, step: 0.25, unit: in}}
  force_arm: {from: 600, to: 900, step: 50, unit: mm, label: arm of the hand force, us: {from: 24, to: 36, step: 2, unit: in}}
require:
  - 80 N < lever_force < 550 N
  - tight_arm < 0.7 * self_locking_tight_arm
parts:
  tight_tension: {ask: Find the tension in the tight end., unit: N}
  slack_tension: {ask: Find the tension in the slack end., unit: N}
  braking_torque: {ask: Find the braking torque., unit: N*m}
  lever_force: {ask: Find the hand force., unit: N}
  self_locking_tight_arm: {ask: 'What is the smallest moment arm of the tight end that would make the brake self-locking?', unit: mm}

format: 1
id: external-drum-brake
title: External shoes limited by heat
topics: [brakes, shoe-brakes]
difficulty: hard
statement: |
  Two equal shoes of width $b$ = {{ face_width }} press on the outside of a drum of radius $r$ = {{ drum_radius }}.
  The drum turns at $N$ = {{ speed }}. The coefficient of friction is $\mu$ = {{ friction_coefficient }}.

  Each shoe has its own pin, at $a$ = {{ pin_distance }} from the drum's centre. Measure the angle $\theta$ at the
  drum's centre, from the line to the pin. Each lining runs from $\theta_1$ = {{ lining_start_angle }} to
  $\theta_2$ = {{ lining_end_angle }}. The pressure is in proportion to $\sin\theta$. One spring pulls both shoes
  against the drum, with the moment arm $c$ = {{ force_arm }} about each pin. One shoe is self-energising, and the
  other is de-energising.

  The lining has two limits. Its pressure must not exceed $p_{\text{lim}}$ = {{ pressure_limit }}. Its pressure times
  the rubbing speed $V$ must not exceed $(pV)_{\text{lim}}$ = {{ pv_limit }}. The spring is as strong as these limits
  allow.
figure: shoe_brakes.external_pair
solver: shoe_brakes.external
givens:
  drum_radius: {from: 125, to: 200, step: 5, unit: mm}
  pin_share: {from: 1.35, to: 1.55, step: 0.05, hidden: true}
  pin_distance: {formula: pin_share * drum_radius, round: 5, unit: mm, symbol: a, label: distance to the pin}
  force_arm: {formula: pin_distance + 1.4 * drum_radius, round: 10, unit: mm, symbol: c, label: arm of the spring force}
  lining_start_angle: {from: 10, to: 25, step: 5, unit: deg, symbol: \theta_1, label: start of the lining}
  lining_end_angle: {from: 110, to: 125, step: 5, unit: deg, symbol: \theta_2, label: end of the lining}
  face_width: {from: 40, to: 75, step: 5, unit: mm, label: shoe width}
  friction_coefficient: {from: 0.25, to: 0.4, step: 0.01}
  pressure_limit: {from: 500, to: 750, step: 50, unit: kPa, symbol: 'p_{\text{lim}}'}
  pv_limit: {from: 1.6, to: 2.6, step: 0.1, unit: MPa*m/s, symbol: '(pV)_{\text{lim}}', label: limit on pV}
  speed: {from: 240, to: 420, step: 10, unit: rpm}
parts:
  energising_pressure: {ask: Find the maximum pressure on the self-energising shoe., unit: MPa}
  spring_force: {ask: Find the spring force., unit: N}
  deenergising_pressure: {ask: Find the maximum pressure on the de-energising shoe., unit: MPa}
  total_torque: {ask: Find the total braking torque., unit: N*m}
  power: {ask: Find the power that the brake absorbs., unit: kW}

format: 1
id: twin-leading-shoes
title: Brake with two leading shoes
topics: [brakes, shoe-brakes]
difficulty: hard
statement: |
  A motorcycle's front brake has two identical shoes inside a drum of radius $r$ = {{ drum_radius }}. The right shoe is
  hinged at the bottom, and the left shoe at the top. Each pin is $a$ = {{ pin_distance }} from the drum's centre. A force
  $F$ = {{ actuating_force }} acts on each shoe, with a moment arm $c$ = {{ force_arm }} about its pin.

  The linings have a width $b$ = {{ face_width }}, and a coefficient of friction $\mu$ = {{ friction_coefficient }}. The
  angle $\theta$ is measured at the centre, from the line to a shoe's own pin. Each lining runs from
  $\theta_1$ = {{ lining_start_angle }} to $\theta_2$ = {{ lining_end_angle }}. The pressure is proportional to $\sin\theta$.

  When the motorcycle moves forwards, the drum turns clockwise.
figure: shoe_brakes.twin_leading
solver: self_energising.twin_leading
givens:
  drum_radius: {from: 90, to: 125, step: 5, unit: mm, us: {from: 3.5, to: 5, step: 0.25, unit: in}}
  pin_distance: {formula: 0.8 * drum_radius, round: 1, unit: mm, symbol: a, us: {formula: 0.8 * drum_radius, round: 0.1, unit: in}}
  force_arm: {formula: 1.42 * drum_radius, round: 2, unit: mm, symbol: c, us: {formula: 1.42 * drum_radius, round: 0.1, unit: in}}
  lining_start_angle: {from: 28, to: 38, step: 2, unit: deg, symbol: \theta_1}
  lining_end_angle: {from: 118, to: 128, step: 2, unit: deg, symbol: \theta_2}
  face_width: {from: 28, to: 40, step: 2, unit: mm, us: {from: 1.125, to: 1.625, step: 0.125, unit: in}}
  friction_coefficient: {from: 0.28, to: 0.38, step: 0.01}
  actuating_force: {from: 700, to: 1500, step: 50, unit: N, symbol: F, us: {from: 160, to: 340, step: 10, unit: lbf}}
require:
  - leading_pressure < 1.2 MPa
parts:
  leading_pressure: {ask: Find the maximum pressure $p_1$ on the linings when the motorcycle moves forwards., unit: kPa}
  forward_torque: {ask: Find the total braking torque $T_f$ when it moves forwards., unit: N*m}
  reverse_torque: {ask: Find the total braking torque $T_r$ when it rolls backwards., unit: N*m}

format: 1
id: internal-shoe-force
title: Force on an internal shoe
topics: [brakes, shoe-brakes]
difficulty: hard
statement: |
  One shoe presses on the inside of a drum of radius $r$ = {{ drum_radius }}. It must give a braking torque
  $T_b$ = {{ braking_torque }}. The coefficient of friction is $\mu$ = {{ friction_coefficient }}. The drum can turn
  either way.

  The shoe is hinged on a pin at $a$ = {{ pin_distance }} from the drum's centre. Measure the angle $\theta$ at the
  drum's centre, from the line to the pin. The lining runs from $\theta_1$ = {{ lining_start_angle }} to
  $\theta_2$ = {{ lining_end_angle }}. The pressure is in proportion to $\sin\theta$. The actuating force has the
  moment arm $c$ = {{ force_arm }} about the pin.
figure: shoe_brakes.internal
solver: shoe_brakes.force_for_torque
givens:
  drum_radius: {from: 100, to: 160, step: 5, unit: mm}
  pin_share: {from: 0.7, to: 0.8, step: 0.02, hidden: true}
  pin_distance: {formula: pin_share * drum_radius, round: 5, unit: mm, symbol: a, label: distance to the pin}
  lining_start_angle: {from: 20, to: 45, step: 5, unit: deg, symbol: \theta_1, label: start of the lining}
  lining_end_angle: {from: 115, to: 145, step: 5, unit: deg, symbol: \theta_2, label: end of the lining}
  force_arm: {formula: pin_distance + 0.75 * drum_radius, round: 5, unit: mm, symbol: c, label: arm of the actuating force}
  friction_coefficient: {from: 0.28, to: 0.42, step: 0.01}
  braking_torque: {from: 20, to: 150, step: 2, unit: N*m}
parts:
  normal_moment: {ask: Find the magnitude of the moment of the normal forces about the pin., unit: N*m}
  friction_moment: {ask: Find the magnitude of the moment of the friction forces about the pin., unit: N*m}
  leading_force: {ask: Find the actuating force when the shoe leads (is self-energising)., unit: N}
  trailing_force: {ask: Find the actuating force when the shoe trails (is de-energising)., unit: N}

format: 1
id: short-lining-shoe
title: Internal shoe with a short lining
topics: [brakes, shoe-brakes]
difficulty: medium
statement: |
  One shoe of width $b$ = {{ face_width }} presses on the inside of a drum of radius $r$ = {{ drum_radius }}. The
  coefficient of friction is $\mu$ = {{ friction_coefficient }}. The drum turns so that the shoe leads (is
  self-energising).

  The shoe is hinged on a pin at $a$ = {{ pin_distance }} from the drum's centre. Measure the angle $\theta$ at the
  drum's centre, from the line to the pin. The lining runs only from $\theta_1$ = {{ lining_start_angle }} to
  $\theta_2$ = {{ lining_end_angle }}. The pressure is in proportion to $\sin\theta$.

  The actuating force has the moment arm $c$ = {{ force_arm }} about the pin. It is increased until the maximum
  pressure on the lining is $p_{\text{max}}$ = {{ max_pressure }}.
figure: shoe_brakes.leading
solver: shoe_brakes.leading
givens:
  drum_radius: {from: 120, to: 200, step: 5, unit: mm}
  pin_distance: {formula: 0.78 * drum_radius, round: 5, unit: mm, symbol: a, label: distance to the pin}
  force_arm: {formula: pin_distance + 0.7 * drum_radius, round: 5, unit: mm, symbol: c, label: arm of the actuating force}
  lining_start_angle: {from: 10, to: 25, step: 5, unit: deg, symbol: \theta_1, label: start of the lining}
  lining_end_angle: {from: 60, to: 74, step: 2, unit: deg, symbol: \theta_2, label: end of the lining}
  face_width: {from: 30, to: 60, step: 5, unit: mm, label: shoe width}
  friction_coefficient: {from: 0.25, to: 0.4, step: 0.01}
  max_pressure: {from: 600, to: 1100, step: 50, unit: kPa}
parts:
  peak_angle: {ask: 'At what angle $\theta$ is the pressure on the lining greatest?', unit: deg}
  leading_torque: {ask: Find the braking torque., unit: N*m}
  normal_moment: {ask: Find the magnitude of the moment of the normal forces about the pin., unit: N*m}
  friction_moment: {ask: Find the magnitude of the moment of the friction forces about the pin., unit: N*m}
  actuating_force: {ask: Find the actuating force., unit: N}

format: 1
id: short-lining-shoe
title: Internal shoe with a short lining
topics: [brakes, shoe-brakes]
difficulty: medium
statement: >
  A shoe {{ face_width }} wide works inside a drum of radius {{ drum_radius }}, with
  $\mu$ = {{ friction_coefficient }}. It is hinged on a pin {{ pin_distance }} from the drum's centre. Measured at
  the centre from the line to the pin, its lining runs only from {{ lining_start_angle }} to
  {{ lining_end_angle }}, and the pressure is in proportion to the sine of that angle. The drum turns so that the
  shoe leads (is self-energising). The actuating force has a moment arm of {{ force_arm }} about the pin, and is
  raised until the greatest pressure on the lining is {{ max_pressure }}.
figure: shoe_brakes.leading
solver: shoe_brakes.leading
givens:
  drum_radius: {from: 120, to: 200, step: 5, unit: mm}
  pin_distance: {formula: 0.78 * drum_radius, round: 5, unit: mm, symbol: a}
  force_arm: {formula: pin_distance + 0.7 * drum_radius, round: 5, unit: mm, symbol: c}
  lining_start_angle: {from: 10, to: 25, step: 5, unit: deg, symbol: \theta_1}
  lining_end_angle: {from: 60, to: 74, step: 2, unit: deg, symbol: \theta_2}
  face_width: {from: 30, to: 60, step: 5, unit: mm}
  friction_coefficient: {from: 0.25, to: 0.4, step: 0.01}
  max_pressure: {from: 600, to: 1100, step: 50, unit: kPa}
parts:
  peak_angle: {ask: 'The angle, from the line to the pin, at which the pressure on the lining is greatest', unit: deg}
  leading_torque: {ask: The braking torque, unit: N*m}
  normal_moment: {ask: The size of the normal forces' moment about the pin, unit: N*m}
  friction_moment: {ask: The size of the friction forces' moment about the pin, unit: N*m}
  actuating_force: {ask: The actuating force, unit: N}

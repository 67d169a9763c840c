format: 1
id: drum-brake-pressures
title: Lining pressures in a drum brake
topics: [brakes, shoe-brakes]
difficulty: hard
statement: >
  Two mirror-image shoes, {{ face_width }} wide, work inside a drum of radius {{ drum_radius }}, with
  $\mu$ = {{ friction_coefficient }}. Each has its own pin, {{ pin_distance }} from the drum's centre, on a line
  {{ force_angle }} to its own side of the downward vertical. Measured at the centre from that line, each lining runs
  from {{ lining_start_angle }} to {{ lining_end_angle }}, and the pressure is in proportion to the sine of that
  angle. A cylinder pushes the shoes' tops apart with a horizontal force of {{ actuating_force }} on each, which has
  a moment arm of {{ force_arm }} about that shoe's pin. One shoe leads and one trails.
figure: shoe_brakes.internal_pair
solver: shoe_brakes.pressures
givens:
  drum_radius: {from: 125, to: 200, step: 5, unit: mm}
  pin_distance: {formula: 0.8 * drum_radius, round: 1, unit: mm, symbol: a}
  force_angle: {from: 24, to: 32, step: 2, unit: deg, symbol: \phi}
  force_arm: {formula: pin_distance * cos(force_angle) + 0.68 * drum_radius, round: 2, unit: mm, symbol: c}
  lining_start_angle: {one_of: [0, 20, 25], unit: deg, symbol: \theta_1}
  lining_end_angle: {from: 110, to: 126, step: 2, unit: deg, symbol: \theta_2}
  face_width: {from: 30, to: 50, step: 2, unit: mm}
  friction_coefficient: {from: 0.26, to: 0.38, step: 0.01}
  actuating_force: {from: 1.4, to: 3, step: 0.1, unit: kN, symbol: F}
require:
  - leading_pressure < 1200 kPa
parts:
  leading_pressure: {ask: The greatest pressure on the leading shoe, unit: kPa}
  trailing_pressure: {ask: The greatest pressure on the trailing shoe, unit: kPa}
  leading_torque: {ask: The torque from the leading shoe, unit: N*m}
  trailing_torque: {ask: The torque from the trailing shoe, unit: N*m}
  total_torque: {ask: The braking torque of both shoes together, unit: N*m}
  leading_pin_reaction: {ask: The size of the resultant force on the leading shoe's pin, unit: N}
  trailing_pin_reaction: {ask: The size of the resultant force on the trailing shoe's pin, unit: N}

format: 1
id: drum-brake-pressures
title: Lining pressures in a drum brake
topics: [brakes, shoe-brakes]
difficulty: hard
statement: |
  A drum brake has two equal shoes of width $b$ = {{ face_width }}. They press on the inside of a drum of radius
  $r$ = {{ drum_radius }}. The coefficient of friction is $\mu$ = {{ friction_coefficient }}.

  Each shoe has its own pin, at $a$ = {{ pin_distance }} from the drum's centre. The line from the centre to each pin
  is at $\phi$ = {{ force_angle }} to the vertical, as the figure shows. Measure the angle $\theta$ at the drum's
  centre, from the line to the pin. Each lining runs from $\theta_1$ = {{ lining_start_angle }} to
  $\theta_2$ = {{ lining_end_angle }}. The pressure is in proportion to $\sin\theta$.

  A cylinder pushes the tops of the shoes apart, with a horizontal force $F$ = {{ actuating_force }} on each. Each
  force has the moment arm $c$ = {{ force_arm }} about its shoe's pin. One shoe leads, and the other trails.
figure: shoe_brakes.internal_pair
solver: shoe_brakes.pressures
givens:
  drum_radius: {from: 125, to: 200, step: 5, unit: mm}
  pin_distance: {formula: 0.8 * drum_radius, round: 1, unit: mm, symbol: a, label: distance to the pin}
  force_angle: {from: 24, to: 32, step: 2, unit: deg, symbol: \phi, label: angle of the pin}
  force_arm: {formula: pin_distance * cos(force_angle) + 0.68 * drum_radius, round: 2, unit: mm, symbol: c, label: arm of the actuating force}
  lining_start_angle: {one_of: [0, 20, 25], unit: deg, symbol: \theta_1, label: start of the lining}
  lining_end_angle: {from: 110, to: 126, step: 2, unit: deg, symbol: \theta_2, label: end of the lining}
  face_width: {from: 30, to: 50, step: 2, unit: mm, label: shoe width}
  friction_coefficient: {from: 0.26, to: 0.38, step: 0.01}
  actuating_force: {from: 1.4, to: 3, step: 0.1, unit: kN, symbol: F}
require:
  - leading_pressure < 1200 kPa
parts:
  leading_pressure: {ask: Find the maximum pressure on the leading shoe., unit: kPa}
  trailing_pressure: {ask: Find the maximum pressure on the trailing shoe., unit: kPa}
  leading_torque: {ask: Find the torque of the leading shoe., unit: N*m}
  trailing_torque: {ask: Find the torque of the trailing shoe., unit: N*m}
  total_torque: {ask: Find the total braking torque., unit: N*m}
  leading_pin_reaction: {ask: Find the magnitude of the resultant force on the leading shoe's pin., unit: N}
  trailing_pin_reaction: {ask: Find the magnitude of the resultant force on the trailing shoe's pin., unit: N}

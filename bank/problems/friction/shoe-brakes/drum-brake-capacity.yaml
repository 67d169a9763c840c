format: 1
id: drum-brake-capacity
title: Capacity of a drum brake
topics: [brakes, shoe-brakes]
difficulty: hard
statement: |
  A drum brake has two equal shoes of width $b$ = {{ face_width }}. They press on the inside of a drum of radius
  $r$ = {{ drum_radius }}. The coefficient of friction is $\mu$ = {{ friction_coefficient }}.

  Each shoe has its own pin, at $a$ = {{ pin_distance }} from the drum's centre. The line from the centre to each pin
  is at $\phi$ = {{ force_angle }} to the vertical, as the figure shows. Measure the angle $\theta$ at the drum's
  centre, from the line to the pin. Each lining runs from $\theta_1$ = {{ lining_start_angle }} to
  $\theta_2$ = {{ lining_end_angle }}. The pressure is in proportion to $\sin\theta$.

  Equal horizontal forces $F$ push the tops of the shoes apart. Each has the moment arm $c$ = {{ force_arm }} about
  its shoe's pin. One shoe leads, and the other trails. The maximum pressure in the brake is
  $p_{\text{max}}$ = {{ max_pressure }}.
figure: shoe_brakes.internal_pair
solver: shoe_brakes.capacity
givens:
  drum_radius: {from: 125, to: 200, step: 5, unit: mm, us: {from: 5, to: 8, step: 0.25, unit: in}}
  pin_distance: {formula: 0.8 * drum_radius, round: 1, unit: mm, symbol: a, label: distance to the pin, us: {formula: 0.8 * drum_radius, round: 0.1, unit: in}}
  force_angle: {from: 24, to: 32, step: 2, unit: deg, symbol: \phi, label: angle of the pin}
  force_arm:
    {formula: pin_distance * cos(force_angle) + 0.68 * drum_radius, round: 2, unit: mm, symbol: c, label: arm of the actuating force,
     us: {formula: pin_distance * cos(force_angle) + 0.68 * drum_radius, round: 0.1, unit: in}}
  lining_start_angle: {one_of: [0, 20, 25], unit: deg, symbol: \theta_1, label: start of the lining}
  lining_end_angle: {from: 110, to: 126, step: 2, unit: deg, symbol: \theta_2, label: end of the lining}
  face_width: {from: 30, to: 50, step: 2, unit: mm, label: shoe width, us: {from: 1.25, to: 2, step: 0.25, unit: in}}
  friction_coefficient: {from: 0.26, to: 0.38, step: 0.01}
  max_pressure: {from: 600, to: 1100, step: 50, unit: kPa, us: {from: 90, to: 160, step: 5, unit: psi}}
parts:
  friction_moment: {ask: Find the magnitude of the moment of the friction forces about the leading shoe's pin., unit: N*m}
  normal_moment: {ask: Find the magnitude of the moment of the normal forces about the leading shoe's pin., unit: N*m}
  actuating_force: {ask: Find the actuating force on each shoe., unit: kN}
  leading_torque: {ask: Find the torque of the leading shoe., unit: N*m}
  trailing_pressure: {ask: Find the maximum pressure on the trailing shoe., unit: kPa}
  trailing_torque: {ask: Find the torque of the trailing shoe., unit: N*m}
  total_torque: {ask: Find the total braking torque., unit: N*m}
  leading_pin_reaction: {ask: Find the magnitude of the resultant force on the leading shoe's pin., unit: kN}
  trailing_pin_reaction: {ask: Find the magnitude of the resultant force on the trailing shoe's pin., unit: kN}

format: 1
id: drum-brake-capacity
title: Capacity of a drum brake
topics: [brakes, shoe-brakes]
difficulty: hard
statement: >
  Two mirror-image shoes, {{ face_width }} wide, work inside a drum of radius {{ drum_radius }}, with
  $\mu$ = {{ friction_coefficient }}. Each has its own pin, {{ pin_distance }} from the drum's centre, on a line
  {{ force_angle }} to its own side of the downward vertical. Measured at the centre from that line, each lining runs
  from {{ lining_start_angle }} to {{ lining_end_angle }}, and the pressure is in proportion to the sine of that
  angle. Equal horizontal forces push the shoes' tops apart, each with a moment arm of {{ force_arm }} about its
  pin, so one shoe leads and one trails. The greatest pressure in the brake is {{ max_pressure }}.
figure: shoe_brakes.internal_pair
solver: shoe_brakes.capacity
givens:
  drum_radius: {from: 125, to: 200, step: 5, unit: mm, us: {from: 5, to: 8, step: 0.25, unit: in}}
  pin_distance: {formula: 0.8 * drum_radius, round: 1, unit: mm, symbol: a, us: {formula: 0.8 * drum_radius, round: 0.1, unit: in}}
  force_angle: {from: 24, to: 32, step: 2, unit: deg, symbol: \phi}
  force_arm:
    {formula: pin_distance * cos(force_angle) + 0.68 * drum_radius, round: 2, unit: mm, symbol: c,
     us: {formula: pin_distance * cos(force_angle) + 0.68 * drum_radius, round: 0.1, unit: in}}
  lining_start_angle: {one_of: [0, 20, 25], unit: deg, symbol: \theta_1}
  lining_end_angle: {from: 110, to: 126, step: 2, unit: deg, symbol: \theta_2}
  face_width: {from: 30, to: 50, step: 2, unit: mm, us: {from: 1.25, to: 2, step: 0.25, unit: in}}
  friction_coefficient: {from: 0.26, to: 0.38, step: 0.01}
  max_pressure: {from: 600, to: 1100, step: 50, unit: kPa, us: {from: 90, to: 160, step: 5, unit: psi}}
parts:
  friction_moment: {ask: The size of the friction forces' moment about the leading shoe's pin, unit: N*m}
  normal_moment: {ask: The size of the normal forces' moment about the leading shoe's pin, unit: N*m}
  actuating_force: {ask: The actuating force on each shoe, unit: kN}
  leading_torque: {ask: The torque from the leading shoe, unit: N*m}
  trailing_pressure: {ask: The greatest pressure on the trailing shoe, unit: kPa}
  trailing_torque: {ask: The torque from the trailing shoe, unit: N*m}
  total_torque: {ask: The braking torque of both shoes together, unit: N*m}
  leading_pin_reaction: {ask: The size of the resultant force on the leading shoe's pin, unit: kN}
  trailing_pin_reaction: {ask: The size of the resultant force on the trailing shoe's pin, unit: kN}

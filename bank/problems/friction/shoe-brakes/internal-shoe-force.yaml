format: 1
id: internal-shoe-force
title: Force on an internal shoe
topics: [brakes, shoe-brakes]
difficulty: hard
statement: >
  One shoe inside a drum of radius {{ drum_radius }} must give a braking torque of {{ braking_torque }}, with
  $\mu$ = {{ friction_coefficient }}. It is hinged on a pin {{ pin_distance }} from the drum's centre. Measured at
  the centre from the line to the pin, its lining runs from {{ lining_start_angle }} to {{ lining_end_angle }}, and
  the pressure is in proportion to the sine of that angle. The actuating force has a moment arm of {{ force_arm }}
  about the pin. The drum can turn either way.
figure: shoe_brakes.internal
solver: shoe_brakes.force_for_torque
givens:
  drum_radius: {from: 100, to: 160, step: 5, unit: mm}
  pin_share: {from: 0.7, to: 0.8, step: 0.02, hidden: true}
  pin_distance: {formula: pin_share * drum_radius, round: 5, unit: mm, symbol: a}
  lining_start_angle: {from: 20, to: 45, step: 5, unit: deg, symbol: \theta_1}
  lining_end_angle: {from: 115, to: 145, step: 5, unit: deg, symbol: \theta_2}
  force_arm: {formula: pin_distance + 0.75 * drum_radius, round: 5, unit: mm, symbol: c}
  friction_coefficient: {from: 0.28, to: 0.42, step: 0.01}
  braking_torque: {from: 20, to: 150, step: 2, unit: N*m}
parts:
  normal_moment: {ask: The size of the normal forces' moment about the pin, unit: N*m}
  friction_moment: {ask: The size of the friction forces' moment about the pin, unit: N*m}
  leading_force: {ask: The actuating force when the shoe leads (is self-energising), unit: N}
  trailing_force: {ask: The actuating force when the shoe trails (is de-energising), unit: N}

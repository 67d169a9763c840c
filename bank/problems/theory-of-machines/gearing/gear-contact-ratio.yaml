format: 1
id: gear-contact-ratio
title: Path of contact and contact ratio
topics: [gears, involute-teeth]
difficulty: medium
statement: |
  A pinion with $z_1$ = {{ pinion_teeth }} teeth drives a wheel with $z_2$ = {{ wheel_teeth }} teeth. They are external
  involute spur gears, at the standard centre distance. The module is $m$ = {{ module }}, and the pressure angle is
  $\phi$ = {{ pressure_angle }}. Both gears have the addendum $a$ = {{ addendum }}.

  The working subtracts numbers that are nearly equal, so keep five figures in it.
figure: gearing.mesh
solver: gearing.contact_ratio
givens:
  pinion_teeth: {from: 13, to: 19, step: 1, symbol: z_1, label: pinion's teeth}
  wheel_teeth: {from: 27, to: 38, step: 1, symbol: z_2, label: wheel's teeth}
  module: {one_of: [4.5, 5, 5.5, 6], unit: mm, symbol: m}
  pressure_angle: {one_of: [20, 21, 22, 22.5, 23, 25], unit: deg, symbol: \phi}
  addendum: {from: 4.5, to: 7, step: 0.1, unit: mm, symbol: a}
require:
  # Three-figure working holds the paths to 3% only while the wheel's tip radius is a little under 100 mm.
  - wheel_tip_radius < 100 mm
  - 0.9 * module <= addendum <= 1.25 * module
  - approach_path < pinion_radius * sin(pressure_angle)
  - contact_ratio > 1.2
parts:
  approach_path: {ask: 'Find the length of the path of approach, from the first contact to the pitch point.', unit: mm}
  recess_path: {ask: 'Find the length of the path of recess, from the pitch point to the last contact.', unit: mm}
  contact_path: {ask: Find the length of the path of contact., unit: mm}
  contact_arc: {ask: 'Find the length of the arc of contact, on the pitch circle.', unit: mm}
  contact_ratio: {ask: Find the contact ratio. Do not round it to a whole number.}

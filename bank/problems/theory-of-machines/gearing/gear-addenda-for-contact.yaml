format: 1
id: gear-addenda-for-contact
title: Addenda for a chosen path of contact
topics: [gears, involute-teeth, interference]
difficulty: hard
statement: |
  A pinion with $z_1$ = {{ pinion_teeth }} teeth drives a wheel with $z_2$ = {{ wheel_teeth }} teeth. They are external
  involute spur gears, at the standard centre distance. The module is $m$ = {{ module }}, and the pressure angle is
  $\phi$ = {{ pressure_angle }}.

  The two addenda are to be chosen. The path of approach must be the fraction $f$ = {{ path_fraction }} of the longest
  approach that is possible without interference. The path of recess must be the same fraction of the longest recess.

  The working subtracts numbers that are nearly equal, so keep five figures in it.
figure: gearing.mesh
solver: gearing.addenda
givens:
  pinion_teeth: {from: 13, to: 19, step: 1, symbol: z_1, label: pinion's teeth}
  wheel_teeth: {from: 17, to: 26, step: 1, symbol: z_2, label: wheel's teeth}
  module: {one_of: [6, 7, 8, 9], unit: mm, symbol: m}
  pressure_angle: {one_of: [20, 21, 22, 22.5, 23, 25], unit: deg, symbol: \phi}
  path_fraction: {from: 0.52, to: 0.8, step: 0.01, symbol: f, label: fraction of the longest path}
require:
  # Three-figure working holds the addenda to 3% only while the wheel's tip radius is a little under 100 mm.
  - wheel_tip_radius < 100 mm
  - wheel_teeth > 1.1 * pinion_teeth
  - pinion_addendum < 1.5 * module
  - contact_arc > 1.2 * pi * module
parts:
  pinion_addendum: {ask: Find the addendum of the pinion., unit: mm}
  wheel_addendum: {ask: Find the addendum of the wheel., unit: mm}
  contact_path: {ask: Find the length of the path of contact., unit: mm}
  contact_arc: {ask: 'Find the length of the arc of contact, on the pitch circle.', unit: mm}

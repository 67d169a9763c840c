format: 1
id: gear-sliding-velocity
title: Sliding velocity of gear teeth
topics: [gears, involute-teeth]
difficulty: medium
statement: |
  A pinion with $z_1$ = {{ pinion_teeth }} teeth turns at $N_1$ = {{ pinion_speed }}. It drives a wheel with
  $z_2$ = {{ wheel_teeth }} teeth. They are external involute spur gears, at the standard centre distance. The module is
  $m$ = {{ module }}, and the pressure angle is $\phi$ = {{ pressure_angle }}. Both gears have the addendum
  $a$ = {{ addendum }}.

  Give each sliding velocity as a magnitude. The working subtracts numbers that are nearly equal, so keep five figures in it.
figure: gearing.mesh
solver: gearing.sliding
givens:
  pinion_teeth: {from: 13, to: 19, step: 1, symbol: z_1, label: pinion's teeth}
  wheel_teeth: {from: 27, to: 38, step: 1, symbol: z_2, label: wheel's teeth}
  module: {one_of: [4.5, 5, 5.5, 6], unit: mm, symbol: m}
  pressure_angle: {one_of: [20, 21, 22, 22.5, 23, 25], unit: deg, symbol: \phi}
  addendum: {from: 4.5, to: 7, step: 0.1, unit: mm, symbol: a}
  pinion_speed: {from: 600, to: 2400, step: 50, unit: rpm, symbol: N_1}
require:
  # Three-figure working holds the paths to 3% only while the wheel's tip radius is a little under 100 mm.
  - wheel_tip_radius < 100 mm
  - 0.9 * module <= addendum <= 1.25 * module
  - approach_path < pinion_radius * sin(pressure_angle)
  - contact_arc > 1.2 * pi * module
parts:
  engagement_sliding_velocity: {ask: Find the sliding velocity as a pair of teeth first touches (engagement)., unit: m/s}
  disengagement_sliding_velocity: {ask: Find the sliding velocity as that pair parts (disengagement)., unit: m/s}
  pinion_action_angle: {ask: Through what angle does the pinion turn while one pair of teeth is in contact?, unit: deg}

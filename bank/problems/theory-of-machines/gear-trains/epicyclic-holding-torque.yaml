format: 1
id: epicyclic-holding-torque
title: Holding torque of an epicyclic gearbox
topics: [gears, gear-trains, epicyclic]
difficulty: hard
statement: |
  The input shaft of a gearbox drives sun 1, which has $z_1$ = {{ sun_teeth }} teeth. An arm turns freely about the same
  axis. It carries a compound planet: gears 2 and 3, fixed together, with $z_2$ = {{ first_planet_teeth }} and
  $z_3$ = {{ second_planet_teeth }} teeth.

  Gear 2 meshes with the sun, and with the fixed internal ring 4. Gear 3 meshes with the internal ring 5, which is on
  the output shaft. All the gears have the same module, and there are no losses.

  The input turns at $N_1$ = {{ input_speed }}, with the torque $T_1$ = {{ input_torque }}. Measure every speed from the
  fixed frame, and take the sense of the input as positive.
figure: gear_trains.two_rings
solver: epicyclics.two_rings
givens:
  sun_teeth: {from: 20, to: 40, step: 1, symbol: z_1, label: sun's teeth}
  first_planet_teeth: {from: 16, to: 44, step: 1, symbol: z_2, label: teeth of gear 2}
  second_planet_teeth: {from: 15, to: 40, step: 1, symbol: z_3, label: teeth of gear 3}
  input_speed: {from: 600, to: 1800, step: 50, unit: rpm, symbol: N_1}
  input_torque: {from: 20, to: 120, step: 5, unit: N*m, symbol: T_1, us: {from: 15, to: 90, step: 5, unit: lbf*ft}}
require:
  # The output speed is a difference. Three-figure working loses it if it is much less than the arm's speed.
  - abs(output_speed) > 0.33 * arm_speed
parts:
  output_ring_teeth: {ask: Find the number of teeth on ring 5., whole: true}
  arm_speed: {ask: Find the speed of the arm., unit: rpm}
  output_speed: {ask: 'Find the speed of the output shaft, with its sign.', unit: rpm}
  output_torque: {ask: Find the magnitude of the torque on the load., unit: N*m}
  holding_torque: {ask: Find the magnitude of the torque that holds ring 4., unit: N*m}

format: 1
id: epicyclic-fixed-ring
title: Epicyclic train with a fixed ring
topics: [gears, gear-trains, epicyclic]
difficulty: medium
statement: |
  An epicyclic train has a sun gear with $z_S$ = {{ sun_teeth }} teeth, and a fixed internal ring with
  $z_R$ = {{ ring_teeth }} teeth. An arm carries a planet, which meshes with both. All the gears have the same module.

  The arm is driven at $N_A$ = {{ arm_speed }}. Measure every speed from the fixed frame, and take anticlockwise in the
  figure as positive.
figure: gear_trains.fixed_ring
solver: epicyclics.fixed_ring
givens:
  sun_teeth: {from: 18, to: 44, step: 1, symbol: z_S, label: sun's teeth}
  planet_size: {from: 16, to: 36, step: 1, hidden: true}
  ring_teeth: {formula: sun_teeth + 2 * planet_size, round: 1, symbol: z_R, label: ring's teeth}
  arm_speed: {from: -240, to: 240, step: 5, unit: rpm, symbol: N_A}
require:
  - abs(arm_speed) > 18 rpm
parts:
  planet_teeth: {ask: Find the number of teeth on the planet., whole: true}
  sun_speed: {ask: 'Find the speed of the sun, with its sign.', unit: rpm, positive: anticlockwise, negative: clockwise}
  planet_speed: {ask: 'Find the speed of the planet, with its sign.', unit: rpm, positive: anticlockwise, negative: clockwise}

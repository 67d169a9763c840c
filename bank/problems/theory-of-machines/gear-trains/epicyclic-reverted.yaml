format: 1
id: epicyclic-reverted
title: Reverted epicyclic train
topics: [gears, gear-trains, epicyclic]
difficulty: medium
statement: |
  Two external sun gears share the axis of an arm. Sun 1 is fixed, and has $z_1$ = {{ fixed_sun_teeth }} teeth. Sun 4 is
  on the output shaft, and has $z_4$ = {{ output_sun_teeth }} teeth.

  The arm carries a compound planet: gears 2 and 3, fixed together. Gear 2 meshes with sun 1. Gear 3 has
  $z_3$ = {{ second_planet_teeth }} teeth, and meshes with sun 4. All the gears have the same module.

  The arm is driven at $N_A$ = {{ arm_speed }}. Measure every speed from the fixed frame. Look at them all from the same
  end, and take anticlockwise as positive.
figure: gear_trains.two_suns
solver: epicyclics.reverted
givens:
  fixed_sun_teeth: {from: 24, to: 76, step: 2, symbol: z_1, label: teeth of sun 1}
  output_sun_teeth: {from: 24, to: 75, step: 3, symbol: z_4, label: teeth of sun 4}
  second_planet_teeth: {from: 20, to: 70, step: 2, symbol: z_3, label: teeth of gear 3}
  arm_speed: {from: -300, to: 300, step: 10, unit: rpm, symbol: N_A}
require:
  - abs(arm_speed) > 45 rpm
  - 18 <= first_planet_teeth <= 80
  - output_train_value < 6
  # The output speed is a difference. Three-figure working loses it if it is much less than the arm's speed.
  - abs(output_speed) > 0.45 * abs(arm_speed)
parts:
  first_planet_teeth: {ask: Find the number of teeth on gear 2., whole: true}
  planet_speed:
    {ask: 'Find the speed of the compound planet, with its sign.', unit: rpm, positive: anticlockwise, negative: clockwise}
  output_speed: {ask: 'Find the speed of sun 4, with its sign.', unit: rpm, positive: anticlockwise, negative: clockwise}

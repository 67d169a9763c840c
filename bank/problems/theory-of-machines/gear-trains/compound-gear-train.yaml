format: 1
id: compound-gear-train
title: Speed and torque of a compound gear train
topics: [gears, gear-trains, speed-ratio]
difficulty: easy
statement: |
  A compound train has six external spur gears on fixed axes. Gear 1 is on the input shaft, and gear 6 is on the output
  shaft. Gears 2 and 3 are fixed on one shaft, and gears 4 and 5 on another.

  - Gear 1, with $z_1$ = {{ first_driver_teeth }} teeth, drives gear 2, with $z_2$ = {{ first_driven_teeth }}.
  - Gear 3, with $z_3$ = {{ second_driver_teeth }} teeth, drives gear 4, with $z_4$ = {{ second_driven_teeth }}.
  - Gear 5, with $z_5$ = {{ third_driver_teeth }} teeth, drives gear 6, with $z_6$ = {{ third_driven_teeth }}.

  The input shaft turns at $N_i$ = {{ input_speed }}, and takes in the power $P$ = {{ input_power }}. The efficiency of
  the whole train is $\eta$ = {{ efficiency }}. Give each answer as a magnitude.
figure: gear_trains.compound
solver: gear_trains.compound
givens:
  first_driver_teeth: {from: 18, to: 26, step: 1, symbol: z_1, label: teeth of gear 1}
  first_driven_teeth: {from: 40, to: 60, step: 2, symbol: z_2, label: teeth of gear 2}
  second_driver_teeth: {from: 18, to: 28, step: 1, symbol: z_3, label: teeth of gear 3}
  second_driven_teeth: {from: 45, to: 75, step: 3, symbol: z_4, label: teeth of gear 4}
  third_driver_teeth: {from: 20, to: 30, step: 1, symbol: z_5, label: teeth of gear 5}
  third_driven_teeth: {from: 50, to: 80, step: 5, symbol: z_6, label: teeth of gear 6}
  input_speed: {one_of: [720, 750, 900, 960, 1200, 1440, 1500], unit: rpm, symbol: N_i}
  input_power: {from: 1.5, to: 11, step: 0.5, unit: kW, symbol: P, us: {from: 2, to: 15, step: 0.5, unit: hp}}
  efficiency: {from: 85, to: 95, step: 1, unit: '%', symbol: \eta}
parts:
  output_speed: {ask: Find the speed of the output shaft., unit: rpm}
  input_torque: {ask: Find the torque on the input shaft., unit: N*m}
  output_torque: {ask: Find the torque that the load receives from the output shaft., unit: N*m}

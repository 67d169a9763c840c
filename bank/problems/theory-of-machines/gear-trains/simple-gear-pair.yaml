format: 1
id: simple-gear-pair
title: Teeth for a pair of spur gears
topics: [gears, gear-trains, speed-ratio]
difficulty: easy
statement: |
  Two external spur gears join two parallel shafts. The pinion must turn at exactly $N_1$ = {{ pinion_speed }}, and the
  wheel at exactly $N_2$ = {{ wheel_speed }}. The circular pitch is $p$ = {{ circular_pitch }}.

  The shafts should be about $C_0$ = {{ nominal_centre_distance }} apart. Work out how many teeth on the pinion would
  fit this distance, and round to the nearest whole number. Then move the shafts to suit the gears.
figure: gear_trains.pair
solver: gear_trains.pair
givens:
  wheel_speed: {from: 100, to: 300, step: 10, unit: rpm, symbol: N_2}
  whole_ratio: {from: 2, to: 4, step: 1, hidden: true}
  pinion_speed: {formula: whole_ratio * wheel_speed, round: 1, unit: rpm, symbol: N_1}
  circular_pitch: {from: 18, to: 31, step: 1, unit: mm, symbol: p}
  rough_teeth: {from: 17, to: 26, step: 0.25, hidden: true}
  nominal_centre_distance:
    {formula: rough_teeth * (1 + whole_ratio) * circular_pitch / (2 * pi), round: 5, unit: mm, symbol: C_0}
require:
  - centre_distance > 250 mm
parts:
  pinion_teeth: {ask: Find the number of teeth on the pinion., whole: true}
  wheel_teeth: {ask: Find the number of teeth on the wheel., whole: true}
  pinion_pitch_diameter: {ask: Find the pitch diameter of that pinion., unit: mm}
  centre_distance: {ask: 'Find the exact centre distance of those gears, to four figures.', unit: mm, tolerance: 0.4%}

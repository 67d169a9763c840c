format: 1
id: reverted-gear-train
title: Teeth for a reverted gear train
topics: [gears, gear-trains, speed-ratio]
difficulty: medium
statement: |
  A reverted train reduces a speed in two stages, with its input and output shafts in line. Pinion 1 drives wheel 2,
  with the module $m_1$ = {{ first_stage_module }}. Pinion 3 turns with wheel 2, and drives wheel 4, with the module
  $m_2$ = {{ second_stage_module }}. Both pairs must have exactly the centre distance $C$ = {{ centre_distance }}.

  The input speed should be about $G$ = {{ speed_ratio }} times the output speed. Start with the same ratio for both
  stages. Round each pinion's teeth to the nearest whole number. Then give its wheel the teeth that keep $C$ exact.
figure: gear_trains.reverted
solver: gear_trains.reverted
givens:
  speed_ratio: {from: 6, to: 13, step: 0.02, symbol: G, label: speed ratio that is wanted}
  first_stage_module: {one_of: [3, 4], unit: mm, symbol: m_1}
  second_stage_module: {one_of: [4, 6], unit: mm, symbol: m_2}
  centre_distance: {from: 120, to: 270, step: 6, unit: mm, symbol: C}
require:
  - first_stage_module < second_stage_module
  - second_pinion_teeth >= 14
  - first_pinion_teeth <= 45
parts:
  first_pinion_teeth: {ask: Find the number of teeth on pinion 1., whole: true}
  first_wheel_teeth: {ask: Find the number of teeth on wheel 2., whole: true}
  second_pinion_teeth: {ask: Find the number of teeth on pinion 3., whole: true}
  second_wheel_teeth: {ask: Find the number of teeth on wheel 4., whole: true}
  actual_speed_ratio: {ask: 'With those teeth, find the input speed divided by the output speed.'}

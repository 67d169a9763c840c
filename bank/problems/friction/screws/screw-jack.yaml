format: 1
id: screw-jack
title: Load and efficiency of a screw jack
topics: [screws]
difficulty: medium
statement: >
  A screw jack has a single-start square thread of major diameter {{ major_diameter }} and pitch {{ pitch }}. The
  thread is half a pitch deep, and has $\mu$ = {{ thread_friction }}. The load does not turn: it rests on a collar of
  mean diameter {{ collar_mean_diameter }}, with $\mu_c$ = {{ collar_friction }}. Two opposite levers turn the screw.
  An effort of {{ effort }} acts on each, at right angles to it and {{ lever_length }} from the axis.
figure: screws.jack
solver: screws.jack
givens:
  major_diameter: {from: 36, to: 60, step: 2, unit: mm, symbol: d, us: {from: 1.5, to: 2.5, step: 0.25, unit: in}}
  pitch: {one_of: [8, 10, 12], unit: mm, us: {one_of: [0.375, 0.4, 0.5], unit: in}}
  collar_mean_diameter: {from: 45, to: 80, step: 5, unit: mm, symbol: D_c, us: {from: 2, to: 3.25, step: 0.25, unit: in}}
  thread_friction: {from: 0.1, to: 0.18, step: 0.01, symbol: \mu}
  collar_friction: {from: 0.06, to: 0.12, step: 0.01, symbol: \mu_c}
  effort: {from: 80, to: 200, step: 10, unit: N, symbol: F, us: {from: 18, to: 45, step: 1, unit: lbf}}
  lever_length: {from: 300, to: 600, step: 25, unit: mm, symbol: L, us: {from: 12, to: 24, step: 1, unit: in}}
require:
  - collar_mean_diameter > major_diameter > 3.5 * pitch
parts:
  load: {ask: The load that the jack raises, unit: N}
  velocity_ratio: {ask: "The velocity ratio: the distance that either effort moves, over the rise of the load"}
  efficiency: {ask: "The efficiency of the whole jack, collar included", unit: "%"}

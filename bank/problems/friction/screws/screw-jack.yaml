format: 1
id: screw-jack
title: Load and efficiency of a screw jack
topics: [screws]
difficulty: medium
statement: |
  A screw jack has a single-start square thread. Its major (outside) diameter is {{ major_diameter }}, and its pitch
  is {{ pitch }}. The depth of the thread is half the pitch. The load does not turn with the screw. It rests on a
  collar with a mean diameter of {{ collar_mean_diameter }}. The coefficient of friction is
  $\mu$ = {{ thread_friction }} at the thread and $\mu_c$ = {{ collar_friction }} at the collar.

  Two levers, on opposite sides, turn the screw. An effort of {{ effort }} acts at right angles to each lever,
  {{ lever_length }} from the axis.
figure: screws.jack
solver: screws.jack
givens:
  major_diameter: {from: 36, to: 60, step: 2, unit: mm, symbol: d, us: {from: 1.5, to: 2.5, step: 0.25, unit: in}}
  pitch: {one_of: [8, 10, 12], unit: mm, us: {one_of: [0.375, 0.4, 0.5], unit: in}}
  collar_mean_diameter: {from: 45, to: 80, step: 5, unit: mm, symbol: D_c, us: {from: 2, to: 3.25, step: 0.25, unit: in}}
  thread_friction: {from: 0.1, to: 0.18, step: 0.01, symbol: \mu, label: thread's coefficient of friction}
  collar_friction: {from: 0.06, to: 0.12, step: 0.01, symbol: \mu_c, label: collar's coefficient of friction}
  effort: {from: 80, to: 200, step: 10, unit: N, symbol: F, us: {from: 18, to: 45, step: 1, unit: lbf}}
  lever_length: {from: 300, to: 600, step: 25, unit: mm, symbol: L, us: {from: 12, to: 24, step: 1, unit: in}}
require:
  - collar_mean_diameter > major_diameter > 3.5 * pitch
parts:
  load: {ask: Find the load that the jack raises., unit: N}
  velocity_ratio:
    ask: Find the velocity ratio. This is the distance that one effort moves, divided by the rise of the load.
  efficiency: {ask: Find the efficiency of the jack. Include the friction of the collar., unit: "%"}

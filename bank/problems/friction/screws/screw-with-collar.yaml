format: 1
id: screw-with-collar
title: Multi-start screw with a collar
topics: [screws]
difficulty: medium
statement: |
  A vertical screw carries an axial load of {{ load }}. It has a square thread with {{ starts }} starts. Its mean
  diameter is {{ mean_diameter }}. Its pitch, from one crest to the next, is {{ pitch }}.

  The load does not turn with the screw. It rests on a collar with an outer diameter of {{ collar_outer_diameter }}
  and an inner diameter of {{ collar_inner_diameter }}. Assume uniform wear at the collar. The coefficient of friction
  is $\mu$ = {{ thread_friction }} at the thread and $\mu_c$ = {{ collar_friction }} at the collar.

  One lever turns the screw. The hand force acts at right angles to the lever, {{ lever_length }} from the axis.
figure: screws.jack
solver: screws.with_collar
givens:
  starts: {one_of: [2, 3], symbol: n, label: number of starts}
  mean_diameter: {from: 40, to: 80, step: 5, unit: mm}
  pitch: {formula: mean_diameter / 7, round: 2, unit: mm}
  load: {from: 4, to: 16, step: 0.5, unit: kN}
  collar_share: {from: 2, to: 2.6, step: 0.1, hidden: true}
  collar_outer_diameter: {formula: collar_share * mean_diameter, round: 5, unit: mm, symbol: D_o}
  collar_inner_diameter: {formula: 0.8 * mean_diameter, round: 5, unit: mm, symbol: D_i}
  lever_length: {from: 400, to: 900, step: 50, unit: mm, symbol: L}
  thread_friction: {from: 0.1, to: 0.16, step: 0.01, symbol: \mu, label: thread's coefficient of friction}
  collar_friction: {from: 0.12, to: 0.2, step: 0.01, symbol: \mu_c, label: collar's coefficient of friction}
require:
  - raising_force < 500 N
  - lowering_force > 0 N
parts:
  raising_force: {ask: Find the hand force that raises the load., unit: N}
  lowering_force: {ask: Find the hand force that lowers the load., unit: N}

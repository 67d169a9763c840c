format: 1
id: screw-with-collar
title: Multi-start screw with a collar
topics: [screws]
difficulty: medium
statement: >
  A vertical screw carries an axial load of {{ load }}. Its square thread has {{ starts }} starts, a mean diameter
  of {{ mean_diameter }} and a pitch (crest to neighbouring crest) of {{ pitch }}, with $\mu$ = {{ thread_friction }}.
  The load does not turn: it rests on a collar of outer diameter {{ collar_outer_diameter }} and inner diameter
  {{ collar_inner_diameter }}, with $\mu_c$ = {{ collar_friction }}. Take the collar's wear as uniform.
  One force turns the screw, at right angles to a lever and {{ lever_length }} from the axis.
figure: screws.jack
solver: screws.with_collar
givens:
  starts: {one_of: [2, 3], symbol: n}
  mean_diameter: {from: 40, to: 80, step: 5, unit: mm}
  pitch: {formula: mean_diameter / 7, round: 2, unit: mm}
  load: {from: 4, to: 16, step: 0.5, unit: kN}
  collar_share: {from: 2, to: 2.6, step: 0.1, hidden: true}
  collar_outer_diameter: {formula: collar_share * mean_diameter, round: 5, unit: mm, symbol: D_o}
  collar_inner_diameter: {formula: 0.8 * mean_diameter, round: 5, unit: mm, symbol: D_i}
  lever_length: {from: 400, to: 900, step: 50, unit: mm, symbol: L}
  thread_friction: {from: 0.1, to: 0.16, step: 0.01, symbol: \mu}
  collar_friction: {from: 0.12, to: 0.2, step: 0.01, symbol: \mu_c}
require:
  - raising_force < 500 N
  - lowering_force > 0 N
parts:
  raising_force: {ask: The force on the lever that raises the load, unit: N}
  lowering_force: {ask: The force on the lever that lowers the load, unit: N}

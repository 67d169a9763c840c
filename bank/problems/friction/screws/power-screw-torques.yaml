format: 1
id: power-screw-torques
title: Torques on a power screw
topics: [screws]
difficulty: medium
statement: >
  A vertical power screw carries an axial load of {{ load }}. Its thread has {{ starts }} starts, a major diameter of
  {{ major_diameter }}, a pitch (crest to neighbouring crest) of {{ pitch }} and a depth of half the pitch. The
  half-angle between the flanks is {{ flank_half_angle }}, where zero means a square thread, and
  $\mu$ = {{ thread_friction }}. The load rests on a collar of mean diameter {{ collar_mean_diameter }}, with
  $\mu_c$ = {{ collar_friction }}.
figure: screws.jack
solver: screws.power_screw
givens:
  major_diameter: {from: 24, to: 52, step: 2, unit: mm, symbol: d, us: {from: 1, to: 2, step: 0.125, unit: in}}
  pitch: {one_of: [4, 5, 6, 8], unit: mm, us: {one_of: [0.2, 0.25], unit: in}}
  starts: {one_of: [2, 3], symbol: n}
  flank_half_angle: {one_of: [0, 14.5, 15], unit: deg, symbol: \beta}
  load: {from: 4, to: 15, step: 0.2, unit: kN, us: {from: 900, to: 3400, step: 50, unit: lbf}}
  thread_friction: {from: 0.08, to: 0.18, step: 0.01, symbol: \mu}
  collar_friction: {from: 0.06, to: 0.12, step: 0.01, symbol: \mu_c}
  collar_mean_diameter:
    {formula: 1.3 * major_diameter, round: 5, unit: mm, symbol: D_c, us: {formula: 1.3 * major_diameter, round: 0.25, unit: in}}
require:
  - 4.5 * pitch < major_diameter < 9 * pitch
  - lowering_torque > 0
parts:
  raising_torque: {ask: "The torque that raises the load, collar included", unit: N*m}
  lowering_torque: {ask: "The torque that lowers the load, collar included", unit: N*m}
  efficiency: {ask: The efficiency of the screw and collar together in raising, unit: "%"}

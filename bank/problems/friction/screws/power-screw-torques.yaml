format: 1
id: power-screw-torques
title: Torques on a power screw
topics: [screws]
difficulty: medium
statement: |
  A vertical power screw carries an axial load of {{ load }}. Its thread has {{ starts }} starts and a major (outside)
  diameter of {{ major_diameter }}. The pitch, from one crest to the next, is {{ pitch }}. The depth of the thread is
  half the pitch. The flank angle (half the angle between the two flanks) is {{ flank_half_angle }}.

  The load rests on a collar with a mean diameter of {{ collar_mean_diameter }}. The coefficient of friction is
  $\mu$ = {{ thread_friction }} at the thread and $\mu_c$ = {{ collar_friction }} at the collar.
figure: screws.jack
solver: screws.power_screw
givens:
  major_diameter: {from: 24, to: 52, step: 2, unit: mm, symbol: d, us: {from: 1, to: 2, step: 0.125, unit: in}}
  pitch: {one_of: [4, 5, 6, 8], unit: mm, us: {one_of: [0.2, 0.25], unit: in}}
  starts: {one_of: [2, 3], symbol: n, label: number of starts}
  flank_half_angle: {one_of: [0, 14.5, 15], unit: deg, symbol: \beta, label: flank angle}
  load: {from: 4, to: 15, step: 0.2, unit: kN, us: {from: 900, to: 3400, step: 50, unit: lbf}}
  thread_friction: {from: 0.08, to: 0.18, step: 0.01, symbol: \mu, label: thread's coefficient of friction}
  collar_friction: {from: 0.06, to: 0.12, step: 0.01, symbol: \mu_c, label: collar's coefficient of friction}
  collar_mean_diameter:
    {formula: 1.3 * major_diameter, round: 5, unit: mm, symbol: D_c, us: {formula: 1.3 * major_diameter, round: 0.25, unit: in}}
require:
  - 4.5 * pitch < major_diameter < 9 * pitch
  - lowering_torque > 0
parts:
  raising_torque: {ask: Find the torque that raises the load. Include the friction of the collar., unit: N*m}
  lowering_torque: {ask: Find the torque that lowers the load. Include the friction of the collar., unit: N*m}
  efficiency: {ask: Find the efficiency of the screw and collar together when the load is raised., unit: "%"}

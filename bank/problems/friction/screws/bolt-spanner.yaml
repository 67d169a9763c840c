format: 1
id: bolt-spanner
title: Tightening a bolt
topics: [screws]
difficulty: easy
statement: |
  A bolt has a single-start square thread. Its mean diameter is {{ mean_diameter }}, and its pitch is {{ pitch }}. The
  head of the bolt rubs on its seat at a mean radius of {{ head_radius }}. The coefficient of friction is
  $\mu$ = {{ friction_coefficient }}, both at the thread and under the head.

  A spanner tightens the bolt to a tension of {{ load }}. The hand force acts at right angles to the spanner,
  {{ spanner_length }} from the axis of the bolt.
figure: screws.bolt
solver: screws.bolt
givens:
  mean_diameter: {from: 16, to: 36, step: 1, unit: mm}
  pitch: {formula: mean_diameter / 7, round: 0.5, unit: mm}
  head_share: {from: 0.7, to: 0.95, step: 0.05, hidden: true}
  head_radius: {formula: head_share * mean_diameter, round: 1, unit: mm, symbol: R, label: mean radius of the head}
  load: {from: 6, to: 25, step: 0.5, unit: kN, label: tension in the bolt}
  friction_coefficient: {from: 0.1, to: 0.2, step: 0.01}
  spanner_length: {from: 300, to: 600, step: 25, unit: mm, symbol: L}
require:
  - 50 N < spanner_force < 400 N
parts:
  torque: {ask: Find the torque that tightens the bolt to this tension., unit: N*m}
  spanner_force: {ask: Find the hand force on the spanner., unit: N}

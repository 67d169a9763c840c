format: 1
id: bolt-spanner
title: Tightening a bolt
topics: [screws]
difficulty: easy
statement: >
  A clamping bolt has a single-start square thread of mean diameter {{ mean_diameter }} and pitch {{ pitch }}.
  Its head rubs on its seat at a mean radius of {{ head_radius }}. At the thread and under the head alike,
  $\mu$ = {{ friction_coefficient }}. The bolt is tightened to a tension of {{ load }} by a force at right angles
  to a spanner, {{ spanner_length }} from the bolt's axis.
figure: screws.bolt
solver: screws.bolt
givens:
  mean_diameter: {from: 16, to: 36, step: 1, unit: mm}
  pitch: {formula: mean_diameter / 7, round: 0.5, unit: mm}
  head_share: {from: 0.7, to: 0.95, step: 0.05, hidden: true}
  head_radius: {formula: head_share * mean_diameter, round: 1, unit: mm, symbol: R}
  load: {from: 6, to: 25, step: 0.5, unit: kN}
  friction_coefficient: {from: 0.1, to: 0.2, step: 0.01}
  spanner_length: {from: 300, to: 600, step: 25, unit: mm, symbol: L}
require:
  - 50 N < spanner_force < 400 N
parts:
  torque: {ask: The torque that tightens the bolt to that tension, unit: N*m}
  spanner_force: {ask: The force on the spanner, unit: N}

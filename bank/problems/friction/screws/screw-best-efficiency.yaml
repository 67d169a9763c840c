format: 1
id: screw-best-efficiency
title: Greatest efficiency of a screw
topics: [screws]
difficulty: medium
statement: |
  The screw of a press drives against an axial load. It has a square thread with {{ starts }} starts. Its mean
  diameter is {{ mean_diameter }}. Its pitch, from one crest to the next, is {{ pitch }}. The coefficient of friction
  is $\mu$ = {{ friction_coefficient }}. Neglect all friction except at the thread.
figure: screws.thread
solver: screws.best_efficiency
givens:
  starts: {one_of: [2, 3, 4], symbol: n, label: number of starts}
  mean_diameter: {from: 30, to: 80, step: 1, unit: mm}
  pitch: {one_of: [5, 6, 7, 8, 9, 10, 12], unit: mm}
  friction_coefficient: {from: 0.1, to: 0.22, step: 0.01}
require:
  - 4 * pitch < mean_diameter < 10 * pitch
parts:
  efficiency: {ask: Find the efficiency of the screw., unit: "%"}
  best_lead_angle: {ask: 'What lead angle (helix angle) would give the maximum efficiency?', unit: deg}
  best_efficiency: {ask: Find the maximum efficiency that any lead angle could give., unit: "%"}

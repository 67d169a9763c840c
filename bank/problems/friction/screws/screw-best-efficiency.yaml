format: 1
id: screw-best-efficiency
title: Greatest efficiency of a screw
topics: [screws]
difficulty: medium
statement: >
  The screw of a press has a square thread with {{ starts }} starts, a mean diameter of {{ mean_diameter }} and a
  pitch (crest to neighbouring crest) of {{ pitch }}, with $\mu$ = {{ friction_coefficient }}. It drives against an
  axial load, and only the thread has friction. Its designer asks how much a different lead could gain.
figure: screws.thread
solver: screws.best_efficiency
givens:
  starts: {one_of: [2, 3, 4], symbol: n}
  mean_diameter: {from: 30, to: 80, step: 1, unit: mm}
  pitch: {one_of: [5, 6, 7, 8, 9, 10, 12], unit: mm}
  friction_coefficient: {from: 0.1, to: 0.22, step: 0.01}
require:
  - 4 * pitch < mean_diameter < 10 * pitch
parts:
  efficiency: {ask: The screw's efficiency as it is, unit: "%"}
  best_lead_angle: {ask: The lead (helix) angle that would give the greatest efficiency, unit: deg}
  best_efficiency: {ask: The greatest efficiency that any lead could give, unit: "%"}

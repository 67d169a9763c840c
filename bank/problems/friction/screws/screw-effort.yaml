format: 1
id: screw-effort
title: Effort on a square thread
topics: [screws]
difficulty: easy
statement: |
  A vertical screw raises an axial load of {{ load }} at a constant speed. It has a single-start square thread. Its
  mean diameter is {{ mean_diameter }}, and its pitch is {{ pitch }}. The coefficient of friction is
  $\mu$ = {{ friction_coefficient }}. Neglect all friction except at the thread.
figure: screws.thread
solver: screws.effort
givens:
  mean_diameter: {from: 24, to: 60, step: 2, unit: mm, us: {from: 1, to: 2.5, step: 0.125, unit: in}}
  pitch: {one_of: [5, 6, 8, 10, 12], unit: mm, us: {one_of: [0.2, 0.25, 0.4, 0.5], unit: in}}
  load: {from: 5, to: 30, step: 1, unit: kN, us: {from: 1000, to: 7000, step: 250, unit: lbf}}
  friction_coefficient: {from: 0.08, to: 0.18, step: 0.01}
require:
  - 3.5 * pitch < mean_diameter < 8 * pitch
parts:
  lead_angle: {ask: Find the lead angle (helix angle) at the mean diameter., unit: deg}
  effort: {ask: Find the effort that raises the load. The effort is the tangential force at the mean radius., unit: N}

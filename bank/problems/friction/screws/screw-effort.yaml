format: 1
id: screw-effort
title: Effort on a square thread
topics: [screws]
difficulty: easy
statement: >
  A vertical screw raises an axial load of {{ load }} at a steady speed. Its square thread has one start, a mean
  diameter of {{ mean_diameter }} and a pitch of {{ pitch }}, with $\mu$ = {{ friction_coefficient }}.
  Only the thread has friction.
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
  lead_angle: {ask: The thread's lead (helix) angle at its mean diameter, unit: deg}
  effort: {ask: "The tangential effort, at the thread's mean radius, that raises the load", unit: N}

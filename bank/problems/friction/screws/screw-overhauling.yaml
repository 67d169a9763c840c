format: 1
id: screw-overhauling
title: Does the screw hold its load?
topics: [screws]
difficulty: medium
statement: |
  The vertical screw of a lifting table carries an axial load of {{ load }}. It has a square thread with {{ starts }}
  starts. Its mean diameter is {{ mean_diameter }}. Its pitch, from one crest to the next, is {{ pitch }}. The
  coefficient of friction is $\mu$ = {{ friction_coefficient }}, both at rest and in motion. Neglect the friction of
  the thrust bearing.
figure: screws.thread
solver: screws.overhauling
givens:
  starts: {one_of: [2, 3], symbol: n, label: number of starts}
  mean_diameter: {from: 28, to: 60, step: 2, unit: mm}
  pitch: {one_of: [5, 6, 7, 8, 10], unit: mm}
  load: {from: 4, to: 20, step: 0.5, unit: kN}
  friction_coefficient: {from: 0.06, to: 0.2, step: 0.01}
require:
  - 4 * pitch < mean_diameter < 10 * pitch
parts:
  lead_angle: {ask: Find the lead angle (helix angle) at the mean diameter., unit: deg}
  overhauls:
    ask: Does the screw overhaul? That is, does the load run down by itself when the screw is released?
    yes_if: lead_angle > friction_angle
    label: check for overhauling
    reason: A load slides down a slope by itself if the slope is steeper than the friction angle.
    cases:
      - Friction cannot hold the load on this thread, so the screw overhauls.
      - Friction holds the load on this thread, so the screw is self-locking.
  lowering_torque:
    ask: >-
      Find the torque that lowers the load at a constant speed. It is positive if it drives the screw, and negative if
      it holds the screw back.
    unit: N*m

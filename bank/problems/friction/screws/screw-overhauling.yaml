format: 1
id: screw-overhauling
title: Does the screw hold its load?
topics: [screws]
difficulty: medium
statement: >
  The vertical screw of a lifting table carries an axial load of {{ load }}. Its square thread has {{ starts }}
  starts, a mean diameter of {{ mean_diameter }} and a pitch (crest to neighbouring crest) of {{ pitch }}, with
  $\mu$ = {{ friction_coefficient }} both at rest and in motion. The thrust bearing has no friction.
figure: screws.thread
solver: screws.overhauling
givens:
  starts: {one_of: [2, 3], symbol: n}
  mean_diameter: {from: 28, to: 60, step: 2, unit: mm}
  pitch: {one_of: [5, 6, 7, 8, 10], unit: mm}
  load: {from: 4, to: 20, step: 0.5, unit: kN}
  friction_coefficient: {from: 0.06, to: 0.2, step: 0.01}
require:
  - 4 * pitch < mean_diameter < 10 * pitch
parts:
  lead_angle: {ask: The thread's lead (helix) angle at its mean diameter, unit: deg}
  overhauls:
    ask: Does the screw overhaul, so that the load runs down when it is let go?
    yes_if: lead_angle > friction_angle
    reason: A load slides down a slope by itself if the slope is steeper than the friction angle.
  lowering_torque:
    ask: "The torque that lowers the load steadily: positive if it drives the screw, negative if it holds it back"
    unit: N*m

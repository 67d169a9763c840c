format: 1
id: balanced-angle-welds
title: Balanced welds on an angle
topics: [welds, fillet-welds]
difficulty: easy
statement: |
  A steel angle carries a tension $W$ = {{ load }}. Two side fillet welds join it to a gusset plate. One runs along the
  heel of the angle and one along the toe, $b$ = {{ connected_leg_width }} apart. The load acts along the angle's
  centroid, $c$ = {{ centroid_distance }} from the heel.

  Both welds have the leg $h$ = {{ weld_leg }}, and the throat is $0.707h$. The allowable shear stress on the throat is
  $\tau$ = {{ allowable_shear_stress }}. The welds must leave no moment on the joint. Add nothing for starting and
  stopping a weld, and do not round up.
figure: welds.angle
solver: welds.balanced_angle
givens:
  connected_leg_width: {one_of: [90, 100, 120, 125, 150, 200], unit: mm, symbol: b, label: distance between the welds}
  centroid_share: {from: 0.27, to: 0.35, step: 0.01, hidden: true}
  centroid_distance:
    {formula: centroid_share * connected_leg_width, round: 0.1, unit: mm, symbol: c, label: distance from heel to centroid}
  load: {from: 80, to: 240, step: 5, unit: kN}
  weld_leg: {one_of: [6, 8, 10], unit: mm, symbol: h, label: leg of the welds}
  allowable_shear_stress: {from: 70, to: 100, step: 5, unit: MPa, symbol: \tau}
require:
  - 1.5 * connected_leg_width < total_weld_length < 4 * connected_leg_width
parts:
  total_weld_length: {ask: Find the least total length of weld., unit: mm}
  heel_weld_length: {ask: Find the length $l_1$ of the weld along the heel., unit: mm}
  toe_weld_length: {ask: Find the length $l_2$ of the weld along the toe., unit: mm}

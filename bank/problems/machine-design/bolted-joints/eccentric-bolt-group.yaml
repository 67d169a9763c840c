format: 1
id: eccentric-bolt-group
title: Bolt group under an eccentric load
topics: [bolts, bolted-joints, eccentric-loads]
difficulty: medium
statement: |
  Four equal fitted bolts hold a plate to a column. They stand at the corners of a rectangle. Their centres are
  $a$ = {{ horizontal_spacing }} apart horizontally, and $b$ = {{ vertical_spacing }} apart vertically.

  A vertical load $W$ = {{ load }} acts in the plane of the plate, at $e$ = {{ eccentricity }} from the centroid $G$ of
  the bolts. Each bolt is in single shear, on an area $A_s$ = {{ bolt_shear_area }}. Neglect friction. Give the size of
  each force.
figure: bolts.group
solver: bolts.group
givens:
  load: {from: 8, to: 20, step: 0.5, unit: kN}
  eccentricity: {from: 250, to: 450, step: 25, unit: mm, symbol: e}
  horizontal_spacing: {from: 90, to: 160, step: 10, unit: mm, symbol: a}
  vertical_spacing: {from: 100, to: 180, step: 10, unit: mm, symbol: b}
  bolt_shear_area: {one_of: [113, 154, 201], unit: mm^2, symbol: A_s, label: shear area of a bolt}
require:
  - max_shear_stress < 180 MPa
parts:
  primary_force: {ask: Find the primary (direct) force on one bolt., unit: kN}
  secondary_force: {ask: 'Find the secondary force on one bolt, which is due to the moment.', unit: kN}
  near_bolt_force: {ask: 'Find the resultant force on bolt A, on the side nearer the load.', unit: kN}
  far_bolt_force: {ask: 'Find the resultant force on bolt B, on the far side.', unit: kN}
  max_shear_stress: {ask: Find the mean shear stress in the most loaded bolt., unit: MPa}

format: 1
id: weld-pair-in-torsion
title: Two welds under an eccentric load
topics: [welds, fillet-welds, eccentric-loads]
difficulty: hard
statement: |
  Two horizontal fillet welds hold a plate to a column. Each has the length $l$ = {{ weld_length }}. One is directly above
  the other, $b$ = {{ weld_spacing }} apart. A vertical load $W$ = {{ load }} acts in the plane of the welds, at
  $e$ = {{ eccentricity }} from their centroid $G$.

  Treat the welds as lines. The allowable shear stress on the throat is $\tau$ = {{ allowable_shear_stress }}. The throat
  is 0.707 of the leg. Do not round up to a standard size.
figure: welds.pair
solver: welds.pair_in_torsion
givens:
  load: {from: 8, to: 24, step: 0.5, unit: kN}
  eccentricity: {from: 130, to: 250, step: 10, unit: mm, symbol: e}
  weld_length: {from: 50, to: 100, step: 5, unit: mm, symbol: l, label: length of each weld}
  weld_spacing: {from: 70, to: 130, step: 10, unit: mm, symbol: b, label: distance between the welds}
  allowable_shear_stress: {from: 70, to: 110, step: 5, unit: MPa, symbol: \tau}
require:
  - 3 mm < weld_leg < 12 mm
parts:
  primary_force_per_length: {ask: Find the primary (direct) force per unit length of weld., unit: N/mm}
  secondary_force_per_length:
    {ask: 'Find the greatest secondary force per unit length, which is due to the moment.', unit: N/mm}
  resultant_force_per_length: {ask: Find the greatest resultant force per unit length., unit: N/mm}
  weld_throat: {ask: Find the least throat of the welds., unit: mm}
  weld_leg: {ask: Find the least leg of the welds., unit: mm}

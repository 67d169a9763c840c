format: 1
id: epicyclic-dynamometer
title: Tooth force in an epicyclic dynamometer
topics: [dynamometers]
difficulty: easy
statement: |
  In an epicyclic dynamometer, a spur gear drives a ring gear on the same axis. One pinion lies between them, and
  meshes with both.

  The pinion turns freely on a pin in a horizontal lever. The lever is pivoted on the axis of the gears, and the pin
  is at $a$ = {{ pinion_centre_distance }} from that axis. A weight $W$ = {{ balance_weight }} hangs at
  $L$ = {{ weight_arm }} from the axis, and keeps the lever horizontal. The lever and the pinion balance by
  themselves.
figure: dynamometers.epicyclic
solver: dynamometers.epicyclic
givens:
  balance_weight: {from: 40, to: 400, step: 5, unit: N, symbol: W, us: {from: 10, to: 90, step: 1, unit: lbf}}
  weight_arm: {from: 550, to: 1000, step: 25, unit: mm, symbol: L, label: arm of the weight, us: {from: 22, to: 40, step: 1, unit: in}}
  pinion_centre_distance: {from: 120, to: 240, step: 5, unit: mm, symbol: a, label: distance to the pinion's pin, us: {from: 5, to: 9.5, step: 0.25, unit: in}}
parts:
  tooth_force: {ask: Find the tangential force between the pinion and each gear., unit: N}

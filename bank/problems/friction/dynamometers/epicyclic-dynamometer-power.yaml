format: 1
id: epicyclic-dynamometer-power
title: Power through an epicyclic dynamometer
topics: [dynamometers]
difficulty: medium
statement: |
  An engine turns a spur gear of pitch diameter $D$ = {{ gear_diameter }} at $N$ = {{ speed }}. This gear drives a
  ring gear on the same axis, through one pinion. The pinion's pitch diameter is $d$ = {{ pinion_diameter }}.

  The pinion turns freely on a pin in a horizontal lever. The lever is pivoted on the axis of the gears. A weight
  $W$ = {{ balance_weight }} hangs at $L$ = {{ weight_arm }} from the axis, and keeps the lever horizontal. The lever
  and the pinion balance by themselves. Neglect friction.
figure: dynamometers.epicyclic
solver: dynamometers.epicyclic_power
givens:
  gear_diameter: {from: 180, to: 320, step: 20, unit: mm, symbol: D}
  pinion_diameter: {from: 80, to: 150, step: 10, unit: mm, symbol: d}
  speed: {from: 300, to: 1200, step: 25, unit: rpm}
  balance_weight: {from: 100, to: 600, step: 10, unit: N, symbol: W}
  weight_arm: {from: 600, to: 1100, step: 50, unit: mm, symbol: L, label: arm of the weight}
require:
  - pinion_diameter < 0.7 * gear_diameter
parts:
  tooth_force: {ask: Find the tangential force between the pinion and each gear., unit: N}
  torque: {ask: Find the engine's torque., unit: N*m}
  power: {ask: Find the power transmitted., unit: kW}

format: 1
id: epicyclic-dynamometer-power
title: Power through an epicyclic dynamometer
topics: [dynamometers]
difficulty: medium
statement: >
  An engine turns a spur gear of pitch diameter {{ gear_diameter }} at {{ speed }}. The gear drives a ring gear
  on the same axis through one pinion, of pitch diameter {{ pinion_diameter }}. The pinion turns freely on a pin
  in a level lever that is pivoted on the gears' axis. A weight of {{ balance_weight }}, hung {{ weight_arm }}
  from that axis, keeps the lever level. The lever and pinion balance by themselves. Neglect friction.
figure: dynamometers.epicyclic
solver: dynamometers.epicyclic_power
givens:
  gear_diameter: {from: 180, to: 320, step: 20, unit: mm, symbol: D}
  pinion_diameter: {from: 80, to: 150, step: 10, unit: mm, symbol: d}
  speed: {from: 300, to: 1200, step: 25, unit: rpm}
  balance_weight: {from: 100, to: 600, step: 10, unit: N, symbol: W}
  weight_arm: {from: 600, to: 1100, step: 50, unit: mm, symbol: L}
require:
  - pinion_diameter < 0.7 * gear_diameter
parts:
  tooth_force: {ask: The tangential force between the pinion and either gear, unit: N}
  torque: {ask: The engine's torque, unit: N*m}
  power: {ask: The power transmitted, unit: kW}

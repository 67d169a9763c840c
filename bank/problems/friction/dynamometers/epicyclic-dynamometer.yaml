format: 1
id: epicyclic-dynamometer
title: Tooth force in an epicyclic dynamometer
topics: [dynamometers]
difficulty: easy
statement: >
  In an epicyclic dynamometer a spur gear drives a ring gear through one pinion, which lies between them and
  meshes with both. The pinion turns freely on a pin in a level lever, {{ pinion_centre_distance }} from the
  shafts' common axis, and the lever is pivoted on that axis. A weight of {{ balance_weight }}, hung
  {{ weight_arm }} from the axis, keeps the lever level. The lever and pinion balance by themselves.
figure: dynamometers.epicyclic
solver: dynamometers.epicyclic
givens:
  balance_weight: {from: 40, to: 400, step: 5, unit: N, symbol: W, us: {from: 10, to: 90, step: 1, unit: lbf}}
  weight_arm: {from: 550, to: 1000, step: 25, unit: mm, symbol: L, us: {from: 22, to: 40, step: 1, unit: in}}
  pinion_centre_distance: {from: 120, to: 240, step: 5, unit: mm, symbol: a, us: {from: 5, to: 9.5, step: 0.25, unit: in}}
parts:
  tooth_force: {ask: The tangential force between the pinion and either gear, unit: N}

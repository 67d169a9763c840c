format: 1
id: hoist
title: Hoist
statement: A hoist lifts the {{ load }} of {{ mass }} on a drum of {{ drum_diameter }} at {{ drum_speed }}, by {{ lift }}.
givens:
  load:
    rows:
      crate: {mass: 210 kg}
      engine: {mass: 380 kg}
      girder: {mass: 610 kg}
  drum_diameter: {from: 250, to: 450, step: 5, unit: mm}
  drum_speed: {from: 20, to: 55, step: 1, unit: rpm}
  lift: 12 m
steps:
  torque: mass * g * drum_diameter / 2
  power: torque * drum_speed
  energy: mass * g * lift
parts:
  torque: {ask: The torque, unit: N*m}
  power: {ask: The power, unit: W}
  energy: {ask: The work done, unit: kJ}
  rope:
    ask: The rope is in
    options: [{text: pure tension, right: true}, torsion, shear, compression]

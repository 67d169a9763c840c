format: 1
id: plate-clutch-inner-diameter
title: Inner diameter of a clutch lining
topics: [clutches, plate-clutches]
difficulty: hard
statement: |
  A single-plate clutch has a lining on both sides of its plate. Design it so that it can just transmit {{ power }} at
  {{ speed }}. The outer diameter of the linings is fixed at {{ outer_diameter }}. The coefficient of friction is
  $\mu$ = {{ friction_coefficient }}. The maximum pressure on the linings is {{ max_pressure }}. Assume uniform wear.
figure: plates.single
solver: plate_clutches.inner_diameter
givens:
  speed: {from: 1200, to: 2800, step: 100, unit: rpm}
  outer_diameter: {from: 220, to: 340, step: 10, unit: mm}
  max_pressure: {from: 65, to: 150, step: 5, unit: kPa}
  friction_coefficient: {from: 0.25, to: 0.4, step: 0.01}
  share: {from: 0.29, to: 0.34, step: 0.005, hidden: true}
  power: {formula: share * 2 * pi * friction_coefficient * max_pressure * (outer_diameter / 2)^3 * speed,
    round: 0.5, unit: kW}
parts:
  torque: {ask: Find the torque that the clutch must transmit., unit: N*m}
  inner_diameter:
    ask: Find the inner diameter of the linings. There are two possible values. Give either one.
    unit: mm
    points: 3

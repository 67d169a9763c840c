format: 1
id: plate-clutch-inner-diameter
title: Inner diameter of a clutch lining
topics: [clutches, plate-clutches]
difficulty: hard
statement: >
  A clutch with one plate, lined on both sides, is to be just able to transmit {{ power }} at {{ speed }}.
  The housing fixes the outer diameter of the linings at {{ outer_diameter }}. They have
  $\mu$ = {{ friction_coefficient }}, and the greatest pressure on them is to be {{ max_pressure }}. Assume
  uniform wear.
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
  torque: {ask: The torque to be transmitted, unit: N*m}
  inner_diameter: {ask: The inner diameter of the linings (two values will serve; give either one), unit: mm, points: 3}

format: 1
id: block-bearing-pressure
title: Bearing pressure on a brake block
topics: [brakes, block-brakes]
difficulty: medium
statement: >
  One block, {{ face_width }} wide, is pushed radially against a drum of diameter {{ drum_diameter }}, with
  $\mu$ = {{ friction_coefficient }}. It subtends {{ contact_angle }} in all at the drum's centre, so use the
  equivalent friction coefficient for that angle. It gives a braking torque of {{ braking_torque }} while the drum
  turns steadily at {{ speed }}.
figure: block_brakes.pushed
solver: block_brakes.bearing_pressure
givens:
  drum_diameter: {from: 250, to: 450, step: 25, unit: mm}
  contact_angle: {from: 80, to: 120, step: 5, unit: deg, symbol: 2\theta}
  face_width: {from: 40, to: 80, step: 5, unit: mm}
  friction_coefficient: {from: 0.25, to: 0.42, step: 0.01}
  braking_torque: {from: 150, to: 450, step: 10, unit: N*m}
  speed: {from: 80, to: 250, step: 10, unit: rpm}
require:
  - 150 kPa < bearing_pressure < 700 kPa
parts:
  normal_force: {ask: The radial force that pushes the block on to the drum, unit: N}
  bearing_pressure: {ask: The bearing pressure on the block's projected area, unit: kPa}
  power: {ask: The rate at which the brake makes heat, unit: kW}

format: 1
id: block-bearing-pressure
title: Bearing pressure on a brake block
topics: [brakes, block-brakes]
difficulty: medium
statement: |
  One block of width $b$ = {{ face_width }} is pushed radially against a drum of diameter $D$ = {{ drum_diameter }}.
  The coefficient of friction is $\mu$ = {{ friction_coefficient }}. The block subtends
  $2\theta$ = {{ contact_angle }} at the centre of the drum, so use the equivalent coefficient of friction.

  The braking torque is $T_b$ = {{ braking_torque }}. The drum turns at a steady $N$ = {{ speed }}.
figure: block_brakes.pushed
solver: block_brakes.bearing_pressure
givens:
  drum_diameter: {from: 250, to: 450, step: 25, unit: mm}
  contact_angle: {from: 80, to: 120, step: 5, unit: deg, symbol: 2\theta, label: angle of contact}
  face_width: {from: 40, to: 80, step: 5, unit: mm, label: block width}
  friction_coefficient: {from: 0.25, to: 0.42, step: 0.01}
  braking_torque: {from: 150, to: 450, step: 10, unit: N*m}
  speed: {from: 80, to: 250, step: 10, unit: rpm}
require:
  - 150 kPa < bearing_pressure < 700 kPa
parts:
  normal_force: {ask: Find the radial force that pushes the block against the drum., unit: N}
  bearing_pressure: {ask: Find the bearing pressure on the block's projected area., unit: kPa}
  power: {ask: 'At what rate does the brake generate heat?', unit: kW}

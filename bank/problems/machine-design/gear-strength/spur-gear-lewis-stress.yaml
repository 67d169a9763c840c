format: 1
id: spur-gear-lewis-stress
title: Bending stress in a spur pinion
topics: [gears, gear-strength, spur-gears]
difficulty: easy
statement: |
  A spur pinion transmits a steady power $P$ = {{ power }} at $N$ = {{ pinion_speed }}. It has $z$ = {{ pinion_teeth }}
  teeth of module $m$ = {{ module }}. The face width is $b$ = {{ face_width }}, and the pressure angle is
  $\phi$ = {{ pressure_angle }}.

  The Lewis form factor is $Y$ = {{ lewis_form_factor }}. It includes $\pi$, so use it with the module and not with
  the circular pitch. Multiply the stress by the velocity factor $K_v = (6.1 + V)/6.1$, where $V$ is the pitch-line
  velocity in m/s. Neglect stress concentration.
figure: gear_strength.spur_pair
solver: gear_strength.lewis
givens:
  power: {from: 1.5, to: 12, step: 0.5, unit: kW}
  pinion_speed: {one_of: [720, 900, 960, 1200, 1440, 1800], unit: rpm, symbol: N, label: pinion's speed}
  pinion_teeth: {from: 18, to: 28, step: 1, symbol: z, label: pinion's number of teeth}
  module: {one_of: [2, 2.5, 3, 4], unit: mm, symbol: m}
  width_ratio: {from: 9, to: 13, step: 1, hidden: true}
  face_width: {formula: width_ratio * module, round: 1, unit: mm}
  pressure_angle: {value: 20, unit: deg, symbol: \phi}
  lewis_form_factor: {formula: 0.484 - 2.87 / pinion_teeth, round: 0.001, symbol: Y, label: Lewis form factor}
require:
  - 40 MPa < bending_stress < 200 MPa
parts:
  pitch_line_velocity: {ask: Find the pitch-line velocity., unit: m/s}
  tangential_force: {ask: 'Find the tangential force on a tooth, without $K_v$.', unit: N}
  radial_force: {ask: 'Find the radial force on a tooth, without $K_v$.', unit: N}
  bending_stress: {ask: 'Find the bending stress by the Lewis equation, with $K_v$.', unit: MPa}

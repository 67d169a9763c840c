format: 1
id: double-block-brake
title: Double block brake
topics: [brakes, block-brakes]
difficulty: medium
statement: |
  Two equal blocks, on two equal hinged levers, press on opposite sides of a drum of radius $r$ = {{ drum_radius }}.
  The coefficient of friction is $\mu$ = {{ friction_coefficient }}. Each block subtends
  $2\theta$ = {{ contact_angle }} at the centre of the drum. Treat each as a short block at the middle of its arc, and
  use the equivalent coefficient of friction in every step.

  A spring pulls each lever with the force $F$ = {{ lever_force }}. About each lever's fulcrum, the spring force has
  the moment arm $l$ = {{ force_arm }}. The normal force has the arm $x$ = {{ normal_arm }}, and the friction force
  has the arm $a$ = {{ friction_arm }}. Friction helps to apply one block, and tends to lift the other.
figure: block_brakes.double
solver: block_brakes.double
givens:
  drum_radius: {from: 150, to: 200, step: 10, unit: mm}
  contact_angle: {from: 80, to: 110, step: 5, unit: deg, symbol: 2\theta, label: angle of contact}
  lever_force: {from: 1500, to: 4000, step: 100, unit: N, label: spring force}
  force_arm: {from: 480, to: 600, step: 20, unit: mm, label: arm of the spring force}
  normal_arm: {from: 210, to: 270, step: 10, unit: mm, symbol: x, label: arm of the normal force}
  friction_arm: {from: 80, to: 140, step: 10, unit: mm, symbol: a, label: arm of the friction force}
  friction_coefficient: {from: 0.28, to: 0.42, step: 0.01}
require:
  - force_arm - normal_arm > drum_radius + 50 mm
  - normal_arm > drum_radius + 20 mm
  - drum_radius - friction_arm > 35 mm
parts:
  equivalent_friction_coefficient: {ask: Find the equivalent coefficient of friction.}
  torque_energising: {ask: Find the torque of the block that friction helps to apply., unit: N*m}
  torque_deenergising: {ask: Find the torque of the block that friction tends to lift., unit: N*m}
  total_torque: {ask: Find the total braking torque., unit: N*m}

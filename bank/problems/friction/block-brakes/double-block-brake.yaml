format: 1
id: double-block-brake
title: Double block brake
topics: [brakes, block-brakes]
difficulty: medium
statement: >
  Two blocks on mirror-image hinged levers grip a drum of radius {{ drum_radius }} from opposite sides, with
  $\mu$ = {{ friction_coefficient }}. Each subtends {{ contact_angle }} in all at the drum's centre; treat it as a
  short block at the middle of its arc, using the equivalent friction coefficient throughout. A spring pulls each
  lever with {{ lever_force }}. About each lever's own fulcrum, the spring has a moment arm of {{ force_arm }}, the
  normal force one of {{ normal_arm }}, and the friction force one of {{ friction_arm }}. Friction helps to apply
  one block and tends to lift the other.
figure: block_brakes.double
solver: block_brakes.double
givens:
  drum_radius: {from: 150, to: 200, step: 10, unit: mm}
  contact_angle: {from: 80, to: 110, step: 5, unit: deg, symbol: 2\theta}
  lever_force: {from: 1500, to: 4000, step: 100, unit: N}
  force_arm: {from: 480, to: 600, step: 20, unit: mm}
  normal_arm: {from: 210, to: 270, step: 10, unit: mm, symbol: x}
  friction_arm: {from: 80, to: 140, step: 10, unit: mm, symbol: a}
  friction_coefficient: {from: 0.28, to: 0.42, step: 0.01}
require:
  - force_arm - normal_arm > drum_radius + 50 mm
  - normal_arm > drum_radius + 20 mm
  - drum_radius - friction_arm > 35 mm
parts:
  equivalent_friction_coefficient: {ask: The equivalent friction coefficient}
  torque_energising: {ask: The torque from the block that friction helps to apply, unit: N*m}
  torque_deenergising: {ask: The torque from the block that friction tends to lift, unit: N*m}
  total_torque: {ask: The braking torque of both blocks together, unit: N*m}

format: 1
id: wide-block-brake
title: Brake with a wide block
topics: [brakes, block-brakes]
difficulty: medium
statement: >
  A block on a hinged lever subtends {{ contact_angle }} in all at the centre of a drum of radius
  {{ drum_radius }}, with $\mu$ = {{ friction_coefficient }}. Treat it as a short block at the middle of its arc,
  using the equivalent friction coefficient for its angle throughout. About the lever's fulcrum, the hand force of
  {{ lever_force }} has a moment arm of {{ force_arm }}, the normal force one of {{ normal_arm }}, and the friction
  force one of {{ friction_arm }}. The drum can turn either way.
figure: block_brakes.line_above_fulcrum
solver: block_brakes.wide
givens:
  drum_radius: {from: 100, to: 160, step: 5, unit: mm}
  contact_angle: {from: 80, to: 110, step: 5, unit: deg, symbol: 2\theta}
  lever_force: {from: 250, to: 600, step: 25, unit: N}
  force_arm: {from: 450, to: 650, step: 25, unit: mm}
  normal_arm: {from: 200, to: 260, step: 10, unit: mm, symbol: x}
  friction_arm: {from: 40, to: 80, step: 5, unit: mm, symbol: a}
  friction_coefficient: {from: 0.25, to: 0.45, step: 0.01}
parts:
  equivalent_friction_coefficient: {ask: The equivalent friction coefficient}
  torque_energising: {ask: The braking torque when friction helps to apply the block, unit: N*m}
  torque_deenergising: {ask: The braking torque when friction tends to lift the block, unit: N*m}

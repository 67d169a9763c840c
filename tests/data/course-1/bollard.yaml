format: 1
id: bollard
title: Rope on a bollard
statement: >
  A rope wraps {{ wrap_angle }} around a bollard {{ bollard_diameter }} across, with
  $\mu$ = {{ friction_coefficient }}. A deckhand pulls the free end with {{ hand_force }}.
givens:
  hand_force: {from: 100, to: 300, step: 10, unit: N}
  wrap_angle: {from: 360, to: 720, step: 30, unit: deg}
  friction_coefficient: {from: 0.2, to: 0.35, step: 0.01}
  bollard_diameter: {one_of: [200, 250, 315, 400], unit: mm}
steps:
  held_force: hand_force * exp(friction_coefficient * wrap_angle)
  torque: (held_force - hand_force) * bollard_diameter / 2
require:
  - held_force > 5 * hand_force
parts:
  held_force: {ask: The largest pull that the rope holds, unit: kN}
  torque: {ask: The torque on the bollard, unit: N*m}

format: 1
id: door-stop-hinge
title: Forces at the hinge of a door-stop
topics: [brakes, block-brakes]
difficulty: medium
statement: |
  A light arm is hinged to a door, $a$ = {{ friction_arm }} above the floor. Its small pad touches the floor
  $x$ = {{ normal_arm }} to the right of the hinge. The coefficient of friction is $\mu$ = {{ friction_coefficient }}. A force
  $F$ = {{ lever_force }} pushes straight down on the arm, $l$ = {{ force_arm }} to the right of the hinge.

  The door moves slowly, and the pad slides. The pad *leads* when the door moves to the right. It *trails* when the door
  moves to the left. Give the forces that the hinge exerts **on the arm**. Take right and up as positive.
figure: block_brakes.door_stop
solver: brake_levers.door_stop
givens:
  lever_force: {from: 40, to: 120, step: 5, unit: N, us: {from: 9, to: 27, step: 1, unit: lbf}}
  normal_arm: {from: 80, to: 110, step: 5, unit: mm, symbol: x, us: {from: 3.25, to: 4.5, step: 0.25, unit: in}}
  friction_arm: {from: 80, to: 110, step: 5, unit: mm, symbol: a, us: {from: 3.25, to: 4.5, step: 0.25, unit: in}}
  force_arm: {from: 60, to: 85, step: 5, unit: mm, us: {from: 2.5, to: 3.5, step: 0.25, unit: in}}
  friction_coefficient: {from: 0.35, to: 0.55, step: 0.01}
require:
  - force_arm < 0.9 * normal_arm
  - 1.3 * lever_force < normal_force_leading < 2.6 * lever_force
parts:
  normal_force_leading: {ask: The pad leads. Find the normal force on it., unit: N}
  hinge_horizontal_leading: {ask: The pad leads. Find the horizontal force of the hinge., unit: N, positive: right, negative: left}
  hinge_vertical_leading: {ask: The pad leads. Find the vertical force of the hinge., unit: N, positive: up, negative: down}
  normal_force_trailing: {ask: The pad trails. Find the normal force on it., unit: N}
  hinge_horizontal_trailing: {ask: The pad trails. Find the horizontal force of the hinge., unit: N, positive: right, negative: left}
  hinge_vertical_trailing: {ask: The pad trails. Find the vertical force of the hinge., unit: N, positive: up, negative: down}

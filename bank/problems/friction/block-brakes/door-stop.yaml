format: 1
id: door-stop
title: Door-stop
topics: [brakes, block-brakes]
difficulty: medium
statement: |
  A door-stop is a light arm, hinged to a door at $a$ = {{ friction_arm }} above the floor. Its pad measures
  $w_1$ = {{ pad_length }} by $w_2$ = {{ pad_width }}. The pad's centre is on the floor, $x$ = {{ normal_arm }} out
  from the hinge. The coefficient of friction is $\mu$ = {{ friction_coefficient }}.

  A force pushes straight down on the arm, at $l$ = {{ force_arm }} out from the hinge. It keeps a uniform pressure
  $p$ = {{ pressure }} under the pad while the pad slides. The pad *leads* when the door moves towards it. It *trails*
  when the door moves away from it.
figure: block_brakes.door_stop
solver: block_brakes.door_stop
givens:
  pad_length: {from: 25, to: 40, step: 5, unit: mm, symbol: w_1, us: {from: 1, to: 1.5, step: 0.25, unit: in}}
  pad_width: {from: 15, to: 25, step: 1, unit: mm, symbol: w_2, us: {from: 0.6, to: 1, step: 0.1, unit: in}}
  pressure: {from: 100, to: 300, step: 10, unit: kPa, us: {from: 15, to: 45, step: 1, unit: psi}}
  normal_arm: {from: 70, to: 100, step: 5, unit: mm, symbol: x, label: arm of the normal force, us: {from: 2.75, to: 4, step: 0.25, unit: in}}
  friction_arm: {from: 70, to: 110, step: 5, unit: mm, symbol: a, label: arm of the friction force, us: {from: 2.75, to: 4.25, step: 0.25, unit: in}}
  force_arm: {from: 45, to: 65, step: 5, unit: mm, label: arm of the applied force, us: {from: 1.75, to: 2.5, step: 0.25, unit: in}}
  friction_coefficient: {from: 0.3, to: 0.55, step: 0.01}
require:
  - friction_coefficient < 0.7 * self_locking_friction
  - force_pad_trailing < 500 N
parts:
  friction_force: {ask: Find the magnitude of the friction force on the pad., unit: N}
  force_pad_leading: {ask: Find the force on the arm when the pad leads., unit: N}
  force_pad_trailing: {ask: Find the force on the arm when the pad trails., unit: N}
  self_locking_friction: {ask: 'What is the smallest coefficient of friction that would lock the door-stop with no force on the arm?'}

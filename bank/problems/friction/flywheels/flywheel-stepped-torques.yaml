format: 1
id: flywheel-stepped-torques
title: Flywheel between steps of torque
topics: [flywheels]
difficulty: medium
statement: |
  A flywheel has a moment of inertia of {{ inertia }}, and turns at {{ start_speed }}. Neglect friction.

  First, a constant input torque of {{ input_torque }} drives it through {{ input_angle }}, with no load. Next, it
  turns freely for some time. Finally, a constant load torque of {{ output_torque }} resists it through
  {{ output_angle }}, with no input.
figure: flywheels.stepped_torques
solver: flywheels.stepped_torques
givens:
  inertia: {from: 2, to: 6, step: 0.2, unit: kg*m^2, us: {from: 18, to: 54, step: 2, unit: lbf*in*s^2}}
  start_speed: {from: 150, to: 280, step: 10, unit: rpm, symbol: N_1, label: initial speed}
  input_torque: {from: 80, to: 200, step: 10, unit: N*m, symbol: T_i, us: {from: 700, to: 1800, step: 50, unit: lbf*in}}
  input_angle: {from: 120, to: 240, step: 15, unit: deg, symbol: \theta_i}
  output_torque: {from: 250, to: 600, step: 25, unit: N*m, symbol: T_o,
    label: load torque, us: {from: 2200, to: 5400, step: 200, unit: lbf*in}}
  output_angle: {from: 40, to: 100, step: 10, unit: deg, symbol: \theta_o, label: angle under load}
require:
  - peak_speed > 1.08 * max(start_speed, final_speed)
  - final_speed > 0.6 * start_speed
  - abs(final_speed - start_speed) > 0.03 * start_speed
parts:
  input_work: {ask: Find the work done by the input torque., unit: J}
  peak_speed: {ask: Find the speed of the flywheel while it turns freely., unit: rad/s}
  final_speed: {ask: Find the speed of the flywheel when the load torque ends., unit: rad/s}

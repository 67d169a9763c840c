format: 1
id: clutch-engagement
title: Clutching a motor to a rotor
topics: [clutches, engagement]
difficulty: medium
statement: >
  A motor is coasting at {{ speed }} with its power off. Its armature has a mass of {{ motor_mass }} and a
  radius of gyration of {{ motor_gyration_radius }}. A clutch suddenly connects it to a rotor at rest, of
  mass {{ rotor_mass }} and radius of gyration {{ rotor_gyration_radius }}. The clutch has one plate, lined
  on both sides, of outer diameter {{ outer_diameter }} and inner diameter {{ inner_diameter }}, with
  $\mu$ = {{ friction_coefficient }} and an axial force of {{ axial_force }}. Assume uniform wear, and that
  no other torque acts.
figure: engagement.motor_and_rotor
solver: engagement.coasting
givens:
  outer_diameter: {from: 180, to: 260, step: 10, unit: mm}
  ratio: {from: 1.8, to: 2.2, step: 0.05, hidden: true}
  inner_diameter: {formula: outer_diameter / ratio, round: 10, unit: mm}
  axial_force: {from: 1000, to: 2600, step: 50, unit: N}
  friction_coefficient: {from: 0.25, to: 0.4, step: 0.01}
  motor_mass: {from: 80, to: 200, step: 10, unit: kg, symbol: m_1}
  motor_gyration_radius: {from: 110, to: 160, step: 10, unit: mm, symbol: k_1}
  rotor_mass: {from: 120, to: 300, step: 10, unit: kg, symbol: m_2}
  rotor_gyration_radius: {from: 150, to: 220, step: 10, unit: mm, symbol: k_2}
  speed: {from: 700, to: 1500, step: 50, unit: rpm}
require:
  - 0.5 s < slip_time < 10 s
  - 1.2 < rotor_inertia / motor_inertia < 5
parts:
  torque: {ask: The torque that the clutch carries while it slips, unit: N*m}
  final_speed: {ask: The speed at which the motor and the rotor turn together, unit: rad/s}
  slip_time: {ask: The time for which the clutch slips, unit: s}
  energy_lost: {ask: The energy turned into heat in the clutch, unit: kJ}

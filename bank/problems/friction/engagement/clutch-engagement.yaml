format: 1
id: clutch-engagement
title: Clutching a motor to a rotor
topics: [clutches, engagement]
difficulty: medium
statement: |
  A motor turns freely at {{ speed }}, with its power switched off. Its armature has a mass of {{ motor_mass }} and a
  radius of gyration of {{ motor_gyration_radius }}. A clutch suddenly connects it to a rotor that is at rest. The
  rotor has a mass of {{ rotor_mass }} and a radius of gyration of {{ rotor_gyration_radius }}. No other torque acts.

  The clutch has one plate, with a lining on both sides. Each lining has an outer diameter of {{ outer_diameter }} and
  an inner diameter of {{ inner_diameter }}. The axial force is {{ axial_force }}. The coefficient of friction is
  $\mu$ = {{ friction_coefficient }}. Assume uniform wear.
figure: engagement.motor_and_rotor
solver: engagement.coasting
givens:
  outer_diameter: {from: 180, to: 260, step: 10, unit: mm}
  ratio: {from: 1.8, to: 2.2, step: 0.05, hidden: true}
  inner_diameter: {formula: outer_diameter / ratio, round: 10, unit: mm}
  axial_force: {from: 1000, to: 2600, step: 50, unit: N}
  friction_coefficient: {from: 0.25, to: 0.4, step: 0.01}
  motor_mass: {from: 80, to: 200, step: 10, unit: kg, symbol: m_1}
  motor_gyration_radius: {from: 110, to: 160, step: 10, unit: mm, symbol: k_1, label: motor's radius of gyration}
  rotor_mass: {from: 120, to: 300, step: 10, unit: kg, symbol: m_2}
  rotor_gyration_radius: {from: 150, to: 220, step: 10, unit: mm, symbol: k_2, label: rotor's radius of gyration}
  speed: {from: 700, to: 1500, step: 50, unit: rpm}
require:
  - 0.5 s < slip_time < 10 s
  - 1.2 < rotor_inertia / motor_inertia < 5
parts:
  torque: {ask: Find the torque that the clutch transmits while it slips., unit: N*m}
  final_speed: {ask: Find the common speed of the motor and the rotor after the slipping stops., unit: rad/s}
  slip_time: {ask: 'For how long does the clutch slip?', unit: s}
  energy_lost: {ask: Find the energy that is lost as heat in the clutch., unit: kJ}

format: 1
id: clutch-slip-under-load
title: A clutch slipping under an external torque
topics: [clutches, engagement]
difficulty: hard
statement: |
  A motor turns at {{ speed }}. Its armature has a mass of {{ motor_mass }} and a radius of gyration of
  {{ motor_gyration_radius }}. A clutch suddenly connects it to a rotor that is at rest. The rotor has a mass of
  {{ rotor_mass }} and a radius of gyration of {{ rotor_gyration_radius }}.

  The clutch has one plate, with a lining on both sides. Each lining has an outer diameter of {{ outer_diameter }} and
  an inner diameter of {{ inner_diameter }}. The axial force is {{ axial_force }}. The coefficient of friction is
  $\mu$ = {{ friction_coefficient }}. Assume uniform wear.

  While the clutch slips, a constant external torque of {{ external_torque }} acts on the armature. The only torque on
  the rotor comes from the clutch.
figure: engagement.motor_and_rotor
solver: engagement.under_load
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
  external_torque: {from: 20, to: 70, step: 5, unit: N*m, symbol: T_e}
require:
  - slip_time_driven < 15 s
  - 0.2 < external_torque / torque < 0.8
  - 1.2 < rotor_inertia / motor_inertia < 5
parts:
  torque: {ask: Find the torque that the clutch transmits while it slips., unit: N*m}
  slip_time_resisted:
    ask: For how long does the clutch slip if the external torque resists the armature's rotation?
    unit: s
  slip_time_driven:
    ask: For how long does the clutch slip if the external torque drives the armature forward?
    unit: s

format: 1
id: cone-clutch-flywheel
title: Starting a flywheel through a cone clutch
topics: [clutches, engagement]
difficulty: medium
statement: |
  A motor runs at a constant speed of {{ speed }}. A cone clutch connects it to a flywheel that is at rest. The
  flywheel has a mass of {{ flywheel_mass }} and a radius of gyration of {{ gyration_radius }}.

  The mean diameter of the cone is {{ mean_diameter }}. The semi-angle of the cone (between its face and its axis) is
  {{ semi_angle }}. The axial force is {{ axial_force }}. The coefficient of friction is
  $\mu$ = {{ friction_coefficient }}. Assume uniform wear. Neglect friction along the slope of the cone.
figure: engagement.cone_and_flywheel
solver: engagement.cone_and_flywheel
givens:
  mean_diameter: {from: 70, to: 140, step: 5, unit: mm}
  semi_angle: {from: 11, to: 18, step: 1, unit: deg, label: semi-angle}
  friction_coefficient: {from: 0.2, to: 0.35, step: 0.01}
  axial_force: {from: 150, to: 400, step: 10, unit: N}
  speed: {from: 700, to: 1500, step: 50, unit: rpm}
  flywheel_mass: {from: 10, to: 30, step: 0.5, unit: kg, symbol: m}
  gyration_radius: {from: 120, to: 200, step: 10, unit: mm}
require:
  - 1 s < slip_time < 8 s
parts:
  torque: {ask: Find the torque that the clutch transmits while it slips., unit: N*m}
  slip_time: {ask: 'How long does the flywheel take to reach the speed of the motor?', unit: s}
  energy_lost: {ask: Find the energy that is lost as heat in the clutch., unit: J}

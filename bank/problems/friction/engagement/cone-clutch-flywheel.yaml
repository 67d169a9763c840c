format: 1
id: cone-clutch-flywheel
title: Starting a flywheel through a cone clutch
topics: [clutches, engagement]
difficulty: medium
statement: >
  A motor holds a steady {{ speed }} while a cone clutch brings a flywheel up to that speed from rest. The
  flywheel has a mass of {{ flywheel_mass }} and a radius of gyration of {{ gyration_radius }}. The cone has
  a mean diameter of {{ mean_diameter }} and a semi-angle (between its face and the axis) of
  {{ semi_angle }}, with $\mu$ = {{ friction_coefficient }}, and is held in by an axial force of
  {{ axial_force }}. Assume uniform wear, and that no friction acts along the slope of the cone.
figure: engagement.cone_and_flywheel
solver: engagement.cone_and_flywheel
givens:
  mean_diameter: {from: 70, to: 140, step: 5, unit: mm}
  semi_angle: {from: 11, to: 18, step: 1, unit: deg}
  friction_coefficient: {from: 0.2, to: 0.35, step: 0.01}
  axial_force: {from: 150, to: 400, step: 10, unit: N}
  speed: {from: 700, to: 1500, step: 50, unit: rpm}
  flywheel_mass: {from: 10, to: 30, step: 0.5, unit: kg, symbol: m}
  gyration_radius: {from: 120, to: 200, step: 10, unit: mm}
require:
  - 1 s < slip_time < 8 s
parts:
  torque: {ask: The torque that the clutch carries while it slips, unit: N*m}
  slip_time: {ask: The time that the flywheel takes to reach full speed, unit: s}
  energy_lost: {ask: The energy turned into heat in the clutch, unit: J}

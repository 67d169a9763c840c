format: 1
id: caliper-new-pads
title: Caliper brake with new pads
topics: [brakes, disc-brakes]
difficulty: medium
statement: >
  A caliper presses one pad on to each face of a disc. Each pad is a sector of a ring, with an inner radius of
  {{ inner_radius }}, an outer radius of {{ outer_radius }} and a whole angle of {{ pad_angle }}. The pads are new
  (uniform pressure), and $\mu$ = {{ friction_coefficient }}. Each has its own hydraulic cylinder, of diameter
  {{ cylinder_diameter }}, and the fluid's pressure is {{ hydraulic_pressure }}.
figure: disc_brakes.caliper
solver: disc_brakes.new
givens:
  inner_radius: {from: 60, to: 90, step: 5, unit: mm, us: {from: 2.5, to: 3.5, step: 0.125, unit: in}}
  outer_radius: {from: 120, to: 170, step: 5, unit: mm, us: {from: 4.75, to: 6.75, step: 0.25, unit: in}}
  pad_angle: {from: 60, to: 100, step: 5, unit: deg, symbol: \phi}
  friction_coefficient: {from: 0.3, to: 0.45, step: 0.01}
  cylinder_diameter: {from: 36, to: 54, step: 2, unit: mm, symbol: d, us: {from: 1.5, to: 2.125, step: 0.125, unit: in}}
  hydraulic_pressure: {from: 3, to: 8, step: 0.5, unit: MPa, symbol: p_h, us: {from: 450, to: 1150, step: 50, unit: psi}}
require:
  - 1.7 < outer_radius / inner_radius < 2.2
parts:
  pad_force: {ask: The force that presses one pad on to the disc, unit: kN}
  pressure: {ask: The pressure between a pad and the disc, unit: MPa}
  effective_radius: {ask: The effective radius at which a pad's friction acts, unit: mm}
  total_torque: {ask: The braking torque of both pads together, unit: N*m}
  force_location_radius: {ask: The distance from the disc's axis to a pad's centre of pressure, unit: mm}

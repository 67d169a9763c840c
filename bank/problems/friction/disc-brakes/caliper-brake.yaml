format: 1
id: caliper-brake
title: Caliper brake with worn-in pads
topics: [brakes, disc-brakes]
difficulty: medium
statement: >
  A disc brake has {{ pad_count }} pads in all, half of them on each face of the disc, and they share a torque of
  {{ total_torque }} equally. Each pad is a sector of a ring, with an inner radius of {{ inner_radius }}, an outer
  radius of {{ outer_radius }} and a whole angle of {{ pad_angle }}. The pads are worn in (uniform wear), and
  $\mu$ = {{ friction_coefficient }}. Each is pressed by its own hydraulic cylinder, of diameter
  {{ cylinder_diameter }}.
figure: disc_brakes.caliper
solver: disc_brakes.worn
givens:
  inner_radius: {from: 2.5, to: 3.75, step: 0.125, unit: in}
  outer_radius: {from: 5, to: 7, step: 0.25, unit: in}
  pad_angle: {from: 64, to: 108, step: 4, unit: deg, symbol: \phi}
  pad_count: {one_of: [2, 4], symbol: n}
  friction_coefficient: {from: 0.3, to: 0.45, step: 0.01}
  total_torque: {from: 8000, to: 20000, step: 500, unit: lbf*in, symbol: T_b}
  cylinder_diameter: {from: 1.5, to: 2.25, step: 0.125, unit: in, symbol: d}
require:
  - 1.7 < outer_radius / inner_radius < 2.2
  - max_pressure < 450 psi
  - hydraulic_pressure < 2200 psi
parts:
  effective_radius: {ask: The effective radius at which a pad's friction acts, unit: in}
  pad_force: {ask: The force that presses one pad on to the disc, unit: lbf}
  max_pressure: {ask: The greatest pressure on a pad, unit: psi}
  force_location_radius: {ask: The distance from the disc's axis to a pad's centre of pressure, unit: in}
  hydraulic_pressure: {ask: The pressure of the hydraulic fluid, unit: psi}

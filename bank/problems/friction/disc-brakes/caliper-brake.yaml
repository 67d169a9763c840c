format: 1
id: caliper-brake
title: Caliper brake with worn-in pads
topics: [brakes, disc-brakes]
difficulty: medium
statement: |
  A disc brake has $n$ = {{ pad_count }} pads in total, half on each face of the disc. They share a braking torque
  $T_b$ = {{ total_torque }} equally. Each pad is pressed by its own hydraulic cylinder, of diameter
  $d$ = {{ cylinder_diameter }}.

  Each pad is a sector of a ring. Its inner radius is $r_i$ = {{ inner_radius }}, its outer radius is
  $r_o$ = {{ outer_radius }}, and it subtends $\phi$ = {{ pad_angle }}. The pads are worn in, so assume uniform wear.
  The coefficient of friction is $\mu$ = {{ friction_coefficient }}.
figure: disc_brakes.caliper
solver: disc_brakes.worn
givens:
  inner_radius: {from: 2.5, to: 3.75, step: 0.125, unit: in}
  outer_radius: {from: 5, to: 7, step: 0.25, unit: in}
  pad_angle: {from: 64, to: 108, step: 4, unit: deg, symbol: \phi}
  pad_count: {one_of: [2, 4], symbol: n, label: number of pads}
  friction_coefficient: {from: 0.3, to: 0.45, step: 0.01}
  total_torque: {from: 8000, to: 20000, step: 500, unit: lbf*in, symbol: T_b}
  cylinder_diameter: {from: 1.5, to: 2.25, step: 0.125, unit: in, symbol: d}
require:
  - 1.7 < outer_radius / inner_radius < 2.2
  - max_pressure < 450 psi
  - hydraulic_pressure < 2200 psi
parts:
  effective_radius: {ask: 'Find the effective radius, at which a pad''s friction acts.', unit: in}
  pad_force: {ask: Find the force that presses one pad against the disc., unit: lbf}
  max_pressure: {ask: Find the maximum pressure on a pad., unit: psi}
  force_location_radius: {ask: Find the distance from the disc's axis to a pad's centre of pressure., unit: in}
  hydraulic_pressure: {ask: Find the pressure of the hydraulic fluid., unit: psi}

format: 1
id: caliper-new-pads
title: Caliper brake with new pads
topics: [brakes, disc-brakes]
difficulty: medium
statement: |
  A caliper presses one pad against each face of a disc. Each pad has its own hydraulic cylinder, of diameter
  $d$ = {{ cylinder_diameter }}. The pressure of the fluid is $p_h$ = {{ hydraulic_pressure }}.

  Each pad is a sector of a ring. Its inner radius is $r_i$ = {{ inner_radius }}, its outer radius is
  $r_o$ = {{ outer_radius }}, and it subtends $\phi$ = {{ pad_angle }}. The pads are new, so assume uniform pressure.
  The coefficient of friction is $\mu$ = {{ friction_coefficient }}.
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
  pad_force: {ask: Find the force that presses one pad against the disc., unit: kN}
  pressure: {ask: Find the pressure between a pad and the disc., unit: MPa}
  effective_radius: {ask: 'Find the effective radius, at which a pad''s friction acts.', unit: mm}
  total_torque: {ask: Find the total braking torque of both pads., unit: N*m}
  force_location_radius: {ask: Find the distance from the disc's axis to a pad's centre of pressure., unit: mm}

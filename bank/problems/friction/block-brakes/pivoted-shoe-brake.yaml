format: 1
id: pivoted-shoe-brake
title: Brake with two pivoted shoes
topics: [brakes, block-brakes]
difficulty: medium
statement: |
  Two equal shoes of width $b$ = {{ face_width }} press on opposite sides of a drum of radius $r$ = {{ drum_radius }}.
  The coefficient of friction is $\mu$ = {{ friction_coefficient }}. Each shoe subtends
  $2\theta$ = {{ contact_angle }} at the centre of the drum.

  Each shoe has a pivot on its centre line. The pivot is placed so that friction has no moment about it. At an angle
  $\phi$ from the centre line, the pressure is $p_{\text{max}}\cos\phi$, where $p_{\text{max}}$ = {{ max_pressure }}.
figure: block_brakes.pivoted
solver: block_brakes.pivoted
givens:
  drum_radius: {from: 120, to: 250, step: 10, unit: mm, us: {from: 5, to: 10, step: 0.5, unit: in}}
  contact_angle: {from: 90, to: 130, step: 5, unit: deg, symbol: 2\theta, label: angle of contact}
  face_width: {from: 35, to: 75, step: 5, unit: mm, label: shoe width, us: {from: 1.5, to: 3, step: 0.25, unit: in}}
  max_pressure: {from: 0.5, to: 1, step: 0.05, unit: MPa, us: {from: 70, to: 150, step: 5, unit: psi}}
  friction_coefficient: {from: 0.25, to: 0.42, step: 0.01}
parts:
  pivot_distance: {ask: Find the distance from the centre of the drum to each pivot., unit: mm}
  radial_reaction: {ask: 'Find the magnitude of the force on one pivot, along the shoe''s centre line.', unit: kN}
  tangential_reaction: {ask: 'Find the magnitude of the force on one pivot, at right angles to the centre line.', unit: kN}
  total_torque: {ask: Find the total braking torque of both shoes., unit: N*m}

format: 1
id: pivoted-shoe-brake
title: Brake with two pivoted shoes
topics: [brakes, block-brakes]
difficulty: medium
statement: >
  Two equal shoes, {{ face_width }} wide, press on opposite sides of a drum of radius {{ drum_radius }}, with
  $\mu$ = {{ friction_coefficient }}. Each subtends {{ contact_angle }} in all at the drum's centre, and is pivoted
  on its own centre line at the point about which its friction has no moment. The pressure is {{ max_pressure }} at
  the middle of each lining, and falls as the cosine of the angle from there.
figure: block_brakes.pivoted
solver: block_brakes.pivoted
givens:
  drum_radius: {from: 120, to: 250, step: 10, unit: mm, us: {from: 5, to: 10, step: 0.5, unit: in}}
  contact_angle: {from: 90, to: 130, step: 5, unit: deg, symbol: 2\theta}
  face_width: {from: 35, to: 75, step: 5, unit: mm, us: {from: 1.5, to: 3, step: 0.25, unit: in}}
  max_pressure: {from: 0.5, to: 1, step: 0.05, unit: MPa, us: {from: 70, to: 150, step: 5, unit: psi}}
  friction_coefficient: {from: 0.25, to: 0.42, step: 0.01}
parts:
  pivot_distance: {ask: The distance from the drum's centre to each pivot, unit: mm}
  radial_reaction: {ask: 'The size of the force on one pivot, along the shoe''s centre line', unit: kN}
  tangential_reaction: {ask: 'The size of the force on one pivot, across the shoe''s centre line', unit: kN}
  total_torque: {ask: The braking torque of both shoes together, unit: N*m}

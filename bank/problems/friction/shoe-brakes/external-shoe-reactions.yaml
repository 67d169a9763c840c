format: 1
id: external-shoe-reactions
title: Pin forces of external shoes
topics: [brakes, shoe-brakes]
difficulty: hard
statement: |
  Two equal shoes of width $b$ = {{ face_width }} press on the outside of a drum of radius $r$ = {{ drum_radius }}.
  The coefficient of friction is $\mu$ = {{ friction_coefficient }}.

  Each shoe has its own pin, at $a$ = {{ pin_distance }} from the drum's centre. The line from the centre to each pin
  is at $\phi$ = {{ force_angle }} to the vertical, as the figure shows. Measure the angle $\theta$ at the drum's
  centre, from the line to the pin. Each lining runs from $\theta_1$ = {{ lining_start_angle }} to
  $\theta_2$ = {{ lining_end_angle }}. The pressure is in proportion to $\sin\theta$.

  A horizontal spring pulls the tops of the shoes together. Its force has the moment arm $c$ = {{ force_arm }} about
  each pin. One shoe is self-energising, and the other is de-energising. The maximum pressure in the brake is
  $p_{\text{max}}$ = {{ max_pressure }}.
figure: shoe_brakes.external_pair
solver: shoe_brakes.external_pins
givens:
  drum_radius: {from: 125, to: 200, step: 5, unit: mm}
  pin_share: {from: 1.35, to: 1.55, step: 0.05, hidden: true}
  pin_distance: {formula: pin_share * drum_radius, round: 5, unit: mm, symbol: a, label: distance to the pin}
  force_angle: {from: 18, to: 28, step: 2, unit: deg, symbol: \phi, label: angle of the pin}
  force_arm: {formula: pin_distance + 1.4 * drum_radius, round: 10, unit: mm, symbol: c, label: arm of the spring force}
  lining_start_angle: {from: 10, to: 25, step: 5, unit: deg, symbol: \theta_1, label: start of the lining}
  lining_end_angle: {from: 110, to: 125, step: 5, unit: deg, symbol: \theta_2, label: end of the lining}
  face_width: {from: 40, to: 75, step: 5, unit: mm, label: shoe width}
  friction_coefficient: {from: 0.25, to: 0.4, step: 0.01}
  max_pressure: {from: 400, to: 800, step: 25, unit: kPa}
parts:
  spring_force: {ask: Find the spring force., unit: N}
  energising_pin_reaction: {ask: Find the magnitude of the resultant force on the self-energising shoe's pin., unit: N}
  deenergising_pressure: {ask: Find the maximum pressure on the de-energising shoe., unit: kPa}
  deenergising_pin_reaction: {ask: Find the magnitude of the resultant force on the de-energising shoe's pin., unit: N}

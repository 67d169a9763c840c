format: 1
id: external-shoe-reactions
title: Pin forces of external shoes
topics: [brakes, shoe-brakes]
difficulty: hard
statement: >
  Two mirror-image shoes, {{ face_width }} wide, grip the outside of a drum of radius {{ drum_radius }}, with
  $\mu$ = {{ friction_coefficient }}. Each has its own pin, {{ pin_distance }} from the drum's centre, on a line
  {{ force_angle }} to its own side of the downward vertical. Measured at the centre from that line, each lining runs
  from {{ lining_start_angle }} to {{ lining_end_angle }}, and the pressure is in proportion to the sine of that
  angle. A horizontal spring pulls the shoes' tops together, with a moment arm of {{ force_arm }} about each pin, so
  one shoe is self-energising and the other de-energising. The greatest pressure in the brake is {{ max_pressure }}.
figure: shoe_brakes.external_pair
solver: shoe_brakes.external_pins
givens:
  drum_radius: {from: 125, to: 200, step: 5, unit: mm}
  pin_share: {from: 1.35, to: 1.55, step: 0.05, hidden: true}
  pin_distance: {formula: pin_share * drum_radius, round: 5, unit: mm, symbol: a}
  force_angle: {from: 18, to: 28, step: 2, unit: deg, symbol: \phi}
  force_arm: {formula: pin_distance + 1.4 * drum_radius, round: 10, unit: mm, symbol: c}
  lining_start_angle: {from: 10, to: 25, step: 5, unit: deg, symbol: \theta_1}
  lining_end_angle: {from: 110, to: 125, step: 5, unit: deg, symbol: \theta_2}
  face_width: {from: 40, to: 75, step: 5, unit: mm}
  friction_coefficient: {from: 0.25, to: 0.4, step: 0.01}
  max_pressure: {from: 400, to: 800, step: 25, unit: kPa}
parts:
  spring_force: {ask: The spring's force, unit: N}
  energising_pin_reaction: {ask: The size of the resultant force on the self-energising shoe's pin, unit: N}
  deenergising_pressure: {ask: The greatest pressure on the de-energising shoe, unit: kPa}
  deenergising_pin_reaction: {ask: The size of the resultant force on the de-energising shoe's pin, unit: N}

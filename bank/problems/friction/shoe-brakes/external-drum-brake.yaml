format: 1
id: external-drum-brake
title: External shoes limited by heat
topics: [brakes, shoe-brakes]
difficulty: hard
statement: >
  Two mirror-image shoes, {{ face_width }} wide, grip the outside of a drum of radius {{ drum_radius }} that turns
  at {{ speed }}, with $\mu$ = {{ friction_coefficient }}. Each is hinged on its own pin, {{ pin_distance }} from
  the drum's centre. Measured at the centre from the line to its pin, each lining runs from
  {{ lining_start_angle }} to {{ lining_end_angle }}, and the pressure is in proportion to the sine of that angle.
  One spring pulls both shoes on, with a moment arm of {{ force_arm }} about each pin, so one is self-energising and
  the other de-energising. Nowhere may the pressure exceed {{ pressure_limit }}, nor the pressure times the rubbing
  speed exceed {{ pv_limit }}. The spring is as strong as these limits allow.
figure: shoe_brakes.external_pair
solver: shoe_brakes.external
givens:
  drum_radius: {from: 125, to: 200, step: 5, unit: mm}
  pin_share: {from: 1.35, to: 1.55, step: 0.05, hidden: true}
  pin_distance: {formula: pin_share * drum_radius, round: 5, unit: mm, symbol: a}
  force_arm: {formula: pin_distance + 1.4 * drum_radius, round: 10, unit: mm, symbol: c}
  lining_start_angle: {from: 10, to: 25, step: 5, unit: deg, symbol: \theta_1}
  lining_end_angle: {from: 110, to: 125, step: 5, unit: deg, symbol: \theta_2}
  face_width: {from: 40, to: 75, step: 5, unit: mm}
  friction_coefficient: {from: 0.25, to: 0.4, step: 0.01}
  pressure_limit: {from: 500, to: 750, step: 50, unit: kPa, symbol: 'p_{\text{lim}}'}
  pv_limit: {from: 1.6, to: 2.6, step: 0.1, unit: MPa*m/s, symbol: '(pV)_{\text{lim}}'}
  speed: {from: 240, to: 420, step: 10, unit: rpm}
parts:
  energising_pressure: {ask: The greatest pressure on the self-energising shoe, unit: MPa}
  spring_force: {ask: The spring's force, unit: N}
  deenergising_pressure: {ask: The greatest pressure on the de-energising shoe, unit: MPa}
  total_torque: {ask: The braking torque of both shoes together, unit: N*m}
  power: {ask: The power that the brake absorbs, unit: kW}

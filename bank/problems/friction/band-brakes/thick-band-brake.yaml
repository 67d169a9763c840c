format: 1
id: thick-band-brake
title: Width of a thick brake band
topics: [brakes, band-brakes]
difficulty: medium
statement: >
  A band of woven belting {{ band_thickness }} thick wraps {{ wrap_angle }} around a winch's drum of diameter
  {{ drum_diameter }}, with $\mu$ = {{ friction_coefficient }}. The tight end is anchored at the fulcrum of a
  lever, and the slack end pulls on the lever with a moment arm of {{ band_arm }}. The hand pushes with
  {{ lever_force }} on an arm of {{ force_arm }}. The band's tension acts at the middle of its thickness, and its
  tensile stress may reach {{ allowable_stress }}.
figure: band_brakes.thick
solver: band_brakes.thick
givens:
  drum_diameter: {from: 180, to: 280, step: 10, unit: mm}
  band_thickness: {from: 8, to: 12, step: 1, unit: mm, symbol: t}
  wrap_angle: {from: 210, to: 260, step: 5, unit: deg}
  friction_coefficient: {from: 0.25, to: 0.38, step: 0.01}
  band_arm: {from: 70, to: 110, step: 10, unit: mm, symbol: a}
  force_arm: {from: 350, to: 500, step: 25, unit: mm}
  lever_force: {from: 100, to: 200, step: 10, unit: N}
  allowable_stress: {from: 4, to: 7, step: 0.5, unit: MPa, symbol: \sigma}
require:
  - 30 mm < band_width < 90 mm
parts:
  effective_radius: {ask: The radius at which the band's tension acts, unit: mm}
  tight_tension: {ask: The tension in the tight end, unit: N}
  braking_torque: {ask: The braking torque, unit: N*m}
  band_width: {ask: 'The least width of the band, not rounded to a stock size', unit: mm}

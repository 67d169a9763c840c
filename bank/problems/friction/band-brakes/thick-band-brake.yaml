format: 1
id: thick-band-brake
title: Width of a thick brake band
topics: [brakes, band-brakes]
difficulty: medium
statement: |
  The brake of a winch has a woven band of thickness $t$ = {{ band_thickness }}. The drum's diameter is
  $D$ = {{ drum_diameter }}, and the angle of wrap is $\theta$ = {{ wrap_angle }}. The coefficient of friction is
  $\mu$ = {{ friction_coefficient }}. The tension acts at the middle of the band's thickness. The allowable tensile
  stress in the band is $\sigma$ = {{ allowable_stress }}.

  The tight end is anchored at the fulcrum of a lever. The slack end pulls on the lever with the moment arm
  $a$ = {{ band_arm }}. A hand force $F$ = {{ lever_force }} acts at $l$ = {{ force_arm }} from the fulcrum.
figure: band_brakes.thick
solver: band_brakes.thick
givens:
  drum_diameter: {from: 180, to: 280, step: 10, unit: mm}
  band_thickness: {from: 8, to: 12, step: 1, unit: mm, symbol: t}
  wrap_angle: {from: 210, to: 260, step: 5, unit: deg}
  friction_coefficient: {from: 0.25, to: 0.38, step: 0.01}
  band_arm: {from: 70, to: 110, step: 10, unit: mm, symbol: a, label: arm of the band's end}
  force_arm: {from: 350, to: 500, step: 25, unit: mm, label: arm of the hand force}
  lever_force: {from: 100, to: 200, step: 10, unit: N, label: hand force}
  allowable_stress: {from: 4, to: 7, step: 0.5, unit: MPa, symbol: \sigma}
require:
  - 30 mm < band_width < 90 mm
parts:
  effective_radius: {ask: 'Find the effective radius, at which the tension acts.', unit: mm}
  tight_tension: {ask: Find the tension in the tight end., unit: N}
  braking_torque: {ask: Find the braking torque., unit: N*m}
  band_width: {ask: Find the minimum width of the band. Do not round it to a standard size., unit: mm}

format: 1
id: fast-belt-width
title: Width of a belt with centrifugal tension
topics: [belts, flat-belts, centrifugal-tension]
difficulty: medium
statement: |
  A flat belt transmits $P$ = {{ power }} from a pulley of diameter $D$ = {{ pulley_diameter }}, which turns at
  $N$ = {{ pulley_speed }}. The belt is about to slip on this pulley. The angle of wrap is $\theta$ = {{ wrap_angle }},
  and the coefficient of friction is $\mu$ = {{ friction_coefficient }}.

  The belt has the thickness $t$ = {{ belt_thickness }} and the density $\rho$ = {{ belt_density }}. Its allowable
  stress is $\sigma$ = {{ allowable_stress }}, with the centrifugal tension included.

  A *net* tension is the whole tension in the belt minus the centrifugal tension.
figure: belts.flat_pulley
solver: belts.fast_width
givens:
  power: {from: 7.5, to: 22, step: 0.5, unit: kW}
  pulley_diameter: {from: 0.6, to: 1.2, step: 0.05, unit: m, symbol: D}
  pulley_speed: {from: 300, to: 560, step: 10, unit: rpm, symbol: N}
  wrap_angle: {from: 150, to: 175, step: 5, unit: deg, label: angle of wrap}
  friction_coefficient: {from: 0.25, to: 0.38, step: 0.01}
  belt_thickness: {from: 6, to: 10, step: 0.5, unit: mm, symbol: t}
  belt_density: {from: 950, to: 1150, step: 25, unit: kg/m^3, symbol: \rho}
  allowable_stress: {from: 1.5, to: 2.5, step: 0.1, unit: MPa, symbol: \sigma}
require:
  - 13 m/s < belt_speed < 26 m/s
  - 50 mm < belt_width < 250 mm
parts:
  belt_speed: {ask: Find the speed of the belt. Take it as the speed of the pulley's rim., unit: m/s}
  net_tight_tension: {ask: Find the net tension in the tight side., unit: N}
  belt_width: {ask: Find the least width of the belt. Do not round it to a standard size., unit: mm}
  centrifugal_tension: {ask: Find the centrifugal tension in a belt of that width., unit: N}

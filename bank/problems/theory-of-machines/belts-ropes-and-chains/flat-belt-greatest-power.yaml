format: 1
id: flat-belt-greatest-power
title: Greatest power of a flat belt
topics: [belts, flat-belts, centrifugal-tension]
difficulty: medium
statement: |
  A flat belt has the width $b$ = {{ belt_width }}, the thickness $t$ = {{ belt_thickness }} and the density
  $\rho$ = {{ belt_density }}. Its angle of wrap is $\theta$ = {{ wrap_angle }}, and the coefficient of friction is
  $\mu$ = {{ friction_coefficient }}.

  The belt is about to slip. Its tight side is at the allowable stress $\sigma$ = {{ allowable_stress }}, with the
  centrifugal tension included. You may choose the speed of the belt.
figure: belts.flat_pulley
solver: belts.greatest_power
givens:
  belt_width: {from: 80, to: 200, step: 10, unit: mm, symbol: b}
  belt_thickness: {from: 5, to: 10, step: 0.5, unit: mm, symbol: t}
  belt_density: {from: 950, to: 1150, step: 25, unit: kg/m^3, symbol: \rho}
  allowable_stress: {from: 1.5, to: 2.8, step: 0.1, unit: MPa, symbol: \sigma}
  wrap_angle: {from: 130, to: 175, step: 5, unit: deg, label: angle of wrap}
  friction_coefficient: {from: 0.25, to: 0.38, step: 0.01}
parts:
  max_tension: {ask: Find the whole tension in the tight side., unit: N}
  best_belt_speed: {ask: At what belt speed is the power greatest?, unit: m/s}
  centrifugal_tension: {ask: Find the centrifugal tension at that speed., unit: N}
  greatest_power: {ask: Find the power at that speed., unit: kW}

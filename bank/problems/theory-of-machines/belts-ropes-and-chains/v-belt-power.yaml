format: 1
id: v-belt-power
title: Power of a V-belt drive
topics: [belts, v-belts, centrifugal-tension]
difficulty: medium
statement: |
  A drive has $n$ = {{ belt_count }} equal V-belts side by side. Both pulleys have the diameter
  $D$ = {{ pulley_diameter }}, so the angle of wrap is 180°. They turn at $N$ = {{ pulley_speed }}. The included angle
  of each groove is $2\beta$ = {{ groove_angle }}, and the coefficient of friction is $\mu$ = {{ friction_coefficient }}.

  Each belt has the cross-section $A$ = {{ belt_area }} and the density $\rho$ = {{ belt_density }}. It is about to
  slip. Its tight side is at the allowable stress $\sigma$ = {{ allowable_stress }}, with the centrifugal tension included.

  A *net* tension is the whole tension in a belt minus the centrifugal tension.
figure: belts.v_pulley
solver: belts.v_belts
givens:
  belt_count: {from: 2, to: 6, step: 1, symbol: n, label: number of belts}
  groove_angle: {from: 32, to: 40, step: 2, unit: deg, symbol: 2\beta}
  belt_area: {from: 140, to: 480, step: 20, unit: mm^2, symbol: A, label: cross-section of one belt}
  belt_density: {from: 1100, to: 1300, step: 50, unit: kg/m^3, symbol: \rho}
  allowable_stress: {from: 2.2, to: 3.6, step: 0.1, unit: MPa, symbol: \sigma}
  friction_coefficient: {from: 0.12, to: 0.2, step: 0.01}
  pulley_diameter: {from: 250, to: 400, step: 25, unit: mm, symbol: D}
  pulley_speed: {from: 800, to: 1450, step: 50, unit: rpm, symbol: N}
require:
  - 14 m/s < belt_speed < 0.85 * best_belt_speed
parts:
  centrifugal_tension: {ask: Find the centrifugal tension in one belt., unit: N}
  tension_ratio: {ask: 'Find the ratio of the net tensions, tight over slack.'}
  power: {ask: Find the power that all the belts transmit together., unit: kW}
  best_pulley_speed: {ask: At what pulley speed would the power be greatest?, unit: rpm}

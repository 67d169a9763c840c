format: 1
id: bearing-reliability
title: Reliability of a ball bearing
topics: [bearings, rolling-bearings, reliability]
difficulty: hard
statement: |
  A ball bearing must last $t$ = {{ design_life }} at $N$ = {{ speed }}, with the reliability
  $R_D$ = {{ target_reliability }}. It carries a radial load $F_r$ = {{ radial_load }}, which is to be multiplied by the
  application factor $K_a$ = {{ application_factor }}. The catalogue's dynamic ratings are for $10^6$ revolutions.

  The chance that a bearing survives $x$ times its rating life follows the Weibull formula

  $$R = \exp\left[-\left(\frac{x - x_0}{\theta - x_0}\right)^b\right]$$

  with $x_0$ = {{ weibull_minimum_life }}, $\theta$ = {{ weibull_characteristic_life }} and $b$ = {{ weibull_shape }}.
  Use this formula as it stands, with no approximation.
solver: rolling_bearings.reliability
givens:
  radial_load: {from: 1.5, to: 5, step: 0.1, unit: kN, symbol: F_r}
  application_factor: {one_of: [1.2, 1.3, 1.4, 1.5], symbol: K_a}
  speed: {one_of: [300, 360, 480, 600, 720, 900], unit: rpm}
  design_life: {one_of: [8000, 10000, 12000, 15000, 20000, 25000], unit: h, symbol: t, label: wanted life}
  target_reliability: {one_of: [0.95, 0.96, 0.97], symbol: R_D, label: wanted reliability}
  weibull_minimum_life: {value: 0.02, symbol: x_0, label: least life ratio}
  weibull_characteristic_life: {value: 4.459, symbol: \theta, label: characteristic life ratio}
  weibull_shape: {value: 1.483, symbol: b, label: shape parameter}
  margin: {from: 1.22, to: 1.5, step: 0.02, hidden: true}
  catalogue_rating:
    formula: margin * application_factor * radial_load * (speed * design_life / (1000000 rev))^(1 / 3)
    round: 0.5
    unit: kN
    symbol: C_c
    label: chosen bearing's rating
require:
  - target_reliability + 0.005 < achieved_reliability < 0.985
parts:
  design_life_million_revolutions: {ask: 'Find the wanted life, in millions of revolutions.'}
  required_rating: {ask: Find the least dynamic rating that gives this life with the wanted reliability., unit: kN, tolerance: 2%}
  achieved_reliability:
    ask: >
      A bearing with the rating $C_c$ = {{ catalogue_rating }} is chosen. What is the chance that it reaches the wanted
      life? Give a fraction, to three decimal places.
    tolerance: {absolute: 0.002}

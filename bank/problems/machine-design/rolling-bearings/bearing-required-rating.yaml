format: 1
id: bearing-required-rating
title: Choosing a rolling bearing
topics: [bearings, rolling-bearings]
difficulty: easy
statement: |
  A rolling bearing must last $t$ = {{ design_life }} at $N$ = {{ speed }}, with 90% reliability. Its inner ring turns.
  It carries a purely radial load $F_r$ = {{ radial_load }}, which is to be multiplied by the application factor
  $K_a$ = {{ application_factor }}.

  The catalogue's dynamic ratings are for $10^6$ revolutions at 90% reliability. The exponent in the relation between load
  and life is $p$ = {{ life_exponent }}.
solver: rolling_bearings.selection
givens:
  radial_load: {from: 2, to: 9, step: 0.25, unit: kN, symbol: F_r}
  application_factor: {one_of: [1.2, 1.3, 1.4, 1.5, 1.8], symbol: K_a}
  speed: {one_of: [300, 360, 480, 600, 720, 960, 1200], unit: rpm}
  design_life: {one_of: [8000, 10000, 12000, 15000, 20000, 25000, 30000], unit: h, symbol: t, label: wanted life}
  life_exponent: {one_of: [3, 3.333], symbol: p}
  margin: {from: 1.06, to: 1.24, step: 0.02, hidden: true}
  catalogue_rating:
    formula: margin * application_factor * radial_load * (speed * design_life / (1000000 rev))^(1 / life_exponent)
    round: 0.5
    unit: kN
    symbol: C_c
    label: chosen bearing's rating
parts:
  design_life_million_revolutions: {ask: 'Find the wanted life, in millions of revolutions.'}
  required_rating: {ask: Find the least dynamic rating that gives this life., unit: kN}
  catalogue_life_hours:
    ask: A bearing with the rating $C_c$ = {{ catalogue_rating }} is chosen. Find its rating life in hours, in this duty.
    unit: h
    tolerance: 3%

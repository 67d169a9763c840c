format: 1
id: ball-bearing-life
title: Life of a ball bearing
topics: [bearings, rolling-bearings]
difficulty: easy
statement: |
  A ball bearing runs at $N$ = {{ speed }}. It carries a steady radial load $F_r$ = {{ radial_load }} and a steady axial
  load $F_a$ = {{ axial_load }}. For these loads, the radial factor is $X$ = {{ radial_factor }} and the thrust factor is
  $Y$ = {{ thrust_factor }}. The rotation factor is $V$ = {{ rotation_factor }}.

  The bearing's dynamic load rating is $C$ = {{ dynamic_load_rating }}, for a life of $10^6$ revolutions.
figure: rolling_bearings.ball
solver: rolling_bearings.life
givens:
  radial_load: {from: 1500, to: 4000, step: 100, unit: N, symbol: F_r}
  load_ratio: {from: 0.45, to: 0.8, step: 0.05, hidden: true}
  axial_load: {formula: load_ratio * radial_load, round: 50, unit: N, symbol: F_a}
  radial_factor: {value: 0.56, symbol: X}
  thrust_factor: {one_of: [1.31, 1.45, 1.55, 1.63, 1.71], symbol: Y}
  rotation_factor: {one_of: [1, 1.2], symbol: V}
  dynamic_load_rating: {one_of: [19.5, 22.5, 25.5, 28.1, 30.7, 33.2, 35.1], unit: kN, symbol: C}
  speed: {one_of: [480, 600, 720, 900, 960, 1200, 1440], unit: rpm}
require:
  - 2000 h < life_hours < 40000 h
parts:
  equivalent_load: {ask: Find the equivalent radial load., unit: N}
  life_million_revolutions: {ask: 'Find the rating life $L_{10}$, in millions of revolutions.', tolerance: 3%}
  life_hours: {ask: Find the rating life in hours., unit: h, tolerance: 3%}

format: 1
id: bearing-duty-cycle
title: Ball bearing under a duty cycle
topics: [bearings, rolling-bearings]
difficulty: medium
statement: |
  A ball bearing repeats a cycle of three steps, each with its own radial load and speed.

  1. It carries $F_1$ = {{ first_load }} at $N_1$ = {{ first_speed }}, for the fraction
     $f_1$ = {{ first_time_fraction }} of the time.
  2. It carries $F_2$ = {{ second_load }} at $N_2$ = {{ second_speed }}, for the fraction
     $f_2$ = {{ second_time_fraction }} of the time.
  3. It carries $F_3$ = {{ third_load }} at $N_3$ = {{ third_speed }}, for the rest of the time.

  It must last $t$ = {{ design_life }} with 90% reliability. The catalogue's dynamic ratings are for $10^6$ revolutions at
  90% reliability.
solver: rolling_bearings.duty_cycle
givens:
  first_load: {from: 1.5, to: 3, step: 0.25, unit: kN, symbol: F_1}
  first_speed: {one_of: [1200, 1440, 1500, 1800], unit: rpm, symbol: N_1}
  first_time_fraction: {from: 0.2, to: 0.4, step: 0.05, symbol: f_1, label: first step's share of the time}
  second_load: {from: 3.5, to: 5, step: 0.25, unit: kN, symbol: F_2}
  second_speed: {one_of: [720, 900, 960, 1080], unit: rpm, symbol: N_2}
  second_time_fraction: {from: 0.25, to: 0.45, step: 0.05, symbol: f_2, label: second step's share of the time}
  third_load: {from: 5.5, to: 8, step: 0.5, unit: kN, symbol: F_3}
  third_speed: {one_of: [300, 360, 480, 600], unit: rpm, symbol: N_3}
  design_life: {one_of: [6000, 8000, 10000, 12000, 15000, 20000], unit: h, symbol: t, label: wanted life}
parts:
  mean_speed: {ask: Find the mean speed over time., unit: rpm}
  equivalent_load: {ask: Find the steady load that does the same damage in the same number of revolutions., unit: N}
  design_life_million_revolutions: {ask: 'Find the wanted life, in millions of revolutions.'}
  required_rating: {ask: Find the least dynamic rating that gives this life., unit: kN}

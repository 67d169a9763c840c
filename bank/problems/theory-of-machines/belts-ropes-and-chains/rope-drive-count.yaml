format: 1
id: rope-drive-count
title: Number of ropes for a drive
topics: [ropes, centrifugal-tension]
difficulty: medium
statement: |
  A rope drive must transmit $P$ = {{ power }} from a grooved pulley of diameter $D$ = {{ pulley_diameter }}, which
  turns at $N$ = {{ pulley_speed }}. The angle of wrap is $\theta$ = {{ wrap_angle }}. The included angle of each groove
  is $2\beta$ = {{ groove_angle }}, and the coefficient of friction is $\mu$ = {{ friction_coefficient }}.

  Each rope has the mass per unit length $m$ = {{ rope_mass_per_length }}. Its whole tension, with the centrifugal
  tension included, may not exceed $T_{\text{max}}$ = {{ max_tension }}. Take each rope to be at this tension on its
  tight side, and about to slip.
figure: belts.rope_pulley
solver: belts.ropes
givens:
  power: {from: 120, to: 360, step: 10, unit: kW}
  pulley_diameter: {from: 2.5, to: 4, step: 0.1, unit: m, symbol: D}
  pulley_speed: {from: 90, to: 150, step: 5, unit: rpm, symbol: N}
  wrap_angle: {from: 150, to: 175, step: 5, unit: deg, label: angle of wrap}
  groove_angle: {one_of: [40, 45, 50], unit: deg, symbol: 2\beta}
  friction_coefficient: {from: 0.22, to: 0.3, step: 0.01}
  rope_mass_per_length: {from: 1, to: 1.6, step: 0.05, unit: kg/m, symbol: m, label: mass per unit length}
  max_tension: {from: 1800, to: 2800, step: 100, unit: N, symbol: 'T_{\text{max}}'}
require:
  - centrifugal_tension < max_tension / 3
  - rope_count <= 14
parts:
  centrifugal_tension: {ask: Find the centrifugal tension in one rope., unit: N}
  power_per_rope: {ask: Find the power that one rope transmits., unit: kW}
  rope_count: {ask: Find the least number of ropes., whole: true}
  initial_tension:
    ask: Find the initial tension in one rope. Take it as the mean of the two whole tensions, with the centrifugal tension included.
    unit: N

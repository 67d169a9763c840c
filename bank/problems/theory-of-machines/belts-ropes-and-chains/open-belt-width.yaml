format: 1
id: open-belt-width
title: Width and initial tension of an open belt
topics: [belts, flat-belts]
difficulty: medium
statement: |
  An open flat belt transmits $P$ = {{ power }} between two pulleys, of diameters $D$ = {{ large_pulley_diameter }} and
  $d$ = {{ small_pulley_diameter }}. Their centres are $C$ = {{ centre_distance }} apart. The small pulley drives, at
  $N$ = {{ small_pulley_speed }}.

  The belt is about to slip on the small pulley, where the coefficient of friction is
  $\mu$ = {{ friction_coefficient }}. The allowable tension per unit width of belt is
  $f$ = {{ allowable_tension_per_width }}. Neglect centrifugal tension and the thickness of the belt.
figure: belts.open_drive
solver: belts.open_width
givens:
  power: {from: 3, to: 7.5, step: 0.25, unit: kW}
  large_pulley_diameter: {from: 600, to: 900, step: 25, unit: mm, symbol: D}
  small_pulley_diameter: {from: 240, to: 360, step: 20, unit: mm, symbol: d}
  centre_distance: {from: 1.5, to: 2.5, step: 0.1, unit: m, symbol: C}
  small_pulley_speed: {from: 350, to: 600, step: 25, unit: rpm, symbol: N}
  friction_coefficient: {from: 0.25, to: 0.38, step: 0.01}
  allowable_tension_per_width: {from: 9, to: 16, step: 1, unit: N/mm, symbol: f}
require:
  - 50 mm < belt_width < 200 mm
parts:
  wrap_angle: {ask: Find the angle of wrap on the small pulley., unit: deg}
  tight_tension: {ask: Find the tension in the tight side., unit: N}
  belt_width: {ask: Find the least width of the belt. Do not round it to a standard size., unit: mm}
  initial_tension: {ask: 'Find the initial tension, which is the mean of the tight and slack tensions.', unit: N}
  belt_length: {ask: Find the length of the belt., unit: m}

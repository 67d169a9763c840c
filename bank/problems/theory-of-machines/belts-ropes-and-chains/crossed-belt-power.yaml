format: 1
id: crossed-belt-power
title: Length and power of a crossed belt
topics: [belts, flat-belts]
difficulty: medium
statement: |
  A crossed flat belt joins two pulleys, of diameters $D$ = {{ large_pulley_diameter }} and
  $d$ = {{ small_pulley_diameter }}. Their centres are $C$ = {{ centre_distance }} apart. The large pulley drives, at
  $N$ = {{ large_pulley_speed }}.

  The tension in the tight side is $T_1$ = {{ tight_tension }}, and the belt is about to slip. The coefficient of
  friction is $\mu$ = {{ friction_coefficient }}. Neglect centrifugal tension and the thickness of the belt.
figure: belts.crossed
solver: belts.crossed_power
givens:
  large_pulley_diameter: {from: 450, to: 700, step: 25, unit: mm, symbol: D, us: {from: 18, to: 28, step: 1, unit: in}}
  small_pulley_diameter: {from: 220, to: 360, step: 20, unit: mm, symbol: d, us: {from: 9, to: 14, step: 1, unit: in}}
  centre_distance: {from: 1.4, to: 2.2, step: 0.05, unit: m, symbol: C, us: {from: 4.5, to: 7, step: 0.25, unit: ft}}
  large_pulley_speed: {from: 150, to: 300, step: 10, unit: rpm, symbol: N}
  tight_tension: {from: 0.8, to: 2, step: 0.1, unit: kN, symbol: T_1, us: {from: 180, to: 450, step: 10, unit: lbf}}
  friction_coefficient: {from: 0.22, to: 0.35, step: 0.01}
parts:
  belt_length: {ask: Find the length of the belt., unit: m, us_unit: ft}
  wrap_angle: {ask: Find the angle of wrap on each pulley., unit: deg}
  slack_tension: {ask: Find the tension in the slack side., unit: N}
  power: {ask: Find the power that the belt transmits., unit: kW}

format: 1
id: belt-initial-tension
title: Power of a belt with a set initial tension
topics: [belts, flat-belts, centrifugal-tension]
difficulty: hard
statement: |
  A flat belt on fixed centres is set to the initial tension $T_0$ = {{ initial_tension }} at rest. Its mass per unit
  length is $m$ = {{ belt_mass_per_length }}. The angle of wrap is $\theta$ = {{ wrap_angle }}, and the coefficient of
  friction is $\mu$ = {{ friction_coefficient }}.

  The belt runs at $v$ = {{ belt_speed }}, and is about to slip. At any speed, the mean of the whole tensions in its two
  sides stays equal to $T_0$.

  A *whole* tension includes the centrifugal tension. A *net* tension is the whole tension minus the centrifugal tension.
figure: belts.flat_pulley
solver: belts.initial_tension
givens:
  initial_tension: {from: 1500, to: 2800, step: 50, unit: N, symbol: T_0, us: {from: 350, to: 620, step: 10, unit: lbf}}
  belt_mass_per_length:
    {from: 0.9, to: 1.6, step: 0.05, unit: kg/m, symbol: m, label: mass per unit length, us: {from: 0.6, to: 1.1, step: 0.05, unit: lb/ft}}
  belt_speed: {from: 11, to: 18, step: 0.5, unit: m/s, symbol: v, us: {from: 2200, to: 3600, step: 100, unit: ft/min}}
  wrap_angle: {from: 150, to: 175, step: 5, unit: deg, label: angle of wrap}
  friction_coefficient: {from: 0.25, to: 0.38, step: 0.01}
require:
  - greatest_power > 1.08 * power
parts:
  centrifugal_tension: {ask: Find the centrifugal tension., unit: N}
  net_tight_tension: {ask: Find the net tension in the tight side., unit: N}
  power: {ask: Find the power that the belt transmits., unit: kW}
  best_belt_speed: {ask: 'With the same initial tension, at what belt speed is the power greatest?', unit: m/s, us_unit: ft/s}
  greatest_power: {ask: Find the power at that speed., unit: kW}

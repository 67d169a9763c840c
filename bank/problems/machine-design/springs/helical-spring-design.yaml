format: 1
id: helical-spring-design
title: Design of a compression spring
topics: [springs, helical-springs, design]
difficulty: hard
statement: |
  A helical compression spring must shorten by $s$ = {{ working_stroke }} as its force rises from
  $F_1$ = {{ min_force }} to $F_2$ = {{ max_force }}. Its spring index is $C$ = {{ spring_index }}. The wire has the
  ultimate strength $S_{ut}$ = {{ ultimate_strength }} and the shear modulus $G$ = {{ shear_modulus }}. The allowable
  shear stress is half of $S_{ut}$. For the stress, use the Wahl factor

  $$K = \frac{4C - 1}{4C - 4} + \frac{0.615}{C}$$

  Round the least wire diameter up to a whole millimetre, and keep the same index. The ends are squared and
  ground, which adds two inactive coils. At the force $F_2$, a gap $c$ = {{ coil_gap }} must remain between each coil and
  the next. So $n_t$ coils in all have $n_t - 1$ gaps.
figure: coil_springs.single
solver: coil_springs.design
givens:
  max_force: {from: 1000, to: 4000, step: 100, unit: N, symbol: F_2, label: greatest force}
  force_ratio: {from: 0.4, to: 0.7, step: 0.05, hidden: true}
  min_force: {formula: force_ratio * max_force, round: 50, unit: N, symbol: F_1, label: least force}
  working_stroke: {from: 8, to: 25, step: 1, unit: mm, symbol: s, label: stroke}
  spring_index: {one_of: [5, 5.5, 6, 6.5, 7], symbol: C}
  ultimate_strength: {from: 1000, to: 1400, step: 50, unit: MPa, symbol: 'S_{ut}'}
  shear_modulus: {one_of: [79, 80, 81, 82], unit: GPa, symbol: G}
  coil_gap: {one_of: [0.5, 1, 1.5], unit: mm, symbol: c, label: gap between coils}
require:
  - 4 <= active_coils <= 12
parts:
  required_wire_diameter: {ask: 'Find the least diameter of the wire, before rounding.', unit: mm}
  active_coils: {ask: 'With the rounded wire, how many active coils give the wanted rate? Round up to a whole number.', whole: true}
  actual_spring_rate: {ask: Find the actual spring rate with these coils., unit: N/mm}
  free_length: {ask: 'Find the free length $L_0$, using the actual rate.', unit: mm}

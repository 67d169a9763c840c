format: 1
id: helical-spring-capacity
title: Capacity of a helical spring
topics: [springs, helical-springs]
difficulty: easy
statement: |
  A close-coiled helical spring is wound from round wire of diameter $d$ = {{ wire_diameter }}. Its outside diameter is
  $D_o$ = {{ outer_diameter }}, and it has $n_a$ = {{ active_coils }} active coils. The shear modulus is
  $G$ = {{ shear_modulus }}, and the allowable shear stress is $\tau$ = {{ allowable_shear_stress }}.

  For the rate, count only the twisting of the active coils. For the stress, with the spring index $C$, use the Wahl
  factor

  $$K = \frac{4C - 1}{4C - 4} + \frac{0.615}{C}$$
figure: coil_springs.single
solver: coil_springs.capacity
givens:
  wire_diameter: {one_of: [2.5, 3, 3.5, 4, 4.5, 5, 6], unit: mm, symbol: d}
  diameter_ratio: {from: 5.5, to: 8.5, step: 0.25, hidden: true}
  outer_diameter: {formula: diameter_ratio * wire_diameter, round: 1, unit: mm, label: outside diameter}
  active_coils: {from: 6, to: 15, step: 1, symbol: n_a, label: number of active coils}
  shear_modulus: {one_of: [79, 80, 82, 84], unit: GPa, symbol: G}
  allowable_shear_stress: {from: 400, to: 700, step: 25, unit: MPa, symbol: \tau}
parts:
  wahl_factor: {ask: Find the Wahl factor.}
  spring_rate: {ask: Find the spring rate., unit: N/mm}
  max_load: {ask: Find the axial load $F$ that brings the wire to the allowable stress., unit: N}
  max_deflection: {ask: Find the deflection under that load., unit: mm}

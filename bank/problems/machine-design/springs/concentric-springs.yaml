format: 1
id: concentric-springs
title: Concentric springs
topics: [springs, helical-springs]
difficulty: medium
statement: |
  Two helical compression springs stand one inside the other on a flat base. With no load, the outer spring is longer by
  $a$ = {{ free_length_difference }}. A load $W$ = {{ load }} on a rigid plate then compresses both of them.

  The outer spring has the wire diameter $d_1$ = {{ outer_spring_wire_diameter }}, the mean coil diameter
  $D_1$ = {{ outer_spring_mean_diameter }} and $n_1$ = {{ outer_spring_active_coils }} active coils. The inner spring has
  $d_2$ = {{ inner_spring_wire_diameter }}, $D_2$ = {{ inner_spring_mean_diameter }} and
  $n_2$ = {{ inner_spring_active_coils }}. Both have the shear modulus $G$ = {{ shear_modulus }}.

  For the stress in a spring of index $C$, use the Wahl factor

  $$K = \frac{4C - 1}{4C - 4} + \frac{0.615}{C}$$
figure: coil_springs.concentric
solver: coil_springs.concentric
givens:
  load: {from: 1200, to: 2400, step: 50, unit: N}
  free_length_difference: {from: 6, to: 15, step: 1, unit: mm, symbol: a, label: difference in free length}
  outer_spring_wire_diameter: {one_of: [7, 7.5, 8, 9], unit: mm, symbol: d_1, label: outer spring's wire diameter}
  outer_spring_mean_diameter: {from: 48, to: 60, step: 2, unit: mm, symbol: D_1, label: outer spring's mean diameter}
  outer_spring_active_coils: {from: 6, to: 9, step: 1, symbol: n_1, label: outer spring's active coils}
  inner_spring_wire_diameter: {one_of: [4.5, 5, 5.5, 6], unit: mm, symbol: d_2, label: inner spring's wire diameter}
  inner_spring_mean_diameter: {from: 28, to: 36, step: 2, unit: mm, symbol: D_2, label: inner spring's mean diameter}
  inner_spring_active_coils: {from: 8, to: 12, step: 1, symbol: n_2, label: inner spring's active coils}
  shear_modulus: {one_of: [79, 80, 81, 82], unit: GPa, symbol: G}
require:
  - outer_spring_mean_diameter - outer_spring_wire_diameter > inner_spring_mean_diameter + inner_spring_wire_diameter + 2 mm
  - inner_spring_force > 0.28 * load
  - max(outer_spring_stress, inner_spring_stress) < 700 MPa
parts:
  outer_spring_deflection: {ask: Find the deflection of the outer spring from its free length., unit: mm}
  outer_spring_force: {ask: Find the force in the outer spring., unit: N}
  inner_spring_force: {ask: Find the force in the inner spring., unit: N}
  outer_spring_stress: {ask: Find the greatest shear stress in the outer spring., unit: MPa}
  inner_spring_stress: {ask: Find the greatest shear stress in the inner spring., unit: MPa}

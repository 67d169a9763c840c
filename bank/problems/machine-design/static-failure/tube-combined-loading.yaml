format: 1
id: tube-combined-loading
title: Tube in bending, tension and torsion
topics: [static-failure, von-mises, combined-loading]
difficulty: medium
statement: |
  A round tube is built into a wall. Its outer diameter is $D$ = {{ outer_diameter }}, its wall thickness is
  $t$ = {{ wall_thickness }} and its length is $L$ = {{ length }}. Its yield strength is $S_y$ = {{ yield_strength }}.

  The free end carries a transverse force $F$ = {{ transverse_force }}, an axial pull $P$ = {{ axial_force }} and a
  torque $T$ = {{ torque }}.

  Point H is on the outer surface at the built-in end, where the tensile bending stress is greatest. Ignore stress
  concentration and transverse shear.
figure: static_failure.tube
solver: static_failure.tube
givens:
  outer_diameter: {one_of: [38, 40, 42, 45, 48, 50], unit: mm, symbol: D}
  wall_thickness: {one_of: [4, 5, 6], unit: mm, symbol: t}
  length: {from: 120, to: 240, step: 10, unit: mm, symbol: L}
  transverse_force: {from: 1, to: 2.5, step: 0.25, unit: kN, symbol: F}
  axial_force: {from: 6, to: 16, step: 1, unit: kN, symbol: P, label: axial pull}
  torque: {from: 300, to: 700, step: 20, unit: N*m, symbol: T}
  yield_strength: {from: 240, to: 360, step: 10, unit: MPa, symbol: S_y}
require:
  - 1.5 < safety_factor < 5
  - shear_stress > 0.5 * normal_stress
parts:
  normal_stress: {ask: Find the total normal stress along the tube at H., unit: MPa}
  shear_stress: {ask: Find the torsional shear stress at H., unit: MPa}
  von_mises_stress: {ask: Find the von Mises stress at H., unit: MPa}
  safety_factor: {ask: Find the factor of safety against yield by the distortion energy theory.}

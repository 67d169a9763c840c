format: 1
id: bolt-tension-and-shear
title: Bolt in tension and shear, by three theories
topics: [static-failure, tresca, von-mises, bolts]
difficulty: medium
statement: |
  A bolt carries an axial pull $F$ = {{ axial_force }} and a transverse force $V$ = {{ shear_force }} in single shear.
  It has no preload. Take both forces as spread evenly over the same circular section.

  The tensile yield strength is $S_y$ = {{ yield_strength }}, and the factor of safety is $n$ = {{ safety_factor }}.
  Do not round the diameters to a standard size.
figure: static_failure.bolt
solver: static_failure.bolt
givens:
  axial_force: {from: 12, to: 40, step: 1, unit: kN, symbol: F, label: axial pull}
  shear_force: {from: 8, to: 36, step: 1, unit: kN, symbol: V, label: transverse force}
  yield_strength: {from: 240, to: 420, step: 20, unit: MPa, symbol: S_y}
  safety_factor: {from: 2, to: 3.5, step: 0.25, symbol: n, label: factor of safety}
require:
  - 0.6 * axial_force < shear_force < 1.3 * axial_force
parts:
  max_normal_stress_diameter: {ask: Find the least diameter of the section by the maximum normal stress (Rankine) theory., unit: mm}
  tresca_diameter: {ask: Find the least diameter by the maximum shear stress (Tresca) theory., unit: mm}
  von_mises_diameter: {ask: Find the least diameter by the distortion energy (von Mises) theory., unit: mm}

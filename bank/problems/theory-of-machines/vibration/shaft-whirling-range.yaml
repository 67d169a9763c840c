format: 1
id: shaft-whirling-range
title: Unsafe speeds of a whirling shaft
topics: [vibration, whirling, shafts]
difficulty: hard
statement: |
  A light, solid, vertical shaft has the diameter $d$ = {{ shaft_diameter }}. It runs in long bearings, which hold both
  ends as if they were built in. The span between them is $L$ = {{ span }}. A disc of mass $m$ = {{ disc_mass }} is
  fixed at mid-span. Its centre of mass is $e$ = {{ eccentricity }} from the shaft's axis.

  Young's modulus is $E$ = {{ youngs_modulus }}. The bending stress must not exceed $\sigma$ = {{ allowable_stress }}.
  There is no damping, and the disc's weight does not bend the shaft.
figure: shaft_vibration.whirling
solver: shaft_vibration.whirling
givens:
  shaft_diameter: {from: 12, to: 25, step: 1, unit: mm, symbol: d}
  span: {from: 0.7, to: 1.3, step: 0.05, unit: m, symbol: L}
  disc_mass: {from: 8, to: 30, step: 1, unit: kg, symbol: m}
  eccentricity: {from: 0.2, to: 0.6, step: 0.05, unit: mm, symbol: e}
  youngs_modulus: {one_of: [200, 205, 210], unit: GPa, symbol: E, label: modulus of elasticity}
  allowable_stress: {from: 60, to: 100, step: 5, unit: MPa, symbol: \sigma}
require:
  - 0.12 < eccentricity / allowable_deflection < 0.45
parts:
  critical_speed: {ask: 'Find the critical speed, at which the shaft whirls.', unit: rpm}
  allowable_deflection: {ask: Find the deflection at mid-span at which the greatest bending stress reaches its limit., unit: mm}
  lower_unsafe_speed: {ask: The steady whirl exceeds that deflection over a range of speeds. Find the lower end of this range., unit: rpm}
  upper_unsafe_speed: {ask: Find the upper end of this range., unit: rpm}

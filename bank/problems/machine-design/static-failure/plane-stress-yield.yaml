format: 1
id: plane-stress-yield
title: Yield in plane stress
topics: [static-failure, principal-stresses, tresca, von-mises]
difficulty: easy
statement: |
  A point in a ductile part is in plane stress. The normal stresses are $\sigma_x$ = {{ normal_stress_x }} and
  $\sigma_y$ = {{ normal_stress_y }}. Tension is positive. The shear stress is $\tau_{xy}$ = {{ shear_stress_xy }}.

  The material's yield strength is $S_y$ = {{ yield_strength }}, in tension and in compression.
figure: static_failure.stress_element
solver: static_failure.plane_stress
givens:
  normal_stress_x: {from: -180, to: 180, step: 5, unit: MPa, symbol: \sigma_x, label: normal stress along x, us: {from: -26, to: 26, step: 1, unit: ksi}}
  normal_stress_y: {from: -120, to: 120, step: 5, unit: MPa, symbol: \sigma_y, label: normal stress along y, us: {from: -18, to: 18, step: 1, unit: ksi}}
  shear_stress_xy: {from: 20, to: 70, step: 5, unit: MPa, symbol: '\tau_{xy}', label: shear stress, us: {from: 3, to: 10, step: 0.5, unit: ksi}}
  yield_strength: {from: 280, to: 460, step: 10, unit: MPa, symbol: S_y, us: {from: 40, to: 66, step: 2, unit: ksi}}
require:
  - 1.1 < tresca_safety_factor < 4
  - von_mises_safety_factor > 1.06 * tresca_safety_factor
parts:
  major_principal_stress: {ask: 'Find the algebraically larger principal stress in the plane, with its sign.', unit: MPa, us_unit: ksi, positive: tension, negative: compression}
  minor_principal_stress: {ask: 'Find the algebraically smaller principal stress in the plane, with its sign.', unit: MPa, us_unit: ksi, positive: tension, negative: compression}
  tresca_safety_factor: {ask: Find the factor of safety against yield by the maximum shear stress (Tresca) theory. Consider all three principal stresses.}
  von_mises_safety_factor: {ask: Find the factor of safety against yield by the distortion energy (von Mises) theory.}

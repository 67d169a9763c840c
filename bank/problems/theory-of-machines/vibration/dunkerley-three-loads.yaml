format: 1
id: dunkerley-three-loads
title: Dunkerley's rule for three loads
topics: [vibration, shafts]
difficulty: medium
statement: |
  A light, solid shaft of diameter $d$ = {{ shaft_diameter }} is simply supported at its ends, over the span
  $L$ = {{ span }}. Young's modulus is $E$ = {{ youngs_modulus }}. The shaft carries three bodies. Each position is
  measured from the left support.

  - The first weighs $W_1$ = {{ first_load }}, and is at $a_1$ = {{ first_position }}.
  - The second weighs $W_2$ = {{ second_load }}, and is at $a_2$ = {{ second_position }}.
  - The third weighs $W_3$ = {{ third_load }}, and is at $a_3$ = {{ third_position }}.
figure: shaft_vibration.three_loads
solver: shaft_vibration.dunkerley
givens:
  shaft_diameter: {from: 55, to: 80, step: 5, unit: mm, symbol: d}
  span: {from: 2.5, to: 3, step: 0.1, unit: m, symbol: L}
  youngs_modulus: {one_of: [200, 205, 210], unit: GPa, symbol: E, label: modulus of elasticity}
  first_load: {from: 600, to: 1500, step: 50, unit: N, symbol: W_1}
  first_position: {from: 0.5, to: 0.8, step: 0.1, unit: m, symbol: a_1}
  second_load: {from: 800, to: 2000, step: 50, unit: N, symbol: W_2}
  second_position: {from: 1.2, to: 1.6, step: 0.1, unit: m, symbol: a_2}
  third_load: {from: 500, to: 1400, step: 50, unit: N, symbol: W_3}
  third_position: {from: 1.9, to: 2.4, step: 0.1, unit: m, symbol: a_3}
require:
  - second_position - first_position >= 0.5 m and third_position - second_position >= 0.5 m
  - span - third_position >= 0.4 m
parts:
  first_deflection: {ask: Find the static deflection under the first body when it acts alone., unit: mm}
  second_deflection: {ask: Find the static deflection under the second body when it acts alone., unit: mm}
  third_deflection: {ask: Find the static deflection under the third body when it acts alone., unit: mm}
  natural_frequency: {ask: Use Dunkerley's rule to find the lowest natural frequency of transverse vibration., unit: Hz}

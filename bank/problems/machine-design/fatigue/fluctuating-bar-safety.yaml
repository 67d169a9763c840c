format: 1
id: fluctuating-bar-safety
title: Bar under a fluctuating force
topics: [fatigue, goodman, soderberg, mean-stress]
difficulty: easy
statement: |
  A plain round bar has the diameter $d$ = {{ diameter }}. Its axial force cycles between $F_{\text{min}}$ = {{ min_force }} and
  $F_{\text{max}}$ = {{ max_force }}. Tension is positive, and the bar does not buckle.

  The ultimate strength is $S_{ut}$ = {{ ultimate_strength }}, and the yield strength is $S_y$ = {{ yield_strength }}. The
  fully corrected endurance limit is $S_e$ = {{ endurance_limit }}. In an overload, the mean stress and the amplitude grow
  in proportion.
figure: fatigue.fluctuating_bar
solver: fatigue.fluctuating_bar
givens:
  diameter: {from: 24, to: 40, step: 2, unit: mm, symbol: d}
  max_force: {from: 80, to: 200, step: 5, unit: kN, symbol: 'F_{\text{max}}', label: greatest force}
  min_force: {one_of: [-50, -45, -40, -35, -30, -25, -20, -15, 15, 20, 25, 30], unit: kN, symbol: 'F_{\text{min}}', label: least force}
  ultimate_strength: {from: 520, to: 800, step: 20, unit: MPa, symbol: 'S_{ut}'}
  yield_share: {from: 0.6, to: 0.75, step: 0.05, hidden: true}
  yield_strength: {formula: yield_share * ultimate_strength, round: 10, unit: MPa, symbol: S_y}
  endurance_share: {from: 0.3, to: 0.4, step: 0.02, hidden: true}
  endurance_limit: {formula: endurance_share * ultimate_strength, round: 5, unit: MPa, symbol: S_e}
require:
  - 1.1 < soderberg_safety_factor < 3.5
  - goodman_safety_factor > 1.06 * soderberg_safety_factor
parts:
  mean_stress: {ask: Find the mean stress., unit: MPa}
  stress_amplitude: {ask: Find the stress amplitude., unit: MPa}
  goodman_safety_factor: {ask: Find the factor of safety against fatigue by the Goodman line.}
  soderberg_safety_factor: {ask: Find the factor of safety against fatigue by the Soderberg line.}
  yield_safety_factor: {ask: Find the factor of safety against yield on the first cycle.}

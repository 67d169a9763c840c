format: 1
id: helical-spring-fatigue
title: Helical spring in fatigue
topics: [springs, helical-springs, fatigue]
difficulty: medium
statement: |
  The force on a helical compression spring cycles between $F_1$ = {{ min_force }} and $F_2$ = {{ max_force }}. The wire's
  diameter is $d$ = {{ wire_diameter }}, and the mean coil diameter is $D$ = {{ mean_coil_diameter }}. With the spring
  index $C$, the mean stress takes the factor $K_s = 1 + 0.5/C$. The stress amplitude takes the Wahl factor

  $$K = \frac{4C - 1}{4C - 4} + \frac{0.615}{C}$$

  The wire's shear yield strength is $S_{sy}$ = {{ shear_yield_strength }}. It lasts for ever under a shear stress that
  cycles from zero to $S_{se}$ = {{ repeated_shear_endurance }}. On a graph of amplitude against mean stress, take the
  failure line as straight from the point $(S_{se}/2,\ S_{se}/2)$ to the point $(S_{sy},\ 0)$.
figure: coil_springs.single
solver: coil_springs.fatigue
givens:
  wire_diameter: {one_of: [3, 3.5, 4, 4.5, 5], unit: mm, symbol: d}
  diameter_ratio: {from: 5, to: 8, step: 0.5, hidden: true}
  mean_coil_diameter: {formula: diameter_ratio * wire_diameter, round: 1, unit: mm, symbol: D}
  max_force: {from: 120, to: 400, step: 10, unit: N, symbol: F_2, label: greatest force}
  force_ratio: {from: 0.25, to: 0.55, step: 0.05, hidden: true}
  min_force: {formula: force_ratio * max_force, round: 5, unit: N, symbol: F_1, label: least force}
  wire_strength: {from: 1300, to: 1700, step: 50, unit: MPa, hidden: true}
  repeated_shear_endurance:
    {formula: 0.22 * wire_strength, round: 5, unit: MPa, symbol: 'S_{se}', label: zero-to-peak endurance strength}
  shear_yield_strength: {formula: 0.45 * wire_strength, round: 5, unit: MPa, symbol: 'S_{sy}'}
require:
  - 1.15 < safety_factor < 2.5
parts:
  mean_shear_stress: {ask: Find the mean shear stress., unit: MPa}
  shear_stress_amplitude: {ask: Find the amplitude of the shear stress., unit: MPa}
  safety_factor: {ask: 'Find the factor of safety, if the mean and the amplitude grow in proportion.'}

format: 1
id: shaft-two-pulleys
title: Shaft with two pulleys, by the ASME code
topics: [shafts, asme-code, combined-loading, belts]
difficulty: hard
statement: |
  A solid shaft is simply supported on bearings A and B, which are $L$ = {{ span }} apart. Pulley C is at mid-span, and its
  diameter is $D_C$ = {{ midspan_pulley_diameter }}. Pulley E is $a$ = {{ overhang }} beyond bearing B, and its diameter is
  $D_E$ = {{ overhung_pulley_diameter }}. The whole torque passes from one pulley to the other. Ignore all weights.

  Both sides of the belt on C are vertical. Its tight side carries $T_1$ = {{ tight_side_tension }}, and its slack side $T_2$.
  Both sides of the belt on E are horizontal. Its tight side carries $T_3$, and its slack side $T_4$. In each belt the tight
  tension is $k$ = {{ tension_ratio }} times the slack tension.

  The yield strength is $S_y$ = {{ yield_strength }}, and the ultimate strength is $S_{ut}$ = {{ ultimate_strength }}. Use the
  old ASME code, which is based on the maximum shear stress. It allows the lesser of $0.30\,S_y$ and $0.18\,S_{ut}$. This shaft
  has keyways, so multiply that stress by 0.75. The shock factors are $K_m$ = {{ bending_shock_factor }} on the bending moment
  and $K_t$ = {{ torsion_shock_factor }} on the torque.
figure: shaft_design.two_pulleys
solver: shaft_design.two_pulleys
givens:
  span: {from: 600, to: 1100, step: 50, unit: mm, symbol: L}
  overhang: {from: 200, to: 350, step: 25, unit: mm, symbol: a}
  midspan_pulley_diameter: {one_of: [250, 280, 315, 355, 400], unit: mm, symbol: D_C, label: diameter of pulley C}
  overhung_pulley_diameter: {one_of: [300, 360, 420, 450, 500], unit: mm, symbol: D_E, label: diameter of pulley E}
  tight_side_tension: {from: 2, to: 4, step: 0.25, unit: kN, symbol: T_1, label: tight tension at C}
  tension_ratio: {from: 2.2, to: 3, step: 0.1, symbol: k}
  yield_strength: {from: 320, to: 460, step: 20, unit: MPa, symbol: S_y}
  ultimate_strength: {from: 560, to: 720, step: 20, unit: MPa, symbol: 'S_{ut}'}
  bending_shock_factor: {one_of: [1.5, 1.75, 2], symbol: K_m}
  torsion_shock_factor: {one_of: [1, 1.25, 1.5], symbol: K_t}
require:
  - 0.5 * ultimate_strength < yield_strength < 0.75 * ultimate_strength
parts:
  torque: {ask: Find the torque in the shaft between the pulleys., unit: N*m}
  midspan_moment: {ask: 'Find the resultant bending moment at pulley C, without the shock factor.', unit: N*m}
  bearing_moment: {ask: 'Find the size of the bending moment at bearing B, without the shock factor.', unit: N*m}
  allowable_shear_stress: {ask: Find the allowable shear stress for this shaft., unit: MPa}
  shaft_diameter: {ask: Find the least diameter of the shaft. Do not round it to a standard size., unit: mm}

format: 1
id: shaft-fatigue-diameter
title: Shaft diameter by three fatigue criteria
topics: [fatigue, shafts, goodman, soderberg, gerber]
difficulty: hard
statement: |
  A solid shaft is bent and twisted at a shoulder. The bending moment has the amplitude $M_a$ = {{ alternating_moment }} and
  the mean $M_m$ = {{ mean_moment }}. The torque is in phase with it, with the amplitude $T_a$ = {{ alternating_torque }} and
  the mean $T_m$ = {{ mean_torque }}.

  The fatigue notch factors are $K_f$ = {{ bending_notch_factor }} in bending and $K_{fs}$ = {{ torsion_notch_factor }} in
  torsion. Apply each to both the alternating and the mean stress. Combine the alternating stresses into one von Mises
  stress, and the mean stresses into another. Apply the factor of safety $n$ = {{ safety_factor }} to both.

  The ultimate strength is $S_{ut}$ = {{ ultimate_strength }}, and the yield strength is $S_y$ = {{ yield_strength }}. The
  fully corrected endurance limit is $S_e$ = {{ endurance_limit }}, whatever the diameter. Do not round the diameters to a
  standard size.
figure: fatigue.shoulder
solver: fatigue.shaft
givens:
  alternating_moment: {from: 50, to: 120, step: 5, unit: N*m, symbol: M_a, us: {from: 450, to: 1100, step: 50, unit: lbf*in}}
  mean_moment: {from: 60, to: 160, step: 10, unit: N*m, symbol: M_m, us: {from: 500, to: 1400, step: 100, unit: lbf*in}}
  alternating_torque: {from: 50, to: 120, step: 5, unit: N*m, symbol: T_a, us: {from: 450, to: 1100, step: 50, unit: lbf*in}}
  mean_torque: {from: 160, to: 360, step: 10, unit: N*m, symbol: T_m, us: {from: 1400, to: 3200, step: 100, unit: lbf*in}}
  bending_notch_factor: {from: 1.7, to: 2.2, step: 0.1, symbol: K_f, label: notch factor in bending}
  torsion_notch_factor: {from: 1.4, to: 1.7, step: 0.1, symbol: 'K_{fs}', label: notch factor in torsion}
  ultimate_strength: {from: 560, to: 800, step: 20, unit: MPa, symbol: 'S_{ut}', us: {from: 80, to: 116, step: 2, unit: ksi}}
  yield_share: {from: 0.56, to: 0.7, step: 0.02, hidden: true}
  yield_strength:
    {formula: yield_share * ultimate_strength, round: 10, unit: MPa, symbol: S_y, us: {formula: yield_share * ultimate_strength, round: 1, unit: ksi}}
  endurance_share: {from: 0.3, to: 0.38, step: 0.02, hidden: true}
  endurance_limit:
    {formula: endurance_share * ultimate_strength, round: 5, unit: MPa, symbol: S_e, us: {formula: endurance_share * ultimate_strength, round: 1, unit: ksi}}
  safety_factor: {from: 1.5, to: 2.5, step: 0.25, symbol: n, label: factor of safety}
require:
  - soderberg_diameter > 1.04 * goodman_diameter
  - goodman_diameter > 1.04 * gerber_diameter
parts:
  goodman_diameter: {ask: Find the least diameter by the Goodman line., unit: mm}
  soderberg_diameter: {ask: Find the least diameter by the Soderberg line., unit: mm}
  gerber_diameter: {ask: Find the least diameter by the Gerber parabola., unit: mm}

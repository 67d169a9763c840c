format: 1
id: notched-plate-endurance
title: Plate with a hole under a reversed force
topics: [fatigue, endurance-limit, stress-concentration]
difficulty: medium
statement: |
  A steel plate has the width $w$ = {{ plate_width }} and the thickness $t$ = {{ plate_thickness }}. It has a central hole
  of diameter $d$ = {{ hole_diameter }}, and carries a completely reversed axial force.

  The ultimate strength is $S_{ut}$ = {{ ultimate_strength }}. A polished specimen's endurance limit is half of that. The
  surface factor is $k_a = a\,S_{ut}^{\,b}$, with $S_{ut}$ in MPa, $a$ = {{ surface_coefficient }} and
  $b$ = {{ surface_exponent }}. The size factor is 1. The load factor is $k_c$ = {{ axial_load_factor }}, and the
  reliability factor is $k_e$ = {{ reliability_factor }}.

  The hole's stress concentration factor is $K_t$ = {{ stress_concentration_factor }}, based on the net section through
  the hole. The notch sensitivity is $q$ = {{ notch_sensitivity }}.
figure: fatigue.notched_plate
solver: fatigue.notched_plate
givens:
  ultimate_strength: {from: 440, to: 780, step: 10, unit: MPa, symbol: 'S_{ut}'}
  finish:
    rows:
      machined: {surface_coefficient: 4.51, surface_exponent: -0.265}
      hot-rolled: {surface_coefficient: 57.7, surface_exponent: -0.718}
    symbols: {surface_coefficient: a, surface_exponent: b}
  axial_load_factor: {one_of: [0.8, 0.85], symbol: k_c, label: load factor}
  reliability_factor: {one_of: [0.897, 0.868, 0.814, 0.753], symbol: k_e}
  plate_width: {from: 50, to: 100, step: 5, unit: mm, symbol: w}
  plate_thickness: {one_of: [6, 8, 10, 12, 15], unit: mm, symbol: t}
  hole_diameter: {from: 10, to: 24, step: 2, unit: mm, symbol: d}
  stress_concentration_factor: {formula: 2 + (1 - hole_diameter / plate_width)^3, round: 0.05, symbol: K_t}
  notch_sensitivity: {from: 0.72, to: 0.88, step: 0.02, symbol: q}
  safety_factor: {from: 1.4, to: 2.5, step: 0.1, symbol: n, label: factor of safety}
require:
  - 0.14 * plate_width < hole_diameter < 0.4 * plate_width
parts:
  endurance_limit: {ask: 'Find the endurance limit, corrected for the surface, the load and the reliability. Leave out the effect of the hole.', unit: MPa}
  fatigue_notch_factor: {ask: Find the fatigue notch factor $K_f$.}
  force_amplitude: {ask: 'Find the greatest force amplitude for an infinite life, with the factor of safety $n$ = {{ safety_factor }}.', unit: kN}

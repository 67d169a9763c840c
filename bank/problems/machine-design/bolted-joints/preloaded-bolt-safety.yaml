format: 1
id: preloaded-bolt-safety
title: Safety of preloaded bolts
topics: [bolts, bolted-joints, preload]
difficulty: medium
statement: |
  A cover is held by $z$ = {{ bolt_count }} equal bolts. They share a static load $W$ = {{ total_external_load }}, which
  tries to pull the joint apart. The joint stays closed. Each bolt takes the share $C$ = {{ joint_constant }} of the
  external load on its part of the joint.

  Each bolt has the nominal diameter $d$ = {{ nominal_diameter }}, the tensile stress area
  $A_t$ = {{ tensile_stress_area }} and the proof strength $S_p$ = {{ proof_strength }}. It is tightened to the fraction
  $f$ = {{ preload_fraction }} of its proof load. The nut factor, or torque coefficient, is $K$ = {{ nut_factor }}.
figure: bolts.loaded_joint
solver: bolts.preloaded
givens:
  bolt:
    rows:
      M10: {nominal_diameter: 10 mm, tensile_stress_area: 58 mm^2}
      M12: {nominal_diameter: 12 mm, tensile_stress_area: 84.3 mm^2}
      M16: {nominal_diameter: 16 mm, tensile_stress_area: 157 mm^2}
      M20: {nominal_diameter: 20 mm, tensile_stress_area: 245 mm^2}
    symbols: {nominal_diameter: d, tensile_stress_area: A_t}
  proof_strength: {one_of: [380, 600, 650, 830], unit: MPa, symbol: S_p}
  preload_fraction: {one_of: [0.65, 0.7, 0.75, 0.8], symbol: f}
  nut_factor: {one_of: [0.15, 0.16, 0.18, 0.2], symbol: K}
  joint_constant: {from: 0.2, to: 0.4, step: 0.01, symbol: C}
  bolt_count: {one_of: [4, 6, 8, 12], symbol: z, label: number of bolts}
  load_share: {from: 0.2, to: 0.4, step: 0.02, hidden: true}
  total_external_load:
    {formula: load_share * bolt_count * proof_strength * tensile_stress_area, round: 5, unit: kN, symbol: W}
require:
  - 1.3 < load_factor < separation_factor
parts:
  preload: {ask: Find the preload of one bolt., unit: kN}
  tightening_torque: {ask: Find the torque that tightens one bolt., unit: N*m}
  proof_safety_factor: {ask: 'Find the factor of safety $n_p$: the proof load divided by the whole force in a bolt.'}
  load_factor: {ask: 'Find the load factor $n_L$: the multiple of $W$ that brings a bolt to its proof load.', tolerance: 2.5%}
  separation_factor: {ask: 'Find the factor against separation $n_0$: the multiple of $W$ that would open the joint.'}

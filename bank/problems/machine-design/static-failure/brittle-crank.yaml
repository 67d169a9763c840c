format: 1
id: brittle-crank
title: Cast-iron bar loaded through a crank
topics: [static-failure, brittle-fracture, coulomb-mohr, modified-mohr]
difficulty: hard
statement: |
  A solid round bar of cast iron is built into a wall. Its diameter is $d$ = {{ diameter }}. A crank is fixed to its free
  end, at $a$ = {{ bending_arm }} from the wall. A force $F$ acts on the crank at $b$ = {{ torque_arm }} from the bar's
  axis. The force is at right angles to both the bar and the crank.

  The iron's ultimate strength is $S_{ut}$ = {{ ultimate_tensile_strength }} in tension and
  $S_{uc}$ = {{ ultimate_compressive_strength }} in compression. The bar breaks at the wall, at the point of greatest
  tension. Ignore stress concentration and transverse shear.
figure: static_failure.crank
solver: static_failure.brittle_crank
givens:
  diameter: {from: 22, to: 40, step: 2, unit: mm, symbol: d, us: {from: 0.875, to: 1.5, step: 0.125, unit: in}}
  bending_arm: {from: 200, to: 360, step: 10, unit: mm, symbol: a, label: arm for bending, us: {from: 8, to: 14, step: 0.5, unit: in}}
  torque_arm: {from: 260, to: 450, step: 10, unit: mm, symbol: b, label: arm for torsion, us: {from: 10, to: 18, step: 0.5, unit: in}}
  ultimate_tensile_strength: {from: 150, to: 300, step: 10, unit: MPa, symbol: 'S_{ut}', us: {from: 22, to: 43, step: 1, unit: ksi}}
  strength_ratio: {from: 3.2, to: 3.8, step: 0.2, hidden: true}
  ultimate_compressive_strength:
    formula: strength_ratio * ultimate_tensile_strength
    round: 10
    unit: MPa
    symbol: S_{uc}
    us: {formula: strength_ratio * ultimate_tensile_strength, round: 1, unit: ksi}
require:
  - modified_mohr_force > 1.05 * coulomb_mohr_force
parts:
  coulomb_mohr_force: {ask: 'Find the force that breaks the bar, by the brittle Coulomb-Mohr theory.', unit: N}
  modified_mohr_force: {ask: 'Find the force that breaks the bar, by the modified Mohr theory.', unit: N}

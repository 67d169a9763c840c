format: 1
id: multi-plate-count
title: How many plates a clutch needs
topics: [clutches, plate-clutches]
difficulty: medium
statement: |
  A multi-plate clutch runs in oil. It must transmit {{ power }} at {{ speed }}. Driving plates and driven plates
  alternate, and each plate rubs only on the plates next to it. The total number of plates may be odd or even.

  The friction surfaces have an outer diameter of {{ outer_diameter }} and an inner diameter of {{ inner_diameter }}.
  The coefficient of friction is $\mu$ = {{ friction_coefficient }}. The pressure must not exceed {{ max_pressure }}
  at any point. Assume uniform wear.
figure: plates.stack
solver: multi_plate_clutches.sizing
givens:
  power: {from: 10, to: 50, step: 1, unit: kW, us: {from: 14, to: 66, step: 2, unit: hp}}
  speed: {from: 700, to: 1800, step: 50, unit: rpm}
  outer_diameter: {from: 120, to: 190, step: 10, unit: mm, us: {from: 5, to: 7.5, step: 0.5, unit: in}}
  ratio: {from: 1.8, to: 2.1, step: 0.05, hidden: true}
  inner_diameter: {formula: outer_diameter / ratio, round: 10, unit: mm,
    us: {formula: outer_diameter / ratio, round: 0.5, unit: in}}
  friction_coefficient: {from: 0.07, to: 0.13, step: 0.01}
  max_pressure: {from: 0.35, to: 0.8, step: 0.05, unit: MPa, us: {from: 50, to: 120, step: 5, unit: psi}}
require:
  - 4 <= surface_pairs <= 14
parts:
  axial_force: {ask: Find the maximum axial force that may be applied to the plates., unit: N}
  pair_torque: {ask: Find the torque that one pair of surfaces transmits at the pressure limit., unit: N*m}
  surface_pairs: {ask: Find the minimum number of pairs of friction surfaces., whole: true}
  plate_count: {ask: Find the minimum number of plates. Count both driving and driven plates., whole: true}

format: 1
id: torsion-dynamometer
title: Torsion dynamometer
topics: [dynamometers]
difficulty: medium
statement: |
  A ship has a hollow propeller shaft. Its outer radius is $r_o$ = {{ outer_radius }}, and its inner radius is
  $r_i$ = {{ inner_radius }}. Its shear modulus is $G$ = {{ shear_modulus }}.

  The shaft turns at a steady $N$ = {{ speed }}. A torsion meter measures an elastic twist $\theta$ = {{ twist }} over
  a length $l$ = {{ gauge_length }}.
figure: dynamometers.torsion
solver: dynamometers.torsion
givens:
  outer_radius: {from: 110, to: 220, step: 5, unit: mm}
  bore_share: {from: 0.5, to: 0.7, step: 0.02, hidden: true}
  inner_radius: {formula: bore_share * outer_radius, round: 5, unit: mm}
  gauge_length: {from: 3, to: 10, step: 0.5, unit: m, symbol: l}
  shear_modulus: {from: 78, to: 83, step: 1, unit: GPa, symbol: G}
  twist: {from: 0.4, to: 1.8, step: 0.05, unit: deg, symbol: \theta, label: angle of twist}
  speed: {from: 80, to: 200, step: 5, unit: rpm}
require:
  - 15 MPa < shear_modulus * twist * outer_radius / gauge_length < 60 MPa
parts:
  torque: {ask: Find the torque in the shaft., unit: N*m}
  power: {ask: Find the power transmitted., unit: MW}

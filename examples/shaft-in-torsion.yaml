# yaml-language-server: $schema=../docs/problem.schema.json
format: 1
id: shaft-in-torsion
title: Solid shaft in torsion
topics: [strength-of-materials]
statement: >
  A solid steel shaft of diameter {{ diameter }} and length {{ length }} transmits {{ power }} at
  {{ speed }}. Its shear modulus is {{ shear_modulus }}.
givens:
  diameter: {from: 30, to: 60, step: 5, unit: mm}
  length: {from: 0.6, to: 2.4, step: 0.2, unit: m}
  power: {from: 15, to: 90, step: 5, unit: kW}
  speed: {from: 300, to: 1500, step: 50, unit: rpm}
  shear_modulus: {value: 80, unit: GPa, symbol: G}
steps:
  torque: power / speed
  polar_moment: {formula: pi * diameter^4 / 32, symbol: J, unit: mm^4}
  shear_stress: {formula: torque * (diameter / 2) / polar_moment, symbol: \tau}
  twist: {formula: torque * length / (shear_modulus * polar_moment), symbol: \phi}
require:
  - 15 MPa < shear_stress < 90 MPa
parts:
  torque: {ask: The torque, unit: N*m}
  shear_stress: {ask: The greatest shear stress, unit: MPa}
  twist: {ask: The angle of twist between its ends, unit: deg}
examples:
  - givens: {diameter: 50 mm, length: 1.2 m, power: 60 kW, speed: 600 rpm}
    answers: {torque: 954.9 N*m, shear_stress: 38.91 MPa, twist: 1.338 deg}

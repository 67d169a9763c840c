format: 1
id: shaft-strength-and-twist
title: Shaft sized for strength and for twist
topics: [shafts, torsion, stiffness]
difficulty: easy
statement: |
  A solid shaft transmits the steady power $P$ = {{ power }} at $N$ = {{ speed }}, in pure torsion. The allowable shear
  stress is $\tau_{\text{all}}$ = {{ allowable_shear_stress }}.

  The shaft may twist by at most $\theta$ = {{ allowable_twist }} over the length $L$ = {{ twist_length }}. Its shear modulus
  is $G$ = {{ shear_modulus }}. Do not round the diameters to a standard size.
figure: shaft_design.twisted_shaft
solver: shaft_design.strength_and_twist
givens:
  power: {from: 15, to: 90, step: 5, unit: kW, symbol: P}
  speed: {from: 200, to: 720, step: 20, unit: rpm, symbol: N}
  allowable_shear_stress: {from: 35, to: 60, step: 5, unit: MPa, symbol: '\tau_{\text{all}}'}
  allowable_twist: {one_of: [0.5, 0.75, 1.25, 1.5, 2, 2.5, 3], unit: deg, symbol: \theta}
  twist_length: {one_of: [800, 1000, 1200, 1500], unit: mm, symbol: L, label: length}
  shear_modulus: {one_of: [79, 80, 82, 84], unit: GPa, symbol: G}
require:
  - required_diameter > 1.05 * min(strength_diameter, stiffness_diameter)
parts:
  torque: {ask: Find the torque., unit: N*m}
  strength_diameter: {ask: Find the least diameter for the allowable shear stress., unit: mm}
  stiffness_diameter: {ask: Find the least diameter for the allowable twist., unit: mm}
  required_diameter: {ask: Find the least diameter that meets both limits., unit: mm}

format: 1
id: shaft-natural-frequencies
title: Three natural frequencies of a shaft
topics: [vibration, shafts]
difficulty: medium
statement: |
  A light, solid shaft of diameter $d$ = {{ shaft_diameter }} is built in at both ends. A flywheel is fixed to it, at
  $a$ = {{ first_length }} from one end and $b$ = {{ second_length }} from the other. The flywheel has the mass
  $m$ = {{ flywheel_mass }} and the radius of gyration $k$ = {{ gyration_radius }}.

  The shaft has Young's modulus $E$ = {{ youngs_modulus }} and the shear modulus $G$ = {{ shear_modulus }}. There is no
  damping. For motion across the shaft, treat the flywheel as a point mass.
figure: shaft_vibration.built_in
solver: shaft_vibration.built_in
givens:
  shaft_diameter: {from: 40, to: 75, step: 5, unit: mm, symbol: d}
  first_length: {from: 750, to: 1100, step: 50, unit: mm, symbol: a}
  second_length: {from: 400, to: 650, step: 50, unit: mm, symbol: b}
  flywheel_mass: {from: 200, to: 600, step: 25, unit: kg, symbol: m}
  gyration_radius: {from: 250, to: 500, step: 25, unit: mm, symbol: k}
  youngs_modulus: {one_of: [200, 205, 210], unit: GPa, symbol: E, label: modulus of elasticity}
  shear_modulus: {one_of: [79, 80, 82], unit: GPa, symbol: G}
parts:
  longitudinal_frequency: {ask: 'Find the natural frequency of longitudinal vibration, along the shaft.', unit: Hz}
  transverse_frequency: {ask: 'Find the natural frequency of transverse vibration, across the shaft.', unit: Hz}
  torsional_frequency: {ask: Find the natural frequency of torsional vibration., unit: Hz}

format: 1
id: hollow-shaft-saving
title: Weight saved by a hollow shaft
topics: [shafts, torsion, hollow-shafts]
difficulty: medium
statement: |
  A shaft must transmit $P$ = {{ power }} at $N$ = {{ speed }}, in pure torsion. The peak torque is
  $K$ = {{ peak_torque_factor }} times the mean torque. At that peak the shear stress may reach
  $\tau_{\text{all}}$ = {{ allowable_shear_stress }}.

  Compare a solid shaft with a hollow shaft of the same material and length. The hollow shaft's inner diameter is
  $k$ = {{ diameter_ratio }} times its outer diameter. Do not round the diameters to a standard size.
figure: shaft_design.solid_and_hollow
solver: shaft_design.hollow
givens:
  power: {from: 40, to: 200, step: 10, unit: kW, symbol: P}
  speed: {from: 160, to: 500, step: 20, unit: rpm, symbol: N}
  peak_torque_factor: {from: 1.15, to: 1.5, step: 0.05, symbol: K}
  allowable_shear_stress: {from: 45, to: 80, step: 5, unit: MPa, symbol: '\tau_{\text{all}}'}
  diameter_ratio: {one_of: [0.55, 0.6, 0.65, 0.7, 0.75], symbol: k}
require:
  - outer_diameter < 99 mm
parts:
  solid_diameter: {ask: Find the least diameter of the solid shaft., unit: mm}
  outer_diameter: {ask: Find the least outer diameter of the hollow shaft., unit: mm}
  inner_diameter: {ask: Find the inner diameter of that hollow shaft., unit: mm}
  weight_saving: {ask: "Find the weight that the hollow shaft saves, as a percentage of the solid shaft's weight.", unit: '%'}

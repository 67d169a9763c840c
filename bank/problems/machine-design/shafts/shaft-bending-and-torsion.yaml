format: 1
id: shaft-bending-and-torsion
title: Shaft in bending and torsion
topics: [shafts, equivalent-torque, combined-loading]
difficulty: medium
statement: |
  A solid shaft is simply supported on two bearings that are $L$ = {{ span }} apart. It carries a transverse load
  $W$ = {{ central_load }} at mid-span. Ignore its own weight.

  The section at mid-span also transmits $P$ = {{ power }} at $N$ = {{ speed }}. Design for the peak torque, which is
  $K$ = {{ peak_torque_factor }} times the mean torque. Put no factor on the bending moment. Do not round the diameters to a
  standard size.
figure: shaft_design.central_load
solver: shaft_design.bending_and_torsion
givens:
  power: {from: 15, to: 50, step: 2.5, unit: kW, symbol: P}
  speed: {from: 180, to: 400, step: 20, unit: rpm, symbol: N}
  peak_torque_factor: {from: 1.2, to: 1.5, step: 0.05, symbol: K}
  central_load: {from: 1200, to: 4000, step: 100, unit: N, symbol: W}
  span: {from: 1.2, to: 2.6, step: 0.2, unit: m, symbol: L}
  allowable_shear_stress: {from: 40, to: 50, step: 2, unit: MPa, symbol: '\tau_{\text{all}}'}
  allowable_normal_stress: {from: 56, to: 90, step: 2, unit: MPa, symbol: '\sigma_{\text{all}}'}
require:
  - 0.5 * design_torque < bending_moment < 1.6 * design_torque
  - abs(shear_stress_diameter / normal_stress_diameter - 1) > 0.04
parts:
  equivalent_torque: {ask: 'Find the equivalent torque at mid-span, by the maximum shear stress theory.', unit: N*m}
  equivalent_moment: {ask: 'Find the equivalent bending moment there, by the maximum normal stress theory.', unit: N*m}
  shear_stress_diameter: {ask: 'Find the least diameter for the allowable shear stress $\tau_{\text{all}}$ = {{ allowable_shear_stress }}.', unit: mm}
  normal_stress_diameter: {ask: 'Find the least diameter for the allowable normal stress $\sigma_{\text{all}}$ = {{ allowable_normal_stress }}.', unit: mm}

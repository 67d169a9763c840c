format: 1
id: flange-coupling
title: Rigid flange coupling
topics: [couplings, shafts, bolts]
difficulty: medium
statement: |
  A rigid flange coupling joins two solid shafts in pure torsion. It transmits $P$ = {{ power }} at $N$ = {{ speed }}. The
  design torque is $K$ = {{ service_factor }} times the mean torque. Use the design torque for every part.

  There are $n$ = {{ bolt_count }} fitted bolts, on a circle of diameter $D_c$ = {{ bolt_circle_diameter }}. They share the
  torque equally. Ignore friction between the flanges. Each flange has the thickness $t$ = {{ flange_thickness }}, and its hub
  has the outer diameter $D_h$ = {{ hub_diameter }}.

  The allowable shear stress is $\tau_s$ = {{ allowable_shaft_shear_stress }} in the shafts and
  $\tau_b$ = {{ allowable_bolt_shear_stress }} in the bolts. Do not round the diameters to a standard size.
figure: keys_and_couplings.flange_coupling
solver: keys_and_couplings.flange_coupling
givens:
  power: {from: 12, to: 60, step: 2, unit: kW, symbol: P}
  speed: {from: 180, to: 480, step: 20, unit: rpm, symbol: N}
  service_factor: {one_of: [1.2, 1.25, 1.35, 1.5, 1.75], symbol: K}
  allowable_shaft_shear_stress: {from: 40, to: 55, step: 5, unit: MPa, symbol: \tau_s, label: allowable shear stress in the shafts}
  allowable_bolt_shear_stress: {one_of: [25, 28, 30, 32, 35], unit: MPa, symbol: \tau_b, label: allowable shear stress in the bolts}
  bolt_count: {one_of: [4, 6], symbol: n, label: number of bolts}
  # The usual proportions: the hub is twice the shaft's diameter, the bolt circle three times, and the flange half of it.
  hub_diameter:
    {formula: 2.1 * (16 * service_factor * power / (pi * speed * allowable_shaft_shear_stress))^(1/3), round: 10, unit: mm, symbol: D_h}
  bolt_circle_diameter: {formula: 1.5 * hub_diameter, round: 5, unit: mm, symbol: D_c}
  flange_thickness: {formula: hub_diameter / 4, round: 1, unit: mm, symbol: t}
parts:
  design_torque: {ask: Find the design torque., unit: N*m}
  shaft_diameter: {ask: Find the least diameter of the shafts., unit: mm}
  bolt_diameter: {ask: Find the least diameter of the bolts' shanks., unit: mm}
  flange_shear_stress: {ask: 'Find the mean shear stress in one flange, where it meets the outside of its hub.', unit: MPa}

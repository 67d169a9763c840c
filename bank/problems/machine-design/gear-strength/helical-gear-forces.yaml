format: 1
id: helical-gear-forces
title: Forces on a helical pinion
topics: [gears, gear-strength, helical-gears]
difficulty: medium
statement: |
  A helical pinion drives a gear on a parallel shaft. It transmits $P$ = {{ power }} at $N$ = {{ pinion_speed }}, and has
  $z$ = {{ pinion_teeth }} teeth. In the normal plane, the module is $m_n$ = {{ normal_module }} and the pressure angle is
  $\phi_n$ = {{ normal_pressure_angle }}. The helix angle is $\psi$ = {{ helix_angle }}, measured from the axis.

  Take the tooth force to act at the pitch point, and neglect friction. Give the size of each component.
figure: gear_strength.helical_pinion
solver: gear_strength.helical
givens:
  power: {from: 4, to: 22, step: 0.5, unit: kW}
  pinion_speed: {one_of: [720, 900, 960, 1200, 1440], unit: rpm, symbol: N, label: pinion's speed}
  pinion_teeth: {from: 18, to: 32, step: 1, symbol: z, label: pinion's number of teeth}
  normal_module: {one_of: [2.5, 3, 4, 5], unit: mm, symbol: m_n}
  normal_pressure_angle: {value: 20, unit: deg, symbol: \phi_n}
  helix_angle: {from: 23, to: 35, step: 1, unit: deg, symbol: \psi}
parts:
  pitch_diameter: {ask: Find the pinion's pitch diameter., unit: mm}
  tangential_force: {ask: Find the tangential force., unit: N}
  radial_force: {ask: Find the radial force., unit: N}
  axial_force: {ask: Find the axial force., unit: N}

format: 1
id: key-length
title: Length of a parallel key
topics: [keys, shafts]
difficulty: easy
statement: |
  A shaft of diameter $d$ = {{ shaft_diameter }} transmits $P$ = {{ power }} at $N$ = {{ speed }} to a hub, through one parallel
  key. The key's width is $w$ = {{ key_width }} and its height is $h$ = {{ key_height }}. Half of its height is sunk in the
  shaft. Take the force on the key to act at the shaft's surface.

  The key's strength is $S_s$ = {{ shear_strength }} in shear and $S_c$ = {{ crushing_strength }} in crushing. The factor of
  safety on each is $n$ = {{ safety_factor }}. Do not round the lengths to a standard size.
figure: keys_and_couplings.key
solver: keys_and_couplings.key
givens:
  power: {from: 12, to: 60, step: 1, unit: kW, symbol: P}
  speed: {one_of: [300, 360, 400, 480, 600, 720, 960], unit: rpm, symbol: N}
  size:
    rows:
      35 mm: {shaft_diameter: 35 mm, key_width: 10 mm, key_height: 8 mm}
      40 mm: {shaft_diameter: 40 mm, key_width: 12 mm, key_height: 8 mm}
      45 mm: {shaft_diameter: 45 mm, key_width: 14 mm, key_height: 9 mm}
      50 mm: {shaft_diameter: 50 mm, key_width: 14 mm, key_height: 9 mm}
      55 mm: {shaft_diameter: 55 mm, key_width: 16 mm, key_height: 10 mm}
      60 mm: {shaft_diameter: 60 mm, key_width: 18 mm, key_height: 11 mm}
    symbols: {shaft_diameter: d, key_width: w, key_height: h}
  crushing_strength: {from: 300, to: 440, step: 20, unit: MPa, symbol: S_c}
  shear_strength: {formula: 0.577 * crushing_strength, round: 5, unit: MPa, symbol: S_s}
  safety_factor: {from: 2.25, to: 3.5, step: 0.25, symbol: n, label: factor of safety}
require:
  - 0.8 * shaft_diameter < crushing_length < 1.8 * shaft_diameter
parts:
  torque: {ask: Find the torque., unit: N*m}
  shear_length: {ask: Find the least length of the key against shear., unit: mm}
  crushing_length: {ask: Find the least length of the key against crushing., unit: mm}

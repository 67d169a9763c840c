format: 1
id: chain-drive-length
title: Length of a roller chain
topics: [chains]
difficulty: easy
statement: |
  A roller chain has the pitch $p$ = {{ chain_pitch }}. The driving sprocket has $z_1$ = {{ driver_teeth }} teeth, and
  turns at $N_1$ = {{ driver_speed }}. The driven sprocket has $z_2$ = {{ driven_teeth }} teeth. Their centres are
  $C$ = {{ centre_distance }} apart.
figure: belts.chain
solver: chains.drive
givens:
  chain_pitch: {one_of: [9.525, 12.7, 15.875, 19.05, 25.4], unit: mm, symbol: p}
  driver_teeth: {from: 15, to: 23, step: 1, symbol: z_1, label: teeth of the driver}
  driven_teeth: {from: 42, to: 64, step: 1, symbol: z_2, label: teeth of the driven sprocket}
  span_in_pitches: {from: 22, to: 32, step: 0.5, hidden: true}
  centre_distance: {formula: span_in_pitches * chain_pitch, round: 5, unit: mm, symbol: C}
  driver_speed: {from: 400, to: 1200, step: 50, unit: rpm, symbol: N_1}
require:
  # Three figures of a longer chain cannot settle the number of links.
  - length_in_pitches < 99
parts:
  driven_pitch_diameter: {ask: 'Find the pitch diameter of the driven sprocket, through the centres of the pins.', unit: mm}
  chain_speed: {ask: Find the mean speed of the chain., unit: m/s}
  chain_length: {ask: 'Find the length of chain for these centres, before any rounding to whole links.', unit: mm}
  link_count: {ask: How many links are needed? Round up to an even number., whole: true}

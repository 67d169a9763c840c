format: 1
id: band-and-block-brake
title: Band and block brake stopping a rotor
topics: [brakes, band-brakes]
difficulty: hard
statement: |
  A band and block brake has $n$ = {{ block_count }} blocks on a drum of diameter $D$ = {{ drum_diameter }}. Each
  block subtends $2\theta$ = {{ block_angle }} at the centre of the drum. The coefficient of friction is
  $\mu$ = {{ friction_coefficient }}. Neglect the thickness of the blocks and the band.

  The ends of the band are pinned to a lever, on opposite sides of its fulcrum. The tight end has the moment arm
  $a_1$ = {{ tight_arm }}, and turns the lever the same way as the hand. The slack end has the moment arm
  $a_2$ = {{ slack_arm }}. A hand force $F$ = {{ lever_force }} acts at $l$ = {{ force_arm }} from the fulcrum.

  The brake alone stops a rotor that turns at $N$ = {{ speed }}. The rotor, with the drum, has the mass
  $m$ = {{ rotor_mass }} and the radius of gyration $r_g$ = {{ gyration_radius }}.
figure: band_brakes.band_and_block
solver: band_brakes.band_and_block
givens:
  block_count: {from: 6, to: 8, step: 1, symbol: n, label: number of blocks}
  wrap: {from: 190, to: 250, step: 5, unit: deg, hidden: true}
  block_angle: {formula: wrap / block_count, round: 1, unit: deg, symbol: 2\theta}
  drum_diameter: {from: 700, to: 1100, step: 50, unit: mm}
  friction_coefficient: {from: 0.25, to: 0.4, step: 0.01}
  tight_arm: {from: 12, to: 20, step: 2, unit: mm, symbol: a_1, label: arm of the tight end}
  slack_arm: {from: 180, to: 260, step: 10, unit: mm, symbol: a_2, label: arm of the slack end}
  lever_force: {from: 150, to: 300, step: 10, unit: N, label: hand force}
  force_arm: {from: 600, to: 900, step: 50, unit: mm, label: arm of the hand force}
  rotor_mass: {from: 1200, to: 2500, step: 100, unit: kg, symbol: m}
  gyration_radius: {from: 400, to: 600, step: 25, unit: mm, symbol: r_g}
  speed: {from: 200, to: 400, step: 20, unit: rpm}
require:
  - tension_ratio * tight_arm < 0.6 * slack_arm
parts:
  tension_ratio: {ask: 'Find the ratio of the tensions, $T_1/T_2$.'}
  braking_torque: {ask: Find the braking torque., unit: N*m}
  deceleration: {ask: Find the angular deceleration of the rotor. Give it as a positive number., unit: rad/s^2}
  stopping_time: {ask: 'How long does the rotor take to stop?', unit: s}

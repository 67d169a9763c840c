format: 1
id: differential-band-hoist
title: Differential band brake on a hoist
topics: [brakes, band-brakes]
difficulty: hard
statement: |
  The load of a hoist hangs from a barrel of diameter $d$ = {{ barrel_diameter }}. A brake drum of diameter
  $D$ = {{ drum_diameter }} is on the same shaft. A band wraps the drum through $\theta$ = {{ wrap_angle }}. The
  coefficient of friction is $\mu$ = {{ friction_coefficient }}.

  The ends of the band are pinned to a lever, on opposite sides of its fulcrum. One end has the short moment arm
  $a_1$ = {{ short_arm }}, and turns the lever the same way as the hand. The other end has the long moment arm
  $a_2$ = {{ long_arm }}, and resists the hand. A hand force $F$ = {{ lever_force }} acts at $l$ = {{ force_arm }}
  from the fulcrum. Either end can be the tight end, because the rope can be wound either way on the barrel.
figure: band_brakes.hoist
solver: band_brakes.hoist
givens:
  barrel_diameter: {from: 300, to: 450, step: 25, unit: mm, symbol: d}
  drum_diameter: {from: 600, to: 900, step: 50, unit: mm}
  short_arm: {from: 20, to: 40, step: 5, unit: mm, symbol: a_1}
  long_arm: {from: 120, to: 200, step: 10, unit: mm, symbol: a_2}
  wrap_angle: {from: 210, to: 250, step: 5, unit: deg}
  friction_coefficient: {from: 0.2, to: 0.32, step: 0.01}
  lever_force: {from: 200, to: 450, step: 25, unit: N, label: hand force}
  force_arm: {from: 900, to: 1600, step: 100, unit: mm, label: arm of the hand force}
require:
  - tension_ratio * short_arm < 0.7 * long_arm
parts:
  tension_ratio: {ask: 'Find the ratio of the tensions, $T_1/T_2$.'}
  load_tight_on_short_arm: {ask: Find the greatest weight that the brake can hold when the tight end is on the short arm., unit: kN}
  load_tight_on_long_arm: {ask: Find the greatest weight that the brake can hold when the tight end is on the long arm., unit: kN}

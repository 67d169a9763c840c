format: 1
id: disc-against-drum
title: A disc brake and a drum brake as they fade
topics: [brakes, disc-brakes, shoe-brakes]
difficulty: medium
statement: |
  A drum brake has one short shoe inside a drum of radius $r$ = {{ drum_radius }}. The shoe is self-energising. A force
  $F$ = {{ actuating_force }} applies it. About the shoe's pin, $F$ has a moment arm $l$ = {{ force_arm }}, the normal force
  has an arm $b$ = {{ normal_arm }}, and friction has an arm $a$ = {{ friction_arm }}.

  A disc brake has one pad on each side of its disc. Their friction acts at a radius $R$ = {{ effective_radius }}.

  When the linings are cold, $\mu_1$ = {{ cold_friction }}, and the two brakes give the same torque. On a long hill the
  linings get hot, and the coefficient falls to $\mu_2$ = {{ hot_friction }}. The applied forces do not change.
figure: fading.disc_and_drum
solver: self_energising.disc_and_drum
givens:
  drum_radius: {from: 110, to: 160, step: 5, unit: mm}
  normal_arm: {formula: 0.72 * drum_radius, round: 5, unit: mm, symbol: b}
  share: {from: 0.78, to: 0.9, step: 0.04, hidden: true}
  friction_arm: {formula: share * drum_radius, round: 5, unit: mm, symbol: a}
  force_arm: {formula: 1.4 * drum_radius, round: 5, unit: mm}
  actuating_force: {from: 600, to: 1400, step: 50, unit: N, symbol: F}
  effective_radius: {from: 95, to: 130, step: 5, unit: mm, symbol: R}
  cold_friction: {from: 0.36, to: 0.44, step: 0.01, symbol: \mu_1}
  hot_friction: {from: 0.22, to: 0.3, step: 0.01, symbol: \mu_2}
require:
  - hot_friction < 0.76 * cold_friction
  - friction_arm > normal_arm
parts:
  cold_drum_torque: {ask: Find the torque $T_1$ of the cold drum brake., unit: N*m}
  pad_force: {ask: Find the force $W$ on each pad of the disc brake., unit: N}
  disc_loss: {ask: What percentage of its torque does the disc brake lose when it is hot?, unit: '%'}
  hot_drum_torque: {ask: Find the torque $T_2$ of the hot drum brake., unit: N*m}
  drum_loss: {ask: What percentage of its torque does the drum brake lose?, unit: '%'}

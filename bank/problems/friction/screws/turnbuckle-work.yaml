format: 1
id: turnbuckle-work
title: Work done on a turnbuckle
topics: [screws]
difficulty: medium
statement: |
  A turnbuckle joins two rods that cannot turn. One rod has a right-hand thread, and the other has a left-hand thread.
  Each is a single-start square thread, with a mean diameter of {{ mean_diameter }} and a pitch of {{ pitch }}. The
  coefficient of friction is $\mu$ = {{ friction_coefficient }}.

  The sleeve is turned until the rods are {{ distance }} closer together. The tension in each rod stays constant at
  {{ load }}.
figure: screws.turnbuckle
solver: screws.turnbuckle
givens:
  pitch: {one_of: [5, 6, 8, 10, 12], unit: mm}
  mean_diameter: {from: 24, to: 50, step: 2, unit: mm}
  friction_coefficient: {from: 0.1, to: 0.18, step: 0.01}
  distance: {from: 100, to: 300, step: 10, unit: mm, symbol: s}
  load: {from: 5, to: 30, step: 1, unit: kN, label: tension in each rod}
require:
  - 3 * pitch <= mean_diameter <= 8 * pitch
parts:
  torque: {ask: Find the torque on the sleeve., unit: N*m}
  work: {ask: Find the work done in turning the sleeve., unit: J}

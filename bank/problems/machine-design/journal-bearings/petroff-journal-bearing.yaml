format: 1
id: petroff-journal-bearing
title: Friction in a lightly loaded journal bearing
topics: [bearings, journal-bearings, lubrication]
difficulty: easy
statement: |
  A journal of diameter $d$ = {{ journal_diameter }} turns at $N$ = {{ speed }} in a full bearing of length
  $l$ = {{ bearing_length }}. The diameter of the bore is larger than the journal's by $c_d$ = {{ diametral_clearance }}.
  The oil's dynamic viscosity is $\mu$ = {{ dynamic_viscosity }}.

  The radial load $W$ = {{ radial_load }} is light, so take the journal as concentric with the bore (Petroff's
  assumption). The oil's velocity varies linearly across the film.
figure: journal_bearings.concentric
solver: journal_bearings.petroff
givens:
  journal_diameter: {from: 40, to: 100, step: 5, unit: mm, symbol: d}
  length_ratio: {one_of: [0.6, 0.75, 0.8, 1.2, 1.25], hidden: true}
  bearing_length: {formula: length_ratio * journal_diameter, round: 1, unit: mm, symbol: l}
  clearance_ratio: {from: 0.0012, to: 0.0024, step: 0.0002, hidden: true}
  diametral_clearance: {formula: clearance_ratio * journal_diameter, round: 0.01, unit: mm, symbol: c_d}
  dynamic_viscosity: {from: 0.015, to: 0.05, step: 0.005, unit: Pa*s, symbol: \mu}
  speed: {from: 900, to: 2400, step: 100, unit: rpm}
  radial_load: {from: 400, to: 2000, step: 100, unit: N, symbol: W}
require:
  - 0.012 < friction_coefficient < 0.08
parts:
  shear_stress: {ask: Find the shear stress on the journal's surface., unit: Pa}
  friction_torque: {ask: Find the friction torque., unit: N*m}
  power_loss: {ask: Find the power that is lost., unit: W}
  friction_coefficient: {ask: "Find the coefficient of friction: the friction force at the journal's surface, over $W$."}

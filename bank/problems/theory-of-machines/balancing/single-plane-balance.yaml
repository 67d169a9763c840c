format: 1
id: single-plane-balance
title: Balancing masses in one plane
topics: [balancing]
difficulty: easy
statement: |
  Four masses turn with a shaft, all in one plane. Every angle is measured anticlockwise from mass A.

  - A has $m_A$ = {{ mass_a }} at the radius $r_A$ = {{ radius_a }}.
  - B has $m_B$ = {{ mass_b }} at $r_B$ = {{ radius_b }} and $\theta_B$ = {{ angle_b }}.
  - C has $m_C$ = {{ mass_c }} at $r_C$ = {{ radius_c }} and $\theta_C$ = {{ angle_c }}.
  - D has $m_D$ = {{ mass_d }} at $r_D$ = {{ radius_d }} and $\theta_D$ = {{ angle_d }}.

  One more mass is to balance them. It goes in the same plane, at the radius $r$ = {{ balance_radius }}.
figure: balancing.single_plane
solver: balancing.single_plane
givens:
  mass_a: {from: 8, to: 20, step: 1, unit: kg, symbol: m_A, label: mass of A}
  radius_a: {from: 80, to: 200, step: 10, unit: mm, symbol: r_A, label: radius of A}
  mass_b: {from: 8, to: 20, step: 1, unit: kg, symbol: m_B, label: mass of B}
  radius_b: {from: 80, to: 200, step: 10, unit: mm, symbol: r_B, label: radius of B}
  angle_b: {from: 40, to: 100, step: 5, unit: deg, symbol: \theta_B, label: angle of B}
  mass_c: {from: 8, to: 20, step: 1, unit: kg, symbol: m_C, label: mass of C}
  radius_c: {from: 80, to: 200, step: 10, unit: mm, symbol: r_C, label: radius of C}
  angle_c: {from: 125, to: 200, step: 5, unit: deg, symbol: \theta_C, label: angle of C}
  mass_d: {from: 8, to: 20, step: 1, unit: kg, symbol: m_D, label: mass of D}
  radius_d: {from: 80, to: 200, step: 10, unit: mm, symbol: r_D, label: radius of D}
  angle_d: {from: 225, to: 310, step: 5, unit: deg, symbol: \theta_D, label: angle of D}
  balance_radius: {from: 120, to: 220, step: 10, unit: mm, symbol: r}
require:
  - unbalance > 0.9 kg*m
  - 8 deg < unbalance_acute_angle < 82 deg
parts:
  unbalance: {ask: 'Find the unbalance of the four masses, which is the magnitude of the vector sum of $mr$.', unit: kg*m}
  balance_mass: {ask: Find the balance mass., unit: kg}
  balance_angle: {ask: 'Find its angle, anticlockwise from A, between 0° and 360°.', unit: deg, wraps: true, tolerance: {relative: 1%, absolute: 1 deg}}

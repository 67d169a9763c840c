format: 1
id: complete-balance-planes
title: Planes for complete balance
topics: [balancing]
difficulty: hard
statement: |
  Four masses A, B, C and D turn with a shaft, in different planes. They are in complete balance: they leave no force
  and no couple. Every angle is measured anticlockwise from mass B, in the end view. Every position $z$ is measured
  along the shaft from the plane of B. It is positive towards the plane of C, and may be negative.

  - A is at the radius $r_A$ = {{ radius_a }}.
  - B has $m_B$ = {{ mass_b }} at $r_B$ = {{ radius_b }}.
  - C has $m_C$ = {{ mass_c }} at $r_C$ = {{ radius_c }}, $\theta_C$ = {{ angle_c }} and $z_C$ = {{ position_c }}.
  - D has $m_D$ = {{ mass_d }} at $r_D$ = {{ radius_d }} and $\theta_D$ = {{ angle_d }}.
figure: balancing.complete
solver: balancing.complete
givens:
  radius_a: {from: 160, to: 240, step: 10, unit: mm, symbol: r_A, label: radius of A}
  mass_b: {from: 30, to: 46, step: 2, unit: kg, symbol: m_B, label: mass of B}
  radius_b: {from: 200, to: 260, step: 10, unit: mm, symbol: r_B, label: radius of B}
  mass_c: {from: 30, to: 56, step: 2, unit: kg, symbol: m_C, label: mass of C}
  radius_c: {from: 100, to: 180, step: 10, unit: mm, symbol: r_C, label: radius of C}
  angle_c: {from: 70, to: 120, step: 5, unit: deg, symbol: \theta_C, label: angle of C}
  position_c: {from: 200, to: 450, step: 25, unit: mm, symbol: z_C, label: position of C}
  mass_d: {from: 20, to: 36, step: 2, unit: kg, symbol: m_D, label: mass of D}
  radius_d: {from: 100, to: 150, step: 10, unit: mm, symbol: r_D, label: radius of D}
  angle_d: {from: 150, to: 215, step: 5, unit: deg, symbol: \theta_D, label: angle of D}
require:
  - unbalance > 2.5 kg*m
  - 5 deg < unbalance_acute_angle < 85 deg
  - abs(sin(angle_a - angle_d)) > 0.6
  - 80 mm < abs(position_a) < 1.2 m and 80 mm < abs(position_d) < 1.2 m
  - abs(position_a - position_c) > 50 mm and abs(position_d - position_c) > 50 mm
parts:
  mass_a: {ask: Find the mass of A., unit: kg}
  angle_a: {ask: 'Find the angle of A, anticlockwise from B, between 0° and 360°.', unit: deg, wraps: true, tolerance: {relative: 1%, absolute: 1 deg}}
  position_a: {ask: 'Find the position of A, with its sign.', unit: mm, tolerance: 2%}
  position_d: {ask: 'Find the position of D, with its sign.', unit: mm, tolerance: 2%}

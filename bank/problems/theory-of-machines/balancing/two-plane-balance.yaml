format: 1
id: two-plane-balance
title: Balancing in two planes
topics: [balancing]
difficulty: hard
statement: |
  Four masses turn with a shaft, in different planes. Every angle is measured anticlockwise from mass A, in the end
  view. Every position $z$ is measured along the shaft from the plane of A, and is positive to the right.

  - A has $m_A$ = {{ mass_a }} at the radius $r_A$ = {{ radius_a }}.
  - B has $m_B$ = {{ mass_b }} at $r_B$ = {{ radius_b }}, $\theta_B$ = {{ angle_b }} and $z_B$ = {{ position_b }}.
  - C has $m_C$ = {{ mass_c }} at $r_C$ = {{ radius_c }}, $\theta_C$ = {{ angle_c }} and $z_C$ = {{ position_c }}.
  - D has $m_D$ = {{ mass_d }} at $r_D$ = {{ radius_d }}, $\theta_D$ = {{ angle_d }} and $z_D$ = {{ position_d }}.

  Two masses are to be added, so that no force and no couple is left. One goes in plane X, at $z_X$ = {{ position_x }}.
  The other goes in plane Y, at $z_Y$ = {{ position_y }}. Both are at the radius $r$ = {{ balance_radius }}.
figure: balancing.two_planes
solver: balancing.two_planes
givens:
  mass_a: {from: 10, to: 30, step: 1, unit: kg, symbol: m_A, label: mass of A}
  radius_a: {from: 60, to: 120, step: 10, unit: mm, symbol: r_A, label: radius of A}
  mass_b: {from: 15, to: 40, step: 1, unit: kg, symbol: m_B, label: mass of B}
  radius_b: {from: 60, to: 120, step: 10, unit: mm, symbol: r_B, label: radius of B}
  angle_b: {from: 40, to: 110, step: 5, unit: deg, symbol: \theta_B, label: angle of B}
  position_b: {from: 250, to: 325, step: 25, unit: mm, symbol: z_B, label: position of B}
  mass_c: {from: 15, to: 40, step: 1, unit: kg, symbol: m_C, label: mass of C}
  radius_c: {from: 60, to: 120, step: 10, unit: mm, symbol: r_C, label: radius of C}
  angle_c: {from: 130, to: 215, step: 5, unit: deg, symbol: \theta_C, label: angle of C}
  position_c: {from: 400, to: 475, step: 25, unit: mm, symbol: z_C, label: position of C}
  mass_d: {from: 10, to: 30, step: 1, unit: kg, symbol: m_D, label: mass of D}
  radius_d: {from: 60, to: 120, step: 10, unit: mm, symbol: r_D, label: radius of D}
  angle_d: {from: 235, to: 320, step: 5, unit: deg, symbol: \theta_D, label: angle of D}
  position_d: {from: 725, to: 850, step: 25, unit: mm, symbol: z_D, label: position of D}
  position_x: {one_of: [-100, 75, 100, 125, 150, 175], unit: mm, symbol: z_X, label: position of plane X}
  position_y: {from: 550, to: 650, step: 25, unit: mm, symbol: z_Y, label: position of plane Y}
  balance_radius: {from: 100, to: 160, step: 10, unit: mm, symbol: r}
require:
  - angle_d - angle_c > 30 deg and angle_c - angle_b > 30 deg
  - unbalance > 1.2 kg*m and unbalance_in_y > 1.2 kg*m
  - 5 deg < unbalance_acute_angle < 85 deg and 5 deg < unbalance_in_y_acute_angle < 85 deg
parts:
  mass_y: {ask: Find the mass in plane Y., unit: kg}
  angle_y: {ask: 'Find its angle, anticlockwise from A, between 0° and 360°.', unit: deg, wraps: true, tolerance: {relative: 1%, absolute: 1 deg}}
  mass_x: {ask: Find the mass in plane X., unit: kg}
  angle_x: {ask: 'Find its angle, anticlockwise from A, between 0° and 360°.', unit: deg, wraps: true, tolerance: {relative: 1%, absolute: 1 deg}}

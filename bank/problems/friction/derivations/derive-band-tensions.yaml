format: 1
id: derive-band-tensions
title: Derive the ratio of a band's tensions
topics: [brakes, band-brakes, derivations]
difficulty: medium
statement: |
  A light band wraps the angle $\theta$ around a drum of radius $r$. The drum slips under it, and the coefficient of
  friction is $\mu$. The tight end has the tension $T_1$, and the slack end has the tension $T_2$.

  Start from a short piece of the band, which covers the small angle $\delta$. Its tension is $T$ at one end, and
  $T + \Delta T$ at the other. All angles are in radians. Neglect products of small quantities.
figure: band_brakes.with_short_piece
solver: derivations.band
givens:
  tension: {value: 900, unit: N, symbol: T}
  small_angle: {value: 0.02, unit: rad, symbol: \delta}
  friction_coefficient: 0.3
  wrap_angle: {value: 3.8, unit: rad}
  tight_tension: {value: 2000, unit: N, symbol: T_1}
  drum_radius: {value: 220, unit: mm}
parts:
  normal_force: {ask: Find the normal force $R_N$ of the drum on the short piece., in_terms_of: [tension, small_angle]}
  tension_rise:
    ask: Find the rise in tension $\Delta T$ along the short piece.
    in_terms_of: [friction_coefficient, tension, small_angle]
  tension_ratio: {ask: Find the ratio $k = T_1/T_2$ for the whole band., in_terms_of: [friction_coefficient, wrap_angle]}
  braking_torque:
    ask: Find the braking torque $T_b$.
    in_terms_of: [tight_tension, drum_radius, friction_coefficient, wrap_angle]

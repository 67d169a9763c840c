format: 1
id: derive-clutch-torque
title: Derive the torque of a plate clutch
topics: [clutches, plate-clutches, derivations]
difficulty: medium
statement: |
  Two flat rings are pressed together by an axial force $W$. Their inner radius is $r_i$, and their outer radius is $r_o$.
  The coefficient of friction is $\mu$. One ring slips on the other, so there is one pair of rubbing surfaces.

  Start from a thin ring of radius $r$ and width $dr$, on which the pressure is $p$.
figure: plates.ring
solver: derivations.clutch
givens:
  axial_force: {value: 4, unit: kN}
  outer_radius: {value: 125, unit: mm}
  inner_radius: {value: 70, unit: mm}
  friction_coefficient: 0.3
parts:
  pressure:
    ask: The surfaces are new, so the pressure has one value $p_0$ everywhere. Find $p_0$.
    in_terms_of: [axial_force, outer_radius, inner_radius]
  new_torque:
    ask: Find the friction torque $T_p$ under uniform pressure.
    in_terms_of: [friction_coefficient, axial_force, outer_radius, inner_radius]
  wear_constant:
    ask: The surfaces have worn in, so $pr$ has one value $C$ everywhere. Find $C$.
    in_terms_of: [axial_force, outer_radius, inner_radius]
  worn_torque:
    ask: Find the friction torque $T_w$ under uniform wear.
    in_terms_of: [friction_coefficient, axial_force, outer_radius, inner_radius]

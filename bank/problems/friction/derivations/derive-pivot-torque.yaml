format: 1
id: derive-pivot-torque
title: Derive the torque of a pivot
topics: [bearings, derivations]
difficulty: hard
statement: |
  A vertical shaft of radius $R$ carries an axial load $W$. It ends in a cone, whose face makes the angle $\alpha$ with
  the axis. The whole face rubs on its seat, and the coefficient of friction is $\mu$. Neglect friction along the slope.

  Start from a thin ring of the face, at the radius $r$, on which the normal pressure is $p$.
figure: thrust_bearings.plain_cone
solver: derivations.pivot
givens:
  load: {value: 20, unit: kN}
  radius: {value: 110, unit: mm, symbol: R}
  semi_angle: {value: 52, unit: deg}
  friction_coefficient: 0.05
parts:
  pressure:
    ask: The pivot is new, so the pressure has one value $p_0$ everywhere. Find $p_0$.
    in_terms_of: [load, radius, semi_angle]
  new_torque:
    ask: Find the friction torque $T_p$ under uniform pressure.
    in_terms_of: [friction_coefficient, load, radius, semi_angle]
  wear_constant:
    ask: The pivot has worn in, so $pr$ has one value $C$ everywhere. Find $C$.
    in_terms_of: [load, radius, semi_angle]
  worn_torque:
    ask: Find the friction torque $T_w$ under uniform wear.
    in_terms_of: [friction_coefficient, load, radius, semi_angle]

format: 1
id: spur-gear-power-rating
title: Power rating of spur gears
topics: [gears, gear-strength, spur-gears]
difficulty: hard
statement: |
  A spur pinion with $z_1$ = {{ pinion_teeth }} teeth turns at $N$ = {{ pinion_speed }}. It drives an external gear with
  $z_2$ = {{ gear_teeth }} teeth. The module is $m$ = {{ module }}, and the face width is $b$ = {{ face_width }}. Both are
  of one steel, with the ultimate strength $S_{ut}$ = {{ ultimate_strength }} and a surface of Brinell hardness
  $H_B$ = {{ brinell_hardness }}.

  For bending, allow a stress of $S_{ut}/3$. The pinion's Lewis form factor is $Y$ = {{ lewis_form_factor }}, which
  includes $\pi$. For wear, use Buckingham's equation with the load-stress factor $K = 0.16\,(H_B/100)^2$ MPa.

  The effective load is $C_s W_t/C_v$, where $W_t$ is the tangential force. The service factor is
  $C_s$ = {{ service_factor }}. The velocity factor is $C_v = 3/(3 + V)$, where $V$ is the pitch-line velocity in m/s.
figure: gear_strength.spur_pair
solver: gear_strength.rating
givens:
  pinion_teeth: {from: 18, to: 30, step: 1, symbol: z_1, label: pinion's number of teeth}
  gear_ratio: {from: 2, to: 4, step: 0.25, hidden: true}
  gear_teeth: {formula: gear_ratio * pinion_teeth, round: 1, symbol: z_2, label: gear's number of teeth}
  module: {one_of: [3, 4, 5, 6], unit: mm, symbol: m}
  width_ratio: {from: 9, to: 12, step: 1, hidden: true}
  face_width: {formula: width_ratio * module, round: 1, unit: mm}
  pinion_speed: {one_of: [600, 720, 900, 960, 1200, 1440], unit: rpm, symbol: N, label: pinion's speed}
  ultimate_strength: {from: 500, to: 750, step: 50, unit: MPa, symbol: 'S_{ut}'}
  brinell_hardness: {from: 260, to: 420, step: 20, symbol: H_B, label: Brinell hardness}
  lewis_form_factor: {formula: 0.484 - 2.87 / pinion_teeth, round: 0.001, symbol: Y, label: Lewis form factor}
  service_factor: {one_of: [1.25, 1.5, 1.75], symbol: C_s}
  safety_factor: {one_of: [1.4, 1.6, 1.8, 2], symbol: n, label: factor of safety}
require:
  - pitch_line_velocity < 10 m/s
parts:
  beam_strength: {ask: Find the beam strength of the pinion's teeth., unit: N}
  wear_strength: {ask: Find the wear strength., unit: N}
  velocity_factor: {ask: Find the velocity factor.}
  rated_power:
    ask: Find the greatest power for a factor of safety $n$ = {{ safety_factor }} on the effective load, in both bending and wear.
    unit: kW

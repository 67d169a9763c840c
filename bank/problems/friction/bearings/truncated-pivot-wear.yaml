format: 1
id: truncated-pivot-wear
title: Truncated pivot after it has worn in
topics: [bearings]
difficulty: medium
statement: |
  A vertical shaft turns at $N$ = {{ speed }}, and carries an axial load $W$ = {{ load }}. Its pivot is a truncated cone
  (a cone with its tip cut off). The included angle of the cone is $2\alpha$ = {{ cone_angle }}.

  Only the sloping face touches the seat, from the radius $r_i$ = {{ inner_radius }} to the radius
  $r_o$ = {{ outer_radius }}. The coefficient of friction is $\mu$ = {{ friction_coefficient }}. Assume uniform wear.
  Neglect friction along the slope of the cone.
figure: thrust_bearings.conical_pivot
solver: bearing_design.worn_truncated_pivot
givens:
  outer_radius: {from: 90, to: 150, step: 5, unit: mm, us: {from: 3.5, to: 6, step: 0.25, unit: in}}
  share: {from: 0.3, to: 0.44, step: 0.02, hidden: true}
  inner_radius: {formula: share * outer_radius, round: 5, unit: mm, us: {formula: share * outer_radius, round: 0.25, unit: in}}
  cone_angle: {one_of: [80, 100, 110, 120, 130], unit: deg, symbol: 2\alpha}
  load: {from: 10, to: 30, step: 1, unit: kN, us: {from: 2200, to: 6800, step: 200, unit: lbf}}
  friction_coefficient: {from: 0.03, to: 0.07, step: 0.005}
  speed: {from: 80, to: 200, step: 10, unit: rpm}
require:
  - max_pressure < 1.4 MPa
parts:
  max_pressure: {ask: Find the maximum normal pressure on the face., unit: MPa}
  torque: {ask: Find the friction torque $T$., unit: N*m}
  power: {ask: Find the power $P$ lost in friction., unit: kW}

format: 1
id: truncated-cone-pivot
title: Truncated conical pivot
topics: [bearings]
difficulty: medium
statement: |
  A vertical shaft turns at {{ speed }} and carries an axial load of {{ load }}. Its pivot is a truncated cone (a cone
  with its tip cut off). The included angle of the cone is {{ cone_angle }}.

  Only the sloping face touches the seat. The outer radius of this face is {{ radius_ratio }} times its inner radius.
  The normal pressure on it is uniform, and equal to {{ pressure }}. The coefficient of friction is
  $\mu$ = {{ friction_coefficient }}. Neglect friction along the slope of the cone.
figure: thrust_bearings.conical_pivot
solver: thrust_bearings.truncated_pivot
givens:
  load: {from: 10, to: 35, step: 1, unit: kN}
  radius_ratio: {from: 2.25, to: 3.5, step: 0.25, symbol: k, label: ratio of the radii}
  cone_angle: {one_of: [80, 100, 110, 120, 130], unit: deg, symbol: 2\alpha, label: included angle}
  pressure: {from: 0.3, to: 0.6, step: 0.05, unit: MPa}
  friction_coefficient: {from: 0.03, to: 0.07, step: 0.005}
  speed: {from: 80, to: 200, step: 10, unit: rpm}
parts:
  inner_radius: {ask: Find the inner radius of the face., unit: mm}
  outer_radius: {ask: Find the outer radius of the face., unit: mm}
  torque: {ask: Find the friction torque., unit: N*m}
  power: {ask: Find the power lost in friction., unit: kW}

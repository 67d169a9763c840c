format: 1
id: truncated-cone-pivot
title: Truncated conical pivot
topics: [bearings]
difficulty: medium
statement: >
  A vertical shaft carries an axial load of {{ load }} on a truncated cone, whose included angle (from one
  side across to the other) is {{ cone_angle }}. Only the sloping face bears, and its outer radius is to be
  {{ radius_ratio }} times its inner. The normal pressure is to be uniform, at {{ pressure }}. The shaft turns
  at {{ speed }}, with $\mu$ = {{ friction_coefficient }}. No friction acts along the slope of the cone.
figure: thrust_bearings.conical_pivot
solver: thrust_bearings.truncated_pivot
givens:
  load: {from: 10, to: 35, step: 1, unit: kN}
  radius_ratio: {from: 2.25, to: 3.5, step: 0.25, symbol: k}
  cone_angle: {one_of: [80, 100, 110, 120, 130], unit: deg, symbol: 2\alpha}
  pressure: {from: 0.3, to: 0.6, step: 0.05, unit: MPa}
  friction_coefficient: {from: 0.03, to: 0.07, step: 0.005}
  speed: {from: 80, to: 200, step: 10, unit: rpm}
parts:
  inner_radius: {ask: The inner radius of the bearing face, unit: mm}
  outer_radius: {ask: The outer radius of the bearing face, unit: mm}
  torque: {ask: The friction torque, unit: N*m}
  power: {ask: The power lost to friction, unit: kW}

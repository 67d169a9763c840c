format: 1
id: flat-pivot
title: Flat pivot
topics: [bearings]
difficulty: easy
statement: |
  A vertical shaft of diameter {{ diameter }} stands on a flat pivot (a footstep bearing). The whole end of the shaft
  touches the bearing. The shaft carries an axial load of {{ load }} and turns at {{ speed }}. The coefficient of
  friction is $\mu$ = {{ friction_coefficient }}.
figure: thrust_bearings.flat_pivot
solver: thrust_bearings.flat_pivot
givens:
  diameter: {from: 100, to: 250, step: 5, unit: mm, us: {from: 4, to: 10, step: 0.25, unit: in}}
  load: {from: 5, to: 25, step: 0.5, unit: kN, us: {from: 1100, to: 5600, step: 100, unit: lbf}}
  friction_coefficient: {from: 0.03, to: 0.09, step: 0.01}
  speed: {from: 50, to: 180, step: 10, unit: rpm}
require:
  - load / (pi * radius^2) < 1.5 MPa
parts:
  torque_uniform_pressure: {ask: 'Find the friction torque, assuming uniform pressure.', unit: N*m}
  power_uniform_pressure: {ask: 'Find the power lost in friction, assuming uniform pressure.', unit: W}
  torque_uniform_wear: {ask: 'Find the friction torque, assuming uniform wear.', unit: N*m}
  power_uniform_wear: {ask: 'Find the power lost in friction, assuming uniform wear.', unit: W}

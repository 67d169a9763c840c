format: 1
id: cone-clutch-pressure
title: Pressure on a cone clutch
topics: [clutches, cone-clutches]
difficulty: medium
statement: |
  The face of a cone clutch has a diameter of {{ large_diameter }} at one end and {{ small_diameter }} at the other.
  Its length along the axis is {{ axial_length }}. The coefficient of friction is $\mu$ = {{ friction_coefficient }}.

  The clutch transmits a torque of {{ torque }}, and is just about to slip. Assume uniform wear. The clutch is already
  engaged, so neglect friction along the slope of the cone.
figure: cone_clutches.clutch
solver: cone_clutches.pressure
givens:
  large_diameter: {from: 220, to: 340, step: 10, unit: mm, symbol: D, us: {from: 9, to: 13.5, step: 0.5, unit: in}}
  axial_length: {from: 50, to: 80, step: 5, unit: mm, symbol: L, us: {from: 2, to: 3.25, step: 0.25, unit: in}}
  taper: {from: 0.4, to: 0.6, step: 0.02, hidden: true}
  small_diameter: {formula: large_diameter - taper * axial_length, round: 2, unit: mm, symbol: d,
    us: {formula: large_diameter - taper * axial_length, round: 0.1, unit: in}}
  friction_coefficient: {from: 0.2, to: 0.32, step: 0.01}
  torque: {from: 120, to: 400, step: 10, unit: N*m, us: {from: 1100, to: 3500, step: 100, unit: lbf*in}}
require:
  - 60 kPa < max_pressure < 350 kPa
parts:
  semi_angle: {ask: 'Find the semi-angle of the cone, between its face and its axis.', unit: deg}
  axial_force: {ask: Find the axial force that keeps the clutch engaged., unit: kN}
  max_pressure: {ask: Find the maximum normal pressure on the face., unit: kPa}

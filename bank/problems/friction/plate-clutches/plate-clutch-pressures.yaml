format: 1
id: plate-clutch-pressures
title: Pressures on a worn clutch plate
topics: [clutches, plate-clutches]
difficulty: easy
statement: |
  The lining of a clutch plate is a flat ring. It has an outer radius of {{ outer_radius }} and an inner radius of
  {{ inner_radius }}. An axial force of {{ axial_force }} presses it against a flat surface. The lining has worn in,
  so assume uniform wear.
figure: plates.ring
solver: plate_clutches.pressures
givens:
  axial_force: {from: 2, to: 9, step: 0.1, unit: kN, us: {from: 450, to: 2000, step: 25, unit: lbf}}
  inner_radius: {from: 45, to: 90, step: 5, unit: mm, us: {from: 1.75, to: 3.5, step: 0.25, unit: in}}
  outer_radius: {from: 80, to: 170, step: 5, unit: mm, us: {from: 3.25, to: 6.75, step: 0.25, unit: in}}
require:
  - 1.5 <= outer_radius / inner_radius <= 2.3
  - 0.08 MPa < max_pressure < 0.5 MPa
parts:
  max_pressure: {ask: Find the maximum pressure on the lining., unit: MPa}
  min_pressure: {ask: Find the minimum pressure on the lining., unit: MPa}
  mean_pressure: {ask: Find the average pressure over the area of the lining., unit: MPa}

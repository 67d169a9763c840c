format: 1
id: multi-plate-power
title: Power of a multi-plate clutch
topics: [clutches, plate-clutches]
difficulty: easy
statement: |
  A multi-plate clutch has {{ plate_count }} plates in total. Driving plates and driven plates alternate, and each
  plate rubs only on the plates next to it. The shafts turn at {{ speed }}.

  The friction surfaces have an outer radius of {{ outer_radius }} and an inner radius of {{ inner_radius }}. The
  coefficient of friction is $\mu$ = {{ friction_coefficient }}. The pressure must not exceed {{ max_pressure }} at
  any point. Assume uniform wear.
figure: plates.stack
solver: multi_plate_clutches.capacity
givens:
  plate_count: {one_of: [5, 7, 9, 11], symbol: z, label: number of plates}
  max_pressure: {from: 0.1, to: 0.25, step: 0.01, unit: MPa, us: {from: 15, to: 36, step: 1, unit: psi}}
  speed: {from: 500, to: 1500, step: 50, unit: rpm}
  outer_radius: {from: 80, to: 140, step: 5, unit: mm, us: {from: 3.25, to: 5.5, step: 0.25, unit: in}}
  ratio: {from: 1.8, to: 2.1, step: 0.05, hidden: true}
  inner_radius: {formula: outer_radius / ratio, round: 5, unit: mm, us: {formula: outer_radius / ratio, round: 0.25, unit: in}}
  friction_coefficient: {from: 0.2, to: 0.35, step: 0.01}
require:
  - power < 120 kW
parts:
  axial_force: {ask: Find the maximum axial force that may be applied to the plates., unit: N}
  torque: {ask: Find the maximum torque that the clutch can transmit., unit: N*m}
  power: {ask: Find the maximum power that the clutch can transmit., unit: kW}

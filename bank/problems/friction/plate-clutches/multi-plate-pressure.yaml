format: 1
id: multi-plate-pressure
title: Pressure in a multi-plate clutch
topics: [clutches, plate-clutches]
difficulty: medium
statement: |
  A multi-plate clutch has {{ driving_discs }} discs on the driving shaft and {{ driven_discs }} discs on the driven
  shaft. The two kinds alternate, and each disc rubs only on the discs next to it. The friction surfaces have an outer
  diameter of {{ outer_diameter }} and an inner diameter of {{ inner_diameter }}. The coefficient of friction is
  $\mu$ = {{ friction_coefficient }}.

  The clutch transmits {{ power }} at {{ speed }}, and is just about to slip. Assume uniform wear.
figure: plates.stack
solver: multi_plate_clutches.pressure
givens:
  driving_discs: {from: 3, to: 6, step: 1, symbol: z_1, label: number of driving discs}
  driven_discs: {formula: driving_discs - 1, symbol: z_2, label: number of driven discs}
  outer_diameter: {from: 160, to: 260, step: 10, unit: mm}
  ratio: {from: 1.85, to: 2.2, step: 0.05, hidden: true}
  inner_diameter: {formula: outer_diameter / ratio, round: 10, unit: mm}
  friction_coefficient: {from: 0.2, to: 0.35, step: 0.01}
  power: {from: 20, to: 80, step: 1, unit: kW}
  speed: {from: 900, to: 2000, step: 25, unit: rpm}
require:
  - 0.05 MPa < max_pressure < 0.35 MPa
parts:
  torque: {ask: Find the torque that the clutch transmits., unit: N*m}
  axial_force: {ask: Find the axial force on the discs., unit: N}
  max_pressure: {ask: Find the maximum pressure on the discs., unit: MPa}

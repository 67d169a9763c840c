format: 1
id: multi-plate-wear
title: Wear in a multi-plate clutch
topics: [clutches, plate-clutches]
difficulty: hard
statement: |
  A multi-plate clutch has {{ driving_discs }} discs on the driving shaft and {{ driven_discs }} discs on the driven
  shaft. The two kinds alternate, and each disc rubs only on the discs next to it. The friction surfaces have an outer
  diameter of {{ outer_diameter }} and an inner diameter of {{ inner_diameter }}. The coefficient of friction is
  $\mu$ = {{ friction_coefficient }}. The discs are pressed together by {{ spring_count }} springs in parallel. Each
  spring has a stiffness of {{ spring_stiffness }}.

  When the clutch is new, it can just transmit {{ power }} at {{ speed }}. Assume uniform pressure for the new clutch.

  In service, each friction surface wears away by {{ wear_per_surface }}. Both surfaces of every pair wear. The
  springs are not adjusted. Assume uniform wear for the worn clutch.
figure: plates.stack
solver: multi_plate_clutches.wear
givens:
  driving_discs: {from: 3, to: 5, step: 1, symbol: z_1, label: number of driving discs}
  driven_discs: {formula: driving_discs - 1, symbol: z_2, label: number of driven discs}
  outer_diameter: {from: 180, to: 260, step: 10, unit: mm}
  ratio: {from: 2, to: 2.4, step: 0.05, hidden: true}
  inner_diameter: {formula: outer_diameter / ratio, round: 10, unit: mm}
  friction_coefficient: {from: 0.22, to: 0.35, step: 0.01}
  power: {from: 25, to: 70, step: 1, unit: kW}
  speed: {from: 1000, to: 1800, step: 25, unit: rpm}
  spring_count: {one_of: [6, 8, 9], symbol: z_s, label: number of springs}
  spring_stiffness: {from: 10, to: 24, step: 1, unit: kN/m, symbol: k_s, label: stiffness of one spring}
  wear_per_surface: {from: 0.2, to: 0.7, step: 0.05, unit: mm, symbol: w}
require:
  - 0.55 < worn_spring_load / spring_load < 0.88
parts:
  spring_load: {ask: Find the total spring force when the clutch is new., unit: N}
  worn_spring_load: {ask: Find the total spring force after the wear., unit: N}
  worn_power: {ask: Find the maximum power that the worn clutch can transmit at the same speed., unit: kW}

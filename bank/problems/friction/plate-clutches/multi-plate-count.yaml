format: 1
id: multi-plate-count
title: How many plates a clutch needs
topics: [clutches, plate-clutches]
difficulty: medium
statement: >
  A multi-plate clutch running in oil must transmit {{ power }} at {{ speed }}. Its plates are keyed in turn
  to the driving and driven shafts, and their total may be odd or even. Each rubs only on the plates next
  to it, over a ring of outer diameter {{ outer_diameter }} and inner diameter {{ inner_diameter }}, with
  $\mu$ = {{ friction_coefficient }}. The pressure may nowhere exceed {{ max_pressure }}. Assume uniform wear.
figure: plates.stack
solver: multi_plate_clutches.sizing
givens:
  power: {from: 10, to: 50, step: 1, unit: kW, us: {from: 14, to: 66, step: 2, unit: hp}}
  speed: {from: 700, to: 1800, step: 50, unit: rpm}
  outer_diameter: {from: 120, to: 190, step: 10, unit: mm, us: {from: 5, to: 7.5, step: 0.5, unit: in}}
  ratio: {from: 1.8, to: 2.1, step: 0.05, hidden: true}
  inner_diameter: {formula: outer_diameter / ratio, round: 10, unit: mm,
    us: {formula: outer_diameter / ratio, round: 0.5, unit: in}}
  friction_coefficient: {from: 0.07, to: 0.13, step: 0.01}
  max_pressure: {from: 0.35, to: 0.8, step: 0.05, unit: MPa, us: {from: 50, to: 120, step: 5, unit: psi}}
require:
  - 4 <= surface_pairs <= 14
parts:
  axial_force: {ask: The greatest axial force that may be applied to the stack, unit: N}
  pair_torque: {ask: The torque that one pair of surfaces can carry at the pressure limit, unit: N*m}
  surface_pairs: {ask: The least number of pairs of rubbing surfaces, whole: true}
  plate_count: {ask: "The least number of plates, driving and driven together", whole: true}

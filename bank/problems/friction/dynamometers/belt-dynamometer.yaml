format: 1
id: belt-dynamometer
title: Belt transmission dynamometer
topics: [dynamometers]
difficulty: medium
statement: >
  The driving pulley of a belt dynamometer has a diameter of {{ pulley_diameter }} and turns at {{ speed }}.
  Between it and the driven pulley, each side of the belt passes round an idler. The idlers are on a level
  lever, {{ idler_arm }} to either side of its pivot, and all four strands are vertical. A weight hung
  {{ weight_arm }} from the pivot keeps the lever level; the lever and idlers balance by themselves.
  The belt wraps 180° of the driving pulley, with $\mu$ = {{ friction_coefficient }}.
  In a first test it transmits {{ power }}. In a second it is on the point of slipping on that pulley, with
  {{ max_tension }} in its tight side. Neglect centrifugal tension.
figure: dynamometers.belt
solver: dynamometers.belt
givens:
  power: {from: 2, to: 7.5, step: 0.25, unit: kW, us: {from: 3, to: 10, step: 0.5, unit: hp}}
  speed: {from: 450, to: 900, step: 25, unit: rpm}
  pulley_diameter: {from: 250, to: 400, step: 25, unit: mm, symbol: D, us: {from: 10, to: 16, step: 1, unit: in}}
  idler_arm: {formula: 0.8 * pulley_diameter, round: 5, unit: mm, symbol: a, us: {formula: 0.8 * pulley_diameter, round: 0.5, unit: in}}
  weight_arm: {from: 700, to: 1100, step: 50, unit: mm, symbol: L, us: {from: 28, to: 44, step: 2, unit: in}}
  friction_coefficient: {from: 0.18, to: 0.35, step: 0.01}
  max_tension: {from: 1.2, to: 2.4, step: 0.1, unit: kN, symbol: T_1, us: {from: 270, to: 540, step: 10, unit: lbf}}
require:
  - balance_weight < 0.85 * slipping_weight
parts:
  balance_weight: {ask: The weight that keeps the lever level in the first test, unit: N}
  slack_tension: {ask: The tension in the slack side in the second test, unit: N}
  slipping_weight: {ask: The weight that keeps the lever level in the second test, unit: N}

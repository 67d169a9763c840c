format: 1
id: belt-dynamometer
title: Belt transmission dynamometer
topics: [dynamometers]
difficulty: medium
statement: |
  The driving pulley of a belt dynamometer has the diameter $D$ = {{ pulley_diameter }}, and turns at
  $N$ = {{ speed }}. The belt wraps 180° of this pulley. The coefficient of friction is
  $\mu$ = {{ friction_coefficient }}. Neglect centrifugal tension.

  Each side of the belt passes around an idler pulley, and all four strands are vertical. The two idlers are on a
  horizontal lever, at $a$ = {{ idler_arm }} on each side of its pivot. A weight at $L$ = {{ weight_arm }} from the
  pivot keeps the lever horizontal. The lever and the idlers balance by themselves.

  In the first test, the belt transmits $P$ = {{ power }}. In the second test, it is about to slip on the driving
  pulley, and the tension in its tight side is $T_1$ = {{ max_tension }}.
figure: dynamometers.belt
solver: dynamometers.belt
givens:
  power: {from: 2, to: 7.5, step: 0.25, unit: kW, us: {from: 3, to: 10, step: 0.5, unit: hp}}
  speed: {from: 450, to: 900, step: 25, unit: rpm}
  pulley_diameter: {from: 250, to: 400, step: 25, unit: mm, symbol: D, us: {from: 10, to: 16, step: 1, unit: in}}
  idler_arm: {formula: 0.8 * pulley_diameter, round: 5, unit: mm, symbol: a, label: arm of each idler, us: {formula: 0.8 * pulley_diameter, round: 0.5, unit: in}}
  weight_arm: {from: 700, to: 1100, step: 50, unit: mm, symbol: L, label: arm of the weight, us: {from: 28, to: 44, step: 2, unit: in}}
  friction_coefficient: {from: 0.18, to: 0.35, step: 0.01}
  max_tension: {from: 1.2, to: 2.4, step: 0.1, unit: kN, symbol: T_1, label: tight tension, us: {from: 270, to: 540, step: 10, unit: lbf}}
require:
  - balance_weight < 0.85 * slipping_weight
parts:
  balance_weight: {ask: Find the weight that keeps the lever horizontal in the first test., unit: N}
  slack_tension: {ask: Find the tension in the slack side in the second test., unit: N}
  slipping_weight: {ask: Find the weight that keeps the lever horizontal in the second test., unit: N}

format: 1
id: collar-diameter-from-power
title: Sizing collars from the power lost
topics: [bearings]
difficulty: hard
statement: |
  A ship's propeller shaft turns at $N$ = {{ speed }}, and carries a thrust $W$ = {{ load }}. Several equal collars
  share the thrust. Their inner diameter is that of the shaft, $D_i$ = {{ inner_diameter }}. The coefficient of friction
  is $\mu$ = {{ friction_coefficient }}.

  The power lost in friction must not be more than $P$ = {{ power }}. The pressure on the collars must not be more than
  $p$ = {{ pressure }}. Assume uniform pressure.
figure: thrust_bearings.collars
solver: bearing_design.collar_from_power
givens:
  inner_diameter: {from: 220, to: 340, step: 10, unit: mm}
  load: {from: 100, to: 240, step: 10, unit: kN}
  speed: {from: 70, to: 130, step: 5, unit: rpm}
  friction_coefficient: {from: 0.03, to: 0.06, step: 0.005}
  radius_share: {from: 0.66, to: 0.76, step: 0.02, hidden: true}
  power: {formula: friction_coefficient * load * radius_share * inner_diameter * speed, round: 0.5, unit: kW}
  pressure: {from: 0.3, to: 0.45, step: 0.05, unit: MPa}
require:
  - 3 <= collars <= 9
parts:
  torque: {ask: Find the greatest friction torque $T$ that is allowed., unit: N*m}
  outer_diameter: {ask: Find the greatest outer diameter $D_o$ that the collars can have., unit: mm}
  collars: {ask: How many collars of that diameter are needed?, whole: true}

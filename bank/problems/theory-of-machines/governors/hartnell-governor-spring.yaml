format: 1
id: hartnell-governor-spring
title: Spring of a Hartnell governor
topics: [governors]
difficulty: medium
statement: |
  A Hartnell governor has two balls, each of mass $m$ = {{ ball_mass }}. Each is on a right-angled bell crank, with a
  ball arm $a$ = {{ ball_arm_length }} and a sleeve arm $b$ = {{ sleeve_arm_length }}. One central spring pushes the
  sleeve down.

  At the minimum speed $N_1$ = {{ min_speed }}, the balls turn at the radius $r_1$ = {{ min_radius }}. At the maximum
  speed $N_2$ = {{ max_speed }}, the sleeve is higher by $h$ = {{ sleeve_lift }}. Neglect friction, the sleeve's mass,
  the moment of the balls' weight and the tilt of the arms.
figure: governors.hartnell
solver: governors.hartnell
givens:
  ball_mass: {from: 1.5, to: 4, step: 0.25, unit: kg, symbol: m}
  ball_arm_length: {from: 110, to: 150, step: 5, unit: mm, symbol: a}
  sleeve_arm_length: {from: 70, to: 95, step: 5, unit: mm, symbol: b}
  min_radius: {from: 100, to: 130, step: 5, unit: mm, symbol: r_1}
  sleeve_lift: {from: 22, to: 36, step: 1, unit: mm, symbol: h}
  min_speed: {from: 240, to: 400, step: 10, unit: rpm, symbol: N_1}
  speed_ratio: {from: 1.05, to: 1.1, step: 0.01, hidden: true}
  max_speed: {formula: speed_ratio * min_speed, round: 5, unit: rpm, symbol: N_2}
require:
  - ball_arm_length >= 1.15 * sleeve_arm_length
  - sleeve_arm_length + 10 mm <= min_radius
parts:
  max_radius: {ask: Find the radius at which the balls turn at the maximum speed., unit: mm}
  min_spring_force: {ask: Find the whole force of the spring on the sleeve at the minimum speed., unit: N}
  max_spring_force: {ask: Find that force at the maximum speed., unit: N}
  spring_stiffness: {ask: Find the stiffness of the spring., unit: N/mm}
  initial_compression: {ask: How far is the spring compressed at the minimum speed?, unit: mm}

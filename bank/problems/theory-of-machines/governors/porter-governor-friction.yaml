format: 1
id: porter-governor-friction
title: Porter governor with friction
topics: [governors]
difficulty: medium
statement: |
  A Porter governor has four light arms, each of length $l$ = {{ arm_length }}. All are pivoted on the axis. Each of
  the two balls has the mass $m$ = {{ ball_mass }}. The sleeve with its load has the mass $M$ = {{ sleeve_mass }}.
  The balls turn at the radius $r_1$ = {{ min_radius }} when the sleeve is lowest, and at $r_2$ = {{ max_radius }}
  when it is highest.

  First neglect friction. Then let a friction force $F$ = {{ sleeve_friction }} act at the sleeve, against its motion.
figure: governors.porter
solver: governors.porter_with_friction
givens:
  arm_length: {from: 220, to: 320, step: 10, unit: mm, symbol: l}
  ball_mass: {from: 3, to: 7, step: 0.5, unit: kg, symbol: m}
  sleeve_mass: {from: 18, to: 40, step: 1, unit: kg, symbol: M}
  least_reach: {from: 0.46, to: 0.56, step: 0.02, hidden: true}
  min_radius: {formula: least_reach * arm_length, round: 5, unit: mm, symbol: r_1, label: least radius}
  greatest_reach: {from: 0.76, to: 0.84, step: 0.02, hidden: true}
  max_radius: {formula: greatest_reach * arm_length, round: 5, unit: mm, symbol: r_2, label: greatest radius}
  sleeve_friction: {from: 16, to: 34, step: 2, unit: N, symbol: F, label: friction at the sleeve}
require:
  - sleeve_friction < 0.15 * sleeve_mass * g
parts:
  min_speed: {ask: 'Without friction, find the equilibrium speed at the radius $r_1$.', unit: rpm}
  max_speed: {ask: 'Without friction, find the equilibrium speed at the radius $r_2$.', unit: rpm}
  min_speed_with_friction: {ask: 'With friction, find the speed at $r_1$ when the sleeve is falling.', unit: rpm}
  max_speed_with_friction: {ask: 'With friction, find the speed at $r_2$ when the sleeve is rising.', unit: rpm}
  range_with_friction: {ask: 'Find the range of speed with friction, which is the difference between the last two speeds.', unit: rpm}

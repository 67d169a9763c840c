format: 1
id: porter-governor-range
title: Speed range of a Porter governor
topics: [governors]
difficulty: medium
statement: |
  A Porter governor has four light arms, each of length $l$ = {{ arm_length }}. The upper arms are pivoted on the
  axis. The lower arms are pinned to the sleeve at $c$ = {{ sleeve_pin_offset }} from the axis. Each of the two balls
  has the mass $m$ = {{ ball_mass }}. The sleeve with its load has the mass $M$ = {{ sleeve_mass }}.

  The balls turn at the radius $r_1$ = {{ min_radius }} when the sleeve is lowest, and at $r_2$ = {{ max_radius }}
  when it is highest. There is no friction.
figure: governors.porter
solver: governors.porter
givens:
  arm_length: {from: 240, to: 320, step: 10, unit: mm, symbol: l}
  sleeve_pin_offset: {from: 25, to: 50, step: 5, unit: mm, symbol: c, label: offset of the sleeve's pins}
  ball_mass: {from: 3, to: 8, step: 0.5, unit: kg, symbol: m}
  sleeve_mass: {from: 15, to: 50, step: 1, unit: kg, symbol: M}
  least_reach: {from: 0.48, to: 0.58, step: 0.02, hidden: true}
  min_radius: {formula: least_reach * arm_length, round: 5, unit: mm, symbol: r_1, label: least radius}
  greatest_reach: {from: 0.78, to: 0.84, step: 0.02, hidden: true}
  max_radius: {formula: greatest_reach * arm_length, round: 5, unit: mm, symbol: r_2, label: greatest radius}
parts:
  min_speed: {ask: Find the equilibrium speed at the radius $r_1$., unit: rpm}
  max_speed: {ask: Find the equilibrium speed at the radius $r_2$., unit: rpm}
  speed_range: {ask: 'Find the range of speed, which is the difference between these speeds.', unit: rpm, tolerance: 4%}
  sleeve_lift: {ask: How far does the sleeve rise between the two positions?, unit: mm}

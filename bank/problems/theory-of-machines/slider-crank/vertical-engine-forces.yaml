format: 1
id: vertical-engine-forces
title: Forces in a vertical engine
topics: [slider-crank, engines]
difficulty: hard
statement: |
  A vertical engine has its cylinder above the crank. It has the bore $D$ = {{ bore }}, a crank of radius
  $r$ = {{ crank_radius }} and a light connecting rod of length $l$ = {{ rod_length }}. Its reciprocating parts have
  the mass $m$ = {{ reciprocating_mass }}. It runs steadily at $N$ = {{ crank_speed }}, with no friction.

  The crank has turned through $\theta$ = {{ crank_angle }} from top dead centre. A net pressure
  $p$ = {{ net_pressure }} acts downwards on the whole bore. Include the weight of the reciprocating parts. The primary
  and secondary terms are enough for the piston's acceleration.
figure: slider_crank.vertical
solver: slider_crank.vertical_engine
givens:
  bore: {from: 200, to: 300, step: 10, unit: mm, symbol: D, kind: diameter}
  crank_radius: {from: 150, to: 230, step: 10, unit: mm, symbol: r}
  length_ratio: {from: 3.6, to: 4.4, step: 0.1, hidden: true}
  rod_length: {formula: length_ratio * crank_radius, round: 25, unit: mm, symbol: l}
  reciprocating_mass: {from: 80, to: 180, step: 5, unit: kg, symbol: m}
  crank_speed: {from: 200, to: 340, step: 10, unit: rpm, symbol: N}
  crank_angle: {from: 35, to: 60, step: 1, unit: deg, symbol: \theta}
  net_pressure: {from: 350, to: 800, step: 50, unit: kPa, symbol: p, signed: true}
require:
  - 0.25 < inertia_force / downward_load < 0.65
parts:
  piston_effort: {ask: 'Find the piston effort, which is the net force that the piston passes on along the stroke. Downwards is positive.', unit: N}
  rod_thrust: {ask: Find the thrust along the connecting rod. Compression is positive., unit: N, positive: compression, negative: tension}
  side_thrust: {ask: Find the magnitude of the side thrust on the cylinder wall., unit: N}
  turning_moment: {ask: Find the turning moment on the crank. It is positive in the sense of rotation., unit: N*m}
  reversal_speed: {ask: 'At what crank speed would the piston effort be zero, with the same crank angle and pressure?', unit: rpm}

format: 1
id: horizontal-engine-forces
title: Forces in a horizontal engine
topics: [slider-crank, engines]
difficulty: medium
statement: |
  A horizontal engine has the bore $D$ = {{ bore }}, a crank of radius $r$ = {{ crank_radius }} and a light connecting
  rod of length $l$ = {{ rod_length }}. Its reciprocating parts have the mass $m$ = {{ reciprocating_mass }}. It runs
  steadily at $N$ = {{ crank_speed }}, with no friction.

  The crank has turned through $\theta$ = {{ crank_angle }} from the dead centre at which the piston is farthest from
  the crankshaft. A net pressure $p$ = {{ net_pressure }} acts on the whole bore, and pushes the piston towards the
  crankshaft. The primary and secondary terms are enough for the piston's acceleration $a$. Take $a$ and the forces
  along the stroke as positive towards the crankshaft.
figure: slider_crank.horizontal
solver: slider_crank.horizontal_engine
givens:
  bore: {from: 250, to: 450, step: 10, unit: mm, symbol: D, kind: diameter}
  crank_radius: {from: 180, to: 300, step: 10, unit: mm, symbol: r}
  length_ratio: {from: 3.8, to: 5, step: 0.1, hidden: true}
  rod_length: {formula: length_ratio * crank_radius, round: 50, unit: mm, symbol: l}
  reciprocating_mass: {from: 100, to: 260, step: 10, unit: kg, symbol: m}
  crank_speed: {from: 150, to: 300, step: 10, unit: rpm, symbol: N}
  crank_angle: {from: 25, to: 140, step: 5, unit: deg, symbol: \theta}
  net_pressure: {from: 0.3, to: 0.8, step: 0.05, unit: MPa, symbol: p, signed: true}
require:
  - 0.12 < abs(inertia_force) / gas_force < 0.6
parts:
  inertia_force: {ask: 'Find the inertia force, taken as $F_I = ma$, with its sign.', unit: kN}
  piston_effort: {ask: 'Find the piston effort, which is the net force that the piston passes on along the stroke.', unit: kN}
  rod_thrust: {ask: Find the thrust along the connecting rod. Compression is positive., unit: kN, positive: compression, negative: tension}
  side_thrust: {ask: Find the magnitude of the side thrust that the rod causes on the cylinder wall. Leave out the weight., unit: kN}
  turning_moment: {ask: Find the turning moment on the crank. It is positive in the sense of rotation., unit: kN*m}

format: 1
id: slider-crank-motion
title: Motion of a piston and its rod
topics: [slider-crank, kinematics]
difficulty: medium
statement: |
  An in-line slider-crank has a crank of radius $r$ = {{ crank_radius }} and a connecting rod of length
  $l$ = {{ rod_length }}. The crank turns steadily at $N$ = {{ crank_speed }}. It has turned through
  $\theta$ = {{ crank_angle }} from the dead centre at which the piston is farthest from the crankshaft.

  You may use the usual approximations for a long rod, or the exact geometry. The piston's velocity and acceleration
  are positive towards the crankshaft.
figure: slider_crank.horizontal
solver: slider_crank.motion
givens:
  crank_radius: {from: 50, to: 200, step: 5, unit: mm, symbol: r}
  length_ratio: {from: 3.6, to: 5, step: 0.1, hidden: true}
  rod_length: {formula: length_ratio * crank_radius, round: 10, unit: mm, symbol: l}
  crank_speed: {from: 200, to: 900, step: 10, unit: rpm, symbol: N}
  crank_angle: {from: 20, to: 160, step: 5, unit: deg, symbol: \theta}
require:
  - crank_speed * crank_radius < 13 m/s
  - abs(cos(crank_angle)) > 0.15
parts:
  piston_velocity: {ask: Find the piston's velocity., unit: m/s, positive: towards the crankshaft, negative: away from the crankshaft}
  piston_acceleration: {ask: Find the piston's acceleration., unit: m/s^2, positive: towards the crankshaft, negative: away from the crankshaft}
  rod_angular_velocity: {ask: Find the magnitude of the rod's angular velocity., unit: rad/s}
  rod_angular_acceleration: {ask: Find the magnitude of the rod's angular acceleration., unit: rad/s^2}

format: 1
id: centrifugal-clutch-shoes
title: Shoes for a centrifugal clutch
topics: [clutches, centrifugal-clutches]
difficulty: medium
statement: |
  Design a centrifugal clutch with {{ shoe_count }} shoes that can just transmit {{ power }} at its running speed of
  {{ speed }}. Springs hold the shoes back. The shoes begin to press on the rim at {{ engagement_fraction }} times the
  running speed.

  The inside radius of the rim is {{ rim_radius }}. The centre of mass of each shoe is {{ shoe_radius }} from the
  axis. Neglect the clearance between the shoes and the rim. The coefficient of friction is
  $\mu$ = {{ friction_coefficient }}.

  The lining of each shoe subtends {{ shoe_angle }} at the axis. At the running speed, the pressure on a lining is
  {{ pressure }}. Take this pressure as the shoe's force on the rim, divided by the curved area of its lining.
figure: centrifugal_clutches.clutch
solver: centrifugal_clutches.shoes
givens:
  power: {from: 8, to: 30, step: 0.5, unit: kW}
  speed: {from: 750, to: 1450, step: 50, unit: rpm}
  shoe_count: {one_of: [3, 4], symbol: n, label: number of shoes}
  engagement_fraction: {from: 0.6, to: 0.8, step: 0.05, symbol: f, label: ratio of engaging to running speed}
  rim_radius: {from: 125, to: 180, step: 5, unit: mm, symbol: R}
  depth: {from: 0.76, to: 0.84, step: 0.02, hidden: true}
  shoe_radius: {formula: depth * rim_radius, round: 5, unit: mm, symbol: r, label: radius of the centre of mass}
  friction_coefficient: {from: 0.22, to: 0.35, step: 0.01}
  shoe_angle: {from: 50, to: 70, step: 5, unit: deg, symbol: \theta, label: angle of a lining}
  pressure: {from: 0.08, to: 0.15, step: 0.01, unit: MPa}
require:
  - 0.2 < shoe_width / shoe_length < 0.65
  - 0.6 kg < shoe_mass < 5 kg
parts:
  shoe_mass: {ask: Find the mass of each shoe., unit: kg, points: 2}
  shoe_length: {ask: 'Find the length of each lining, along its arc.', unit: mm}
  shoe_width: {ask: Find the width of each lining., unit: mm}

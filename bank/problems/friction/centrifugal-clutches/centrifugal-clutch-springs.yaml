format: 1
id: centrifugal-clutch-springs
title: A centrifugal clutch with clearance
topics: [clutches, centrifugal-clutches]
difficulty: medium
statement: |
  A centrifugal clutch has {{ shoe_count }} shoes, which slide in radial guides. Each shoe has a mass of
  {{ shoe_mass }}. The inside diameter of the rim is {{ rim_diameter }}. The coefficient of friction is
  $\mu$ = {{ friction_coefficient }}. The running speed is {{ speed }}.

  Each shoe has its own spring, of stiffness {{ spring_stiffness }}. At rest, the spring holds the shoe against a stop
  with a force of {{ spring_preload }}. The centre of mass of the shoe is then {{ shoe_radius }} from the axis. The
  clearance between its lining and the rim is {{ clearance }}.
figure: centrifugal_clutches.clutch
solver: centrifugal_clutches.springs
givens:
  shoe_count: {one_of: [3, 4], symbol: n, label: number of shoes}
  clearance: {from: 4, to: 7, step: 0.5, unit: mm, symbol: c}
  spring_preload: {from: 400, to: 900, step: 50, unit: N, symbol: S_0, label: spring force at rest}
  rim_diameter: {from: 300, to: 420, step: 20, unit: mm, symbol: D}
  depth: {from: 0.37, to: 0.41, step: 0.01, hidden: true}
  shoe_radius: {formula: depth * rim_diameter, round: 5, unit: mm, symbol: r, label: radius of the centre of mass}
  shoe_mass: {from: 3, to: 8, step: 0.5, unit: kg, symbol: m, label: mass of one shoe}
  spring_stiffness: {from: 30, to: 80, step: 5, unit: N/mm, symbol: k_s, label: stiffness of one spring}
  friction_coefficient: {from: 0.25, to: 0.35, step: 0.01}
  speed: {from: 450, to: 750, step: 25, unit: rpm}
require:
  - 0.4 < contact_speed / speed < 0.75
parts:
  contact_speed: {ask: 'At what speed do the shoes first touch the rim?', unit: rpm}
  rim_force: {ask: Find the force of one shoe on the rim at the running speed., unit: N}
  torque: {ask: Find the maximum torque that the clutch can transmit at the running speed., unit: N*m}
  power: {ask: Find the maximum power that the clutch can transmit at the running speed., unit: kW}

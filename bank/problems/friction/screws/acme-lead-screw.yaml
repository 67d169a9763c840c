format: 1
id: acme-lead-screw
title: Lead screw of a lathe
topics: [screws]
difficulty: hard
statement: >
  A lathe's lead screw turns at {{ speed }} and drives the carriage against an axial force of {{ load }}. Its
  single-start thread is of Acme form, with an included angle of {{ thread_angle }} between the flanks, a major
  diameter of {{ major_diameter }}, a pitch of {{ pitch }} and a depth of half the pitch. The flanks have
  $\mu$ = {{ thread_friction }}. The thrust is taken by a collar of outer diameter {{ collar_outer_diameter }} and
  inner diameter {{ collar_inner_diameter }}, with $\mu_c$ = {{ collar_friction }} and uniform wear.
figure: screws.lead_screw
solver: screws.lead_screw
givens:
  major_diameter: {from: 32, to: 60, step: 2, unit: mm, symbol: d}
  pitch: {formula: major_diameter / 4.5, round: 2, unit: mm}
  thread_angle: {value: 29, unit: deg, symbol: 2\beta}
  load: {from: 1500, to: 6000, step: 100, unit: N}
  collar_share: {from: 2.2, to: 2.8, step: 0.1, hidden: true}
  collar_outer_diameter: {formula: collar_share * major_diameter, round: 5, unit: mm, symbol: D_o}
  collar_inner_diameter: {formula: major_diameter, round: 1, unit: mm, symbol: D_i}
  speed: {from: 20, to: 90, step: 5, unit: rpm}
  thread_friction: {from: 0.1, to: 0.18, step: 0.01, symbol: \mu}
  collar_friction: {from: 0.08, to: 0.14, step: 0.01, symbol: \mu_c}
parts:
  lead_angle: {ask: The thread's lead (helix) angle at its mean diameter, unit: deg}
  virtual_friction: {ask: "The virtual friction coefficient, with which a square thread would need the same torque"}
  efficiency: {ask: The efficiency of the screw and collar together, unit: "%"}
  power: {ask: The power that turns the screw, unit: W}

format: 1
id: acme-lead-screw
title: Lead screw of a lathe
topics: [screws]
difficulty: hard
statement: |
  The lead screw of a lathe turns at {{ speed }}. It drives the carriage against an axial force of {{ load }}. The
  screw has a single-start Acme thread, with an included angle of {{ thread_angle }} between the flanks. Its major
  (outside) diameter is {{ major_diameter }}, and its pitch is {{ pitch }}. The depth of the thread is half the pitch.

  A collar carries the axial force. It has an outer diameter of {{ collar_outer_diameter }} and an inner diameter of
  {{ collar_inner_diameter }}. Assume uniform wear at the collar. The coefficient of friction is
  $\mu$ = {{ thread_friction }} at the thread and $\mu_c$ = {{ collar_friction }} at the collar.
figure: screws.lead_screw
solver: screws.lead_screw
givens:
  major_diameter: {from: 32, to: 60, step: 2, unit: mm, symbol: d}
  pitch: {formula: major_diameter / 4.5, round: 2, unit: mm}
  thread_angle: {value: 29, unit: deg, symbol: 2\beta, label: included angle of the thread}
  load: {from: 1500, to: 6000, step: 100, unit: N, label: axial force}
  collar_share: {from: 2.2, to: 2.8, step: 0.1, hidden: true}
  collar_outer_diameter: {formula: collar_share * major_diameter, round: 5, unit: mm, symbol: D_o}
  collar_inner_diameter: {formula: major_diameter, round: 1, unit: mm, symbol: D_i}
  speed: {from: 20, to: 90, step: 5, unit: rpm}
  thread_friction: {from: 0.1, to: 0.18, step: 0.01, symbol: \mu, label: thread's coefficient of friction}
  collar_friction: {from: 0.08, to: 0.14, step: 0.01, symbol: \mu_c, label: collar's coefficient of friction}
parts:
  lead_angle: {ask: Find the lead angle (helix angle) at the mean diameter., unit: deg}
  virtual_friction:
    ask: Find the virtual coefficient of friction. With this coefficient, a square thread would need the same torque.
  efficiency: {ask: Find the efficiency of the screw and collar together., unit: "%"}
  power: {ask: Find the power that is needed to turn the screw., unit: W}

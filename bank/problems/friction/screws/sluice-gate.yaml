format: 1
id: sluice-gate
title: Screw of a sluice gate
topics: [screws]
difficulty: hard
statement: |
  A sluice gate weighs {{ gate_weight }} and hangs from a vertical screw. When the gate moves up or down, its guides
  resist with a total friction force of {{ guide_friction }}.

  The screw has a single-start square thread. Its major (outside) diameter is {{ major_diameter }}, and its pitch is
  {{ pitch }}. The depth of the thread is half the pitch. A collar carries the whole load on the screw. It has an
  outer diameter of {{ collar_outer_diameter }} and an inner diameter of {{ collar_inner_diameter }}. Assume uniform
  wear at the collar. The coefficient of friction is $\mu$ = {{ thread_friction }} at the thread and
  $\mu_c$ = {{ collar_friction }} at the collar.

  Two equal hand forces turn the screw, one at each end of a cross-bar. Each acts at right angles to the bar,
  {{ lever_length }} from the axis.
figure: screws.sluice_gate
solver: screws.sluice_gate
givens:
  gate_weight: {from: 12, to: 30, step: 1, unit: kN, symbol: W}
  guide_friction: {from: 2, to: 6, step: 0.5, unit: kN, symbol: F_g, label: friction force of the guides}
  major_diameter: {from: 45, to: 70, step: 5, unit: mm, symbol: d}
  pitch: {formula: major_diameter / 4.5, round: 2, unit: mm}
  collar_share: {from: 2.2, to: 2.8, step: 0.1, hidden: true}
  collar_outer_diameter: {formula: collar_share * major_diameter, round: 5, unit: mm, symbol: D_o}
  collar_inner_diameter: {formula: major_diameter, round: 5, unit: mm, symbol: D_i}
  thread_friction: {from: 0.1, to: 0.18, step: 0.01, symbol: \mu, label: thread's coefficient of friction}
  collar_friction: {from: 0.08, to: 0.14, step: 0.01, symbol: \mu_c, label: collar's coefficient of friction}
  lever_length: {from: 600, to: 1000, step: 50, unit: mm, symbol: L}
require:
  - raising_force < 300 N
parts:
  lead_angle: {ask: Find the lead angle (helix angle) at the mean diameter., unit: deg}
  raising_force: {ask: Find the force at each end of the bar that raises the gate., unit: N}
  lowering_force: {ask: Find the force at each end of the bar that lowers the gate., unit: N}
  efficiency:
    ask: >-
      Find the efficiency of the screw and collar together when the gate is raised. Count the work against the guides
      as useful work.
    unit: "%"

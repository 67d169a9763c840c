format: 1
id: sluice-gate
title: Screw of a sluice gate
topics: [screws]
difficulty: hard
statement: >
  A sluice gate weighing {{ gate_weight }} hangs from a vertical screw. Its guides resist its motion, up or down,
  with a friction force of {{ guide_friction }}. The square thread has one start, a major diameter of
  {{ major_diameter }}, a pitch of {{ pitch }} and a depth of half the pitch, with $\mu$ = {{ thread_friction }}.
  The screw's whole load rests on a collar of outer diameter {{ collar_outer_diameter }} and inner diameter
  {{ collar_inner_diameter }}, with $\mu_c$ = {{ collar_friction }} and uniform wear. Two equal forces turn the screw,
  one at each end of a cross-bar, at right angles to it and each {{ lever_length }} from the axis.
figure: screws.sluice_gate
solver: screws.sluice_gate
givens:
  gate_weight: {from: 12, to: 30, step: 1, unit: kN, symbol: W}
  guide_friction: {from: 2, to: 6, step: 0.5, unit: kN, symbol: F_g}
  major_diameter: {from: 45, to: 70, step: 5, unit: mm, symbol: d}
  pitch: {formula: major_diameter / 4.5, round: 2, unit: mm}
  collar_share: {from: 2.2, to: 2.8, step: 0.1, hidden: true}
  collar_outer_diameter: {formula: collar_share * major_diameter, round: 5, unit: mm, symbol: D_o}
  collar_inner_diameter: {formula: major_diameter, round: 5, unit: mm, symbol: D_i}
  thread_friction: {from: 0.1, to: 0.18, step: 0.01, symbol: \mu}
  collar_friction: {from: 0.08, to: 0.14, step: 0.01, symbol: \mu_c}
  lever_length: {from: 600, to: 1000, step: 50, unit: mm, symbol: L}
require:
  - raising_force < 300 N
parts:
  lead_angle: {ask: The thread's lead (helix) angle at its mean diameter, unit: deg}
  raising_force: {ask: The force at each end of the bar that raises the gate, unit: N}
  lowering_force: {ask: The force at each end of the bar that lowers the gate, unit: N}
  efficiency:
    ask: The efficiency of the screw and collar together in raising, counting the work against the guides as useful
    unit: "%"

format: 1
id: sn-curve-life
title: Fatigue strength and life from the S-N line
topics: [fatigue, sn-curve, finite-life]
difficulty: medium
statement: |
  A polished steel specimen is tested in rotating bending. Its ultimate strength is $S_{ut}$ = {{ ultimate_strength }}, and
  its endurance limit $S_e$ is half of that.

  Its S-N line is straight on log-log axes. The line runs from $fS_{ut}$ at $10^3$ cycles to $S_e$ at $10^6$ cycles, where
  $f$ = {{ fatigue_strength_fraction }}. After that it is level.

  A life is very sensitive to rounding. If you work with logarithms, keep four decimal places in each.
figure: fatigue.sn_line
solver: fatigue_life.sn_curve
givens:
  ultimate_strength: {from: 440, to: 700, step: 10, unit: MPa, symbol: 'S_{ut}'}
  fatigue_strength_fraction: {from: 0.84, to: 0.9, step: 0.01, symbol: f}
  design_cycles: {one_of: [5000, 8000, 10000, 15000, 20000, 30000, 40000, 50000, 60000, 80000, 100000], symbol: N_d, label: design life in cycles}
  stress_share: {from: 0.6, to: 0.74, step: 0.01, hidden: true}
  stress_amplitude: {formula: stress_share * ultimate_strength, round: 5, unit: MPa, symbol: \sigma_a}
parts:
  endurance_limit: {ask: Find the endurance limit., unit: MPa}
  fatigue_strength: {ask: 'Find the fatigue strength for a life of $N_d$ = {{ design_cycles }} cycles.', unit: MPa}
  life_cycles:
    ask: How many cycles does it last under a completely reversed stress of amplitude $\sigma_a$ = {{ stress_amplitude }}?
    tolerance: 10%

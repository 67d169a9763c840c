format: 1
id: miner-duty-life
title: Life under three stresses, by Miner's rule
topics: [fatigue, miners-rule, finite-life]
difficulty: hard
statement: |
  A steel part works at three completely reversed stresses. The amplitude is $\sigma_1$ = {{ high_stress }} for the fraction
  $\alpha_1$ = {{ high_cycle_fraction }} of all cycles. It is $\sigma_2$ = {{ middle_stress }} for the fraction
  $\alpha_2$ = {{ middle_cycle_fraction }}, and $\sigma_3$ = {{ low_stress }} for the rest.

  The ultimate strength is $S_{ut}$ = {{ ultimate_strength }}, and the fully corrected endurance limit is
  $S_e$ = {{ endurance_limit }}. The S-N line is straight on log-log axes. It runs from $fS_{ut}$ at $10^3$ cycles to $S_e$
  at $10^6$ cycles, where $f$ = {{ fatigue_strength_fraction }}. A stress at or below $S_e$ does no damage.

  A life is very sensitive to rounding. If you work with logarithms, keep four decimal places in each.
figure: fatigue.duty_cycle
solver: fatigue_life.miner
givens:
  ultimate_strength: {from: 620, to: 900, step: 20, unit: MPa, symbol: 'S_{ut}'}
  fatigue_strength_fraction: {from: 0.8, to: 0.86, step: 0.01, symbol: f}
  endurance_share: {from: 0.22, to: 0.28, step: 0.01, hidden: true}
  endurance_limit: {formula: endurance_share * ultimate_strength, round: 5, unit: MPa, symbol: S_e}
  high_ratio: {from: 1.55, to: 1.85, step: 0.05, hidden: true}
  high_stress: {formula: high_ratio * endurance_limit, round: 10, unit: MPa, symbol: \sigma_1}
  middle_ratio: {from: 1.24, to: 1.36, step: 0.04, hidden: true}
  middle_stress: {formula: middle_ratio * endurance_limit, round: 5, unit: MPa, symbol: \sigma_2}
  low_ratio: {one_of: [0.88, 0.92, 0.95, 1.08, 1.12], hidden: true}
  low_stress: {formula: low_ratio * endurance_limit, round: 5, unit: MPa, symbol: \sigma_3}
  high_cycle_fraction: {one_of: [0.02, 0.03, 0.04, 0.05, 0.06], symbol: \alpha_1, label: fraction of cycles at the high stress}
  middle_cycle_fraction: {from: 0.1, to: 0.3, step: 0.05, symbol: \alpha_2, label: fraction of cycles at the middle stress}
parts:
  high_stress_life_cycles: {ask: 'How many cycles would the part last at $\sigma_1$ alone?', tolerance: 10%}
  middle_stress_life_cycles: {ask: 'How many cycles would it last at $\sigma_2$ alone?', tolerance: 10%}
  total_life_cycles: {ask: "How many cycles does it last by Miner's rule? Count the cycles at all three stresses, until the damage adds up to 1.", tolerance: 10%}

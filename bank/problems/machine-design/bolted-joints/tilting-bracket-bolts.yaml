format: 1
id: tilting-bracket-bolts
title: Bolts of a tilting bracket
topics: [bolts, bolted-joints, eccentric-loads]
difficulty: medium
statement: |
  A rigid bracket hangs under a beam from two rows of equal bolts, with $z$ = {{ bolts_per_row }} in each row. The bolts
  have no preload. A load $W$ = {{ load }} pulls parallel to the bolts, and tends to tilt the bracket about its edge $O$.
  Measured from that edge, the rows are at $l_1$ = {{ near_row_distance }} and $l_2$ = {{ far_row_distance }}, and the
  load is at $L$ = {{ load_distance }}. The allowable tensile stress is $\sigma$ = {{ allowable_tensile_stress }}.

  Use the usual method, which errs on the safe side. All the bolts share $W$ equally, as a direct tension. To this, add a
  tilting tension that is in proportion to a bolt's distance from $O$. The tilting tensions alone resist the whole moment
  of $W$ about $O$.
figure: bolts.bracket
solver: bolts.bracket
givens:
  load: {from: 10, to: 30, step: 1, unit: kN}
  load_distance: {from: 325, to: 500, step: 25, unit: mm, symbol: L, label: distance to the load}
  near_row_distance: {from: 50, to: 80, step: 5, unit: mm, symbol: l_1, label: distance to the near row}
  far_row_distance: {from: 180, to: 260, step: 10, unit: mm, symbol: l_2, label: distance to the far row}
  bolts_per_row: {one_of: [2, 3], symbol: z, label: number of bolts in a row}
  allowable_tensile_stress: {from: 50, to: 100, step: 5, unit: MPa, symbol: \sigma}
parts:
  direct_tension: {ask: Find the direct tension in one bolt., unit: kN}
  tilting_tension: {ask: Find the tilting tension in one bolt of the row that is farther from $O$., unit: kN}
  max_bolt_tension: {ask: Find the greatest total tension in one bolt., unit: kN}
  core_area: {ask: Find the least core area of a bolt., unit: mm^2}

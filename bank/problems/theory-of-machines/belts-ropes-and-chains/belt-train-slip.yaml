format: 1
id: belt-train-slip
title: Two belt drives in series, with slip
topics: [belts, speed-ratio, slip]
difficulty: easy
statement: |
  An input shaft turns at $N_1$ = {{ input_speed }}. Its pulley has the diameter $d_1$ = {{ input_pulley_diameter }}.
  A belt from it drives a pulley of $d_2$ = {{ countershaft_driven_diameter }} on a countershaft.

  A second pulley, of $d_3$ = {{ countershaft_driving_diameter }}, is fixed on the countershaft. A belt from it drives
  the output pulley, of $d_4$ = {{ output_pulley_diameter }}. Neglect the thickness of the belts.

  Under load, the total slip of each drive is $s$ = {{ slip_per_drive }}. Each drive loses that fraction of its speed.
figure: belts.train
solver: belt_geometry.train
givens:
  input_speed: {from: 120, to: 300, step: 10, unit: rpm, symbol: N_1}
  input_pulley_diameter: {from: 550, to: 800, step: 25, unit: mm, symbol: d_1, us: {from: 22, to: 32, step: 1, unit: in}}
  countershaft_driven_diameter:
    {from: 280, to: 420, step: 20, unit: mm, symbol: d_2, label: countershaft's driven diameter, us: {from: 11, to: 17, step: 1, unit: in}}
  countershaft_driving_diameter:
    {from: 600, to: 900, step: 50, unit: mm, symbol: d_3, label: countershaft's driving diameter, us: {from: 24, to: 36, step: 2, unit: in}}
  output_pulley_diameter: {from: 150, to: 260, step: 10, unit: mm, symbol: d_4, us: {from: 6, to: 10, step: 0.5, unit: in}}
  slip_per_drive: {from: 2, to: 4, step: 0.5, unit: '%', symbol: s, label: slip of each drive}
parts:
  ideal_output_speed: {ask: Find the speed of the output pulley if there is no slip., unit: rpm}
  countershaft_speed: {ask: Find the speed of the countershaft with slip., unit: rpm}
  output_speed: {ask: Find the speed of the output pulley with slip., unit: rpm}

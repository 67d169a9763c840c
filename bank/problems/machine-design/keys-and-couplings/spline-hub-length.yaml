format: 1
id: spline-hub-length
title: Hub that slides on splines
topics: [splines, shafts]
difficulty: easy
statement: |
  A hub can slide along a shaft that has $n$ = {{ spline_count }} straight-sided splines. Their major diameter is
  $D$ = {{ major_diameter }}, and their minor diameter is $d$ = {{ minor_diameter }}. The shaft transmits $P$ = {{ power }} at
  $N$ = {{ speed }}.

  All the splines share the torque equally. Each bears on one flank, over its whole height, with its force at the mean
  radius. The pressure on the flanks is uniform, and may reach $p$ = {{ allowable_pressure }}. The coefficient of friction
  is $\mu$ = {{ friction_coefficient }}.
figure: keys_and_couplings.splines
solver: keys_and_couplings.splines
givens:
  power: {from: 5, to: 40, step: 1, unit: kW, symbol: P}
  speed: {from: 300, to: 900, step: 20, unit: rpm, symbol: N}
  size:
    rows:
      6 × 28 × 34: {spline_count: 6, minor_diameter: 28 mm, major_diameter: 34 mm}
      8 × 36 × 42: {spline_count: 8, minor_diameter: 36 mm, major_diameter: 42 mm}
      8 × 42 × 48: {spline_count: 8, minor_diameter: 42 mm, major_diameter: 48 mm}
      8 × 46 × 54: {spline_count: 8, minor_diameter: 46 mm, major_diameter: 54 mm}
      8 × 56 × 65: {spline_count: 8, minor_diameter: 56 mm, major_diameter: 65 mm}
      10 × 72 × 82: {spline_count: 10, minor_diameter: 72 mm, major_diameter: 82 mm}
    symbols: {spline_count: n, minor_diameter: d, major_diameter: D}
    labels: {spline_count: number of splines}
  allowable_pressure: {from: 5, to: 7, step: 0.5, unit: MPa, symbol: p}
  friction_coefficient: {from: 0.05, to: 0.12, step: 0.01}
require:
  - major_diameter < hub_length < 2 * major_diameter
parts:
  torque: {ask: Find the torque., unit: N*m}
  hub_length: {ask: Find the least length of the hub., unit: mm}
  shifting_force: {ask: Find the axial force that slides the hub while it carries this torque., unit: N}

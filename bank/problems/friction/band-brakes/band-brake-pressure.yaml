format: 1
id: band-brake-pressure
title: Lining pressure under a band
topics: [brakes, band-brakes]
difficulty: easy
statement: |
  A thin band of width $b$ = {{ band_width }} wraps a drum of radius $r$ = {{ drum_radius }}. The angle of wrap is
  $\theta$ = {{ wrap_angle }}. The coefficient of friction is $\mu$ = {{ friction_coefficient }}.

  One end of the band is anchored. The other end is pulled with a force $T_2$ = {{ slack_tension }}. The drum turns so
  that the anchored end is the tight end.
figure: band_brakes.pulled_directly
solver: band_brakes.pressure
givens:
  drum_radius: {from: 200, to: 500, step: 25, unit: mm, us: {from: 8, to: 20, step: 1, unit: in}}
  band_width: {from: 30, to: 80, step: 5, unit: mm, symbol: b, us: {from: 1.25, to: 3, step: 0.25, unit: in}}
  wrap_angle: {from: 190, to: 270, step: 5, unit: deg}
  friction_coefficient: {from: 0.25, to: 0.45, step: 0.01}
  slack_tension: {from: 250, to: 800, step: 25, unit: N, symbol: T_2, us: {from: 60, to: 180, step: 5, unit: lbf}}
require:
  - max_pressure < 700 kPa
parts:
  tight_tension: {ask: Find the tension in the anchored end., unit: N}
  braking_torque: {ask: Find the braking torque., unit: N*m}
  max_pressure: {ask: Find the maximum pressure on the lining., unit: kPa}

format: 1
id: damped-free-vibration
title: Damped free vibration
topics: [vibration, damping]
difficulty: easy
statement: |
  A mass $m$ = {{ mass }} is held by a spring of stiffness $k$ = {{ stiffness }}, and by a viscous damper with the
  coefficient $c$ = {{ damping_coefficient }}. The mass is displaced and released, and it vibrates freely.

  Use the exact relations, and not the approximations for light damping.
figure: vibration.free
solver: vibration.damped
givens:
  mass: {from: 5, to: 30, step: 0.5, unit: kg, symbol: m}
  stiffness: {from: 4, to: 20, step: 0.2, unit: N/mm, symbol: k}
  damping_coefficient: {from: 80, to: 450, step: 10, unit: N*s/m, symbol: c}
require:
  - 0.2 < damping_ratio < 0.36
parts:
  critical_damping: {ask: Find the critical damping coefficient., unit: N*s/m}
  damping_ratio: {ask: 'Find the damping ratio, which is also called the damping factor.'}
  damped_angular_frequency: {ask: Find the angular frequency of the damped vibration., unit: rad/s}
  logarithmic_decrement: {ask: Find the logarithmic decrement.}
  amplitude_ratio: {ask: Find the ratio of one peak to the next peak on the same side.}

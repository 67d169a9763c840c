format: 1
id: forced-vibration-isolation
title: Forced vibration and the force on the floor
topics: [vibration, damping, isolation]
difficulty: medium
statement: |
  A machine of mass $m$ = {{ mass }} stands on springs and viscous dampers, side by side on a rigid floor. The springs
  together have the stiffness $k$ = {{ stiffness }}, and the damping ratio is $\zeta$ = {{ damping_ratio }}.

  A vertical force $F_0\sin\omega t$ shakes the machine, with $F_0$ = {{ force_amplitude }} and
  $\omega$ = {{ forcing_angular_frequency }}. Consider the steady vibration, after the start has died away.
figure: vibration.forced
solver: vibration.forced
givens:
  mass: {from: 50, to: 150, step: 5, unit: kg, symbol: m}
  stiffness: {from: 40, to: 160, step: 5, unit: kN/m, symbol: k}
  damping_ratio: {from: 0.2, to: 0.4, step: 0.01, symbol: \zeta}
  force_amplitude: {from: 200, to: 600, step: 25, unit: N, symbol: F_0, label: amplitude of the force}
  tuning: {one_of: [0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 1.3, 1.5, 1.7, 1.9, 2.1, 2.3, 2.5], hidden: true}
  forcing_angular_frequency: {formula: tuning * sqrt(stiffness / mass), round: 1, unit: rad/s, symbol: \omega, label: angular frequency of the force}
parts:
  amplitude: {ask: 'Find the amplitude, which is the greatest displacement from the mean position.', unit: mm}
  phase_lag: {ask: By what angle does the displacement lag the force? Give it between 0° and 180°., unit: deg}
  transmissibility: {ask: 'Find the transmissibility, which is the amplitude of the force on the floor divided by $F_0$.'}
  transmitted_force: {ask: Find the amplitude of the force that the springs and dampers together pass to the floor. Leave out the weight., unit: N}

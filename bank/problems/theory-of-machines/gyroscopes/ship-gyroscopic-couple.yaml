format: 1
id: ship-gyroscopic-couple
title: Gyroscopic couple on a ship
topics: [gyroscopes]
difficulty: medium
statement: |
  The axis of a turbine rotor lies along the length of a ship. The rotor has the mass $m$ = {{ rotor_mass }} and the
  radius of gyration $k$ = {{ gyration_radius }}. It spins at $N$ = {{ rotor_speed }}.

  First the ship steers round a curve of radius $R$ = {{ turn_radius }}, at the speed $v$ = {{ ship_speed }}. Later it
  keeps a straight course, and pitches with simple harmonic motion. It pitches by $\phi$ = {{ pitch_amplitude }} to
  each side of the horizontal. One whole cycle takes $T$ = {{ pitch_period }}. Give each answer as a magnitude.
figure: gyroscopes.ship
solver: gyroscopes.ship
givens:
  rotor_mass: {from: 2000, to: 8000, step: 250, unit: kg, symbol: m}
  gyration_radius: {from: 300, to: 600, step: 25, unit: mm, symbol: k}
  rotor_speed: {from: 1500, to: 3600, step: 100, unit: rpm, symbol: N}
  ship_speed: {from: 20, to: 45, step: 1, unit: km/h, symbol: v, label: ship's speed}
  turn_radius: {from: 100, to: 300, step: 10, unit: m, symbol: R, label: radius of the curve}
  pitch_amplitude: {from: 3, to: 8, step: 0.5, unit: deg, symbol: \phi, label: amplitude of pitching}
  pitch_period: {from: 10, to: 30, step: 1, unit: s, symbol: T, label: period of pitching}
parts:
  steering_couple: {ask: Find the gyroscopic couple while the ship steers., unit: kN*m}
  pitching_couple: {ask: Find the greatest gyroscopic couple while it pitches., unit: kN*m}
  max_pitch_acceleration: {ask: Find the ship's greatest angular acceleration while it pitches., unit: rad/s^2}

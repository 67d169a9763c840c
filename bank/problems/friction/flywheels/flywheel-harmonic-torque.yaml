format: 1
id: flywheel-harmonic-torque
title: Flywheel for a harmonic torque
topics: [flywheels]
difficulty: hard
statement: |
  The torque of an engine at the crank angle $\theta$ is $T = T_m + A\sin 2\theta + B\cos 2\theta$. Here
  $T_m$ = {{ mean_torque }}, $A$ = {{ sin_2theta_amplitude }} and $B$ = {{ cos_2theta_amplitude }}. The load torque is
  constant, and the mean speed is {{ mean_speed }}.

  The coefficient of fluctuation of speed must be $C_s$ = {{ speed_fluctuation_coefficient }}. This is the maximum
  speed minus the minimum speed, divided by the mean speed. The flywheel is just large enough for this. Neglect the
  inertia of all other parts.
figure: flywheels.harmonic
solver: turning_moments.harmonic
givens:
  mean_torque: {from: 12000, to: 25000, step: 500, unit: N*m, symbol: T_m}
  sin_2theta_amplitude: {from: -10000, to: 10000, step: 500, unit: N*m, symbol: A, label: amplitude of the sine term}
  cos_2theta_amplitude: {from: -8000, to: 8000, step: 100, unit: N*m, symbol: B, label: amplitude of the cosine term}
  mean_speed: {from: 150, to: 300, step: 10, unit: rpm, symbol: N}
  speed_fluctuation_coefficient: {from: 0.01, to: 0.03, step: 0.002, symbol: C_s,
    label: coefficient of fluctuation of speed}
  crank_angle: {one_of: [15, 20, 30, 35, 40, 50, 55, 60, 70, 75, 105, 120, 150], unit: deg, symbol: \theta}
require:
  - min(abs(sin_2theta_amplitude), abs(cos_2theta_amplitude)) >= 2000 N*m
  - amplitude < mean_torque
parts:
  power: {ask: Find the mean power of the engine., unit: kW}
  energy_fluctuation: {ask: Find the maximum fluctuation of energy in the flywheel., unit: J}
  inertia: {ask: Find the moment of inertia of the flywheel., unit: kg*m^2}
  angular_acceleration:
    ask: >-
      Find the angular acceleration of the flywheel at $\theta$ = {{ crank_angle }}. It is negative if the flywheel is
      slowing.
    unit: rad/s^2

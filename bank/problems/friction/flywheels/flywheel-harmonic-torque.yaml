format: 1
id: flywheel-harmonic-torque
title: Flywheel for a harmonic torque
topics: [flywheels]
difficulty: hard
statement: >
  At a crank angle $\theta$ an engine's torque is $T_m + A\sin 2\theta + B\cos 2\theta$, with
  $T_m$ = {{ mean_torque }}, $A$ = {{ sin_2theta_amplitude }} and $B$ = {{ cos_2theta_amplitude }}. It drives a constant
  load torque at a mean speed of {{ mean_speed }}. Its flywheel, the only inertia, is just large enough to hold the
  coefficient of speed fluctuation (the whole range of speed over the mean) to {{ speed_fluctuation_coefficient }}.
figure: flywheels.harmonic
solver: turning_moments.harmonic
givens:
  mean_torque: {from: 12000, to: 25000, step: 500, unit: N*m, symbol: T_m}
  sin_2theta_amplitude: {from: -10000, to: 10000, step: 500, unit: N*m, symbol: A}
  cos_2theta_amplitude: {from: -8000, to: 8000, step: 100, unit: N*m, symbol: B}
  mean_speed: {from: 150, to: 300, step: 10, unit: rpm, symbol: \omega}
  speed_fluctuation_coefficient: {from: 0.01, to: 0.03, step: 0.002, symbol: C_s}
  crank_angle: {one_of: [15, 20, 30, 35, 40, 50, 55, 60, 70, 75, 105, 120, 150], unit: deg, symbol: \theta}
require:
  - min(abs(sin_2theta_amplitude), abs(cos_2theta_amplitude)) >= 2000 N*m
  - amplitude < mean_torque
parts:
  power: {ask: The engine's mean power, unit: kW}
  energy_fluctuation: {ask: "The fluctuation of the flywheel's energy, from least to greatest", unit: J}
  inertia: {ask: The flywheel's moment of inertia, unit: kg*m^2}
  angular_acceleration:
    ask: The flywheel's angular acceleration at a crank angle of {{ crank_angle }}, negative if it is slowing
    unit: rad/s^2

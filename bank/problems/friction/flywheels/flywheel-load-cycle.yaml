format: 1
id: flywheel-load-cycle
title: Flywheel under a ramped load
topics: [flywheels]
difficulty: medium
statement: |
  The load torque of a machine repeats every three revolutions of its shaft. In the first half revolution, it rises
  uniformly from {{ low_torque }} to {{ high_torque }}. It stays at this value for one revolution. In the next half
  revolution, it falls uniformly to {{ low_torque }}. It stays at this value for the last revolution.

  A motor drives the shaft with a constant torque, at a mean speed of {{ mean_speed }}. The flywheel has a mass of
  {{ mass }} and a radius of gyration of {{ radius_of_gyration }}. Neglect the inertia of all other parts.
figure: flywheels.load_cycle
solver: turning_moments.load_cycle
givens:
  low_torque: {from: 400, to: 1000, step: 50, unit: N*m, symbol: T_1, us: {from: 300, to: 750, step: 25, unit: lbf*ft}}
  high_torque: {from: 1800, to: 3600, step: 100, unit: N*m, symbol: T_2, us: {from: 1300, to: 2700, step: 50, unit: lbf*ft}}
  mean_speed: {from: 200, to: 400, step: 10, unit: rpm, symbol: N}
  mass: {from: 400, to: 900, step: 25, unit: kg, us: {from: 900, to: 2000, step: 50, unit: lb}}
  radius_of_gyration: {from: 450, to: 750, step: 25, unit: mm, symbol: k, us: {from: 18, to: 30, step: 1, unit: in}}
require:
  - 0.015 < speed_fluctuation_coefficient < 0.1
parts:
  power: {ask: Find the mean power of the motor., unit: kW}
  energy_fluctuation: {ask: Find the maximum fluctuation of energy in the flywheel., unit: J}
  speed_fluctuation_coefficient:
    ask: Find the coefficient of fluctuation of speed. This is the maximum speed minus the minimum speed, divided by the mean speed.

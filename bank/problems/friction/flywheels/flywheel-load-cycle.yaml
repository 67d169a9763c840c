format: 1
id: flywheel-load-cycle
title: Flywheel under a ramped load
topics: [flywheels]
difficulty: medium
statement: >
  A machine's load repeats every three turns of its shaft. The load torque rises uniformly from {{ low_torque }} to
  {{ high_torque }} in half a turn, stays there for one turn, falls uniformly back in half a turn, and stays low for
  the last turn. A motor drives the shaft with a constant torque, at a mean speed of {{ mean_speed }}. The only
  inertia is a flywheel of mass {{ mass }} and radius of gyration {{ radius_of_gyration }}.
figure: flywheels.load_cycle
solver: turning_moments.load_cycle
givens:
  low_torque: {from: 400, to: 1000, step: 50, unit: N*m, symbol: T_1, us: {from: 300, to: 750, step: 25, unit: lbf*ft}}
  high_torque: {from: 1800, to: 3600, step: 100, unit: N*m, symbol: T_2, us: {from: 1300, to: 2700, step: 50, unit: lbf*ft}}
  mean_speed: {from: 200, to: 400, step: 10, unit: rpm, symbol: \omega}
  mass: {from: 400, to: 900, step: 25, unit: kg, us: {from: 900, to: 2000, step: 50, unit: lb}}
  radius_of_gyration: {from: 450, to: 750, step: 25, unit: mm, symbol: k, us: {from: 18, to: 30, step: 1, unit: in}}
require:
  - 0.015 < speed_fluctuation_coefficient < 0.1
parts:
  power: {ask: The motor's mean power, unit: kW}
  energy_fluctuation: {ask: "The fluctuation of the flywheel's energy, from least to greatest", unit: J}
  speed_fluctuation_coefficient: {ask: "The coefficient of speed fluctuation: the whole range of speed over the mean"}

format: 1
id: flywheel-inertia
title: Inertia for a given range of speed
topics: [flywheels]
difficulty: easy
statement: >
  In each cycle of an engine, the energy in its flywheel swings by {{ energy_fluctuation }} from least to greatest.
  The mean speed, midway between the least and the greatest, is {{ mean_speed }}. The coefficient of speed
  fluctuation, which is the whole range of speed over the mean, is to be {{ speed_fluctuation_coefficient }}.
figure: flywheels.speed_range
solver: flywheels.speed_range
givens:
  energy_fluctuation: {from: 2000, to: 12000, step: 100, unit: lbf*in, symbol: \Delta E}
  mean_speed: {from: 80, to: 260, step: 5, unit: rad/s, symbol: \omega}
  speed_fluctuation_coefficient: {from: 0.06, to: 0.16, step: 0.01, symbol: C_s}
parts:
  inertia: {ask: The moment of inertia that the flywheel needs, unit: lbf*in*s^2}
  max_speed: {ask: The greatest speed, unit: rad/s}
  min_speed: {ask: The least speed, unit: rad/s}

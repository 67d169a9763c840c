format: 1
id: flywheel-inertia
title: Inertia for a given range of speed
topics: [flywheels]
difficulty: easy
statement: |
  The maximum fluctuation of energy in an engine's flywheel is {{ energy_fluctuation }}. The mean speed is
  {{ mean_speed }}, midway between the maximum and minimum speeds. The coefficient of fluctuation of speed must be
  $C_s$ = {{ speed_fluctuation_coefficient }}. This is the maximum speed minus the minimum speed, divided by the mean
  speed.
figure: flywheels.speed_range
solver: flywheels.speed_range
givens:
  energy_fluctuation: {from: 2000, to: 12000, step: 100, unit: lbf*in, symbol: \Delta E, label: fluctuation of energy}
  mean_speed: {from: 80, to: 260, step: 5, unit: rad/s, symbol: \omega}
  speed_fluctuation_coefficient: {from: 0.06, to: 0.16, step: 0.01, symbol: C_s,
    label: coefficient of fluctuation of speed}
parts:
  inertia: {ask: Find the moment of inertia that the flywheel needs., unit: lbf*in*s^2}
  max_speed: {ask: Find the maximum speed., unit: rad/s}
  min_speed: {ask: Find the minimum speed., unit: rad/s}

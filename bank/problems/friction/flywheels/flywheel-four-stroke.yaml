format: 1
id: flywheel-four-stroke
title: Flywheel from a four-stroke torque table
topics: [flywheels]
difficulty: hard
statement: |
  A single-cylinder four-stroke engine runs at a mean speed of {{ mean_speed }}. The load torque is constant. The
  coefficient of fluctuation of speed must be $C_s$ = {{ speed_fluctuation_coefficient }}. This is the maximum speed
  minus the minimum speed, divided by the mean speed.

  The table gives the engine's torque in each 60° of crank angle, in order. Assume that the torque is constant within
  each 60°.

  | Stroke | First 60° | Second 60° | Third 60° |
  |---|--:|--:|--:|
  | Induction | {{ torque_1 }} | {{ torque_2 }} | {{ torque_3 }} |
  | Compression | {{ torque_4 }} | {{ torque_5 }} | {{ torque_6 }} |
  | Power | {{ torque_7 }} | {{ torque_8 }} | {{ torque_9 }} |
  | Exhaust | {{ torque_10 }} | {{ torque_11 }} | {{ torque_12 }} |
figure: flywheels.four_stroke
solver: turning_moments.four_stroke
givens:
  mean_speed: {from: 900, to: 1800, step: 50, unit: rpm, symbol: N}
  speed_fluctuation_coefficient: {from: 0.02, to: 0.05, step: 0.005, symbol: C_s,
    label: coefficient of fluctuation of speed}
  torque_1: {from: -60, to: -35, step: 5, unit: N*m, symbol: T_1}
  torque_2: {from: -10, to: 10, step: 5, unit: N*m, symbol: T_2}
  torque_3: {from: 15, to: 35, step: 5, unit: N*m, symbol: T_3}
  torque_4: {from: -45, to: -25, step: 5, unit: N*m, symbol: T_4}
  torque_5: {from: -60, to: -30, step: 5, unit: N*m, symbol: T_5}
  torque_6: {from: -130, to: -70, step: 10, unit: N*m, symbol: T_6}
  torque_7: {from: 420, to: 640, step: 10, unit: N*m, symbol: T_7}
  torque_8: {from: 280, to: 420, step: 10, unit: N*m, symbol: T_8}
  torque_9: {from: 90, to: 180, step: 10, unit: N*m, symbol: T_9}
  torque_10: {from: -55, to: -30, step: 5, unit: N*m, symbol: "T_{10}"}
  torque_11: {from: -20, to: -5, step: 5, unit: N*m, symbol: "T_{11}"}
  torque_12: {from: 20, to: 45, step: 5, unit: N*m, symbol: "T_{12}"}
require:
  - torque_9 > mean_torque
parts:
  mean_torque: {ask: Find the mean torque of the engine., unit: N*m}
  power: {ask: Find the mean power of the engine., unit: kW}
  energy_fluctuation: {ask: Find the maximum fluctuation of energy in the flywheel., unit: J}
  inertia: {ask: Find the moment of inertia that the flywheel needs., unit: kg*m^2}

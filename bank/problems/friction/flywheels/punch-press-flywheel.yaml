format: 1
id: punch-press-flywheel
title: Flywheel of a punching press
topics: [flywheels]
difficulty: medium
statement: |
  A press punches one hole every {{ cycle_time }}. The hole has a diameter of {{ hole_diameter }}, and the plate is
  {{ plate_thickness }} thick. The energy to punch it is {{ energy_per_sheared_area }} of sheared area.

  In each cycle, the punch makes one stroke of {{ stroke }} down and one stroke up. Assume that it moves at a constant
  speed. It cuts only while it passes through the plate on the way down. The motor supplies a constant power, and
  there are no losses.

  Assume that all the mass of the flywheel is in its rim. The mean speed of the rim is {{ rim_speed }}. The
  coefficient of fluctuation of speed must be $C_s$ = {{ speed_fluctuation_coefficient }}. This is the maximum speed
  minus the minimum speed, divided by the mean speed.
figure: flywheels.punch_press
solver: flywheels.punch_press
givens:
  hole_diameter: {from: 20, to: 44, step: 2, unit: mm, symbol: d}
  plate_thickness: {from: 14, to: 32, step: 2, unit: mm, symbol: t}
  stroke: {from: 70, to: 120, step: 10, unit: mm, symbol: s}
  energy_per_sheared_area: {from: 5, to: 8, step: 0.5, unit: J/mm^2, symbol: e, label: energy per unit sheared area}
  cycle_time: {from: 3, to: 12, step: 1, unit: s, symbol: t_c}
  rim_speed: {from: 15, to: 28, step: 1, unit: m/s, symbol: v}
  speed_fluctuation_coefficient: {from: 0.03, to: 0.12, step: 0.01, symbol: C_s,
    label: coefficient of fluctuation of speed}
require:
  - plate_thickness < hole_diameter
  - 80 kg < flywheel_mass < 1500 kg
parts:
  motor_power: {ask: Find the power of the motor., unit: kW}
  flywheel_mass: {ask: Find the mass that the flywheel needs., unit: kg}

format: 1
id: punch-press-flywheel
title: Flywheel of a punching press
topics: [flywheels]
difficulty: medium
statement: >
  Once every {{ cycle_time }} a press punches a hole of diameter {{ hole_diameter }} through a plate
  {{ plate_thickness }} thick, which takes {{ energy_per_sheared_area }} of sheared area. In each cycle the punch makes
  one stroke of {{ stroke }} down and one up. Take its speed as constant, so that it cuts for the share of the cycle
  that the plate's thickness is of those two strokes. The motor's power is steady, and there are no losses.
  All of the flywheel's mass moves at the rim's mean speed of {{ rim_speed }}. The coefficient of speed fluctuation
  (the whole range of speed over the mean) is to be {{ speed_fluctuation_coefficient }}.
figure: flywheels.punch_press
solver: flywheels.punch_press
givens:
  hole_diameter: {from: 20, to: 44, step: 2, unit: mm, symbol: d}
  plate_thickness: {from: 14, to: 32, step: 2, unit: mm, symbol: t}
  stroke: {from: 70, to: 120, step: 10, unit: mm, symbol: s}
  energy_per_sheared_area: {from: 5, to: 8, step: 0.5, unit: J/mm^2, symbol: e}
  cycle_time: {from: 3, to: 12, step: 1, unit: s, symbol: t_c}
  rim_speed: {from: 15, to: 28, step: 1, unit: m/s, symbol: v}
  speed_fluctuation_coefficient: {from: 0.03, to: 0.12, step: 0.01, symbol: C_s}
require:
  - plate_thickness < hole_diameter
  - 80 kg < flywheel_mass < 1500 kg
parts:
  motor_power: {ask: The motor's power, unit: kW}
  flywheel_mass: {ask: The mass that the flywheel needs, unit: kg}

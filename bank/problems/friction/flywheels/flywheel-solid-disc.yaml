format: 1
id: flywheel-solid-disc
title: Sizing a solid disc flywheel
topics: [flywheels]
difficulty: medium
statement: >
  A compressor runs at a mean speed of {{ mean_speed }}, and its speed must stay within {{ speed_tolerance }} above
  and below that mean. In each cycle the energy in its flywheel swings by {{ energy_fluctuation }} from least to
  greatest. The flywheel, the only inertia, is to be a solid uniform disc of diameter {{ disc_diameter }} and density
  {{ density }}.
figure: flywheels.solid_disc
solver: flywheels.solid_disc
givens:
  mean_speed: {from: 400, to: 900, step: 25, unit: rpm, symbol: \omega}
  speed_tolerance: {from: 1, to: 3, step: 0.25, unit: "%", symbol: \delta}
  energy_fluctuation: {from: 600, to: 3000, step: 50, unit: J, symbol: \Delta E, us: {from: 450, to: 2200, step: 50, unit: ft*lbf}}
  disc_diameter: {from: 500, to: 800, step: 25, unit: mm, symbol: D, us: {from: 20, to: 32, step: 1, unit: in}}
  density: {one_of: [7200, 7850], unit: kg/m^3, symbol: \rho, us: {one_of: [0.26, 0.284], unit: lb/in^3}}
require:
  - 0.04 * disc_diameter < thickness < 0.25 * disc_diameter
parts:
  inertia: {ask: The least moment of inertia that will do, unit: kg*m^2}
  mass: {ask: The mass of the lightest disc that will do, unit: kg}
  thickness: {ask: The thickness of the lightest disc that will do, unit: mm}

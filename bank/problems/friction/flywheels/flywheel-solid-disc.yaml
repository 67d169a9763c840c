format: 1
id: flywheel-solid-disc
title: Sizing a solid disc flywheel
topics: [flywheels]
difficulty: medium
statement: |
  A compressor runs at a mean speed of {{ mean_speed }}. Its speed must stay within ±{{ speed_tolerance }} of this
  mean. The maximum fluctuation of energy in its flywheel is {{ energy_fluctuation }}.

  The flywheel is a solid disc of uniform thickness. Its diameter is {{ disc_diameter }}, and its density is
  {{ density }}. Neglect the inertia of all other parts.
figure: flywheels.solid_disc
solver: flywheels.solid_disc
givens:
  mean_speed: {from: 400, to: 900, step: 25, unit: rpm, symbol: N}
  speed_tolerance: {from: 1, to: 3, step: 0.25, unit: "%", symbol: \delta, label: allowed change of speed}
  energy_fluctuation: {from: 600, to: 3000, step: 50, unit: J, symbol: \Delta E,
    label: fluctuation of energy, us: {from: 450, to: 2200, step: 50, unit: ft*lbf}}
  disc_diameter: {from: 500, to: 800, step: 25, unit: mm, symbol: D, us: {from: 20, to: 32, step: 1, unit: in}}
  density: {one_of: [7200, 7850], unit: kg/m^3, symbol: \rho, us: {one_of: [0.26, 0.284], unit: lb/in^3}}
require:
  - 0.04 * disc_diameter < thickness < 0.25 * disc_diameter
parts:
  inertia: {ask: Find the minimum moment of inertia of the flywheel., unit: kg*m^2}
  mass: {ask: Find the minimum mass of the disc., unit: kg}
  thickness: {ask: Find the minimum thickness of the disc., unit: mm}

format: 1
id: brake-temperature-cycle
title: Temperature of a brake in repeated use
topics: [brakes, heat, brake-heat]
difficulty: hard
statement: |
  A brake stops a machine from $N$ = {{ speed }}. The time between stops is $t_1$ = {{ stop_interval }}. The machine's
  moment of inertia is $I$ = {{ inertia }}. Each stop is very short, and all of its energy goes into the brake disc.
  The disc has the mass $m$ = {{ heated_mass }} and the specific heat $c$ = {{ specific_heat }}.

  Between stops, the disc cools by Newton's law of cooling. Its surface area is $A$ = {{ cooling_area }}, and the air
  is at $T_a$ = {{ ambient_temperature }}. The heat-transfer coefficient is $h = h_r + f_v h_c$. Take
  $h_r$ = {{ radiation_coefficient }} for radiation, $h_c$ = {{ convection_coefficient }} for convection in still air,
  and $f_v$ = {{ ventilation_factor }} for ventilation. The machine has run for a long time, so every cycle is the
  same.
figure: brake_heat.temperature_cycle
solver: brake_heat.temperature_cycle
givens:
  inertia: {from: 250, to: 600, step: 10, unit: lbf*in*s^2}
  speed: {from: 220, to: 400, step: 10, unit: rpm}
  stop_interval: {from: 90, to: 240, step: 10, unit: s, symbol: t_1, label: time between stops}
  heated_mass: {from: 2, to: 5, step: 0.1, unit: lb, symbol: m, label: mass of the disc}
  specific_heat: {from: 0.105, to: 0.12, step: 0.001, unit: Btu/(lb*delta_degF), symbol: c}
  cooling_area: {from: 50, to: 100, step: 5, unit: in^2, symbol: A}
  radiation_coefficient: {from: 2.6e-6, to: 3.6e-6, step: 2e-7, unit: Btu/(in^2*s*delta_degF), symbol: h_r}
  convection_coefficient: {from: 1.6e-6, to: 2.4e-6, step: 2e-7, unit: Btu/(in^2*s*delta_degF), symbol: h_c}
  ventilation_factor: {from: 3, to: 6, step: 0.2, symbol: f_v}
  ambient_temperature: {from: 60, to: 90, step: 5, unit: degF, symbol: T_a}
require:
  - 160 degF < max_temperature < 450 degF
parts:
  energy_per_stop: {ask: Find the energy absorbed in one stop., unit: Btu}
  temperature_rise: {ask: Find the disc's rise in temperature during one stop., unit: delta_degF}
  cooling_constant: {ask: 'Between stops, the difference in temperature between the disc and the air decays as $e^{-\beta t}$. Find $\beta$.', unit: 1/s}
  max_temperature: {ask: Find the disc's temperature just after a stop., unit: degF}
  min_temperature: {ask: Find the disc's temperature just before a stop., unit: degF}

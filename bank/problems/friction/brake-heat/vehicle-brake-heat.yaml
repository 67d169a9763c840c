format: 1
id: vehicle-brake-heat
title: Heat in a car's brakes
topics: [brakes, heat, brake-heat]
difficulty: medium
statement: |
  A car of mass $m$ = {{ vehicle_mass }} travels at $v$ = {{ speed }} on a level road. It brakes uniformly, and stops
  in $t$ = {{ stopping_time }}. Its wheels have the rolling radius $r$ = {{ wheel_radius }}, and do not skid. The
  kinetic energy of its rotating parts is $f$ = {{ rotating_energy_fraction }} times its kinetic energy of
  translation.

  The car has $n$ = {{ brake_count }} brakes, one on each wheel, and they share the energy equally. Each brake has a
  drum of mass $m_d$ = {{ drum_mass }} and specific heat $c$ = {{ specific_heat }}. Assume that all of the heat stays
  in the drums.
figure: brake_heat.vehicle
solver: brake_heat.vehicle
givens:
  vehicle_mass: {from: 900, to: 2000, step: 50, unit: kg, symbol: m}
  speed: {from: 50, to: 120, step: 5, unit: km/h, symbol: v}
  stopping_time: {from: 3.5, to: 8, step: 0.5, unit: s, symbol: t}
  wheel_radius: {from: 0.26, to: 0.36, step: 0.01, unit: m, symbol: r}
  rotating_energy_fraction: {from: 0.06, to: 0.15, step: 0.01, symbol: f}
  brake_count: {value: 4, symbol: n, label: number of brakes}
  drum_mass: {from: 5, to: 10, step: 0.5, unit: kg, symbol: m_d}
  specific_heat: {from: 450, to: 520, step: 10, unit: J/(kg*K), symbol: c}
require:
  - 0.25 * g < speed / stopping_time < 0.7 * g
parts:
  stopping_distance: {ask: 'How far does the car travel while it brakes?', unit: m}
  energy_per_brake: {ask: Find the energy that each brake absorbs., unit: J}
  torque_per_brake: {ask: Find the torque of each brake., unit: N*m}
  temperature_rise: {ask: Find the rise in temperature of each drum., unit: delta_degC}

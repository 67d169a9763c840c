format: 1
id: hoist-brake-energy
title: Stopping a descending load
topics: [brakes, heat, brake-heat]
difficulty: medium
statement: |
  A hoist lowers a mass $m$ = {{ load_mass }} at the speed $v$ = {{ lowering_speed }}. The mass hangs on a light rope,
  which unwinds from a drum of radius $r$ = {{ drum_radius }}. The drum and the parts that turn with it have the
  moment of inertia $I$ = {{ drum_inertia }}.

  A brake on the drum is applied. The load descends a further $h$ = {{ stopping_distance }} before it stops. Neglect
  all other losses, and take $g$ = 9.81 m/s².
figure: brake_heat.hoist
solver: brake_heat.hoist
givens:
  load_mass: {from: 500, to: 2500, step: 100, unit: kg, symbol: m}
  lowering_speed: {from: 1.5, to: 3.5, step: 0.1, unit: m/s, symbol: v}
  drum_inertia: {from: 40, to: 200, step: 10, unit: kg*m^2, symbol: I, label: drum's moment of inertia}
  drum_radius: {from: 0.35, to: 0.7, step: 0.05, unit: m}
  stopping_distance: {from: 0.5, to: 1.6, step: 0.1, unit: m, symbol: h}
require:
  - lowering_speed^2 < g * stopping_distance
  - rotating_energy < moving_energy
parts:
  kinetic_energy: {ask: Find the total kinetic energy of the load and the drum before braking., unit: kJ}
  energy_absorbed: {ask: Find the energy that the brake absorbs., unit: kJ}

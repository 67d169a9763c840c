format: 1
id: rope-dynamometer
title: Rope brake dynamometer
topics: [dynamometers]
difficulty: easy
statement: |
  An engine turns a brake wheel of diameter $D$ = {{ wheel_diameter }} at $N$ = {{ speed }}. A rope of diameter
  $d$ = {{ rope_diameter }} makes one turn around the wheel.

  The rope's lower end carries a dead load $W$ = {{ dead_load }}, which the wheel tries to lift. Its upper end hangs
  from a spring balance that reads $S$ = {{ spring_reading }}. Neglect the weight of the rope.
figure: dynamometers.rope
solver: dynamometers.rope
givens:
  wheel_diameter: {from: 450, to: 800, step: 25, unit: mm, symbol: D, us: {from: 18, to: 32, step: 1, unit: in}}
  rope_diameter: {from: 20, to: 32, step: 2, unit: mm, symbol: d, us: {from: 0.75, to: 1.25, step: 0.125, unit: in}}
  dead_load: {from: 200, to: 650, step: 10, unit: N, symbol: W, us: {from: 45, to: 150, step: 5, unit: lbf}}
  spring_reading: {from: 25, to: 90, step: 5, unit: N, symbol: S, label: spring balance reading, us: {from: 6, to: 20, step: 1, unit: lbf}}
  speed: {from: 200, to: 600, step: 10, unit: rpm}
require:
  - 4 * spring_reading < dead_load < 14 * spring_reading
parts:
  torque: {ask: Find the engine's torque., unit: N*m}
  brake_power: {ask: Find the engine's brake power., unit: kW}

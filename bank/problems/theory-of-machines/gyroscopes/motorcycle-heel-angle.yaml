format: 1
id: motorcycle-heel-angle
title: Angle of heel of a motorcycle
topics: [gyroscopes]
difficulty: medium
statement: |
  A motorcycle and its rider have the mass $m$ = {{ total_mass }}. When the machine is upright, their centre of mass
  is $h$ = {{ centre_of_mass_height }} above the road. Each of the two wheels has the radius $r$ = {{ wheel_radius }}
  and the moment of inertia $I_w$ = {{ wheel_inertia }}.

  The engine's rotating parts have the moment of inertia $I_e$ = {{ engine_inertia }}. They turn on an axis parallel
  to the axles, in the same sense as the wheels, and $G$ = {{ gear_ratio }} times as fast. The machine goes round a
  level curve of radius $R$ = {{ turn_radius }} at the steady speed $v$ = {{ road_speed }}.
figure: gyroscopes.two_wheeler
solver: gyroscopes.two_wheeler
givens:
  total_mass: {from: 180, to: 280, step: 5, unit: kg, symbol: m}
  centre_of_mass_height: {from: 500, to: 650, step: 10, unit: mm, symbol: h, label: height of the centre of mass}
  wheel_radius: {from: 280, to: 330, step: 10, unit: mm, symbol: r}
  wheel_inertia: {from: 0.8, to: 1.5, step: 0.1, unit: kg*m^2, symbol: I_w, label: moment of inertia of a wheel}
  engine_inertia: {from: 0.12, to: 0.3, step: 0.02, unit: kg*m^2, symbol: I_e, label: moment of inertia of the engine}
  gear_ratio: {from: 4, to: 6.5, step: 0.5, symbol: G}
  road_speed: {from: 45, to: 95, step: 5, unit: km/h, symbol: v}
  turn_radius: {from: 35, to: 100, step: 5, unit: m, symbol: R, label: radius of the curve}
require:
  - 20 deg < heel_angle < 44 deg
parts:
  upright_gyroscopic_couple: {ask: 'Find the gyroscopic couple of the wheels and the engine together, with the machine upright.', unit: N*m}
  upright_centrifugal_couple: {ask: 'Find the moment of the centrifugal force about the line where the tyres touch the road, with the machine upright.', unit: N*m}
  heel_angle: {ask: 'At what angle from the vertical must the machine lean, so that the weight balances both couples?', unit: deg}

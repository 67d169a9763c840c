format: 1
id: every-construct
title: Every kind of formula
statement: |
  A block of {{ mass }} at {{ hot }} slides at {{ velocity }} on a slope of {{ slope }}, in air at {{ cold }}.
  Its shaft turns at {{ speed }} for {{ time }}, with $\mu = {{ friction_coefficient }}$ and $c$ = {{ specific_heat }}.

  | Radius | Value |
  |:--|--:|
  | outer, $r_o$ | {{ outer_radius }} |
  | inner, $r_i$ | {{ inner_radius }} |

  - The ring is thin.
  - The heat is $$Q = m c (T_1 - T_2)$$
givens:
  mass: {from: 11, to: 40, step: 1, unit: kg, us: {from: 20, to: 90, step: 1, unit: lb}}
  hot: {from: 80, to: 150, step: 5, unit: degC, us: {from: 180, to: 300, step: 5, unit: degF}}
  cold: {from: 10, to: 30, step: 1, unit: degC, us: {from: 50, to: 90, step: 1, unit: degF}}
  velocity: {from: 10, to: 50, step: 1, unit: km/h, us: {from: 7, to: 30, step: 1, unit: mph}}
  slope: {from: 5, to: 40, step: 1, unit: deg}
  speed: {from: 100, to: 900, step: 10, unit: rpm}
  time: {from: 2, to: 9, step: 1, unit: ms}
  friction_coefficient: {from: 0.2, to: 0.4, step: 0.01}
  specific_heat: {one_of: [0.46, 0.5], unit: kJ/(kg*K)}
  outer_radius: {from: 200.1, to: 200.9, step: 0.1, unit: mm, us: {from: 8.01, to: 8.09, step: 0.01, unit: in}}
  inner_radius: {one_of: [200], unit: mm, us: {one_of: [8], unit: in}}
steps:
  weight: mass * g + 0.1 kN
  friction_angle: atan(friction_coefficient)
  effort: weight * tan(slope + friction_angle) * cos(pi / 2 - slope)^2
  heat: mass * specific_heat * (hot - cold) + mass * velocity^2 / 2
  mean_temperature: {formula: (hot + cold) / 2, unit: degC}
  outer_area: pi * outer_radius^2
  inner_area: pi * inner_radius^2
  ring_area: outer_area - inner_area
  swing: outer_radius * sin(speed * time)
  holding: if(slope > friction_angle, weight * sin(slope), max(weight / 10, 5 N))
  wrap: root(x + sin(x) - 5 * friction_coefficient, x, 0, pi)
  moment: integral(weight * r / outer_radius * exp(-r / inner_radius), r, 0, outer_radius)
  bolts: ceil(sqrt(abs(effort / 2 N)))
parts:
  effort: {ask: The effort, unit: N}
  heat: {ask: The heat, unit: kJ}
  mean_temperature: {ask: The mean temperature, unit: degC}
  ring_area: {ask: The ring's area, unit: mm^2}
  swing: {ask: The swing, unit: mm}
  holding: {ask: The holding force, unit: N}
  wrap: {ask: The wrap, unit: deg}
  moment: {ask: The moment, unit: N*m}
  bolts: {ask: The number of bolts, whole: true}
  slides: {ask: "Does it slide?", yes_if: tan(slope) > friction_coefficient and weight * 2 > 50 N}
  size:
    ask: Which is it?
    options:
      - {text: "Heavy, as $m > 25$ kg", when: mass > 25 kg}
      - {text: Light, right: true}
      - Neither

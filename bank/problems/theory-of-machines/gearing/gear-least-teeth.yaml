format: 1
id: gear-least-teeth
title: Least teeth to avoid interference
topics: [gears, involute-teeth, interference]
difficulty: medium
statement: |
  A set of involute spur gears has the pressure angle $\phi$ = {{ pressure_angle }}, and no profile shift. Every
  addendum is $k$ = {{ addendum_coefficient }} times the module $m$.

  There is no interference if the tips of the mating teeth do not pass the point $M$. There the line of action touches
  the pinion's base circle. In the figure, $O_1$ is the pinion's centre, $O_2$ is the wheel's, and $P$ is the pitch point.

  A pinion is to have as few teeth as possible, with no interference at all. Keep five figures
  wherever you subtract numbers that are nearly equal.
figure: gearing.interference
solver: gearing.least_teeth
givens:
  pressure_angle: {from: 17.5, to: 27.5, step: 0.5, unit: deg, symbol: \phi}
  addendum_coefficient: {from: 0.8, to: 1.25, step: 0.01, symbol: k}
  gear_ratio: {from: 1.5, to: 3, step: 0.05, symbol: G}
require:
  - least_teeth_with_equal_gear >= 8
  # The usual formulas subtract from a square root. That root to three figures must give the same count.
  - ceil(2 * addendum_coefficient / (floor(100 * tip_reach + 0.3) / 100 - gear_ratio)) == least_teeth_with_wheel
  - ceil(2 * addendum_coefficient / (floor(100 * tip_reach + 0.7) / 100 - gear_ratio)) == least_teeth_with_wheel
  # Khurmi's formula counts the wheel's teeth. Its root is the one above, divided by the gear ratio.
  - ceil(2 * addendum_coefficient / gear_ratio / (floor(100 * tip_reach / gear_ratio + 0.25) / 100 - 1)) == least_teeth_with_wheel
  - ceil(2 * addendum_coefficient / gear_ratio / (floor(100 * tip_reach / gear_ratio + 0.75) / 100 - 1)) == least_teeth_with_wheel
  # With an equal gear, the two formulas have the same root.
  - ceil(2 * addendum_coefficient / (floor(100 * sqrt(1 + 3 * sine_squared) + 0.25) / 100 - 1)) == least_teeth_with_equal_gear
  - ceil(2 * addendum_coefficient / (floor(100 * sqrt(1 + 3 * sine_squared) + 0.75) / 100 - 1)) == least_teeth_with_equal_gear
parts:
  least_teeth_with_wheel:
    ask: >-
      The pinion meshes externally with a wheel, and the gear ratio is $G$ = {{ gear_ratio }}. Find the pinion's least
      number of teeth. The wheel has $G$ times as many, which need not be a whole number.
    whole: true
  least_teeth_with_equal_gear: {ask: Find the pinion's least number of teeth in mesh with an equal gear., whole: true}
  least_teeth_with_rack: {ask: Find the pinion's least number of teeth in mesh with a rack., whole: true}

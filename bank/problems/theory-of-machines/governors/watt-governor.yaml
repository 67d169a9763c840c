format: 1
id: watt-governor
title: Watt governor
topics: [governors]
difficulty: easy
statement: |
  The arms of a Watt governor are pivoted on its axis. Each has the length $l$ = {{ arm_length }} from the pivot to
  the centre of its ball. At first the arms are at $\alpha$ = {{ arm_angle }} to the vertical. Then the speed
  increases, and the balls rise by $\Delta h$ = {{ ball_rise }}.

  Only the balls have mass, and there is no friction.
figure: governors.watt
solver: governors.watt
givens:
  arm_length: {from: 200, to: 450, step: 10, unit: mm, symbol: l}
  arm_angle: {from: 25, to: 42, step: 1, unit: deg, symbol: \alpha, label: arm's angle}
  ball_rise: {from: 30, to: 80, step: 2, unit: mm, symbol: \Delta h, label: rise of the balls}
require:
  - 0.14 < ball_rise / height < 0.33
parts:
  height: {ask: 'Find the first height of the governor, which is the depth of the balls below the pivot.', unit: mm}
  speed: {ask: Find the first equilibrium speed., unit: rpm}
  raised_speed: {ask: Find the equilibrium speed after the balls have risen., unit: rpm}
  speed_increase: {ask: 'Subtract these two speeds, and give the increase as a percentage of the first speed.', unit: '%'}

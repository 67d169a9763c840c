format: 1
id: journal-friction-circle
title: Friction circle of a journal
topics: [bearings, friction, screws]
difficulty: easy
statement: |
  A journal of diameter {{ journal_diameter }} turns at {{ speed }} and carries a radial load of {{ load }}. Its
  bearing is greased, and slightly loose. No oil film forms, so the journal touches the bearing along one line. The
  coefficient of friction is $\mu$ = {{ friction_coefficient }}.
figure: slopes.journal
solver: slopes.journal
givens:
  journal_diameter: {from: 50, to: 150, step: 5, unit: mm, symbol: d, us: {from: 2, to: 6, step: 0.25, unit: in}}
  load: {from: 2, to: 20, step: 0.5, unit: kN, us: {from: 500, to: 4500, step: 100, unit: lbf}}
  friction_coefficient: {from: 0.04, to: 0.12, step: 0.01}
  speed: {from: 30, to: 150, step: 5, unit: rpm}
require:
  - power_lost < 800 W
parts:
  friction_circle_radius: {ask: Find the radius of the friction circle., unit: mm}
  friction_torque: {ask: Find the friction torque., unit: N*m}
  power_lost: {ask: Find the power lost in friction., unit: W}

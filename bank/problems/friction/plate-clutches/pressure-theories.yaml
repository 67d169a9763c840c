format: 1
id: pressure-theories
title: Uniform pressure and uniform wear
topics: [clutches, plate-clutches, concepts]
difficulty: easy
statement: |
  A flat clutch lining has an outer radius of {{ outer_radius }} and an inner radius of {{ inner_radius }}. There are
  two usual theories for the pressure on it: uniform pressure and uniform wear.
figure: plates.ring
givens:
  outer_radius: {from: 100, to: 160, step: 5, unit: mm}
  ratio: {one_of: [1.2, 1.25, 1.3, 1.7, 1.8, 1.9, 2.7, 3, 3.3], hidden: true}
  inner_radius: {formula: outer_radius / ratio, round: 5, unit: mm}
steps:
  excess:
    formula: ((outer_radius - inner_radius) / (outer_radius + inner_radius))^2 / 3
    symbol: e
    unit: "%"
    label: extra torque under uniform pressure
    reason: >
      In both theories $T = \mu WR$, so the torques are in the ratio of the friction radii. Let the radius for
      uniform pressure be $1 + e$ times the radius for uniform wear, and solve for $e$.
    from: >
      2 / 3 * (outer_radius^3 - inner_radius^3) / (outer_radius^2 - inner_radius^2)
      = (1 + excess) * (outer_radius + inner_radius) / 2
require:
  - excess < 0.007 or 0.018 < excess < 0.04 or excess > 0.06
parts:
  cause:
    ask: The pressure on a new lining is uniform. Why does this change as the lining wears in?
    label: effect of wear
    reason: The rate of wear is in proportion to the pressure times the sliding speed.
    cases:
      - >
        The sliding speed $\omega r$ is greatest at the outer edge. So that edge wears first, and its load moves inward.
        This goes on until $pr$ is the same everywhere.
    options:
      - {text: "The outer edge slides faster, so it wears more and sheds load.", right: true}
      - {text: "The inner edge slides faster, so it wears more and sheds load.", feedback: The sliding speed is $\omega r$.}
      - {text: The springs lose force as the lining thins., feedback: "That changes the total force, not how it is spread."}
      - {text: Friction falls as the lining is polished., feedback: Neither law of pressure contains $\mu$.}
  same_force:
    ask: The axial force is the same in both theories. How do the two torques compare for this lining?
    label: comparison of the torques
    reason: Uniform pressure puts more of the load at a large radius.
    cases:
      - This ring is narrow, so all of its load is near one radius. The two theories almost agree.
      - This ring is of medium width, so the two theories differ by a few per cent.
      - This ring is wide, so it matters where the load acts. The two theories differ clearly.
    options:
      - {text: "Uniform pressure gives more, by under 1%.", when: excess < 0.01, feedback: Work out both friction radii.}
      - {text: "Uniform pressure gives more, by 1% to 5%.", when: excess < 0.05, feedback: Work out both friction radii.}
      - {text: "Uniform pressure gives more, by over 5%.", right: true, feedback: Work out both friction radii.}
      - {text: Uniform wear gives more., feedback: Ask which way the load moves as the lining wears in.}
  design:
    ask: >-
      Which theory gives a safe estimate of the torque that a clutch can transmit? Which gives a safe estimate of the
      power that a thrust bearing loses?
    label: safe theory
    reason: A safe estimate is low for a torque that you need, and high for a torque that you must overcome.
    cases:
      - Uniform wear gives the lower torque, so use it for a clutch. Uniform pressure gives the higher, so use it for a bearing.
    options:
      - {text: Uniform wear for the clutch; uniform pressure for the bearing., right: true}
      - {text: Uniform pressure for the clutch; uniform wear for the bearing., feedback: Ask which error would do harm in each.}
      - {text: Uniform wear for both., feedback: "Friction is wanted in one, and unwanted in the other."}
      - {text: Uniform pressure for both., feedback: "Friction is wanted in one, and unwanted in the other."}

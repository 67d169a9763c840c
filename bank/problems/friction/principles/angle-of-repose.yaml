format: 1
id: angle-of-repose
title: The angle of repose
topics: [friction, concepts]
difficulty: easy
statement: |
  A block of weight $W$ = {{ load }} lies on a plank. The coefficient of static friction is
  $\mu$ = {{ friction_coefficient }}. One end of the plank is raised slowly. At $\alpha$ = {{ slope_angle }} the block is
  still at rest.
figure: slopes.block_on_plank
givens:
  load: {from: 40, to: 200, step: 5, unit: N, us: {from: 10, to: 45, step: 1, unit: lbf}}
  friction_coefficient: {from: 0.45, to: 0.75, step: 0.01}
  slope_angle: {from: 14, to: 24, step: 1, unit: deg, symbol: \alpha}
steps:
  normal_force:
    formula: load * cos(slope_angle)
    symbol: R_N
    unit: N
    reason: Resolve at right angles to the plank.
  friction_force:
    formula: load * sin(slope_angle)
    symbol: F
    unit: N
    reason: Resolve along the plank. The block is at rest, so friction is only as large as balance needs.
    mistakes:
      limiting-friction-assumed:
        formula: friction_coefficient * normal_force
        if_you: take the friction to be at its limit
        feedback: $\mu R_N$ is the most that friction can be. This block is not about to slide, so use the balance of forces.
  repose_angle:
    formula: atan(friction_coefficient)
    from: sin(repose_angle) = friction_coefficient * cos(repose_angle)
    symbol: \phi
    unit: deg
    label: angle of repose
    reason: The block is about to slide when $F = \mu R_N$. The weight is on both sides, and cancels.
require:
  - slope_angle < 0.75 * repose_angle
parts:
  normal_force: {ask: Find the normal force $R_N$ on the block., unit: N}
  friction_force: {ask: Find the friction force $F$ on the block., unit: N}
  repose_angle: {ask: 'Find the angle of repose $\phi$, at which the block starts to slide.', unit: deg}
  what_sets_the_angle:
    ask: Which change would increase the angle of repose?
    reason: The angle of repose equals the friction angle, so it depends only on $\mu$.
    cases: [Only a change in the surfaces can change $\mu$.]
    show: 4
    options:
      - {text: Covering the plank with a material that grips better, right: true}
      - {text: Using a heavier block of the same material, feedback: The weight raises the friction and the pull down the slope alike.}
      - {text: Using a lighter block of the same material, feedback: The weight lowers the friction and the pull down the slope alike.}
      - {text: Laying the block on a larger face, feedback: 'The area is larger, but the pressure is smaller in proportion.'}
      - {text: Using a longer plank, feedback: The plank's length is not in the balance of forces.}
      - {text: Doing the test where gravity is weaker, feedback: Gravity changes only the weight. See whether the weight cancels.}

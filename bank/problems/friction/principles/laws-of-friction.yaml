format: 1
id: laws-of-friction
title: The laws of dry friction
topics: [friction, concepts]
difficulty: easy
statement: |
  A steel block lies on a dry, level table. A cord pulls it along the table. Use the usual laws of dry friction
  (Coulomb's laws).
givens:
  change:
    rows:
      an equal block is put on top of it: {effect: 1}
      it is turned on to a face with half the area: {effect: 0}
      "it is pulled twice as fast, at a steady speed": {effect: 0}
      a second cord lifts it with a force of half its weight: {effect: -1}
parts:
  static_friction:
    ask: The pull is small, and the block does not move. How large is the friction force?
    reason: Static friction can take any value up to its limit, $\mu_s R_N$.
    cases: ['The block is in balance, so the friction is equal to the pull.']
    show: 4
    options:
      - {text: It is equal to the pull, right: true}
      - {text: It is $\mu_s$ times the normal force, feedback: That is only the limit. Would the forces balance with so much friction?}
      - {text: It is zero until the block moves, feedback: Then nothing would balance the pull.}
      - {text: It is a little larger than the pull, feedback: Then the block would start to move backwards.}
      - {text: It is equal to the block's weight, feedback: The weight is vertical. Resolve along the table.}
  sliding_friction:
    ask: The block now slides. Then {{ change }}. What happens to the friction force?
    reason: Sliding friction is $\mu_k R_N$. Resolve vertically to find $R_N$.
    cases:
      - The normal force doubles, so the friction doubles.
      - The normal force does not change. Dry friction does not depend on the area, and hardly depends on the speed.
      - The normal force halves, so the friction halves.
    shuffle: false
    options:
      - {text: It doubles, when: effect > 0, feedback: Friction is proportional to the normal force. Has that doubled?}
      - {text: It stays the same, when: effect == 0, feedback: Resolve vertically. Has the normal force changed?}
      - {text: It halves, when: effect < 0, feedback: Friction is proportional to the normal force. Has that halved?}
      - {text: It becomes four times as large, feedback: Nothing is squared in the law of dry friction.}
  starting_and_sliding:
    ask: Which statement about dry friction is true?
    reason: Compare the pull that starts the block with the pull that keeps it moving.
    cases: [Starting usually takes the larger pull. So $\mu_k$ is usually less than $\mu_s$.]
    show: 4
    options:
      - {text: Sliding friction is usually less than the static limit, right: true}
      - {text: The coefficient of friction can never be more than 1, feedback: It is only a ratio of two forces. Clean metals and soft rubber can exceed 1.}
      - {text: The coefficient of friction belongs to one material alone, feedback: It depends on both surfaces and on their condition.}
      - {text: The normal force is always equal to the weight, feedback: 'Think of a slope, or of a cord that pulls partly upwards.'}
      - {text: Friction always acts against a body's motion over the ground, feedback: Friction opposes slipping between the surfaces. It is friction that carries a box along a conveyor.}
      - {text: The coefficient of friction is proportional to the normal force, feedback: It is the friction force that is proportional to the normal force.}

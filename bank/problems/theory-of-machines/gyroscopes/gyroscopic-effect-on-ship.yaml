format: 1
id: gyroscopic-effect-on-ship
title: Which way a rotor moves a ship
topics: [gyroscopes, concepts]
difficulty: medium
statement: |
  The axis of a turbine rotor lies along the length of a ship. Seen from the stern (the rear), the rotor spins
  {{ spin }}. The bow is the front of the ship. Left and right are as seen by someone who faces the bow.

  In each case, choose the effect of the rotor's gyroscopic couple on the ship.
givens:
  spin:
    rows: {clockwise: {spin_sense: 1}, anticlockwise: {spin_sense: -1}}
  turn:
    rows: {left: {turn_sense: 1}, right: {turn_sense: -1}}
  pitch:
    rows: {falling: {pitch_sense: 1}, rising: {pitch_sense: -1}}
parts:
  steering:
    ask: The ship turns to the {{ turn }}. What does the couple tend to do?
    reason: >
      Draw the angular momentum as an arrow, by the right-hand rule. Its tip moves as the ship turns, and the active couple on the
      rotor points the way that the tip moves. The ship feels the opposite, reactive couple.
    cases:
      - The tip moves to the ship's left. So the reactive couple points to the right, and it raises the bow.
      - The tip moves to the ship's right. So the reactive couple points to the left, and it lowers the bow.
    options:
      - text: Raise the bow
        when: spin_sense > 0 and turn_sense > 0 or spin_sense < 0 and turn_sense < 0
        feedback: &reactive That is the sense of the active couple, on the rotor. Check the spin, and reverse the couple for the ship.
      - {text: Lower the bow, when: spin_sense > 0 and turn_sense < 0 or spin_sense < 0 and turn_sense > 0, feedback: *reactive}
      - {text: Roll the ship, feedback: &square The couple is at right angles to both the spin and the precession.}
      - {text: Nothing, last: true, feedback: &turns 'The axis of spin changes its direction, and that takes a couple.'}
  pitching:
    ask: The ship pitches, and its bow is {{ pitch }}. What does the couple tend to do?
    reason: Now the tip of the angular momentum moves up or down, so the couple acts about the vertical.
    cases:
      - The tip moves down. So the reactive couple points up, and it turns the bow to the left.
      - The tip moves up. So the reactive couple points down, and it turns the bow to the right.
    options:
      - {text: Turn the bow to the left, when: spin_sense > 0 and pitch_sense > 0 or spin_sense < 0 and pitch_sense < 0, feedback: *reactive}
      - {text: Turn the bow to the right, when: spin_sense > 0 and pitch_sense < 0 or spin_sense < 0 and pitch_sense > 0, feedback: *reactive}
      - {text: Resist the pitching, feedback: *square}
      - {text: Nothing, last: true, feedback: *turns}
  rolling:
    ask: The ship rolls from side to side. What does the rotor tend to do?
    reason: A gyroscopic couple needs the axis of spin to change its direction.
    options:
      - {text: Raise or lower the bow, feedback: &parallel 'The ship rolls about an axis parallel to the spin, so there is no precession.'}
      - {text: Turn the bow to one side, feedback: *parallel}
      - {text: Resist the rolling, feedback: *parallel}
      - {text: Nothing, right: true, last: true}

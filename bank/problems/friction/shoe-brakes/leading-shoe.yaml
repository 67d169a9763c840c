format: 1
id: leading-shoe
title: Which shoe leads?
topics: [brakes, shoe-brakes, concepts]
difficulty: easy
statement: >
  Two mirror-image shoes sit inside a drum, one on the left and one on the right. Each is hinged on a pin at its
  lower end, and equal forces push their upper ends apart. The drum turns {{ rotation }}.
figure: shoe_brakes.plain_pair
givens:
  rotation: {rows: {clockwise: {sense: -1}, anticlockwise: {sense: 1}}}
parts:
  leader:
    ask: Which shoe leads (is self-energising)?
    reason: Friction wedges an internal shoe on to the drum when the drum moves from the shoe's free end towards its pin.
    options:
      - {text: The right shoe, when: sense < 0, feedback: 'Draw the friction on the shoe, along the drum''s motion, and take its moment about the pin.'}
      - {text: The left shoe, when: sense > 0, feedback: 'Draw the friction on the shoe, along the drum''s motion, and take its moment about the pin.'}
      - {text: Both, feedback: The drum moves up past one shoe and down past the other.}
      - {text: Neither, feedback: 'The friction forces miss the pins, so they have moments about them.'}
  wear:
    ask: Which lining wears faster?
    reason: Friction's moment adds to the force's on a leading shoe, which raises its pressure and so its wear.
    options:
      - {text: That of the leading shoe, right: true}
      - {text: That of the trailing shoe, feedback: Wear goes with pressure. Does friction press that shoe on or lift it?}
      - {text: They wear equally, feedback: 'The applied forces are equal, but friction also has a moment on each shoe.'}
  reversed:
    ask: What happens to the total braking torque if the drum turns the other way?
    reason: The brake is symmetrical, so the two shoes simply change roles.
    options:
      - {text: It stays the same, right: true}
      - {text: It rises, feedback: Count the leading shoes before and after the change.}
      - {text: It falls, feedback: Count the trailing shoes before and after the change.}

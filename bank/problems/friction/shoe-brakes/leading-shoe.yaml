format: 1
id: leading-shoe
title: Which shoe leads?
topics: [brakes, shoe-brakes, concepts]
difficulty: easy
statement: |
  A drum brake has two equal shoes inside the drum, one on the left and one on the right. Each shoe is hinged on a pin
  at its lower end. Equal forces push the upper ends apart. The drum turns {{ rotation }}.
figure: shoe_brakes.plain_pair
givens:
  rotation: {rows: {clockwise: {sense: -1}, anticlockwise: {sense: 1}}}
parts:
  leader:
    label: leading shoe
    ask: Which shoe leads (is self-energising)?
    reason: An internal shoe leads if the drum moves from its free end towards its pin. Friction then helps to apply it.
    cases:
      - The right side of the drum moves down, from the free end of the right shoe towards its pin.
      - The left side of the drum moves down, from the free end of the left shoe towards its pin.
    options:
      - {text: The right shoe, when: sense < 0, feedback: 'Draw the friction on the shoe, along the drum''s motion, and take its moment about the pin.'}
      - {text: The left shoe, when: sense > 0, feedback: 'Draw the friction on the shoe, along the drum''s motion, and take its moment about the pin.'}
      - {text: Both, feedback: The drum moves up past one shoe and down past the other.}
      - {text: Neither, feedback: 'The friction forces miss the pins, so they have moments about them.'}
  wear:
    ask: Which lining wears faster?
    reason: Both linings rub at the same speed, so the one with the higher pressure wears faster.
    cases:
      - Friction helps the applied force on the leading shoe, and opposes it on the trailing shoe.
    options:
      - {text: That of the leading shoe, right: true}
      - {text: That of the trailing shoe, feedback: Wear goes with pressure. Does friction press that shoe on or lift it?}
      - {text: They wear equally, feedback: 'The applied forces are equal, but friction also has a moment on each shoe.'}
  reversed:
    label: effect of reversing the drum
    ask: What happens to the total braking torque if the drum turns the other way?
    reason: The total torque is that of the leading shoe plus that of the trailing shoe.
    cases:
      - The two shoes are equal, and they only change roles. One still leads, and the other trails.
    options:
      - {text: It stays the same, right: true}
      - {text: It rises, feedback: Count the leading shoes before and after the change.}
      - {text: It falls, feedback: Count the trailing shoes before and after the change.}

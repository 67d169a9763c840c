format: 1
id: band-tight-end
title: Which end of a band is tight?
topics: [brakes, band-brakes, concepts]
difficulty: easy
statement: >
  A stationary band passes over the top of a drum. One end hangs down on the left and the other on the right, and
  both are held taut. The drum turns {{ rotation }} and slips under the band.
figure: band_brakes.hanging_ends
givens:
  rotation: {rows: {clockwise: {sense: -1}, anticlockwise: {sense: 1}}}
parts:
  tight_end:
    ask: Which end has the greater tension?
    reason: Friction drags the band along with the drum, so it pulls hardest on the end that it is dragged away from.
    options:
      - {text: The left end, when: sense < 0, feedback: Friction on the band acts the way that the drum's surface moves.}
      - {text: The right end, when: sense > 0, feedback: Friction on the band acts the way that the drum's surface moves.}
      - {text: 'Neither: they are equal', feedback: Equal tensions would have no net moment about the drum's axis.}
  peak_pressure:
    ask: Where does the band press hardest on the drum?
    reason: The pressure is $T/(br)$, so it is greatest where the tension is.
    options:
      - {text: Where it leaves the drum on the left, when: sense < 0, feedback: The pressure is in proportion to the tension.}
      - {text: Where it leaves the drum on the right, when: sense > 0, feedback: The pressure is in proportion to the tension.}
      - {text: At the top of the drum, feedback: That suits a rigid block. A flexible band presses with its local tension.}
      - {text: Equally all round, feedback: Friction changes the tension along the band. What does the pressure depend on?}
  larger_drum:
    ask: The drum is replaced by one twice as large, with the same wrap and friction. What happens to the ratio of the tensions?
    reason: The ratio is $e^{\mu\theta}$. A larger drum has more contact, but at a lower pressure.
    options:
      - {text: It stays the same, right: true}
      - {text: It doubles, feedback: 'The torque has the radius in it, but write down the relation between the tensions.'}
      - {text: It is squared, feedback: 'The arc is twice as long, but see what happens to the pressure on it.'}
      - {text: It halves, feedback: 'The pressure falls, but see what happens to the area of contact.'}

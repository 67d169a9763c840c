format: 1
id: band-tight-end
title: Which end of a band is tight?
topics: [brakes, band-brakes, concepts]
difficulty: easy
statement: |
  A stationary band passes over the top of a drum. One end hangs down on the left, and the other on the right. Both
  ends are held taut. The drum turns {{ rotation }} and slips under the band.
figure: band_brakes.hanging_ends
givens:
  rotation: {rows: {clockwise: {sense: -1}, anticlockwise: {sense: 1}}}
parts:
  tight_end:
    ask: Which end has the greater tension?
    reason: Friction drags the band along with the drum. The end that holds the band back is the tight end.
    cases:
      - The top of the drum moves to the right, and drags the band to the right. So the left end is tight.
      - The top of the drum moves to the left, and drags the band to the left. So the right end is tight.
    options:
      - {text: The left end, when: sense < 0, feedback: Friction on the band acts the way that the drum's surface moves.}
      - {text: The right end, when: sense > 0, feedback: Friction on the band acts the way that the drum's surface moves.}
      - {text: 'Neither: they are equal', feedback: Equal tensions would have no net moment about the drum's axis.}
  peak_pressure:
    label: maximum pressure
    ask: Where does the band press hardest on the drum?
    reason: A band of width $b$ and tension $T$ presses on a drum of radius $r$ with the pressure $p = T/(br)$.
    cases:
      - The tension is greatest at the tight end, on the left. So the pressure is greatest there too.
      - The tension is greatest at the tight end, on the right. So the pressure is greatest there too.
    options:
      - {text: Where it leaves the drum on the left, when: sense < 0, feedback: The pressure is in proportion to the tension.}
      - {text: Where it leaves the drum on the right, when: sense > 0, feedback: The pressure is in proportion to the tension.}
      - {text: At the top of the drum, feedback: That suits a rigid block. A flexible band presses with its local tension.}
      - {text: Equally all round, feedback: Friction changes the tension along the band. What does the pressure depend on?}
  larger_drum:
    label: effect of a larger drum
    ask: The drum's diameter is doubled. The angle of wrap and the friction stay the same. What happens to the ratio of the tensions?
    reason: The ratio of the tensions is $T_1/T_2 = e^{\mu\theta}$.
    cases:
      - The radius is not in this law. A larger drum has more area of contact, but the pressure on it is lower.
    options:
      - {text: It stays the same, right: true}
      - {text: It doubles, feedback: 'The torque has the radius in it, but write down the relation between the tensions.'}
      - {text: It is squared, feedback: 'The arc is twice as long, but see what happens to the pressure on it.'}
      - {text: It halves, feedback: 'The pressure falls, but see what happens to the area of contact.'}

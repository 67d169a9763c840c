format: 1
id: brake-capacity-limits
title: What limits a brake?
topics: [brakes, heat, concepts]
difficulty: easy
statement: |
  A friction brake must give enough torque. It must also get rid of the energy that it absorbs.
givens:
  duty:
    rows:
      The brake must hold a heavy load at rest for an hour: {limit: 1}
      "The brake must not overheat in one hard stop, which lasts three seconds": {limit: 0}
      "The brake must not overheat while it slips steadily for several hours": {limit: -1}
parts:
  main_limit:
    ask: '{{ duty }}. Which of these matters most for that?'
    reason: Ask whether there is any heat, and whether it has time to escape.
    cases:
      - Nothing slips, so there is no heat. The lining's pressure limit sets the torque that can be held.
      - The stop is too short for much cooling. The drum must store the heat, and $\Delta T = E/(mc)$.
      - The temperature rises until the brake loses heat as fast as it makes it. Its mass only delays this.
    show: 4
    options:
      - {text: The pressure that the lining can carry, when: limit > 0, feedback: 'Pressure limits the torque. Here, think first about the heat.'}
      - {text: The heat capacity of the drum, when: limit == 0, feedback: That matters when much heat comes in a short time.}
      - {text: The rate at which the drum loses heat to the air, when: limit < 0, feedback: That matters when heat is made for a long time.}
      - {text: The stiffness of the return spring, feedback: That spring only lifts the lining off the drum.}
      - {text: The clearance when the brake is off, feedback: The clearance does not matter once the brake is on.}
  pressure_and_speed:
    ask: Makers limit the product $pV$ of a lining's pressure and its rubbing speed. What does this product measure?
    reason: The friction force on a unit area is $\mu p$, and it slides at the speed $V$.
    cases: ['So $\mu pV$ is the power that becomes heat on each unit of area.']
    show: 4
    options:
      - {text: How fast heat is made on each unit of area, right: true}
      - {text: The braking torque, feedback: The torque does not depend on the speed.}
      - {text: The total energy of one stop, feedback: Work out the units of pressure times speed.}
      - {text: The shear stress in the lining, feedback: The shear stress is $\mu p$. It has no speed in it.}
      - {text: The force that applies the brake, feedback: That force depends on the pressure and the area.}
  larger_pads:
    ask: The pads of a disc brake are made larger. Their force and their friction radius stay the same. What changes?
    reason: Each pad gives the torque $\mu WR$. Its mean pressure is $W$ divided by its area.
    cases: ['The area is not in the torque. But the pressure falls, so the pads wear more slowly.']
    show: 4
    options:
      - {text: 'The torque stays the same, and the pressure falls', right: true}
      - {text: 'The torque rises, and the pressure falls', feedback: Does dry friction depend on the area?}
      - {text: 'The torque rises, and the pressure stays the same', feedback: The same force is spread over more area.}
      - {text: The torque and the pressure both fall, feedback: The friction force depends on the whole normal force.}
      - {text: Less heat is made in the same stop, feedback: The heat is equal to the energy that the load loses.}
  fade:
    ask: On a long hill a truck's brakes get weaker, although the force on the shoes is the same. What is the main cause?
    reason: The brakes absorb energy faster than they can lose it.
    cases: [The linings overheat and their friction falls. This is called fade.]
    show: 4
    options:
      - {text: The coefficient of friction falls as the linings get hot, right: true}
      - {text: The drums shrink as they get hot, feedback: Hot drums expand.}
      - {text: The area of contact grows as the linings wear in, feedback: Dry friction does not depend on the area.}
      - {text: The air cools the drums too much, feedback: Cooling helps a brake.}
      - {text: The shoes become self-locking, feedback: A self-locking shoe grips harder.}

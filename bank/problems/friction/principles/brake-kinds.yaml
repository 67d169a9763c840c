format: 1
id: brake-kinds
title: Kinds of brake
topics: [brakes, concepts]
difficulty: easy
statement: |
  Brakes differ in how they take energy from a shaft, and in how their friction surfaces are pressed together.
givens:
  description:
    rows:
      A flexible strip is pulled tight around the outside of a drum: {kind_code: 1}
      "Two curved, hinged parts are pushed outwards against the inside of a drum": {kind_code: 0}
      Two flat pads are pressed together along the direction of the shaft: {kind_code: -1}
parts:
  kind_of_brake:
    ask: '{{ description }}. Which kind of brake is this?'
    reason: A friction brake is named after the parts that rub.
    cases:
      - The flexible strip is the band.
      - The hinged parts are shoes, and they expand inside the drum.
      - The pads grip the two faces of a disc, so this is an axial brake.
    show: 5
    options:
      - {text: A band brake, when: kind_code > 0, feedback: A band is flexible and wraps around its drum.}
      - {text: An internal expanding shoe brake, when: kind_code == 0, feedback: Its shoes are rigid and lie inside the drum.}
      - {text: A disc brake, when: kind_code < 0, feedback: A disc brake has flat pads and no drum.}
      - {text: A single block brake, feedback: That has one rigid block on the outside of a wheel.}
      - {text: A cone brake, feedback: Its rubbing surfaces are conical.}
      - {text: An eddy-current brake, feedback: Nothing touches in an eddy-current brake.}
  holding_a_load:
    ask: Which brake cannot hold a hanging load at rest?
    reason: To hold a load, a brake must give torque at zero speed.
    cases: [Eddy currents flow only while the rotor moves. Dry friction also acts at rest.]
    show: 4
    options:
      - {text: An eddy-current brake, right: true}
      - {text: A band brake, feedback: Static friction acts on a band when the drum is at rest.}
      - {text: A disc brake, feedback: Static friction acts on the pads when the disc is at rest.}
      - {text: A double block brake, feedback: This is the usual holding brake of a crane.}
      - {text: An internal expanding shoe brake, feedback: Many cars use one as a parking brake.}
  two_blocks:
    ask: Why are two opposite blocks often used in place of one?
    reason: Draw the forces of the blocks on the drum.
    cases: ['The two normal forces nearly cancel, so the shaft and its bearings carry much less load.']
    show: 4
    options:
      - {text: They put much less bending load on the shaft, right: true}
      - {text: They raise the coefficient of friction, feedback: The coefficient depends on the materials.}
      - {text: They make less heat in the same stop, feedback: The heat is equal to the energy that the load loses.}
      - {text: Their friction torques cancel, feedback: Both torques act against the rotation.}
      - {text: They need no force to apply them, feedback: Each block must still be pressed on to the drum.}
  power_failure:
    ask: A crane's brake must hold the load if the power fails. How should it be operated?
    reason: The force that applies the brake must not need any power.
    cases: [A spring always pushes. Power is needed only to hold the brake off.]
    show: 4
    options:
      - {text: Applied by springs and released by an electromagnet, right: true}
      - {text: Applied by an electromagnet and released by springs, feedback: What does an electromagnet do with no current?}
      - {text: Applied by oil from an electric pump, feedback: The pump stops when the power fails.}
      - {text: By driving the motor backwards, feedback: The motor needs power for that.}
      - {text: Applied by an electric motor and a screw, feedback: That motor cannot turn when the power fails.}

format: 1
id: flywheel-purpose
title: What a flywheel does
topics: [flywheels, concepts]
difficulty: easy
statement: |
  An engine has a flywheel, and drives a constant load torque of {{ load_torque }}. In each cycle, the engine's torque
  rises above the load torque and then falls below it. Its mean value is equal to the load torque.
givens:
  load_torque: {from: 200, to: 400, step: 20, unit: N*m, symbol: T_L}
  engine_torque: {from: 50, to: 550, step: 20, unit: N*m, symbol: T}
require:
  - abs(engine_torque - load_torque) > 40 N*m
parts:
  purpose:
    ask: What would a flywheel with a larger moment of inertia do?
    label: effect of more inertia
    reason: A flywheel stores the extra energy in one part of the cycle, and gives it back in another.
    cases:
      - The torques fix this energy, $\Delta E = I\omega^2 C_s$. So with a larger $I$, the speed fluctuates less.
    options:
      - {text: Narrow the swing of speed within each cycle, right: true}
      - {text: Raise the engine's mean power, feedback: Over a whole cycle a flywheel gives back only what it took.}
      - {text: Hold the mean speed after a lasting rise in load, feedback: "That takes more fuel, which is a governor's job."}
      - {text: Lessen the energy stored and returned in each cycle, feedback: The areas of the turning-moment diagram fix that energy.}
  instant:
    ask: At one instant, the engine's torque is {{ engine_torque }}. What is the flywheel doing at that instant?
    label: motion at that instant
    reason: The net torque on the flywheel is the engine's torque minus the load torque.
    cases:
      - The net torque drives the flywheel. So it speeds up, and its kinetic energy rises.
      - The net torque resists the flywheel. So it slows down, and its kinetic energy falls.
    options:
      - {text: Speeding up and storing energy, when: engine_torque > load_torque, feedback: Compare the two torques on it.}
      - {text: Slowing down and giving up energy, when: engine_torque < load_torque, feedback: Compare the two torques on it.}
      - {text: Speeding up and giving up energy, feedback: A flywheel's energy goes as the square of its speed.}
      - {text: Turning at a constant speed, feedback: That needs the torques on it to balance at this very instant.}
  fastest:
    ask: At what point in the cycle is the flywheel fastest?
    label: point of maximum speed
    reason: The speed rises for as long as the engine's torque is greater than the load torque.
    cases:
      - The speed stops rising when the engine's torque drops below the load torque. So it is greatest at that point.
    options:
      - {text: Where the engine's torque falls through the load's, right: true}
      - {text: Where the engine's torque is greatest, feedback: "The acceleration is greatest there, so the speed is still rising."}
      - {text: Where the engine's torque rises through the load's, feedback: Ask what the speed has been doing just before that.}
      - {text: Where the engine's torque is least, feedback: The flywheel is losing speed most quickly there.}

format: 1
id: dynamometer-kinds
title: Absorption and transmission dynamometers
topics: [dynamometers, concepts]
difficulty: easy
statement: >
  A test house has absorption dynamometers and transmission dynamometers, and must choose one for each job.
parts:
  absorbed_energy:
    ask: What becomes of the engine's work in a friction dynamometer of the absorption kind?
    reason: An absorption dynamometer is a brake whose torque is measured, so all the work ends as heat.
    options:
      - {text: It turns into heat at the brake, right: true}
      - {text: It goes on to drive another machine, feedback: Look for an output shaft on a Prony or rope brake.}
      - {text: It is stored in the raised weight, feedback: "In a steady test the weight does not move, so it takes no work."}
      - {text: It is stored in the brake wheel's motion, feedback: At a steady speed the wheel's kinetic energy does not change.}
  in_service:
    ask: Which can measure the power that reaches a ship's propeller during a voyage?
    reason: The propeller must still get the power, so it has to be measured in passing, here from the shaft's twist.
    options:
      - {text: A torsion dynamometer, right: true}
      - {text: A Prony brake, feedback: Ask how much of the power that its blocks measure is left for the propeller.}
      - {text: A rope brake, feedback: A rope brake measures only the power that it takes out of the shaft.}
      - {text: A water brake, feedback: A water brake spends the power that it measures on churning its own water.}
  needs_load:
    ask: An engine on a test bed has no machine to drive. Which can both load it and measure its power?
    reason: A transmission dynamometer only passes power on. With nothing to receive it, a brake must be the load.
    options:
      - {text: A rope brake, right: true}
      - {text: A belt dynamometer, feedback: "With its driven pulley free, what would make the two tensions differ?"}
      - {text: An epicyclic dynamometer, feedback: "With its output gear free, the teeth would carry almost no force."}
      - {text: A torsion dynamometer, feedback: A shaft twists only if something resists at its far end.}

format: 1
id: dynamometer-kinds
title: Absorption and transmission dynamometers
topics: [dynamometers, concepts]
difficulty: easy
statement: |
  A dynamometer measures the power in a turning shaft. There are two kinds: absorption dynamometers and transmission
  dynamometers.
parts:
  absorbed_energy:
    ask: An engine drives an absorption dynamometer that works by friction. What happens to the engine's work?
    reason: An absorption dynamometer is a brake whose torque is measured.
    cases:
      - All the work is done against friction. None is stored, and none is passed on.
    options:
      - {text: It turns into heat at the brake, right: true}
      - {text: It goes on to drive another machine, feedback: Look for an output shaft on a Prony or rope brake.}
      - {text: It is stored in the raised weight, feedback: "In a steady test the weight does not move, so it takes no work."}
      - {text: It is stored in the brake wheel's motion, feedback: At a steady speed the wheel's kinetic energy does not change.}
  in_service:
    label: measurement in service
    ask: Which dynamometer can measure the power that reaches a ship's propeller while the ship is moving?
    reason: The propeller must still receive the power, so the dynamometer must not absorb it.
    cases:
      - A torsion dynamometer only measures the twist of the shaft. The other three are brakes.
    options:
      - {text: A torsion dynamometer, right: true}
      - {text: A Prony brake, feedback: Ask how much of the power that its blocks measure is left for the propeller.}
      - {text: A rope brake, feedback: A rope brake measures only the power that it takes out of the shaft.}
      - {text: A water brake, feedback: A water brake spends the power that it measures on churning its own water.}
  needs_load:
    label: measurement under test
    ask: An engine under test has no machine to drive. Which dynamometer can both load it and measure its power?
    reason: A transmission dynamometer only passes power on, so it needs another machine as a load.
    cases:
      - A rope brake absorbs the power itself. The other three are transmission dynamometers.
    options:
      - {text: A rope brake, right: true}
      - {text: A belt dynamometer, feedback: "With its driven pulley free, what would make the two tensions differ?"}
      - {text: An epicyclic dynamometer, feedback: "With its output gear free, the teeth would carry almost no force."}
      - {text: A torsion dynamometer, feedback: A shaft twists only if something resists at its far end.}

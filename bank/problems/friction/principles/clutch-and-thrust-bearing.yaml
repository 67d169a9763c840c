format: 1
id: clutch-and-thrust-bearing
title: Why a clutch and a thrust bearing share their formulas
topics: [clutches, bearings, concepts]
difficulty: easy
statement: |
  The friction torque on one face of a plate clutch is $T = \mu WR$. The friction torque on the collar of a thrust
  bearing is also $T = \mu WR$. Here $W$ is the axial force, and $R$ is the friction radius.
givens:
  machine: {rows: {a plate clutch: {wants_friction: 1}, a collar bearing: {wants_friction: 0}}}
parts:
  shared_formula:
    ask: Why is the formula the same?
    reason: The formula comes from adding up the moments of friction on thin rings.
    cases: [That sum uses only the shape of the face and the pressure on it. It does not use the machine's purpose.]
    show: 4
    options:
      - {text: Both press two flat rings together along their axis, right: true}
      - {text: Both use the same materials, feedback: The materials set only the value of $\mu$. They are very different here.}
      - {text: Both turn at the same speed, feedback: The speed is not in the formula.}
      - {text: Both turn all of the shaft's power into heat, feedback: A clutch that has locked makes no heat.}
      - {text: Both carry a radial load on a cylindrical surface, feedback: That describes a journal bearing.}
      - {text: In both the pressure is always uniform, feedback: The pressure changes as the faces wear. That changes only $R$.}
  design_aim:
    ask: The axial force is fixed. What makes {{ machine }} do its job better?
    reason: The torque grows with both $\mu$ and $R$. Ask whether this torque is useful or wasted.
    cases:
      - A clutch's friction torque drives the load, so it should be large.
      - A bearing's friction torque is a loss, so it should be small.
    options:
      - {text: A larger $\mu$ and a larger $R$, when: wants_friction > 0, feedback: That raises the torque. Is the torque wanted here?}
      - {text: A smaller $\mu$ and a smaller $R$, when: wants_friction == 0, feedback: That lowers the torque. Is the torque a loss here?}
      - {text: A larger $\mu$ and a smaller $R$, feedback: These two changes work against each other.}
      - {text: A smaller $\mu$ and a larger $R$, feedback: These two changes work against each other.}
  heat:
    ask: The shaft turns steadily, and the clutch is fully engaged. Where does friction make heat?
    reason: Friction makes heat only where surfaces slide.
    cases: ['The collar always slides. The clutch faces turn together, and $\mu WR$ is only the most that they can carry.']
    shuffle: false
    options:
      - {text: Only in the clutch, feedback: Do the faces of an engaged clutch slide on each other?}
      - {text: Only in the bearing, right: true}
      - {text: In both, feedback: Do the faces of an engaged clutch slide on each other?}
      - {text: In neither, feedback: The collar turns while its seat stands still.}

format: 1
id: collars-sharing-load
title: Collars sharing a load
topics: [bearings, concepts]
difficulty: easy
statement: |
  A thrust bearing has {{ first_count }} equal collars, which share an axial load equally. The bearing is rebuilt with
  {{ second_count }} collars of the same size. The load, the speed and the coefficient of friction do not change.
  Assume uniform pressure.
givens:
  first_count: {from: 2, to: 9, step: 1, symbol: n_1, label: number of collars before}
  second_count: {from: 2, to: 9, step: 1, symbol: n_2, label: number of collars after}
require:
  - first_count != second_count
parts:
  pressure_change:
    ask: What happens to the pressure on the collars?
    label: change in pressure
    reason: The pressure is the load divided by the total area of the collars.
    cases:
      - Fewer collars have less area, so the pressure rises.
      - More collars have more area, so the pressure falls.
    options:
      - {text: It rises., when: second_count < first_count, feedback: Compare the total bearing areas before and after.}
      - {text: It falls., when: second_count > first_count, feedback: Compare the total bearing areas before and after.}
      - {text: It stays the same., feedback: "The whole load stays the same, but each collar's share does not."}
  torque_change:
    ask: What happens to the total friction torque?
    label: change in torque
    reason: Each of $n$ collars carries the load $W/n$, and its friction acts at the same radius $R$.
    cases:
      - The total torque is $n\mu (W/n)R = \mu WR$. The number of collars cancels.
    options:
      - {text: It stays the same., right: true}
      - {text: It rises., feedback: "Write the torque of one collar from its share of the load, then add them up."}
      - {text: It falls., feedback: "Write the torque of one collar from its share of the load, then add them up."}
  clutch_contrast:
    ask: >-
      A clutch with more plates transmits more torque for the same axial force. How do its plates differ from a set of
      collars?
    label: difference from a clutch
    reason: Follow the axial force from one part to the next.
    cases:
      - >
        Clutch plates slide along the shaft, so each passes the whole force to the next. Collars are fixed to the shaft,
        so each passes only its own share to the housing.
    options:
      - {text: Every plate carries the whole axial force; collars share it., right: true}
      - {text: Plates share the axial force; every collar carries the whole of it., feedback: Draw one plate as a free body.}
      - {text: Plates add area and friction grows with area., feedback: Dry friction depends on the force and not the area.}
      - {text: Plates run dry and collars are oiled., feedback: "Oil changes $\\mu$, but not how the torques add."}

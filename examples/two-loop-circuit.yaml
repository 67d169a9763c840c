# yaml-language-server: $schema=../docs/problem.schema.json
format: 1
id: two-loop-circuit
title: Two batteries and a load
topics: [circuits]
statement: >
  Two batteries have their negative terminals joined. The first, of $E_1$ = {{ E1 }}, feeds a junction through
  $R_1$ = {{ R1 }}. The second, of $E_2$ = {{ E2 }}, feeds it through $R_2$ = {{ R2 }}. A load of $R_3$ = {{ R3 }} runs
  from the junction back to the negative terminals. The batteries have no resistance of their own.
givens:
  E1: {from: 12, to: 24, step: 1, unit: V}
  E2: {from: 4, to: 15, step: 0.5, unit: V}
  R1: {one_of: [2.2, 3.3, 4.7, 5.6], unit: ohm}
  R2: {one_of: [1.5, 2.7, 3.9, 6.8], unit: ohm}
  R3: {one_of: [8.2, 10, 12, 15], unit: ohm}
equations:
  - for:
      first_current: {unit: A, symbol: I_1}
      second_current: {unit: A, symbol: I_2}
    reason: Round each loop, the battery's voltage equals the drops across the resistors. The load carries both currents.
    hold:
      - E1 = R1 * first_current + R3 * (first_current + second_current)
      - E2 = R2 * second_current + R3 * (first_current + second_current)
steps:
  load_power: {formula: R3 * (first_current + second_current)^2, symbol: P}
require:
  - first_current > 0.2 A
  - abs(second_current) > 0.2 A
parts:
  first_current: {ask: The current that the first battery supplies, unit: A}
  second_current: {ask: The current in the second battery, unit: A, positive: discharging, negative: charging}
  load_power: {ask: The power in the load, unit: W}
examples:
  - givens: {E1: 12 V, E2: 6 V, R1: 2 ohm, R2: 2 ohm, R3: 8 ohm}
    answers: {first_current: 2 A, second_current: 1 A charging, load_power: 8 W}
    source: The junction is at 8 V, by Millman's theorem

# yaml-language-server: $schema=../docs/problem.schema.json
format: 1
id: beam
title: Beam with an overhang
topics: [statics]
statement: A light beam rests on a pin at A and a roller at B. It carries the two loads that are shown.
figure:
  image: beam.svg
  alt: >
    A beam spans {{ span }} from A to B, and overhangs B by {{ overhang }}. A load of {{ load }} acts {{ position }}
    from A, and one of {{ tip_load }} at the free end. Both act downwards.
givens:
  load: {from: 4, to: 12, step: 0.5, unit: kN, symbol: P}
  tip_load: {from: 5, to: 16, step: 0.5, unit: kN, symbol: Q}
  span: {from: 4, to: 6, step: 0.25, unit: m, symbol: L}
  position: {from: 1.6, to: 2.8, step: 0.1, unit: m, symbol: a}
  overhang: {from: 1.2, to: 2.2, step: 0.1, unit: m, symbol: c}
steps:
  roller_reaction:
    from: roller_reaction * span = load * position + tip_load * (span + overhang)
    formula: (load * position + tip_load * (span + overhang)) / span
    symbol: R_B
    reason: Take moments about A, so that the pin's reaction drops out.
  pin_reaction:
    from: pin_reaction + roller_reaction = load + tip_load
    formula: load + tip_load - roller_reaction
    symbol: R_A
    reason: The vertical forces balance.
  moment: {formula: (load * (span - position) - tip_load * overhang) * position / span, symbol: M}
parts:
  roller_reaction: {ask: The reaction at B, unit: kN}
  pin_reaction: {ask: The reaction at A, unit: kN, positive: upwards, negative: downwards}
  moment:
    ask: A formula for the sagging moment under the load $P$
    in_terms_of: [load, tip_load, span, position, overhang]
examples:
  - givens: {load: 10 kN, tip_load: 5 kN, span: 5 m, position: 2 m, overhang: 2 m}
    answers: {roller_reaction: 11 kN, pin_reaction: 4 kN, moment: 8 kN*m}

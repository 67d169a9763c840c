# Small problems and their right verdicts. Each `file` needs only a format, an id, a title and a statement to be whole.
# `expect` is a status, a mistake's id, or "not correct".

# Marks
- case: float residue in a yes-or-no
  file:
    givens: {left: 100 mm, right: 200 mm, gap: 300 mm}
    steps: {total: left + right}
    parts: {fits: {ask: 'Does it fit?', yes_if: total <= gap}}
  papers: [{answers: {fits: 'yes'}, expect: {fits: correct}}]
- case: a balance that is exactly zero
  file:
    givens: {heat_in: 0.6 J, work_out: 0.5 J, heat_out: 0.1 J}
    steps: {change: heat_in - work_out - heat_out}
    parts: {steady: {ask: 'Is it steady?', yes_if: change == 0}}
  papers: [{answers: {steady: 'yes'}, expect: {steady: correct}}]
- case: a zero key takes its scale from the problem
  file:
    givens: {bore: 2 um, shaft: 2 um}
    steps: {clearance: bore - shaft}
    parts: {clearance: {ask: The clearance, unit: m}}
  papers: [{answers: {clearance: 900 um}, expect: {clearance: not correct}}, {answers: {clearance: '0'}, expect: {clearance: correct}}]
- case: a temperature rise asked in kelvin
  file:
    givens: {hot: 80 degC, cold: 20 degC}
    steps: {rise: hot - cold}
    parts: {rise: {ask: The rise, unit: K}}
  papers: [{answers: {rise: 60 °C}, expect: {rise: correct}}]
- case: 273 is a textbook constant
  file:
    givens: {start: 4 degC, rise: 5 delta_degC}
    steps: {finish: start + rise}
    parts: {finish: {ask: The final temperature, unit: degC}}
  papers: [{answers: {finish: 282 K}, expect: {finish: correct}}]
- case: a direction from atan2 wraps round
  file:
    givens: {across: 3 N, up: -3 N}
    steps: {direction: 'atan2(up, across)'}
    parts: {direction: {ask: The angle from the x axis, unit: deg}}
  papers: [{answers: {direction: '315'}, expect: {direction: correct}}, {answers: {direction: '135'}, expect: {direction: not correct}}]
- case: a prefix means what it says
  file:
    givens: {period: 1000 s}
    steps: {frequency: 1 / period}
    parts: {frequency: {ask: The frequency, unit: Hz}}
  papers: [{answers: {frequency: 1 mHz}, expect: {frequency: correct}}]
- case: an option that starts with a point
  file:
    parts: {pick: {ask: 'Which is a half?', options: [{text: '0.5', right: true}, '5', '50']}}
  papers: [{answers: {pick: '.5'}, expect: {pick: correct}}]
- case: trade units for authors
  file:
    givens: {flow: 600 cfm, area: 2 ft^2}
    steps: {speed: flow / area}
    parts: {speed: {ask: The speed, unit: ft/min}}
  papers: [{answers: {speed: '300'}, expect: {speed: correct}}]

# Diagnoses
- case: a dropped term is not a unit error
  file:
    givens: {length: 750 mm, gap: 0.8 mm, strain: 0.0005}
    steps: {free_strain: strain + gap / length}
    parts: {free_strain: {ask: The free strain}}
  papers: [{answers: {free_strain: '0.0005'}, expect: {free_strain: term-dropped}}]
- case: the order of the author's factors does not matter
  file:
    givens: {frequency: 53 Hz, inductance: 0.37 H}
    steps: {reactance: frequency * inductance * 2 * pi}
    parts: {reactance: {ask: The reactance, unit: ohm}}
  papers: [{answers: {reactance: '19.6'}, expect: {reactance: missing-2pi}}]
- case: two unrelated errors with one id are both charged
  file:
    givens: {load: 3.7 kN, arm: 0.43 m, gap: 27 mm, rate: 1.9 1/s}
    steps: {moment: load * arm, speed: gap * rate}
    parts: {moment: {ask: The moment, unit: N*m}, speed: {ask: The speed, unit: m/s}}
  papers: [{answers: {moment: '1.591', speed: '51.3'}, expect: {moment: not correct, speed: not correct}}]
- case: an honest slip is followed through however far out it is
  file:
    givens: {volume: 1982000 mm^3, ratio: 0.4}
    steps: {side: volume^(1/3), width: ratio * side}
    parts: {side: {ask: The side, unit: mm}, width: {ask: The width, unit: mm}}
  papers: [{answers: {side: '1733', width: '693'}, expect: {width: follow_through}}]

# Tables, equations, signs and formulas
- case: interpolation in a table
  file:
    givens: {temperature: 318 K}
    tables:
      air: {columns: {temperature: K, enthalpy: kJ/kg}, rows: [[300, 300.19], [310, 310.24], [330, 330.34]]}
    steps: {enthalpy: 'interpolate(air.enthalpy, air.temperature, temperature)'}
    parts: {enthalpy: {ask: The enthalpy, unit: kJ/kg}}
  papers: [{answers: {enthalpy: '318.3'}, expect: {enthalpy: correct}}]
- case: the next standard size, and its row
  file:
    givens: {tension: 1493 N, strength: 20 N/mm}
    tables:
      belts: {columns: {width: mm, crown: mm}, rows: [[63, 0.4], [71, 0.5], [80, 0.6], [90, 0.8]]}
    steps:
      needed: tension / strength
      width: 'next_size(belts.width, needed)'
      crown: 'lookup(belts.crown, belts.width, width)'
    parts: {width: {ask: The standard width, unit: mm}, crown: {ask: Its crown, unit: mm}}
  papers:
    - {answers: {width: '80', crown: '0.6'}, expect: {width: correct, crown: correct}}
    - {answers: {width: '79.6'}, expect: {width: not correct}}
    - {answers: {width: '71', crown: '0.5'}, expect: {width: rounded-down, crown: follow_through}}
- case: equations solved together, and a mistake in one of them
  file:
    givens: {block_mass: 12 kg, hanging_mass: 7 kg, friction_coefficient: 0.3}
    equations:
      - for: {tension: N, acceleration: m/s^2}
        hold:
          - tension - friction_coefficient * block_mass * g = block_mass * acceleration
          - hanging_mass * g - tension = hanging_mass * acceleration
    parts: {acceleration: {ask: The acceleration, unit: m/s^2}, tension: {ask: The tension, unit: N}}
  papers:
    - {answers: {acceleration: '1.755', tension: '56.38'}, expect: {acceleration: correct, tension: correct}}
    - {answers: {acceleration: '5.473', tension: '30.36'}, expect: {acceleration: term-sign, tension: follow_through}}
- case: words for a sign
  file:
    givens: {force: -12 kN, area: 300 mm^2}
    steps: {stress: force / area}
    parts: {stress: {ask: The stress, unit: MPa, positive: tension, negative: compression}}
  papers:
    - {answers: {stress: 40 MPa compression}, expect: {stress: correct}}
    - {answers: {stress: 40 MPa (C)}, expect: {stress: correct}}
    - {answers: {stress: '-40'}, expect: {stress: correct}}
    - {answers: {stress: 40 MPa tensile}, expect: {stress: sign}}
- case: a formula as the answer
  file:
    givens:
      friction_coefficient: {value: 0.3, symbol: \mu}
      axial_force: {value: 4, unit: kN, symbol: W}
      outer_diameter: {value: 250, unit: mm, symbol: D}
      inner_diameter: {value: 150, unit: mm, symbol: d}
    steps: {torque: friction_coefficient * axial_force * (outer_diameter + inner_diameter) / 4}
    parts:
      torque: {ask: The torque, in_terms_of: [friction_coefficient, axial_force, outer_diameter, inner_diameter]}
  papers:
    - {answers: {torque: μW(D+d)/4}, expect: {torque: correct}}
    - {answers: {torque: 0.5*mu*W*(D/2 + d/2)}, expect: {torque: correct}}
    - {answers: {torque: '\frac{\mu W (D+d)}{4}'}, expect: {torque: correct}}
    - {answers: {torque: mu W (D+d)/2}, expect: {torque: diameter-as-radius}}
    - {answers: {torque: '120'}, expect: {torque: not correct}}

# Engineering homework with only its right solutions. Problems and mistakes are model-written, without sight of the grader or its list of mistakes.
# A script computed each paper, rounding every line to three figures. The `accept` ids were model-labelled afterwards.
# Of 120 such problems, every second is here. The others are the last 60 of more-subjects.yaml.
# This set is held out: do not tune on it, or read its failures. If you must, write a new one to take its place.
- file:
    format: 1
    id: beam-reactions
    title: Reactions of a beam
    statement: 'A simply supported beam AB spans {{ span }}. It carries {{ udl }} over the whole span and {{ point_load }} at {{ load_position }} from A.'
    givens: {span: 7.4 m, udl: 3.6 kN/m, point_load: 18.5 kN, load_position: 2.3 m}
    steps: {total_udl: udl * span, reaction_b: (total_udl * span / 2 + point_load * load_position) / span, reaction_a: total_udl + point_load - reaction_b}
    parts:
      reaction_b: {ask: The reaction at B, unit: kN}
      reaction_a: {ask: The reaction at A, unit: kN}
  givens: {span: 7.4 m, udl: 3.6 kN/m, point_load: 18.5 kN, load_position: 2.3 m}
  honest: {reaction_b: 19.1 kN, reaction_a: 26.0 kN}
  wrong:
  - what: distributed load not multiplied by the span
    answers: {reaction_b: 7.55 kN, reaction_a: 14.6 kN}
    accept: [factor-dropped, wrong-quantity]
  - what: arm of the point load measured from B
    answers: {reaction_b: 26.1 kN, reaction_a: 19.0 kN}
    accept: [wrong-quantity]
  - what: whole span as the arm of the distributed load
    answers: {reaction_b: 32.4 kN, reaction_a: 12.7 kN}
    accept: [half-dropped, factor-dropped, wrong-quantity]
- file:
    format: 1
    id: tee-centroid
    title: Centroid of a tee
    statement: 'A tee has a flange {{ bf }} wide and {{ tf }} thick on top of a web {{ hw }} high and {{ tw }} thick.'
    givens: {bf: 145 mm, tf: 22 mm, hw: 168 mm, tw: 16 mm}
    steps: {A1: bf * tf, A2: hw * tw, y1: hw + tf / 2, y2: hw / 2, ybar: (A1 * y1 + A2 * y2) / (A1 + A2),
      Ix: bf * tf^3 / 12 + A1 * (y1 - ybar)^2 + tw * hw^3 / 12 + A2 * (ybar - y2)^2}
    parts:
      ybar: {ask: The height of the centroid above the foot of the web, unit: mm}
      Ix: {ask: The second moment about the horizontal centroidal axis, unit: mm^4}
  givens: {bf: 145 mm, tf: 22 mm, hw: 168 mm, tw: 16 mm}
  honest: {ybar: 136 mm, Ix: 1.96e+07 mm^4}
  wrong:
  - what: left out the parallel-axis terms
    answers: {ybar: 136 mm, Ix: 6.45e+06 mm^4}
    accept: [term-dropped]
  - what: flange centroid put at the top of the web
    answers: {ybar: 130 mm, Ix: 1.67e+07 mm^4}
    accept: [term-dropped, wrong-quantity]
  - what: b h^3/3 for each rectangle
    answers: {ybar: 136 mm, Ix: 3.90e+07 mm^4}
    accept: []
- file:
    format: 1
    id: bracket-moment
    title: Moment on a bracket
    statement: 'A force of {{ F }} acts up and to the right at {{ theta }} above the horizontal, at a point {{ x }} right of and {{ y }} above a bolt.'
    givens: {F: 465 N, theta: 52 deg, x: 340 mm, y: 125 mm}
    steps: {M: F * sin(theta) * x - F * cos(theta) * y}
    parts:
      M: {ask: The anticlockwise moment about the bolt, unit: N*m}
  givens: {F: 465 N, theta: 52 deg, x: 340 mm, y: 125 mm}
  honest: {M: 88.7 N*m}
  wrong:
  - what: added the two moments
    answers: {M: 160 N*m}
    accept: [term-sign]
  - what: left out the horizontal component
    answers: {M: 124 N*m}
    accept: [term-dropped]
  - what: arms left in millimetres
    answers: {M: 88700 N*m}
    accept: [unit-prefix]
- file:
    format: 1
    id: bollard
    title: Rope on a bollard
    statement: 'A rope makes {{ turns }} turns round a bollard with $\mu$ = {{ mu }}. A sailor holds the free end with {{ hold }}.'
    givens: {turns: '2.25', mu: '0.27', hold: 165 N}
    steps: {wrap: 2 * pi * turns, pull: hold * exp(mu * wrap)}
    parts:
      pull: {ask: The greatest pull that can be held, unit: kN}
  givens: {turns: '2.25', mu: '0.27', hold: 165 N}
  honest: {pull: 7.46 kN}
  wrong:
  - what: number of turns used as the angle
    answers: {pull: 0.304 kN}
    accept: [missing-2pi, factor-dropped, wrong-quantity]
  - what: pi radians to a turn
    answers: {pull: 1.11 kN}
    accept: [factor-dropped, wrong-conversion]
  - what: sailor put on the tight side
    answers: {pull: 0.00365 kN}
    accept: [times-for-divide, ratio-inverted, wrong-quantity]
- file:
    format: 1
    id: stopping
    title: Stopping distance
    statement: 'A driver at {{ speed }} reacts in {{ reaction_time }}, then brakes at a steady {{ deceleration }}.'
    givens: {speed: 94 km/h, reaction_time: 0.85 s, deceleration: 6.3 m/s^2}
    steps: {distance: speed * reaction_time + speed^2 / (2 * deceleration)}
    parts:
      distance: {ask: The total stopping distance, unit: m}
  givens: {speed: 94 km/h, reaction_time: 0.85 s, deceleration: 6.3 m/s^2}
  honest: {distance: 76.3 m}
  wrong:
  - what: speed left in km/h
    answers: {distance: 781 m}
    accept: [unit-prefix]
  - what: left out the reaction distance
    answers: {distance: 54.1 m}
    accept: [term-dropped, other-answer]
  - what: 'no 2 in v^2 = 2 a s'
    answers: {distance: 130 m}
    accept: [half-dropped, factor-dropped]
- file:
    format: 1
    id: table-pulley
    title: Block and hanging mass
    statement: 'A block of {{ m1 }} on a table with $\mu_k$ = {{ mu }} is pulled by a cord that runs over a light pulley to a hanging mass of {{ m2 }}.'
    givens: {m1: 8.6 kg, m2: 4.7 kg, mu: '0.23'}
    steps: {f: mu * m1 * g, a: (m2 * g - f) / (m1 + m2), T: m2 * (g - a)}
    parts:
      a: {ask: The acceleration, unit: m/s^2}
      T: {ask: The tension, unit: N}
  givens: {m1: 8.6 kg, m2: 4.7 kg, mu: '0.23'}
  honest: {a: 2.01 m/s^2, T: 36.7 N}
  wrong:
  - what: divided by the block's mass alone
    answers: {a: 3.11 m/s^2, T: 31.5 N}
    accept: [term-dropped, wrong-quantity]
  - what: tension taken as the hanging weight
    answers: {a: 2.01 m/s^2, T: 46.1 N}
    accept: [term-dropped, other-answer]
  - what: ignored friction
    answers: {a: 3.47 m/s^2, T: 29.8 N}
    accept: [term-dropped]
- file:
    format: 1
    id: wagons
    title: Coupling wagons
    statement: 'A wagon of {{ mA }} at {{ vA }} meets one of {{ mB }} coming the other way at {{ vB }}, and they couple.'
    givens: {mA: 18500 kg, vA: 2.4 m/s, mB: 12300 kg, vB: 1.1 m/s}
    steps: {v: (mA * vA - mB * vB) / (mA + mB), loss: mA * vA^2 / 2 + mB * vB^2 / 2 - (mA + mB) * v^2 / 2}
    parts:
      v: {ask: Their common speed, unit: m/s}
      loss: {ask: The kinetic energy lost, unit: kJ}
  givens: {mA: 18500 kg, vA: 2.4 m/s, mB: 12300 kg, vB: 1.1 m/s}
  honest: {v: 1.00 m/s, loss: 45.3 kJ}
  wrong:
  - what: momenta added despite opposite directions
    answers: {v: 1.88 m/s, loss: 6.30 kJ}
    accept: [term-sign]
  - what: second wagon's kinetic energy taken as negative
    answers: {v: 1.00 m/s, loss: 30.4 kJ}
    accept: [term-sign]
  - what: gave the final kinetic energy as the loss
    answers: {v: 1.00 m/s, loss: 15.4 kJ}
    accept: [other-answer, term-dropped]
- file:
    format: 1
    id: hump
    title: Car on a hump
    statement: 'A car of {{ mass }} crosses the top of a hump of radius {{ radius }} at {{ speed }}.'
    givens: {mass: 1340 kg, radius: 46 m, speed: 52 km/h}
    steps: {normal_force: mass * (g - speed^2 / radius)}
    parts:
      normal_force: {ask: The normal force from the road, unit: kN}
  givens: {mass: 1340 kg, radius: 46 m, speed: 52 km/h}
  honest: {normal_force: 7.06 kN}
  wrong:
  - what: added the centripetal term
    answers: {normal_force: 19.1 kN}
    accept: [term-sign]
  - what: gave the centripetal force
    answers: {normal_force: 6.04 kN}
    accept: [other-answer, term-dropped]
  - what: speed not squared
    answers: {normal_force: 12.7 kN}
    accept: [square-dropped, wrong-power]
- file:
    format: 1
    id: rolling
    title: Cylinder rolling down a slope
    statement: 'A solid cylinder rolls from rest, without slipping, {{ s }} down a {{ theta }} slope.'
    givens: {s: 3.7 m, theta: 19 deg}
    steps: {h: s * sin(theta), v: sqrt(4 * g * h / 3)}
    parts:
      v: {ask: Its speed at the bottom, unit: m/s}
  givens: {s: 3.7 m, theta: 19 deg}
  honest: {v: 3.96 m/s}
  wrong:
  - what: ignored the rotational energy
    answers: {v: 4.85 m/s}
    accept: [term-dropped]
  - what: slope length used as the height
    answers: {v: 6.96 m/s}
    accept: [factor-dropped, wrong-quantity]
  - what: forgot the square root
    answers: {v: 15.7 m/s}
    accept: [root-dropped]
- file:
    format: 1
    id: tie-rod
    title: Stretch of a tie rod
    statement: 'A steel rod ($E$ = {{ E }}) of diameter {{ d }} and length {{ L }} carries {{ P }} in tension.'
    givens: {E: 205 GPa, d: 18 mm, L: 2.35 m, P: 41.5 kN}
    steps: {A: pi * d^2 / 4, sigma: P / A, eps: sigma / E, delta: eps * L}
    parts:
      sigma: {ask: The stress, unit: MPa}
      eps: {ask: The strain}
      delta: {ask: The extension, unit: mm}
  givens: {E: 205 GPa, d: 18 mm, L: 2.35 m, P: 41.5 kN}
  honest: {sigma: 163 MPa, eps: '0.000795', delta: 1.87 mm}
  wrong:
  - what: area as pi d^2
    answers: {sigma: 40.7 MPa, eps: '0.000199', delta: 0.468 mm}
    accept: [diameter-as-radius, factor-dropped, wrong-quantity]
  - what: E left in GPa against MPa
    answers: {sigma: 163 MPa, eps: '0.795', delta: 1870 mm}
    accept: [unit-prefix]
  - what: length left in metres and the result called mm
    answers: {sigma: 163 MPa, eps: '0.000795', delta: 0.00187 mm}
    accept: [unit-prefix]
- file:
    format: 1
    id: hollow-shaft
    title: Twist of a hollow shaft
    statement: 'A tube of outside diameter {{ D }} and inside diameter {{ d }} is {{ L }} long and carries {{ T }}. Take $G$ = {{ G }}.'
    givens: {D: 62 mm, d: 44 mm, L: 1.45 m, T: 1860 N*m, G: 79 GPa}
    steps: {J: pi * (D^4 - d^4) / 32, tau: T * D / 2 / J, phi: T * L / (G * J)}
    parts:
      tau: {ask: The greatest shear stress, unit: MPa}
      phi: {ask: The angle of twist, unit: deg}
  givens: {D: 62 mm, d: 44 mm, L: 1.45 m, T: 1860 N*m, G: 79 GPa}
  honest: {tau: 53.4 MPa, phi: 1.81 deg}
  wrong:
  - what: radians given as degrees
    answers: {tau: 53.4 MPa, phi: 0.0316 deg}
    accept: [unit-prefix]
  - what: pi/64 for J
    answers: {tau: 107 MPa, phi: 3.62 deg}
    accept: [factor-extra]
  - what: (D - d)^4 in J
    answers: {tau: 5600 MPa, phi: 190 deg}
    accept: [power-of-sum]
- file:
    format: 1
    id: mohr
    title: Principal stresses
    statement: 'At a point $\sigma_x$ = {{ sx }} in tension, $\sigma_y$ = {{ sy }} in compression and the shear stress is {{ txy }}.'
    givens: {sx: 86 MPa, sy: 34 MPa, txy: 41 MPa}
    steps: {C: (sx - sy) / 2, R: sqrt(((sx + sy) / 2)^2 + txy^2), s1: C + R, s2: C - R, tp: atan(2 * txy / (sx + sy)) / 2}
    parts:
      s1: {ask: The larger principal stress, unit: MPa}
      s2: {ask: The smaller principal stress, unit: MPa}
      tp: {ask: The size of the angle from x to the larger, unit: deg}
  givens: {sx: 86 MPa, sy: 34 MPa, txy: 41 MPa}
  honest: {s1: 98.7 MPa, s2: -46.7 MPa, tp: 17.2 deg}
  wrong:
  - what: compression entered as positive
    answers: {s1: 108 MPa, s2: 11.5 MPa, tp: 28.8 deg}
    accept: [term-sign]
  - what: gave 2 theta
    answers: {s1: 98.7 MPa, s2: -46.7 MPa, tp: 34.3 deg}
    accept: [half-dropped, factor-dropped, other-answer]
  - what: stress difference not halved in the radius
    answers: {s1: 153 MPa, s2: -101 MPa, tp: 17.2 deg}
    accept: [half-dropped, factor-dropped]
- file:
    format: 1
    id: flagpole-strut
    title: Buckling of a post
    statement: 'A bar of {{ b }} by {{ h }} section and length {{ L }} is fixed at its foot and free at its top. $E$ = {{ E }}.'
    givens: {b: 32 mm, h: 54 mm, L: 1.35 m, E: 71 GPa}
    steps: {I: h * b^3 / 12, Le: 2 * L, Pcr: pi^2 * E * I / Le^2}
    parts:
      Pcr: {ask: The Euler load, unit: kN}
  givens: {b: 32 mm, h: 54 mm, L: 1.35 m, E: 71 GPa}
  honest: {Pcr: 14.1 kN}
  wrong:
  - what: strong axis used
    answers: {Pcr: 40.4 kN}
    accept: [wrong-quantity]
  - what: taken as pinned at both ends
    answers: {Pcr: 56.5 kN}
    accept: [factor-dropped, wrong-quantity]
  - what: pi not squared
    answers: {Pcr: 4.50 kN}
    accept: [square-dropped, wrong-power, factor-dropped]
- file:
    format: 1
    id: rail
    title: Restrained rail
    statement: 'A rail of area {{ area }} is clamped free of stress at {{ laying_temperature }} and warms to {{ hot_temperature }}. $E$ = {{ modulus }} and $\alpha$ = {{ expansion
      }}.'
    givens: {area: 7670 mm^2, laying_temperature: 14 degC, hot_temperature: 47 degC, modulus: 207 GPa, expansion: 11.7e-6 1/K}
    steps: {rise: hot_temperature - laying_temperature, stress: modulus * expansion * rise, force: stress * area}
    parts:
      force: {ask: The compressive force, unit: kN}
  givens: {area: 7670 mm^2, laying_temperature: 14 degC, hot_temperature: 47 degC, modulus: 207 GPa, expansion: 11.7e-6 1/K}
  honest: {force: 613 kN}
  wrong:
  - what: final temperature used as the rise
    answers: {force: 874 kN}
    accept: [term-dropped, wrong-quantity]
  - what: added 273 to the rise
    answers: {force: 5680 kN}
    accept: [wrong-conversion]
  - what: E left in GPa with the area in mm^2
    answers: {force: 0.613 kN}
    accept: [unit-prefix]
- file:
    format: 1
    id: coil-spring
    title: Compression spring
    statement: 'A spring of mean diameter {{ D }} has {{ Na }} active coils of {{ d }} wire ($G$ = {{ G }}) and carries {{ F }}. Use the Bergstrasser factor.'
    givens: {D: 34 mm, Na: '8.5', d: 4.5 mm, G: 79.3 GPa, F: 385 N}
    steps: {C: D / d, KB: (4 * C + 2) / (4 * C - 3), tau: KB * 8 * F * D / (pi * d^3), k: G * d^4 / (8 * D^3 * Na), y: F / k}
    parts:
      tau: {ask: The greatest shear stress, unit: MPa}
      k: {ask: The rate, unit: N/mm}
      y: {ask: The deflection, unit: mm}
  givens: {D: 34 mm, Na: '8.5', d: 4.5 mm, G: 79.3 GPa, F: 385 N}
  honest: {tau: 432 MPa, k: 12.2 N/mm, y: 31.6 mm}
  wrong:
  - what: no curvature factor
    answers: {tau: 366 MPa, k: 12.2 N/mm, y: 31.6 mm}
    accept: [factor-dropped]
  - what: outside diameter used for the mean
    answers: {tau: 480 MPa, k: 8.38 N/mm, y: 45.9 mm}
    accept: [wrong-quantity]
  - what: D squared in the rate
    answers: {tau: 432 MPa, k: 414 N/mm, y: 0.930 mm}
    accept: [wrong-power, factor-dropped]
- file:
    format: 1
    id: spur-forces
    title: Forces on a spur pinion
    statement: 'A pinion of {{ N }} teeth and diametral pitch {{ Pd }} transmits {{ H }} at {{ n }}. The pressure angle is {{ phi }}.'
    givens: {N: '22', Pd: 6 1/in, H: 12.5 hp, n: 1150 rpm, phi: 20 deg}
    steps: {d: N / Pd, T: H / n, Wt: 2 * T / d, Wr: Wt * tan(phi)}
    parts:
      Wt: {ask: The tangential load, unit: lbf}
      Wr: {ask: The radial load, unit: lbf}
  givens: {N: '22', Pd: 6 1/in, H: 12.5 hp, n: 1150 rpm, phi: 20 deg}
  honest: {Wt: 375 lbf, Wr: 136 lbf}
  wrong:
  - what: pitch-line speed left in in/min
    answers: {Wt: 31.0 lbf, Wr: 11.3 lbf}
    accept: [unit-prefix]
  - what: sine for tangent
    answers: {Wt: 375 lbf, Wr: 128 lbf}
    accept: [wrong-function]
  - what: radius used in pi d n
    answers: {Wt: 747 lbf, Wr: 272 lbf}
    accept: [radius-as-diameter, factor-extra]
- file:
    format: 1
    id: goodman
    title: Goodman factor of safety
    statement: 'A stress cycles between {{ smin }} and {{ smax }}. The corrected endurance limit is {{ Se }}, the yield strength {{ Sy }} and the tensile strength {{ Sut }}.'
    givens: {smin: 45 MPa, smax: 215 MPa, Se: 196 MPa, Sy: 440 MPa, Sut: 630 MPa}
    steps: {sa: (smax - smin) / 2, sm: (smax + smin) / 2, nf: 1 / (sa / Se + sm / Sut), ny: Sy / smax}
    parts:
      nf: {ask: The Goodman factor of safety}
      ny: {ask: The factor against first-cycle yield}
  givens: {smin: 45 MPa, smax: 215 MPa, Se: 196 MPa, Sy: 440 MPa, Sut: 630 MPa}
  honest: {nf: '1.56', ny: '2.05'}
  wrong:
  - what: range used as the amplitude
    answers: {nf: '0.935', ny: '1.47'}
    accept: [half-dropped, factor-dropped]
  - what: yield strength in the Goodman line
    answers: {nf: '1.37', ny: '2.05'}
    accept: [wrong-quantity]
  - what: gave 1/n
    answers: {nf: '0.640', ny: '2.05'}
    accept: [ratio-inverted, other-answer]
- file:
    format: 1
    id: screw-jack
    title: Square-thread jack
    statement: 'A double-start square thread of mean diameter {{ dm }} and pitch {{ p }} lifts {{ F }}, with $\mu$ = {{ mu }}. Neglect collar friction.'
    givens: {dm: 33 mm, p: 6 mm, F: 14.2 kN, mu: '0.11'}
    steps: {lead: 2 * p, T: F * dm / 2 * (lead + pi * mu * dm) / (pi * dm - mu * lead), eff: F * lead / (2 * pi * T)}
    parts:
      T: {ask: The raising torque, unit: N*m}
      eff: {ask: The efficiency, unit: '%'}
  givens: {dm: 33 mm, p: 6 mm, F: 14.2 kN, mu: '0.11'}
  honest: {T: 53.8 N*m, eff: 50.4 %}
  wrong:
  - what: pitch used as the lead
    answers: {T: 39.6 N*m, eff: 34.2 %}
    accept: [factor-dropped, wrong-quantity]
  - what: diameter not halved
    answers: {T: 108 N*m, eff: 25.1 %}
    accept: [diameter-as-radius, half-dropped, factor-dropped]
  - what: no 2 pi in the efficiency
    answers: {T: 53.8 N*m, eff: 317 %}
    accept: [missing-2pi, factor-dropped]
- file:
    format: 1
    id: reducer
    title: Two-stage reducer
    statement: 'A motor gives {{ input_torque }} at {{ input_speed }}. Gear {{ N1 }} teeth drives {{ N2 }}, on whose shaft {{ N3 }} drives {{ N4 }}; each mesh is {{ mesh_efficiency
      }} efficient.'
    givens: {input_torque: 26.5 N*m, input_speed: 1440 rpm, N1: '19', N2: '61', N3: '17', N4: '73', mesh_efficiency: 96 %}
    steps: {ratio: N2 * N4 / (N1 * N3), output_speed: input_speed / ratio, output_torque: input_torque * ratio * mesh_efficiency^2}
    parts:
      output_speed: {ask: The output speed, unit: rpm}
      output_torque: {ask: The output torque, unit: N*m}
  givens: {input_torque: 26.5 N*m, input_speed: 1440 rpm, N1: '19', N2: '61', N3: '17', N4: '73', mesh_efficiency: 96 %}
  honest: {output_speed: 104 rpm, output_torque: 337 N*m}
  wrong:
  - what: stage ratios added
    answers: {output_speed: 192 rpm, output_torque: 183 N*m}
    accept: []
  - what: efficiency counted once
    answers: {output_speed: 104 rpm, output_torque: 351 N*m}
    accept: [square-dropped, factor-dropped, wrong-power]
  - what: tooth ratios inverted
    answers: {output_speed: 19900 rpm, output_torque: 1.77 N*m}
    accept: [ratio-inverted]
- file:
    format: 1
    id: diver
    title: Pressure at depth
    statement: 'A diver is {{ depth }} down in sea water of {{ density }}. The atmosphere is at {{ p_atm }}.'
    givens: {depth: 23.5 m, density: 1027 kg/m^3, p_atm: 101.3 kPa}
    steps: {p_abs: p_atm + density * g * depth}
    parts:
      p_abs: {ask: The absolute pressure, unit: kPa}
  givens: {depth: 23.5 m, density: 1027 kg/m^3, p_atm: 101.3 kPa}
  honest: {p_abs: 338 kPa}
  wrong:
  - what: gave the gauge pressure
    answers: {p_abs: 237 kPa}
    accept: [term-dropped, other-answer]
  - what: left out g
    answers: {p_abs: 125 kPa}
    accept: [factor-dropped, mass-as-weight]
  - what: 'added kPa to Pa, then divided by 1000'
    answers: {p_abs: 237 kPa}
    accept: [unit-prefix]
- file:
    format: 1
    id: pipe-loss
    title: Loss in a pipe
    statement: 'Water ($\nu$ = {{ viscosity }}) flows at {{ flow }} through {{ length }} of {{ diameter }} pipe with a Darcy factor of {{ friction_factor }}.'
    givens: {viscosity: 1.14e-6 m^2/s, flow: 17.5 L/s, length: 240 m, diameter: 105 mm, friction_factor: '0.021'}
    steps: {area: pi * diameter^2 / 4, velocity: flow / area, reynolds: velocity * diameter / viscosity, head_loss: friction_factor * length / diameter * velocity^2 / (2 * g)}
    parts:
      velocity: {ask: The mean velocity, unit: m/s}
      reynolds: {ask: The Reynolds number}
      head_loss: {ask: The head loss, unit: m}
  givens: {viscosity: 1.14e-6 m^2/s, flow: 17.5 L/s, length: 240 m, diameter: 105 mm, friction_factor: '0.021'}
  honest: {velocity: 2.02 m/s, reynolds: '186000', head_loss: 9.98 m}
  wrong:
  - what: velocity not squared
    answers: {velocity: 2.02 m/s, reynolds: '186000', head_loss: 4.94 m}
    accept: [square-dropped, wrong-power, factor-dropped]
  - what: 4 f L/d with a Darcy factor
    answers: {velocity: 2.02 m/s, reynolds: '186000', head_loss: 39.9 m}
    accept: [factor-extra]
  - what: area as pi d^2
    answers: {velocity: 0.506 m/s, reynolds: '46600', head_loss: 0.626 m}
    accept: [diameter-as-radius, factor-dropped, wrong-quantity]
- file:
    format: 1
    id: gate
    title: Submerged gate
    statement: 'A vertical gate {{ b }} wide and {{ h }} high has its top edge {{ d }} below the surface of water ({{ rho }}).'
    givens: {b: 1.8 m, h: 2.4 m, d: 1.35 m, rho: 1000 kg/m^3}
    steps: {hc: d + h / 2, A: b * h, F: rho * g * hc * A, Ic: b * h^3 / 12, hp: hc + Ic / (hc * A)}
    parts:
      F: {ask: The force of the water, unit: kN}
      hp: {ask: The depth of the centre of pressure, unit: m}
  givens: {b: 1.8 m, h: 2.4 m, d: 1.35 m, rho: 1000 kg/m^3}
  honest: {F: 108 kN, hp: 2.74 m}
  wrong:
  - what: centroid depth measured from the top of the gate
    answers: {F: 50.9 kN, hp: 1.60 m}
    accept: [term-dropped]
  - what: force put at the centroid
    answers: {F: 108 kN, hp: 2.55 m}
    accept: [term-dropped, other-answer, wrong-quantity]
  - what: b and h swapped in I
    answers: {F: 108 kN, hp: 2.66 m}
    accept: [wrong-quantity]
- file:
    format: 1
    id: channel
    title: Rectangular channel
    statement: 'A rectangular channel {{ b }} wide runs {{ y }} deep on a slope of {{ S0 }}, with Manning''s $n$ = {{ n }}.'
    givens: {b: 3.2 m, y: 1.15 m, S0: '0.0018', n: '0.014'}
    steps: {A: b * y, Pw: b + 2 * y, Rh: A / Pw, V: (1 m/s) / n * (Rh / (1 m))^(2 / 3) * sqrt(S0), Q: A * V}
    parts:
      Rh: {ask: The hydraulic radius, unit: m}
      Q: {ask: The discharge, unit: m^3/s}
  givens: {b: 3.2 m, y: 1.15 m, S0: '0.0018', n: '0.014'}
  honest: {Rh: 0.669 m, Q: 8.54 m^3/s}
  wrong:
  - what: free surface counted in the wetted perimeter
    answers: {Rh: 0.423 m, Q: 6.29 m^3/s}
    accept: [factor-extra]
  - what: used the US constant 1.49
    answers: {Rh: 0.669 m, Q: 12.7 m^3/s}
    accept: [factor-extra, wrong-conversion]
  - what: one side wall only
    answers: {Rh: 0.846 m, Q: 9.97 m^3/s}
    accept: [factor-dropped, term-dropped]
- file:
    format: 1
    id: car-drag
    title: Drag on a car
    statement: 'A car of frontal area {{ A }} and $C_D$ = {{ CD }} drives at {{ V }} into a headwind of {{ U }}. The air''s density is {{ rho }}.'
    givens: {A: 2.25 m^2, CD: '0.31', V: 108 km/h, U: 22 km/h, rho: 1.21 kg/m^3}
    steps: {Vr: V + U, FD: 0.5 * rho * Vr^2 * CD * A, P: FD * V}
    parts:
      FD: {ask: The drag, unit: N}
      P: {ask: The power to overcome it, unit: kW}
  givens: {A: 2.25 m^2, CD: '0.31', V: 108 km/h, U: 22 km/h, rho: 1.21 kg/m^3}
  honest: {FD: 550 N, P: 16.5 kW}
  wrong:
  - what: subtracted the headwind
    answers: {FD: 241 N, P: 7.23 kW}
    accept: [term-sign]
  - what: power from the relative speed
    answers: {FD: 550 N, P: 19.9 kW}
    accept: [wrong-quantity]
  - what: speeds left in km/h
    answers: {FD: 7130 N, P: 770 kW}
    accept: [unit-prefix]
- file:
    format: 1
    id: air-tank
    title: Mass of air in a tank
    statement: 'A tank of {{ V }} holds air ($R$ = {{ R }}) at {{ pg }} gauge and {{ T }}. The atmosphere is at {{ pa }}.'
    givens: {V: 0.38 m^3, R: 0.287 kJ/(kg*K), pg: 640 kPa, T: 27 degC, pa: 99.5 kPa}
    steps: {p: pg + pa, m: p * V / (R * T)}
    parts:
      m: {ask: The mass of air, unit: kg}
  givens: {V: 0.38 m^3, R: 0.287 kJ/(kg*K), pg: 640 kPa, T: 27 degC, pa: 99.5 kPa}
  honest: {m: 3.27 kg}
  wrong:
  - what: gauge pressure used
    answers: {m: 2.82 kg}
    accept: [term-dropped, wrong-quantity]
  - what: temperature left in Celsius
    answers: {m: 36.3 kg}
    accept: [celsius-as-kelvin]
  - what: universal gas constant used
    answers: {m: 0.113 kg}
    accept: [wrong-quantity]
- file:
    format: 1
    id: carnot-pump
    title: Ideal heat pump
    statement: 'A reversible heat pump supplies {{ heating_load }} to a house at {{ inside }} from air at {{ outside }}.'
    givens: {heating_load: 48500 Btu/hour, inside: 71 degF, outside: 24 degF}
    steps: {cop: inside / (inside - outside), power: heating_load / cop}
    parts:
      cop: {ask: Its coefficient of performance}
      power: {ask: The power that it needs, unit: hp}
  givens: {heating_load: 48500 Btu/hour, inside: 71 degF, outside: 24 degF}
  honest: {cop: '11.3', power: 1.69 hp}
  wrong:
  - what: Fahrenheit temperatures in the ratio
    answers: {cop: '1.51', power: 12.6 hp}
    accept: [celsius-as-kelvin]
  - what: refrigerator's COP
    answers: {cop: '10.3', power: 1.85 hp}
    accept: [wrong-quantity, other-answer]
  - what: added 273 to Fahrenheit
    answers: {cop: '7.32', power: 2.61 hp}
    accept: [wrong-conversion]
- file:
    format: 1
    id: isothermal
    title: Isothermal compression
    statement: 'An ideal gas at {{ p1 }} absolute is compressed isothermally from {{ V1 }} to {{ V2 }}.'
    givens: {p1: 135 kPa, V1: 0.46 m^3, V2: 0.085 m^3}
    steps: {W: p1 * V1 * ln(V1 / V2)}
    parts:
      W: {ask: The work done on the gas, unit: kJ}
  givens: {p1: 135 kPa, V1: 0.46 m^3, V2: 0.085 m^3}
  honest: {W: 105 kJ}
  wrong:
  - what: log to base 10
    answers: {W: 45.5 kJ}
    accept: [log10-for-ln, wrong-function]
  - what: constant-pressure work
    answers: {W: 50.6 kJ}
    accept: []
  - what: ratio inverted in the logarithm
    answers: {W: -105 kJ}
    accept: [ratio-inverted, sign]
- file:
    format: 1
    id: melt-ice
    title: Warming ice to water
    statement: 'Ice of mass {{ mass }}, at {{ below_freezing }} below freezing, becomes water {{ above_freezing }} above it. Use {{ c_ice }} for ice, {{ c_water }} for water and {{
      latent_heat }} for melting.'
    givens: {mass: 2.65 kg, below_freezing: 17 delta_degC, above_freezing: 36 delta_degC, c_ice: 2.09 kJ/(kg*K), c_water: 4.19 kJ/(kg*K), latent_heat: 334 kJ/kg}
    steps: {heat: mass * (c_ice * below_freezing + latent_heat + c_water * above_freezing)}
    parts:
      heat: {ask: The heat needed, unit: kJ}
  givens: {mass: 2.65 kg, below_freezing: 17 delta_degC, above_freezing: 36 delta_degC, c_ice: 2.09 kJ/(kg*K), c_water: 4.19 kJ/(kg*K), latent_heat: 334 kJ/kg}
  honest: {heat: 1380 kJ}
  wrong:
  - what: left out the latent heat
    answers: {heat: 494 kJ}
    accept: [term-dropped]
  - what: water's specific heat for the ice
    answers: {heat: 1470 kJ}
    accept: [wrong-quantity]
  - what: latent heat not multiplied by the mass
    answers: {heat: 828 kJ}
    accept: [factor-dropped, bracket-lost]
- file:
    format: 1
    id: air-entropy
    title: Entropy change of air
    statement: 'Air ($c_p$ = {{ cp }}, $R$ = {{ R }}) goes from {{ T1 }} and {{ p1 }} to {{ T2 }} and {{ p2 }}.'
    givens: {cp: 1.005 kJ/(kg*K), R: 0.287 kJ/(kg*K), T1: 32 degC, p1: 110 kPa, T2: 265 degC, p2: 340 kPa}
    steps: {ds: cp * ln(T2 / T1) - R * ln(p2 / p1)}
    parts:
      ds: {ask: The change in specific entropy, unit: kJ/(kg*K)}
  givens: {cp: 1.005 kJ/(kg*K), R: 0.287 kJ/(kg*K), T1: 32 degC, p1: 110 kPa, T2: 265 degC, p2: 340 kPa}
  honest: {ds: 0.246 kJ/(kg*K)}
  wrong:
  - what: Celsius in the ratio
    answers: {ds: 1.80 kJ/(kg*K)}
    accept: [celsius-as-kelvin]
  - what: added the pressure term
    answers: {ds: 0.894 kJ/(kg*K)}
    accept: [term-sign]
  - what: left out the pressure term
    answers: {ds: 0.570 kJ/(kg*K)}
    accept: [term-dropped]
- file:
    format: 1
    id: house-wall
    title: Insulated wall
    statement: 'A wall of {{ A }} has {{ L1 }} of brick ({{ k1 }}) and {{ L2 }} of foam ({{ k2 }}). Room air is at {{ Ti }} with $h$ = {{ hi }}, and outside air at {{ To }} with
      $h$ = {{ ho }}.'
    givens: {A: 18.5 m^2, L1: 105 mm, k1: 0.72 W/(m*K), L2: 45 mm, k2: 0.038 W/(m*K), Ti: 21 degC, hi: 8.3 W/(m^2*K), To: -6 degC, ho: 27 W/(m^2*K)}
    steps: {Rt: 1 / hi + L1 / k1 + L2 / k2 + 1 / ho, Q: A * (Ti - To) / Rt}
    parts:
      Q: {ask: The heat loss, unit: W}
  givens: {A: 18.5 m^2, L1: 105 mm, k1: 0.72 W/(m*K), L2: 45 mm, k2: 0.038 W/(m*K), Ti: 21 degC, hi: 8.3 W/(m^2*K), To: -6 degC, ho: 27 W/(m^2*K)}
  honest: {Q: 338 W}
  wrong:
  - what: left out both films
    answers: {Q: 376 W}
    accept: [term-dropped]
  - what: lost the sign of the outside temperature
    answers: {Q: 188 W}
    accept: [term-sign]
  - what: 'gave the flux, with no area'
    answers: {Q: 18.2 W}
    accept: [factor-dropped, other-answer]
- file:
    format: 1
    id: hot-plate
    title: Losses from a hot panel
    statement: 'A panel of {{ A }} and emissivity {{ eps }} is at {{ Ts }} in a room at {{ Ta }}, with $h$ = {{ h }}. Take $\sigma$ = {{ sigma }}.'
    givens: {A: 1.35 m^2, eps: '0.82', Ts: 145 degC, Ta: 23 degC, h: 9.4 W/(m^2*K), sigma: 5.67e-8 W/(m^2*K^4)}
    steps: {Qc: h * A * (Ts - Ta), Qr: eps * sigma * A * (Ts^4 - Ta^4), Qt: Qc + Qr}
    parts:
      Qc: {ask: The loss by convection, unit: W}
      Qr: {ask: The loss by radiation, unit: W}
      Qt: {ask: The total loss, unit: W}
  givens: {A: 1.35 m^2, eps: '0.82', Ts: 145 degC, Ta: 23 degC, h: 9.4 W/(m^2*K), sigma: 5.67e-8 W/(m^2*K^4)}
  honest: {Qc: 1550 W, Qr: 1440 W, Qt: 2990 W}
  wrong:
  - what: Celsius in the fourth powers
    answers: {Qc: 1550 W, Qr: 27.7 W, Qt: 1580 W}
    accept: [celsius-as-kelvin]
  - what: fourth power of the difference
    answers: {Qc: 1550 W, Qr: 13.9 W, Qt: 1560 W}
    accept: [power-of-sum]
  - what: left out the emissivity
    answers: {Qc: 1550 W, Qr: 1750 W, Qt: 3300 W}
    accept: [factor-dropped]
- file:
    format: 1
    id: oil-cooler
    title: Counterflow oil cooler
    statement: 'Oil ({{ oil_cp }}) at {{ oil_flow }} cools from {{ hot_in }} to {{ hot_out }} in counterflow with water that warms from {{ cold_in }} to {{ cold_out }}. $U$ = {{
      overall_coefficient }}.'
    givens: {oil_cp: 2.13 kJ/(kg*K), oil_flow: 1.45 kg/s, hot_in: 118 degC, hot_out: 57 degC, cold_in: 22 degC, cold_out: 46 degC, overall_coefficient: 340 W/(m^2*K)}
    steps: {duty: oil_flow * oil_cp * (hot_in - hot_out), dT1: hot_in - cold_out, dT2: hot_out - cold_in, lmtd: (dT1 - dT2) / ln(dT1 / dT2),
      area: duty / (overall_coefficient * lmtd)}
    parts:
      duty: {ask: The duty, unit: kW}
      lmtd: {ask: The log-mean temperature difference, unit: delta_degC}
      area: {ask: The area, unit: m^2}
  givens: {oil_cp: 2.13 kJ/(kg*K), oil_flow: 1.45 kg/s, hot_in: 118 degC, hot_out: 57 degC, cold_in: 22 degC, cold_out: 46 degC, overall_coefficient: 340 W/(m^2*K)}
  honest: {duty: 188 kW, lmtd: 51.3 °C, area: 10.8 m^2}
  wrong:
  - what: parallel-flow end differences
    answers: {duty: 188 kW, lmtd: 39.2 °C, area: 14.1 m^2}
    accept: [wrong-quantity]
  - what: arithmetic mean difference
    answers: {duty: 188 kW, lmtd: 53.5 °C, area: 10.3 m^2}
    accept: []
  - what: duty in kW divided by U in W
    answers: {duty: 188 kW, lmtd: 51.3 °C, area: 0.0108 m^2}
    accept: [unit-prefix]
- file:
    format: 1
    id: tube-film
    title: Film coefficient in a tube
    statement: 'Water ({{ density }}, {{ viscosity }}, {{ conductivity }}, Pr = {{ prandtl }}) is heated as it flows at {{ velocity }} in a tube of bore {{ diameter }}. Use
      Dittus-Boelter.'
    givens: {density: 994 kg/m^3, viscosity: 7.2e-4 Pa*s, conductivity: 0.623 W/(m*K), prandtl: '4.83', velocity: 1.65 m/s, diameter: 22 mm}
    steps: {reynolds: density * velocity * diameter / viscosity, nusselt: 0.023 * reynolds^0.8 * prandtl^0.4, film_coefficient: nusselt * conductivity / diameter}
    parts:
      reynolds: {ask: The Reynolds number}
      film_coefficient: {ask: The film coefficient, unit: W/(m^2*K)}
  givens: {density: 994 kg/m^3, viscosity: 7.2e-4 Pa*s, conductivity: 0.623 W/(m*K), prandtl: '4.83', velocity: 1.65 m/s, diameter: 22 mm}
  honest: {reynolds: '50100', film_coefficient: 7020 W/(m^2*K)}
  wrong:
  - what: cooling exponent 0.3
    answers: {reynolds: '50100', film_coefficient: 6000 W/(m^2*K)}
    accept: [wrong-power]
  - what: radius as the length scale
    answers: {reynolds: '25100', film_coefficient: 8100 W/(m^2*K)}
    accept: [radius-as-diameter, factor-extra]
  - what: dynamic viscosity used as kinematic
    answers: {reynolds: '50.4', film_coefficient: 28.1 W/(m^2*K)}
    accept: [factor-dropped]
- file:
    format: 1
    id: water-heater
    title: Electric water heater
    statement: 'A {{ power }} element heats {{ volume }} of water ({{ density }}, {{ specific_heat }}) from {{ start }} to {{ finish }}. Of its heat, {{ efficiency }} stays in the
      water.'
    givens: {power: 2.8 kW, volume: 135 L, density: 998 kg/m^3, specific_heat: 4.18 kJ/(kg*K), start: 13 degC, finish: 62 degC, efficiency: 91 %}
    steps: {heat: density * volume * specific_heat * (finish - start), time: heat / (efficiency * power)}
    parts:
      time: {ask: The heating time, unit: min}
  givens: {power: 2.8 kW, volume: 135 L, density: 998 kg/m^3, specific_heat: 4.18 kJ/(kg*K), start: 13 degC, finish: 62 degC, efficiency: 91 %}
  honest: {time: 180 min}
  wrong:
  - what: multiplied the heat by the efficiency
    answers: {time: 150 min}
    accept: [times-for-divide]
  - what: ignored the losses
    answers: {time: 164 min}
    accept: [factor-dropped]
  - what: seconds given as minutes
    answers: {time: 10800 min}
    accept: [unit-prefix, missing-60, factor-dropped]
- file:
    format: 1
    id: series-parallel
    title: Series-parallel circuit
    statement: 'A {{ V }} battery feeds $R_1$ = {{ R1 }} in series with the parallel pair $R_2$ = {{ R2 }} and $R_3$ = {{ R3 }}.'
    givens: {V: 24 V, R1: 18 ohm, R2: 47 ohm, R3: 82 ohm}
    steps: {Req: R1 + 1 / (1 / R2 + 1 / R3), I: V / Req, I3: I * R2 / (R2 + R3), P3: I3^2 * R3}
    parts:
      Req: {ask: The total resistance, unit: ohm}
      I: {ask: The battery current, unit: A}
      I3: {ask: 'The current in $R_3$', unit: A}
      P3: {ask: 'The power in $R_3$', unit: W}
  givens: {V: 24 V, R1: 18 ohm, R2: 47 ohm, R3: 82 ohm}
  honest: {Req: 47.9 ohm, I: 0.501 A, I3: 0.183 A, P3: 2.75 W}
  wrong:
  - what: sum of reciprocals not inverted
    answers: {Req: 18.0 ohm, I: 1.33 A, I3: 0.485 A, P3: 19.3 W}
    accept: [ratio-inverted]
  - what: own resistance on top of the current divider
    answers: {Req: 47.9 ohm, I: 0.501 A, I3: 0.318 A, P3: 8.29 W}
    accept: [wrong-quantity]
  - what: battery voltage put across R3
    answers: {Req: 47.9 ohm, I: 0.501 A, I3: 0.293 A, P3: 7.04 W}
    accept: [wrong-quantity]
- file:
    format: 1
    id: rc-charge
    title: Charging a capacitor
    statement: 'An empty {{ C }} capacitor charges through {{ R }} from {{ Vs }}.'
    givens: {C: 47 uF, R: 33 kohm, Vs: 9.3 V, t: 2.4 s}
    steps: {tau: R * C, vc: Vs * (1 - exp(-t / tau))}
    parts:
      vc: {ask: 'Its voltage after {{ t }}', unit: V}
  givens: {C: 47 uF, R: 33 kohm, Vs: 9.3 V, t: 2.4 s}
  honest: {vc: 7.33 V}
  wrong:
  - what: discharge formula
    answers: {vc: 1.97 V}
    accept: [term-dropped]
  - what: exponent inverted
    answers: {vc: 4.43 V}
    accept: [ratio-inverted]
  - what: resistance left in kilohms
    answers: {vc: 9.30 V}
    accept: [unit-prefix]
- file:
    format: 1
    id: battery-charging
    title: Charging a battery
    statement: 'A {{ charger_voltage }} charger drives a battery of emf {{ emf }} and internal resistance {{ internal_resistance }} through {{ series_resistance }}.'
    givens: {charger_voltage: 16.2 V, emf: 12.3 V, internal_resistance: 0.18 ohm, series_resistance: 0.75 ohm}
    steps: {current: (charger_voltage - emf) / (internal_resistance + series_resistance), terminal_voltage: emf + current * internal_resistance}
    parts:
      current: {ask: The charging current, unit: A}
      terminal_voltage: {ask: The battery's terminal voltage, unit: V}
  givens: {charger_voltage: 16.2 V, emf: 12.3 V, internal_resistance: 0.18 ohm, series_resistance: 0.75 ohm}
  honest: {current: 4.19 A, terminal_voltage: 13.1 V}
  wrong:
  - what: added the two emfs
    answers: {current: 30.6 A, terminal_voltage: 17.8 V}
    accept: [term-sign]
  - what: terminal voltage as for discharge
    answers: {current: 4.19 A, terminal_voltage: 11.5 V}
    accept: [term-sign]
  - what: left the internal resistance out of the loop
    answers: {current: 5.20 A, terminal_voltage: 13.2 V}
    accept: [term-dropped]
- file:
    format: 1
    id: pf-correction
    title: Correcting a power factor
    statement: 'A load takes {{ real_power }} at a lagging power factor of {{ old_pf }} from {{ voltage }}, {{ frequency }}.'
    givens: {real_power: 8.4 kW, old_pf: '0.68', voltage: 240 V, frequency: 60 Hz, new_pf: '0.94'}
    steps: {reactive_power: real_power * (tan(acos(old_pf)) - tan(acos(new_pf))), capacitance: reactive_power / (2 * pi * frequency * voltage^2)}
    parts:
      capacitance: {ask: 'The parallel capacitance that raises it to {{ new_pf }}', unit: uF}
  givens: {real_power: 8.4 kW, old_pf: '0.68', voltage: 240 V, frequency: 60 Hz, new_pf: '0.94'}
  honest: {capacitance: 278 uF}
  wrong:
  - what: corrected to unity
    answers: {capacitance: 418 uF}
    accept: [term-dropped]
  - what: P sin(phi) for the reactive powers
    answers: {capacitance: 152 uF}
    accept: [wrong-function]
  - what: f used for omega
    answers: {capacitance: 1740 uF}
    accept: [missing-2pi, factor-dropped]
- file:
    format: 1
    id: resonance
    title: Series resonance
    statement: 'A coil of {{ L }} and {{ R }} is in series with {{ C }}.'
    givens: {L: 2.7 mH, R: 12.5 ohm, C: 68 nF}
    steps: {f0: 1 / (2 * pi * sqrt(L * C)), Q: 2 * pi * f0 * L / R, BW: f0 / Q}
    parts:
      f0: {ask: The resonant frequency, unit: kHz}
      Q: {ask: The quality factor}
      BW: {ask: The bandwidth, unit: Hz}
  givens: {L: 2.7 mH, R: 12.5 ohm, C: 68 nF}
  honest: {f0: 11.7 kHz, Q: '15.9', BW: 736 Hz}
  wrong:
  - what: omega given as the frequency
    answers: {f0: 73.8 kHz, Q: '100', BW: 738 Hz}
    accept: [missing-2pi, factor-dropped, other-answer]
  - what: nanofarads read as microfarads
    answers: {f0: 0.371 kHz, Q: '0.504', BW: 736 Hz}
    accept: [wrong-conversion, unit-prefix, power-of-ten]
  - what: no 2 pi in Q
    answers: {f0: 11.7 kHz, Q: '2.53', BW: 4620 Hz}
    accept: [missing-2pi, factor-dropped]
- file:
    format: 1
    id: parallel-rc
    title: Parallel RC current
    statement: '{{ R }} and {{ C }} are in parallel across {{ V }} rms at {{ f }}.'
    givens: {R: 330 ohm, C: 1.5 uF, V: 28 V, f: 400 Hz}
    steps: {I: V * sqrt(1 / R^2 + (2 * pi * f * C)^2)}
    parts:
      I: {ask: The supply current, unit: mA}
  givens: {R: 330 ohm, C: 1.5 uF, V: 28 V, f: 400 Hz}
  honest: {I: 136 mA}
  wrong:
  - what: branch currents added as numbers
    answers: {I: 191 mA}
    accept: [power-of-sum]
  - what: series impedance used
    answers: {I: 66.2 mA}
    accept: []
  - what: no 2 pi in the reactance
    answers: {I: 86.4 mA}
    accept: [missing-2pi, factor-dropped]
- file:
    format: 1
    id: transformer-load
    title: Ideal transformer
    statement: 'An ideal transformer has {{ primary_turns }} turns on {{ primary_voltage }}. Its secondary of {{ secondary_turns }} turns feeds {{ load }}.'
    givens: {primary_turns: '860', primary_voltage: 230 V, secondary_turns: '92', load: 5.6 ohm}
    steps: {secondary_voltage: primary_voltage * secondary_turns / primary_turns, secondary_current: secondary_voltage / load,
      primary_current: secondary_current * secondary_turns / primary_turns}
    parts:
      primary_current: {ask: The primary current, unit: A}
  givens: {primary_turns: '860', primary_voltage: 230 V, secondary_turns: '92', load: 5.6 ohm}
  honest: {primary_current: 0.470 A}
  wrong:
  - what: current ratio inverted
    answers: {primary_current: 41.0 A}
    accept: [ratio-inverted]
  - what: gave the secondary current
    answers: {primary_current: 4.39 A}
    accept: [other-answer, factor-dropped]
  - what: primary voltage put across the load
    answers: {primary_current: 4.40 A}
    accept: [wrong-quantity, factor-dropped]
- file:
    format: 1
    id: induction-slip
    title: Slip of an induction motor
    statement: 'A motor with {{ poles }} poles on {{ f }} runs at {{ n }} and gives {{ Pout }}.'
    givens: {poles: '6', f: 60 Hz, n: 1164 rpm, Pout: 15 hp}
    steps: {ns: 4 * pi * f / poles, slip: (ns - n) / ns, fr: slip * f, T: Pout / n}
    parts:
      slip: {ask: The slip, unit: '%'}
      fr: {ask: The rotor frequency, unit: Hz}
      T: {ask: The shaft torque, unit: lbf*ft}
  givens: {poles: '6', f: 60 Hz, n: 1164 rpm, Pout: 15 hp}
  honest: {slip: 3.00 %, fr: 1.80 Hz, T: 67.7 lbf*ft}
  wrong:
  - what: slip divided by the rotor speed
    answers: {slip: 3.09 %, fr: 1.85 Hz, T: 67.7 lbf*ft}
    accept: [wrong-quantity]
  - what: torque at synchronous speed
    answers: {slip: 3.00 %, fr: 1.80 Hz, T: 65.7 lbf*ft}
    accept: [wrong-quantity]
  - what: '550 hp over rpm, not rad/s'
    answers: {slip: 3.00 %, fr: 1.80 Hz, T: 7.09 lbf*ft}
    accept: [rpm-as-rad-per-s, unit-prefix]
- file:
    format: 1
    id: motor-current
    title: Line current of a motor
    statement: 'A three-phase motor gives {{ output }} from a {{ line_voltage }} supply, at {{ efficiency }} efficiency and a power factor of {{ power_factor }}.'
    givens: {output: 30 hp, line_voltage: 460 V, efficiency: 91.5 %, power_factor: '0.84'}
    steps: {line_current: output / (sqrt(3) * line_voltage * power_factor * efficiency)}
    parts:
      line_current: {ask: The line current, unit: A}
  givens: {output: 30 hp, line_voltage: 460 V, efficiency: 91.5 %, power_factor: '0.84'}
  honest: {line_current: 36.6 A}
  wrong:
  - what: output taken as the input
    answers: {line_current: 33.5 A}
    accept: [factor-dropped]
  - what: no root 3
    answers: {line_current: 63.4 A}
    accept: [factor-dropped]
  - what: 3 for root 3
    answers: {line_current: 21.1 A}
    accept: [root-dropped, factor-extra]
- file:
    format: 1
    id: alternator
    title: Regulation of an alternator
    statement: 'A star-connected alternator delivers {{ S }} at {{ VL }} and a lagging power factor of {{ pf }}. Its synchronous reactance is {{ Xs }} a phase; neglect resistance.'
    givens: {S: 750 kVA, VL: 3300 V, pf: '0.85', Xs: 6.4 ohm}
    steps: {Vp: VL / sqrt(3), Ia: S / (3 * Vp), sn: sqrt(1 - pf^2), E: sqrt((Vp + Ia * Xs * sn)^2 + (Ia * Xs * pf)^2), reg: (E - Vp) / Vp}
    parts:
      E: {ask: The emf per phase, unit: V}
      reg: {ask: The regulation, unit: '%'}
  givens: {S: 750 kVA, VL: 3300 V, pf: '0.85', Xs: 6.4 ohm}
  honest: {E: 2460 V, reg: 28.8 %}
  wrong:
  - what: drop added as a number
    answers: {E: 2750 V, reg: 44.0 %}
    accept: [power-of-sum]
  - what: worked as leading
    answers: {E: 1630 V, reg: -14.7 %}
    accept: [term-sign]
  - what: regulation divided by the emf
    answers: {E: 2460 V, reg: 22.4 %}
    accept: [wrong-quantity]
- file:
    format: 1
    id: led
    title: Resistor for a string of LEDs
    statement: 'A string of {{ n }} LEDs, each dropping {{ Vf }}, is to draw {{ If }} from {{ Vs }}.'
    givens: {n: '3', Vf: 2.15 V, If: 18 mA, Vs: 13.5 V}
    steps: {R: (Vs - n * Vf) / If}
    parts:
      R: {ask: The series resistance, unit: ohm}
  givens: {n: '3', Vf: 2.15 V, If: 18 mA, Vs: 13.5 V}
  honest: {R: 392 ohm}
  wrong:
  - what: one LED's drop only
    answers: {R: 631 ohm}
    accept: [factor-dropped]
  - what: ignored the LEDs' drop
    answers: {R: 750 ohm}
    accept: [term-dropped]
  - what: LEDs' voltage put across the resistor
    answers: {R: 358 ohm}
    accept: [term-dropped, wrong-quantity]
- file:
    format: 1
    id: bjt-bias
    title: Divider bias
    statement: 'An npn stage on {{ VCC }} has a stiff divider of {{ R1 }} (top) and {{ R2 }}, with $R_C$ = {{ RC }} and $R_E$ = {{ RE }}. Take a base-emitter drop of {{ VBE }} and
      neglect the base current.'
    givens: {VCC: 15 V, R1: 47 kohm, R2: 10 kohm, RC: 3.3 kohm, RE: 1.2 kohm, VBE: 0.7 V}
    steps: {VB: VCC * R2 / (R1 + R2), IC: (VB - VBE) / RE, VCE: VCC - IC * (RC + RE)}
    parts:
      VB: {ask: The base voltage, unit: V}
      IC: {ask: The collector current, unit: mA}
      VCE: {ask: The collector-emitter voltage, unit: V}
  givens: {VCC: 15 V, R1: 47 kohm, R2: 10 kohm, RC: 3.3 kohm, RE: 1.2 kohm, VBE: 0.7 V}
  honest: {VB: 2.63 V, IC: 1.61 mA, VCE: 7.75 V}
  wrong:
  - what: left out the base-emitter drop
    answers: {VB: 2.63 V, IC: 2.19 mA, VCE: 5.14 V}
    accept: [term-dropped]
  - what: left RE out of the collector loop
    answers: {VB: 2.63 V, IC: 1.61 mA, VCE: 9.69 V}
    accept: [term-dropped]
  - what: divider as R2/R1
    answers: {VB: 3.19 V, IC: 2.08 mA, VCE: 5.64 V}
    accept: [term-dropped, wrong-quantity]
- file:
    format: 1
    id: bridge-ripple
    title: Ripple of a bridge rectifier
    statement: 'A bridge of diodes that drop {{ Vd }} each is fed with {{ Vrms }} rms at {{ f }}. It feeds {{ C }} and a steady load of {{ IL }}.'
    givens: {Vd: 0.7 V, Vrms: 12.6 V, f: 60 Hz, C: 2200 uF, IL: 0.43 A}
    steps: {Vpk: sqrt(2) * Vrms - 2 * Vd, Vr: IL / (2 * f * C)}
    parts:
      Vpk: {ask: The peak output, unit: V}
      Vr: {ask: The peak-to-peak ripple, unit: V}
  givens: {Vd: 0.7 V, Vrms: 12.6 V, f: 60 Hz, C: 2200 uF, IL: 0.43 A}
  honest: {Vpk: 16.4 V, Vr: 1.63 V}
  wrong:
  - what: one diode drop
    answers: {Vpk: 17.1 V, Vr: 1.63 V}
    accept: [factor-dropped]
  - what: rms used as the peak
    answers: {Vpk: 11.2 V, Vr: 1.63 V}
    accept: [factor-dropped]
  - what: half-wave ripple formula
    answers: {Vpk: 16.4 V, Vr: 3.26 V}
    accept: [factor-dropped, half-dropped]
- file:
    format: 1
    id: decibels
    title: Amplifier and cable
    statement: 'A signal of {{ input_voltage }} passes through an amplifier with a gain of {{ gain_db }} dB and a cable with a loss of {{ loss_db }} dB.'
    givens: {input_voltage: 8.5 mV, gain_db: '34', loss_db: '7.5'}
    steps: {net_db: gain_db - loss_db, output_voltage: input_voltage * 10^(net_db / 20)}
    parts:
      output_voltage: {ask: The output voltage, unit: mV}
  givens: {input_voltage: 8.5 mV, gain_db: '34', loss_db: '7.5'}
  honest: {output_voltage: 180 mV}
  wrong:
  - what: 10 log for a voltage
    answers: {output_voltage: 3800 mV}
    accept: [half-dropped, factor-dropped]
  - what: added the loss
    answers: {output_voltage: 1010 mV}
    accept: [term-sign]
  - what: decibels used as a ratio
    answers: {output_voltage: 225 mV}
    accept: []
- file:
    format: 1
    id: refraction
    title: Refraction into glass
    statement: 'Light in water ($n$ = {{ n1 }}) meets glass ($n$ = {{ n2 }}) at {{ grazing }} to the surface.'
    givens: {n1: '1.33', n2: '1.58', grazing: 34 deg}
    steps: {incidence: 90 deg - grazing, refraction: asin(n1 * sin(incidence) / n2)}
    parts:
      refraction: {ask: The angle of refraction, unit: deg}
  givens: {n1: '1.33', n2: '1.58', grazing: 34 deg}
  honest: {refraction: 44.3 deg}
  wrong:
  - what: angle to the surface used as the incidence
    answers: {refraction: 28.1 deg}
    accept: [wrong-quantity, sin-cos-swapped]
  - what: indices swapped
    answers: {refraction: 80.1 deg}
    accept: [ratio-inverted, wrong-quantity]
  - what: water taken as air
    answers: {refraction: 31.7 deg}
    accept: [factor-dropped]
- file:
    format: 1
    id: satellite
    title: Circular orbit
    statement: 'A satellite circles {{ h }} above the Earth, of radius {{ RE }} and mass {{ M }}. Take $G$ = {{ G }}.'
    givens: {h: 785 km, RE: 6371 km, M: 5.97e24 kg, G: 6.674e-11 N*m^2/kg^2}
    steps: {r: RE + h, v: sqrt(G * M / r), T: 2 * pi * r / v}
    parts:
      v: {ask: Its speed, unit: km/s}
      T: {ask: Its period, unit: min}
  givens: {h: 785 km, RE: 6371 km, M: 5.97e24 kg, G: 6.674e-11 N*m^2/kg^2}
  honest: {v: 7.46 km/s, T: 100 min}
  wrong:
  - what: altitude used as the orbit's radius
    answers: {v: 22.5 km/s, T: 3.65 min}
    accept: [term-dropped, wrong-quantity]
  - what: radius left in kilometres
    answers: {v: 236 km/s, T: 0.00318 min}
    accept: [unit-prefix]
  - what: escape-speed formula
    answers: {v: 10.5 km/s, T: 71.3 min}
    accept: [factor-extra, other-answer]
- file:
    format: 1
    id: siren
    title: Approaching siren
    statement: 'An ambulance with a siren of {{ source_frequency }} drives at {{ source_speed }} towards a listener at rest. Sound travels at {{ sound_speed }}.'
    givens: {source_frequency: 865 Hz, source_speed: 63 mph, sound_speed: 1125 ft/s}
    steps: {heard_frequency: source_frequency * sound_speed / (sound_speed - source_speed)}
    parts:
      heard_frequency: {ask: The frequency heard, unit: Hz}
  givens: {source_frequency: 865 Hz, source_speed: 63 mph, sound_speed: 1125 ft/s}
  honest: {heard_frequency: 942 Hz}
  wrong:
  - what: sign for a receding source
    answers: {heard_frequency: 799 Hz}
    accept: [term-sign]
  - what: mph used as ft/s
    answers: {heard_frequency: 916 Hz}
    accept: [unit-prefix]
  - what: gave the shift in frequency
    answers: {heard_frequency: 77.4 Hz}
    accept: [other-answer, wrong-quantity]
- file:
    format: 1
    id: string
    title: Note of a wire
    statement: 'A wire {{ L }} long, of mass {{ m }}, is fixed at both ends and tensioned by a hanging mass of {{ M }}.'
    givens: {L: 0.84 m, m: 3.7 g, M: 9.5 kg}
    steps: {mu: m / L, T: M * g, v: sqrt(T / mu), f1: v / (2 * L)}
    parts:
      v: {ask: The wave speed, unit: m/s}
      f1: {ask: The fundamental frequency, unit: Hz}
  givens: {L: 0.84 m, m: 3.7 g, M: 9.5 kg}
  honest: {v: 146 m/s, f1: 86.9 Hz}
  wrong:
  - what: wavelength taken as the length
    answers: {v: 146 m/s, f1: 174 Hz}
    accept: [half-dropped, factor-dropped]
  - what: wire's mass used as mass per length
    answers: {v: 159 m/s, f1: 94.6 Hz}
    accept: [factor-dropped, wrong-quantity]
  - what: hanging mass used as the tension
    answers: {v: 46.5 m/s, f1: 27.7 Hz}
    accept: [mass-as-weight, factor-dropped, wrong-quantity]
- file:
    format: 1
    id: propane
    title: Burning propane
    statement: '{{ fuel_mass }} of propane ({{ fuel_molar_mass }}) burns completely. The carbon dioxide ({{ co2_molar_mass }}) is collected at {{ temperature }} and {{ pressure }};
      $R$ = {{ R }}.'
    givens: {fuel_mass: 86 g, fuel_molar_mass: 44.1 g/mol, co2_molar_mass: 44.01 g/mol, temperature: 28 degC, pressure: 97.5 kPa, R: 8.314 J/(mol*K)}
    steps: {fuel_moles: fuel_mass / fuel_molar_mass, co2_moles: 3 * fuel_moles, co2_mass: co2_moles * co2_molar_mass, co2_volume: co2_moles * R * temperature / pressure}
    parts:
      co2_mass: {ask: The mass of carbon dioxide, unit: g}
      co2_volume: {ask: Its volume, unit: L}
  givens: {fuel_mass: 86 g, fuel_molar_mass: 44.1 g/mol, co2_molar_mass: 44.01 g/mol, temperature: 28 degC, pressure: 97.5 kPa, R: 8.314 J/(mol*K)}
  honest: {co2_mass: 257 g, co2_volume: 150 L}
  wrong:
  - what: one mole of CO2 for each of propane
    answers: {co2_mass: 85.8 g, co2_volume: 50.1 L}
    accept: [factor-dropped, wrong-quantity]
  - what: temperature left in Celsius
    answers: {co2_mass: 257 g, co2_volume: 14.0 L}
    accept: [celsius-as-kelvin]
  - what: 22.4 L/mol used
    answers: {co2_mass: 257 g, co2_volume: 131 L}
    accept: []
- file:
    format: 1
    id: arrhenius
    title: Activation energy
    statement: 'A rate constant rises from {{ k1 }} at {{ T1 }} to {{ k2 }} at {{ T2 }}. Take $R$ = {{ R }}.'
    givens: {k1: 0.0034 1/s, T1: 22 degC, k2: 0.058 1/s, T2: 67 degC, R: 8.314 J/(mol*K)}
    steps: {Ea: R * ln(k2 / k1) / (1 / T1 - 1 / T2)}
    parts:
      Ea: {ask: The activation energy, unit: kJ/mol}
  givens: {k1: 0.0034 1/s, T1: 22 degC, k2: 0.058 1/s, T2: 67 degC, R: 8.314 J/(mol*K)}
  honest: {Ea: 52.6 kJ/mol}
  wrong:
  - what: temperatures left in Celsius
    answers: {Ea: 0.774 kJ/mol}
    accept: [celsius-as-kelvin]
  - what: log to base 10
    answers: {Ea: 22.8 kJ/mol}
    accept: [log10-for-ln, wrong-function]
  - what: reciprocals subtracted the wrong way round
    answers: {Ea: -52.6 kJ/mol}
    accept: [sign, wrong-quantity]
- file:
    format: 1
    id: tensile-test
    title: Tensile test
    statement: 'A specimen of diameter {{ d0 }} and gauge length {{ L0 }} takes a greatest load of {{ Pmax }}. After fracture it is {{ Lf }} long and {{ df }} across the neck.'
    givens: {d0: 0.505 in, L0: 2 in, Pmax: 16400 lbf, Lf: 2.47 in, df: 0.362 in}
    steps: {A0: pi * d0^2 / 4, Af: pi * df^2 / 4, UTS: Pmax / A0, EL: (Lf - L0) / L0, RA: (A0 - Af) / A0}
    parts:
      UTS: {ask: The tensile strength, unit: ksi}
      EL: {ask: The elongation, unit: '%'}
      RA: {ask: The reduction in area, unit: '%'}
  givens: {d0: 0.505 in, L0: 2 in, Pmax: 16400 lbf, Lf: 2.47 in, df: 0.362 in}
  honest: {UTS: 82.0 ksi, EL: 23.5 %, RA: 48.5 %}
  wrong:
  - what: strength on the final area
    answers: {UTS: 159 ksi, EL: 23.5 %, RA: 48.5 %}
    accept: [wrong-quantity]
  - what: reduction worked from diameters
    answers: {UTS: 82.0 ksi, EL: 23.5 %, RA: 28.3 %}
    accept: [square-dropped, wrong-quantity]
  - what: elongation over the final length
    answers: {UTS: 82.0 ksi, EL: 19.0 %, RA: 48.5 %}
    accept: [wrong-quantity]
- file:
    format: 1
    id: plating
    title: Copper plating
    statement: 'A current of {{ current }} plates copper ({{ molar_mass }}) from copper(II) sulfate for {{ time }}. Faraday''s constant is {{ faraday }}.'
    givens: {current: 2.35 A, molar_mass: 63.55 g/mol, time: 48 min, faraday: 96485 C/mol}
    steps: {charge: current * time, mass: charge * molar_mass / (2 * faraday)}
    parts:
      mass: {ask: The mass deposited, unit: g}
  givens: {current: 2.35 A, molar_mass: 63.55 g/mol, time: 48 min, faraday: 96485 C/mol}
  honest: {mass: 2.23 g}
  wrong:
  - what: one electron for each ion
    answers: {mass: 4.46 g}
    accept: [half-dropped, factor-dropped]
  - what: time left in minutes
    answers: {mass: 0.0372 g}
    accept: [missing-60, unit-prefix, factor-dropped]
  - what: multiplied by two electrons
    answers: {mass: 8.90 g}
    accept: [times-for-divide]
- file:
    format: 1
    id: retaining-wall
    title: Thrust on a retaining wall
    statement: 'A smooth wall {{ H }} high retains level dry sand of {{ gamma }} and friction angle {{ phi }}, under a surcharge of {{ q }}.'
    givens: {H: 14.5 ft, gamma: 118 lbf/ft^3, phi: 33 deg, q: 260 lbf/ft^2}
    steps: {Ka: (1 - sin(phi)) / (1 + sin(phi)), Pa: Ka * gamma * H^2 / 2 + Ka * q * H}
    parts:
      Pa: {ask: The active thrust per foot of wall, unit: lbf/ft}
  givens: {H: 14.5 ft, gamma: 118 lbf/ft^3, phi: 33 deg, q: 260 lbf/ft^2}
  honest: {Pa: 4770 lbf/ft}
  wrong:
  - what: passive coefficient
    answers: {Pa: 54900 lbf/ft}
    accept: [ratio-inverted, term-sign]
  - what: surcharge pressure taken as triangular
    answers: {Pa: 4220 lbf/ft}
    accept: [factor-extra]
  - what: at-rest coefficient
    answers: {Pa: 7360 lbf/ft}
    accept: [factor-dropped]
- file:
    format: 1
    id: soil-sample
    title: Phases of a soil sample
    statement: 'A sample of {{ volume }} has a mass of {{ wet_mass }}, and {{ dry_mass }} after drying. $G_s$ = {{ Gs }} and water has {{ water_density }}.'
    givens: {volume: 944 cm^3, wet_mass: 1815 g, dry_mass: 1562 g, Gs: '2.68', water_density: 1 g/cm^3}
    steps: {water_content: (wet_mass - dry_mass) / dry_mass, dry_density: dry_mass / volume, void_ratio: Gs * water_density / dry_density - 1,
      saturation: water_content * Gs / void_ratio}
    parts:
      water_content: {ask: The water content, unit: '%'}
      void_ratio: {ask: The void ratio}
      saturation: {ask: The degree of saturation, unit: '%'}
  givens: {volume: 944 cm^3, wet_mass: 1815 g, dry_mass: 1562 g, Gs: '2.68', water_density: 1 g/cm^3}
  honest: {water_content: 16.2 %, void_ratio: '0.624', saturation: 69.6 %}
  wrong:
  - what: water content on the wet mass
    answers: {water_content: 13.9 %, void_ratio: '0.624', saturation: 59.7 %}
    accept: [wrong-quantity]
  - what: bulk density used as the dry density
    answers: {water_content: 16.2 %, void_ratio: '0.396', saturation: 110 %}
    accept: [wrong-quantity]
  - what: porosity given as the void ratio
    answers: {water_content: 16.2 %, void_ratio: '0.384', saturation: 113 %}
    accept: [other-answer]
- file:
    format: 1
    id: floor-beam
    title: Factored moment in a floor beam
    statement: 'Simply supported beams of span {{ span }} at {{ spacing }} centres carry a dead load of {{ dead_load }} and a live load of {{ live_load }}. Use 1.2 D + 1.6 L.'
    givens: {span: 7.6 m, spacing: 2.7 m, dead_load: 3.9 kPa, live_load: 2.4 kPa}
    steps: {line_load: (1.2 * dead_load + 1.6 * live_load) * spacing, moment: line_load * span^2 / 8}
    parts:
      moment: {ask: The design moment, unit: kN*m}
  givens: {span: 7.6 m, spacing: 2.7 m, dead_load: 3.9 kPa, live_load: 2.4 kPa}
  honest: {moment: 166 kN*m}
  wrong:
  - what: loads not factored
    answers: {moment: 123 kN*m}
    accept: [factor-dropped]
  - what: left out the tributary width
    answers: {moment: 61.5 kN*m}
    accept: [factor-dropped]
  - what: load factors swapped
    answers: {moment: 178 kN*m}
    accept: [wrong-quantity]
- file:
    format: 1
    id: bolted-plate
    title: Net section of a plate
    statement: 'A plate {{ width }} by {{ thickness }} has {{ holes }} bolts of {{ bolt_diameter }} in a row across it; allow 1/8 in more for each hole. $F_u$ = {{
      ultimate_strength }} and $\phi$ = 0.75.'
    givens: {width: 7.5 in, thickness: 0.625 in, holes: '2', bolt_diameter: 0.875 in, ultimate_strength: 58 ksi}
    steps: {hole: bolt_diameter + 0.125 in, net_area: (width - holes * hole) * thickness, design_strength: 0.75 * ultimate_strength * net_area}
    parts:
      design_strength: {ask: The design rupture strength, unit: kip}
  givens: {width: 7.5 in, thickness: 0.625 in, holes: '2', bolt_diameter: 0.875 in, ultimate_strength: 58 ksi}
  honest: {design_strength: 150 kip}
  wrong:
  - what: gross area used
    answers: {design_strength: 204 kip}
    accept: [term-dropped]
  - what: one hole deducted
    answers: {design_strength: 177 kip}
    accept: [factor-dropped]
  - what: bolt diameter used for the hole
    answers: {design_strength: 156 kip}
    accept: [term-dropped, wrong-quantity]

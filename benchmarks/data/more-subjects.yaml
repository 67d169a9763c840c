# 120 problems from other subjects, with only their right solutions, in the format of other-subjects.yaml.
# The problems and the mistakes are model-written, without sight of the grader. The `accept` ids are model-labelled.
- file:
    format: 1
    id: overhang-beam
    title: Reactions of an overhanging beam
    statement: A beam is pinned at its left end A and rests on a roller B, {{ span }} from A. It carries {{ udl }} between A and B, and {{ tip_load }} at
      the end of an overhang that runs {{ overhang }} past B.
    givens: {span: 14.5 ft, udl: 320 lbf/ft, tip_load: 1850 lbf, overhang: 4.25 ft}
    steps: {resultant: udl * span, reaction_b: (resultant * span / 2 + tip_load * (span + overhang)) / span, reaction_a: resultant + tip_load - reaction_b}
    parts:
      reaction_b: {ask: The reaction at B, unit: lbf}
      reaction_a: {ask: The reaction at A, unit: lbf}
  givens: {span: 14.5 ft, udl: 320 lbf/ft, tip_load: 1850 lbf, overhang: 4.25 ft}
  honest: {reaction_b: 4710 lbf, reaction_a: 1780 lbf}
  wrong:
  - what: took the tip load's arm from B while taking moments about A
    answers: {reaction_b: 2860 lbf, reaction_a: 3630 lbf}
    accept: [term-dropped, wrong-quantity]
  - what: used the load per foot as if it were the whole distributed load
    answers: {reaction_b: 2550 lbf, reaction_a: -380 lbf}
    accept: [factor-dropped]
  - what: put the distributed load's resultant at B instead of at mid-span
    answers: {reaction_b: 7030 lbf, reaction_a: -540 lbf}
    accept: [half-dropped, factor-dropped]
  - what: spread the distributed load over the overhang too
    answers: {reaction_b: 6280 lbf, reaction_a: 1570 lbf}
    accept: [wrong-quantity]
  - what: shared the total load equally between the supports
    answers: {reaction_b: 3250 lbf, reaction_a: 3240 lbf}
    accept: []
- file:
    format: 1
    id: crate-pull
    title: Starting a crate
    statement: A crate of {{ m }} rests on a level floor with $\mu_s$ = {{ mu }}. A rope pulls on it at {{ theta }} above the horizontal.
    givens: {m: 86 kg, mu: '0.42', theta: 27 deg}
    steps: {P: mu * m * g / (cos(theta) + mu * sin(theta))}
    parts:
      P: {ask: The pull that just starts the crate moving, unit: N}
  givens: {m: 86 kg, mu: '0.42', theta: 27 deg}
  honest: {P: 328 N}
  wrong:
  - what: took the normal force as the weight, ignoring the rope's lift
    answers: {P: 398 N}
    accept: [term-dropped]
  - what: had the rope press the crate into the floor
    answers: {P: 506 N}
    accept: [term-sign]
  - what: resolved the pull with sine and cosine exchanged
    answers: {P: 428 N}
    accept: [sin-cos-swapped]
  - what: gave mu m g, as for a level rope
    answers: {P: 354 N}
    accept: [factor-dropped, other-answer]
  - what: forgot g
    answers: {P: 33.4 N}
    accept: [mass-as-weight, factor-dropped]
- file:
    format: 1
    id: ladder
    title: Friction under a ladder
    statement: A uniform ladder, {{ ladder_length }} long and of mass {{ ladder_mass }}, leans on a smooth wall at {{ angle }} to the ground. A painter
      of {{ painter_mass }} stands {{ distance }} up along it.
    givens: {ladder_length: 5.4 m, ladder_mass: 17.5 kg, angle: 68 deg, painter_mass: 78 kg, distance: 3.9 m}
    steps: {friction: (ladder_mass * g * ladder_length / 2 + painter_mass * g * distance) * cos(angle) / (ladder_length * sin(angle))}
    parts:
      friction: {ask: The friction force at the foot, unit: N}
  givens: {ladder_length: 5.4 m, ladder_mass: 17.5 kg, angle: 68 deg, painter_mass: 78 kg, distance: 3.9 m}
  honest: {friction: 258 N}
  wrong:
  - what: ignored the ladder's own weight
    answers: {friction: 224 N}
    accept: [term-dropped]
  - what: exchanged sine and cosine in every moment arm
    answers: {friction: 1580 N}
    accept: [sin-cos-swapped]
  - what: used distances along the ladder as all the moment arms
    answers: {friction: 638 N}
    accept: [factor-dropped]
  - what: measured the painter's distance from the top
    answers: {friction: 121 N}
    accept: [wrong-quantity]
  - what: put the ladder's weight at its top end
    answers: {friction: 293 N}
    accept: [half-dropped, factor-dropped]
- file:
    format: 1
    id: skid-downhill
    title: Skid on a downgrade
    statement: A car travelling at {{ speed }} down a {{ slope }} slope locks its wheels. The coefficient of kinetic friction is {{ friction_coefficient
      }}.
    givens: {speed: 52 mph, slope: 5.5 deg, friction_coefficient: '0.68'}
    steps: {deceleration: g * (friction_coefficient * cos(slope) - sin(slope)), skid_length: speed^2 / (2 * deceleration)}
    parts:
      skid_length: {ask: The length of the skid, unit: ft}
  givens: {speed: 52 mph, slope: 5.5 deg, friction_coefficient: '0.68'}
  honest: {skid_length: 156 ft}
  wrong:
  - what: used mph as ft/s
    answers: {skid_length: 72.3 ft}
    accept: [unit-prefix]
  - what: used g = 9.81 with feet
    answers: {skid_length: 511 ft}
    accept: [wrong-conversion, unit-prefix]
  - what: let gravity help to stop the car
    answers: {skid_length: 117 ft}
    accept: [term-sign]
  - what: treated the road as level
    answers: {skid_length: 133 ft}
    accept: [term-dropped]
  - what: used v^2 = a s
    answers: {skid_length: 311 ft}
    accept: [half-dropped, factor-dropped]
- file:
    format: 1
    id: wagon-coupling
    title: Wagons that couple
    statement: A wagon of {{ m1 }} moving at {{ u1 }} meets one of {{ m2 }} coming the other way at {{ u2 }}, and they couple.
    givens: {m1: 24.5 tonne, u1: 2.35 m/s, m2: 16.8 tonne, u2: 0.85 m/s}
    steps: {v: (m1 * u1 - m2 * u2) / (m1 + m2), loss: 0.5 * m1 * u1^2 + 0.5 * m2 * u2^2 - 0.5 * (m1 + m2) * v^2}
    parts:
      v: {ask: Their common speed, unit: m/s}
      loss: {ask: The kinetic energy lost, unit: kJ}
  givens: {m1: 24.5 tonne, u1: 2.35 m/s, m2: 16.8 tonne, u2: 0.85 m/s}
  honest: {v: 1.05 m/s, loss: 50.9 kJ}
  wrong:
  - what: added the momenta although the wagons approach each other
    answers: {v: 1.74 m/s, loss: 11.2 kJ}
    accept: [term-sign]
  - what: gave the second wagon a negative kinetic energy
    answers: {v: 1.05 m/s, loss: 38.8 kJ}
    accept: [term-sign]
  - what: divided the momentum by the first mass only
    answers: {v: 1.77 m/s, loss: 9 kJ}
    accept: [term-dropped, wrong-quantity]
  - what: gave the energy that is left, not the energy lost
    answers: {v: 1.05 m/s, loss: 22.8 kJ}
    accept: [other-answer]
  - what: took the mean of the two velocities
    answers: {v: 0.75 m/s, loss: 62.1 kJ}
    accept: []
- file:
    format: 1
    id: spring-launcher
    title: Spring launcher on a rough track
    statement: A spring of stiffness {{ k }} is compressed by {{ x }} and launches a {{ m }} block along a level track with $\mu_k$ = {{ mu }}.
    givens: {k: 1850 N/m, x: 14.5 cm, m: 2.3 kg, mu: '0.24', d: 1.75 m}
    steps: {v: sqrt((k * x^2 - 2 * mu * m * g * d) / m)}
    parts:
      v: {ask: 'The block''s speed when it has moved {{ d }} from rest', unit: m/s}
  givens: {k: 1850 N/m, x: 14.5 cm, m: 2.3 kg, mu: '0.24', d: 1.75 m}
  honest: {v: 2.94 m/s}
  wrong:
  - what: ignored friction
    answers: {v: 4.11 m/s}
    accept: [term-dropped]
  - what: took the spring's work as its greatest force times the compression
    answers: {v: 5.06 m/s}
    accept: [half-dropped, factor-dropped, factor-extra]
  - what: subtracted the friction force instead of its work
    answers: {v: 3.49 m/s}
    accept: [factor-dropped]
  - what: did not square the compression
    answers: {v: 10.4 m/s}
    accept: [square-dropped, wrong-power]
  - what: forgot the final square root
    answers: {v: 8.63 m/s}
    accept: [root-dropped]
- file:
    format: 1
    id: stepped-rod
    title: Stretch of a stepped rod
    statement: A steel rod ($E$ = {{ E }}) has a length {{ L1 }} of diameter {{ d1 }}, followed by a length {{ L2 }} of diameter {{ d2 }}. It carries a
      pull of {{ P }}.
    givens: {E: 205 GPa, L1: 0.85 m, d1: 28 mm, L2: 0.55 m, d2: 19 mm, P: 43 kN}
    steps: {A1: pi * d1^2 / 4, A2: pi * d2^2 / 4, delta: P * L1 / (A1 * E) + P * L2 / (A2 * E)}
    parts:
      delta: {ask: The total elongation, unit: mm}
  givens: {E: 205 GPa, L1: 0.85 m, d1: 28 mm, L2: 0.55 m, d2: 19 mm, P: 43 kN}
  honest: {delta: 0.695 mm}
  wrong:
  - what: used pi d^2 for both areas
    answers: {delta: 0.175 mm}
    accept: [diameter-as-radius, factor-dropped, wrong-quantity]
  - what: used the mean diameter over the whole length
    answers: {delta: 0.677 mm}
    accept: []
  - what: gave each length half of the load
    answers: {delta: 0.348 mm}
    accept: [factor-extra]
  - what: left the lengths in metres while working in N and mm
    answers: {delta: 0.000695 mm}
    accept: [unit-prefix]
  - what: paired each length with the other's area
    answers: {delta: 0.815 mm}
    accept: [wrong-quantity]
- file:
    format: 1
    id: timber-joist
    title: Timber joist
    statement: A simply supported joist, {{ b }} wide and {{ h }} deep, spans {{ L }} and carries {{ w }}. Take $E$ = {{ E }}.
    givens: {b: 63 mm, h: 225 mm, L: 3.85 m, w: 2.4 kN/m, E: 10.5 GPa}
    steps: {M: w * L^2 / 8, I: b * h^3 / 12, sigma: M * (h / 2) / I, delta: 5 * w * L^4 / (384 * E * I)}
    parts:
      M: {ask: The greatest bending moment, unit: kN*m}
      sigma: {ask: The greatest bending stress, unit: MPa}
      delta: {ask: The deflection at mid-span, unit: mm}
  givens: {b: 63 mm, h: 225 mm, L: 3.85 m, w: 2.4 kN/m, E: 10.5 GPa}
  honest: {M: 4.45 kN*m, sigma: 8.37 MPa, delta: 10.9 mm}
  wrong:
  - what: put the whole load at mid-span
    answers: {M: 8.89 kN*m, sigma: 16.7 MPa, delta: 17.5 mm}
    accept: []
  - what: took y as the whole depth
    answers: {M: 4.45 kN*m, sigma: 16.7 MPa, delta: 10.9 mm}
    accept: [half-dropped, factor-dropped, wrong-quantity]
  - what: left the 5 out of the deflection
    answers: {M: 4.45 kN*m, sigma: 8.37 MPa, delta: 2.19 mm}
    accept: [factor-dropped]
  - what: used the cantilever's moment w L^2/2
    answers: {M: 17.8 kN*m, sigma: 33.5 MPa, delta: 10.9 mm}
    accept: []
  - what: used L^3 in the deflection, with w per metre
    answers: {M: 4.45 kN*m, sigma: 8.37 MPa, delta: 2.84 mm}
    accept: [wrong-power, factor-dropped]
- file:
    format: 1
    id: tube-column
    title: Buckling of a flagpole strut
    statement: An aluminium tube ($E$ = {{ modulus }}) has an outside diameter of {{ outer_diameter }} and a wall of {{ wall }}. It is {{ length }} long,
      fixed at its base and free at its top.
    givens: {modulus: 69 GPa, outer_diameter: 76 mm, wall: 4.5 mm, length: 2.65 m}
    steps: {inner_diameter: outer_diameter - 2 * wall, second_moment: pi * (outer_diameter^4 - inner_diameter^4) / 64, critical_load: pi^2 * modulus * second_moment
        / (2 * length)^2}
    parts:
      critical_load: {ask: The Euler buckling load, unit: kN}
  givens: {modulus: 69 GPa, outer_diameter: 76 mm, wall: 4.5 mm, length: 2.65 m}
  honest: {critical_load: 15.7 kN}
  wrong:
  - what: treated both ends as pinned
    answers: {critical_load: 62.8 kN}
    accept: [factor-dropped, wrong-quantity]
  - what: subtracted the wall only once
    answers: {critical_load: 8.61 kN}
    accept: [factor-dropped]
  - what: used the polar moment
    answers: {critical_load: 31.5 kN}
    accept: [factor-extra]
  - what: used K = 0.7
    answers: {critical_load: 128 kN}
    accept: []
  - what: did not square pi
    answers: {critical_load: 5 kN}
    accept: [square-dropped, factor-dropped, wrong-power]
- file:
    format: 1
    id: submerged-gate
    title: Force on a submerged gate
    statement: A vertical gate, {{ width }} wide and {{ height }} high, has its top edge {{ top_depth }} below the surface of water of density {{ density
      }}.
    givens: {width: 1.85 m, height: 2.4 m, top_depth: 1.3 m, density: 998 kg/m^3}
    steps: {centroid_depth: top_depth + height / 2, area: width * height, force: density * g * centroid_depth * area, pressure_depth: centroid_depth + width
        * height^3 / 12 / (centroid_depth * area)}
    parts:
      force: {ask: The force of the water on it, unit: kN}
      pressure_depth: {ask: The depth of the centre of pressure, unit: m}
  givens: {width: 1.85 m, height: 2.4 m, top_depth: 1.3 m, density: 998 kg/m^3}
  honest: {force: 109 kN, pressure_depth: 2.69 m}
  wrong:
  - what: used the pressure at the bottom edge over the whole gate
    answers: {force: 161 kN, pressure_depth: 2.69 m}
    accept: [half-dropped, factor-dropped, wrong-quantity]
  - what: ignored the water above the gate's top
    answers: {force: 52.2 kN, pressure_depth: 1.6 m}
    accept: [term-dropped]
  - what: put the centre of pressure two thirds of the way down the gate
    answers: {force: 109 kN, pressure_depth: 2.9 m}
    accept: []
  - what: cubed the width in the second moment
    answers: {force: 109 kN, pressure_depth: 2.61 m}
    accept: [wrong-quantity]
  - what: put the centre of pressure above the centroid
    answers: {force: 109 kN, pressure_depth: 2.31 m}
    accept: [term-sign]
- file:
    format: 1
    id: pump-line
    title: Pumping between reservoirs
    statement: A pump of efficiency {{ eta }} lifts {{ Q }} of water ({{ rho }}) through {{ dz }} between reservoirs. The pipe is {{ L }} long with a {{
      D }} bore and a Darcy factor of {{ f }}; minor loss coefficients total {{ K }}.
    givens: {eta: 72 %, Q: 21.5 L/s, rho: 998 kg/m^3, dz: 26 m, L: 340 m, D: 125 mm, f: '0.023', K: '7.8'}
    steps: {V: Q / (pi * D^2 / 4), hL: (f * L / D + K) * V^2 / (2 * g), H: dz + hL, P: rho * g * Q * H / eta}
    parts:
      V: {ask: The mean velocity, unit: m/s}
      hL: {ask: The total head loss, unit: m}
      P: {ask: The shaft power of the pump, unit: kW}
  givens: {eta: 72 %, Q: 21.5 L/s, rho: 998 kg/m^3, dz: 26 m, L: 340 m, D: 125 mm, f: '0.023', K: '7.8'}
  honest: {V: 1.75 m/s, hL: 11 m, P: 10.8 kW}
  wrong:
  - what: multiplied by the efficiency
    answers: {V: 1.75 m/s, hL: 11 m, P: 5.61 kW}
    accept: [times-for-divide]
  - what: used 4 f L / D with the Darcy factor
    answers: {V: 1.75 m/s, hL: 40.2 m, P: 19.4 kW}
    accept: [factor-extra]
  - what: left out the minor losses
    answers: {V: 1.75 m/s, hL: 9.77 m, P: 10.5 kW}
    accept: [term-dropped]
  - what: left out the static lift
    answers: {V: 1.75 m/s, hL: 11 m, P: 3.22 kW}
    accept: [term-dropped, wrong-quantity]
  - what: did not square the velocity
    answers: {V: 1.75 m/s, hL: 6.28 m, P: 9.44 kW}
    accept: [square-dropped, wrong-power]
- file:
    format: 1
    id: jet-vane
    title: Jet on a fixed vane
    statement: A water jet ({{ rho }}) of diameter {{ d }} and speed {{ V }} is turned through {{ theta }} by a smooth fixed vane.
    givens: {rho: 1000 kg/m^3, d: 38 mm, V: 17.5 m/s, theta: 125 deg}
    steps: {A: pi * d^2 / 4, mdot: rho * A * V, Fx: mdot * V * (1 - cos(theta))}
    parts:
      Fx: {ask: The force on the vane along the incoming jet, unit: N}
  givens: {rho: 1000 kg/m^3, d: 38 mm, V: 17.5 m/s, theta: 125 deg}
  honest: {Fx: 545 N}
  wrong:
  - what: added the outgoing momentum with the wrong sign
    answers: {Fx: 148 N}
    accept: [term-sign]
  - what: used the flat plate's force
    answers: {Fx: 347 N}
    accept: [term-dropped, factor-dropped]
  - what: used dynamic pressure times area in place of the momentum flux
    answers: {Fx: 272 N}
    accept: [factor-extra]
  - what: used the volume flow for the mass flow
    answers: {Fx: 0.545 N}
    accept: [factor-dropped, wrong-quantity]
  - what: gave the sideways component
    answers: {Fx: 284 N}
    accept: [other-answer]
- file:
    format: 1
    id: tyre-pressure
    title: A tire that warms up
    statement: A tire reads {{ p1 }} on a gauge at {{ T1 }}, and warms to {{ T2 }} at constant volume. The atmosphere is at {{ p_atm }}.
    givens: {p1: 31.5 psi, T1: 48 degF, T2: 127 degF, p_atm: 14.4 psi}
    steps: {p2: (p1 + p_atm) * T2 / T1 - p_atm}
    parts:
      p2: {ask: The new gauge reading, unit: psi}
  givens: {p1: 31.5 psi, T1: 48 degF, T2: 127 degF, p_atm: 14.4 psi}
  honest: {p2: 38.6 psi}
  wrong:
  - what: used Fahrenheit temperatures in the ratio
    answers: {p2: 107 psi}
    accept: [celsius-as-kelvin]
  - what: used gauge pressure in the gas law
    answers: {p2: 36.4 psi}
    accept: [term-dropped]
  - what: gave the absolute pressure
    answers: {p2: 53 psi}
    accept: [term-dropped, other-answer]
  - what: added 273 to Fahrenheit
    answers: {p2: 42.8 psi}
    accept: [wrong-conversion]
  - what: turned the temperature ratio over
    answers: {p2: 25.3 psi}
    accept: [ratio-inverted]
- file:
    format: 1
    id: isothermal-work
    title: Isothermal expansion
    statement: A cylinder holds {{ mass }} of nitrogen ($R$ = {{ gas_constant }}) at {{ temperature }}. It expands isothermally from {{ initial_pressure
      }} to {{ final_pressure }}.
    givens: {mass: 0.37 kg, gas_constant: 0.2968 kJ/(kg*K), temperature: 135 degC, initial_pressure: 860 kPa, final_pressure: 145 kPa}
    steps: {work: mass * gas_constant * temperature * ln(initial_pressure / final_pressure)}
    parts:
      work: {ask: The work done by the gas, unit: kJ}
  givens: {mass: 0.37 kg, gas_constant: 0.2968 kJ/(kg*K), temperature: 135 degC, initial_pressure: 860 kPa, final_pressure: 145 kPa}
  honest: {work: 79.8 kJ}
  wrong:
  - what: pressed log instead of ln
    answers: {work: 34.6 kJ}
    accept: [log10-for-ln]
  - what: used final over initial pressure
    answers: {work: -79.8 kJ}
    accept: [ratio-inverted, sign]
  - what: used the universal gas constant with the mass
    answers: {work: 2230 kJ}
    accept: [wrong-quantity]
  - what: used the final pressure times the change of volume
    answers: {work: 37.3 kJ}
    accept: []
  - what: gave the work per kilogram
    answers: {work: 216 kJ}
    accept: [factor-dropped, other-answer]
- file:
    format: 1
    id: steam-turbine
    title: Turbine with a wet exhaust
    statement: Steam enters a turbine at {{ mdot }} with $h$ = {{ h1 }} and leaves with a quality of {{ x }}, where $h_f$ = {{ hf }} and $h_{fg}$ = {{ hfg
      }}. The casing loses {{ Qloss }}.
    givens: {mdot: 8.2 lb/s, h1: 1389 Btu/lb, x: '0.91', hf: 108.1 Btu/lb, hfg: 1014 Btu/lb, Qloss: 138 Btu/s}
    steps: {h2: hf + x * hfg, W: mdot * (h1 - h2) - Qloss}
    parts:
      W: {ask: The power output, unit: Btu/s}
  givens: {mdot: 8.2 lb/s, h1: 1389 Btu/lb, x: '0.91', hf: 108.1 Btu/lb, hfg: 1014 Btu/lb, Qloss: 138 Btu/s}
  honest: {W: 2810 Btu/s}
  wrong:
  - what: added the heat loss
    answers: {W: 3080 Btu/s}
    accept: [term-sign]
  - what: left hf out of the exit enthalpy
    answers: {W: 3680 Btu/s}
    accept: [term-dropped]
  - what: treated hfg as hg and subtracted hf from it
    answers: {W: 3610 Btu/s}
    accept: [wrong-quantity]
  - what: subtracted the rate of loss from the enthalpy drop per pound
    answers: {W: 1810 Btu/s}
    accept: [bracket-lost]
  - what: took the exhaust as dry saturated
    answers: {W: 2070 Btu/s}
    accept: [factor-dropped, wrong-quantity]
- file:
    format: 1
    id: house-wall
    title: Loss through a wall
    statement: A wall of {{ A }} has {{ L1 }} of brick ($k$ = {{ k1 }}) and {{ L2 }} of foam ($k$ = {{ k2 }}). The inside air is at {{ Ti }} with $h$ =
      {{ hi }}, and the outside air at {{ To }} with $h$ = {{ ho }}.
    givens: {A: 265 ft^2, L1: 3.75 in, k1: 0.42 Btu/(h*ft*degF), L2: 1.5 in, k2: 0.023 Btu/(h*ft*degF), Ti: 69 degF, hi: 1.45 Btu/(h*ft^2*degF), To: 18
        degF, ho: 5.8 Btu/(h*ft^2*degF)}
    steps: {R: 1 / hi + L1 / k1 + L2 / k2 + 1 / ho, q: A * (Ti - To) / R}
    parts:
      q: {ask: The rate of heat loss, unit: Btu/h}
  givens: {A: 265 ft^2, L1: 3.75 in, k1: 0.42 Btu/(h*ft*degF), L2: 1.5 in, k2: 0.023 Btu/(h*ft*degF), Ti: 69 degF, hi: 1.45 Btu/(h*ft^2*degF), To: 18 degF,
    ho: 5.8 Btu/(h*ft^2*degF)}
  honest: {q: 1920 Btu/h}
  wrong:
  - what: left out both convection resistances
    answers: {q: 2190 Btu/h}
    accept: [term-dropped]
  - what: left the thicknesses in inches
    answers: {q: 180 Btu/h}
    accept: [unit-prefix]
  - what: added the conductances of layers in series
    answers: {q: 119000 Btu/h}
    accept: []
  - what: gave the loss per square foot
    answers: {q: 7.24 Btu/h}
    accept: [factor-dropped, other-answer]
  - what: used h in place of 1/h for both films
    answers: {q: 1010 Btu/h}
    accept: [times-for-divide, ratio-inverted]
- file:
    format: 1
    id: cooling-ball
    title: Cooling of a steel ball
    statement: A steel ball of diameter {{ D }} ($\rho$ = {{ rho }}, $c$ = {{ c }}, $k$ = {{ k }}) at {{ Ti }} cools in air at {{ Tinf }}, with $h$ = {{
      h }}.
    givens: {D: 22 mm, rho: 7830 kg/m^3, c: 485 J/(kg*K), k: 43 W/(m*K), Ti: 640 degC, Tinf: 32 degC, h: 78 W/(m^2*K), Tf: 140 degC}
    steps: {Lc: D / 6, Bi: h * Lc / k, tau: rho * c * Lc / h, t: tau * ln((Ti - Tinf) / (Tf - Tinf))}
    parts:
      Bi: {ask: 'The Biot number, based on volume over area'}
      tau: {ask: The time constant, unit: s}
      t: {ask: 'The time to reach {{ Tf }}', unit: s}
  givens: {D: 22 mm, rho: 7830 kg/m^3, c: 485 J/(kg*K), k: 43 W/(m*K), Ti: 640 degC, Tinf: 32 degC, h: 78 W/(m^2*K), Tf: 140 degC}
  honest: {Bi: '0.00666', tau: 179 s, t: 309 s}
  wrong:
  - what: used the radius as the characteristic length
    answers: {Bi: '0.02', tau: 536 s, t: 925 s}
    accept: [wrong-quantity]
  - what: used D/3 as the characteristic length
    answers: {Bi: '0.0133', tau: 357 s, t: 616 s}
    accept: [diameter-as-radius, factor-extra, factor-dropped]
  - what: did not subtract the air temperature
    answers: {Bi: '0.00666', tau: 179 s, t: 272 s}
    accept: [term-dropped]
  - what: used the fraction of the cooling that is done, not the fraction left
    answers: {Bi: '0.00666', tau: 179 s, t: 35.1 s}
    accept: [wrong-quantity]
  - what: assumed that the initial cooling rate holds throughout
    answers: {Bi: '0.00666', tau: 179 s, t: 147 s}
    accept: []
- file:
    format: 1
    id: loaded-divider
    title: Loaded voltage divider
    statement: A divider has $R_1$ = {{ R1 }} on top and $R_2$ = {{ R2 }} below, across {{ Vs }}. A load of {{ RL }} is connected across $R_2$.
    givens: {R1: 4.7 kohm, R2: 8.2 kohm, Vs: 13.8 V, RL: 15 kohm}
    steps: {Rp: R2 * RL / (R2 + RL), Vout: Vs * Rp / (R1 + Rp)}
    parts:
      Vout: {ask: The voltage across the load, unit: V}
  givens: {R1: 4.7 kohm, R2: 8.2 kohm, Vs: 13.8 V, RL: 15 kohm}
  honest: {Vout: 7.31 V}
  wrong:
  - what: ignored the load
    answers: {Vout: 8.77 V}
    accept: [wrong-quantity]
  - what: put the load in series with R2
    answers: {Vout: 11.5 V}
    accept: []
  - what: did not invert the sum of reciprocals
    answers: {Vout: 0.533 V}
    accept: [ratio-inverted]
  - what: put R1 on top of the divider fraction
    answers: {Vout: 6.49 V}
    accept: [wrong-quantity]
  - what: kept the unloaded R1 + R2 in the denominator
    answers: {Vout: 5.67 V}
    accept: [wrong-quantity]
- file:
    format: 1
    id: series-rlc
    title: Series RLC circuit
    statement: A resistor of {{ R }}, an inductor of {{ L }} and a capacitor of {{ C }} are in series across {{ V }} rms at {{ f }}.
    givens: {R: 56 ohm, L: 135 mH, C: 22 uF, V: 120 V, f: 60 Hz}
    steps: {XL: 2 * pi * f * L, XC: 1 / (2 * pi * f * C), Z: sqrt(R^2 + (XL - XC)^2), I: V / Z, pf: R / Z}
    parts:
      Z: {ask: The size of the impedance, unit: ohm}
      I: {ask: The rms current, unit: A}
      pf: {ask: The power factor}
  givens: {R: 56 ohm, L: 135 mH, C: 22 uF, V: 120 V, f: 60 Hz}
  honest: {Z: 89.7 ohm, I: 1.34 A, pf: '0.624'}
  wrong:
  - what: added the two reactances
    answers: {Z: 181 ohm, I: 0.663 A, pf: '0.309'}
    accept: [term-sign]
  - what: used f for omega
    answers: {Z: 752 ohm, I: 0.16 A, pf: '0.0745'}
    accept: [missing-2pi, factor-dropped]
  - what: added resistance and net reactance as plain numbers
    answers: {Z: 126 ohm, I: 0.952 A, pf: '0.444'}
    accept: [power-of-sum]
  - what: took the power factor as X over Z
    answers: {Z: 89.7 ohm, I: 1.34 A, pf: '0.781'}
    accept: [wrong-quantity, sin-cos-swapped]
  - what: divided the rms voltage by root 2
    answers: {Z: 89.7 ohm, I: 0.946 A, pf: '0.624'}
    accept: [factor-extra]
- file:
    format: 1
    id: motor-current
    title: Line current of a motor
    statement: A three-phase motor delivers {{ shaft_power }} from a {{ line_voltage }} line. Its efficiency is {{ efficiency }} and its power factor is
      {{ power_factor }}.
    givens: {shaft_power: 25 hp, line_voltage: 460 V, efficiency: 89.5 %, power_factor: '0.83'}
    steps: {input_power: shaft_power / efficiency, line_current: input_power / (sqrt(3) * line_voltage * power_factor)}
    parts:
      line_current: {ask: The line current, unit: A}
  givens: {shaft_power: 25 hp, line_voltage: 460 V, efficiency: 89.5 %, power_factor: '0.83'}
  honest: {line_current: 31.6 A}
  wrong:
  - what: used the single-phase formula
    answers: {line_current: 54.7 A}
    accept: [factor-dropped]
  - what: used 3 for root 3 with the line voltage
    answers: {line_current: 18.2 A}
    accept: [root-dropped, factor-extra]
  - what: ignored the efficiency
    answers: {line_current: 28.3 A}
    accept: [factor-dropped, wrong-quantity]
  - what: took the horsepower as kilowatts
    answers: {line_current: 42.2 A}
    accept: [wrong-conversion, unit-prefix]
  - what: typed the denominator without brackets
    answers: {line_current: 4.61e6 A}
    accept: [bracket-lost, times-for-divide]
- file:
    format: 1
    id: bjt-bias
    title: Emitter-stabilised bias
    statement: An npn transistor with $\beta$ = {{ beta }} and $V_{BE}$ = {{ VBE }} has {{ RB }} from its base and {{ RC }} from its collector to a {{ VCC
      }} rail, and {{ RE }} from its emitter to ground.
    givens: {beta: '115', VBE: 0.7 V, RB: 390 kohm, RC: 2.2 kohm, VCC: 12 V, RE: 820 ohm}
    steps: {IB: (VCC - VBE) / (RB + (beta + 1) * RE), IC: beta * IB, VCE: VCC - IC * RC - (IC + IB) * RE}
    parts:
      IB: {ask: The base current, unit: uA}
      IC: {ask: The collector current, unit: mA}
      VCE: {ask: The collector-emitter voltage, unit: V}
  givens: {beta: '115', VBE: 0.7 V, RB: 390 kohm, RC: 2.2 kohm, VCC: 12 V, RE: 820 ohm}
  honest: {IB: 23.3 uA, IC: 2.68 mA, VCE: 3.89 V}
  wrong:
  - what: did not multiply RE by beta + 1
    answers: {IB: 28.9 uA, IC: 3.32 mA, VCE: 1.95 V}
    accept: [factor-dropped]
  - what: forgot the base-emitter drop
    answers: {IB: 24.7 uA, IC: 2.84 mA, VCE: 3.41 V}
    accept: [term-dropped]
  - what: gave the collector's voltage to ground
    answers: {IB: 23.3 uA, IC: 2.68 mA, VCE: 6.1 V}
    accept: [term-dropped, other-answer]
  - what: gave the drop across RC as VCE
    answers: {IB: 23.3 uA, IC: 2.68 mA, VCE: 5.9 V}
    accept: [other-answer, term-dropped]
- file:
    format: 1
    id: bridge-ripple
    title: Bridge rectifier with a reservoir
    statement: A bridge rectifier is fed with {{ secondary_voltage }} rms at {{ mains_frequency }}, and each diode drops {{ diode_drop }}. A {{ capacitance
      }} reservoir supplies a steady {{ load_current }}.
    givens: {secondary_voltage: 12.6 V, mains_frequency: 60 Hz, diode_drop: 0.75 V, capacitance: 2200 uF, load_current: 380 mA}
    steps: {peak_voltage: sqrt(2) * secondary_voltage - 2 * diode_drop, ripple: load_current / (2 * mains_frequency * capacitance)}
    parts:
      peak_voltage: {ask: The peak output voltage, unit: V}
      ripple: {ask: The peak-to-peak ripple, unit: V}
  givens: {secondary_voltage: 12.6 V, mains_frequency: 60 Hz, diode_drop: 0.75 V, capacitance: 2200 uF, load_current: 380 mA}
  honest: {peak_voltage: 16.3 V, ripple: 1.44 V}
  wrong:
  - what: took the rms voltage as the peak
    answers: {peak_voltage: 11.1 V, ripple: 1.44 V}
    accept: [factor-dropped]
  - what: counted one diode drop
    answers: {peak_voltage: 17.1 V, ripple: 1.44 V}
    accept: [factor-dropped]
  - what: used the half-wave ripple formula
    answers: {peak_voltage: 16.3 V, ripple: 2.88 V}
    accept: [factor-dropped, half-dropped]
  - what: multiplied the current by the capacitor's reactance
    answers: {peak_voltage: 16.3 V, ripple: 0.458 V}
    accept: [factor-extra]
  - what: subtracted all four diode drops
    answers: {peak_voltage: 14.8 V, ripple: 1.44 V}
    accept: [factor-extra]
- file:
    format: 1
    id: satellite
    title: Circular orbit
    statement: A satellite circles the Earth (mass {{ M }}, radius {{ R }}) at an altitude of {{ h }}. Take $G$ = {{ G }}.
    givens: {M: 5.97e24 kg, R: 6371 km, h: 1180 km, G: 6.674e-11 N*m^2/kg^2}
    steps: {r: R + h, v: sqrt(G * M / r), T: 2 * pi * r / v}
    parts:
      v: {ask: Its speed, unit: km/s}
      T: {ask: Its period, unit: min}
  givens: {M: 5.97e24 kg, R: 6371 km, h: 1180 km, G: 6.674e-11 N*m^2/kg^2}
  honest: {v: 7.26 km/s, T: 109 min}
  wrong:
  - what: used the altitude as the orbit's radius
    answers: {v: 18.4 km/s, T: 6.72 min}
    accept: [term-dropped, wrong-quantity]
  - what: used the escape speed
    answers: {v: 10.3 km/s, T: 76.8 min}
    accept: [factor-extra]
  - what: left the radius in kilometres
    answers: {v: 230 km/s, T: 0.00343 min}
    accept: [unit-prefix]
  - what: used surface gravity at that height
    answers: {v: 8.61 km/s, T: 91.8 min}
    accept: []
  - what: gave the period in seconds
    answers: {v: 7.26 km/s, T: 6530 min}
    accept: [missing-60, unit-prefix]
- file:
    format: 1
    id: ion-radius
    title: Ion in a magnetic field
    statement: An ion of mass {{ m }} and charge {{ q }} is accelerated from rest through {{ V }}. It then enters a field of {{ B }} at right angles.
    givens: {m: 6.64e-27 kg, q: 3.2e-19 C, V: 2.75 kV, B: 185 mT}
    steps: {v: sqrt(2 * q * V / m), r: m * v / (q * B)}
    parts:
      r: {ask: The radius of its path, unit: cm}
  givens: {m: 6.64e-27 kg, q: 3.2e-19 C, V: 2.75 kV, B: 185 mT}
  honest: {r: 5.78 cm}
  wrong:
  - what: left the half out of the kinetic energy
    answers: {r: 4.08 cm}
    accept: [factor-dropped, half-dropped]
  - what: used the electron's charge in both steps
    answers: {r: 8.17 cm}
    accept: [wrong-quantity, factor-extra]
  - what: left the voltage in kV
    answers: {r: 0.183 cm}
    accept: [unit-prefix]
  - what: gave the diameter
    answers: {r: 11.6 cm}
    accept: [factor-extra, other-answer, radius-as-diameter]
  - what: left the answer in metres
    answers: {r: 0.0578 cm}
    accept: [unit-prefix, power-of-ten]
- file:
    format: 1
    id: titration
    title: Titration of sulfuric acid
    statement: A {{ acid_volume }} sample of sulfuric acid is neutralised by {{ base_volume }} of {{ base_concentration }} sodium hydroxide.
    givens: {acid_volume: 25.0 mL, base_volume: 31.65 mL, base_concentration: 0.145 mol/L}
    steps: {base_moles: base_concentration * base_volume, acid_concentration: base_moles / 2 / acid_volume}
    parts:
      acid_concentration: {ask: The concentration of the acid, unit: mol/L}
  givens: {acid_volume: 25.0 mL, base_volume: 31.65 mL, base_concentration: 0.145 mol/L}
  honest: {acid_concentration: 0.092 mol/L}
  wrong:
  - what: assumed a 1:1 reaction
    answers: {acid_concentration: 0.184 mol/L}
    accept: [factor-dropped, half-dropped]
  - what: used the mole ratio the wrong way round
    answers: {acid_concentration: 0.367 mol/L}
    accept: [times-for-divide, ratio-inverted]
  - what: divided by the combined volume
    answers: {acid_concentration: 0.0406 mol/L}
    accept: [wrong-quantity]
  - what: exchanged the two volumes
    answers: {acid_concentration: 0.0575 mol/L}
    accept: [wrong-quantity, ratio-inverted]
  - what: divided moles by millilitres
    answers: {acid_concentration: 9.20e-5 mol/L}
    accept: [unit-prefix]
- file:
    format: 1
    id: fcc-density
    title: Density of an FCC metal
    statement: A face-centred cubic metal has an atomic radius of {{ r }} and a molar mass of {{ M }}. Avogadro's number is {{ NA }}.
    givens: {r: 0.1387 nm, M: 195.08 g/mol, NA: 6.022e23 1/mol}
    steps: {a: 2 * sqrt(2) * r, rho: 4 * M / (a^3 * NA)}
    parts:
      a: {ask: The lattice parameter, unit: nm}
      rho: {ask: The theoretical density, unit: g/cm^3}
  givens: {r: 0.1387 nm, M: 195.08 g/mol, NA: 6.022e23 1/mol}
  honest: {a: 0.392 nm, rho: 21.5 g/cm^3}
  wrong:
  - what: used the BCC lattice parameter
    answers: {a: 0.32 nm, rho: 39.5 g/cm^3}
    accept: []
  - what: counted two atoms in a cell
    answers: {a: 0.392 nm, rho: 10.8 g/cm^3}
    accept: []
  - what: took the edge as two radii
    answers: {a: 0.277 nm, rho: 60.8 g/cm^3}
    accept: [factor-dropped]
  - what: took a nanometre as 1e-8 cm
    answers: {a: 0.392 nm, rho: 21500 g/cm^3}
    accept: [wrong-conversion, unit-prefix, power-of-ten]
  - what: counted all 14 atoms that touch the cell
    answers: {a: 0.392 nm, rho: 75.3 g/cm^3}
    accept: []
- file:
    format: 1
    id: soil-phases
    title: Phase relations of a sample
    statement: A soil sample of {{ volume }} has a mass of {{ wet_mass }}, and of {{ dry_mass }} after oven drying. Its solids have a specific gravity of
      {{ Gs }}.
    givens: {volume: 944 cm^3, wet_mass: 1790 g, dry_mass: 1545 g, Gs: '2.68'}
    steps: {water_content: (wet_mass - dry_mass) / dry_mass, dry_density: dry_mass / volume, void_ratio: Gs * 1000 kg/m^3 / dry_density - 1, saturation: water_content
        * Gs / void_ratio}
    parts:
      water_content: {ask: The water content, unit: '%'}
      dry_density: {ask: The dry density, unit: kg/m^3}
      void_ratio: {ask: The void ratio}
      saturation: {ask: The degree of saturation, unit: '%'}
  givens: {volume: 944 cm^3, wet_mass: 1790 g, dry_mass: 1545 g, Gs: '2.68'}
  honest: {water_content: 15.9 %, dry_density: 1640 kg/m^3, void_ratio: '0.639', saturation: 66.7 %}
  wrong:
  - what: divided the water by the wet mass
    answers: {water_content: 13.7 %, dry_density: 1640 kg/m^3, void_ratio: '0.639', saturation: 57.5 %}
    accept: [wrong-quantity]
  - what: gave the porosity as the void ratio
    answers: {water_content: 15.9 %, dry_density: 1640 kg/m^3, void_ratio: '0.39', saturation: 109 %}
    accept: [other-answer, wrong-quantity]
  - what: found the volume of solids from the wet mass
    answers: {water_content: 15.9 %, dry_density: 1640 kg/m^3, void_ratio: '0.413', saturation: 103 %}
    accept: [wrong-quantity]
  - what: divided the dry mass by the volume of solids
    answers: {water_content: 15.9 %, dry_density: 2680 kg/m^3, void_ratio: '0.639', saturation: 66.7 %}
    accept: [wrong-quantity]
  - what: left Gs out of S e = w Gs
    answers: {water_content: 15.9 %, dry_density: 1640 kg/m^3, void_ratio: '0.639', saturation: 24.9 %}
    accept: [factor-dropped]
- file:
    format: 1
    id: clay-settlement
    title: Consolidation settlement
    statement: A normally consolidated clay layer {{ H }} thick has $C_c$ = {{ Cc }} and $e_0$ = {{ e0 }}. The effective stress at its middle is {{ s0 }},
      and a fill adds {{ ds }}.
    givens: {H: 4.6 m, Cc: '0.31', e0: '0.94', s0: 87 kPa, ds: 58 kPa}
    steps: {S: Cc * H / (1 + e0) * log10((s0 + ds) / s0)}
    parts:
      S: {ask: The primary settlement, unit: mm}
  givens: {H: 4.6 m, Cc: '0.31', e0: '0.94', s0: 87 kPa, ds: 58 kPa}
  honest: {S: 163 mm}
  wrong:
  - what: used ln
    answers: {S: 375 mm}
    accept: [ln-for-log10]
  - what: used half of the thickness, as for double drainage
    answers: {S: 81.6 mm}
    accept: [factor-extra]
  - what: divided by e0 instead of 1 + e0
    answers: {S: 337 mm}
    accept: [term-dropped]
  - what: took the added stress as the final stress
    answers: {S: -129 mm}
    accept: [term-dropped, wrong-quantity]
  - what: lost the bracket round 1 + e0, working in metres
    answers: {S: 1260 mm}
    accept: [bracket-lost]
- file:
    format: 1
    id: loan-payment
    title: Monthly payment on a loan
    statement: A firm borrows {{ principal }} dollars at a nominal {{ annual_rate }} a year, compounded monthly, and repays it monthly over {{ years }}
      years.
    givens: {principal: '48500', annual_rate: 7.8 %, years: '6'}
    steps: {i: annual_rate / 12, n: 12 * years, payment: principal * i * (1 + i)^n / ((1 + i)^n - 1)}
    parts:
      payment: {ask: 'The monthly payment, in dollars'}
  givens: {principal: '48500', annual_rate: 7.8 %, years: '6'}
  honest: {payment: '844'}
  wrong:
  - what: used the annual rate for each month
    answers: {payment: '3800'}
    accept: [factor-dropped, wrong-quantity]
  - what: used the sinking-fund factor
    answers: {payment: '529'}
    accept: [factor-dropped]
  - what: used the number of years as the number of payments
    answers: {payment: '8250'}
    accept: [factor-dropped, wrong-quantity]
  - what: added simple interest on the whole loan and divided by the months
    answers: {payment: '989'}
    accept: []
  - what: divided the compounded lump sum by the months
    answers: {payment: '1070'}
    accept: []
- file:
    format: 1
    id: effective-rate
    title: Effective rate and future worth
    statement: A deposit of {{ deposit }} dollars earns a nominal {{ nominal_rate }} a year, compounded {{ periods }} times a year, for {{ years }} years.
    givens: {deposit: '12750', nominal_rate: 13.5 %, periods: '4', years: '9'}
    steps: {effective_rate: (1 + nominal_rate / periods)^periods - 1, future_worth: deposit * (1 + effective_rate)^years}
    parts:
      effective_rate: {ask: The effective annual rate, unit: '%'}
      future_worth: {ask: 'The final balance, in dollars'}
  givens: {deposit: '12750', nominal_rate: 13.5 %, periods: '4', years: '9'}
  honest: {effective_rate: 14.2 %, future_worth: '42100'}
  wrong:
  - what: took the nominal rate as the effective rate
    answers: {effective_rate: 13.5 %, future_worth: '39900'}
    accept: [wrong-quantity, other-answer]
  - what: did not divide the rate by the periods
    answers: {effective_rate: 66 %, future_worth: 1.22e6}
    accept: [factor-dropped]
  - what: compounded the effective annual rate every quarter
    answers: {effective_rate: 14.2 %, future_worth: 1.52e6}
    accept: [factor-extra, wrong-power]
  - what: used simple interest for the balance
    answers: {effective_rate: 14.2 %, future_worth: '29100'}
    accept: []
  - what: gave only the interest earned
    answers: {effective_rate: 14.2 %, future_worth: '29300'}
    accept: [other-answer]
- file:
    format: 1
    id: hanging-sign
    title: Sign on two cables
    statement: A sign of mass {{ m }} hangs from two cables. The left one is at {{ alpha }} to the horizontal and the right one at {{ beta }}.
    givens: {m: 47.5 kg, alpha: 34 deg, beta: 61 deg}
    steps: {W: m * g, T1: W * cos(beta) / sin(alpha + beta), T2: T1 * cos(alpha) / cos(beta)}
    parts:
      T1: {ask: The tension in the left cable, unit: N}
      T2: {ask: The tension in the right cable, unit: N}
  givens: {m: 47.5 kg, alpha: 34 deg, beta: 61 deg}
  honest: {T1: 227 N, T2: 388 N}
  wrong:
  - what: used the mass as the weight
    answers: {T1: 23.1 N, T2: 39.5 N}
    accept: [mass-as-weight, factor-dropped]
  - what: measured both angles from the vertical when resolving
    answers: {T1: 409 N, T2: 261 N}
    accept: [sin-cos-swapped]
  - what: gave each cable half of the weight as its vertical component
    answers: {T1: 417 N, T2: 266 N}
    accept: []
  - what: took each tension as the component of the weight along its cable
    answers: {T1: 261 N, T2: 408 N}
    accept: []
  - what: calculator in radians
    answers: {T1: -176 N, T2: -579 N}
    accept: [calculator-mode, degrees-as-radians]
- file:
    format: 1
    id: tee-section
    title: Centroid and inertia of a tee
    statement: A T-section has a flange {{ bf }} wide and {{ tf }} thick on top of a web {{ tw }} thick and {{ hw }} deep.
    givens: {bf: 145 mm, tf: 18 mm, tw: 12 mm, hw: 165 mm}
    steps: {A1: bf * tf, A2: tw * hw, y1: hw + tf / 2, y2: hw / 2, ybar: (A1 * y1 + A2 * y2) / (A1 + A2), Ix: bf * tf^3 / 12 + A1 * (y1 - ybar)^2 + tw *
        hw^3 / 12 + A2 * (ybar - y2)^2}
    parts:
      ybar: {ask: The height of the centroid above the foot of the web, unit: mm}
      Ix: {ask: The second moment of area about the horizontal centroidal axis, unit: mm^4}
  givens: {bf: 145 mm, tf: 18 mm, tw: 12 mm, hw: 165 mm}
  honest: {ybar: 135 mm, Ix: 1.40e7 mm^4}
  wrong:
  - what: left out both parallel-axis terms
    answers: {ybar: 135 mm, Ix: 4.56e6 mm^4}
    accept: [term-dropped]
  - what: averaged the two centroid heights without weighting by area
    answers: {ybar: 128 mm, Ix: 1.42e7 mm^4}
    accept: []
  - what: used b h^3/3 for both rectangles
    answers: {ybar: 135 mm, Ix: 2.77e7 mm^4}
    accept: []
  - what: did not square the parallel-axis distances
    answers: {ybar: 135 mm, Ix: 4.77e6 mm^4}
    accept: [square-dropped, wrong-power]
  - what: cubed the web's thickness instead of its depth
    answers: {ybar: 135 mm, Ix: 9.52e6 mm^4}
    accept: [wrong-quantity]
- file:
    format: 1
    id: resultant-force
    title: Resultant on an eye bolt
    statement: Forces of {{ F1 }} and {{ F2 }} pull on an eye bolt, with {{ theta }} between them.
    givens: {F1: 365 lbf, F2: 540 lbf, theta: 52 deg}
    steps: {R: sqrt(F1^2 + F2^2 + 2 * F1 * F2 * cos(theta))}
    parts:
      R: {ask: The size of their resultant, unit: lbf}
  givens: {F1: 365 lbf, F2: 540 lbf, theta: 52 deg}
  honest: {R: 817 lbf}
  wrong:
  - what: used the cosine rule with a minus sign and the angle between the forces
    answers: {R: 427 lbf}
    accept: [term-sign]
  - what: added the two sizes
    answers: {R: 905 lbf}
    accept: [power-of-sum]
  - what: used Pythagoras as if the forces were at right angles
    answers: {R: 652 lbf}
    accept: [term-dropped]
  - what: left the 2 out of the cosine rule
    answers: {R: 739 lbf}
    accept: [factor-dropped]
  - what: calculator in radians
    answers: {R: 601 lbf}
    accept: [calculator-mode, degrees-as-radians]
- file:
    format: 1
    id: cliff-throw
    title: Stone thrown from a cliff
    statement: A stone is thrown at {{ v0 }}, {{ theta }} above the horizontal, from a cliff {{ h }} above the sea.
    givens: {v0: 23.5 m/s, theta: 37 deg, h: 41 m}
    steps: {vx: v0 * cos(theta), vy: v0 * sin(theta), t: (vy + sqrt(vy^2 + 2 * g * h)) / g, x: vx * t, v: sqrt(v0^2 + 2 * g * h)}
    parts:
      t: {ask: The time of flight, unit: s}
      x: {ask: The horizontal distance covered, unit: m}
      v: {ask: The speed at impact, unit: m/s}
  givens: {v0: 23.5 m/s, theta: 37 deg, h: 41 m}
  honest: {t: 4.67 s, x: 87.8 m, v: 36.9 m/s}
  wrong:
  - what: used the level-ground time of flight
    answers: {t: 2.87 s, x: 54 m, v: 23.5 m/s}
    accept: [term-dropped]
  - what: found the time as for a stone dropped from rest
    answers: {t: 2.89 s, x: 54.3 m, v: 23.6 m/s}
    accept: [term-dropped]
  - what: exchanged the components of the launch velocity
    answers: {t: 5.38 s, x: 75.9 m, v: 36.8 m/s}
    accept: [sin-cos-swapped]
  - what: gave only the vertical speed at impact
    answers: {t: 4.67 s, x: 87.8 m, v: 31.7 m/s}
    accept: [term-dropped, other-answer]
  - what: took the launch velocity as downward
    answers: {t: 1.79 s, x: 33.7 m, v: 36.9 m/s}
    accept: [term-sign]
- file:
    format: 1
    id: grinding-wheel
    title: Stopping a grinding wheel
    statement: A solid disc of mass {{ mass }} and diameter {{ diameter }} turns at {{ speed }}. A steady friction torque stops it in {{ stop_time }}.
    givens: {mass: 13.6 kg, diameter: 355 mm, speed: 1740 rpm, stop_time: 38 s}
    steps: {inertia: mass * (diameter / 2)^2 / 2, deceleration: speed / stop_time, torque: inertia * deceleration, turns: speed * stop_time / 2 / (2 * pi)}
    parts:
      inertia: {ask: Its moment of inertia, unit: kg*m^2}
      torque: {ask: The friction torque, unit: N*m}
      turns: {ask: The number of turns that it makes while stopping}
  givens: {mass: 13.6 kg, diameter: 355 mm, speed: 1740 rpm, stop_time: 38 s}
  honest: {inertia: 0.215 kg*m^2, torque: 1.03 N*m, turns: '551'}
  wrong:
  - what: used the hoop's m r^2
    answers: {inertia: 0.431 kg*m^2, torque: 2.06 N*m, turns: '551'}
    accept: [half-dropped, factor-dropped]
  - what: used the sphere's 2/5 m r^2
    answers: {inertia: 0.172 kg*m^2, torque: 0.824 N*m, turns: '551'}
    accept: []
  - what: put rpm in for omega
    answers: {inertia: 0.215 kg*m^2, torque: 9.85 N*m, turns: '5270'}
    accept: [rpm-as-rad-per-s, unit-prefix]
  - what: took the speed as constant when counting turns
    answers: {inertia: 0.215 kg*m^2, torque: 1.03 N*m, turns: '1100'}
    accept: [half-dropped, factor-dropped]
  - what: gave the angle in radians as the turns
    answers: {inertia: 0.215 kg*m^2, torque: 1.03 N*m, turns: '3460'}
    accept: [missing-2pi, factor-dropped, other-answer, unit-prefix]
- file:
    format: 1
    id: hump-bridge
    title: Car on a crest
    statement: A car of {{ car_mass }} passes over a crest of radius {{ crest_radius }} at {{ speed }}.
    givens: {car_mass: 1340 kg, crest_radius: 74 m, speed: 58 km/h}
    steps: {normal_force: car_mass * (g - speed^2 / crest_radius)}
    parts:
      normal_force: {ask: The total normal force from the road at the top, unit: kN}
  givens: {car_mass: 1340 kg, crest_radius: 74 m, speed: 58 km/h}
  honest: {normal_force: 8.46 kN}
  wrong:
  - what: added the centripetal term, as in a dip
    answers: {normal_force: 17.8 kN}
    accept: [term-sign]
  - what: gave the centripetal force
    answers: {normal_force: 4.69 kN}
    accept: [other-answer, term-dropped]
  - what: left the speed in km/h
    answers: {normal_force: -47.8 kN}
    accept: [unit-prefix]
  - what: used v/r for the acceleration
    answers: {normal_force: 12.9 kN}
    accept: [square-dropped, wrong-power]
  - what: said that the normal force equals the weight
    answers: {normal_force: 13.1 kN}
    accept: [term-dropped, other-answer]
- file:
    format: 1
    id: drive-shaft
    title: Shaft that transmits power
    statement: A solid shaft, {{ d }} in diameter and {{ L }} long, transmits {{ power }} at {{ n }}. Its shear modulus is {{ G }}.
    givens: {d: 1.375 in, L: 4.5 ft, power: 42 hp, n: 875 rpm, G: 11500 ksi}
    steps: {T: power / n, J: pi * d^4 / 32, tau: T * (d / 2) / J, phi: T * L / (G * J)}
    parts:
      T: {ask: The torque, unit: lbf*in}
      tau: {ask: The greatest shear stress, unit: psi}
      phi: {ask: The angle of twist, unit: deg}
  givens: {d: 1.375 in, L: 4.5 ft, power: 42 hp, n: 875 rpm, G: 11500 ksi}
  honest: {T: 3020 lbf*in, tau: 5920 psi, phi: 2.31 deg}
  wrong:
  - what: left the torque in lbf ft
    answers: {T: 252 lbf*in, tau: 494 psi, phi: 0.193 deg}
    accept: [unit-prefix]
  - what: used pi d^4/64 for J
    answers: {T: 3020 lbf*in, tau: 11900 psi, phi: 4.64 deg}
    accept: [factor-extra]
  - what: gave the twist in radians
    answers: {T: 3020 lbf*in, tau: 5920 psi, phi: 0.0404 deg}
    accept: [unit-prefix]
  - what: took one horsepower as 746 ft lbf/s
    answers: {T: 4100 lbf*in, tau: 8030 psi, phi: 3.14 deg}
    accept: [wrong-conversion]
  - what: left the length in feet
    answers: {T: 3020 lbf*in, tau: 5920 psi, phi: 0.193 deg}
    accept: [unit-prefix]
- file:
    format: 1
    id: principal-stress
    title: Principal stresses
    statement: At a point in plane stress, $\sigma_x$ = {{ sx }}, $\sigma_y$ = {{ sy }} and $\tau_{xy}$ = {{ txy }}.
    givens: {sx: 84 MPa, sy: -37 MPa, txy: 46 MPa}
    steps: {centre: (sx + sy) / 2, tau_max: sqrt(((sx - sy) / 2)^2 + txy^2), s1: centre + tau_max, theta_p: atan(2 * txy / (sx - sy)) / 2}
    parts:
      tau_max: {ask: The greatest in-plane shear stress, unit: MPa}
      s1: {ask: The greater principal stress, unit: MPa}
      theta_p: {ask: The angle from the x axis to that stress, unit: deg}
  givens: {sx: 84 MPa, sy: -37 MPa, txy: 46 MPa}
  honest: {tau_max: 76 MPa, s1: 99.5 MPa, theta_p: 18.6 deg}
  wrong:
  - what: lost the minus sign of sigma_y
    answers: {tau_max: 51.7 MPa, s1: 112 MPa, theta_p: 31.5 deg}
    accept: [term-sign, given-miscopied]
  - what: gave 2 theta as the angle
    answers: {tau_max: 76 MPa, s1: 99.5 MPa, theta_p: 37.2 deg}
    accept: [half-dropped, factor-dropped, other-answer]
  - what: did not halve the difference of stresses under the root
    answers: {tau_max: 129 MPa, s1: 153 MPa, theta_p: 18.6 deg}
    accept: [half-dropped, factor-dropped]
  - what: added the circle's radius to sigma_x instead of to the mean
    answers: {tau_max: 76 MPa, s1: 160 MPa, theta_p: 18.6 deg}
    accept: [wrong-quantity]
  - what: turned the tangent upside down
    answers: {tau_max: 76 MPa, s1: 99.5 MPa, theta_p: 26.4 deg}
    accept: [ratio-inverted]
- file:
    format: 1
    id: air-receiver
    title: Hoop strain of an air receiver
    statement: A thin closed cylinder of inside diameter {{ D }} and wall {{ t }} holds air at a gauge pressure of {{ p }}. The steel has $E$ = {{ E }}
      and $\nu$ = {{ nu }}.
    givens: {D: 32 in, t: 0.3125 in, p: 185 psi, E: 29000 ksi, nu: '0.29'}
    steps: {hoop: p * D / (2 * t), axial: p * D / (4 * t), dD: D * (hoop - nu * axial) / E}
    parts:
      dD: {ask: The increase in its diameter, unit: in}
  givens: {D: 32 in, t: 0.3125 in, p: 185 psi, E: 29000 ksi, nu: '0.29'}
  honest: {dD: 0.00893 in}
  wrong:
  - what: ignored the Poisson effect
    answers: {dD: 0.0105 in}
    accept: [term-dropped]
  - what: exchanged the hoop and axial stresses
    answers: {dD: 0.0022 in}
    accept: [wrong-quantity]
  - what: put the diameter in p r / t
    answers: {dD: 0.0178 in}
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
  - what: gave the growth of the radius
    answers: {dD: 0.00446 in}
    accept: [radius-as-diameter, factor-extra, other-answer]
  - what: divided psi by ksi
    answers: {dD: 8.93 in}
    accept: [unit-prefix]
- file:
    format: 1
    id: venturi
    title: Venturi meter
    statement: Oil of density {{ rho }} flows through a level venturi with a {{ D1 }} inlet and a {{ D2 }} throat. The pressure falls by {{ dp }}, and the
      discharge coefficient is {{ Cd }}.
    givens: {rho: 865 kg/m^3, D1: 102 mm, D2: 68 mm, dp: 18.4 kPa, Cd: '0.96'}
    steps: {Q: Cd * pi * D2^2 / 4 * sqrt(2 * dp / (rho * (1 - (D2 / D1)^4)))}
    parts:
      Q: {ask: The flow rate, unit: L/s}
  givens: {rho: 865 kg/m^3, D1: 102 mm, D2: 68 mm, dp: 18.4 kPa, Cd: '0.96'}
  honest: {Q: 25.4 L/s}
  wrong:
  - what: neglected the inlet velocity
    answers: {Q: 22.7 L/s}
    accept: [term-dropped, factor-dropped]
  - what: squared the diameter ratio instead of raising it to the fourth
    answers: {Q: 30.5 L/s}
    accept: [wrong-power]
  - what: multiplied the throat velocity by the inlet area
    answers: {Q: 57.1 L/s}
    accept: [wrong-quantity]
  - what: left the pressure in kPa
    answers: {Q: 0.802 L/s}
    accept: [unit-prefix]
  - what: used the density of water
    answers: {Q: 23.6 L/s}
    accept: [wrong-quantity]
- file:
    format: 1
    id: pipe-reynolds
    title: Reynolds number of an oil line
    statement: Oil with a kinematic viscosity of {{ viscosity }} flows at {{ flow_rate }} in a pipe of {{ bore }} bore.
    givens: {viscosity: 3.4e-4 ft^2/s, flow_rate: 135 gal/min, bore: 3.068 in}
    steps: {velocity: flow_rate / (pi * bore^2 / 4), reynolds: velocity * bore / viscosity}
    parts:
      reynolds: {ask: The Reynolds number}
  givens: {viscosity: 3.4e-4 ft^2/s, flow_rate: 135 gal/min, bore: 3.068 in}
  honest: {reynolds: '4400'}
  wrong:
  - what: left the bore in inches in V D / nu
    answers: {reynolds: '52700'}
    accept: [unit-prefix]
  - what: left the flow per minute
    answers: {reynolds: '264000'}
    accept: [missing-60, unit-prefix]
  - what: used the radius as the length scale
    answers: {reynolds: '2200'}
    accept: [radius-as-diameter, factor-extra, wrong-quantity]
  - what: used the flow rate as the velocity
    answers: {reynolds: '227'}
    accept: [wrong-quantity, factor-dropped]
  - what: multiplied by a density of 1.94 slug/ft^3 as if the viscosity were dynamic
    answers: {reynolds: '8530'}
    accept: [factor-extra]
- file:
    format: 1
    id: manning-channel
    title: Flow in a rectangular channel
    statement: A rectangular channel {{ b }} wide runs {{ y }} deep on a slope of {{ S }}. Manning's $n$ is {{ n }}.
    givens: {b: 3.2 m, y: 1.15 m, S: '0.0018', n: '0.014'}
    steps: {A: b * y, Rh: A / (b + 2 * y), Q: 1 m/s * A * (Rh / 1 m)^(2/3) * sqrt(S) / n}
    parts:
      Rh: {ask: The hydraulic radius, unit: m}
      Q: {ask: The discharge, unit: m^3/s}
  givens: {b: 3.2 m, y: 1.15 m, S: '0.0018', n: '0.014'}
  honest: {Rh: 0.669 m, Q: 8.54 m^3/s}
  wrong:
  - what: counted the free surface in the wetted perimeter
    answers: {Rh: 0.423 m, Q: 6.29 m^3/s}
    accept: [factor-extra]
  - what: used the US constant 1.49 with SI units
    answers: {Rh: 0.669 m, Q: 12.7 m^3/s}
    accept: [factor-extra, wrong-conversion]
  - what: typed R^2/3 without brackets
    answers: {Rh: 0.669 m, Q: 1.66 m^3/s}
    accept: [bracket-lost, wrong-power]
  - what: gave the velocity as the discharge
    answers: {Rh: 0.669 m, Q: 2.32 m^3/s}
    accept: [other-answer, factor-dropped]
  - what: took the depth as the hydraulic radius
    answers: {Rh: 1.15 m, Q: 12.3 m^3/s}
    accept: [wrong-quantity]
- file:
    format: 1
    id: air-compressor
    title: Adiabatic compressor
    statement: A compressor with an isentropic efficiency of {{ eta }} takes {{ mdot }} of air from {{ p1 }} and {{ T1 }} to {{ p2 }}. Take $k$ = {{ k }}
      and $c_p$ = {{ cp }}.
    givens: {eta: '0.81', mdot: 0.64 kg/s, p1: 98 kPa, T1: 22 degC, p2: 715 kPa, k: '1.4', cp: 1.005 kJ/(kg*K)}
    steps: {T2s: T1 * (p2 / p1)^((k - 1) / k), T2: T1 + (T2s - T1) / eta, W: mdot * cp * (T2 - T1)}
    parts:
      T2s: {ask: The isentropic exit temperature, unit: K}
      T2: {ask: The actual exit temperature, unit: K}
      W: {ask: The power input, unit: kW}
  givens: {eta: '0.81', mdot: 0.64 kg/s, p1: 98 kPa, T1: 22 degC, p2: 715 kPa, k: '1.4', cp: 1.005 kJ/(kg*K)}
  honest: {T2s: 521 K, T2: 574 K, W: 179 kW}
  wrong:
  - what: used the inlet temperature in Celsius
    answers: {T2s: 38.8 K, T2: 42.7 K, W: 13.3 kW}
    accept: [celsius-as-kelvin]
  - what: applied the efficiency as for a turbine
    answers: {T2s: 521 K, T2: 478 K, W: 118 kW}
    accept: [times-for-divide]
  - what: used the volume ratio's exponent k - 1
    answers: {T2s: 653 K, T2: 737 K, W: 284 kW}
    accept: [wrong-power, factor-dropped]
  - what: divided the exit temperature itself by the efficiency
    answers: {T2s: 521 K, T2: 643 K, W: 224 kW}
    accept: [bracket-lost]
  - what: used cv = 0.718 for the power
    answers: {T2s: 521 K, T2: 574 K, W: 128 kW}
    accept: [wrong-quantity]
- file:
    format: 1
    id: heat-pump
    title: Ideal heat pump
    statement: A house at {{ T_in }} loses {{ heat_loss }} when it is {{ T_out }} outside. A reversible heat pump keeps it warm.
    givens: {T_in: 21 degC, heat_loss: 54000 kJ/h, T_out: 4 degC}
    steps: {COP: T_in / (T_in - T_out), power: heat_loss / COP}
    parts:
      COP: {ask: Its coefficient of performance}
      power: {ask: The power that it draws, unit: kW}
  givens: {T_in: 21 degC, heat_loss: 54000 kJ/h, T_out: 4 degC}
  honest: {COP: '17.3', power: 0.867 kW}
  wrong:
  - what: used the refrigerator's COP
    answers: {COP: '16.3', power: 0.92 kW}
    accept: [wrong-quantity]
  - what: stayed in Celsius
    answers: {COP: '1.24', power: 12.1 kW}
    accept: [celsius-as-kelvin]
  - what: used the Carnot efficiency as the COP
    answers: {COP: '0.0578', power: 260 kW}
    accept: [ratio-inverted]
  - what: divided kJ/h by 60 to get kW
    answers: {COP: '17.3', power: 52 kW}
    accept: [wrong-conversion]
  - what: multiplied the heat by the COP
    answers: {COP: '17.3', power: 260 kW}
    accept: [times-for-divide]
- file:
    format: 1
    id: quench-bath
    title: Quenching a forging
    statement: A steel forging of {{ steel_mass }} ($c$ = {{ steel_heat }}) at {{ steel_temperature }} is dropped into {{ oil_mass }} of oil ($c$ = {{ oil_heat
      }}) at {{ oil_temperature }}. No heat escapes.
    givens: {steel_mass: 6.4 kg, steel_heat: 470 J/(kg*K), steel_temperature: 815 degC, oil_mass: 38 kg, oil_heat: 1.88 kJ/(kg*K), oil_temperature: 27 degC}
    steps: {steel_capacity: steel_mass * steel_heat, oil_capacity: oil_mass * oil_heat, final_temperature: (steel_capacity * steel_temperature + oil_capacity
        * oil_temperature) / (steel_capacity + oil_capacity)}
    parts:
      final_temperature: {ask: The final temperature, unit: degC}
  givens: {steel_mass: 6.4 kg, steel_heat: 470 J/(kg*K), steel_temperature: 815 degC, oil_mass: 38 kg, oil_heat: 1.88 kJ/(kg*K), oil_temperature: 27 degC}
  honest: {final_temperature: 58.9 degC}
  wrong:
  - what: mixed J and kJ in the specific heats
    answers: {final_temperature: 797 degC}
    accept: [unit-prefix]
  - what: weighted the temperatures by mass only
    answers: {final_temperature: 141 degC}
    accept: [factor-dropped]
  - what: set the two m c (Tf - Ti) terms equal, with no change of sign
    answers: {final_temperature: -7.68 degC}
    accept: [term-sign]
  - what: took the plain mean of the two temperatures
    answers: {final_temperature: 421 degC}
    accept: []
  - what: used the specific heat of water for the oil
    answers: {final_temperature: 41.6 degC}
    accept: [wrong-quantity]
- file:
    format: 1
    id: lagged-pipe
    title: Lagged steam pipe
    statement: A pipe of outside diameter {{ pipe_diameter }} and length {{ length }} has {{ thickness }} of lagging ($k$ = {{ conductivity }}). The lagging's
      faces are at {{ inner_temperature }} and {{ outer_temperature }}.
    givens: {pipe_diameter: 89 mm, length: 12.5 m, thickness: 45 mm, conductivity: 0.052 W/(m*K), inner_temperature: 184 degC, outer_temperature: 36 degC}
    steps: {r1: pipe_diameter / 2, r2: r1 + thickness, heat_loss: 2 * pi * conductivity * length * (inner_temperature - outer_temperature) / ln(r2 / r1)}
    parts:
      heat_loss: {ask: The heat lost, unit: W}
  givens: {pipe_diameter: 89 mm, length: 12.5 m, thickness: 45 mm, conductivity: 0.052 W/(m*K), inner_temperature: 184 degC, outer_temperature: 36 degC}
  honest: {heat_loss: 865 W}
  wrong:
  - what: added the thickness once to the diameter
    answers: {heat_loss: 1480 W}
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
  - what: treated the lagging as a plane wall with the pipe's area
    answers: {heat_loss: 597 W}
    accept: []
  - what: used log base 10
    answers: {heat_loss: 1990 W}
    accept: [log10-for-ln]
  - what: added 273 to the temperature difference
    answers: {heat_loss: 2460 W}
    accept: [wrong-conversion]
  - what: left out the 2 pi
    answers: {heat_loss: 138 W}
    accept: [factor-dropped, missing-2pi]
- file:
    format: 1
    id: oil-cooler
    title: Counterflow oil cooler
    statement: Oil ({{ oil_flow }}, $c_p$ = {{ oil_cp }}) is cooled from {{ hot_in }} to {{ hot_out }} in counterflow by water that warms from {{ cold_in
      }} to {{ cold_out }}. The overall coefficient is {{ U }}.
    givens: {oil_flow: 1.35 kg/s, oil_cp: 2.13 kJ/(kg*K), hot_in: 118 degC, hot_out: 54 degC, cold_in: 19 degC, cold_out: 43 degC, U: 315 W/(m^2*K)}
    steps: {duty: oil_flow * oil_cp * (hot_in - hot_out), dT1: hot_in - cold_out, dT2: hot_out - cold_in, lmtd: (dT1 - dT2) / ln(dT1 / dT2), area: duty
        / (U * lmtd)}
    parts:
      duty: {ask: The heat transferred, unit: kW}
      lmtd: {ask: The log mean temperature difference, unit: K}
      area: {ask: The area needed, unit: m^2}
  givens: {oil_flow: 1.35 kg/s, oil_cp: 2.13 kJ/(kg*K), hot_in: 118 degC, hot_out: 54 degC, cold_in: 19 degC, cold_out: 43 degC, U: 315 W/(m^2*K)}
  honest: {duty: 184 kW, lmtd: 52.5 K, area: 11.1 m^2}
  wrong:
  - what: paired the ends as for parallel flow
    answers: {duty: 184 kW, lmtd: 40.1 K, area: 14.6 m^2}
    accept: [wrong-quantity]
  - what: took the arithmetic mean difference
    answers: {duty: 184 kW, lmtd: 55 K, area: 10.6 m^2}
    accept: []
  - what: used each stream's own change of temperature as the end differences
    answers: {duty: 184 kW, lmtd: 40.8 K, area: 14.3 m^2}
    accept: [wrong-quantity]
  - what: divided kW by a coefficient in watts
    answers: {duty: 184 kW, lmtd: 52.5 K, area: 0.0111 m^2}
    accept: [unit-prefix]
  - what: added 273 to the log mean difference
    answers: {duty: 184 kW, lmtd: 325 K, area: 1.8 m^2}
    accept: [wrong-conversion]
- file:
    format: 1
    id: rc-charge
    title: Charging a capacitor
    statement: An uncharged capacitor of {{ C }} is connected through {{ R }} to a {{ Vs }} supply at time zero.
    givens: {C: 47 uF, R: 6.8 kohm, Vs: 24 V, t: 450 ms}
    steps: {tau: R * C, v: Vs * (1 - exp(-t / tau)), i: (Vs - v) / R, W: C * v^2 / 2}
    parts:
      tau: {ask: The time constant, unit: ms}
      v: {ask: 'The capacitor''s voltage at {{ t }}', unit: V}
      i: {ask: The current then, unit: mA}
      W: {ask: The energy stored then, unit: mJ}
  givens: {C: 47 uF, R: 6.8 kohm, Vs: 24 V, t: 450 ms}
  honest: {tau: 320 ms, v: 18.1 V, i: 0.868 mA, W: 7.7 mJ}
  wrong:
  - what: used the discharge curve
    answers: {tau: 320 ms, v: 5.88 V, i: 2.66 mA, W: 0.812 mJ}
    accept: [term-dropped]
  - what: divided the capacitor's voltage by R for the current
    answers: {tau: 320 ms, v: 18.1 V, i: 2.66 mA, W: 7.7 mJ}
    accept: [wrong-quantity]
  - what: used the supply voltage for the energy
    answers: {tau: 320 ms, v: 18.1 V, i: 0.868 mA, W: 13.5 mJ}
    accept: [wrong-quantity]
  - what: wrote the exponent as tau over t
    answers: {tau: 320 ms, v: 12.2 V, i: 1.74 mA, W: 3.5 mJ}
    accept: [ratio-inverted]
  - what: left the half out of the energy
    answers: {tau: 320 ms, v: 18.1 V, i: 0.868 mA, W: 15.4 mJ}
    accept: [half-dropped, factor-dropped]
- file:
    format: 1
    id: pf-correction
    title: Power factor correction
    statement: A single-phase load takes {{ power }} at a lagging power factor of {{ old_pf }} from {{ voltage }}, {{ frequency }}. A parallel capacitor
      is to raise it to {{ new_pf }} lagging.
    givens: {power: 7.6 kW, old_pf: '0.71', voltage: 230 V, frequency: 50 Hz, new_pf: '0.94'}
    steps: {reactive_power: power * (tan(acos(old_pf)) - tan(acos(new_pf))), capacitance: reactive_power / (2 * pi * frequency * voltage^2)}
    parts:
      capacitance: {ask: The capacitance needed, unit: uF}
  givens: {power: 7.6 kW, old_pf: '0.71', voltage: 230 V, frequency: 50 Hz, new_pf: '0.94'}
  honest: {capacitance: 289 uF}
  wrong:
  - what: corrected all the way to unity
    answers: {capacitance: 454 uF}
    accept: [term-dropped, wrong-quantity]
  - what: used P sin(phi) for both reactive powers
    answers: {capacitance: 167 uF}
    accept: [wrong-function]
  - what: subtracted the apparent powers
    answers: {capacitance: 158 uF}
    accept: []
  - what: left out 2 pi
    answers: {capacitance: 1810 uF}
    accept: [missing-2pi, factor-dropped]
  - what: took the tangent of the difference of the angles
    answers: {capacitance: 212 uF}
    accept: [bracket-lost]
- file:
    format: 1
    id: max-power
    title: Thevenin equivalent
    statement: A source of {{ Vs }} feeds {{ R1 }} and {{ R2 }} in series. Terminal A joins their junction through {{ R3 }}, and terminal B is the far end
      of the second resistor.
    givens: {Vs: 36 V, R1: 120 ohm, R2: 330 ohm, R3: 68 ohm}
    steps: {Vth: Vs * R2 / (R1 + R2), Rth: R3 + R1 * R2 / (R1 + R2), Pmax: Vth^2 / (4 * Rth)}
    parts:
      Vth: {ask: The Thevenin voltage, unit: V}
      Rth: {ask: The Thevenin resistance, unit: ohm}
      Pmax: {ask: The greatest power that a load can draw, unit: W}
  givens: {Vs: 36 V, R1: 120 ohm, R2: 330 ohm, R3: 68 ohm}
  honest: {Vth: 26.4 V, Rth: 156 ohm, Pmax: 1.12 W}
  wrong:
  - what: opened the voltage source instead of shorting it
    answers: {Vth: 26.4 V, Rth: 398 ohm, Pmax: 0.438 W}
    accept: [wrong-quantity]
  - what: counted R3 in the open-circuit divider
    answers: {Vth: 22.9 V, Rth: 156 ohm, Pmax: 0.84 W}
    accept: []
  - what: put the whole Thevenin voltage across the load
    answers: {Vth: 26.4 V, Rth: 156 ohm, Pmax: 4.47 W}
    accept: [factor-dropped]
  - what: gave the power from the Thevenin source, not that in the load
    answers: {Vth: 26.4 V, Rth: 156 ohm, Pmax: 2.23 W}
    accept: [factor-dropped, factor-extra]
  - what: added all three resistors
    answers: {Vth: 26.4 V, Rth: 518 ohm, Pmax: 0.336 W}
    accept: []
- file:
    format: 1
    id: filter-gain
    title: Gain of an active low-pass filter
    statement: An inverting op-amp stage has an input resistor of {{ R1 }}, and {{ Rf }} in parallel with {{ C }} as feedback. The signal is at {{ f }}.
    givens: {R1: 3.3 kohm, Rf: 27 kohm, C: 4.7 nF, f: 2.9 kHz}
    steps: {fc: 1 / (2 * pi * Rf * C), gain_db: 20 * log10(Rf / R1 / sqrt(1 + (f / fc)^2))}
    parts:
      gain_db: {ask: 'The size of the gain, in decibels', unit: dB}
  givens: {R1: 3.3 kohm, Rf: 27 kohm, C: 4.7 nF, f: 2.9 kHz}
  honest: {gain_db: 10.2 dB}
  wrong:
  - what: used 10 log for a voltage ratio
    answers: {gain_db: 5.11 dB}
    accept: [factor-extra]
  - what: used the non-inverting gain
    answers: {gain_db: 11.2 dB}
    accept: []
  - what: found the corner from the input resistor
    answers: {gain_db: 17.9 dB}
    accept: [wrong-quantity]
  - what: used ln for the decibels
    answers: {gain_db: 23.5 dB}
    accept: [ln-for-log10]
  - what: left the root out of the magnitude
    answers: {gain_db: 2.14 dB}
    accept: [root-dropped]
- file:
    format: 1
    id: zener-power
    title: Dissipation in a Zener diode
    statement: A {{ Vz }} Zener diode is fed from {{ Vin }} through {{ Rs }}, and has a load of {{ RL }} across it.
    givens: {Vz: 6.2 V, Vin: 14.5 V, Rs: 180 ohm, RL: 390 ohm}
    steps: {Pz: Vz * ((Vin - Vz) / Rs - Vz / RL)}
    parts:
      Pz: {ask: The power in the diode, unit: mW}
  givens: {Vz: 6.2 V, Vin: 14.5 V, Rs: 180 ohm, RL: 390 ohm}
  honest: {Pz: 187 mW}
  wrong:
  - what: sent all of the series current through the diode
    answers: {Pz: 286 mW}
    accept: [term-dropped, wrong-quantity]
  - what: put the whole supply across the series resistor
    answers: {Pz: 401 mW}
    accept: [term-dropped]
  - what: added the load current
    answers: {Pz: 384 mW}
    accept: [term-sign]
  - what: multiplied the diode's current by the supply voltage
    answers: {Pz: 438 mW}
    accept: [wrong-quantity]
  - what: found the series current from Rs + RL, as if there were no diode
    answers: {Pz: 58.9 mW}
    accept: []
- file:
    format: 1
    id: thin-lens
    title: Image in a converging lens
    statement: An object {{ object_height }} tall stands {{ object_distance }} in front of a converging lens of focal length {{ focal_length }}.
    givens: {object_height: 3.4 cm, object_distance: 27.5 cm, focal_length: 11.2 cm}
    steps: {image_distance: 1 / (1 / focal_length - 1 / object_distance), image_height: -object_height * image_distance / object_distance}
    parts:
      image_distance: {ask: The image distance, unit: cm}
      image_height: {ask: 'The image''s height, negative if it is inverted', unit: cm}
  givens: {object_height: 3.4 cm, object_distance: 27.5 cm, focal_length: 11.2 cm}
  honest: {image_distance: 18.9 cm, image_height: -2.34 cm}
  wrong:
  - what: added the reciprocals
    answers: {image_distance: 7.94 cm, image_height: -0.983 cm}
    accept: [term-sign]
  - what: did not take the last reciprocal
    answers: {image_distance: 0.0529 cm, image_height: -0.00653 cm}
    accept: [ratio-inverted]
  - what: inverted term by term, getting f - u
    answers: {image_distance: -16.3 cm, image_height: 2.02 cm}
    accept: [power-of-sum]
  - what: turned the magnification over
    answers: {image_distance: 18.9 cm, image_height: -4.96 cm}
    accept: [ratio-inverted]
  - what: dropped the minus sign of the magnification
    answers: {image_distance: 18.9 cm, image_height: 2.34 cm}
    accept: [sign]
- file:
    format: 1
    id: doppler-train
    title: Horn of an approaching train
    statement: A train at {{ train_speed }} sounds a {{ horn_frequency }} horn as it nears a car that drives towards it at {{ car_speed }}. Sound travels
      at {{ sound_speed }}.
    givens: {train_speed: 74 mph, horn_frequency: 415 Hz, car_speed: 46 mph, sound_speed: 1125 ft/s}
    steps: {heard_frequency: horn_frequency * (sound_speed + car_speed) / (sound_speed - train_speed)}
    parts:
      heard_frequency: {ask: The frequency that the driver hears, unit: Hz}
  givens: {train_speed: 74 mph, horn_frequency: 415 Hz, car_speed: 46 mph, sound_speed: 1125 ft/s}
  honest: {heard_frequency: 487 Hz}
  wrong:
  - what: used the signs for moving apart
    answers: {heard_frequency: 356 Hz}
    accept: [term-sign, ratio-inverted]
  - what: ignored the car's motion
    answers: {heard_frequency: 460 Hz}
    accept: [term-dropped]
  - what: left both speeds in mph
    answers: {heard_frequency: 462 Hz}
    accept: [unit-prefix]
  - what: used a plus sign above and below
    answers: {heard_frequency: 401 Hz}
    accept: [term-sign]
  - what: used 343 for the speed of sound with ft/s
    answers: {heard_frequency: 728 Hz}
    accept: [unit-prefix, wrong-quantity]
- file:
    format: 1
    id: arrhenius
    title: Rate constant at a new temperature
    statement: A first-order reaction has a rate constant of {{ k1 }} at {{ T1 }} and an activation energy of {{ Ea }}. Take $R$ = {{ R }}.
    givens: {k1: 3.6e-4 1/s, T1: 28 degC, Ea: 52.5 kJ/mol, R: 8.314 J/(mol*K), T2: 63 degC}
    steps: {k2: k1 * exp(Ea / R * (1 / T1 - 1 / T2)), t_half: ln(2) / k2}
    parts:
      k2: {ask: 'The rate constant at {{ T2 }}', unit: 1/s}
      t_half: {ask: The half-life at that temperature, unit: s}
  givens: {k1: 3.6e-4 1/s, T1: 28 degC, Ea: 52.5 kJ/mol, R: 8.314 J/(mol*K), T2: 63 degC}
  honest: {k2: 0.00318 1/s, t_half: 218 s}
  wrong:
  - what: left the activation energy in kJ
    answers: {k2: 0.000361 1/s, t_half: 1920 s}
    accept: [unit-prefix]
  - what: reversed the two reciprocals
    answers: {k2: 4.07e-5 1/s, t_half: 17000 s}
    accept: [term-sign]
  - what: undid the natural log with 10^x
    answers: {k2: 0.0545 1/s, t_half: 12.7 s}
    accept: [log10-for-ln]
  - what: took the half-life as 1/k
    answers: {k2: 0.00318 1/s, t_half: 314 s}
    accept: [factor-dropped]
  - what: assumed that the rate doubles every ten degrees
    answers: {k2: 0.00407 1/s, t_half: 170 s}
    accept: []
- file:
    format: 1
    id: lever-rule
    title: Solid in a two-phase alloy
    statement: A {{ alloy_mass }} melt of {{ C0 }} nickel in copper is held where its liquid has {{ CL }} nickel and its solid has {{ CS }}.
    givens: {alloy_mass: 7.4 kg, C0: 35.5 %, CL: 31.5 %, CS: 42.8 %}
    steps: {solid_fraction: (C0 - CL) / (CS - CL), solid_mass: solid_fraction * alloy_mass}
    parts:
      solid_mass: {ask: The mass of solid, unit: kg}
  givens: {alloy_mass: 7.4 kg, C0: 35.5 %, CL: 31.5 %, CS: 42.8 %}
  honest: {solid_mass: 2.62 kg}
  wrong:
  - what: used the lever arm next to the solid
    answers: {solid_mass: 4.78 kg}
    accept: [other-answer]
  - what: divided one arm by the other, not by the whole tie line
    answers: {solid_mass: 4.06 kg}
    accept: [wrong-quantity]
  - what: took the solid's composition as its mass fraction
    answers: {solid_mass: 3.17 kg}
    accept: [wrong-quantity]
  - what: divided the whole tie line by the arm
    answers: {solid_mass: 20.9 kg}
    accept: [ratio-inverted]
  - what: gave the mass of nickel in the solid
    answers: {solid_mass: 1.12 kg}
    accept: [factor-extra, other-answer]
- file:
    format: 1
    id: effective-stress
    title: Effective stress in sand
    statement: Sand weighs {{ gamma_d }} above the water table, which is {{ zw }} down, and {{ gamma_sat }} below it. Water weighs {{ gamma_w }}.
    givens: {gamma_d: 106 lbf/ft^3, zw: 7.5 ft, gamma_sat: 124 lbf/ft^3, gamma_w: 62.4 lbf/ft^3, z: 23 ft}
    steps: {sigma: gamma_d * zw + gamma_sat * (z - zw), u: gamma_w * (z - zw), sigma_eff: sigma - u}
    parts:
      sigma_eff: {ask: 'The vertical effective stress at a depth of {{ z }}', unit: lbf/ft^2}
  givens: {gamma_d: 106 lbf/ft^3, zw: 7.5 ft, gamma_sat: 124 lbf/ft^3, gamma_w: 62.4 lbf/ft^3, z: 23 ft}
  honest: {sigma_eff: 1750 lbf/ft^2}
  wrong:
  - what: gave the total stress
    answers: {sigma_eff: 2720 lbf/ft^2}
    accept: [other-answer, term-dropped]
  - what: measured the pore pressure from the ground surface
    answers: {sigma_eff: 1280 lbf/ft^2}
    accept: [term-dropped, wrong-quantity]
  - what: used 9.81 for the unit weight of water
    answers: {sigma_eff: 2570 lbf/ft^2}
    accept: [wrong-quantity, unit-prefix]
  - what: used the buoyant weight and subtracted the pore pressure too
    answers: {sigma_eff: 783 lbf/ft^2}
    accept: []
  - what: took the whole depth as the saturated layer's thickness
    answers: {sigma_eff: 2210 lbf/ft^2}
    accept: [term-dropped, wrong-quantity]
- file:
    format: 1
    id: rankine-wall
    title: Thrust on a retaining wall
    statement: A smooth wall {{ wall_height }} high retains level dry sand of unit weight {{ unit_weight }} and friction angle {{ friction_angle }}. The
      sand carries a surcharge of {{ surcharge }}.
    givens: {wall_height: 5.3 m, unit_weight: 17.8 kN/m^3, friction_angle: 33 deg, surcharge: 14 kPa}
    steps: {Ka: (1 - sin(friction_angle)) / (1 + sin(friction_angle)), thrust: Ka * unit_weight * wall_height^2 / 2 + Ka * surcharge * wall_height}
    parts:
      Ka: {ask: The active pressure coefficient}
      thrust: {ask: The active thrust on each metre of wall, unit: kN/m}
  givens: {wall_height: 5.3 m, unit_weight: 17.8 kN/m^3, friction_angle: 33 deg, surcharge: 14 kPa}
  honest: {Ka: '0.295', thrust: 95.7 kN/m}
  wrong:
  - what: used the passive coefficient
    answers: {Ka: '3.39', thrust: 1100 kN/m}
    accept: [ratio-inverted, term-sign]
  - what: used the at-rest coefficient
    answers: {Ka: '0.455', thrust: 148 kN/m}
    accept: [factor-dropped]
  - what: did not square the tangent
    answers: {Ka: '0.543', thrust: 176 kN/m}
    accept: [square-dropped, wrong-power]
  - what: treated the surcharge's pressure as triangular
    answers: {Ka: '0.295', thrust: 84.7 kN/m}
    accept: [factor-extra]
  - what: did not apply Ka to the surcharge
    answers: {Ka: '0.295', thrust: 148 kN/m}
    accept: [factor-dropped]
- file:
    format: 1
    id: machine-npv
    title: Present worth of a machine
    statement: A machine costs {{ P }} dollars, saves {{ A }} dollars at the end of each of {{ n }} years, and is then sold for {{ S }} dollars. The interest
      rate is {{ i }}.
    givens: {P: '62000', A: '17400', n: '8', S: '9500', i: 11 %}
    steps: {NPV: -P + A * (1 - (1 + i)^(-n)) / i + S / (1 + i)^n}
    parts:
      NPV: {ask: 'The net present worth, in dollars'}
  givens: {P: '62000', A: '17400', n: '8', S: '9500', i: 11 %}
  honest: {NPV: '31700'}
  wrong:
  - what: did not discount the salvage value
    answers: {NPV: '37100'}
    accept: [factor-dropped]
  - what: counted the salvage as a cost
    answers: {NPV: '23500'}
    accept: [term-sign]
  - what: used the future-worth factor for the savings
    answers: {NPV: '149000'}
    accept: []
  - what: discounted all the savings as one sum at the end
    answers: {NPV: '2520'}
    accept: []
  - what: left out the first cost
    answers: {NPV: '93700'}
    accept: [term-dropped]
- file:
    format: 1
    id: book-value
    title: Two ways to depreciate
    statement: A truck costs {{ cost }} dollars and has a salvage value of {{ salvage }} dollars after {{ life }} years. Find its book value after {{ age
      }} years.
    givens: {cost: '86400', salvage: '11500', life: '8', age: '3'}
    steps: {straight_line: cost - age * (cost - salvage) / life, declining: cost * (1 - 2 / life)^age}
    parts:
      straight_line: {ask: 'By the straight-line method, in dollars'}
      declining: {ask: 'By double declining balance, in dollars'}
  givens: {cost: '86400', salvage: '11500', life: '8', age: '3'}
  honest: {straight_line: '58300', declining: '36500'}
  wrong:
  - what: ignored the salvage value in the straight-line charge
    answers: {straight_line: '54000', declining: '36500'}
    accept: [term-dropped]
  - what: subtracted the salvage before applying the declining balance
    answers: {straight_line: '58300', declining: '31600'}
    accept: [wrong-quantity]
  - what: did not double the rate
    answers: {straight_line: '58300', declining: '57900'}
    accept: [factor-dropped]
  - what: gave the accumulated straight-line depreciation
    answers: {straight_line: '28100', declining: '36500'}
    accept: [other-answer, term-dropped]
  - what: used the exponent age - 1
    answers: {straight_line: '58300', declining: '48600'}
    accept: [wrong-power]
- file:
    format: 1
    id: lamp-cables
    title: Lamp on two cables
    statement: 'A lamp of {{ m }} hangs from two cables. Cable A rises at {{ alpha }} to the horizontal on the left, and cable B at {{ beta }} on the right.'
    givens: {m: 23.5 kg, alpha: 34 deg, beta: 58 deg}
    steps: {W: m * g, TA: W * cos(beta) / sin(alpha + beta), TB: TA * cos(alpha) / cos(beta)}
    parts:
      TA: {ask: The tension in A, unit: N}
      TB: {ask: The tension in B, unit: N}
  givens: {m: 23.5 kg, alpha: 34 deg, beta: 58 deg}
  honest: {TA: 123 N, TB: 192 N}
  wrong:
  - what: used the mass as the weight
    answers: {TA: 12.5 N, TB: 19.5 N}
    accept: [mass-as-weight, factor-dropped]
  - what: sine and cosine swapped in both equations
    answers: {TA: 196 N, TB: 129 N}
    accept: [sin-cos-swapped, wrong-function]
  - what: each cable taken to hold half the weight vertically
    answers: {TA: 207 N, TB: 136 N}
    accept: []
- file:
    format: 1
    id: crate-ramp
    title: Pushing a crate up a ramp
    statement: 'A crate weighing {{ W }} rests on a {{ theta }} ramp with $\mu_s$ = {{ mu }}. It is pushed parallel to the ramp.'
    givens: {W: 185 lbf, theta: 22 deg, mu: '0.34'}
    steps: {P: W * (sin(theta) + mu * cos(theta))}
    parts:
      P: {ask: The force that starts it up the ramp, unit: lbf}
  givens: {W: 185 lbf, theta: 22 deg, mu: '0.34'}
  honest: {P: 128 lbf}
  wrong:
  - what: normal force taken as the weight
    answers: {P: 132 lbf}
    accept: [factor-dropped, wrong-quantity]
  - what: friction drawn up the slope
    answers: {P: 10.8 lbf}
    accept: [term-sign]
  - what: sine and cosine swapped
    answers: {P: 196 lbf}
    accept: [sin-cos-swapped, wrong-function]
- file:
    format: 1
    id: ladder
    title: Ladder on a smooth wall
    statement: 'A uniform ladder of {{ ladder_mass }} and length {{ length }} leans on a smooth wall at {{ angle }} to the floor. A painter of {{ painter_mass }} stands {{ distance
      }} up it.'
    givens: {ladder_mass: 14.5 kg, length: 5.2 m, angle: 67 deg, painter_mass: 78 kg, distance: 3.9 m}
    steps: {wall_force: (ladder_mass * length / 2 + painter_mass * distance) * g / (length * tan(angle)), floor_force: (ladder_mass + painter_mass) * g,
      least_friction: wall_force / floor_force}
    parts:
      least_friction: {ask: The least coefficient of friction at the floor}
  givens: {ladder_mass: 14.5 kg, length: 5.2 m, angle: 67 deg, painter_mass: 78 kg, distance: 3.9 m}
  honest: {least_friction: '0.302'}
  wrong:
  - what: sine and cosine swapped in the arms
    answers: {least_friction: '1.68'}
    accept: [sin-cos-swapped, wrong-function]
  - what: left the ladder's weight out of the moments
    answers: {least_friction: '0.269'}
    accept: [term-dropped]
  - what: normal force from the painter alone
    answers: {least_friction: '0.358'}
    accept: [term-dropped, wrong-quantity]
- file:
    format: 1
    id: wall-truss
    title: Two-bar truss
    statement: 'A horizontal strut {{ a }} long is pinned to a wall. A tie runs from its tip to a pin {{ h }} above the first, and {{ P }} hangs from the tip.'
    givens: {a: 2.8 m, h: 1.65 m, P: 12.4 kN}
    steps: {theta: atan(h / a), tie: P / sin(theta), strut: tie * cos(theta)}
    parts:
      tie: {ask: The force in the tie, unit: kN}
      strut: {ask: The compression in the strut, unit: kN}
  givens: {a: 2.8 m, h: 1.65 m, P: 12.4 kN}
  honest: {tie: 24.4 kN, strut: 21.0 kN}
  wrong:
  - what: multiplied by the sine
    answers: {tie: 6.29 kN, strut: 5.42 kN}
    accept: [times-for-divide]
  - what: angle from the inverted ratio
    answers: {tie: 14.4 kN, strut: 7.31 kN}
    accept: [ratio-inverted, wrong-quantity]
  - what: strut force as P cos(theta)
    answers: {tie: 24.4 kN, strut: 10.7 kN}
    accept: [wrong-quantity]
- file:
    format: 1
    id: triangular-load
    title: Cantilever with a triangular load
    statement: 'A cantilever {{ L }} long carries a load that falls linearly from {{ w0 }} at the wall to zero at the tip, and {{ P }} at the tip.'
    givens: {L: 11.5 ft, w0: 240 lbf/ft, P: 375 lbf}
    steps: {R: w0 * L / 2, V: R + P, M: R * L / 3 + P * L}
    parts:
      V: {ask: The vertical reaction, unit: lbf}
      M: {ask: The size of the wall moment, unit: lbf*ft}
  givens: {L: 11.5 ft, w0: 240 lbf/ft, P: 375 lbf}
  honest: {V: 1760 lbf, M: 9600 lbf*ft}
  wrong:
  - what: resultant put at two thirds of the length
    answers: {V: 1760 lbf, M: 14900 lbf*ft}
    accept: [factor-extra]
  - what: no half in the triangle's area
    answers: {V: 3140 lbf, M: 14900 lbf*ft}
    accept: [half-dropped, factor-dropped]
  - what: resultant put at mid-length
    answers: {V: 1760 lbf, M: 12200 lbf*ft}
    accept: []
- file:
    format: 1
    id: cliff-throw
    title: Throw from a cliff
    statement: 'A stone is thrown at {{ v0 }}, {{ theta }} above the horizontal, from {{ h }} above the sea.'
    givens: {v0: 21.5 m/s, theta: 37 deg, h: 28.4 m}
    steps: {vx: v0 * cos(theta), vy: v0 * sin(theta), H: h + vy^2 / (2 * g), t: (vy + sqrt(vy^2 + 2 * g * h)) / g, x: vx * t}
    parts:
      H: {ask: Its greatest height above the sea, unit: m}
      t: {ask: The time of flight, unit: s}
      x: {ask: The horizontal range, unit: m}
  givens: {v0: 21.5 m/s, theta: 37 deg, h: 28.4 m}
  honest: {H: 36.9 m, t: 4.06 s, x: 69.8 m}
  wrong:
  - what: flight time for level ground
    answers: {H: 36.9 m, t: 2.63 s, x: 45.2 m}
    accept: [term-dropped]
  - what: components swapped
    answers: {H: 43.5 m, t: 4.73 s, x: 61.0 m}
    accept: [sin-cos-swapped, wrong-function]
  - what: cliff height not added to the rise
    answers: {H: 8.48 m, t: 4.06 s, x: 69.8 m}
    accept: [term-dropped, other-answer]
- file:
    format: 1
    id: flywheel
    title: Running up a flywheel
    statement: 'A solid disc of {{ mass }} and diameter {{ diameter }} is brought from rest to {{ speed }} in {{ time }}.'
    givens: {mass: 64 kg, diameter: 580 mm, speed: 1350 rpm, time: 14 s}
    steps: {inertia: mass * diameter^2 / 8, torque: inertia * speed / time, energy: inertia * speed^2 / 2}
    parts:
      torque: {ask: The torque needed, unit: N*m}
      energy: {ask: The energy stored, unit: kJ}
  givens: {mass: 64 kg, diameter: 580 mm, speed: 1350 rpm, time: 14 s}
  honest: {torque: 27.2 N*m, energy: 26.7 kJ}
  wrong:
  - what: rpm used as rad/s
    answers: {torque: 259 N*m, energy: 2450 kJ}
    accept: [rpm-as-rad-per-s, unit-prefix]
  - what: 'I = m r^2'
    answers: {torque: 54.3 N*m, energy: 53.5 kJ}
    accept: [half-dropped, factor-dropped]
  - what: diameter used as the radius
    answers: {torque: 109 N*m, energy: 107 kJ}
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
- file:
    format: 1
    id: spring-launch
    title: Spring launcher
    statement: 'A spring of {{ k }} is compressed {{ x }} and launches a block weighing {{ W }} along a smooth floor.'
    givens: {k: 38 lbf/in, x: 4.5 in, W: 6.2 lbf}
    steps: {m: W / g, U: k * x^2 / 2, v: sqrt(2 * U / m)}
    parts:
      v: {ask: The speed of the block, unit: ft/s}
  givens: {k: 38 lbf/in, x: 4.5 in, W: 6.2 lbf}
  honest: {v: 18.2 ft/s}
  wrong:
  - what: weight used as the mass
    answers: {v: 3.22 ft/s}
    accept: [mass-as-weight, factor-dropped, wrong-quantity]
  - what: spring energy left in inch-pounds
    answers: {v: 63.2 ft/s}
    accept: [unit-prefix]
  - what: spring energy as k x^2
    answers: {v: 25.8 ft/s}
    accept: [half-dropped, factor-dropped]
- file:
    format: 1
    id: mounts
    title: Machine on springs
    statement: 'A machine of {{ m }} stands on {{ n }} springs of {{ k }} each, with a total damping of {{ c }}.'
    givens: {m: 142 kg, n: '4', k: 36.5 kN/m, c: 1650 N*s/m}
    steps: {kt: n * k, wn: sqrt(kt / m), fn: wn / (2 * pi), zeta: c / (2 * m * wn)}
    parts:
      fn: {ask: The undamped natural frequency, unit: Hz}
      zeta: {ask: The damping ratio}
  givens: {m: 142 kg, n: '4', k: 36.5 kN/m, c: 1650 N*s/m}
  honest: {fn: 5.11 Hz, zeta: '0.181'}
  wrong:
  - what: one spring only
    answers: {fn: 2.55 Hz, zeta: '0.363'}
    accept: [factor-dropped, wrong-quantity]
  - what: gave rad/s as hertz
    answers: {fn: 32.1 Hz, zeta: '0.181'}
    accept: [missing-2pi, factor-dropped, other-answer]
  - what: stiffness left in kN/m
    answers: {fn: 0.161 Hz, zeta: '5.75'}
    accept: [unit-prefix]
- file:
    format: 1
    id: truck-grade
    title: Power on a grade
    statement: 'A truck weighing {{ weight }} climbs a {{ slope }} slope at a steady {{ speed }} against {{ resistance }} of drag. Its drivetrain is {{ efficiency }} efficient.'
    givens: {weight: 14600 lbf, slope: 3.5 deg, speed: 42 mph, resistance: 310 lbf, efficiency: 86 %}
    steps: {tractive_force: weight * sin(slope) + resistance, engine_power: tractive_force * speed / efficiency}
    parts:
      engine_power: {ask: The engine power, unit: hp}
  givens: {weight: 14600 lbf, slope: 3.5 deg, speed: 42 mph, resistance: 310 lbf, efficiency: 86 %}
  honest: {engine_power: 156 hp}
  wrong:
  - what: multiplied by the efficiency
    answers: {engine_power: 116 hp}
    accept: [times-for-divide]
  - what: mph used as ft/s
    answers: {engine_power: 107 hp}
    accept: [unit-prefix]
  - what: left out the drag
    answers: {engine_power: 116 hp}
    accept: [term-dropped]
- file:
    format: 1
    id: clevis
    title: Pin in double shear
    statement: 'A clevis pin in double shear carries {{ load }}. Its shear strength is {{ shear_strength }} and the factor of safety is {{ safety_factor }}.'
    givens: {load: 13.4 kip, shear_strength: 42 ksi, safety_factor: '2.5'}
    steps: {pin_diameter: sqrt(2 * load * safety_factor / (pi * shear_strength))}
    parts:
      pin_diameter: {ask: The least pin diameter, unit: in}
  givens: {load: 13.4 kip, shear_strength: 42 ksi, safety_factor: '2.5'}
  honest: {pin_diameter: 0.713 in}
  wrong:
  - what: single shear
    answers: {pin_diameter: 1.01 in}
    accept: [half-dropped, factor-dropped, wrong-quantity]
  - what: multiplied the strength by the factor of safety
    answers: {pin_diameter: 0.285 in}
    accept: [times-for-divide]
  - what: gave the radius
    answers: {pin_diameter: 0.356 in}
    accept: [other-answer, factor-dropped]
- file:
    format: 1
    id: joist
    title: Bending stress in a joist
    statement: 'A simply supported joist {{ b }} wide and {{ h }} deep spans {{ L }} under {{ w }}.'
    givens: {b: 1.5 in, h: 9.25 in, L: 13.5 ft, w: 68 lbf/ft}
    steps: {M: w * L^2 / 8, I: b * h^3 / 12, sigma: M * (h / 2) / I}
    parts:
      sigma: {ask: The greatest bending stress, unit: psi}
  givens: {b: 1.5 in, h: 9.25 in, L: 13.5 ft, w: 68 lbf/ft}
  honest: {sigma: 869 psi}
  wrong:
  - what: moment left in pound-feet
    answers: {sigma: 72.4 psi}
    accept: [unit-prefix]
  - what: full depth for c
    answers: {sigma: 1740 psi}
    accept: [half-dropped, factor-dropped, wrong-quantity]
  - what: w L^2/2 for the moment
    answers: {sigma: 3480 psi}
    accept: []
- file:
    format: 1
    id: receiver
    title: Air receiver
    statement: 'A thin cylinder of inside diameter {{ diameter }} and wall {{ thickness }} holds {{ pressure }} gauge. $E$ = {{ modulus }} and $\nu$ = {{ poisson }}.'
    givens: {diameter: 860 mm, thickness: 9.5 mm, pressure: 1.75 MPa, modulus: 207 GPa, poisson: '0.29'}
    steps: {hoop_stress: pressure * diameter / (2 * thickness), axial_stress: hoop_stress / 2, hoop_strain: (hoop_stress - poisson * axial_stress) / modulus,
      growth: hoop_strain * diameter}
    parts:
      hoop_stress: {ask: The hoop stress, unit: MPa}
      growth: {ask: The increase in diameter, unit: mm}
  givens: {diameter: 860 mm, thickness: 9.5 mm, pressure: 1.75 MPa, modulus: 207 GPa, poisson: '0.29'}
  honest: {hoop_stress: 79.2 MPa, growth: 0.281 mm}
  wrong:
  - what: p d / t for the hoop stress
    answers: {hoop_stress: 158 MPa, growth: 0.562 mm}
    accept: [half-dropped, factor-dropped, diameter-as-radius]
  - what: ignored the Poisson effect
    answers: {hoop_stress: 79.2 MPa, growth: 0.329 mm}
    accept: [term-dropped]
  - what: added the Poisson term
    answers: {hoop_stress: 79.2 MPa, growth: 0.377 mm}
    accept: [term-sign]
- file:
    format: 1
    id: cantilever-tip
    title: Deflection of a cantilever
    statement: 'A cantilever {{ L }} long with $E$ = {{ E }} and $I$ = {{ I }} carries {{ w }} along its length and {{ P }} at its tip.'
    givens: {L: 2.6 m, E: 200 GPa, I: 2140 cm^4, w: 4.3 kN/m, P: 5.8 kN}
    steps: {delta: P * L^3 / (3 * E * I) + w * L^4 / (8 * E * I)}
    parts:
      delta: {ask: The tip deflection, unit: mm}
  givens: {L: 2.6 m, E: 200 GPa, I: 2140 cm^4, w: 4.3 kN/m, P: 5.8 kN}
  honest: {delta: 13.7 mm}
  wrong:
  - what: simply supported formulas
    answers: {delta: 1.09 mm}
    accept: []
  - what: L cubed in the distributed term
    answers: {delta: 10.1 mm}
    accept: [wrong-power, factor-dropped]
  - what: cm^4 converted with 1e-6
    answers: {delta: 0.137 mm}
    accept: [wrong-conversion, power-of-ten]
- file:
    format: 1
    id: eccentric-post
    title: Eccentric load on a post
    statement: 'A short post is {{ b }} by {{ h }}. A compressive load of {{ P }} acts {{ e }} off its centre, along the {{ h }} side.'
    givens: {b: 140 mm, h: 220 mm, P: 186 kN, e: 28 mm}
    steps: {A: b * h, Z: b * h^2 / 6, smax: P / A + P * e / Z}
    parts:
      smax: {ask: The greatest compressive stress, unit: MPa}
  givens: {b: 140 mm, h: 220 mm, P: 186 kN, e: 28 mm}
  honest: {smax: 10.7 MPa}
  wrong:
  - what: left out the direct stress
    answers: {smax: 4.62 MPa}
    accept: [term-dropped, other-answer]
  - what: b and h swapped in I only
    answers: {smax: 17.4 MPa}
    accept: [wrong-quantity]
  - what: subtracted the bending stress
    answers: {smax: 1.42 MPa}
    accept: [term-sign]
- file:
    format: 1
    id: ball-bearing
    title: Life of a ball bearing
    statement: 'A ball bearing with a dynamic rating of {{ rating }} carries {{ radial_load }} at {{ speed }}.'
    givens: {rating: 35.1 kN, radial_load: 4.35 kN, speed: 1160 rpm}
    steps: {revolutions: 1e6 * (rating / radial_load)^3, life: 2 * pi * revolutions / speed}
    parts:
      life: {ask: The rated life, unit: hour}
  givens: {rating: 35.1 kN, radial_load: 4.35 kN, speed: 1160 rpm}
  honest: {life: 7560 hour}
  wrong:
  - what: roller exponent 10/3
    answers: {life: 15100 hour}
    accept: [wrong-power]
  - what: no 60 in the hours
    answers: {life: 453000 hour}
    accept: [missing-60, factor-dropped, unit-prefix]
  - what: load ratio not cubed
    answers: {life: 116 hour}
    accept: [wrong-power]
- file:
    format: 1
    id: drive-shaft
    title: Diameter of a drive shaft
    statement: 'A solid shaft transmits {{ power }} at {{ speed }} with an allowable shear stress of {{ allowable_shear }}.'
    givens: {power: 37 kW, speed: 720 rpm, allowable_shear: 48 MPa}
    steps: {torque: power / speed, diameter: (16 * torque / (pi * allowable_shear))^(1 / 3)}
    parts:
      diameter: {ask: The least diameter, unit: mm}
  givens: {power: 37 kW, speed: 720 rpm, allowable_shear: 48 MPa}
  honest: {diameter: 37.3 mm}
  wrong:
  - what: 'speed in rev/s, with no 2 pi'
    answers: {diameter: 68.9 mm}
    accept: [missing-2pi, factor-dropped]
  - what: 32 for 16
    answers: {diameter: 47.0 mm}
    accept: [factor-extra]
  - what: square root for cube root
    answers: {diameter: 7.22 mm}
    accept: [wrong-power]
- file:
    format: 1
    id: plate-clutch
    title: Single-plate clutch
    statement: 'A clutch plate is lined on both sides between diameters {{ inner_diameter }} and {{ outer_diameter }}, with $\mu$ = {{ friction }}. It is clamped by {{ clamp_force
      }}; assume uniform wear.'
    givens: {inner_diameter: 155 mm, outer_diameter: 235 mm, friction: '0.32', clamp_force: 3.85 kN}
    steps: {mean_radius: (inner_diameter + outer_diameter) / 4, torque: 2 * friction * clamp_force * mean_radius}
    parts:
      torque: {ask: The torque capacity, unit: N*m}
  givens: {inner_diameter: 155 mm, outer_diameter: 235 mm, friction: '0.32', clamp_force: 3.85 kN}
  honest: {torque: 240 N*m}
  wrong:
  - what: one face only
    answers: {torque: 120 N*m}
    accept: [factor-dropped]
  - what: mean diameter used as the radius
    answers: {torque: 480 N*m}
    accept: [diameter-as-radius, half-dropped, factor-dropped]
  - what: outer radius as the friction radius
    answers: {torque: 291 N*m}
    accept: [wrong-quantity]
- file:
    format: 1
    id: preloaded-bolt
    title: Preloaded bolt
    statement: 'A bolt of stress area {{ At }} and proof strength {{ Sp }} is preloaded to 75% of proof. Its stiffness is {{ kb }}, that of the members is {{ km }}, and the joint
      carries {{ P }}.'
    givens: {At: 0.226 in^2, Sp: 85 ksi, kb: 4100 kip/in, km: 11600 kip/in, P: 6.3 kip}
    steps: {Fi: 0.75 * At * Sp, C: kb / (kb + km), Fb: Fi + C * P}
    parts:
      Fb: {ask: The force in the bolt, unit: kip}
  givens: {At: 0.226 in^2, Sp: 85 ksi, kb: 4100 kip/in, km: 11600 kip/in, P: 6.3 kip}
  honest: {Fb: 16.0 kip}
  wrong:
  - what: whole external load added to the preload
    answers: {Fb: 20.7 kip}
    accept: [factor-dropped]
  - what: members' share used for the bolt
    answers: {Fb: 19.1 kip}
    accept: [wrong-quantity]
  - what: preloaded to full proof load
    answers: {Fb: 20.8 kip}
    accept: [factor-dropped]
- file:
    format: 1
    id: shaft-key
    title: Length of a key
    statement: 'A key {{ width }} wide and {{ height }} high fixes a hub to a {{ shaft_diameter }} shaft that carries {{ torque }}. The allowable bearing stress of {{
      bearing_stress }} governs.'
    givens: {width: 14 mm, height: 9 mm, shaft_diameter: 48 mm, torque: 615 N*m, bearing_stress: 115 MPa}
    steps: {key_length: 4 * torque / (shaft_diameter * height * bearing_stress)}
    parts:
      key_length: {ask: The least length of the key, unit: mm}
  givens: {width: 14 mm, height: 9 mm, shaft_diameter: 48 mm, torque: 615 N*m, bearing_stress: 115 MPa}
  honest: {key_length: 49.5 mm}
  wrong:
  - what: whole key height bears
    answers: {key_length: 24.7 mm}
    accept: [half-dropped, factor-dropped, wrong-quantity]
  - what: force as torque over diameter
    answers: {key_length: 24.7 mm}
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
  - what: width used for the bearing face
    answers: {key_length: 15.9 mm}
    accept: [wrong-quantity]
- file:
    format: 1
    id: venturi
    title: Venturi meter
    statement: 'Water ({{ rho }}) flows through a level venturi of inlet diameter {{ D1 }} and throat {{ D2 }}. The pressure falls by {{ dp }}, and $C_d$ = {{ Cd }}.'
    givens: {rho: 998 kg/m^3, D1: 125 mm, D2: 80 mm, dp: 27.4 kPa, Cd: '0.965'}
    steps: {A2: pi * D2^2 / 4, beta: D2 / D1, Q: Cd * A2 * sqrt(2 * dp / (rho * (1 - beta^4)))}
    parts:
      Q: {ask: The flow rate, unit: L/s}
  givens: {rho: 998 kg/m^3, D1: 125 mm, D2: 80 mm, dp: 27.4 kPa, Cd: '0.965'}
  honest: {Q: 39.4 L/s}
  wrong:
  - what: ignored the inlet velocity
    answers: {Q: 36.0 L/s}
    accept: [term-dropped, factor-dropped]
  - what: diameter ratio squared only
    answers: {Q: 46.8 L/s}
    accept: [wrong-power, square-dropped]
  - what: inlet area used with the throat velocity
    answers: {Q: 96.4 L/s}
    accept: [wrong-quantity]
- file:
    format: 1
    id: pump-lift
    title: Pump power
    statement: 'A pump of efficiency {{ eta }} lifts {{ Q }} of water ({{ gamma }}) through {{ z }}. Losses are {{ hL }}.'
    givens: {eta: 72 %, Q: 340 gal/min, gamma: 62.4 lbf/ft^3, z: 86 ft, hL: 13.5 ft}
    steps: {H: z + hL, P: gamma * Q * H / eta}
    parts:
      P: {ask: The shaft power, unit: hp}
  givens: {eta: 72 %, Q: 340 gal/min, gamma: 62.4 lbf/ft^3, z: 86 ft, hL: 13.5 ft}
  honest: {P: 11.9 hp}
  wrong:
  - what: subtracted the losses
    answers: {P: 8.65 hp}
    accept: [term-sign]
  - what: gave the water power
    answers: {P: 8.56 hp}
    accept: [factor-dropped, other-answer]
  - what: multiplied the specific weight by g
    answers: {P: 384 hp}
    accept: [factor-extra, mass-as-weight]
- file:
    format: 1
    id: jet-vane
    title: Jet on a fixed vane
    statement: 'A water jet ({{ density }}) of diameter {{ jet_diameter }} at {{ jet_speed }} is turned through {{ deflection }} by a smooth fixed vane.'
    givens: {density: 998 kg/m^3, jet_diameter: 42 mm, jet_speed: 18.5 m/s, deflection: 135 deg}
    steps: {mass_flow: density * pi * jet_diameter^2 / 4 * jet_speed, force: mass_flow * jet_speed * (1 - cos(deflection))}
    parts:
      force: {ask: The force on the vane along the jet, unit: N}
  givens: {density: 998 kg/m^3, jet_diameter: 42 mm, jet_speed: 18.5 m/s, deflection: 135 deg}
  honest: {force: 812 N}
  wrong:
  - what: sign of the leaving momentum
    answers: {force: 139 N}
    accept: [term-sign]
  - what: treated as a flat plate
    answers: {force: 475 N}
    accept: [term-dropped, factor-dropped]
  - what: mass flow without the velocity
    answers: {force: 43.9 N}
    accept: [factor-dropped]
- file:
    format: 1
    id: sunk-block
    title: Block held under water
    statement: 'A concrete block of volume {{ volume }} and specific gravity {{ specific_gravity }} hangs from a cable in water of {{ water_weight }}.'
    givens: {volume: 4.6 ft^3, specific_gravity: '2.35', water_weight: 62.4 lbf/ft^3}
    steps: {weight: specific_gravity * water_weight * volume, buoyancy: water_weight * volume, tension: weight - buoyancy}
    parts:
      tension: {ask: The tension in the cable, unit: lbf}
  givens: {volume: 4.6 ft^3, specific_gravity: '2.35', water_weight: 62.4 lbf/ft^3}
  honest: {tension: 388 lbf}
  wrong:
  - what: added the buoyancy
    answers: {tension: 962 lbf}
    accept: [term-sign]
  - what: gave the buoyant force
    answers: {tension: 287 lbf}
    accept: [other-answer, term-dropped]
  - what: specific weight multiplied by g
    answers: {tension: 12500 lbf}
    accept: [factor-extra, mass-as-weight]
- file:
    format: 1
    id: manometer
    title: Differential manometer
    statement: 'A mercury ({{ rho_m }}) U-tube joins two level points of a pipe full of oil ({{ rho_o }}), and reads {{ h }}.'
    givens: {rho_m: 13560 kg/m^3, rho_o: 875 kg/m^3, h: 186 mm}
    steps: {dp: (rho_m - rho_o) * g * h}
    parts:
      dp: {ask: The pressure difference, unit: kPa}
  givens: {rho_m: 13560 kg/m^3, rho_o: 875 kg/m^3, h: 186 mm}
  honest: {dp: 23.1 kPa}
  wrong:
  - what: ignored the oil column
    answers: {dp: 24.7 kPa}
    accept: [term-dropped]
  - what: added the oil column
    answers: {dp: 26.3 kPa}
    accept: [term-sign]
  - what: used the oil's density alone
    answers: {dp: 1.60 kPa}
    accept: [term-dropped, wrong-quantity]
- file:
    format: 1
    id: compressor
    title: Air compressor
    statement: 'Air ($c_p$ = {{ cp }}, $k$ = {{ k }}) at {{ T1 }} and {{ p1 }} is compressed to {{ p2 }} at {{ mdot }}. The isentropic efficiency is {{ eta }}.'
    givens: {cp: 1.005 kJ/(kg*K), k: '1.4', T1: 19 degC, p1: 98 kPa, p2: 735 kPa, mdot: 0.64 kg/s, eta: 81 %}
    steps: {T2s: T1 * (p2 / p1)^((k - 1) / k), T2: T1 + (T2s - T1) / eta, W: mdot * cp * (T2 - T1)}
    parts:
      T2s: {ask: The isentropic exit temperature, unit: K}
      T2: {ask: The actual exit temperature, unit: K}
      W: {ask: The power, unit: kW}
  givens: {cp: 1.005 kJ/(kg*K), k: '1.4', T1: 19 degC, p1: 98 kPa, p2: 735 kPa, mdot: 0.64 kg/s, eta: 81 %}
  honest: {T2s: 520 K, T2: 573 K, W: 181 kW}
  wrong:
  - what: multiplied by the efficiency
    answers: {T2s: 520 K, T2: 477 K, W: 119 kW}
    accept: [times-for-divide]
  - what: 'Celsius in the isentropic relation, 273 added afterwards'
    answers: {T2s: 307 K, T2: 311 K, W: 12.2 kW}
    accept: [celsius-as-kelvin]
  - what: exponent k - 1
    answers: {T2s: 654 K, T2: 739 K, W: 288 kW}
    accept: [wrong-power, factor-dropped]
- file:
    format: 1
    id: steam-turbine
    title: Steam turbine
    statement: 'Steam enters a turbine at {{ mass_flow }} with {{ inlet_enthalpy }} and leaves at quality {{ quality }}, where $h_f$ = {{ hf }} and $h_g$ = {{ hg }}. The casing
      loses {{ heat_loss }}.'
    givens: {mass_flow: 3.4 kg/s, inlet_enthalpy: 3264 kJ/kg, quality: '0.91', hf: 251.4 kJ/kg, hg: 2609 kJ/kg, heat_loss: 135 kW}
    steps: {exit_enthalpy: hf + quality * (hg - hf), power: mass_flow * (inlet_enthalpy - exit_enthalpy) - heat_loss}
    parts:
      exit_enthalpy: {ask: The exit enthalpy, unit: kJ/kg}
      power: {ask: The power output, unit: kW}
  givens: {mass_flow: 3.4 kg/s, inlet_enthalpy: 3264 kJ/kg, quality: '0.91', hf: 251.4 kJ/kg, hg: 2609 kJ/kg, heat_loss: 135 kW}
  honest: {exit_enthalpy: 2400 kJ/kg, power: 2800 kW}
  wrong:
  - what: hg used for hfg
    answers: {exit_enthalpy: 2630 kJ/kg, power: 2020 kW}
    accept: [term-dropped, wrong-quantity]
  - what: added the heat loss
    answers: {exit_enthalpy: 2400 kJ/kg, power: 3070 kW}
    accept: [term-sign]
  - what: heat loss in kW taken from the specific work
    answers: {exit_enthalpy: 2400 kJ/kg, power: 2480 kW}
    accept: [bracket-lost]
- file:
    format: 1
    id: otto
    title: Otto cycle
    statement: 'An air-standard Otto cycle ($c_v$ = {{ cv }}, $k$ = {{ k }}) has a compression ratio of {{ r }}, starts at {{ T1 }} and takes in {{ qin }}.'
    givens: {cv: 0.718 kJ/(kg*K), k: '1.4', r: '8.7', T1: 305 K, qin: 940 kJ/kg}
    steps: {T2: T1 * r^(k - 1), T3: T2 + qin / cv, eta: 1 - 1 / r^(k - 1), wnet: eta * qin}
    parts:
      T2: {ask: The temperature after compression, unit: K}
      T3: {ask: The peak temperature, unit: K}
      eta: {ask: The efficiency, unit: '%'}
      wnet: {ask: The net work, unit: kJ/kg}
  givens: {cv: 0.718 kJ/(kg*K), k: '1.4', r: '8.7', T1: 305 K, qin: 940 kJ/kg}
  honest: {T2: 725 K, T3: 2030 K, eta: 57.9 %, wnet: 544 kJ/kg}
  wrong:
  - what: cp for the heat addition
    answers: {T2: 725 K, T3: 1660 K, eta: 57.9 %, wnet: 544 kJ/kg}
    accept: [wrong-quantity]
  - what: pressure-ratio exponent used throughout
    answers: {T2: 566 K, T3: 1880 K, eta: 46.1 %, wnet: 433 kJ/kg}
    accept: [wrong-power]
  - what: left off the 1 minus
    answers: {T2: 725 K, T3: 2030 K, eta: 42.1 %, wnet: 396 kJ/kg}
    accept: [term-dropped]
- file:
    format: 1
    id: nozzle
    title: Steam nozzle
    statement: 'Steam enters an adiabatic nozzle at {{ V1 }} with {{ h1 }} and leaves with {{ h2 }}.'
    givens: {V1: 165 m/s, h1: 3052 kJ/kg, h2: 2874 kJ/kg}
    steps: {V2: sqrt(V1^2 + 2 * (h1 - h2))}
    parts:
      V2: {ask: The exit velocity, unit: m/s}
  givens: {V1: 165 m/s, h1: 3052 kJ/kg, h2: 2874 kJ/kg}
  honest: {V2: 619 m/s}
  wrong:
  - what: enthalpy left in kJ/kg
    answers: {V2: 166 m/s}
    accept: [unit-prefix]
  - what: ignored the inlet velocity
    answers: {V2: 597 m/s}
    accept: [term-dropped]
  - what: added the inlet velocity outside the root
    answers: {V2: 762 m/s}
    accept: [power-of-sum]
- file:
    format: 1
    id: power-plant
    title: Power station
    statement: 'A station delivers {{ net_power }} at a thermal efficiency of {{ efficiency }}, burning coal of {{ heating_value }}.'
    givens: {net_power: 365 MW, efficiency: 37 %, heating_value: 27.8 MJ/kg}
    steps: {heat_in: net_power / efficiency, heat_rejected: heat_in - net_power, coal_rate: heat_in / heating_value}
    parts:
      heat_rejected: {ask: The heat rejected, unit: MW}
      coal_rate: {ask: The coal burnt, unit: tonne/hour}
  givens: {net_power: 365 MW, efficiency: 37 %, heating_value: 27.8 MJ/kg}
  honest: {heat_rejected: 621 MW, coal_rate: 128 tonne/hour}
  wrong:
  - what: coal from the net power
    answers: {heat_rejected: 621 MW, coal_rate: 47.2 tonne/hour}
    accept: [wrong-quantity, factor-dropped]
  - what: gave the heat input as the heat rejected
    answers: {heat_rejected: 986 MW, coal_rate: 128 tonne/hour}
    accept: [other-answer, term-dropped]
  - what: kg/s given as tonnes an hour
    answers: {heat_rejected: 621 MW, coal_rate: 35.5 tonne/hour}
    accept: [unit-prefix]
- file:
    format: 1
    id: lagged-pipe
    title: Lagged steam pipe
    statement: 'A pipe of outside diameter {{ pipe_diameter }} and length {{ length }} has {{ thickness }} of lagging ({{ conductivity }}). The lagging''s faces are at {{
      inner_temperature }} and {{ outer_temperature }}.'
    givens: {pipe_diameter: 89 mm, length: 14 m, thickness: 38 mm, conductivity: 0.056 W/(m*K), inner_temperature: 174 degC, outer_temperature: 36 degC}
    steps: {r1: pipe_diameter / 2, r2: r1 + thickness, resistance: ln(r2 / r1) / (2 * pi * conductivity * length), heat_loss: (inner_temperature - outer_temperature) / resistance}
    parts:
      heat_loss: {ask: The heat loss, unit: W}
  givens: {pipe_diameter: 89 mm, length: 14 m, thickness: 38 mm, conductivity: 0.056 W/(m*K), inner_temperature: 174 degC, outer_temperature: 36 degC}
  honest: {heat_loss: 1100 W}
  wrong:
  - what: thickness added once to the diameter
    answers: {heat_loss: 1910 W}
    accept: [factor-extra]
  - what: log to base 10
    answers: {heat_loss: 2540 W}
    accept: [log10-for-ln, wrong-function]
  - what: flat-wall formula on the pipe's area
    answers: {heat_loss: 798 W}
    accept: []
- file:
    format: 1
    id: quench
    title: Cooling of a ball
    statement: 'A steel ball ({{ rho }}, {{ c }}) of diameter {{ D }} at {{ T0 }} cools in air at {{ Tinf }} with $h$ = {{ h }}. Treat it as lumped.'
    givens: {rho: 7830 kg/m^3, c: 465 J/(kg*K), D: 16 mm, T0: 720 degC, Tinf: 35 degC, h: 58 W/(m^2*K), Tf: 160 degC}
    steps: {Lc: D / 6, tau: rho * c * Lc / h, t: tau * ln((T0 - Tinf) / (Tf - Tinf))}
    parts:
      t: {ask: 'The time to reach {{ Tf }}', unit: s}
  givens: {rho: 7830 kg/m^3, c: 465 J/(kg*K), D: 16 mm, T0: 720 degC, Tinf: 35 degC, h: 58 W/(m^2*K), Tf: 160 degC}
  honest: {t: 286 s}
  wrong:
  - what: radius as the characteristic length
    answers: {t: 854 s}
    accept: [wrong-quantity]
  - what: air temperature not subtracted
    answers: {t: 253 s}
    accept: [term-dropped]
  - what: D/3 for volume over area
    answers: {t: 570 s}
    accept: [factor-dropped, diameter-as-radius]
- file:
    format: 1
    id: pin-fin
    title: Pin fin
    statement: 'A pin fin ({{ k }}) of diameter {{ D }} and length {{ L }} has an insulated tip. Its base is {{ theta_b }} above the air, and $h$ = {{ h }}.'
    givens: {k: 186 W/(m*K), D: 6.5 mm, L: 72 mm, theta_b: 68 delta_degC, h: 43 W/(m^2*K)}
    steps: {P: pi * D, Ac: pi * D^2 / 4, m: sqrt(h * P / (k * Ac)), q: sqrt(h * P * k * Ac) * theta_b * tanh(m * L)}
    parts:
      q: {ask: The heat that it sheds, unit: W}
  givens: {k: 186 W/(m*K), D: 6.5 mm, L: 72 mm, theta_b: 68 delta_degC, h: 43 W/(m^2*K)}
  honest: {q: 3.47 W}
  wrong:
  - what: taken as infinitely long
    answers: {q: 5.00 W}
    accept: [factor-dropped]
  - what: whole fin at the base temperature
    answers: {q: 4.29 W}
    accept: []
  - what: side area used as the cross-section
    answers: {q: 4.26 W}
    accept: [wrong-quantity]
- file:
    format: 1
    id: kiln-wall
    title: Heat through a kiln wall
    statement: 'A kiln wall {{ height }} by {{ width }} is {{ thickness }} thick, with $k$ = {{ k }}. Its faces are at {{ hot }} and {{ cold }}.'
    givens: {height: 7.5 ft, width: 11 ft, thickness: 9 in, k: 0.62 Btu/(hour*ft*delta_degF), hot: 1240 degF, cold: 185 degF}
    steps: {heat_rate: k * height * width * (hot - cold) / thickness}
    parts:
      heat_rate: {ask: The rate of heat loss, unit: Btu/hour}
  givens: {height: 7.5 ft, width: 11 ft, thickness: 9 in, k: 0.62 Btu/(hour*ft*delta_degF), hot: 1240 degF, cold: 185 degF}
  honest: {heat_rate: 72300 Btu/hour}
  wrong:
  - what: thickness left in inches
    answers: {heat_rate: 6020 Btu/hour}
    accept: [unit-prefix]
  - what: added 460 to the difference
    answers: {heat_rate: 104000 Btu/hour}
    accept: [wrong-conversion]
  - what: multiplied by the thickness
    answers: {heat_rate: 40700 Btu/hour}
    accept: [times-for-divide]
- file:
    format: 1
    id: loaded-divider
    title: Loaded divider
    statement: 'A {{ Vs }} source feeds $R_1$ = {{ R1 }} in series with $R_2$ = {{ R2 }}. A load of {{ RL }} is put across $R_2$.'
    givens: {Vs: 13.8 V, R1: 4.7 kohm, R2: 6.8 kohm, RL: 15 kohm}
    steps: {Rp: R2 * RL / (R2 + RL), Vo: Vs * Rp / (R1 + Rp)}
    parts:
      Vo: {ask: The load voltage, unit: V}
  givens: {Vs: 13.8 V, R1: 4.7 kohm, R2: 6.8 kohm, RL: 15 kohm}
  honest: {Vo: 6.89 V}
  wrong:
  - what: ignored the load
    answers: {Vo: 8.16 V}
    accept: [wrong-quantity]
  - what: load added in series
    answers: {Vo: 11.4 V}
    accept: []
- file:
    format: 1
    id: thevenin
    title: Greatest power to a load
    statement: 'A {{ E }} source feeds {{ R1 }} and then {{ R2 }} in series. From their junction, {{ R3 }} leads to a load that returns to the far end of the second resistor.'
    givens: {E: 36 V, R1: 120 ohm, R2: 270 ohm, R3: 56 ohm}
    steps: {Vth: E * R2 / (R1 + R2), Rth: R3 + R1 * R2 / (R1 + R2), Pmax: Vth^2 / (4 * Rth)}
    parts:
      Vth: {ask: The Thevenin voltage, unit: V}
      Rth: {ask: The Thevenin resistance, unit: ohm}
      Pmax: {ask: The greatest load power, unit: W}
  givens: {E: 36 V, R1: 120 ohm, R2: 270 ohm, R3: 56 ohm}
  honest: {Vth: 24.9 V, Rth: 139 ohm, Pmax: 1.12 W}
  wrong:
  - what: source opened instead of shorted
    answers: {Vth: 24.9 V, Rth: 326 ohm, Pmax: 0.475 W}
    accept: [wrong-quantity]
  - what: no 4 in the power
    answers: {Vth: 24.9 V, Rth: 139 ohm, Pmax: 4.46 W}
    accept: [factor-dropped]
  - what: left R3 out of the resistance
    answers: {Vth: 24.9 V, Rth: 83.1 ohm, Pmax: 1.87 W}
    accept: [term-dropped]
- file:
    format: 1
    id: cable-drop
    title: Voltage drop in a cable
    statement: 'A load {{ distance }} from the supply draws {{ current }} through a two-core cable. Each core is {{ core_diameter }} in diameter, of resistivity {{ resistivity }}.'
    givens: {distance: 64 m, current: 17.5 A, core_diameter: 2.25 mm, resistivity: 1.72e-8 ohm*m}
    steps: {core_area: pi * core_diameter^2 / 4, loop_resistance: resistivity * 2 * distance / core_area, voltage_drop: current * loop_resistance}
    parts:
      voltage_drop: {ask: The voltage drop, unit: V}
  givens: {distance: 64 m, current: 17.5 A, core_diameter: 2.25 mm, resistivity: 1.72e-8 ohm*m}
  honest: {voltage_drop: 9.68 V}
  wrong:
  - what: one core only
    answers: {voltage_drop: 4.85 V}
    accept: [factor-dropped]
  - what: diameter used as the radius
    answers: {voltage_drop: 2.42 V}
    accept: [diameter-as-radius, factor-dropped, wrong-quantity]
  - what: mm^2 converted with 1e-3
    answers: {voltage_drop: 0.00968 V}
    accept: [wrong-conversion, power-of-ten, square-dropped]
- file:
    format: 1
    id: series-rlc
    title: Series RLC circuit
    statement: '{{ R }}, {{ L }} and {{ C }} are in series across {{ V }} rms at {{ f }}.'
    givens: {R: 39 ohm, L: 185 mH, C: 33 uF, V: 230 V, f: 50 Hz}
    steps: {XL: 2 * pi * f * L, XC: 1 / (2 * pi * f * C), Z: sqrt(R^2 + (XL - XC)^2), I: V / Z, pf: R / Z}
    parts:
      Z: {ask: The impedance, unit: ohm}
      I: {ask: The current, unit: A}
      pf: {ask: The power factor}
  givens: {R: 39 ohm, L: 185 mH, C: 33 uF, V: 230 V, f: 50 Hz}
  honest: {Z: 54.7 ohm, I: 4.20 A, pf: '0.713'}
  wrong:
  - what: reactances added
    answers: {Z: 159 ohm, I: 1.45 A, pf: '0.245'}
    accept: [term-sign]
  - what: f used for omega
    answers: {Z: 598 ohm, I: 0.385 A, pf: '0.0652'}
    accept: [missing-2pi, factor-dropped]
  - what: resistance and net reactance added as numbers
    answers: {Z: 77.4 ohm, I: 2.97 A, pf: '0.504'}
    accept: [power-of-sum]
- file:
    format: 1
    id: star-load
    title: Star-connected load
    statement: 'Each phase of a balanced star load is {{ R }} in series with a reactance of {{ X }}. The line voltage is {{ VL }}.'
    givens: {R: 14.5 ohm, X: 9.2 ohm, VL: 415 V}
    steps: {Vp: VL / sqrt(3), Z: sqrt(R^2 + X^2), IL: Vp / Z, P: 3 * IL^2 * R}
    parts:
      IL: {ask: The line current, unit: A}
      P: {ask: The total power, unit: kW}
  givens: {R: 14.5 ohm, X: 9.2 ohm, VL: 415 V}
  honest: {IL: 14.0 A, P: 8.53 kW}
  wrong:
  - what: line voltage across each phase
    answers: {IL: 24.1 A, P: 25.3 kW}
    accept: [factor-dropped, wrong-quantity]
  - what: power of one phase
    answers: {IL: 14.0 A, P: 2.84 kW}
    accept: [factor-dropped]
  - what: no power factor in the power
    answers: {IL: 14.0 A, P: 10.1 kW}
    accept: [factor-dropped, other-answer]
- file:
    format: 1
    id: sine-heater
    title: Power from a sine wave
    statement: 'A sine wave of {{ peak_to_peak }} peak to peak is put across {{ resistance }}.'
    givens: {peak_to_peak: 46 V, resistance: 8.2 ohm}
    steps: {peak: peak_to_peak / 2, rms: peak / sqrt(2), mean_power: rms^2 / resistance}
    parts:
      mean_power: {ask: The mean power, unit: W}
  givens: {peak_to_peak: 46 V, resistance: 8.2 ohm}
  honest: {mean_power: 32.4 W}
  wrong:
  - what: peak-to-peak taken as the peak
    answers: {mean_power: 129 W}
    accept: [half-dropped, factor-dropped, wrong-quantity]
  - what: peak used as rms
    answers: {mean_power: 64.5 W}
    accept: [factor-dropped, wrong-quantity]
  - what: mean rectified value used as rms
    answers: {mean_power: 26.4 W}
    accept: []
- file:
    format: 1
    id: low-pass
    title: Gain of a low-pass filter
    statement: 'A first-order low-pass filter has $R$ = {{ R }} and $C$ = {{ C }}. Its input is {{ Vin }} at {{ f }}.'
    givens: {R: 5.6 kohm, C: 22 nF, Vin: 3.4 V, f: 2.9 kHz}
    steps: {fc: 1 / (2 * pi * R * C), Vout: Vin / sqrt(1 + (f / fc)^2)}
    parts:
      fc: {ask: The corner frequency, unit: Hz}
      Vout: {ask: The output voltage, unit: V}
  givens: {R: 5.6 kohm, C: 22 nF, Vin: 3.4 V, f: 2.9 kHz}
  honest: {fc: 1290 Hz, Vout: 1.38 V}
  wrong:
  - what: corner as 1/(RC)
    answers: {fc: 8120 Hz, Vout: 3.20 V}
    accept: [missing-2pi, factor-dropped]
  - what: frequency ratio inverted
    answers: {fc: 1290 Hz, Vout: 3.11 V}
    accept: [ratio-inverted]
  - what: 'divider with plain magnitudes, 1 + f/fc'
    answers: {fc: 1290 Hz, Vout: 1.05 V}
    accept: [power-of-sum]
- file:
    format: 1
    id: transformer-efficiency
    title: Efficiency at part load
    statement: 'A {{ S }} transformer has an iron loss of {{ Pi }} and a full-load copper loss of {{ Pc }}. It runs at {{ x }} of full load at a power factor of {{ pf }}.'
    givens: {S: 25 kVA, Pi: 0.34 kW, Pc: 0.62 kW, x: '0.6', pf: '0.82'}
    steps: {Pout: x * S * pf, loss: Pi + x^2 * Pc, eta: Pout / (Pout + loss)}
    parts:
      loss: {ask: The total loss, unit: kW}
      eta: {ask: The efficiency, unit: '%'}
  givens: {S: 25 kVA, Pi: 0.34 kW, Pc: 0.62 kW, x: '0.6', pf: '0.82'}
  honest: {loss: 0.563 kW, eta: 95.6 %}
  wrong:
  - what: copper loss scaled linearly
    answers: {loss: 0.712 kW, eta: 94.5 %}
    accept: [square-dropped, wrong-power, factor-dropped]
  - what: full-load copper loss used
    answers: {loss: 0.960 kW, eta: 92.8 %}
    accept: [factor-dropped]
  - what: iron loss scaled too
    answers: {loss: 0.346 kW, eta: 97.3 %}
    accept: [bracket-lost]
- file:
    format: 1
    id: shunt-motor
    title: DC shunt motor
    statement: 'A shunt motor takes {{ line_current }} from {{ voltage }} at {{ speed }}. Its armature has {{ armature_resistance }} and its field {{ field_resistance }}.'
    givens: {line_current: 38 A, voltage: 220 V, speed: 1180 rpm, armature_resistance: 0.42 ohm, field_resistance: 96 ohm}
    steps: {armature_current: line_current - voltage / field_resistance, back_emf: voltage - armature_current * armature_resistance, torque: back_emf * armature_current / speed}
    parts:
      back_emf: {ask: The back emf, unit: V}
      torque: {ask: The developed torque, unit: N*m}
  givens: {line_current: 38 A, voltage: 220 V, speed: 1180 rpm, armature_resistance: 0.42 ohm, field_resistance: 96 ohm}
  honest: {back_emf: 205 V, torque: 59.0 N*m}
  wrong:
  - what: line current used in the armature
    answers: {back_emf: 204 V, torque: 62.5 N*m}
    accept: [term-dropped, wrong-quantity]
  - what: armature drop added
    answers: {back_emf: 235 V, torque: 67.7 N*m}
    accept: [term-sign]
  - what: rpm used as rad/s
    answers: {back_emf: 205 V, torque: 6.20 N*m}
    accept: [rpm-as-rad-per-s, unit-prefix]
- file:
    format: 1
    id: gapped-core
    title: Core with an air gap
    statement: 'A core of mean length {{ lc }} and relative permeability {{ mur }} has a gap of {{ lg }} and {{ N }} turns. Take $\mu_0$ = {{ mu0 }}.'
    givens: {lc: 42 cm, mur: '1850', lg: 0.8 mm, N: '460', mu0: 1.257e-6 H/m, B: 0.95 T}
    steps: {Fc: B * lc / (mu0 * mur), Fg: B * lg / mu0, I: (Fc + Fg) / N}
    parts:
      I: {ask: 'The current for a flux density of {{ B }}', unit: A}
  givens: {lc: 42 cm, mur: '1850', lg: 0.8 mm, N: '460', mu0: 1.257e-6 H/m, B: 0.95 T}
  honest: {I: 1.69 A}
  wrong:
  - what: ignored the gap
    answers: {I: 0.374 A}
    accept: [term-dropped]
  - what: ignored the iron
    answers: {I: 1.32 A}
    accept: [term-dropped]
  - what: gap converted as centimetres
    answers: {I: 13.5 A}
    accept: [wrong-conversion, power-of-ten]
- file:
    format: 1
    id: core-flux
    title: Turns of a winding
    statement: 'A winding on {{ voltage }} rms at {{ frequency }} has a core of {{ core_area }} with a peak flux density of {{ flux_density }}.'
    givens: {voltage: 415 V, frequency: 50 Hz, core_area: 58 cm^2, flux_density: 1.25 T}
    steps: {peak_flux: flux_density * core_area, turns: voltage / (4.44 * frequency * peak_flux)}
    parts:
      turns: {ask: 'The number of turns, unrounded'}
  givens: {voltage: 415 V, frequency: 50 Hz, core_area: 58 cm^2, flux_density: 1.25 T}
  honest: {turns: '258'}
  wrong:
  - what: cm^2 converted with 1e-2
    answers: {turns: '2.58'}
    accept: [wrong-conversion, power-of-ten, square-dropped]
  - what: 2 pi for 4.44
    answers: {turns: '182'}
    accept: []
  - what: flux density used as the flux
    answers: {turns: '1.50'}
    accept: [factor-dropped, wrong-quantity]
- file:
    format: 1
    id: op-amp
    title: Non-inverting amplifier
    statement: 'A non-inverting amplifier has a feedback resistor of {{ Rf }}, {{ Rg }} to ground and an input of {{ Vin }}. The op-amp''s gain-bandwidth product is {{ GBW }}.'
    givens: {Rf: 68 kohm, Rg: 8.2 kohm, Vin: 145 mV, GBW: 1.3 MHz}
    steps: {Av: 1 + Rf / Rg, Vout: Av * Vin, BW: GBW / Av}
    parts:
      Vout: {ask: The output, unit: V}
      BW: {ask: The bandwidth, unit: kHz}
  givens: {Rf: 68 kohm, Rg: 8.2 kohm, Vin: 145 mV, GBW: 1.3 MHz}
  honest: {Vout: 1.35 V, BW: 140 kHz}
  wrong:
  - what: left out the 1
    answers: {Vout: 1.20 V, BW: 157 kHz}
    accept: [term-dropped]
  - what: resistors swapped
    answers: {Vout: 0.162 V, BW: 1160 kHz}
    accept: [ratio-inverted, wrong-quantity]
  - what: multiplied the product by the gain
    answers: {Vout: 1.35 V, BW: 12100 kHz}
    accept: [times-for-divide]
- file:
    format: 1
    id: zener
    title: Zener regulator
    statement: 'A {{ zener_voltage }} zener is fed from {{ supply }} through {{ series_resistor }}, and has a load of {{ load_resistor }}.'
    givens: {zener_voltage: 6.8 V, supply: 17.5 V, series_resistor: 270 ohm, load_resistor: 560 ohm}
    steps: {supply_current: (supply - zener_voltage) / series_resistor, load_current: zener_voltage / load_resistor, zener_power: zener_voltage * (supply_current - load_current)}
    parts:
      zener_power: {ask: The power in the zener, unit: mW}
  givens: {zener_voltage: 6.8 V, supply: 17.5 V, series_resistor: 270 ohm, load_resistor: 560 ohm}
  honest: {zener_power: 187 mW}
  wrong:
  - what: ignored the load current
    answers: {zener_power: 269 mW}
    accept: [term-dropped, wrong-quantity]
  - what: whole supply across the series resistor
    answers: {zener_power: 358 mW}
    accept: [term-dropped]
  - what: added the load current
    answers: {zener_power: 352 mW}
    accept: [term-sign]
- file:
    format: 1
    id: mosfet
    title: MOSFET in saturation
    statement: 'An n-channel MOSFET obeys $I_D = k (V_G - V_t)^2 / 2$, with $k$ = {{ k }} and $V_t$ = {{ Vt }}. Its source is grounded, its gate is at {{ VG }} and its drain goes
      to {{ VDD }} through {{ RD }}.'
    givens: {k: 1.6 mA/V^2, Vt: 1.25 V, VG: 2.9 V, VDD: 12 V, RD: 1.8 kohm}
    steps: {Vov: VG - Vt, ID: k * Vov^2 / 2, VD: VDD - ID * RD}
    parts:
      ID: {ask: The drain current, unit: mA}
      VD: {ask: The drain voltage, unit: V}
  givens: {k: 1.6 mA/V^2, Vt: 1.25 V, VG: 2.9 V, VDD: 12 V, RD: 1.8 kohm}
  honest: {ID: 2.18 mA, VD: 8.08 V}
  wrong:
  - what: left out the half
    answers: {ID: 4.36 mA, VD: 4.15 V}
    accept: [half-dropped, factor-dropped]
  - what: overdrive not squared
    answers: {ID: 1.32 mA, VD: 9.62 V}
    accept: [square-dropped, wrong-power, factor-dropped]
  - what: gave the drop across the resistor
    answers: {ID: 2.18 mA, VD: 3.92 V}
    accept: [other-answer, term-dropped]
- file:
    format: 1
    id: lens
    title: Image in a thin lens
    statement: 'An object {{ ho }} tall stands {{ u }} from a converging lens of focal length {{ f }}.'
    givens: {ho: 3.2 cm, u: 27.5 cm, f: 11.5 cm}
    steps: {v: 1 / (1 / f - 1 / u), hi: ho * v / u}
    parts:
      v: {ask: The image distance, unit: cm}
      hi: {ask: The size of the image, unit: cm}
  givens: {ho: 3.2 cm, u: 27.5 cm, f: 11.5 cm}
  honest: {v: 19.8 cm, hi: 2.30 cm}
  wrong:
  - what: reciprocals added
    answers: {v: 8.13 cm, hi: 0.947 cm}
    accept: [term-sign]
  - what: did not invert at the end
    answers: {v: 0.0506 cm, hi: 0.00589 cm}
    accept: [ratio-inverted]
  - what: magnification inverted
    answers: {v: 19.8 cm, hi: 4.45 cm}
    accept: [ratio-inverted]
- file:
    format: 1
    id: photoelectric
    title: Photoelectric effect
    statement: 'Light of {{ wavelength }} falls on a metal of work function {{ work_function }}. Take $h$ = {{ planck }} and $c$ = {{ light_speed }}.'
    givens: {wavelength: 315 nm, work_function: 2.28 eV, planck: 6.626e-34 J*s, light_speed: 2.998e8 m/s}
    steps: {photon_energy: planck * light_speed / wavelength, kinetic_energy: photon_energy - work_function}
    parts:
      kinetic_energy: {ask: The greatest kinetic energy of the electrons, unit: eV}
  givens: {wavelength: 315 nm, work_function: 2.28 eV, planck: 6.626e-34 J*s, light_speed: 2.998e8 m/s}
  honest: {kinetic_energy: 1.66 eV}
  wrong:
  - what: gave the photon energy
    answers: {kinetic_energy: 3.94 eV}
    accept: [term-dropped, other-answer]
  - what: added the work function
    answers: {kinetic_energy: 6.22 eV}
    accept: [term-sign]
  - what: nanometres taken as 1e-10 m
    answers: {kinetic_energy: 37.1 eV}
    accept: [wrong-conversion, power-of-ten]
- file:
    format: 1
    id: coulomb
    title: Force between two charges
    statement: 'Charges of {{ q1 }} and {{ q2 }} are {{ r }} apart. Take $k$ = {{ k }}.'
    givens: {q1: 3.6 uC, q2: 7.4 uC, r: 18.5 cm, k: 8.99e9 N*m^2/C^2}
    steps: {F: k * q1 * q2 / r^2}
    parts:
      F: {ask: The force between them, unit: N}
  givens: {q1: 3.6 uC, q2: 7.4 uC, r: 18.5 cm, k: 8.99e9 N*m^2/C^2}
  honest: {F: 7.00 N}
  wrong:
  - what: distance not squared
    answers: {F: 1.29 N}
    accept: [square-dropped, wrong-power, factor-dropped]
  - what: distance left in centimetres
    answers: {F: 0.000700 N}
    accept: [unit-prefix]
  - what: micro taken as 1e-3
    answers: {F: 7.00e+06 N}
    accept: [wrong-conversion, power-of-ten]
- file:
    format: 1
    id: tracer
    title: Decay of a tracer
    statement: 'A tracer with a half-life of {{ half_life }} starts with an activity of {{ initial_activity }}.'
    givens: {half_life: 6.01 hour, initial_activity: 740 MBq, elapsed: 15.5 hour}
    steps: {decay_constant: ln(2) / half_life, activity: initial_activity * exp(-decay_constant * elapsed)}
    parts:
      decay_constant: {ask: The decay constant, unit: 1/hour}
      activity: {ask: 'The activity after {{ elapsed }}', unit: MBq}
  givens: {half_life: 6.01 hour, initial_activity: 740 MBq, elapsed: 15.5 hour}
  honest: {decay_constant: 0.115 1/hour, activity: 124 MBq}
  wrong:
  - what: decay constant as 1 over the half-life
    answers: {decay_constant: 0.166 1/hour, activity: 56.5 MBq}
    accept: [factor-dropped]
  - what: log 2 to base 10
    answers: {decay_constant: 0.0501 1/hour, activity: 340 MBq}
    accept: [log10-for-ln, wrong-function]
  - what: gave the activity lost
    answers: {decay_constant: 0.115 1/hour, activity: 616 MBq}
    accept: [other-answer]
- file:
    format: 1
    id: titration
    title: Titration of sulfuric acid
    statement: '{{ acid_volume }} of sulfuric acid is neutralised by {{ base_volume }} of sodium hydroxide of {{ base_concentration }}.'
    givens: {acid_volume: 25.0 mL, base_volume: 31.7 mL, base_concentration: 0.115 mol/L}
    steps: {base_moles: base_concentration * base_volume, acid_moles: base_moles / 2, acid_concentration: acid_moles / acid_volume}
    parts:
      acid_concentration: {ask: The concentration of the acid, unit: mol/L}
  givens: {acid_volume: 25.0 mL, base_volume: 31.7 mL, base_concentration: 0.115 mol/L}
  honest: {acid_concentration: 0.0732 mol/L}
  wrong:
  - what: one-to-one ratio
    answers: {acid_concentration: 0.146 mol/L}
    accept: [half-dropped, factor-dropped, wrong-quantity]
  - what: mole ratio inverted
    answers: {acid_concentration: 0.292 mol/L}
    accept: [times-for-divide, ratio-inverted]
  - what: divided by the total volume
    answers: {acid_concentration: 0.0323 mol/L}
    accept: []
- file:
    format: 1
    id: buffer
    title: pH of a buffer
    statement: 'A buffer holds {{ acid }} of a weak acid with $K_a$ = {{ Ka }} and {{ salt }} of its sodium salt.'
    givens: {acid: 0.145 mol/L, Ka: '1.76e-5', salt: 0.36 mol/L}
    steps: {pKa: -log10(Ka), pH: pKa + log10(salt / acid)}
    parts:
      pH: {ask: The pH}
  givens: {acid: 0.145 mol/L, Ka: '1.76e-5', salt: 0.36 mol/L}
  honest: {pH: '5.14'}
  wrong:
  - what: ratio inverted
    answers: {pH: '4.36'}
    accept: [ratio-inverted, term-sign, wrong-quantity]
  - what: natural log of the ratio
    answers: {pH: '5.66'}
    accept: [ln-for-log10, wrong-function]
  - what: 'salt ignored, worked as a weak acid'
    answers: {pH: '2.80'}
    accept: []
- file:
    format: 1
    id: fcc
    title: Density of an FCC metal
    statement: 'An FCC metal has an atomic radius of {{ r }} and a molar mass of {{ M }}. Avogadro''s number is {{ NA }}.'
    givens: {r: 0.1246 nm, M: 58.69 g/mol, NA: 6.022e23 1/mol}
    steps: {a: 2 * sqrt(2) * r, rho: 4 * M / (a^3 * NA)}
    parts:
      a: {ask: The lattice parameter, unit: nm}
      rho: {ask: The density, unit: g/cm^3}
  givens: {r: 0.1246 nm, M: 58.69 g/mol, NA: 6.022e23 1/mol}
  honest: {a: 0.352 nm, rho: 8.94 g/cm^3}
  wrong:
  - what: BCC relation for the edge
    answers: {a: 0.288 nm, rho: 16.3 g/cm^3}
    accept: []
  - what: two atoms in the cell
    answers: {a: 0.352 nm, rho: 4.47 g/cm^3}
    accept: [factor-extra]
  - what: edge taken as 2 r
    answers: {a: 0.249 nm, rho: 25.3 g/cm^3}
    accept: [factor-dropped]
- file:
    format: 1
    id: crack
    title: Critical stress of a cracked plate
    statement: 'A wide plate of toughness {{ toughness }} MPa√m has a central crack of total length {{ crack_length }}, with $Y$ = {{ Y }}.'
    givens: {toughness: '46', crack_length: 13 mm, Y: '1.08'}
    steps: {critical_stress: toughness * (1 MPa) / (Y * sqrt(pi * crack_length / 2 / (1 m)))}
    parts:
      critical_stress: {ask: The stress at fracture, unit: MPa}
  givens: {toughness: '46', crack_length: 13 mm, Y: '1.08'}
  honest: {critical_stress: 298 MPa}
  wrong:
  - what: total length used for a
    answers: {critical_stress: 211 MPa}
    accept: [half-dropped, factor-dropped]
  - what: crack length left in millimetres
    answers: {critical_stress: 9.42 MPa}
    accept: [unit-prefix]
  - what: left out the geometry factor
    answers: {critical_stress: 322 MPa}
    accept: [factor-dropped]
- file:
    format: 1
    id: effective-stress
    title: Effective stress in sand
    statement: 'Sand weighs {{ dry_weight }} above a water table at {{ water_depth }}, and {{ saturated_weight }} below it. Take water as {{ water_weight }} and work at a depth of
      {{ depth }}.'
    givens: {dry_weight: 16.8 kN/m^3, water_depth: 2.4 m, saturated_weight: 19.7 kN/m^3, water_weight: 9.81 kN/m^3, depth: 7.3 m}
    steps: {total_stress: dry_weight * water_depth + saturated_weight * (depth - water_depth), pore_pressure: water_weight * (depth - water_depth),
      effective_stress: total_stress - pore_pressure}
    parts:
      total_stress: {ask: The total vertical stress, unit: kPa}
      pore_pressure: {ask: The pore pressure, unit: kPa}
      effective_stress: {ask: The effective stress, unit: kPa}
  givens: {dry_weight: 16.8 kN/m^3, water_depth: 2.4 m, saturated_weight: 19.7 kN/m^3, water_weight: 9.81 kN/m^3, depth: 7.3 m}
  honest: {total_stress: 137 kPa, pore_pressure: 48.1 kPa, effective_stress: 88.9 kPa}
  wrong:
  - what: pore pressure from the ground surface
    answers: {total_stress: 137 kPa, pore_pressure: 71.6 kPa, effective_stress: 65.4 kPa}
    accept: [term-dropped, wrong-quantity]
  - what: whole depth as the saturated thickness
    answers: {total_stress: 184 kPa, pore_pressure: 48.1 kPa, effective_stress: 136 kPa}
    accept: [term-dropped, wrong-quantity]
  - what: added the pore pressure
    answers: {total_stress: 137 kPa, pore_pressure: 48.1 kPa, effective_stress: 185 kPa}
    accept: [term-sign]
- file:
    format: 1
    id: clay-settlement
    title: Settlement of a clay layer
    statement: 'A normally consolidated clay {{ H }} thick has $e_0$ = {{ e0 }} and $C_c$ = {{ Cc }}. Its effective stress of {{ s0 }} rises by {{ ds }}.'
    givens: {H: 3.8 m, e0: '0.94', Cc: '0.31', s0: 88 kPa, ds: 124 kPa}
    steps: {Sc: Cc * H / (1 + e0) * log10((s0 + ds) / s0)}
    parts:
      Sc: {ask: The consolidation settlement, unit: mm}
  givens: {H: 3.8 m, e0: '0.94', Cc: '0.31', s0: 88 kPa, ds: 124 kPa}
  honest: {Sc: 231 mm}
  wrong:
  - what: natural logarithm
    answers: {Sc: 535 mm}
    accept: [ln-for-log10, wrong-function]
  - what: increase used as the final stress
    answers: {Sc: 90.7 mm}
    accept: [term-dropped, wrong-quantity]
  - what: 'divided by e0, not 1 + e0'
    answers: {Sc: 477 mm}
    accept: [term-dropped]
- file:
    format: 1
    id: concrete-beam
    title: Strength of a concrete beam
    statement: 'A beam {{ b }} wide and {{ h }} deep has {{ As }} of steel ({{ fy }}) at an effective depth of {{ d }}. The concrete''s strength is {{ fc }} and $\phi$ = 0.9.'
    givens: {b: 13 in, h: 24 in, As: 3.16 in^2, fy: 60 ksi, d: 21.5 in, fc: 4500 psi}
    steps: {a: As * fy / (0.85 * fc * b), Mn: As * fy * (d - a / 2), Md: 0.9 * Mn}
    parts:
      a: {ask: The depth of the stress block, unit: in}
      Md: {ask: The design moment, unit: kip*ft}
  givens: {b: 13 in, h: 24 in, As: 3.16 in^2, fy: 60 ksi, d: 21.5 in, fc: 4500 psi}
  honest: {a: 3.81 in, Md: 279 kip*ft}
  wrong:
  - what: overall depth used for d
    answers: {a: 3.81 in, Md: 314 kip*ft}
    accept: [wrong-quantity]
  - what: kip-inches given as kip-feet
    answers: {a: 3.81 in, Md: 3350 kip*ft}
    accept: [unit-prefix]
  - what: lever arm d - a
    answers: {a: 3.81 in, Md: 252 kip*ft}
    accept: [half-dropped, factor-dropped]
- file:
    format: 1
    id: strip-footing
    title: Bearing capacity of a strip footing
    statement: 'A strip footing {{ B }} wide is {{ Df }} deep in soil of {{ gamma }} and cohesion {{ c }}. Use $N_c$ = {{ Nc }}, $N_q$ = {{ Nq }}, $N_\gamma$ = {{ Ng }} and a
      factor of safety of {{ FS }} on the gross pressure.'
    givens: {B: 1.6 m, Df: 1.1 m, gamma: 18.3 kN/m^3, c: 12 kPa, Nc: '25.1', Nq: '12.7', Ng: '9.7', FS: '3'}
    steps: {qu: c * Nc + gamma * Df * Nq + 0.5 * gamma * B * Ng, qa: qu / FS}
    parts:
      qu: {ask: The ultimate bearing capacity, unit: kPa}
      qa: {ask: The allowable pressure, unit: kPa}
  givens: {B: 1.6 m, Df: 1.1 m, gamma: 18.3 kN/m^3, c: 12 kPa, Nc: '25.1', Nq: '12.7', Ng: '9.7', FS: '3'}
  honest: {qu: 699 kPa, qa: 233 kPa}
  wrong:
  - what: no half in the width term
    answers: {qu: 841 kPa, qa: 280 kPa}
    accept: [half-dropped, factor-dropped]
  - what: left out the overburden term
    answers: {qu: 443 kPa, qa: 148 kPa}
    accept: [term-dropped]
  - what: width and depth swapped
    answers: {qu: 771 kPa, qa: 257 kPa}
    accept: [wrong-quantity]

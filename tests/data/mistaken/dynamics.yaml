# Wrong answers to problems on governors, the slider-crank, balancing, gyroscopes and vibration. A model worked each
# with its own formulas and one mistake. The mistakes are model-labelled. No student wrote any of these.

- problem: watt-governor
  givens: &watt-governor {arm_length: 400 mm, arm_angle: 30 deg, ball_rise: 70 mm}
  part: speed
  typed: 47.3
  mistake: arm-as-governor-height
- {problem: watt-governor, givens: *watt-governor,
   part: raised_speed, typed: 46.36, mistake: ball-rise-added}
- {problem: watt-governor, givens: *watt-governor,
   part: speed_increase, typed: 10.67, mistake: change-over-final-speed}

- problem: porter-governor-range
  givens: &porter-governor-range {arm_length: 250 mm, sleeve_pin_offset: 30 mm, ball_mass: 6 kg, sleeve_mass: 48 kg,
    min_radius: 150 mm, max_radius: 200 mm}
  part: min_speed
  typed: 257.7
  mistake: sleeve-load-not-shared
- {problem: porter-governor-range, givens: *porter-governor-range,
   part: min_speed, typed: 200.7, mistake: pin-offset-ignored}
- {problem: porter-governor-range, givens: *porter-governor-range,
   part: min_speed, typed: 176, mistake: ball-weight-ignored}
- {problem: porter-governor-range, givens: *porter-governor-range,
   part: min_speed, typed: 149.6, mistake: one-governor-arm-only}
- {problem: porter-governor-range, givens: *porter-governor-range,
   part: sleeve_lift, typed: 50, mistake: ball-rise-for-lift}

- problem: porter-governor-friction
  givens: &porter-governor-friction {arm_length: 250 mm, ball_mass: 5 kg, sleeve_mass: 30 kg, min_radius: 150 mm,
    max_radius: 200 mm, sleeve_friction: 20 N}
  part: min_speed_with_friction
  typed: 182.1
  mistake: sleeve-friction-reversed
- {problem: porter-governor-friction, givens: *porter-governor-friction,
   part: max_speed_with_friction, typed: 256.2, mistake: mass-as-weight}

- problem: hartnell-governor-spring
  givens: &hartnell-governor-spring {ball_mass: 3 kg, ball_arm_length: 110 mm, sleeve_arm_length: 150 mm,
    min_radius: 200 mm, sleeve_lift: 30 mm, min_speed: 240 rpm, max_speed: 258 rpm}
  part: min_spring_force
  typed: 1034
  mistake: bell-crank-arms-swapped
- {problem: hartnell-governor-spring, givens: *hartnell-governor-spring,
   part: min_spring_force, typed: 277.9, mistake: sleeve-load-not-shared}
- {problem: hartnell-governor-spring, givens: *hartnell-governor-spring,
   part: max_spring_force, typed: 642.4, mistake: ball-radius-held}
- {problem: hartnell-governor-spring, givens: *hartnell-governor-spring,
   part: spring_stiffness, typed: 23.77, mistake: force-for-force-change}

- problem: slider-crank-motion
  givens: &slider-crank-motion {crank_radius: 150 mm, rod_length: 600 mm, crank_speed: 450 rpm, crank_angle: 35 deg}
  part: piston_velocity
  typed: 11.43
  mistake: stroke-as-crank-radius
- {problem: slider-crank-motion, givens: *slider-crank-motion,
   part: piston_velocity, typed: 5.715, mistake: secondary-divisor-swapped}
- {problem: slider-crank-motion, givens: *slider-crank-motion,
   part: piston_velocity, typed: 4.054, mistake: secondary-term-ignored}

- problem: horizontal-engine-forces
  givens: &horizontal-engine-forces {bore: 500 mm, crank_radius: 300 mm, rod_length: 1.2 m,
    reciprocating_mass: 250 kg, crank_speed: 250 rpm, crank_angle: 60 deg, net_pressure: 0.35 MPa}
  part: piston_effort
  typed: 88
  mistake: inertia-force-added
- {problem: horizontal-engine-forces, givens: *horizontal-engine-forces,
   part: piston_effort, typed: 68.72, mistake: inertia-force-ignored}
- {problem: horizontal-engine-forces, givens: *horizontal-engine-forces,
   part: piston_effort, typed: 51.9, mistake: piston-weight-misplaced}
- {problem: horizontal-engine-forces, givens: *horizontal-engine-forces,
   part: rod_thrust, typed: 48.27, mistake: rod-thrust-as-component}
- {problem: horizontal-engine-forces, givens: *horizontal-engine-forces,
   part: turning_moment, typed: 12.85, mistake: rod-obliquity-ignored}

- problem: vertical-engine-forces
  givens: &vertical-engine-forces {bore: 100 mm, crank_radius: 60 mm, rod_length: 250 mm, reciprocating_mass: 40 kg,
    crank_speed: 300 rpm, crank_angle: 20 deg, net_pressure: 700 kPa}
  part: piston_effort
  typed: 2836
  mistake: piston-weight-misplaced

- problem: single-plane-balance
  givens: &single-plane-balance {mass_a: 12 kg, radius_a: 40 mm, mass_b: 10 kg, radius_b: 50 mm, angle_b: 60 deg,
    mass_c: 18 kg, radius_c: 60 mm, angle_c: 170 deg, mass_d: 15 kg, radius_d: 30 mm, angle_d: 270 deg,
    balance_radius: 100 mm}
  part: balance_angle
  typed: 152.9
  mistake: balance-not-opposite
- {problem: single-plane-balance, givens: *single-plane-balance,
   part: balance_angle, typed: 27.08, mistake: balance-quadrant}
- {problem: single-plane-balance, givens: *single-plane-balance,
   part: balance_angle, typed: 27.08, mistake: balance-angle-clockwise}
- {problem: single-plane-balance, givens: *single-plane-balance,
   part: balance_mass, typed: 25.1, mistake: unbalances-added-as-scalars}

- problem: two-plane-balance
  givens: &two-plane-balance {mass_a: 200 kg, radius_a: 80 mm, mass_b: 300 kg, radius_b: 70 mm, angle_b: 45 deg,
    position_b: 300 mm, mass_c: 400 kg, radius_c: 60 mm, angle_c: 115 deg, position_c: 400 mm, mass_d: 200 kg,
    radius_d: 80 mm, angle_d: 235 deg, position_d: 700 mm, position_x: 100 mm, position_y: 500 mm,
    balance_radius: 100 mm}
  part: mass_y
  typed: 107.5
  mistake: plane-distance-unsigned
- {problem: two-plane-balance, givens: *two-plane-balance,
   part: mass_y, typed: 144.5, mistake: wrong-reference-plane}
- {problem: two-plane-balance, givens: *two-plane-balance,
   part: mass_x, typed: 261.7, mistake: first-balance-mass-ignored}

- problem: ship-gyroscopic-couple
  givens: &ship-gyroscopic-couple {rotor_mass: 3500 kg, gyration_radius: 450 mm, rotor_speed: 3000 rpm,
    ship_speed: 36 km/h, turn_radius: 100 m, pitch_amplitude: 6 deg, pitch_period: 40 s}
  part: pitching_couple
  typed: 7.325
  mistake: swing-for-amplitude
- {problem: ship-gyroscopic-couple, givens: *ship-gyroscopic-couple,
   part: pitching_couple, typed: 34.98, mistake: pitch-frequency-as-precession}

- problem: motorcycle-heel-angle
  givens: &motorcycle-heel-angle {total_mass: 250 kg, centre_of_mass_height: 600 mm, wheel_radius: 300 mm,
    wheel_inertia: 1 kg*m^2, engine_inertia: 0.3 kg*m^2, gear_ratio: '5', road_speed: 90 km/h, turn_radius: 50 m}
  part: upright_gyroscopic_couple
  typed: 104.2
  mistake: one-wheel-only
- {problem: motorcycle-heel-angle, givens: *motorcycle-heel-angle,
   part: upright_gyroscopic_couple, typed: 95.83, mistake: engine-gearing-misapplied}
- {problem: motorcycle-heel-angle, givens: *motorcycle-heel-angle,
   part: upright_gyroscopic_couple, typed: 20.83, mistake: engine-spin-reversed}
- {problem: motorcycle-heel-angle, givens: *motorcycle-heel-angle,
   part: heel_angle, typed: 51.88, mistake: gyroscopic-couple-ignored}
- {problem: motorcycle-heel-angle, givens: *motorcycle-heel-angle,
   part: heel_angle, typed: 49.6, mistake: gyroscopic-couple-reversed}

- problem: shaft-natural-frequencies
  givens: &shaft-natural-frequencies {shaft_diameter: 50 mm, first_length: 900 mm, second_length: 600 mm,
    flywheel_mass: 450 kg, gyration_radius: 500 mm, youngs_modulus: 200 GPa, shear_modulus: 84 GPa}
  part: longitudinal_frequency
  typed: 156.7
  mistake: one-shaft-length-only
- {problem: shaft-natural-frequencies, givens: *shaft-natural-frequencies,
   part: longitudinal_frequency, typed: 121.4, mistake: shaft-lengths-in-series}
- {problem: shaft-natural-frequencies, givens: *shaft-natural-frequencies,
   part: transverse_frequency, typed: 7.301, mistake: shaft-ends-misjudged}
- {problem: shaft-natural-frequencies, givens: *shaft-natural-frequencies,
   part: torsional_frequency, typed: 4.015, mistake: polar-axial-swapped}

- problem: dunkerley-three-loads
  givens: &dunkerley-three-loads {shaft_diameter: 60 mm, span: 3 m, youngs_modulus: 200 GPa, first_load: 1500 N,
    first_position: 1 m, second_load: 2000 N, second_position: 2 m, third_load: 1000 N, third_position: 2.5 m}
  part: first_deflection
  typed: 6.631
  mistake: load-taken-as-central
- {problem: dunkerley-three-loads, givens: *dunkerley-three-loads,
   part: natural_frequency, typed: 5.964, mistake: largest-deflection-only}

- problem: damped-free-vibration
  givens: &damped-free-vibration {mass: 8 kg, stiffness: 5.4 N/mm, damping_coefficient: 130 N*s/m}
  part: critical_damping
  typed: 207.8
  mistake: critical-damping-halved
- {problem: damped-free-vibration, givens: *damped-free-vibration,
   part: damped_angular_frequency, typed: 25.98, mistake: damping-ignored}
- {problem: damped-free-vibration, givens: *damped-free-vibration,
   part: damped_angular_frequency, typed: 3.928, mistake: hertz-for-angular-frequency}
- {problem: damped-free-vibration, givens: *damped-free-vibration,
   part: logarithmic_decrement, typed: 1.965, mistake: light-damping-assumed}
- {problem: damped-free-vibration, givens: *damped-free-vibration,
   part: amplitude_ratio, typed: 0.1263, mistake: later-peak-over-earlier}

- problem: forced-vibration-isolation
  givens: &forced-vibration-isolation {mass: 70 kg, stiffness: 30 kN/m, damping_ratio: '0.2',
    force_amplitude: 450 N, forcing_angular_frequency: 35 rad/s}
  part: amplitude
  typed: 15
  mistake: static-deflection-as-amplitude
- {problem: forced-vibration-isolation, givens: *forced-vibration-isolation,
   part: phase_lag, typed: 20, mistake: phase-lag-quadrant}
- {problem: forced-vibration-isolation, givens: *forced-vibration-isolation,
   part: transmissibility, typed: 0.5057, mistake: magnification-as-transmissibility}
- {problem: forced-vibration-isolation, givens: *forced-vibration-isolation,
   part: transmitted_force, typed: 381.4, mistake: spring-and-damper-in-phase}

- problem: shaft-whirling-range
  givens: &shaft-whirling-range {shaft_diameter: 15 mm, span: 1 m, disc_mass: 15 kg, eccentricity: 0.3 mm,
    youngs_modulus: 200 GPa, allowable_stress: 70 MPa}
  part: lower_unsafe_speed
  typed: 828.3
  mistake: whirl-limits-swapped

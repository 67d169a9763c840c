# Published problems on governors, the slider-crank, balancing, gyroscopes and vibration. friction.yaml explains the fields.
# For a FOSSEE companion, `printed` is its worked output; the book's page was not seen. The faults are model-labelled.

- problem: watt-governor
  source: Sarkar, Theory of Machines, chapter 7, illustration 1 (FOSSEE Python companion)
  givens: {arm_length: 400 mm, arm_angle: 30 deg, ball_rise: 20 mm}
  exact: {height: 346.41 mm, speed: 50.817 rpm, raised_speed: 52.351 rpm, speed_increase: 3.0181 %}
  printed: {speed_increase: 3.0 %}

- problem: porter-governor-range
  source: Sarkar, Theory of Machines, chapter 7, illustration 3 (FOSSEE Python companion)
  givens: {arm_length: 250 mm, sleeve_pin_offset: 30 mm, ball_mass: 6 kg, sleeve_mass: 48 kg, min_radius: 150 mm, max_radius: 200
      mm}
  exact: {min_speed: 188.19 rpm, max_speed: 215.43 rpm, speed_range: 27.241 rpm, sleeve_lift: 86.014 mm}
  printed: {min_speed: 188.2 rpm, max_speed: 215.5 rpm, speed_range: 27.2 rpm}

- problem: porter-governor-friction
  source: Worked course answer, scribd.com/document/702193907, problem 1
  givens: {arm_length: 250 mm, ball_mass: 5 kg, sleeve_mass: 30 kg, min_radius: 150 mm, max_radius: 200 mm, sleeve_friction: 20
      N}
  exact: {min_speed: 176.95 rpm, max_speed: 204.32 rpm, min_speed_with_friction: 171.71 rpm, max_speed_with_friction: 210.19
      rpm, range_with_friction: 38.471 rpm}
  printed: {min_speed: 177 rpm, max_speed: 204.4 rpm, min_speed_with_friction: 172 rpm, max_speed_with_friction: 210 rpm,
    range_with_friction: 38 rpm}

- problem: hartnell-governor-spring
  source: Sarkar, Theory of Machines, chapter 7, illustration 8 (FOSSEE Python companion)
  givens: {ball_mass: 3 kg, ball_arm_length: 110 mm, sleeve_arm_length: 150 mm, min_radius: 200 mm, sleeve_lift: 4 mm,
    min_speed: 240 rpm, max_speed: 258 rpm}
  exact: {max_radius: 202.93 mm, min_spring_force: 555.86 N, max_spring_force: 651.78 N, spring_stiffness: 23.982 N/mm,
    initial_compression: 23.178 mm}
  printed: {min_spring_force: 557.8 N, spring_stiffness: 24.1 N/m}
  fault:
    parts: [spring_stiffness]
    cause: a figure in N/mm is labelled N/m

- problem: slider-crank-motion
  source: Khurmi and Gupta, Theory of Machines, example 15.5 (FOSSEE Python companion)
  givens: {crank_radius: 150 mm, rod_length: 600 mm, crank_speed: 450 rpm, crank_angle: 60 deg}
  exact: {piston_velocity: 6.8868 m/s, piston_acceleration: 124.91 m/s^2, rod_angular_velocity: 5.8905 rad/s, rod_angular_acceleration: 480.79
      rad/s^2}
  printed: {piston_velocity: 6.9 m/s, piston_acceleration: 124.91 m/s^2, rod_angular_velocity: 5.9 rad/s, rod_angular_acceleration: 481
      rad/s^2}

- problem: horizontal-engine-forces
  source: Khurmi and Gupta, Theory of Machines, example 15.7 (FOSSEE Python companion)
  givens: {bore: 500 mm, crank_radius: 300 mm, rod_length: 1.2 m, reciprocating_mass: 250 kg, crank_speed: 250 rpm, crank_angle: 60
      deg, net_pressure: 0.35 MPa}
  exact: {inertia_force: 19.277 kN, piston_effort: 49.446 kN, rod_thrust: 50.647 kN, side_thrust: 10.965 kN, turning_moment: 14.491
      kN*m}
  printed: {side_thrust: 10.97 kN, rod_thrust: 50.65 kN, turning_moment: 14.491 kN*m}

- problem: vertical-engine-forces
  source: Khurmi and Gupta, Theory of Machines, example 15.11 (FOSSEE Python companion)
  givens: {bore: 100 mm, crank_radius: 60 mm, rod_length: 250 mm, reciprocating_mass: 1.1 kg, crank_speed: 2000 rpm, crank_angle: 20
      deg, net_pressure: 700 kPa}
  exact: {piston_effort: 2255.8 N, rod_thrust: 2263.5 N, side_thrust: 185.8 N, turning_moment: 56.768 N*m, reversal_speed: 2602.7
      rpm}
  printed: {piston_effort: 2255.6 N, rod_thrust: 2265 N, side_thrust: 185.4 N, reversal_speed: 2606 rpm}

- problem: single-plane-balance
  source: Sarkar, Theory of Machines, chapter 8, illustration 1 (FOSSEE Python companion)
  givens: {mass_a: 12 kg, radius_a: 40 mm, mass_b: 10 kg, radius_b: 50 mm, angle_b: 60 deg, mass_c: 18 kg, radius_c: 60
      mm, angle_c: 130 deg, mass_d: 15 kg, radius_d: 30 mm, angle_d: 270 deg, balance_radius: 100 mm}
  exact: {unbalance: 0.81113 kg*m, balance_mass: 8.1113 kg, balance_angle: 267.47 deg}
  printed: {balance_mass: 8.1 kg, balance_angle: 267.5 deg}

- problem: two-plane-balance
  source: Sarkar, Theory of Machines, chapter 8, illustration 3 (FOSSEE Python companion); the angles and positions are
    those of the usual form of the problem
  givens: {mass_a: 200 kg, radius_a: 80 mm, mass_b: 300 kg, radius_b: 70 mm, angle_b: 45 deg, position_b: 300 mm, mass_c: 400
      kg, radius_c: 60 mm, angle_c: 115 deg, position_c: 400 mm, mass_d: 200 kg, radius_d: 80 mm, angle_d: 235 deg, position_d: 700
      mm, position_x: 100 mm, position_y: 500 mm, balance_radius: 100 mm}
  exact: {mass_x: 352.97 kg, angle_x: 213.37 deg, mass_y: 184.06 kg, angle_y: 347.2 deg}
  printed: {mass_x: 350.0 kg, mass_y: 182.5 kg}

- problem: complete-balance-planes
  source: Sarkar, Theory of Machines, chapter 8, illustration 4 (FOSSEE Python companion); the angles and spacing from
    the same problem at askfilo.com
  givens: {radius_a: 180 mm, mass_b: 30 kg, radius_b: 240 mm, mass_c: 50 kg, radius_c: 120 mm, angle_c: 90 deg, position_c: 300
      mm, mass_d: 40 kg, radius_d: 150 mm, angle_d: 210 deg}
  exact: {mass_a: 20.043 kg, angle_a: 236.26 deg, position_a: 976.63 mm, position_d: -376.63 mm}
  printed: {mass_a: 20.0 kg, position_a: 1.0 m}
  fault:
    parts: [position_a]
    cause: scaled from a drawing, 2.4% high

- problem: ship-gyroscopic-couple
  source: Khurmi and Gupta, Theory of Machines, example 14.6 (FOSSEE Python companion)
  givens: {rotor_mass: 3500 kg, gyration_radius: 450 mm, rotor_speed: 3000 rpm, ship_speed: 36 km/h, turn_radius: 100
      m, pitch_amplitude: 6 deg, pitch_period: 40 s}
  exact: {steering_couple: 22.266 kN*m, pitching_couple: 3.6626 kN*m, max_pitch_acceleration: 0.0025839 rad/s^2}
  printed: {steering_couple: 22.27 kN*m, pitching_couple: 3.663 kN*m}

- problem: motorcycle-heel-angle
  source: Khurmi and Gupta, Theory of Machines, example 14.15 (FOSSEE Python companion)
  givens: {total_mass: 250 kg, centre_of_mass_height: 600 mm, wheel_radius: 300 mm, wheel_inertia: 1 kg*m^2, engine_inertia: 0.3
      kg*m^2, gear_ratio: '5', road_speed: 90 km/h, turn_radius: 50 m}
  exact: {upright_gyroscopic_couple: 145.83 N*m, upright_centrifugal_couple: 1875 N*m, heel_angle: 53.939 deg}
  printed: {heel_angle: 53.94 deg}

- problem: shaft-natural-frequencies
  source: Sarkar, Theory of Machines, chapter 11, illustration 3 (FOSSEE Python companion)
  givens: {shaft_diameter: 50 mm, first_length: 900 mm, second_length: 600 mm, flywheel_mass: 450 kg, gyration_radius: 500
      mm, youngs_modulus: 200 GPa, shear_modulus: 84 GPa}
  exact: {longitudinal_frequency: 247.8 Hz, transverse_frequency: 14.903 Hz, torsional_frequency: 5.6777 Hz}
  printed: {longitudinal_frequency: 248.014 Hz, transverse_frequency: 14.916 Hz, torsional_frequency: 5.673 Hz}

- problem: dunkerley-three-loads
  source: Sarkar, Theory of Machines, chapter 11, illustration 6 (FOSSEE Python companion)
  givens: {shaft_diameter: 60 mm, span: 3 m, youngs_modulus: 200 GPa, first_load: 1500 N, first_position: 1 m, second_load: 2000
      N, second_position: 2 m, third_load: 1000 N, third_position: 2.5 m}
  exact: {first_deflection: 5.2397 mm, second_deflection: 6.9862 mm, third_deflection: 1.3645 mm, natural_frequency: 4.276
      Hz}
  printed: {natural_frequency: 4.080 Hz}
  fault:
    parts: [natural_frequency]
    cause: the second load is used again for the third deflection

- problem: damped-free-vibration
  source: Worked answer, sarthaks.com/492092
  givens: {mass: 8 kg, stiffness: 5.4 N/mm, damping_coefficient: 40 N*s/m}
  exact: {critical_damping: 415.69 N*s/m, damping_ratio: '0.096225', damped_angular_frequency: 25.86 rad/s, logarithmic_decrement: '0.60742',
    amplitude_ratio: '1.8357'}
  printed: {critical_damping: 416 N*s/m, damping_ratio: '0.096'}

- problem: forced-vibration-isolation
  source: Worked answer, qammunity.org/11512305
  givens: {mass: 70 kg, stiffness: 30 kN/m, damping_ratio: '0.2', force_amplitude: 450 N, forcing_angular_frequency: 13
      rad/s}
  exact: {amplitude: 22.877 mm, phase_lag: 22.525 deg, transmissibility: '1.5725', transmitted_force: 707.62 N}
  printed: {amplitude: 0.0229 m, phase_lag: 0.393 rad, transmissibility: '1.57', transmitted_force: 707.6 N}

- problem: shaft-whirling-range
  source: Sarkar, Theory of Machines, chapter 11, illustration 13 (FOSSEE Python companion)
  givens: {shaft_diameter: 15 mm, span: 1 m, disc_mass: 15 kg, eccentricity: 0.3 mm, youngs_modulus: 200 GPa, allowable_stress: 70
      MPa}
  exact: {critical_speed: 761.66 rpm, allowable_deflection: 1.9444 mm, lower_unsafe_speed: 708.93 rpm, upper_unsafe_speed: 828.22
      rpm}
  printed: {critical_speed: 762.330 rpm, lower_unsafe_speed: 709.555 rpm, upper_unsafe_speed: 828.955 rpm}

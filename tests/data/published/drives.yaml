# Published problems on belts, ropes, chains and gears: their givens and printed answers, each with its source.
# exact:   recomputed independently of this code.
# printed: the figures as published. For a FOSSEE companion they are its worked output; the book's page was not seen.
#          Handed in together, each must be `correct`, except the parts in
# fault:   which must not be; `mistake` must be named on one of them. The faults are model-labelled.

- problem: belt-train-slip
  source: Khurmi and Gupta, Theory of Machines, example 11.1 (FOSSEE Python companion)
  givens: {input_speed: 150 rpm, input_pulley_diameter: 750 mm, countershaft_driven_diameter: 450 mm, countershaft_driving_diameter: 900 mm, output_pulley_diameter: 150 mm, slip_per_drive: 2 %}
  exact: {ideal_output_speed: 1500 rpm, countershaft_speed: 245 rpm, output_speed: 1440.6 rpm}
  printed: {ideal_output_speed: 1500 rpm, output_speed: 1440 rpm}

- problem: crossed-belt-power
  source: Khurmi and Gupta, Theory of Machines, example 11.6 (FOSSEE Python companion)
  givens: {large_pulley_diameter: 450 mm, small_pulley_diameter: 200 mm, centre_distance: 1.95 m, large_pulley_speed: 200 rpm, tight_tension: 1 kN, friction_coefficient: '0.25'}
  exact: {belt_length: 4.9753 m, wrap_angle: 199.19 deg, slack_tension: 419.32 N, power: 2.7364 kW}
  printed: {belt_length: 4.975 m, wrap_angle: 3.473 rad, power: 2.73 kW}

- problem: open-belt-width
  source: Khurmi and Gupta, Theory of Machines, example 11.15 (FOSSEE Python companion)
  givens: {power: 4 kW, large_pulley_diameter: 600 mm, small_pulley_diameter: 240 mm, centre_distance: 3 m, small_pulley_speed: 300 rpm, friction_coefficient: '0.3', allowable_tension_per_width: 10 N/mm}
  exact: {wrap_angle: 173.12 deg, tight_tension: 1780.1 N, belt_width: 178.01 mm, initial_tension: 1249.6 N, belt_length: 7.3303 m}
  printed: {belt_width: 178.0 mm, initial_tension: 1249.5 N, belt_length: 7.33 m}

- problem: fast-belt-width
  source: Khurmi and Gupta, Theory of Machines, example 11.8 (FOSSEE Python companion)
  givens: {power: 7.5 kW, pulley_diameter: 1.2 m, pulley_speed: 250 rpm, wrap_angle: 165 deg, friction_coefficient: '0.3', belt_thickness: 10 mm, belt_density: 1000 kg/m^3, allowable_stress: 1.5 MPa}
  exact: {belt_speed: 15.708 m/s, net_tight_tension: 825.35 N, belt_width: 65.856 mm, centrifugal_tension: 162.49 N}
  printed: {belt_width: 65.9 mm}

- problem: flat-belt-greatest-power
  source: Khurmi and Gupta, Theory of Machines, example 11.10 (FOSSEE Python companion)
  givens: {belt_width: 100 mm, belt_thickness: 6 mm, belt_density: 1000 kg/m^3, allowable_stress: 2 MPa, wrap_angle: 120 deg, friction_coefficient: '0.3'}
  exact: {max_tension: 1200 N, best_belt_speed: 25.82 m/s, centrifugal_tension: 400 N, greatest_power: 9.6362 kW}
  printed: {best_belt_speed: 25.82 m/s, greatest_power: 9.64 kW}

- problem: belt-initial-tension
  source: Bevan, The Theory of Machines, chapter 7, example 2 (FOSSEE Python companion)
  givens: {initial_tension: 500 lbf, belt_mass_per_length: 1.2 lb/ft, belt_speed: 3600 ft/min, wrap_angle: 165 deg, friction_coefficient: '0.3'}
  exact: {centrifugal_tension: 597.26 N, net_tight_tension: 2288.9 N, power: 24.216 kW, best_belt_speed: 20.375 m/s, greatest_power: 24.59 kW}
  printed: {power: 32.5 hp, best_belt_speed: 66.9 ft/s, greatest_power: 36.2 hp}
  fault: {parts: [greatest_power], mistake: centrifugal-tension-kept}

- problem: v-belt-power
  source: Khurmi and Gupta, Theory of Machines, example 11.17 (FOSSEE Python companion)
  givens: {belt_count: '2', groove_angle: 30 deg, belt_area: 750 mm^2, belt_density: 1200 kg/m^3, allowable_stress: 7 MPa, friction_coefficient: '0.12', pulley_diameter: 300 mm, pulley_speed: 1500 rpm}
  exact: {centrifugal_tension: 499.65 N, tension_ratio: '4.2913', power: 171.69 kW, best_pulley_speed: 2807.2 rpm}
  printed: {power: 171.690 kW, best_pulley_speed: 2807 rpm}

- problem: rope-drive-count
  source: Khurmi and Gupta, Theory of Machines, example 11.20 (FOSSEE Python companion)
  givens: {power: 600 kW, pulley_diameter: 4 m, pulley_speed: 90 rpm, wrap_angle: 160 deg, groove_angle: 45 deg, friction_coefficient: '0.28', rope_mass_per_length: 1.5 kg/m, max_tension: 2400 N}
  exact: {centrifugal_tension: 532.96 N, power_per_rope: 30.632 kW, rope_count: '20', initial_tension: 1587.5 N}
  printed: {rope_count: '20'}

- problem: chain-drive-length
  source: Jindal, Machine Design, example 30-3 (FOSSEE Python companion)
  givens: {chain_pitch: 9.52 mm, driver_teeth: '21', driven_teeth: '42', centre_distance: 476 mm, driver_speed: 1000 rpm}
  exact: {driven_pitch_diameter: 127.39 mm, chain_speed: 3.332 m/s, chain_length: 1254 mm, link_count: '132'}
  printed: {chain_speed: 3.332 m/s, chain_length: 1254.01 mm}

- problem: gear-contact-ratio
  source: Khurmi and Gupta, Theory of Machines, example 12.3 (FOSSEE Python companion)
  givens: {pinion_teeth: '30', wheel_teeth: '80', module: 12 mm, pressure_angle: 20 deg, addendum: 10 mm}
  exact: {approach_path: 27.277 mm, recess_path: 24.982 mm, contact_path: 52.258 mm, contact_arc: 55.612 mm, contact_ratio: '1.4752'}
  printed: {contact_path: 52.3 mm, contact_arc: 55.61 mm, contact_ratio: '1.5'}

- problem: gear-sliding-velocity
  source: Khurmi and Gupta, Theory of Machines, example 12.5 (FOSSEE Python companion)
  givens: {pinion_teeth: '20', wheel_teeth: '40', module: 5 mm, pressure_angle: 20 deg, addendum: 5 mm, pinion_speed: 2000 rpm}
  exact: {engagement_sliding_velocity: 3.973 m/s, disengagement_sliding_velocity: 3.6097 m/s, pinion_action_angle: 29.433 deg}
  printed: {engagement_sliding_velocity: 3973 mm/s, disengagement_sliding_velocity: 3610 mm/s, pinion_action_angle: 29.43 deg}

- problem: gear-least-teeth
  source: Bevan, The Theory of Machines, chapter 10, example 4 (FOSSEE Python companion)
  givens: {pressure_angle: 20 deg, addendum_coefficient: '1', gear_ratio: '3'}
  exact: {least_teeth_with_wheel: '15', least_teeth_with_equal_gear: '13', least_teeth_with_rack: '18'}
  printed: {least_teeth_with_wheel: '15', least_teeth_with_equal_gear: '13', least_teeth_with_rack: '18'}

- problem: gear-addenda-for-contact
  source: Khurmi and Gupta, Theory of Machines, example 12.8 (FOSSEE Python companion)
  givens: {pinion_teeth: '20', wheel_teeth: '40', module: 10 mm, pressure_angle: 20 deg, path_fraction: '0.5'}
  exact: {pinion_addendum: 16.23 mm, wheel_addendum: 6.4752 mm, contact_path: 51.303 mm, contact_arc: 54.596 mm}
  printed: {pinion_addendum: 16.2 mm, wheel_addendum: 6.5 mm, contact_path: 51.3 mm, contact_arc: 54.6 mm}

- problem: simple-gear-pair
  source: Khurmi and Gupta, Theory of Machines, example 13.2 (FOSSEE Python companion)
  givens: {pinion_speed: 360 rpm, wheel_speed: 120 rpm, circular_pitch: 25 mm, nominal_centre_distance: 600 mm}
  exact: {pinion_teeth: '38', wheel_teeth: '114', pinion_pitch_diameter: 302.39 mm, centre_distance: 604.79 mm}
  printed: {pinion_teeth: '38', wheel_teeth: '114', pinion_pitch_diameter: 302.39 mm, centre_distance: 604.79 mm}

- problem: compound-gear-train
  source: assignmentexpert.com, mechanical engineering, question 200261
  givens: {first_driver_teeth: '60', first_driven_teeth: '40', second_driver_teeth: '50', second_driven_teeth: '25', third_driver_teeth: '30', third_driven_teeth: '24', input_speed: 100 rpm, input_power: 1.5 kW, efficiency: 80 %}
  exact: {output_speed: 375 rpm, input_torque: 143.24 N*m, output_torque: 30.558 N*m}
  printed: {output_speed: 375 rpm}

- problem: reverted-gear-train
  source: Sarkar, Theory of Machines, chapter 4, illustration 6 (FOSSEE Python companion)
  givens: {speed_ratio: '16', first_stage_module: 4 mm, second_stage_module: 2.5 mm, centre_distance: 150 mm}
  exact: {first_pinion_teeth: '15', first_wheel_teeth: '60', second_pinion_teeth: '24', second_wheel_teeth: '96', actual_speed_ratio: '16'}
  printed: {first_pinion_teeth: '15', first_wheel_teeth: '60', second_pinion_teeth: '24', second_wheel_teeth: '96'}

- problem: epicyclic-fixed-ring
  source: Khurmi and Gupta, Theory of Machines, example 13.6 (FOSSEE Python companion)
  givens: {ring_teeth: '72', sun_teeth: '32', arm_speed: 18 rpm}
  exact: {planet_teeth: '20', sun_speed: 58.5 rpm, planet_speed: -46.8 rpm}
  printed: {sun_speed: 58.5 rpm, planet_speed: -46.8 rpm}

- problem: epicyclic-reverted
  source: Khurmi and Gupta, Theory of Machines, example 13.5 (FOSSEE Python companion)
  givens: {fixed_sun_teeth: '75', output_sun_teeth: '30', second_planet_teeth: '90', arm_speed: -100 rpm}
  exact: {first_planet_teeth: '45', planet_speed: -266.67 rpm, output_speed: 400 rpm}
  printed: {output_speed: 400 rpm}

- problem: epicyclic-holding-torque
  source: Khurmi and Gupta, Theory of Machines, example 13.19 (FOSSEE Python companion)
  givens: {sun_teeth: '15', first_planet_teeth: '20', second_planet_teeth: '15', input_speed: 1000 rpm, input_torque: 100 N*m}
  exact: {output_ring_teeth: '50', arm_speed: 214.29 rpm, output_speed: 37.5 rpm, output_torque: 2666.7 N*m, holding_torque: 2566.7 N*m}
  printed: {output_speed: 37.15 rpm, output_torque: 2692 N*m}

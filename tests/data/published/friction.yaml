# Published problems: their givens and printed answers, each with its source.
# exact:   recomputed independently of this code. A list holds several right answers.
# printed: the figures as published. Handed in together, each must be `correct`, except the parts in
# fault:   which must not be; `mistake` must be named on one of them. The faults are model-labelled.

- problem: plate-clutch-pressures
  source: Khurmi and Gupta, Theory of Machines, example 10.22
  givens: {axial_force: 4 kN, inner_radius: 50 mm, outer_radius: 100 mm}
  exact: {max_pressure: 0.254648 MPa, min_pressure: 0.127324 MPa, mean_pressure: 0.169765 MPa}
  printed: {max_pressure: 0.2546 N/mm^2, min_pressure: 0.1273 N/mm^2, mean_pressure: 0.17 N/mm^2}

- problem: plate-clutch-power
  source: Khurmi and Gupta, Theory of Machines, example 10.23
  givens: {outer_diameter: 300 mm, inner_diameter: 200 mm, max_pressure: 0.1 MPa, friction_coefficient: '0.3', speed: 2500 rpm}
  exact: {axial_force: 3141.59 N, torque: 235.619 N*m, power: 61.685 kW}
  printed: {axial_force: 3142 N, torque: 235.65 N*m, power: 61.693 kW}

- problem: plate-clutch-sizing
  source: Khurmi and Gupta, Theory of Machines, example 10.24
  givens: {power: 25 kW, speed: 3000 rpm, friction_coefficient: '0.255', radius_ratio: '1.25', max_pressure: 0.1 MPa}
  exact: {inner_radius: 95.9362 mm, outer_radius: 119.92 mm, axial_force: 1445.72 N}
  printed: {inner_radius: 96 mm, outer_radius: 120 mm, axial_force: 1447 N}

- problem: plate-clutch-face-width
  source: Khurmi and Gupta, Theory of Machines, example 10.25
  givens: {power: 7.5 kW, speed: 900 rpm, pressure: 0.07 MPa, friction_coefficient: '0.25', radius_to_width: '4'}
  exact: {mean_radius: 113.119 mm, face_width: 28.2797 mm, outer_radius: 127.258 mm, inner_radius: 98.9788 mm}
  printed: {mean_radius: 113 mm, face_width: 28.25 mm, outer_radius: 127.125 mm, inner_radius: 98.875 mm}

- problem: plate-clutch-springs
  source: Khurmi and Gupta, Theory of Machines, example 10.26
  givens: {torque: 500 N*m, radius_ratio: '1.25', max_pressure: 0.07 MPa, friction_coefficient: '0.3', spring_count: '8', spring_stiffness: 40 N/mm}
  exact: {inner_radius: 188.864 mm, outer_radius: 236.08 mm, axial_force: 3922.08 N, spring_compression: 12.2565 mm}
  printed: {inner_radius: 190 mm, outer_radius: 273.5 mm, axial_force: 3970 N, spring_compression: 12.5 mm}
  fault:
    parts: [outer_radius]
    mistake: digits-swapped

- problem: clutch-engagement
  source: Khurmi and Gupta, Theory of Machines, example 10.27
  givens: {outer_diameter: 220 mm, inner_diameter: 160 mm, axial_force: 570 N, friction_coefficient: '0.35', motor_mass: 800 kg, motor_gyration_radius: 200 mm, rotor_mass: 1300 kg, rotor_gyration_radius: 180 mm, speed: 1250 rpm}
  exact: {final_speed: 56.5136 rad/s, slip_time: 62.7979 s, energy_lost: 155.794 kJ}
  printed: {final_speed: 56.56 rad/s, slip_time: 62.8 s, energy_lost: 156020 J}

- problem: clutch-slip-under-load
  source: Khurmi and Gupta, Theory of Machines, example 10.27
  givens: {outer_diameter: 220 mm, inner_diameter: 160 mm, axial_force: 570 N, friction_coefficient: '0.35', motor_mass: 800 kg, motor_gyration_radius: 200 mm, rotor_mass: 1300 kg, rotor_gyration_radius: 180 mm, speed: 1250 rpm, external_torque: 60 N*m}
  exact: {slip_time_resisted: 33.06 s, slip_time_driven: 624.939 s}
  printed: {slip_time_resisted: 33.1 s, slip_time_driven: 624 s}

- problem: multi-plate-power
  source: Khurmi and Gupta, Theory of Machines, example 10.28
  givens: {plate_count: '5', max_pressure: 0.127 MPa, speed: 500 rpm, outer_radius: 125 mm, inner_radius: 75 mm, friction_coefficient: '0.3'}
  exact: {axial_force: 2992.37 N, torque: 359.084 N*m, power: 18.8016 kW}
  printed: {axial_force: 2990 N, torque: 358.8 N*m, power: 18.8 kW}

- problem: multi-plate-pressure
  source: Khurmi and Gupta, Theory of Machines, example 10.29
  givens: {driving_discs: '3', driven_discs: '2', outer_diameter: 240 mm, inner_diameter: 120 mm, friction_coefficient: '0.3', power: 25 kW, speed: 1575 rpm}
  exact: {torque: 151.576 N*m, axial_force: 1403.48 N, max_pressure: 0.0620476 MPa}
  printed: {torque: 151.5 N*m, axial_force: 1403 N, max_pressure: 0.062 N/mm^2}

- problem: multi-plate-wear
  source: Khurmi and Gupta, Theory of Machines, example 10.30
  givens: {driving_discs: '3', driven_discs: '2', outer_diameter: 240 mm, inner_diameter: 120 mm, friction_coefficient: '0.3', power: 25 kW, speed: 1575 rpm, spring_count: '6', spring_stiffness: 13 kN/m, wear_per_surface: 1.25 mm}
  exact: {spring_load: 1353.36 N, worn_spring_load: 573.358 N, worn_power: 10.2131 kW}
  printed: {spring_load: 1353 N, worn_spring_load: 573 N, worn_power: 10.23 kW}

- problem: cone-clutch-dimensions
  source: Khurmi and Gupta, Theory of Machines, example 10.31
  givens: {power: 90 kW, speed: 1500 rpm, semi_angle: 20 deg, friction_coefficient: '0.2', mean_diameter: 375 mm, normal_pressure: 0.25 MPa}
  exact: {face_width: 51.8764 mm, outer_radius: 196.371 mm, inner_radius: 178.629 mm, axial_force: 5225.68 N}
  printed: {face_width: 52.2 mm, outer_radius: 196.5 mm, inner_radius: 178.5 mm, axial_force: 5045 N}

- problem: cone-clutch-engaging-force
  source: Khurmi and Gupta, Theory of Machines, example 10.32
  givens: {power: 45 kW, speed: 1000 rpm, semi_angle: 12.5 deg, mean_diameter: 500 mm, friction_coefficient: '0.2', normal_pressure: 0.1 MPa}
  exact: {normal_force: 8594.37 N, engaging_force: 3538.29 N, face_width: 54.7134 mm}
  printed: {normal_force: 8600 N, engaging_force: 3540 N, face_width: 54.7 mm}

- problem: cone-clutch-sizing
  source: Khurmi and Gupta, Theory of Machines, example 10.33
  givens: {power: 22.5 kW, speed: 2000 rpm, cone_angle: 30 deg, width_to_radius: '0.333333', normal_pressure: 0.35 MPa, friction_coefficient: '0.15'}
  exact: {mean_radius: 99.2283 mm, face_width: 33.0761 mm, outer_radius: 103.509 mm, inner_radius: 94.9479 mm, running_force: 1868.07 N, engaging_force: 2913.83 N}
  printed: {mean_radius: 99 mm, outer_radius: 103.27 mm, inner_radius: 94.73 mm}

- problem: cone-clutch-flywheel
  source: Khurmi and Gupta, Theory of Machines, example 10.34
  givens: {mean_diameter: 75 mm, semi_angle: 15 deg, friction_coefficient: '0.3', axial_force: 180 N, speed: 1000 rpm, flywheel_mass: 13.5 kg, gyration_radius: 150 mm}
  exact: {torque: 7.824 N*m, slip_time: 4.06552 s, energy_lost: 1665.5 J}
  printed: {torque: 7.8 N*m, slip_time: 4.1 s, energy_lost: 1674 J}

- problem: centrifugal-clutch-shoes
  source: Khurmi and Gupta, Theory of Machines, example 10.35
  givens: {power: 15 kW, speed: 900 rpm, shoe_count: '4', engagement_fraction: '0.75', rim_radius: 150 mm, shoe_radius: 120 mm, friction_coefficient: '0.25', shoe_angle: 60 deg, pressure: 0.1 MPa}
  exact: {shoe_mass: 2.27524 kg, shoe_length: 157.08 mm, shoe_width: 67.5475 mm}
  printed: {shoe_mass: 2.27 kg, shoe_length: 157.1 mm, shoe_width: 67.3 mm}

- problem: centrifugal-clutch-springs
  source: Khurmi and Gupta, Theory of Machines, example 10.36
  givens: {shoe_count: '4', clearance: 5 mm, spring_preload: 500 N, shoe_radius: 160 mm, rim_diameter: 400 mm, shoe_mass: 8 kg, spring_stiffness: 50 N/mm, friction_coefficient: '0.3', speed: 500 rpm}
  exact: {rim_force: 2868.85 N, torque: 688.525 N*m, power: 36.0511 kW}
  printed: {torque: 688.8 N*m, power: 36.1 kW}

- problem: simple-band-brake
  source: course notes on clutches, brakes and dynamometers
  givens: {drum_diameter: 450 mm, wrap_angle: 270 deg, friction_coefficient: '0.25', braking_torque: 225 N*m, band_arm: 100 mm, force_arm: 500 mm}
  exact: {tension_ratio: '3.24819', tight_tension: 1444.8 N, slack_tension: 444.803 N, force_slack_on_lever: 88.9605 N, force_tight_on_lever: 288.961 N}
  printed: {tension_ratio: '3.253', tight_tension: 1444 N, slack_tension: 444 N, force_slack_on_lever: 88.8 N, force_tight_on_lever: 288.8 N}

- problem: differential-band-hoist
  source: course notes on clutches, brakes and dynamometers
  givens: {barrel_diameter: 450 mm, drum_diameter: 800 mm, short_arm: 25 mm, long_arm: 100 mm, wrap_angle: 250 deg, friction_coefficient: '0.25', lever_force: 750 N, force_arm: 3000 mm}
  exact: {tension_ratio: '2.97675', load_tight_on_short_arm: 309.092 kN, load_tight_on_long_arm: 28.9979 kN}
  printed: {tension_ratio: '2.98', load_tight_on_short_arm: 309 kN, load_tight_on_long_arm: 29 kN}

- problem: band-and-block-brake
  source: course notes on clutches, brakes and dynamometers
  givens: {block_count: '14', block_angle: 15 deg, drum_diameter: 1000 mm, friction_coefficient: '0.25', tight_arm: 30 mm, slack_arm: 120 mm, lever_force: 200 N, force_arm: 750 mm, rotor_mass: 2000 kg, gyration_radius: 500 mm, speed: 360 rpm}
  exact: {tension_ratio: '2.51406', braking_torque: 2547.32 N*m, deceleration: 5.09465 rad/s^2, stopping_time: 7.39975 s}
  printed: {tension_ratio: '2.512', braking_torque: 2540 N*m, deceleration: 5.08 rad/s^2, stopping_time: 7.42 s}

- problem: internal-shoe-force
  source: course notes on clutches, brakes and dynamometers
  givens: {drum_radius: 100 mm, pin_distance: 75 mm, lining_start_angle: 45 deg, lining_end_angle: 135 deg, force_arm: 150 mm, friction_coefficient: '0.4', braking_torque: 21 N*m}
  exact: {normal_moment: 35.7885 N*m, friction_moment: 21 N*m, leading_force: 98.5899 N, trailing_force: 378.59 N}
  printed: {normal_moment: 35660 N*mm, friction_moment: 20930 N*mm, leading_force: 98.2 N, trailing_force: 377 N}

- problem: belt-dynamometer
  source: course notes on clutches, brakes and dynamometers
  givens: {power: 4.5 kW, speed: 600 rpm, pulley_diameter: 300 mm, idler_arm: 300 mm, weight_arm: 750 mm, friction_coefficient: '0.2', max_tension: 1.5 kN}
  exact: {balance_weight: 381.972 N, slack_tension: 800.232 N, slipping_weight: 559.814 N}
  printed: {balance_weight: 382 N, slack_tension: 800 N, slipping_weight: 560 N}

- problem: incline-effort
  source: Khurmi and Gupta, Theory of Machines, chapter 10, exercise 1
  givens: {load: 300 N, holding_force: 60 N, holding_angle: 30 deg, friction_coefficient: '0.3'}
  exact: {slope_angle: 9.97422 deg, effort: 140.601 N}
  printed: {effort: 146 N}
  fault:
    parts: [effort]

- problem: screw-effort
  source: Khurmi and Gupta, Theory of Machines, chapter 10, exercise 2
  givens: {mean_diameter: 25 mm, pitch: 6 mm, load: 10 kN, friction_coefficient: '0.02'}
  exact: {effort: 965.419 N}
  printed: {effort: 966 N}

- problem: bolt-spanner
  source: Khurmi and Gupta, Theory of Machines, chapter 10, exercise 3
  givens: {mean_diameter: 25 mm, pitch: 3 mm, load: 10 kN, head_radius: 25 mm, friction_coefficient: '0.12', spanner_length: 450 mm}
  exact: {torque: 49.8657 N*m, spanner_force: 110.813 N}
  printed: {spanner_force: 110.8 N}

- problem: turnbuckle-work
  source: Khurmi and Gupta, Theory of Machines, chapter 10, exercise 4
  givens: {pitch: 10 mm, mean_diameter: 30 mm, friction_coefficient: '0.1', distance: 200 mm, load: 20 kN}
  exact: {work: 7853.24 J}
  printed: {work: 3927 J}
  fault:
    parts: [work]

- problem: screw-with-collar
  source: Khurmi and Gupta, Theory of Machines, chapter 10, exercise 5
  givens: {starts: '2', mean_diameter: 100 mm, pitch: 20 mm, load: 18 kN, collar_outer_diameter: 250 mm, collar_inner_diameter: 100 mm, lever_length: 400 mm, thread_friction: '0.15', collar_friction: '0.2'}
  exact: {raising_force: 1423.63 N, lowering_force: 837.565 N}
  printed: {raising_force: 1423 N, lowering_force: 838 N}

- problem: sluice-gate
  source: Khurmi and Gupta, Theory of Machines, chapter 10, exercise 6
  givens: {gate_weight: 18 kN, guide_friction: 4000 N, major_diameter: 60 mm, pitch: 10 mm, collar_outer_diameter: 150 mm, collar_inner_diameter: 50 mm, thread_friction: '0.1', collar_friction: '0.12', lever_length: 1000 mm}
  exact: {raising_force: 114.035 N, lowering_force: 50.0625 N, efficiency: 15.3523 %}
  printed: {raising_force: 114 N, lowering_force: 50 N, efficiency: 15.4 %}

- problem: screw-jack
  source: Khurmi and Gupta, Theory of Machines, chapter 10, exercise 7
  givens: {major_diameter: 45 mm, pitch: 10 mm, collar_mean_diameter: 60 mm, thread_friction: '0.12', collar_friction: '0.1', effort: 100 N, lever_length: 350 mm}
  exact: {load: 9957.28 N, velocity_ratio: '219.911', efficiency: 22.6393 %}
  printed: {load: 9943 N, velocity_ratio: '218.7', efficiency: 39.6 %}
  fault:
    parts: [efficiency]
    mistake: collar-ignored

- problem: acme-lead-screw
  source: Khurmi and Gupta, Theory of Machines, chapter 10, exercise 8
  givens: {major_diameter: 50 mm, pitch: 10 mm, thread_angle: 29 deg, load: 2500 N, collar_outer_diameter: 100 mm, collar_inner_diameter: 50 mm, speed: 30 rpm, thread_friction: '0.15', collar_friction: '0.12'}
  exact: {efficiency: 16.5204 %, power: 75.6641 W}
  printed: {power: 75.56 W}

- problem: flat-pivot
  source: Khurmi and Gupta, Theory of Machines, chapter 10, exercise 9
  givens: {diameter: 225 mm, load: 7.5 kN, friction_coefficient: '0.09', speed: 60 rpm}
  exact: {power_uniform_pressure: 318.086 W, power_uniform_wear: 238.565 W}
  printed: {power_uniform_pressure: 318 W, power_uniform_wear: 239 W}

- problem: conical-pivot
  source: Khurmi and Gupta, Theory of Machines, chapter 10, exercise 10
  givens: {diameter: 150 mm, cone_angle: 120 deg, load: 20 kN, friction_coefficient: '0.03', speed: 200 rpm}
  exact: {power_uniform_pressure: 725.52 W, power_uniform_wear: 544.14 W}
  printed: {power_uniform_pressure: 727.5 W, power_uniform_wear: 545.6 W}

- problem: truncated-cone-pivot
  source: Khurmi and Gupta, Theory of Machines, chapter 10, exercise 11
  givens: {load: 20 kN, radius_ratio: '3', cone_angle: 120 deg, pressure: 0.35 MPa, friction_coefficient: '0.05', speed: 120 rpm}
  exact: {inner_radius: 47.6827 mm, outer_radius: 143.048 mm, power: 1.49911 kW}
  printed: {inner_radius: 47.7 mm, outer_radius: 143 mm, power: 1.50 kW}

- problem: collar-bearing
  source: Khurmi and Gupta, Theory of Machines, chapter 10, exercise 12
  givens: {inner_diameter: 200 mm, outer_diameter: 450 mm, load: 40 kN, friction_coefficient: '0.025', speed: 120 rpm}
  exact: {torque: 162.5 N*m, power: 2.04204 kW}
  printed: {power: 4.1 kW}
  fault:
    parts: [power]
    mistake: diameter-as-radius

- problem: multi-collar-thrust
  source: Khurmi and Gupta, Theory of Machines, chapter 10, exercise 13
  givens: {collar_count: '8', outer_diameter: 660 mm, inner_diameter: 420 mm, pressure: 0.4 MPa, friction_coefficient: '0.04', speed: 90 rpm}
  exact: {thrust: 651.441 kN, power: 67.4001 kW}
  printed: {thrust: 651 kN, power: 68 kW}

- problem: collar-count
  source: Khurmi and Gupta, Theory of Machines, chapter 10, exercise 14
  givens: {outer_diameter: 400 mm, inner_diameter: 250 mm, pressure: 0.35 MPa, friction_coefficient: '0.05', speed: 105 rpm, load: 150 kN}
  exact: {power: 13.6387 kW, collars: '6'}
  printed: {power: 13.4 kW, collars: '6'}
  fault:
    parts: [power]
    mistake: wear-for-pressure

- problem: plate-clutch-inner-diameter
  source: Khurmi and Gupta, Theory of Machines, chapter 10, exercise 16
  givens: {power: 26.5 kW, speed: 1600 rpm, outer_diameter: 300 mm, max_pressure: 68.5 kPa, friction_coefficient: '0.3'}
  exact:
    inner_diameter: [138.225 mm, 205.97 mm]
  printed: {inner_diameter: 90 mm}
  fault:
    parts: [inner_diameter]

- problem: multi-plate-spring-force
  source: Khurmi and Gupta, Theory of Machines, chapter 10, exercise 17
  givens: {surface_pairs: '3', outer_radius: 100 mm, inner_radius: 50 mm, axial_force: 1 kN, friction_coefficient: '0.35', speed: 1500 rpm}
  exact: {torque: 78.75 N*m, power: 12.37 kW}
  printed: {power: 12.37 kW}

- problem: cone-clutch-sizing
  source: Khurmi and Gupta, Theory of Machines, chapter 10, exercise 19
  givens: {power: 7.5 kW, speed: 750 rpm, cone_angle: 20 deg, width_to_radius: '0.4', normal_pressure: 0.12 MPa, friction_coefficient: '0.2'}
  exact: {mean_radius: 116.549 mm, face_width: 46.6194 mm, outer_radius: 120.596 mm, inner_radius: 112.501 mm, running_force: 711.385 N, engaging_force: 1518.28 N}
  printed: {mean_radius: 117 mm, face_width: 46.8 mm, outer_radius: 125 mm, inner_radius: 109 mm, running_force: 1395 N}
  fault:
    parts: [outer_radius, inner_radius, running_force]
    mistake: cone-angle-not-halved

- problem: block-brake
  source: GATE-style numerical
  givens: {drum_radius: 250 mm, lever_force: 100 N, force_arm: 1000 mm, normal_arm: 500 mm, friction_arm: 200 mm, friction_coefficient: '0.35'}
  exact: {braking_torque: 20.349 N*m}
  printed: {braking_torque: 20.35 N*m}

- problem: wide-block-brake
  source: Kannan lecture DTS 11.3, Example 1
  givens: {drum_radius: 125 mm, contact_angle: 90 deg, lever_force: 700 N, force_arm: 450 mm, normal_arm: 200 mm, friction_arm: 50 mm, friction_coefficient: '0.35'}
  exact: {equivalent_friction_coefficient: '0.38508', torque_energising: 83.887 N*m, torque_deenergising: 69.154 N*m}
  printed: {equivalent_friction_coefficient: '0.385', torque_energising: 83.87 N*m, torque_deenergising: 69.14 N*m}

- problem: double-block-brake
  source: Sarkar, Theory of Machines, ch. 10 Illustration 3 (FOSSEE companion)
  givens: {drum_radius: 0.18 m, contact_angle: 100 deg, lever_force: 3500 N, force_arm: 0.45 m, normal_arm: 0.2 m, friction_arm: 0.14 m, friction_coefficient: '0.4'}
  exact: {total_torque: 1412.2 N*m}
  printed: {total_torque: 1412.67 N*m}

- problem: pivoted-shoe-brake
  source: Jindal, Machine Design, Example 23-3 (FOSSEE companion)
  givens: {drum_radius: 160 mm, contact_angle: 120 deg, face_width: 40 mm, max_pressure: 0.9 MPa, friction_coefficient: '0.3'}
  exact: {pivot_distance: 187.22 mm, radial_reaction: 8.526 kN, tangential_reaction: 2.5578 kN, total_torque: 957750 N*mm}
  printed: {pivot_distance: 187.222 mm, radial_reaction: 8.526 kN, tangential_reaction: 2.56 kN, total_torque: 957.75 N*mm}
  fault:
    parts: [total_torque]

- problem: band-brake-pressure
  source: Juvinall & Marshek 5th ed. Problem 18.33 (as quoted by a third party)
  givens: {drum_radius: 500 mm, band_width: 30 mm, wrap_angle: 235 deg, friction_coefficient: '0.45', slack_tension: 300 N}
  exact: {braking_torque: 799.87 N*m, max_pressure: 126.65 kPa}
  printed: {braking_torque: 800 N*m, max_pressure: 127 kPa}

- problem: differential-band-force
  source: Juvinall & Marshek 5th ed. Sample Problem 18.4 (as quoted by a third party)
  givens: {drum_radius: 250 mm, band_width: 80 mm, wrap_angle: 240 deg, friction_coefficient: '0.20', max_pressure: 500 kPa, slack_arm: 150 mm, tight_arm: 35 mm, force_arm: 700 mm}
  exact: {tight_tension: 10000 N, slack_tension: 4326.8 N, braking_torque: 1418.3 N*m, lever_force: 427.17 N, self_locking_tight_arm: 64.902 mm}
  printed: {tight_tension: 10000 N, slack_tension: 4328 N, braking_torque: 1418 N*m, lever_force: 427 N, self_locking_tight_arm: 64.9 mm}

- problem: two-way-band-brake
  source: Sarkar, Theory of Machines, ch. 10 Illustration 6 (FOSSEE companion)
  givens: {drum_diameter: 0.5 m, wrap_angle: 250 deg, friction_coefficient: '0.3', lever_force: 750 N, force_arm: 0.8 m, band_end_arm: 0.1 m}
  exact: {braking_torque: 862.04 N*m}
  printed: {braking_torque: 861.7 N*m}

- problem: drum-brake-capacity
  source: Shigley 10th ed. Example 16-2 (as quoted by a third party)
  givens: {drum_radius: 150 mm, pin_distance: 122.7 mm, force_arm: 212 mm, lining_start_angle: 0 deg, lining_end_angle: 126 deg, face_width: 32 mm, friction_coefficient: '0.32', max_pressure: 1000 kPa, force_angle: 24 deg}
  exact: {friction_moment: 304.15 N*m, normal_moment: 787.63 N*m, actuating_force: 2.2806 kN, leading_torque: 365.83 N*m, trailing_pressure: 442.84 kPa, trailing_torque: 162 N*m, total_torque: 527.83 N*m, leading_pin_reaction: 5.0399 kN, trailing_pin_reaction: 0.86442 kN}
  printed: {friction_moment: 304 N*m, normal_moment: 788 N*m, actuating_force: 2.28 kN, leading_torque: 366 N*m, trailing_pressure: 443 kPa, trailing_torque: 162 N*m, total_torque: 528 N*m, leading_pin_reaction: 5.04 kN, trailing_pin_reaction: 0.866 kN}

- problem: drum-brake-pressures
  source: Shigley 10th ed. solutions, Problem 16-1
  givens: {drum_radius: 150 mm, pin_distance: 125 mm, force_arm: 0.2165 m, lining_start_angle: 0 deg, lining_end_angle: 120 deg, face_width: 40 mm, friction_coefficient: '0.28', actuating_force: 2.2 kN, force_angle: 30 deg}
  exact: {leading_pressure: 734.43 kPa, trailing_pressure: 381.95 kPa, leading_torque: 277.62 N*m, trailing_torque: 144.38 N*m, total_torque: 421.99 N*m, leading_pin_reaction: 4247.1 N, trailing_pin_reaction: 942.29 N}
  printed: {leading_pressure: 734.5 kPa, trailing_pressure: 381.9 kPa, leading_torque: 277.6 N*m, trailing_torque: 144.4 N*m, total_torque: 422 N*m, leading_pin_reaction: 4249 N}

- problem: external-drum-brake
  source: Juvinall & Marshek 5th ed. Sample Problem 18.3 (as quoted by a third party)
  givens: {drum_radius: 150 mm, pin_distance: 250 mm, force_arm: 500 mm, lining_start_angle: 8.13 deg, lining_end_angle: 98.13 deg, face_width: 50 mm, friction_coefficient: '0.30', pressure_limit: 600 kPa, pv_limit: 2.1 MPa*m/s, speed: 300 rpm}
  exact: {energising_pressure: 0.44563 MPa, spring_force: 1446.8 N, deenergising_pressure: 0.39167 MPa, total_torque: 319.71 N*m, power: 10.044 kW}
  printed: {energising_pressure: 0.446 MPa, spring_force: 1448 N, deenergising_pressure: 0.392 MPa, total_torque: 320 N*m, power: 10.1 kW}

- problem: caliper-brake
  source: Shigley 10th ed. Example 16-3 (as quoted by a third party)
  givens: {inner_radius: 3.875 in, outer_radius: 5.5 in, pad_angle: 108 deg, pad_count: '2', friction_coefficient: '0.37', total_torque: 13000 lbf*in, cylinder_diameter: 1.5 in}
  exact: {max_pressure: 315.75 psi, pad_force: 3747.7 lbf, effective_radius: 4.6875 in, force_location_radius: 4.0237 in, hydraulic_pressure: 2120.8 psi}
  printed: {max_pressure: 315.8 psi, pad_force: 3748 lbf, effective_radius: 4.688 in, force_location_radius: 4.024 in, hydraulic_pressure: 2121 psi}

- problem: brake-temperature-cycle
  source: Shigley 10th ed. Example 16-5 (as quoted by a third party)
  givens: {inertia: 289 lbf*in*s^2, speed: 250 rpm, stop_interval: 150 s, heated_mass: 1.99 lb, specific_heat: 0.108 Btu/(lb*delta_degF), cooling_area: 50 in^2, radiation_coefficient: 0.000003 Btu/(in^2*s*delta_degF), convection_coefficient: 0.000002 Btu/(in^2*s*delta_degF), ventilation_factor: '4.8', ambient_temperature: 70 degF}
  exact: {energy_per_stop: 10.606 Btu, temperature_rise: 49.348 delta_degF, cooling_constant: 0.0029313 1/s, max_temperature: 208.71 degF, min_temperature: 159.36 degF}
  printed: {energy_per_stop: 10.6 Btu, temperature_rise: 49.3 delta_degF, cooling_constant: 0.00293 1/s, max_temperature: 209 degF, min_temperature: 160 degF}

- problem: hoist-brake-energy
  source: GATE ME 2016 set 2
  givens: {load_mass: 2000 kg, lowering_speed: 2 m/s, drum_inertia: 150 kg*m^2, drum_radius: 1 m, stopping_distance: 0.5 m}
  exact: {energy_absorbed: 14.11 kJ}
  printed: {energy_absorbed: 14.11 kJ}

- problem: vehicle-brake-heat
  source: Jindal, Machine Design, Example 23-5 (FOSSEE companion)
  givens: {vehicle_mass: 1100 kg, speed: 65 km/h, stopping_time: 4 s, wheel_radius: 0.22 m, rotating_energy_fraction: '0.1', brake_count: '4', drum_mass: 12 kg, specific_heat: 460 J/(kg*K)}
  exact: {stopping_distance: 36.111 m, energy_per_brake: 49308 J, torque_per_brake: 300.4 N*m, temperature_rise: 8.9326 K}
  printed: {stopping_distance: 36.11 m, energy_per_brake: 49307.97 J, torque_per_brake: 300.40 N*m, temperature_rise: 8.93 K}

- problem: prony-dynamometer
  source: aero-engine worked example
  givens: {scale_force: 200 lbf, arm_length: 3.18 ft, speed: 3000 rpm}
  exact: {torque: 636 lbf*ft, brake_power: 363.28 hp}
  printed: {torque: 636 lbf*ft, brake_power: 363.2 hp}

- problem: rope-dynamometer
  source: Rajput, Internal Combustion Engines, Example 17.3 (FOSSEE companion)
  givens: {wheel_diameter: 0.6 m, rope_diameter: 0.026 m, dead_load: 200 N, spring_reading: 30 N, speed: 450 rpm}
  exact: {brake_power: 2.5075 kW}
  printed: {brake_power: 2.51 kW}

- problem: epicyclic-dynamometer
  source: online calculator sample
  givens: {balance_weight: 19 N, weight_arm: 0.6843 m, pinion_centre_distance: 0.18013 m}
  exact: {tooth_force: 36.09 N}
  printed: {tooth_force: 36.08977 N}

- problem: torsion-dynamometer
  source: shaft torsion problem, run backwards
  givens: {outer_radius: 0.125 m, inner_radius: 0.075 m, gauge_length: 10 m, shear_modulus: 80 GPa, twist: 0.075 rad, speed: 110 rpm}
  exact: {torque: 200280 N*m, power: 2.307 MW}
  printed: {torque: 200400 N*m, power: 2.31 MW}

- problem: flywheel-inertia
  source: Shigley 10th ed. Example 16-6 (as quoted by a third party)
  givens: {energy_fluctuation: 3531 lbf*in, mean_speed: 250 rad/s, speed_fluctuation_coefficient: '0.1'}
  exact: {inertia: 0.56496 lbf*in*s^2, max_speed: 262.5 rad/s, min_speed: 237.5 rad/s}
  printed: {inertia: 0.565 lbf*in*s^2, max_speed: 262.5 rad/s, min_speed: 237.5 rad/s}

- problem: flywheel-load-cycle
  source: Khurmi & Gupta, Theory of Machines, Example 16.6 (FOSSEE companion)
  givens: {low_torque: 750 N*m, high_torque: 3000 N*m, mean_speed: 250 rpm, mass: 500 kg, radius_of_gyration: 600 mm}
  exact: {power: 49.087 kW, speed_fluctuation_coefficient: '0.07162'}
  printed: {power: 49.087 kW, speed_fluctuation_coefficient: '0.072'}

- problem: flywheel-harmonic-torque
  source: Khurmi & Gupta, Theory of Machines, Example 16.11 (FOSSEE companion)
  givens: {mean_torque: 20000 N*m, sin_2theta_amplitude: 9500 N*m, cos_2theta_amplitude: -5700 N*m, mean_speed: 180 rpm, speed_fluctuation_coefficient: '0.01', crank_angle: 45 deg}
  exact: {power: 376.99 kW, inertia: 3118.1 kg*m^2, angular_acceleration: 3.0467 rad/s^2}
  printed: {power: 377 kW, inertia: 3121 kg*m^2, angular_acceleration: 3.044 rad/s^2}

- problem: punch-press-flywheel
  source: Khurmi & Gupta, Theory of Machines, Example 16.20 (FOSSEE companion)
  givens: {hole_diameter: 38 mm, plate_thickness: 32 mm, stroke: 100 mm, energy_per_sheared_area: 7 J/mm^2, cycle_time: 10 s, rim_speed: 25 m/s, speed_fluctuation_coefficient: '0.03'}
  exact: {motor_power: 2.6741 kW, flywheel_mass: 1198 kg}
  printed: {motor_power: 2.674 kW, flywheel_mass: 1198 kg}

- problem: cone-clutch-pressure
  source: Shigley solutions, Problem 16-19
  givens: {large_diameter: 330 mm, small_diameter: 306 mm, axial_length: 60 mm, friction_coefficient: '0.26', torque: 200 N*m}
  exact: {max_pressure: 82.247 kPa, axial_force: 0.9488 kN}
  printed: {max_pressure: 82.2 kPa, axial_force: 0.949 kN}

- problem: power-screw-torques
  source: Shigley 10th ed. Example 8-1 (as quoted by a third party)
  givens: {major_diameter: 32 mm, pitch: 4 mm, starts: '2', flank_half_angle: 0 deg, load: 6.4 kN, thread_friction: '0.08', collar_friction: '0.08', collar_mean_diameter: 40 mm}
  exact: {raising_torque: 26.177 N*m, lowering_torque: 9.7744 N*m, efficiency: 31.129 %}
  printed: {raising_torque: 26.18 N*m, lowering_torque: 9.77 N*m, efficiency: 31.1 %}

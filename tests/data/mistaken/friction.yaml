# Wrong answers that a model worked from the statements alone, with its own formulas and one mistake in each.
# The mistakes are model-labelled. No student wrote any of these.
- {problem: incline-effort, part: slope_angle, typed: 29.5, mistake: factor-dropped,
   givens: {load: 650 N, holding_force: 320 N, holding_angle: 30 deg, friction_coefficient: 0.5}}
- {problem: internal-shoe-force, part: friction_moment, typed: 132, mistake: moment-about-centre,
   givens: {drum_radius: 130 mm, pin_distance: 100 mm, lining_start_angle: 40 deg, lining_end_angle: 135 deg,
     force_arm: 200 mm, friction_coefficient: 0.32, braking_torque: 132 N*m}}
- {problem: internal-shoe-force, part: normal_moment, typed: 265, mistake: lining-from-pin,
   givens: {drum_radius: 130 mm, pin_distance: 100 mm, lining_start_angle: 40 deg, lining_end_angle: 135 deg,
     force_arm: 200 mm, friction_coefficient: 0.32, braking_torque: 132 N*m}}
- {problem: external-shoe-reactions, part: energising_pin_reaction, typed: 7580, mistake: friction-force-reversed,
   givens: {drum_radius: 160 mm, pin_distance: 250 mm, force_angle: 22 deg, force_arm: 470 mm,
     lining_start_angle: 20 deg, lining_end_angle: 125 deg, face_width: 70 mm, friction_coefficient: 0.36,
     max_pressure: 775 kPa}}
- {problem: drum-brake-pressures, part: leading_pin_reaction, typed: 8070, mistake: sin-cos-swapped,
   givens: {drum_radius: 145 mm, pin_distance: 116 mm, force_angle: 32 deg, force_arm: 196 mm,
     lining_start_angle: 10 deg, lining_end_angle: 120 deg, face_width: 44 mm, friction_coefficient: 0.33,
     actuating_force: 3 kN}}
- {problem: flywheel-four-stroke, part: energy_fluctuation, typed: 1140, mistake: mean-torque-not-deducted,
   givens: {mean_speed: 950 rpm, speed_fluctuation_coefficient: 0.02, torque_1: -45 N*m, torque_2: 10 N*m,
     torque_3: 20 N*m, torque_4: -25 N*m, torque_5: -55 N*m, torque_6: -110 N*m, torque_7: 610 N*m, torque_8: 400 N*m,
     torque_9: 80 N*m, torque_10: -50 N*m, torque_11: -20 N*m, torque_12: 35 N*m}}
- {problem: punch-press-flywheel, part: flywheel_mass, typed: 405, mistake: return-stroke-ignored,
   givens: {hole_diameter: 44 mm, plate_thickness: 28 mm, stroke: 110 mm, energy_per_sheared_area: 5.5 J/mm^2,
     cycle_time: 7 s, rim_speed: 28 m/s, speed_fluctuation_coefficient: 0.05}}
- {problem: flywheel-stepped-torques, part: final_speed, typed: 20.7, mistake: input-work-ignored,
   givens: {inertia: 3.6 kg*m^2, start_speed: 270 rpm, input_torque: 110 N*m, input_angle: 240 deg,
     output_torque: 425 N*m, output_angle: 90 deg}}
- {problem: flywheel-stepped-torques, part: peak_speed, typed: 16.0, mistake: stored-energy-ignored,
   givens: {inertia: 3.6 kg*m^2, start_speed: 270 rpm, input_torque: 110 N*m, input_angle: 240 deg,
     output_torque: 425 N*m, output_angle: 90 deg}}
- {problem: plate-clutch-inner-diameter, part: inner_diameter, typed: 185, mistake: best-ratio-assumed,
   givens: {speed: 1900 rpm, outer_diameter: 320 mm, max_pressure: 65 kPa, friction_coefficient: 0.38,
     power: 37.5 kW}}
- {problem: clutch-engagement, part: energy_lost, typed: 30.4, mistake: rotor-gain-ignored,
   givens: {outer_diameter: 240 mm, inner_diameter: 120 mm, axial_force: 1200 N, friction_coefficient: 0.33,
     motor_mass: 170 kg, motor_gyration_radius: 140 mm, rotor_mass: 200 kg, rotor_gyration_radius: 200 mm,
     speed: 1350 rpm}}
- {problem: brake-temperature-cycle, part: energy_per_stop, typed: 451, mistake: unit-prefix,
   givens: {inertia: 400 lbf*in*s^2, speed: 400 rpm, stop_interval: 180 s, heated_mass: 5 lb,
     specific_heat: 0.118 Btu/(lb*delta_degF), cooling_area: 60 in^2,
     radiation_coefficient: 2.8e-06 Btu/(in^2*s*delta_degF), convection_coefficient: 1.8e-06 Btu/(in^2*s*delta_degF),
     ventilation_factor: 5, ambient_temperature: 65 degF}}
- {problem: band-brake-pressure, part: max_pressure, typed: 35.7, mistake: diameter-as-radius,
   givens: {drum_radius: 450 mm, band_width: 80 mm, wrap_angle: 225 deg, friction_coefficient: 0.35,
     slack_tension: 650 N}}
- {problem: band-brake-pressure, part: tight_tension, typed: 164, mistake: tight-slack-swapped,
   givens: {drum_radius: 450 mm, band_width: 80 mm, wrap_angle: 225 deg, friction_coefficient: 0.35,
     slack_tension: 650 N}}
- {problem: thick-band-brake, part: effective_radius, typed: 106, mistake: half-dropped,
   givens: {drum_diameter: 190 mm, band_thickness: 11 mm, wrap_angle: 255 deg, friction_coefficient: 0.3,
     band_arm: 90 mm, force_arm: 500 mm, lever_force: 150 N, allowable_stress: 6.5 MPa}}
- {problem: thick-band-brake, part: band_width, typed: 32.6, mistake: band-sized-on-friction,
   givens: {drum_diameter: 190 mm, band_thickness: 11 mm, wrap_angle: 255 deg, friction_coefficient: 0.3,
     band_arm: 90 mm, force_arm: 500 mm, lever_force: 150 N, allowable_stress: 6.5 MPa}}
- {problem: centrifugal-clutch-shoes, part: shoe_mass, typed: 5.68, mistake: speed-change-squared,
   givens: {power: 21 kW, speed: 1250 rpm, shoe_count: 3, engagement_fraction: 0.65, rim_radius: 150 mm,
     shoe_radius: 115 mm, friction_coefficient: 0.26, shoe_angle: 55 deg, pressure: 0.12 MPa}}
- {problem: block-bearing-pressure, part: bearing_pressure, typed: 231, mistake: diameter-for-chord,
   givens: {drum_diameter: 450 mm, contact_angle: 105 deg, face_width: 55 mm, friction_coefficient: 0.26,
     braking_torque: 380 N*m, speed: 170 rpm}}
- {problem: band-and-block-brake, part: tension_ratio, typed: 4.57, mistake: blocks-as-plain-band,
   givens: {block_count: 11, block_angle: 22 deg, drum_diameter: 850 mm, friction_coefficient: 0.36, tight_arm: 15 mm,
     slack_arm: 220 mm, lever_force: 300 N, force_arm: 650 mm, rotor_mass: 1300 kg, gyration_radius: 475 mm,
     speed: 340 rpm}}
- {problem: band-and-block-brake, part: tension_ratio, typed: 1.15, mistake: one-block-only,
   givens: {block_count: 11, block_angle: 22 deg, drum_diameter: 850 mm, friction_coefficient: 0.36, tight_arm: 15 mm,
     slack_arm: 220 mm, lever_force: 300 N, force_arm: 650 mm, rotor_mass: 1300 kg, gyration_radius: 475 mm,
     speed: 340 rpm}}
- {problem: block-brake, part: braking_torque, typed: 236, mistake: factor-dropped,
   givens: {drum_radius: 190 mm, lever_force: 390 N, force_arm: 1000 mm, normal_arm: 400 mm, friction_arm: 200 mm,
     friction_coefficient: 0.43}}
- {problem: epicyclic-dynamometer-power, part: tooth_force, typed: 915, mistake: pinion-radius-ignored,
   givens: {gear_diameter: 260 mm, pinion_diameter: 80 mm, speed: 1075 rpm, balance_weight: 280 N,
     weight_arm: 850 mm}}
- {problem: two-way-band-brake, part: slack_tension, typed: 3750, mistake: one-band-end-only,
   givens: {drum_diameter: 350 mm, wrap_angle: 235 deg, friction_coefficient: 0.33, lever_force: 375 N,
     force_arm: 600 mm, band_end_arm: 60 mm}}
- {problem: differential-band-force, part: tight_tension, typed: 19900, mistake: diameter-as-radius,
   givens: {drum_radius: 275 mm, band_width: 85 mm, wrap_angle: 225 deg, friction_coefficient: 0.19,
     max_pressure: 425 kPa, slack_arm: 130 mm, tight_arm: 35 mm, force_arm: 750 mm}}

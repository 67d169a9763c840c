# Wrong answers that a model worked with its own formulas, with one mistake in each, on published givens.
# The mistakes are model-labelled. No student wrote any of these.
- {problem: bolted-joint-stiffness, part: bolt_stiffness, typed: 3732, mistake: bolt-lengths-in-parallel,
   givens: {nominal_diameter: 0.625 in, tensile_stress_area: 0.226 in^2, grip_length: 1.5 in, shank_length: 0.75
       in, bolt_elastic_modulus: 30000 ksi, member_elastic_modulus: 14000 ksi}}
- {problem: bolted-joint-stiffness, part: bolt_stiffness, typed: 1075, mistake: one-bolt-area-only,
   givens: {nominal_diameter: 0.625 in, tensile_stress_area: 0.226 in^2, grip_length: 1.5 in, shank_length: 0.75
       in, bolt_elastic_modulus: 30000 ksi, member_elastic_modulus: 14000 ksi}}
- {problem: bolted-joint-stiffness, part: member_stiffness, typed: 3136, mistake: one-pressure-cone,
   givens: {nominal_diameter: 0.625 in, tensile_stress_area: 0.226 in^2, grip_length: 1.5 in, shank_length: 0.75
       in, bolt_elastic_modulus: 30000 ksi, member_elastic_modulus: 14000 ksi}}
- {problem: bolted-joint-stiffness, part: joint_constant, typed: 0.6323, mistake: joint-shares-swapped,
   givens: {nominal_diameter: 0.625 in, tensile_stress_area: 0.226 in^2, grip_length: 1.5 in, shank_length: 0.75
       in, bolt_elastic_modulus: 30000 ksi, member_elastic_modulus: 14000 ksi}}
- {problem: preloaded-bolt-safety, part: preload, typed: 87, mistake: nominal-bolt-area,
   givens: {nominal_diameter: 0.625 in, tensile_stress_area: 0.226 in^2, proof_strength: 85 ksi, preload_fraction: '0.75',
     nut_factor: '0.2', joint_constant: '0.368', total_external_load: 36 kip, bolt_count: '6'}}
- {problem: preloaded-bolt-safety, part: proof_safety_factor, typed: 0.9412, mistake: whole-load-on-preload,
   givens: {nominal_diameter: 0.625 in, tensile_stress_area: 0.226 in^2, proof_strength: 85 ksi, preload_fraction: '0.75',
     nut_factor: '0.2', joint_constant: '0.368', total_external_load: 36 kip, bolt_count: '6'}}
- {problem: preloaded-bolt-safety, part: load_factor, typed: 8.7, mistake: preload-ignored,
   givens: {nominal_diameter: 0.625 in, tensile_stress_area: 0.226 in^2, proof_strength: 85 ksi, preload_fraction: '0.75',
     nut_factor: '0.2', joint_constant: '0.368', total_external_load: 36 kip, bolt_count: '6'}}
- {problem: preloaded-bolt-safety, part: separation_factor, typed: 6.526, mistake: joint-shares-swapped,
   givens: {nominal_diameter: 0.625 in, tensile_stress_area: 0.226 in^2, proof_strength: 85 ksi, preload_fraction: '0.75',
     nut_factor: '0.2', joint_constant: '0.368', total_external_load: 36 kip, bolt_count: '6'}}
- {problem: preloaded-bolt-safety, part: load_factor, typed: 0.3625, mistake: load-not-shared,
   givens: {nominal_diameter: 0.625 in, tensile_stress_area: 0.226 in^2, proof_strength: 85 ksi, preload_fraction: '0.75',
     nut_factor: '0.2', joint_constant: '0.368', total_external_load: 36 kip, bolt_count: '6'}}
- {problem: eccentric-bolt-group, part: near_bolt_force, typed: 21.7, mistake: shears-added-as-scalars,
   givens: {load: 16 kN, eccentricity: 425 mm, horizontal_spacing: 150 mm, vertical_spacing: 120 mm, bolt_shear_area: 144
       mm^2}}
- {problem: eccentric-bolt-group, part: near_bolt_force, typed: 14.79, mistake: near-far-bolts-swapped,
   givens: {load: 16 kN, eccentricity: 425 mm, horizontal_spacing: 150 mm, vertical_spacing: 120 mm, bolt_shear_area: 144
       mm^2}}
- {problem: tilting-bracket-bolts, part: tilting_tension, typed: 25, mistake: one-bolt-row-only,
   givens: {load: 25 kN, load_distance: 400 mm, near_row_distance: 50 mm, far_row_distance: 200 mm, bolts_per_row: '2',
     allowable_tensile_stress: 50 MPa}}
- {problem: tilting-bracket-bolts, part: core_area, typed: 470.6, mistake: direct-load-ignored,
   givens: {load: 25 kN, load_distance: 400 mm, near_row_distance: 50 mm, far_row_distance: 200 mm, bolts_per_row: '2',
     allowable_tensile_stress: 50 MPa}}
- {problem: balanced-angle-welds, part: total_weld_length, typed: 214.3, mistake: weld-leg-as-throat,
   givens: {load: 150 kN, weld_leg: 10 mm, allowable_shear_stress: 70 MPa, connected_leg_width: 200 mm, centroid_distance: 71.8
       mm}}
- {problem: balanced-angle-welds, part: heel_weld_length, typed: 108.8, mistake: heel-toe-swapped,
   givens: {load: 150 kN, weld_leg: 10 mm, allowable_shear_stress: 70 MPa, connected_leg_width: 200 mm, centroid_distance: 71.8
       mm}}
- {problem: weld-pair-in-torsion, part: secondary_force_per_length, typed: 1591, mistake: parallel-axis-term-ignored,
   givens: {load: 7.5 kN, eccentricity: 125 mm, weld_length: 50 mm, weld_spacing: 50 mm, allowable_shear_stress: 100
       MPa}}
- {problem: weld-pair-in-torsion, part: secondary_force_per_length, typed: 318.2, mistake: arm-from-weld-end,
   givens: {load: 7.5 kN, eccentricity: 125 mm, weld_length: 50 mm, weld_spacing: 50 mm, allowable_shear_stress: 100
       MPa}}
- {problem: helical-spring-capacity, part: spring_rate, typed: 6.122, mistake: outer-as-mean-diameter,
   givens: {wire_diameter: 3 mm, outer_diameter: 21 mm, active_coils: '15', shear_modulus: 84 GPa, allowable_shear_stress: 650
       MPa}}
- {problem: helical-spring-capacity, part: max_load, typed: 382.9, mistake: wahl-factor-ignored,
   givens: {wire_diameter: 3 mm, outer_diameter: 21 mm, active_coils: '15', shear_modulus: 84 GPa, allowable_shear_stress: 650
       MPa}}
- {problem: helical-spring-capacity, part: max_load, typed: 353.4, mistake: wrong-spring-factor,
   givens: {wire_diameter: 3 mm, outer_diameter: 21 mm, active_coils: '15', shear_modulus: 84 GPa, allowable_shear_stress: 650
       MPa}}
- {problem: helical-spring-capacity, part: spring_rate, typed: 7.762, mistake: wahl-factor-in-rate,
   givens: {wire_diameter: 3 mm, outer_diameter: 21 mm, active_coils: '15', shear_modulus: 84 GPa, allowable_shear_stress: 650
       MPa}}
- {problem: helical-spring-design, part: actual_spring_rate, typed: 127.9, mistake: active-total-coils-confused,
   givens: {min_force: 2.5 kN, max_force: 3.5 kN, working_stroke: 5 mm, spring_index: '5', ultimate_strength: 1050
       MPa, shear_modulus: 81370 MPa, coil_gap: 0.5 mm}}
- {problem: helical-spring-design, part: free_length, typed: 85, mistake: stroke-as-whole-deflection,
   givens: {min_force: 2.5 kN, max_force: 3.5 kN, working_stroke: 5 mm, spring_index: '5', ultimate_strength: 1050
       MPa, shear_modulus: 81370 MPa, coil_gap: 0.5 mm}}
- {problem: helical-spring-design, part: actual_spring_rate, typed: 171.6, mistake: wire-not-rounded,
   givens: {min_force: 2.5 kN, max_force: 3.5 kN, working_stroke: 5 mm, spring_index: '5', ultimate_strength: 1050
       MPa, shear_modulus: 81370 MPa, coil_gap: 0.5 mm}}
- {problem: helical-spring-fatigue, part: shear_stress_amplitude, typed: 170.1, mistake: range-as-amplitude,
   givens: {min_force: 60 N, max_force: 140 N, wire_diameter: 3 mm, mean_coil_diameter: 18 mm, repeated_shear_endurance: 314.6
       MPa, shear_yield_strength: 643.5 MPa}}
- {problem: helical-spring-fatigue, part: safety_factor, typed: 1.798, mistake: repeated-as-reversed-limit,
   givens: {min_force: 60 N, max_force: 140 N, wire_diameter: 3 mm, mean_coil_diameter: 18 mm, repeated_shear_endurance: 314.6
       MPa, shear_yield_strength: 643.5 MPa}}
- {problem: concentric-springs, part: outer_spring_force, typed: 489.8, mistake: free-length-difference-ignored,
   givens: {load: 1000 N, free_length_difference: 15 mm, outer_spring_wire_diameter: 6 mm, outer_spring_mean_diameter: 36
       mm, outer_spring_active_coils: '10', inner_spring_wire_diameter: 5 mm, inner_spring_mean_diameter: 30
       mm, inner_spring_active_coils: '8', shear_modulus: 81370 MPa}}
- {problem: leaf-spring-nipping, part: equalised_stress, typed: 803.8, mistake: whole-load-on-half-spring,
   givens: {central_load: 75 kN, span: 1 m, full_length_leaf_count: '3', graduated_leaf_count: '15', leaf_width: 108
       mm, leaf_thickness: 12 mm, elastic_modulus: 207 GPa}}
- {problem: leaf-spring-nipping, part: nip, typed: 107.9, mistake: whole-span-as-cantilever,
   givens: {central_load: 75 kN, span: 1 m, full_length_leaf_count: '3', graduated_leaf_count: '15', leaf_width: 108
       mm, leaf_thickness: 12 mm, elastic_modulus: 207 GPa}}
- {problem: leaf-spring-nipping, part: full_length_leaf_stress, typed: 425.5, mistake: leaf-groups-swapped,
   givens: {central_load: 75 kN, span: 1 m, full_length_leaf_count: '3', graduated_leaf_count: '15', leaf_width: 108
       mm, leaf_thickness: 12 mm, elastic_modulus: 207 GPa}}
- {problem: leaf-spring-nipping, part: clip_preload, typed: 2404, mistake: clip-force-of-one-half,
   givens: {central_load: 75 kN, span: 1 m, full_length_leaf_count: '3', graduated_leaf_count: '15', leaf_width: 108
       mm, leaf_thickness: 12 mm, elastic_modulus: 207 GPa}}
- {problem: ball-bearing-life, part: life_million_revolutions, typed: 89.84, mistake: wrong-life-exponent,
   givens: {radial_load: 1250 N, axial_load: 625 N, radial_factor: '0.56', thrust_factor: '1.2', rotation_factor: '1',
     dynamic_load_rating: 5590 N, speed: 720 rpm}}
- {problem: ball-bearing-life, part: life_million_revolutions, typed: 1.568, mistake: life-exponent-inverted,
   givens: {radial_load: 1250 N, axial_load: 625 N, radial_factor: '0.56', thrust_factor: '1.2', rotation_factor: '1',
     dynamic_load_rating: 5590 N, speed: 720 rpm}}
- {problem: ball-bearing-life, part: life_million_revolutions, typed: 89.43, mistake: bearing-thrust-ignored,
   givens: {radial_load: 1250 N, axial_load: 625 N, radial_factor: '0.56', thrust_factor: '1.2', rotation_factor: '1',
     dynamic_load_rating: 5590 N, speed: 720 rpm}}
- {problem: ball-bearing-life, part: life_hours, typed: 79580, mistake: missing-60,
   givens: {radial_load: 1250 N, axial_load: 625 N, radial_factor: '0.56', thrust_factor: '1.2', rotation_factor: '1',
     dynamic_load_rating: 5590 N, speed: 720 rpm}}
- {problem: bearing-required-rating, part: required_rating, typed: 116, mistake: wrong-life-exponent,
   givens: {radial_load: 1650 lbf, application_factor: '1.4', speed: 480 rpm, design_life: 50000 hour, life_exponent: '3.33333',
     catalogue_rating: 102 kN}}
- {problem: bearing-required-rating, part: required_rating, typed: 65.04, mistake: service-factor-ignored,
   givens: {radial_load: 1650 lbf, application_factor: '1.4', speed: 480 rpm, design_life: 50000 hour, life_exponent: '3.33333',
     catalogue_rating: 102 kN}}
- {problem: bearing-reliability, part: required_rating, typed: 18.55, mistake: bearing-reliability-ignored,
   givens: {radial_load: 1.898 kN, application_factor: '1.2', speed: 300 rpm, design_life: 30000 hour, target_reliability: '0.96',
     weibull_minimum_life: '0.02', weibull_characteristic_life: '4.459', weibull_shape: '1.483', catalogue_rating: 19.5
       kN}}
- {problem: bearing-reliability, part: achieved_reliability, typed: 0.0812, mistake: failure-for-survival,
   givens: {radial_load: 1.898 kN, application_factor: '1.2', speed: 300 rpm, design_life: 30000 hour, target_reliability: '0.96',
     weibull_minimum_life: '0.02', weibull_characteristic_life: '4.459', weibull_shape: '1.483', catalogue_rating: 19.5
       kN}}
- {problem: bearing-duty-cycle, part: equivalent_load, typed: 4121, mistake: loads-weighted-by-time,
   givens: {first_load: 3000 N, first_speed: 1440 rpm, first_time_fraction: '0.25', second_load: 4000 N, second_speed: 1080
       rpm, second_time_fraction: '0.5', third_load: 5000 N, third_speed: 720 rpm, design_life: 10000 hour}}
- {problem: bearing-duty-cycle, part: equivalent_load, typed: 3833, mistake: bearing-loads-averaged,
   givens: {first_load: 3000 N, first_speed: 1440 rpm, first_time_fraction: '0.25', second_load: 4000 N, second_speed: 1080
       rpm, second_time_fraction: '0.5', third_load: 5000 N, third_speed: 720 rpm, design_life: 10000 hour}}
- {problem: petroff-journal-bearing, part: shear_stress, typed: 1885, mistake: diametral-as-radial-clearance,
   givens: {journal_diameter: 50 mm, bearing_length: 20 mm, diametral_clearance: 0.05 mm, dynamic_viscosity: 0.03
       Pa*s, speed: 1200 rpm, radial_load: 500 N}}
- {problem: petroff-journal-bearing, part: friction_torque, typed: 0.09425, mistake: film-on-projected-area,
   givens: {journal_diameter: 50 mm, bearing_length: 20 mm, diametral_clearance: 0.05 mm, dynamic_viscosity: 0.03
       Pa*s, speed: 1200 rpm, radial_load: 500 N}}
- {problem: spur-gear-lewis-stress, part: bending_stress, typed: 21.82, mistake: lewis-factors-confused,
   givens: {power: 0.5 kW, pinion_speed: 1800 rpm, pinion_teeth: '18', module: 1.25 mm, face_width: 12 mm, pressure_angle: 20
       deg, lewis_form_factor: '0.309'}}
- {problem: spur-gear-lewis-stress, part: bending_stress, typed: 37.75, mistake: velocity-factor-inverted,
   givens: {power: 0.5 kW, pinion_speed: 1800 rpm, pinion_teeth: '18', module: 1.25 mm, face_width: 12 mm, pressure_angle: 20
       deg, lewis_form_factor: '0.309'}}
- {problem: spur-gear-lewis-stress, part: bending_stress, typed: 50.87, mistake: velocity-factor-ignored,
   givens: {power: 0.5 kW, pinion_speed: 1800 rpm, pinion_teeth: '18', module: 1.25 mm, face_width: 12 mm, pressure_angle: 20
       deg, lewis_form_factor: '0.309'}}
- {problem: spur-gear-lewis-stress, part: radial_force, typed: 80.65, mistake: tangential-as-tooth-force,
   givens: {power: 0.5 kW, pinion_speed: 1800 rpm, pinion_teeth: '18', module: 1.25 mm, face_width: 12 mm, pressure_angle: 20
       deg, lewis_form_factor: '0.309'}}
- {problem: helical-gear-forces, part: tangential_force, typed: 795.8, mistake: normal-as-transverse,
   givens: {power: 5 kW, pinion_speed: 1200 rpm, pinion_teeth: '25', normal_module: 4 mm, normal_pressure_angle: 20
       deg, helix_angle: 20 deg}}
- {problem: spur-gear-power-rating, part: wear_strength, typed: 63000, mistake: gear-diameter-for-pinion,
   givens: {pinion_teeth: '30', gear_teeth: '75', module: 5 mm, face_width: 60 mm, pinion_speed: 1000 rpm, ultimate_strength: 450
       MPa, brinell_hardness: '350', lewis_form_factor: '0.358', service_factor: '1.5', safety_factor: '2'}}
- {problem: spur-gear-power-rating, part: rated_power, typed: 18.24, mistake: greater-tooth-strength,
   givens: {pinion_teeth: '30', gear_teeth: '75', module: 5 mm, face_width: 60 mm, pinion_speed: 1000 rpm, ultimate_strength: 450
       MPa, brinell_hardness: '350', lewis_form_factor: '0.358', service_factor: '1.5', safety_factor: '2'}}

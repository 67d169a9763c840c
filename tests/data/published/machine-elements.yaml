# Published problems on bolts, welds, springs, bearings and gear strength. The fields are those of friction.yaml.
# For a FOSSEE companion, `printed` is its worked output; the book's page was not seen.

- problem: bolted-joint-stiffness
  source: Budynas and Nisbett, Shigley's Mechanical Engineering Design, 9th edition, example 8-4(a)
  givens: {nominal_diameter: 0.625 in, tensile_stress_area: 0.226 in^2, grip_length: 1.5 in, shank_length: 0.75
      in, bolt_elastic_modulus: 30000 ksi, member_elastic_modulus: 14000 ksi}
  exact: {bolt_stiffness: 911.61 MN/m, member_stiffness: 1567.8 MN/m, joint_constant: '0.36767'}
  printed: {bolt_stiffness: 5210 kip/in, member_stiffness: 8950 kip/in, joint_constant: '0.368'}

- problem: preloaded-bolt-safety
  source: Budynas and Nisbett, Shigley's Mechanical Engineering Design, 9th edition, example 8-4(c)
  givens: {nominal_diameter: 0.625 in, tensile_stress_area: 0.226 in^2, proof_strength: 85 ksi, preload_fraction: '0.75',
    nut_factor: '0.2', joint_constant: '0.368', total_external_load: 36 kip, bolt_count: '6'}
  exact: {preload: 64.088 kN, tightening_torque: 203.48 N*m, proof_safety_factor: '1.1561', load_factor: '2.175',
    separation_factor: '3.7994'}
  printed: {preload: 14.4 kip, proof_safety_factor: '1.16', load_factor: '2.18', separation_factor: '3.80'}

- problem: eccentric-bolt-group
  source: Budynas and Nisbett, Shigley's Mechanical Engineering Design, 9th edition, example 8-7
  givens: {load: 16 kN, eccentricity: 425 mm, horizontal_spacing: 150 mm, vertical_spacing: 120 mm, bolt_shear_area: 144
      mm^2}
  exact: {primary_force: 4 kN, secondary_force: 17.7 kN, near_bolt_force: 20.973 kN, far_bolt_force: 14.789 kN,
    max_shear_stress: 145.64 MPa}
  printed: {primary_force: 4 kN, secondary_force: 17.7 kN, near_bolt_force: 21.0 kN, far_bolt_force: 14.8 kN, max_shear_stress: 146
      MPa}

- problem: tilting-bracket-bolts
  source: Bhandari, Design of Machine Elements, example 7.9 (FOSSEE companion)
  givens: {load: 25 kN, load_distance: 400 mm, near_row_distance: 50 mm, far_row_distance: 200 mm, bolts_per_row: '2',
    allowable_tensile_stress: 50 MPa}
  exact: {direct_tension: 6.25 kN, tilting_tension: 23.529 kN, max_bolt_tension: 29.779 kN, core_area: 595.59 mm^2}
  printed: {core_area: 595.588 mm^2}

- problem: balanced-angle-welds
  source: Bhandari, Design of Machine Elements, example 8.7 (FOSSEE companion)
  givens: {load: 150 kN, weld_leg: 10 mm, allowable_shear_stress: 70 MPa, connected_leg_width: 200 mm, centroid_distance: 71.8
      mm}
  exact: {total_weld_length: 303.09 mm, heel_weld_length: 194.28 mm, toe_weld_length: 108.81 mm}
  printed: {heel_weld_length: 194.28 mm, toe_weld_length: 108.81 mm}

- problem: weld-pair-in-torsion
  source: Bhandari, Design of Machine Elements, example 8.9 (FOSSEE companion)
  givens: {load: 7.5 kN, eccentricity: 125 mm, weld_length: 50 mm, weld_spacing: 50 mm, allowable_shear_stress: 100
      MPa}
  exact: {primary_force_per_length: 75 N/mm, secondary_force_per_length: 397.75 N/mm, resultant_force_per_length: 453.89
      N/mm, weld_throat: 4.5389 mm, weld_leg: 6.4199 mm}
  printed: {weld_throat: 4.539 mm}

- problem: helical-spring-capacity
  source: Sadhu Singh, Machine Design I, example 8.3 (FOSSEE companion)
  givens: {wire_diameter: 3 mm, outer_diameter: 21 mm, active_coils: '15', shear_modulus: 84 GPa, allowable_shear_stress: 650
      MPa}
  exact: {wahl_factor: '1.2525', spring_rate: 9.7222 N/mm, max_load: 305.69 N, max_deflection: 31.443 mm}
  printed: {wahl_factor: '1.2525', spring_rate: 9.72 N/mm, max_load: 305.7 N}

- problem: helical-spring-design
  source: Bhandari, Design of Machine Elements, example 10.2 (FOSSEE companion)
  givens: {min_force: 2.5 kN, max_force: 3.5 kN, working_stroke: 5 mm, spring_index: '5', ultimate_strength: 1050
      MPa, shear_modulus: 81370 MPa, coil_gap: 0.5 mm}
  exact: {required_wire_diameter: 10.547 mm, active_coils: '5', actual_spring_rate: 179.01 N/mm, free_length: 99.552
      mm}
  printed: {required_wire_diameter: 10.547 mm, active_coils: '5', actual_spring_rate: 179.014 N/mm, free_length: 99.55
      mm}

- problem: helical-spring-fatigue
  source: Sadhu Singh, Machine Design I, example 8.2 (FOSSEE companion)
  givens: {min_force: 60 N, max_force: 140 N, wire_diameter: 3 mm, mean_coil_diameter: 18 mm, repeated_shear_endurance: 314.6
      MPa, shear_yield_strength: 643.5 MPa}
  exact: {mean_shear_stress: 183.91 MPa, shear_stress_amplitude: 85.052 MPa, safety_factor: '1.4402'}
  printed: {safety_factor: '1.44'}

- problem: concentric-springs
  source: Bhandari, Design of Machine Elements, example 10.19 (FOSSEE companion)
  givens: {load: 1000 N, free_length_difference: 15 mm, outer_spring_wire_diameter: 6 mm, outer_spring_mean_diameter: 36
      mm, outer_spring_active_coils: '10', inner_spring_wire_diameter: 5 mm, inner_spring_mean_diameter: 30 mm,
    inner_spring_active_coils: '8', shear_modulus: 81370 MPa}
  exact: {outer_spring_force: 706.02 N, inner_spring_force: 293.98 N, outer_spring_deflection: 24.989 mm, outer_spring_stress: 375.31
      MPa, inner_spring_stress: 225.03 MPa}
  printed: {outer_spring_force: 706.02 N, inner_spring_force: 293.98 N, outer_spring_deflection: 24.989 mm, outer_spring_stress: 375.31
      MPa, inner_spring_stress: 225.03 MPa}

- problem: leaf-spring-nipping
  source: Bhandari, Design of Machine Elements, example 10.24 (FOSSEE companion)
  givens: {central_load: 75 kN, span: 1 m, full_length_leaf_count: '3', graduated_leaf_count: '15', leaf_width: 108
      mm, leaf_thickness: 12 mm, elastic_modulus: 207 GPa}
  exact: {full_length_leaf_stress: 556.45 MPa, deflection: 37.335 mm, equalised_stress: 401.88 MPa, nip: 13.482
      mm, clip_preload: 4807.7 N}
  printed: {nip: 13.482 mm, clip_preload: 4807.69 N}

- problem: ball-bearing-life
  source: Jindal, Machine Design, example 18-2 (FOSSEE companion)
  givens: {radial_load: 1250 N, axial_load: 625 N, radial_factor: '0.56', thrust_factor: '1.2', rotation_factor: '1',
    dynamic_load_rating: 5590 N, speed: 720 rpm}
  exact: {equivalent_load: 1450 N, life_million_revolutions: '57.297', life_hours: 1326.3 hour}
  printed: {life_million_revolutions: '57.3'}

- problem: bearing-required-rating
  source: Shigley's Mechanical Engineering Design, 8th edition, solutions manual, problem 11-3
  givens: {radial_load: 1650 lbf, application_factor: '1.4', speed: 480 rpm, design_life: 50000 hour, life_exponent: '3.33333',
    catalogue_rating: 102 kN}
  exact: {design_life_million_revolutions: '1440', required_rating: 91.056 kN, catalogue_life_hours: 72992 hour}
  printed: {design_life_million_revolutions: '1440', required_rating: 91.1 kN}

- problem: bearing-reliability
  source: Shigley's Mechanical Engineering Design, 8th edition, solutions manual, problem 11-1
  givens: {radial_load: 1.898 kN, application_factor: '1.2', speed: 300 rpm, design_life: 30000 hour, target_reliability: '0.9',
    weibull_minimum_life: '0.02', weibull_characteristic_life: '4.459', weibull_shape: '1.483', catalogue_rating: 19.5
      kN}
  exact: {design_life_million_revolutions: '540', required_rating: 18.588 kN, achieved_reliability: '0.91875'}
  printed: {design_life_million_revolutions: '540', required_rating: 18.59 kN, achieved_reliability: '0.919'}

- problem: bearing-duty-cycle
  source: Jindal, Machine Design, example 18-9 (FOSSEE companion)
  givens: {first_load: 3000 N, first_speed: 1440 rpm, first_time_fraction: '0.25', second_load: 4000 N, second_speed: 1080
      rpm, second_time_fraction: '0.5', third_load: 5000 N, third_speed: 720 rpm, design_life: 10000 hour}
  exact: {mean_speed: 1080 rpm, equivalent_load: 3954.3 N, design_life_million_revolutions: '648', required_rating: 34.219
      kN}
  printed: {required_rating: 34219 N}

- problem: petroff-journal-bearing
  source: GATE-type question on a lightly loaded bearing, as solved on byjus.com
  givens: {journal_diameter: 50 mm, bearing_length: 20 mm, diametral_clearance: 0.05 mm, dynamic_viscosity: 0.03
      Pa*s, speed: 1200 rpm, radial_load: 500 N}
  exact: {shear_stress: 3769.9 Pa, friction_torque: 0.29609 N*m, power_loss: 37.208 W, friction_coefficient: '0.023687'}
  printed: {shear_stress: 3768 Pa, friction_torque: 0.2953 N*m, power_loss: 37.1 W}

- problem: spur-gear-lewis-stress
  source: Shigley's Mechanical Engineering Design, 10th edition, solutions manual, problem 14-3
  givens: {power: 0.5 kW, pinion_speed: 1800 rpm, pinion_teeth: '18', module: 1.25 mm, face_width: 12 mm, pressure_angle: 20
      deg, lewis_form_factor: '0.309'}
  exact: {pitch_line_velocity: 2.1206 m/s, tangential_force: 235.79 N, radial_force: 85.819 N, bending_stress: 68.555
      MPa}
  printed: {pitch_line_velocity: 2.121 m/s, tangential_force: 235.8 N, bending_stress: 68.6 MPa}

- problem: helical-gear-forces
  source: Jindal, Machine Design, example 26-2 (FOSSEE companion)
  givens: {power: 5 kW, pinion_speed: 1200 rpm, pinion_teeth: '25', normal_module: 4 mm, normal_pressure_angle: 20
      deg, helix_angle: 20 deg}
  exact: {pitch_diameter: 106.42 mm, tangential_force: 747.78 N, radial_force: 289.64 N, axial_force: 272.17 N}
  printed: {tangential_force: 747.78 N, radial_force: 289.64 N, axial_force: 272.2 N}

- problem: spur-gear-power-rating
  source: Jindal, Machine Design, example 25-3 (FOSSEE companion)
  givens: {pinion_teeth: '30', gear_teeth: '75', module: 5 mm, face_width: 60 mm, pinion_speed: 1000 rpm, ultimate_strength: 450
      MPa, brinell_hardness: '350', lewis_form_factor: '0.358', service_factor: '1.5', safety_factor: '2'}
  exact: {beam_strength: 16110 N, wear_strength: 25200 N, velocity_factor: '0.2764', rated_power: 11.657 kW}
  printed: {beam_strength: 16110 N, wear_strength: 25200 N, rated_power: 11.657 kW}

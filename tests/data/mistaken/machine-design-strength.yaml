# Wrong answers on static failure, fatigue, shafts, keys and couplings, each worked apart from the solvers with one
# mistake in it. The mistakes are model-labelled. No student wrote any of these.
- {problem: plane-stress-yield, part: tresca_safety_factor, typed: 2.438, mistake: principal-stress-unsigned,
   givens: &case1 {normal_stress_x: -160 MPa, normal_stress_y: 0 MPa, shear_stress_xy: 100 MPa,
   yield_strength: 390 MPa}}
- {problem: plane-stress-yield, part: tresca_safety_factor, typed: 3.045, mistake: shear-against-tensile-yield,
   givens: *case1}
- {problem: plane-stress-yield, part: tresca_safety_factor, typed: 1.654, mistake: von-mises-for-tresca, givens: *case1}
- {problem: plane-stress-yield, part: von_mises_safety_factor, typed: 1.523, mistake: tresca-for-von-mises,
   givens: *case1}
- {problem: plane-stress-yield, part: tresca_safety_factor, typed: 3.9, mistake: zero-principal-stress-ignored,
   givens: &case2 {normal_stress_x: 150 MPa, normal_stress_y: 70 MPa, shear_stress_xy: 30 MPa, yield_strength: 390 MPa}}
- {problem: bolt-tension-and-shear, part: max_normal_stress_diameter, typed: 10.35, mistake: shear-stress-ignored,
   givens: &case3 {axial_force: 8 kN, shear_force: 7 kN, yield_strength: 285 MPa, safety_factor: 3}}
- {problem: bolt-tension-and-shear, part: max_normal_stress_diameter, typed: 14.18, mistake: normal-and-shear-added,
   givens: *case3}
- {problem: bolt-tension-and-shear, part: tresca_diameter, typed: 8.487, mistake: safety-factor-ignored, givens: *case3}
- {problem: bolt-tension-and-shear, part: tresca_diameter, typed: 4.9, mistake: safety-factor-inverted, givens: *case3}
- {problem: tube-combined-loading, part: normal_stress, typed: 43.55, mistake: axial-stress-ignored, givens: &case4
   {outer_diameter: 42 mm, wall_thickness: 5 mm, length: 120 mm, transverse_force: 1.75 kN, axial_force: 9 kN,
   torque: 72 N*m, yield_strength: 276 MPa}}
- {problem: tube-combined-loading, part: normal_stress, typed: 28.06, mistake: axial-stress-subtracted, givens: *case4}
- {problem: tube-combined-loading, part: normal_stress, typed: 101.6, mistake: one-wall-only, givens: *case4}
- {problem: tube-combined-loading, part: normal_stress, typed: 35.37, mistake: tube-as-solid, givens: *case4}
- {problem: tube-combined-loading, part: normal_stress, typed: 37.26, mistake: polar-moment-in-bending, givens: *case4}
- {problem: tube-combined-loading, part: shear_stress, typed: 14.93, mistake: polar-axial-swapped, givens: *case4}
- {problem: brittle-crank, part: coulomb_mohr_force, typed: 799, mistake: crank-arms-swapped, givens: &case5
   {diameter: 1 in, bending_arm: 10 in, torque_arm: 15 in, ultimate_tensile_strength: 31 ksi,
   ultimate_compressive_strength: 109 ksi}}
- {problem: brittle-crank, part: coulomb_mohr_force, typed: 966, mistake: modified-for-coulomb-mohr, givens: *case5}
- {problem: brittle-crank, part: modified_mohr_force, typed: 893.3, mistake: coulomb-for-modified-mohr, givens: *case5}
- {problem: brittle-crank, part: coulomb_mohr_force, typed: 750.9, mistake: wrong-strength, givens: *case5}
- {problem: notched-plate-endurance, part: fatigue_notch_factor, typed: 2.5, mistake: kt-for-kf, givens: &case6
   {ultimate_strength: 440 MPa, surface_coefficient: 4.51, surface_exponent: -0.265, axial_load_factor: 0.85,
   reliability_factor: 1, stress_concentration_factor: 2.5, notch_sensitivity: 0.82, plate_width: 60 mm,
   plate_thickness: 10 mm, hole_diameter: 12 mm, safety_factor: 1.8}}
- {problem: notched-plate-endurance, part: fatigue_notch_factor, typed: 2.05, mistake: sensitivity-on-whole-kt,
   givens: *case6}
- {problem: notched-plate-endurance, part: force_amplitude, typed: 25.12, mistake: gross-for-net-area, givens: *case6}
- {problem: notched-plate-endurance, part: force_amplitude, typed: 9.013, mistake: notch-factor-twice, givens: *case6}
- {problem: notched-plate-endurance, part: force_amplitude, typed: 44.82, mistake: notch-factor-ignored, givens: *case6}
- {problem: sn-curve-life, part: life_cycles, typed: 691700, mistake: sn-line-on-linear-axes, givens: &case7
   {ultimate_strength: 90 ksi, fatigue_strength_fraction: 0.86, design_cycles: 10000, stress_amplitude: 55 ksi}}
- {problem: sn-curve-life, part: life_cycles, typed: 118600, mistake: sn-line-on-semi-log-axes, givens: *case7}
- {problem: sn-curve-life, part: life_cycles, typed: 135400, mistake: sn-line-from-ultimate, givens: *case7}
- {problem: fluctuating-bar-safety, part: stress_amplitude, typed: 282.9, mistake: range-as-amplitude, givens: &case8
   {diameter: 30 mm, max_force: 160 kN, min_force: -40 kN, ultimate_strength: 600 MPa, yield_strength: 420 MPa,
   endurance_limit: 240 MPa}}
- {problem: fluctuating-bar-safety, part: mean_stress, typed: 226.4, mistake: peak-as-mean, givens: *case8}
- {problem: fluctuating-bar-safety, part: goodman_safety_factor, typed: 1.263, mistake: soderberg-for-goodman,
   givens: *case8}
- {problem: fluctuating-bar-safety, part: soderberg_safety_factor, typed: 1.368, mistake: goodman-for-soderberg,
   givens: *case8}
- {problem: fluctuating-bar-safety, part: yield_safety_factor, typed: 2.968, mistake: yield-checked-below-peak,
   givens: *case8}
- {problem: shaft-fatigue-diameter, part: gerber_diameter, typed: 27.25, mistake: goodman-for-gerber, givens: &case9
   {alternating_moment: 600 lbf*in, mean_moment: 500 lbf*in, alternating_torque: 400 lbf*in, mean_torque: 300 lbf*in,
   bending_notch_factor: 2.2, torsion_notch_factor: 1.8, endurance_limit: 30 ksi, ultimate_strength: 100 ksi,
   yield_strength: 80 ksi, safety_factor: 2}}
- {problem: shaft-fatigue-diameter, part: goodman_diameter, typed: 26.27, mistake: notch-factor-not-on-mean,
   givens: *case9}
- {problem: miner-duty-life, part: total_life_cycles, typed: 167000, mistake: lives-averaged, givens: &case10
   {ultimate_strength: 100 ksi, fatigue_strength_fraction: 0.9, endurance_limit: 50 ksi, high_stress: 70 ksi,
   middle_stress: 55 ksi, low_stress: 40 ksi, high_cycle_fraction: 0.2, middle_cycle_fraction: 0.5}}
- {problem: miner-duty-life, part: total_life_cycles, typed: 527900, mistake: damage-below-endurance, givens: &case11
   {ultimate_strength: 100 ksi, fatigue_strength_fraction: 0.9, endurance_limit: 50 ksi, high_stress: 70 ksi,
   middle_stress: 55 ksi, low_stress: 48 ksi, high_cycle_fraction: 0.02, middle_cycle_fraction: 0.1}}
- {problem: miner-duty-life, part: total_life_cycles, typed: 740900, mistake: damage-left-out, givens: &case12
   {ultimate_strength: 100 ksi, fatigue_strength_fraction: 0.9, endurance_limit: 50 ksi, high_stress: 70 ksi,
   middle_stress: 55 ksi, low_stress: 52 ksi, high_cycle_fraction: 0.02, middle_cycle_fraction: 0.1}}
- {problem: shaft-strength-and-twist, part: required_diameter, typed: 39.16, mistake: smaller-diameter-chosen,
   givens: &case13 {power: 24 kW, speed: 400 rpm, allowable_shear_stress: 48.59 MPa, allowable_twist: 0.05 deg,
   twist_length: 120 mm, shear_modulus: 84 GPa}}
- {problem: shaft-strength-and-twist, part: stiffness_diameter, typed: 20.21, mistake: degrees-as-radians,
   givens: *case13}
- {problem: hollow-shaft-saving, part: outer_diameter, typed: 127.4, mistake: hollow-shaft-power, givens: &case14
   {power: 250 kW, speed: 100 rpm, peak_torque_factor: 1, allowable_shear_stress: 75 MPa, diameter_ratio: 0.6}}
- {problem: hollow-shaft-saving, part: weight_saving, typed: 70.2, mistake: weight-ratio-for-saving, givens: *case14}
- {problem: hollow-shaft-saving, part: weight_saving, typed: 42.45, mistake: saving-on-wrong-base, givens: *case14}
- {problem: shaft-bending-and-torsion, part: equivalent_torque, typed: 1802, mistake: central-load-moment,
   givens: &case15 {power: 25 kW, speed: 200 rpm, peak_torque_factor: 1, central_load: 900 N, span: 3 m,
   allowable_shear_stress: 42 MPa, allowable_normal_stress: 56 MPa}}
- {problem: shaft-bending-and-torsion, part: equivalent_torque, typed: 1869, mistake: moments-added-as-numbers,
   givens: *case15}
- {problem: shaft-bending-and-torsion, part: shear_stress_diameter, typed: 52.51, mistake: shaft-bending-ignored,
   givens: *case15}
- {problem: shaft-bending-and-torsion, part: normal_stress_diameter, typed: 49.7, mistake: shaft-torque-ignored,
   givens: *case15}
- {problem: shaft-two-pulleys, part: bearing_moment, typed: 150, mistake: belt-load-as-difference, givens: &case16
   {span: 1000 mm, overhang: 200 mm, midspan_pulley_diameter: 200 mm, overhung_pulley_diameter: 400 mm,
   tight_side_tension: 2.5 kN, tension_ratio: 2.5, yield_strength: 380 MPa, ultimate_strength: 650 MPa,
   bending_shock_factor: 1.5, torsion_shock_factor: 1}}
- {problem: shaft-two-pulleys, part: midspan_moment, typed: 942.4, mistake: overhang-moment-not-halved, givens: *case16}
- {problem: shaft-two-pulleys, part: shaft_diameter, typed: 31.92, mistake: wrong-critical-section, givens: *case16}
- {problem: shaft-two-pulleys, part: allowable_shear_stress, typed: 114, mistake: keyway-allowance-ignored,
   givens: *case16}
- {problem: shaft-two-pulleys, part: midspan_moment, typed: 875, mistake: overhang-moment-ignored, givens: &case17
   {span: 1000 mm, overhang: 400 mm, midspan_pulley_diameter: 200 mm, overhung_pulley_diameter: 400 mm,
   tight_side_tension: 2.5 kN, tension_ratio: 2.5, yield_strength: 330 MPa, ultimate_strength: 650 MPa,
   bending_shock_factor: 1.5, torsion_shock_factor: 1}}
- {problem: shaft-two-pulleys, part: allowable_shear_stress, typed: 87.75, mistake: higher-stress-limit-chosen,
   givens: *case17}
- {problem: key-length, part: crushing_length, typed: 8.968, mistake: whole-key-height-crushed, givens: &case18
   {power: 5 hp, speed: 1750 rpm, shaft_diameter: 0.5 in, key_width: 0.125 in, key_height: 0.1 in,
   shear_strength: 30.5 ksi, crushing_strength: 51 ksi, safety_factor: 2.5}}
- {problem: key-length, part: shear_length, typed: 15, mistake: key-sheared-on-height, givens: *case18}
- {problem: spline-hub-length, part: hub_length, typed: 55.51, mistake: spline-height-doubled, givens: &case19
   {power: 20 kW, speed: 320 rpm, spline_count: 8, major_diameter: 60 mm, minor_diameter: 52 mm,
   allowable_pressure: 6 MPa, friction_coefficient: 0.06}}
- {problem: spline-hub-length, part: shifting_force, typed: 1194, mistake: spline-force-at-tip, givens: *case19}
- {problem: spline-hub-length, part: hub_length, typed: 888.2, mistake: load-not-shared, givens: *case19}
- {problem: flange-coupling, part: design_torque, typed: 795.8, mistake: service-factor-ignored, givens: &case20
   {power: 20 kW, speed: 240 rpm, service_factor: 1.25, allowable_shaft_shear_stress: 45 MPa, bolt_count: 4,
   bolt_circle_diameter: 150 mm, allowable_bolt_shear_stress: 30 MPa, hub_diameter: 100 mm, flange_thickness: 20 mm}}
- {problem: flange-coupling, part: bolt_diameter, typed: 8.388, mistake: double-for-single-shear, givens: *case20}
- {problem: flange-coupling, part: flange_shear_stress, typed: 1.407, mistake: flange-sheared-at-bolts, givens: *case20}

# Published problems on static failure, fatigue, shafts, keys and couplings. The fields are as in friction.yaml.

- problem: plane-stress-yield
  source: Shigley's Mechanical Engineering Design, 8th edition, solutions manual, problem 5-3(c)
  givens: {normal_stress_x: -160 MPa, normal_stress_y: 0 MPa, shear_stress_xy: 100 MPa, yield_strength: 390 MPa}
  exact: {major_principal_stress: 48.062 MPa, minor_principal_stress: -208.06 MPa, tresca_safety_factor: '1.5227',
    von_mises_safety_factor: '1.654'}
  printed: {major_principal_stress: 48.06 MPa, minor_principal_stress: -208.06 MPa, tresca_safety_factor: '1.52',
    von_mises_safety_factor: '1.65'}

- problem: bolt-tension-and-shear
  source: Jindal, Machine Design, example 3-26 (FOSSEE companion)
  givens: {axial_force: 8 kN, shear_force: 4 kN, yield_strength: 285 MPa, safety_factor: '3'}
  exact: {max_normal_stress_diameter: 11.377 mm, tresca_diameter: 12.314 mm, von_mises_diameter: 11.91 mm}
  printed: {max_normal_stress_diameter: 11.38 mm, tresca_diameter: 12.3 mm}

- problem: tube-combined-loading
  source: Budynas and Nisbett, Shigley's Mechanical Engineering Design, 9th edition, example 5-4
  givens: {outer_diameter: 42 mm, wall_thickness: 5 mm, length: 120 mm, transverse_force: 1.75 kN, axial_force: 9 kN,
    torque: 72 N*m, yield_strength: 276 MPa}
  exact: {normal_stress: 59.031 MPa, shear_stress: 7.465 MPa, von_mises_stress: 60.43 MPa, safety_factor: '4.5672'}
  printed: {von_mises_stress: 60.43 MPa, safety_factor: '4.57'}

- problem: brittle-crank
  source: Budynas and Nisbett, Shigley's Mechanical Engineering Design, 9th edition, example 5-5
  givens: {diameter: 1 in, bending_arm: 14 in, torque_arm: 15 in, ultimate_tensile_strength: 31 ksi,
    ultimate_compressive_strength: 109 ksi}
  exact: {coulomb_mohr_force: 744.41 N, modified_mohr_force: 784.38 N}
  printed: {coulomb_mohr_force: 167 lbf}

- problem: notched-plate-endurance
  source: Shigley's Mechanical Engineering Design, 8th edition, solutions manual, problem 6-10
  givens: {ultimate_strength: 440 MPa, surface_coefficient: '4.51', surface_exponent: '-0.265',
    axial_load_factor: '0.85', reliability_factor: '1', stress_concentration_factor: '2.5', notch_sensitivity: '0.82',
    plate_width: 60 mm, plate_thickness: 10 mm, hole_diameter: 12 mm, safety_factor: '1.8'}
  exact: {endurance_limit: 168.08 MPa, fatigue_notch_factor: '2.23', force_amplitude: 20.099 kN}
  printed: {endurance_limit: 168.1 MPa, fatigue_notch_factor: '2.23', force_amplitude: 20.1 kN}

- problem: sn-curve-life
  source: Budynas and Nisbett, Shigley's Mechanical Engineering Design, 9th edition, example 6-2
  givens: {ultimate_strength: 90 ksi, fatigue_strength_fraction: '0.86', design_cycles: '10000',
    stress_amplitude: 55 ksi}
  exact: {endurance_limit: 310.26 MPa, fatigue_strength: 445.4 MPa, life_cycles: '77614'}
  printed: {endurance_limit: 45 ksi, fatigue_strength: 64.6 ksi, life_cycles: '77500'}

- problem: fluctuating-bar-safety
  source: GATE-type question on a forged link, as solved on interviewmania.com
  givens: {diameter: 30 mm, max_force: 160 kN, min_force: -40 kN, ultimate_strength: 600 MPa, yield_strength: 420 MPa,
    endurance_limit: 240 MPa}
  exact: {mean_stress: 84.883 MPa, stress_amplitude: 141.47 MPa, goodman_safety_factor: '1.3681',
    soderberg_safety_factor: '1.2633', yield_safety_factor: '1.8555'}
  printed: {mean_stress: 141.54 MPa, stress_amplitude: 84.93 MPa, soderberg_safety_factor: '1.45'}
  fault: {parts: [mean_stress, stress_amplitude, soderberg_safety_factor], mistake: minimum-load-unsigned}

- problem: shaft-fatigue-diameter
  source: Shigley's Mechanical Engineering Design, 8th edition, solutions manual, problem 7-1
  givens: {alternating_moment: 600 lbf*in, mean_moment: 500 lbf*in, alternating_torque: 400 lbf*in,
    mean_torque: 300 lbf*in, bending_notch_factor: '2.2', torsion_notch_factor: '1.8', endurance_limit: 30 ksi,
    ultimate_strength: 100 ksi, yield_strength: 80 ksi, safety_factor: '2'}
  exact: {goodman_diameter: 27.25 mm, soderberg_diameter: 27.691 mm, gerber_diameter: 25.799 mm}
  printed: {goodman_diameter: 1.073 in, soderberg_diameter: 1.090 in, gerber_diameter: 1.016 in}

- problem: miner-duty-life
  source: Shigley's Mechanical Engineering Design, 8th edition, solutions manual, problem 6-31
  givens: {ultimate_strength: 100 ksi, fatigue_strength_fraction: '0.9', endurance_limit: 50 ksi, high_stress: 70 ksi,
    middle_stress: 55 ksi, low_stress: 40 ksi, high_cycle_fraction: '0.2', middle_cycle_fraction: '0.5'}
  exact: {high_stress_life_cycles: '19173', middle_stress_life_cycles: '326250', total_life_cycles: '83583'}
  printed: {high_stress_life_cycles: '19170', middle_stress_life_cycles: '326250', total_life_cycles: '83570'}

- problem: shaft-strength-and-twist
  source: Jindal, Machine Design, example 15-4 (FOSSEE companion)
  givens: {power: 24 kW, speed: 400 rpm, allowable_shear_stress: 48.59 MPa, allowable_twist: 0.05 deg,
    twist_length: 120 mm, shear_modulus: 84 GPa}
  exact: {torque: 572.96 N*m, strength_diameter: 39.161 mm, stiffness_diameter: 55.596 mm, required_diameter: 55.596 mm}
  printed: {strength_diameter: 39.16 mm, stiffness_diameter: 55.6 mm}

- problem: hollow-shaft-saving
  source: Bhavikatti, Strength of Materials, example 6.11 (FOSSEE companion)
  givens: {power: 250 kW, speed: 100 rpm, peak_torque_factor: '1', allowable_shear_stress: 75 MPa,
    diameter_ratio: '0.6'}
  exact: {solid_diameter: 117.47 mm, outer_diameter: 123.04 mm, inner_diameter: 73.822 mm, weight_saving: 29.795 %}
  printed: {solid_diameter: 117.418 mm, outer_diameter: 123.031 mm, inner_diameter: 73.818 mm, weight_saving: 29.735 %}

- problem: shaft-bending-and-torsion
  source: Sadhu Singh, Machine Design I, example 3.11 (FOSSEE companion)
  givens: {power: 25 kW, speed: 200 rpm, peak_torque_factor: '1', central_load: 900 N, span: 3 m,
    allowable_shear_stress: 42 MPa, allowable_normal_stress: 56 MPa}
  exact: {equivalent_torque: 1371.3 N*m, equivalent_moment: 1023.1 N*m, shear_stress_diameter: 54.99 mm,
    normal_stress_diameter: 57.093 mm}
  printed: {shear_stress_diameter: 55 mm, normal_stress_diameter: 57 mm}

- problem: shaft-two-pulleys
  source: Sadhu Singh, Machine Design I, example 6.1 (FOSSEE companion)
  givens: {span: 1000 mm, overhang: 200 mm, midspan_pulley_diameter: 200 mm, overhung_pulley_diameter: 400 mm,
    tight_side_tension: 2.5 kN, tension_ratio: '2.5', yield_strength: 380 MPa, ultimate_strength: 650 MPa,
    bending_shock_factor: '1.5', torsion_shock_factor: '1'}
  exact: {torque: 150 N*m, midspan_moment: 892.33 N*m, bearing_moment: 350 N*m, allowable_shear_stress: 85.5 MPa,
    shaft_diameter: 43.13 mm}
  printed: {shaft_diameter: 43.13 mm}

- problem: key-length
  source: Wentzell, Machine Design, example 15.1 (FOSSEE companion)
  givens: {power: 5 hp, speed: 1750 rpm, shaft_diameter: 0.5 in, key_width: 0.125 in, key_height: 0.125 in,
    shear_strength: 30.5 ksi, crushing_strength: 51 ksi, safety_factor: '2.5'}
  exact: {torque: 20.345 N*m, shear_length: 11.997 mm, crushing_length: 14.349 mm}
  printed: {torque: 180 lbf*in, shear_length: 0.47 in, crushing_length: 0.56 in}

- problem: spline-hub-length
  source: Sadhu Singh, Machine Design I, example 7.3 (FOSSEE companion)
  givens: {power: 20 kW, speed: 320 rpm, spline_count: '8', major_diameter: 60 mm, minor_diameter: 52 mm,
    allowable_pressure: 6 MPa, friction_coefficient: '0.06'}
  exact: {torque: 596.83 N*m, hub_length: 111.02 mm, shifting_force: 1278.9 N}
  printed: {hub_length: 111 mm, shifting_force: 1278.9 N}

- problem: flange-coupling
  source: Sadhu Singh, Machine Design I, example 7.1 (FOSSEE companion)
  givens: {power: 20 kW, speed: 240 rpm, service_factor: '1.25', allowable_shaft_shear_stress: 45 MPa, bolt_count: '4',
    bolt_circle_diameter: 150 mm, allowable_bolt_shear_stress: 30 MPa, hub_diameter: 100 mm, flange_thickness: 20 mm}
  exact: {design_torque: 994.72 N*m, shaft_diameter: 48.286 mm, bolt_diameter: 11.863 mm,
    flange_shear_stress: 3.1663 MPa}
  printed: {shaft_diameter: 48.29 mm, bolt_diameter: 11.86 mm, flange_shear_stress: 3.17 MPa}

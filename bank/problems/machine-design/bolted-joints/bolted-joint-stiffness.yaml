format: 1
id: bolted-joint-stiffness
title: Stiffness of a bolted joint
topics: [bolts, bolted-joints, stiffness]
difficulty: medium
statement: |
  A through bolt and a nut clamp two members of one material. The grip is $l$ = {{ grip_length }}. The bolt has the
  nominal diameter $d$ = {{ nominal_diameter }} and the tensile stress area $A_t$ = {{ tensile_stress_area }}. Within the
  grip, a length $l_d$ = {{ shank_length }} is plain shank, and the rest is threaded. Treat the head and the nut as rigid.

  The elastic modulus is $E_b$ = {{ bolt_elastic_modulus }} for the bolt, and $E_m$ = {{ member_elastic_modulus }} for
  the members. Model the members as two cones with a half-angle of 30°. Their stiffness together is then

  $$k_m = \frac{0.5774\,\pi E_m d}{2\ln\left(5\,\frac{0.5774\,l + 0.5\,d}{0.5774\,l + 2.5\,d}\right)}$$
figure: bolts.grip
solver: bolts.stiffness
givens:
  bolt:
    rows:
      M10: {nominal_diameter: 10 mm, tensile_stress_area: 58 mm^2}
      M12: {nominal_diameter: 12 mm, tensile_stress_area: 84.3 mm^2}
      M14: {nominal_diameter: 14 mm, tensile_stress_area: 115 mm^2}
      M16: {nominal_diameter: 16 mm, tensile_stress_area: 157 mm^2}
      M20: {nominal_diameter: 20 mm, tensile_stress_area: 245 mm^2}
    symbols: {nominal_diameter: d, tensile_stress_area: A_t}
  grip_length: {from: 36, to: 80, step: 2, unit: mm, symbol: l, label: grip}
  shank_share: {from: 0.35, to: 0.75, step: 0.05, hidden: true}
  shank_length: {formula: shank_share * grip_length, round: 1, unit: mm, symbol: l_d}
  bolt_elastic_modulus: {one_of: [200, 205, 207, 210], unit: GPa, symbol: E_b, label: bolt's elastic modulus}
  member_elastic_modulus: {one_of: [71, 96, 100, 110, 120, 170], unit: GPa, symbol: E_m, label: members' elastic modulus}
parts:
  bolt_stiffness: {ask: 'Find the stiffness of the bolt, $k_b$.', unit: MN/m}
  member_stiffness: {ask: 'Find the stiffness of the members, $k_m$.', unit: MN/m}
  joint_constant: {ask: "Find the joint constant $C$, which is the bolt's share of an external load."}

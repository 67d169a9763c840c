# 490 mistakes on 49 more bank problems, in the format of blind-mistakes.yaml. The students are simulated.
# They are model-written from the statements, without sight of the solvers, the worked solutions or the diagnosis.
# The model had read the list of mistakes' ids beforehand. The labels are model-labelled, and were added afterwards.
# In `working`, givens in kN, kW, kPa, GPa and m have been converted to N, W, MPa and mm; the others are as issued.
# Each line of working is rounded to three figures. A paper is null where the mistake cannot be worked, or moves no answer by 2.5%.
- problem: acme-lead-screw
  givens:
  - {major_diameter: 34 mm, pitch: 8 mm, thread_angle: 29 deg, load: 3500 N, collar_outer_diameter: 80 mm, collar_inner_diameter: 34
      mm, speed: 35 rpm, thread_friction: '0.12', collar_friction: '0.11'}
  - {major_diameter: 44 mm, pitch: 10 mm, thread_angle: 29 deg, load: 2000 N, collar_outer_diameter: 125 mm, collar_inner_diameter: 44
      mm, speed: 90 rpm, thread_friction: '0.16', collar_friction: '0.09'}
  - {major_diameter: 48 mm, pitch: 10 mm, thread_angle: 29 deg, load: 2200 N, collar_outer_diameter: 105 mm, collar_inner_diameter: 48
      mm, speed: 45 rpm, thread_friction: '0.1', collar_friction: '0.09'}
  names: {D: major_diameter, p: pitch, ta: thread_angle, W: load, Do: collar_outer_diameter, Di: collar_inner_diameter, N: speed, mu: thread_friction,
    mc: collar_friction}
  working: d=D-p/2; lead_angle=atand(p/(pi*d)); be=ta/2; virtual_friction=mu/cosd(be); ph=atand(virtual_friction); Ts=W*tand(lead_angle+ph)*d/2;
    rc=(Do+Di)/4; Tc=mc*W*rc; T=Ts+Tc; efficiency=100*W*p/(2*pi*T); w=2*pi*N/60; power=T*w/1000
  parts: [lead_angle, virtual_friction, efficiency, power]
  honest: [4.85 0.124 20.2 81.1, 4.67 0.165 18.3 164, 4.23 0.103 21.9 75.4]
  mistakes:
  - what: major diameter as the mean
    common: 3
    writes: d=D
    accept: [major-for-mean, term-dropped, wrong-quantity]
    papers: [4.28 0.124 19.5 84.0, 4.14 0.165 17.5 171, 3.79 0.103 21.1 78.2]
  - what: takes a whole pitch off the major diameter
    common: 2
    writes: d=D-p
    accept: [half-dropped, factor-dropped]
    papers: [5.59 0.124 21.0 77.8, 5.35 0.165 19.3 155, 4.79 0.103 22.6 73.0]
  - what: whole included angle in the virtual friction
    common: 3
    writes: be=ta
    accept: [thread-angle-not-halved, half-dropped, factor-dropped, wrong-quantity]
    papers: [4.85 0.137 19.5 83.7, 4.67 0.183 17.6 171, 4.23 0.114 21.2 77.7]
  - what: multiplies mu by cos(beta)
    common: 1
    writes: virtual_friction=mu*cosd(be)
    accept: [times-for-divide]
    papers: [4.85 0.116 20.5 79.6, 4.67 0.155 18.7 160, 4.23 0.0968 22.3 73.9]
  - what: efficiency of the thread alone
    common: 3
    writes: efficiency=100*tand(lead_angle)/tand(lead_angle+ph)
    accept: [collar-ignored, term-dropped]
    papers: [4.85 0.124 40.2 81.1, 4.67 0.165 32.7 164, 4.23 0.103 41.5 75.4]
  - what: collar's mean diameter as its friction radius
    common: 2
    writes: rc=(Do+Di)/2
    accept: [diameter-as-radius, half-dropped, factor-dropped]
    papers: [4.85 0.124 13.5 121, 4.67 0.165 12.7 236, 4.23 0.103 14.9 111]
  - what: thread's mu at the collar
    common: 1
    writes: Tc=mu*W*rc
    accept: [wrong-quantity]
    papers: [4.85 0.124 19.3 84.8, 4.67 0.165 13.7 219, 4.23 0.103 20.7 79.6]
  - what: gives the useful power, load times carriage speed
    common: 1
    writes: power=W*p*N/60/1000
    accept: [other-answer]
    papers: [4.85 0.124 20.2 16.3, 4.67 0.165 18.3 30.0, 4.23 0.103 21.9 16.5]
  - what: adds the two angles as though the coefficient were the friction angle in degrees
    common: 1
    writes: ph=virtual_friction
    accept: [wrong-quantity]
    papers: [4.85 0.124 28.6 57.3, 4.67 0.165 29.2 103, 4.23 0.103 31.3 52.8]
  - what: miscopies the load
    common: 1
    writes: W=mis(W)
    accept: [given-miscopied]
    papers: [4.85 0.124 20.2 87.7, 4.67 0.165 18.3 204, 4.23 0.103 21.8 92.8]
- problem: belt-dynamometer
  givens:
  - {power: 5.5 kW, speed: 700 rpm, pulley_diameter: 350 mm, idler_arm: 280 mm, weight_arm: 1050 mm, friction_coefficient: '0.26', max_tension: 2.1
      kN}
  - {power: 2.25 kW, speed: 700 rpm, pulley_diameter: 375 mm, idler_arm: 300 mm, weight_arm: 950 mm, friction_coefficient: '0.18', max_tension: 1.2
      kN}
  - {power: 3 kW, speed: 725 rpm, pulley_diameter: 325 mm, idler_arm: 260 mm, weight_arm: 850 mm, friction_coefficient: '0.19', max_tension: 2.1
      kN}
  names: {P: power, N: speed, D: pulley_diameter, a: idler_arm, L: weight_arm, mu: friction_coefficient, T1: max_tension}
  working: v=pi*D*N/60/1000; dT=P/v; balance_weight=2*a*dT/L; e=exp(mu*pi); slack_tension=T1/e; slipping_weight=2*a*(T1-slack_tension)/L
  parts: [balance_weight, slack_tension, slipping_weight]
  honest: [229 929 625, 104 682 327, 149 1150 581]
  mistakes:
  - what: one strand on each idler
    common: 3
    writes: balance_weight=a*dT/L; slipping_weight=a*(T1-slack_tension)/L
    accept: [one-strand-only, factor-dropped]
    papers: [115 929 312, 51.8 682 164, 74.6 1150 291]
  - what: adds the two tensions on the lever
    common: 2
    writes: slipping_weight=2*a*(T1+slack_tension)/L
    accept: [tension-sum, term-sign]
    papers: [229 929 1620, 104 682 1190, 149 1150 1990]
  - what: belt speed from the radius, pi r N
    common: 2
    writes: v=pi*D/2*N/60/1000
    accept: [radius-as-diameter, factor-extra]
    papers: [458 929 625, 207 682 327, 297 1150 581]
  - what: lever arms upside down
    common: 1
    writes: balance_weight=2*L*dT/a; slipping_weight=2*L*(T1-slack_tension)/a
    accept: [ratio-inverted, wrong-quantity, times-for-divide]
    papers: [3230 929 8780, 1040 682 3280, 1600 1150 6210]
  - what: belt speed left in m/min
    common: 2
    writes: v=pi*D*N/1000
    accept: [missing-60, factor-dropped]
    papers: [3.81 929 625, 1.72 682 327, 2.48 1150 581]
  - what: slack side is T1 times the ratio
    common: 2
    writes: slack_tension=T1*e
    accept: [tight-slack-swapped, times-for-divide, ratio-inverted]
    papers: [229 4750 -1410, 104 2110 -575, 149 3820 -1050]
  - what: wrap taken as a whole turn
    common: 1
    writes: e=exp(mu*2*pi)
    accept: [factor-extra]
    papers: [229 410 901, 104 387 513, 149 636 896]
  - what: slack tension from the first test's difference of tensions
    common: 1
    writes: slack_tension=T1-dT
    accept: []
    papers: [229 1670 229, 104 1040 101, 149 1860 147]
  - what: slack tension as mu T1
    common: 1
    writes: slack_tension=mu*T1
    accept: []
    papers: [229 546 829, 104 216 621, 149 399 1040]
  - what: weight's arm measured from the idler
    common: 1
    writes: balance_weight=2*a*dT/(L-a); slipping_weight=2*a*(T1-slack_tension)/(L-a)
    accept: []
    papers: [313 929 852, 151 682 478, 215 1150 837]
- problem: brake-temperature-cycle
  givens:
  - {inertia: 410 lbf*in*s^2, speed: 220 rpm, stop_interval: 240 s, heated_mass: 2.2 lb, specific_heat: 0.114 Btu/(lb*delta_degF), cooling_area: 55
      in^2, radiation_coefficient: 2.8e-06 Btu/(in^2*s*delta_degF), convection_coefficient: 1.8e-06 Btu/(in^2*s*delta_degF), ventilation_factor: '4.6',
    ambient_temperature: 75 degF}
  - {inertia: 450 lbf*in*s^2, speed: 290 rpm, stop_interval: 240 s, heated_mass: 4.6 lb, specific_heat: 0.115 Btu/(lb*delta_degF), cooling_area: 75
      in^2, radiation_coefficient: 2.8e-06 Btu/(in^2*s*delta_degF), convection_coefficient: 1.6e-06 Btu/(in^2*s*delta_degF), ventilation_factor: '3.8',
    ambient_temperature: 80 degF}
  - {inertia: 420 lbf*in*s^2, speed: 290 rpm, stop_interval: 180 s, heated_mass: 3.6 lb, specific_heat: 0.114 Btu/(lb*delta_degF), cooling_area: 65
      in^2, radiation_coefficient: 3e-06 Btu/(in^2*s*delta_degF), convection_coefficient: 1.6e-06 Btu/(in^2*s*delta_degF), ventilation_factor: '5.6',
    ambient_temperature: 90 degF}
  names: {I: inertia, N: speed, t1: stop_interval, m: heated_mass, c: specific_heat, A: cooling_area, hr: radiation_coefficient, hc: convection_coefficient,
    fv: ventilation_factor, Ta: ambient_temperature}
  working: w=2*pi*N/60; E=I*w**2/2; energy_per_stop=E/9336; temperature_rise=energy_per_stop/(m*c); h=hr+fv*hc; cooling_constant=h*A/(m*c);
    x=exp(-cooling_constant*t1); ex=temperature_rise/(1-x); max_temperature=Ta+ex; min_temperature=Ta+ex*x
  parts: [energy_per_stop, temperature_rise, cooling_constant, max_temperature, min_temperature]
  honest: [11.6 46.3 0.00243 180 134, 22.3 42.2 0.00126 242 200, 20.8 50.7 0.00190 265 214]
  mistakes:
  - what: in lbf converted with 778, as though ft lbf
    common: 3
    writes: energy_per_stop=E/778
    accept: [unit-prefix, wrong-conversion]
    papers: [139 554 0.00243 1330 773, 267 505 0.00126 2010 1510, 249 607 0.00190 2180 1570]
  - what: kinetic energy without the half
    common: 2
    writes: E=I*w**2
    accept: [half-dropped, factor-dropped]
    papers: [23.2 92.5 0.00243 284 192, 44.6 84.3 0.00126 403 319, 41.6 101 0.00190 438 337]
  - what: rpm as rad/s
    common: 2
    writes: w=N
    accept: [rpm-as-rad-per-s]
    papers: [1060 4230 0.00243 9650 5420, 2020 3820 0.00126 14700 10900, 1900 4630 0.00190 16100 11500]
  - what: ventilation factor left out
    common: 2
    writes: h=hr+hc
    accept: [ventilation-ignored, factor-dropped]
    papers: [11.6 46.3 0.00101 290 244, 22.3 42.2 0.000624 384 342, 20.8 50.7 0.000729 502 451]
  - what: ventilation factor on both coefficients
    common: 1
    writes: h=fv*(hr+hc)
    accept: []
    papers: [11.6 46.3 0.00465 144 97.6, 22.3 42.2 0.00237 177 135, 20.8 50.7 0.00409 187 137]
  - what: disc starts each stop at the air's temperature
    common: 3
    writes: ex=temperature_rise
    accept: [heat-build-up-ignored, term-dropped, factor-dropped]
    papers: [11.6 46.3 0.00243 121 101, 22.3 42.2 0.00126 122 111, 20.8 50.7 0.00190 141 126]
  - what: air temperature not added
    common: 2
    writes: max_temperature=ex; min_temperature=ex*x
    accept: [ambient-ignored, term-dropped]
    papers: [11.6 46.3 0.00243 105 58.6, 22.3 42.2 0.00126 162 120, 20.8 50.7 0.00190 175 124]
  - what: divides the mass in lb by 32.2
    common: 1
    writes: m=m/32.2
    accept: [mass-as-weight, factor-extra]
    papers: [11.6 1490 0.0784 1570 75.0, 22.3 1360 0.0405 1440 80.1, 20.8 1630 0.0612 1720 90.0]
  - what: lets the whole temperature decay, not the excess
    common: 2
    writes: min_temperature=max_temperature*x
    accept: [wrong-quantity]
    papers: [11.6 46.3 0.00243 180 100, 22.3 42.2 0.00126 242 179, 20.8 50.7 0.00190 265 188]
  - what: counts both faces of the disc, doubling the area
    common: 1
    writes: cooling_constant=h*2*A/(m*c)
    accept: [factor-extra]
    papers: [11.6 46.3 0.00487 142 95.9, 22.3 42.2 0.00252 173 131, 20.8 50.7 0.00380 192 142]
- problem: door-stop
  givens:
  - {pad_length: 25 mm, pad_width: 15 mm, pressure: 150 kPa, normal_arm: 80 mm, friction_arm: 105 mm, force_arm: 55 mm, friction_coefficient: '0.35'}
  - {pad_length: 30 mm, pad_width: 21 mm, pressure: 240 kPa, normal_arm: 90 mm, friction_arm: 95 mm, force_arm: 60 mm, friction_coefficient: '0.55'}
  - {pad_length: 30 mm, pad_width: 20 mm, pressure: 140 kPa, normal_arm: 100 mm, friction_arm: 95 mm, force_arm: 50 mm, friction_coefficient: '0.55'}
  names: {w1: pad_length, w2: pad_width, p: pressure, x: normal_arm, a: friction_arm, l: force_arm, mu: friction_coefficient}
  working: A=w1*w2; Rn=p*A; friction_force=mu*Rn; force_pad_leading=(Rn*x-friction_force*a)/l; force_pad_trailing=(Rn*x+friction_force*a)/l;
    self_locking_friction=x/a
  parts: [friction_force, force_pad_leading, force_pad_trailing, self_locking_friction]
  honest: [19.7 44.3 120 0.762, 83.1 94.9 358 0.947, 46.2 80.2 256 1.05]
  mistakes:
  - what: leading and trailing swapped
    common: 3
    writes: force_pad_leading=(Rn*x+friction_force*a)/l; force_pad_trailing=(Rn*x-friction_force*a)/l
    accept: [friction-moment-sign, term-sign, parts-swapped]
    papers: [19.7 120 44.3 0.762, 83.1 358 94.9 0.947, 46.2 256 80.2 1.05]
  - what: friction's moment left out
    common: 2
    writes: force_pad_leading=Rn*x/l; force_pad_trailing=Rn*x/l
    accept: [friction-moment-ignored, term-dropped]
    papers: [19.7 81.9 81.9 0.762, 83.1 227 227 0.947, 46.2 168 168 1.05]
  - what: gives the normal force as the friction
    common: 2
    writes: friction_force=Rn
    accept: [factor-dropped, other-answer]
    papers: [56.3 -25.6 189 0.762, 151 -12.6 466 0.947, 84.0 8.40 328 1.05]
  - what: locking mu upside down
    common: 2
    writes: self_locking_friction=a/x
    accept: [ratio-inverted, wrong-quantity]
    papers: [19.7 44.3 120 1.31, 83.1 94.9 358 1.06, 46.2 80.2 256 0.950]
  - what: the two arms swapped
    common: 1
    writes: x=G_a; a=G_x
    accept: [wrong-quantity]
    papers: [19.7 78.8 136 1.31, 83.1 114 364 1.06, 46.2 67.2 252 0.950]
  - what: kPa times mm^2 taken as N
    common: 2
    writes: Rn=p*1000*A
    accept: [unit-prefix]
    papers: [19700 44300 120000 0.762, 83100 94900 358000 0.947, 46200 80200 256000 1.05]
  - what: balances vertical forces, with no moments
    common: 1
    writes: force_pad_leading=Rn-friction_force; force_pad_trailing=Rn+friction_force
    accept: [factor-dropped]
    papers: [19.7 36.6 76.0 0.762, 83.1 67.9 234 0.947, 46.2 37.8 130 1.05]
  - what: force's arm measured from the pad
    common: 1
    writes: force_pad_leading=(Rn*x-friction_force*a)/(x-l); force_pad_trailing=(Rn*x+friction_force*a)/(x-l)
    accept: []
    papers: [19.7 97.4 263 0.762, 83.1 190 716 0.947, null]
  - what: mu applied again to the friction force in the moments
    common: 1
    writes: force_pad_leading=(Rn*x-mu*friction_force*a)/l; force_pad_trailing=(Rn*x+mu*friction_force*a)/l
    accept: [factor-extra]
    papers: [19.7 68.7 95.1 0.762, 83.1 154 299 0.947, 46.2 120 216 1.05]
  - what: miscopies the pressure
    common: 1
    writes: p=mis(p)
    accept: [given-miscopied]
    papers: [23.6 53.1 143 0.762, 76.5 87.4 330 0.947, 39.6 68.8 219 1.05]
- problem: dunkerley-three-loads
  givens:
  - {shaft_diameter: 55 mm, span: 3 m, youngs_modulus: 200 GPa, first_load: 700 N, first_position: 0.6 m, second_load: 850 N, second_position: 1.3
      m, third_load: 1050 N, third_position: 1.9 m}
  - {shaft_diameter: 75 mm, span: 3 m, youngs_modulus: 205 GPa, first_load: 1250 N, first_position: 0.8 m, second_load: 1900 N, second_position: 1.3
      m, third_load: 750 N, third_position: 2.3 m}
  - {shaft_diameter: 80 mm, span: 2.9 m, youngs_modulus: 200 GPa, first_load: 750 N, first_position: 0.5 m, second_load: 1350 N, second_position: 1.4
      m, third_load: 1100 N, third_position: 2.2 m}
  names: {d: shaft_diameter, L: span, E: youngs_modulus, W1: first_load, a1: first_position, W2: second_load, a2: second_position, W3: third_load,
    a3: third_position}
  working: I=pi*d**4/64; K=3*E*I*L; first_deflection=W1*a1**2*(L-a1)**2/K; second_deflection=W2*a2**2*(L-a2)**2/K; third_deflection=W3*a3**2*(L-a3)**2/K;
    S=first_deflection+second_deflection+third_deflection; natural_frequency=sqrt(9810/S)/(2*pi)
  parts: [first_deflection, second_deflection, third_deflection, natural_frequency]
  honest: [1.80 5.14 5.68 4.44, 1.35 3.24 0.680 6.87, 0.309 1.70 0.745 9.51]
  mistakes:
  - what: polar moment for I
    common: 3
    writes: I=pi*d**4/32
    accept: [polar-axial-swapped, polar-moment-in-bending]
    papers: [0.896 2.56 2.83 6.29, 0.675 1.62 0.339 9.72, 0.155 0.852 0.373 13.4]
  - what: each load taken as central
    common: 2
    writes: first_deflection=W1*L**3/(48*E*I); second_deflection=W2*L**3/(48*E*I); third_deflection=W3*L**3/(48*E*I)
    accept: [load-taken-as-central]
    papers: [4.38 5.32 6.58 3.90, 2.21 3.36 1.33 6.00, 0.948 1.71 1.39 7.83]
  - what: built-in ends
    common: 1
    writes: first_deflection=W1*a1**3*(L-a1)**3/(K*L**2); second_deflection=W2*a2**3*(L-a2)**3/(K*L**2); third_deflection=W3*a3**3*(L-a3)**3/(K*L**2)
    accept: [shaft-ends-misjudged]
    papers: [0.287 1.26 1.32 9.30, 0.265 0.797 0.122 14.5, 0.0440 0.425 0.136 20.3]
  - what: weights multiplied by g
    common: 1
    writes: W1=W1*9.81; W2=W2*9.81; W3=W3*9.81
    accept: [mass-as-weight, factor-extra]
    papers: [17.6 50.4 55.7 1.42, 13.3 31.8 6.67 2.19, 3.03 16.7 7.31 3.03]
  - what: frequency left in rad/s
    common: 2
    writes: natural_frequency=sqrt(9810/S)
    accept: [hertz-for-angular-frequency, missing-2pi, factor-dropped]
    papers: [1.80 5.14 5.68 27.9, 1.35 3.24 0.680 43.1, 0.309 1.70 0.745 59.7]
  - what: deflection in mm with g in m/s^2
    common: 3
    writes: natural_frequency=sqrt(9.81/S)/(2*pi)
    accept: [unit-prefix]
    papers: [1.80 5.14 5.68 0.140, 1.35 3.24 0.680 0.217, 0.309 1.70 0.745 0.301]
  - what: the three frequencies added
    common: 1
    writes: natural_frequency=(sqrt(9810/first_deflection)+sqrt(9810/second_deflection)+sqrt(9810/third_deflection))/(2*pi)
    accept: []
    papers: [1.80 5.14 5.68 25.3, 1.35 3.24 0.680 41.4, 0.309 1.70 0.745 58.7]
  - what: mean of the deflections
    common: 1
    writes: S=(first_deflection+second_deflection+third_deflection)/3
    accept: []
    papers: [1.80 5.14 5.68 7.68, 1.35 3.24 0.680 11.9, 0.309 1.70 0.745 16.5]
  - what: cantilever formula
    common: 1
    writes: first_deflection=W1*a1**3/(3*E*I); second_deflection=W2*a2**3/(3*E*I); third_deflection=W3*a3**3/(3*E*I)
    accept: []
    papers: [0.561 6.93 26.7 2.70, 0.671 4.38 9.57 4.13, 0.0777 3.07 9.71 4.39]
  - what: miscopies the diameter
    common: 1
    writes: d=mis(d)
    accept: [given-miscopied]
    papers: [1.36 3.88 4.29 5.11, 1.21 2.91 0.609 7.25, 0.280 1.54 0.676 9.97]
- problem: epicyclic-dynamometer
  givens:
  - {balance_weight: 355 N, weight_arm: 625 mm, pinion_centre_distance: 215 mm}
  - {balance_weight: 310 N, weight_arm: 800 mm, pinion_centre_distance: 200 mm}
  - {balance_weight: 40 N, weight_arm: 900 mm, pinion_centre_distance: 150 mm}
  names: {W: balance_weight, L: weight_arm, a: pinion_centre_distance}
  working: M=W*L; Fp=M/a; tooth_force=Fp/2
  parts: [tooth_force]
  honest: ['515', '620', '120']
  mistakes:
  - what: one tooth force on the pin
    common: 3
    writes: tooth_force=Fp
    accept: [one-mesh-only, half-dropped, factor-dropped, other-answer]
    papers: ['1030', '1240', '240']
  - what: doubles the pin force instead of halving it
    common: 1
    writes: tooth_force=2*Fp
    accept: [times-for-divide]
    papers: ['2060', '2480', '480']
  - what: lever arms upside down
    common: 2
    writes: Fp=W*a/L
    accept: [ratio-inverted, wrong-quantity, times-for-divide]
    papers: ['61.0', '38.8', '3.34']
  - what: weight multiplied by g
    common: 1
    writes: M=W*9.81*L
    accept: [mass-as-weight, factor-extra]
    papers: ['5050', '6100', '1180']
  - what: weight's arm measured from the pin
    common: 1
    writes: M=W*(L-a)
    accept: []
    papers: ['340', '465', '100']
  - what: weight's arm taken as L plus a
    common: 1
    writes: M=W*(L+a)
    accept: []
    papers: ['695', '775', '140']
  - what: L in metres and a in mm
    common: 1
    writes: M=W*L/1000
    accept: [unit-prefix]
    papers: ['0.515', '0.620', '0.120']
  - what: gives the moment on the lever in N m
    common: 1
    writes: tooth_force=M/1000
    accept: [other-answer, factor-dropped]
    papers: ['222', '248', '36.0']
  - what: types W L/2 a, with a in metres
    common: 1
    writes: tooth_force=M/1000/2*a/1000
    accept: [bracket-lost, times-for-divide]
    papers: ['23.9', '24.8', '2.70']
  - what: miscopies the weight's arm
    common: 1
    writes: L=mis(L)
    accept: [given-miscopied]
    papers: ['500', '660', '123']
- problem: external-drum-brake
  givens:
  - {drum_radius: 135 mm, pin_distance: 210 mm, force_arm: 400 mm, lining_start_angle: 15 deg, lining_end_angle: 110 deg, face_width: 40
      mm, friction_coefficient: '0.29', pressure_limit: 550 kPa, pv_limit: 1.8 MPa*m/s, speed: 290 rpm}
  - {drum_radius: 190 mm, pin_distance: 295 mm, force_arm: 560 mm, lining_start_angle: 15 deg, lining_end_angle: 110 deg, face_width: 55
      mm, friction_coefficient: '0.31', pressure_limit: 550 kPa, pv_limit: 2.5 MPa*m/s, speed: 270 rpm}
  - {drum_radius: 190 mm, pin_distance: 295 mm, force_arm: 560 mm, lining_start_angle: 15 deg, lining_end_angle: 120 deg, face_width: 55
      mm, friction_coefficient: '0.3', pressure_limit: 600 kPa, pv_limit: 2.4 MPa*m/s, speed: 400 rpm}
  names: {r: drum_radius, a: pin_distance, c: force_arm, t1: lining_start_angle, t2: lining_end_angle, b: face_width, mu: friction_coefficient,
    pl: pressure_limit, pv: pv_limit, N: speed}
  working: V=2*pi*N/60*r/1000; energising_pressure=min(pl,pv/V); C=cosd(t1)-cosd(t2); A=(sind(t2)**2-sind(t1)**2)/2; B=(t2-t1)*pi/360-(sind(2*t2)-sind(2*t1))/4;
    Mn=energising_pressure*b*r*a*B; Mf=mu*energising_pressure*b*r*(r*C-a*A); spring_force=(Mn-Mf)/c; deenergising_pressure=energising_pressure*(Mn-Mf)/(Mn+Mf);
    total_torque=mu*(energising_pressure+deenergising_pressure)*b*r**2*C/1000; w=2*pi*N/60; power=total_torque*w/1000
  parts: [energising_pressure, spring_force, deenergising_pressure, total_torque, power]
  honest: [0.439 1230 0.350 219 6.66, 0.466 2490 0.365 670 19.0, 0.302 1790 0.226 462 19.4]
  mistakes:
  - what: pV limit not checked
    common: 3
    writes: energising_pressure=pl
    accept: [pv-limit-ignored, wrong-quantity]
    papers: [0.550 1530 0.438 274 8.33, 0.550 2950 0.431 791 22.4, 0.600 3560 0.449 919 38.5]
  - what: takes the greater of the two pressures
    common: 1
    writes: energising_pressure=max(pl,pv/V)
    accept: [wrong-function]
    papers: [0.550 1530 0.438 274 8.33, 0.550 2950 0.431 791 22.4, 0.600 3560 0.449 919 38.5]
  - what: rubbing speed from the diameter times omega
    common: 2
    writes: V=2*pi*N/60*2*r/1000
    accept: [diameter-as-radius, factor-extra]
    papers: [0.220 614 0.175 109 3.31, 0.234 1260 0.183 336 9.51, 0.151 897 0.113 231 9.68]
  - what: moments added for the energising shoe
    common: 2
    writes: spring_force=(Mn+Mf)/c
    accept: [friction-moment-sign, term-sign]
    papers: [0.439 1540 0.350 219 6.66, 0.466 3190 0.365 670 19.0, 0.302 2390 0.226 462 19.4]
  - what: both shoes at the same pressure
    common: 2
    writes: deenergising_pressure=energising_pressure
    accept: [shoes-taken-as-equal, wrong-quantity, factor-dropped]
    papers: [0.439 1230 0.439 243 7.39, 0.466 2490 0.466 751 21.3, 0.302 1790 0.302 529 22.2]
  - what: torque of the energising shoe alone
    common: 2
    writes: total_torque=mu*energising_pressure*b*r**2*C/1000
    accept: [one-shoe-only, term-dropped]
    papers: [0.439 1230 0.350 122 3.71, 0.466 2490 0.365 376 10.6, 0.302 1790 0.226 264 11.1]
  - what: friction's arm taken as r all along the lining
    common: 1
    writes: Mf=mu*energising_pressure*b*r*r*C
    accept: [moment-about-centre, term-dropped]
    papers: [0.439 1080 0.280 199 6.05, 0.466 2170 0.288 608 17.2, 0.302 1620 0.191 432 18.1]
  - what: cosines of the ends added
    common: 1
    writes: C=cosd(t1)+cosd(t2)
    accept: [term-sign]
    papers: [0.439 1380 0.441 116 3.53, 0.466 2840 0.468 359 10.2, 0.302 2110 0.308 169 7.08]
  - what: r not squared in the torque, in metres
    common: 1
    writes: total_torque=mu*(energising_pressure+deenergising_pressure)*b*r*C
    accept: [square-dropped, factor-dropped, wrong-power]
    papers: [0.439 1230 0.350 1620 49.2, 0.466 2490 0.365 3530 99.9, 0.302 1790 0.226 2430 102]
  - what: theta/4 and sin(2 theta)/2 in the integral
    common: 1
    writes: B=(t2-t1)*pi/720-(sind(2*t2)-sind(2*t1))/2
    accept: []
    papers: [0.439 1070 0.340 216 6.57, 0.466 2190 0.354 661 18.7, 0.302 1590 0.219 456 19.1]
- problem: flat-belt-greatest-power
  givens:
  - {belt_width: 130 mm, belt_thickness: 5 mm, belt_density: 975 kg/m^3, allowable_stress: 1.5 MPa, wrap_angle: 155 deg, friction_coefficient: '0.28'}
  - {belt_width: 130 mm, belt_thickness: 7 mm, belt_density: 1050 kg/m^3, allowable_stress: 1.7 MPa, wrap_angle: 135 deg, friction_coefficient: '0.32'}
  - {belt_width: 170 mm, belt_thickness: 5 mm, belt_density: 950 kg/m^3, allowable_stress: 1.5 MPa, wrap_angle: 155 deg, friction_coefficient: '0.34'}
  names: {b: belt_width, t: belt_thickness, rho: belt_density, s: allowable_stress, th: wrap_angle, mu: friction_coefficient}
  working: max_tension=s*b*t; m=rho*b*t/1e6; best_belt_speed=sqrt(max_tension/(3*m)); centrifugal_tension=m*best_belt_speed**2; T1=max_tension-centrifugal_tension;
    e=exp(mu*th*pi/180); T2=T1/e; greatest_power=(T1-T2)*best_belt_speed/1000
  parts: [max_tension, best_belt_speed, centrifugal_tension, greatest_power]
  honest: [975 22.6 324 7.80, 1550 23.2 515 12.8, 1280 23.0 427 11.8]
  mistakes:
  - what: 3 left out of the best speed
    common: 2
    writes: best_belt_speed=sqrt(max_tension/m)
    accept: [best-speed-third-dropped, factor-dropped]
    papers: [975 39.2 974 0.0208, 1550 40.3 1550 0, 1280 39.8 1280 0]
  - what: centrifugal tension taken as half the whole
    common: 1
    writes: best_belt_speed=sqrt(max_tension/(2*m))
    accept: []
    papers: [975 27.7 486 7.17, 1550 28.5 777 11.7, 1280 28.1 638 10.8]
  - what: centrifugal tension not taken off
    common: 3
    writes: T1=max_tension
    accept: [centrifugal-tension-ignored, term-dropped, wrong-quantity]
    papers: [975 22.6 324 11.7, 1550 23.2 515 19.1, 1280 23.0 427 17.7]
  - what: centrifugal tension added
    common: 1
    writes: T1=max_tension+centrifugal_tension
    accept: [term-sign]
    papers: [975 22.6 324 15.6, 1550 23.2 515 25.5, 1280 23.0 427 23.7]
  - what: slack side left out of the power
    common: 2
    writes: greatest_power=T1*best_belt_speed/1000
    accept: [slack-side-ignored, term-dropped]
    papers: [975 22.6 324 14.7, 1550 23.2 515 24.1, 1280 23.0 427 19.6]
  - what: density as the mass per metre
    common: 1
    writes: m=rho
    accept: [wrong-quantity, factor-dropped]
    papers: [975 0.577 325 0.199, 1550 0.701 516 0.383, 1280 0.670 426 0.344]
  - what: density divided by g as though a weight
    common: 1
    writes: m=rho*b*t/1e6/9.81
    accept: [mass-as-weight, factor-extra]
    papers: [975 70.9 325 24.5, 1550 72.8 516 39.7, 1280 72.0 427 36.9]
  - what: centrifugal tension as m v^2/2
    common: 1
    writes: centrifugal_tension=m*best_belt_speed**2/2
    accept: [factor-extra]
    papers: [975 22.6 162 9.74, 1550 23.2 257 15.9, 1280 23.0 214 14.8]
  - what: slack tension from the whole tight tension
    common: 1
    writes: T2=max_tension/e
    accept: [centrifugal-tension-ignored, wrong-quantity, term-dropped]
    papers: [975 22.6 324 4.36, 1550 23.2 515 7.24, 1280 23.0 427 7.89]
  - what: root left out
    common: 1
    writes: best_belt_speed=max_tension/(3*m)
    accept: [root-dropped]
    papers: [975 513 167000 -45200, 1550 540 279000 -79400, 1280 528 225000 -71200]
- problem: flywheel-harmonic-torque
  givens:
  - {mean_torque: 12500 N*m, sin_2theta_amplitude: -8000 N*m, cos_2theta_amplitude: 4100 N*m, mean_speed: 200 rpm, speed_fluctuation_coefficient: '0.018',
    crank_angle: 30 deg}
  - {mean_torque: 21500 N*m, sin_2theta_amplitude: -8000 N*m, cos_2theta_amplitude: -7900 N*m, mean_speed: 280 rpm, speed_fluctuation_coefficient: '0.018',
    crank_angle: 150 deg}
  - {mean_torque: 14000 N*m, sin_2theta_amplitude: -7000 N*m, cos_2theta_amplitude: 2500 N*m, mean_speed: 260 rpm, speed_fluctuation_coefficient: '0.016',
    crank_angle: 55 deg}
  names: {Tm: mean_torque, A: sin_2theta_amplitude, B: cos_2theta_amplitude, N: mean_speed, Cs: speed_fluctuation_coefficient, th: crank_angle}
  working: w=2*pi*N/60; power=Tm*w/1000; R=sqrt(A**2+B**2); energy_fluctuation=R; inertia=energy_fluctuation/(w**2*Cs); dT=A*sind(2*th)+B*cosd(2*th);
    angular_acceleration=dT/inertia
  parts: [power, energy_fluctuation, inertia, angular_acceleration]
  honest: [261 8990 1140 -4.28, 630 11200 725 4.11, 381 7430 628 -11.8]
  mistakes:
  - what: amplitudes added as numbers
    common: 2
    writes: R=abs(A)+abs(B)
    accept: [amplitudes-added, power-of-sum]
    papers: [261 12100 1540 -3.17, 630 15900 1030 2.89, 381 9500 803 -9.25]
  - what: integrates sin 2 theta without the half
    common: 3
    writes: energy_fluctuation=2*R
    accept: [harmonic-order-ignored, half-dropped, factor-dropped, factor-extra]
    papers: [261 18000 2290 -2.13, 630 22400 1450 2.06, 381 14900 1260 -5.90]
  - what: whole engine torque accelerates the flywheel
    common: 2
    writes: dT=Tm+A*sind(2*th)+B*cosd(2*th)
    accept: [load-torque-ignored]
    papers: [261 8990 1140 6.68, 630 11200 725 33.8, 381 7430 628 10.5]
  - what: theta for 2 theta at the instant
    common: 2
    writes: dT=A*sind(th)+B*cosd(th)
    accept: [harmonic-order-ignored, factor-dropped]
    papers: [261 8990 1140 -0.394, 630 11200 725 3.92, 381 7430 628 -6.85]
  - what: energy taken as half I w^2 Cs
    common: 2
    writes: inertia=2*energy_fluctuation/(w**2*Cs)
    accept: [fluctuation-halved, factor-extra]
    papers: [261 8990 2290 -2.13, 630 11200 1450 2.06, 381 7430 1260 -5.90]
  - what: omega not squared
    common: 1
    writes: inertia=energy_fluctuation/(w*Cs)
    accept: [square-dropped, factor-dropped, wrong-power]
    papers: [261 8990 23900 -0.204, 630 11200 21200 0.141, 381 7430 17100 -0.435]
  - what: calculator in radians
    common: 2
    writes: dT=A*sin(2*th)+B*cos(2*th)
    accept: [calculator-mode]
    papers: [261 8990 1140 -1.29, 630 11200 725 11.3, 381 7430 628 -3.49]
  - what: energy as the peak excess torque times a quarter turn
    common: 1
    writes: energy_fluctuation=R*pi/2
    accept: []
    papers: [261 14100 1790 -2.73, 630 17600 1140 2.61, 381 11700 988 -7.52]
  - what: power from the peak torque
    common: 1
    writes: power=(Tm+sqrt(A**2+B**2))*w/1000
    accept: []
    papers: [449 8990 1140 -4.28, 959 11200 725 4.11, 583 7430 628 -11.8]
  - what: rev/s for rad/s
    common: 1
    writes: w=N/60
    accept: [missing-2pi, factor-dropped]
    papers: [41.6 8990 45000 -0.108, 100 11200 28500 0.105, 60.6 7430 24800 -0.300]
- problem: flywheel-stepped-torques
  givens:
  - {inertia: 4.8 kg*m^2, start_speed: 190 rpm, input_torque: 150 N*m, input_angle: 165 deg, output_torque: 325 N*m, output_angle: 100
      deg}
  - {inertia: 4.2 kg*m^2, start_speed: 270 rpm, input_torque: 80 N*m, input_angle: 225 deg, output_torque: 425 N*m, output_angle: 100
      deg}
  - {inertia: 3 kg*m^2, start_speed: 220 rpm, input_torque: 190 N*m, input_angle: 120 deg, output_torque: 475 N*m, output_angle: 90
      deg}
  names: {I: inertia, N: start_speed, Ti: input_torque, ai: input_angle, To: output_torque, ao: output_angle}
  working: input_work=Ti*ai*pi/180; w0=2*pi*N/60; E0=I*w0**2/2; peak_speed=sqrt(2*(E0+input_work)/I); Wo=To*ao*pi/180; final_speed=sqrt(peak_speed**2-2*Wo/I)
  parts: [input_work, peak_speed, final_speed]
  honest: [432 24.0 18.4, 314 30.8 24.4, 398 28.2 17.3]
  mistakes:
  - what: input angle left in degrees
    common: 2
    writes: input_work=Ti*ai
    accept: [degrees-as-radians]
    papers: [24800 104 103, 18000 96.8 95.0, 22800 125 123]
  - what: starting energy left out, and the minus sign under the last root ignored
    common: 2
    writes: peak_speed=sqrt(2*input_work/I); final_speed=sqrt(abs(peak_speed**2-2*Wo/I))
    accept: [stored-energy-ignored, term-dropped]
    papers: [432 13.4 7.53, 314 12.2 14.3, 398 16.3 15.2]
  - what: adds the speed from rest to the starting speed
    common: 2
    writes: peak_speed=w0+sqrt(2*input_work/I)
    accept: [power-of-sum]
    papers: [432 33.3 29.5, 314 40.5 35.9, 398 39.3 32.4]
  - what: load acts from the starting speed
    common: 2
    writes: final_speed=sqrt(w0**2-2*Wo/I)
    accept: [input-work-ignored, wrong-quantity, term-dropped]
    papers: [432 24.0 12.6, 314 30.8 21.2, 398 28.2 5.63]
  - what: rpm as rad/s
    common: 2
    writes: w0=N
    accept: [rpm-as-rad-per-s]
    papers: [432 190 189, 314 270 269, 398 221 220]
  - what: load's work added
    common: 1
    writes: final_speed=sqrt(peak_speed**2+2*Wo/I)
    accept: [term-sign]
    papers: [432 24.0 28.5, 314 30.8 36.1, 398 28.2 36.0]
  - what: kinetic energy as I w^2
    common: 2
    writes: E0=I*w0**2; peak_speed=sqrt((E0+input_work)/I); final_speed=sqrt(peak_speed**2-Wo/I)
    accept: [half-dropped, factor-dropped]
    papers: [432 22.0 19.1, 314 29.6 26.4, 398 25.7 20.3]
  - what: w = w0 + alpha theta, as though the angle were a time
    common: 1
    writes: peak_speed=w0+input_work/I; final_speed=peak_speed-Wo/I
    accept: []
    papers: [432 110 -8.13, 314 103 -73.7, 398 156 -92.7]
  - what: final speed given in rpm
    common: 1
    writes: final_speed=sqrt(peak_speed**2-2*Wo/I)*60/(2*pi)
    accept: [unit-prefix]
    papers: [432 24.0 176, 314 30.8 233, 398 28.2 165]
  - what: miscopies the input torque
    common: 1
    writes: Ti=mis(Ti)
    accept: [given-miscopied]
    papers: [518 24.7 19.3, 334 31.0 24.7, 314 27.2 15.6]
- problem: gear-contact-ratio
  givens:
  - {pinion_teeth: '18', wheel_teeth: '33', module: 5 mm, pressure_angle: 21 deg, addendum: 5.7 mm}
  - {pinion_teeth: '17', wheel_teeth: '30', module: 5 mm, pressure_angle: 21 deg, addendum: 5 mm}
  - {pinion_teeth: '18', wheel_teeth: '33', module: 4.5 mm, pressure_angle: 22 deg, addendum: 5.2 mm}
  names: {z1: pinion_teeth, z2: wheel_teeth, m: module, ph: pressure_angle, a: addendum}
  working: r=m*z1/2; R=m*z2/2; approach_path=sqrt((R+a)**2-(R*cosd(ph))**2)-R*sind(ph); recess_path=sqrt((r+a)**2-(r*cosd(ph))**2)-r*sind(ph);
    contact_path=approach_path+recess_path; contact_arc=contact_path/cosd(ph); pc=pi*m; contact_ratio=contact_arc/pc
  parts: [approach_path, recess_path, contact_path, contact_arc, contact_ratio]
  honest: [13.4 12.3 25.7 27.5 1.75, 11.8 10.9 22.7 24.3 1.55, 11.8 10.9 22.7 24.5 1.74]
  mistakes:
  - what: approach and recess swapped
    common: 3
    writes: r=m*z2/2; R=m*z1/2
    accept: [approach-recess-swapped, parts-swapped, wrong-quantity]
    papers: [12.3 13.4 25.7 27.5 1.75, 10.9 11.8 22.7 24.3 1.55, 10.9 11.8 22.7 24.5 1.74]
  - what: pitch diameters as radii
    common: 2
    writes: r=m*z1; R=m*z2
    accept: [diameter-as-radius, half-dropped, factor-dropped]
    papers: [14.4 13.6 28.0 30.0 1.91, 12.7 12.0 24.7 26.5 1.69, 12.7 12.0 24.7 26.6 1.89]
  - what: addendum taken as one module
    common: 2
    writes: a=m
    accept: [wrong-quantity]
    papers: [12.0 11.0 23.0 24.6 1.57, null, 10.4 9.63 20.0 21.6 1.53]
  - what: arc as the path times cos phi
    common: 2
    writes: contact_arc=contact_path*cosd(ph)
    accept: [times-for-divide]
    papers: [13.4 12.3 25.7 24.0 1.53, 11.8 10.9 22.7 21.2 1.35, 11.8 10.9 22.7 21.0 1.49]
  - what: path over the circular pitch
    common: 2
    writes: contact_ratio=contact_path/pc
    accept: [path-as-arc, wrong-quantity, factor-dropped]
    papers: [13.4 12.3 25.7 27.5 1.64, 11.8 10.9 22.7 24.3 1.45, 11.8 10.9 22.7 24.5 1.61]
  - what: module as the circular pitch
    common: 2
    writes: pc=m
    accept: [module-as-circular-pitch, factor-dropped, wrong-quantity]
    papers: [13.4 12.3 25.7 27.5 5.50, 11.8 10.9 22.7 24.3 4.86, 11.8 10.9 22.7 24.5 5.44]
  - what: arc over the base pitch
    common: 1
    writes: pc=pi*m*cosd(ph)
    accept: [factor-extra]
    papers: [13.4 12.3 25.7 27.5 1.87, 11.8 10.9 22.7 24.3 1.65, 11.8 10.9 22.7 24.5 1.87]
  - what: R sin phi not taken off
    common: 1
    writes: approach_path=sqrt((R+a)**2-(R*cosd(ph))**2); recess_path=sqrt((r+a)**2-(r*cosd(ph))**2)
    accept: [term-dropped]
    papers: [43.0 28.4 71.4 76.5 4.87, 38.7 26.1 64.8 69.4 4.42, 39.7 26.0 65.7 70.9 5.03]
  - what: cosine not squared
    common: 1
    writes: approach_path=sqrt((R+a)**2-R**2*cosd(ph))-R*sind(ph); recess_path=sqrt((r+a)**2-r**2*cosd(ph))-r*sind(ph)
    accept: [square-dropped, bracket-lost]
    papers: [8.18 9.95 18.1 19.4 1.24, 7.01 8.64 15.7 16.8 1.07, 6.83 8.65 15.5 16.7 1.18]
  - what: greatest possible paths, to the interference points
    common: 1
    writes: approach_path=r*sind(ph); recess_path=R*sind(ph)
    accept: [longest-path-taken]
    papers: [16.1 29.6 45.7 49.0 3.12, 15.2 26.9 42.1 45.1 2.87, 15.2 27.8 43.0 46.4 3.29]
- problem: helical-gear-forces
  givens:
  - {power: 21.5 kW, pinion_speed: 1440 rpm, pinion_teeth: '25', normal_module: 2.5 mm, normal_pressure_angle: 20 deg, helix_angle: 25
      deg}
  - {power: 13.5 kW, pinion_speed: 1440 rpm, pinion_teeth: '28', normal_module: 4 mm, normal_pressure_angle: 20 deg, helix_angle: 30
      deg}
  - {power: 20 kW, pinion_speed: 900 rpm, pinion_teeth: '25', normal_module: 3 mm, normal_pressure_angle: 20 deg, helix_angle: 34 deg}
  names: {P: power, N: pinion_speed, z: pinion_teeth, mn: normal_module, pn: normal_pressure_angle, ps: helix_angle}
  working: pitch_diameter=z*mn/cosd(ps); v=pi*pitch_diameter*N/60000; tangential_force=P/v; radial_force=tangential_force*tand(pn)/cosd(ps);
    axial_force=tangential_force*tand(ps)
  parts: [pitch_diameter, tangential_force, radial_force, axial_force]
  honest: [69.0 4130 1660 1930, 129 1390 584 803, 90.5 4690 2060 3160]
  mistakes:
  - what: normal module as the transverse one
    common: 3
    writes: pitch_diameter=z*mn
    accept: [normal-as-transverse, factor-dropped]
    papers: [62.5 4560 1830 2130, 112 1600 672 924, 75.0 5670 2490 3820]
  - what: multiplies by cos psi
    common: 2
    writes: pitch_diameter=z*mn*cosd(ps)
    accept: [times-for-divide]
    papers: [56.6 5040 2020 2350, 97.0 1850 778 1070, 62.2 6830 3000 4610]
  - what: spur gear's radial force
    common: 3
    writes: radial_force=tangential_force*tand(pn)
    accept: [normal-as-transverse, factor-dropped]
    papers: [69.0 4130 1500 1930, 129 1390 506 803, 90.5 4690 1710 3160]
  - what: radial force times cos psi
    common: 1
    writes: radial_force=tangential_force*tand(pn)*cosd(ps)
    accept: [times-for-divide]
    papers: [69.0 4130 1360 1930, 129 1390 438 803, 90.5 4690 1420 3160]
  - what: tangential force resolved as the whole force
    common: 2
    writes: radial_force=tangential_force*sind(pn); axial_force=tangential_force*cosd(pn)*sind(ps)
    accept: [tangential-as-tooth-force, wrong-function]
    papers: [69.0 4130 1410 1640, 129 1390 475 653, 90.5 4690 1600 2460]
  - what: axial force with the sine
    common: 2
    writes: axial_force=tangential_force*sind(ps)
    accept: [tangential-as-tooth-force, wrong-function]
    papers: [69.0 4130 1660 1750, 129 1390 584 695, 90.5 4690 2060 2620]
  - what: torque divided by the diameter
    common: 2
    writes: tangential_force=P*60/(2*pi*N)*1000/pitch_diameter
    accept: [diameter-as-radius, half-dropped, factor-dropped]
    papers: [69.0 2070 831 965, 129 694 292 401, 90.5 2340 1030 1580]
  - what: the two angles exchanged
    common: 1
    writes: pn=G_ps; ps=G_pn
    accept: [wrong-quantity]
    papers: [66.5 4290 2130 1560, 119 1510 928 550, 79.8 5320 3820 1940]
  - what: calculator in radians for the components
    common: 1
    writes: radial_force=tangential_force*tan(pn)/cos(ps); axial_force=tangential_force*tan(ps)
    accept: [calculator-mode]
    papers: [69.0 4130 9320 -551, 129 1390 20200 -8900, 90.5 4690 -12400 -2920]
  - what: miscopies the speed
    common: 1
    writes: N=mis(N)
    accept: [given-miscopied]
    papers: [69.0 4800 1930 2240, 129 1610 677 930, 90.5 4440 1950 2990]
- problem: horizontal-engine-forces
  givens:
  - {bore: 320 mm, crank_radius: 280 mm, rod_length: 1350 mm, reciprocating_mass: 220 kg, crank_speed: 270 rpm, crank_angle: 55 deg,
    net_pressure: 0.65 MPa}
  - {bore: 420 mm, crank_radius: 300 mm, rod_length: 1400 mm, reciprocating_mass: 190 kg, crank_speed: 250 rpm, crank_angle: 105 deg,
    net_pressure: 0.35 MPa}
  - {bore: 270 mm, crank_radius: 290 mm, rod_length: 1400 mm, reciprocating_mass: 230 kg, crank_speed: 160 rpm, crank_angle: 105 deg,
    net_pressure: 0.65 MPa}
  names: {D: bore, r: crank_radius, l: rod_length, m: reciprocating_mass, N: crank_speed, th: crank_angle, p: net_pressure}
  working: n=l/r; w=2*pi*N/60; ac=w**2*r/1000*(cosd(th)+cosd(2*th)/n); inertia_force=m*ac/1000; Fg=p*pi*D**2/4/1000; piston_effort=Fg-inertia_force;
    ph=asind(sind(th)/n); rod_thrust=piston_effort/cosd(ph); side_thrust=abs(piston_effort*tand(ph)); turning_moment=rod_thrust*sind(th+ph)*r/1000
  parts: [inertia_force, piston_effort, rod_thrust, side_thrust, turning_moment]
  honest: [24.9 27.4 27.8 4.72 7.04, -17.4 65.9 67.3 13.9 18.0, -8.26 45.5 46.4 9.26 12.0]
  mistakes:
  - what: inertia force added
    common: 3
    writes: piston_effort=Fg+inertia_force
    accept: [inertia-force-added, term-sign]
    papers: [24.9 77.2 78.3 13.3 19.8, -17.4 31.1 31.8 6.55 8.51, -8.26 28.9 29.5 5.88 7.66]
  - what: secondary term left out
    common: 2
    writes: ac=w**2*r/1000*cosd(th)
    accept: [secondary-term-ignored, term-dropped]
    papers: [28.4 23.9 24.3 4.12 6.16, -10.1 58.6 59.9 12.3 16.0, -4.88 42.1 43.0 8.57 11.2]
  - what: secondary term over 2n
    common: 2
    writes: ac=w**2*r/1000*(cosd(th)+cosd(2*th)/(2*n))
    accept: [secondary-divisor-swapped, factor-extra]
    papers: [26.6 25.7 26.1 4.43 6.61, -13.8 62.3 63.7 13.1 17.0, -6.56 43.8 44.7 8.91 11.6]
  - what: halves the crank radius as though a stroke
    common: 1
    writes: r=r/2
    accept: [radius-as-diameter, factor-extra]
    papers: [13.3 39.0 39.1 3.32 4.73, -6.88 55.4 55.7 5.76 7.80, -3.29 40.5 40.7 4.07 5.52]
  - what: rod thrust as effort times cos phi
    common: 2
    writes: rod_thrust=piston_effort*cosd(ph)
    accept: [rod-thrust-as-component, times-for-divide]
    papers: [24.9 27.4 27.0 4.72 6.84, -17.4 65.9 64.5 13.9 17.3, -8.26 45.5 44.6 9.26 11.6]
  - what: turning moment as F r sin theta
    common: 2
    writes: turning_moment=piston_effort*sind(th)*r/1000
    accept: [rod-obliquity-ignored, term-dropped]
    papers: [24.9 27.4 27.8 4.72 6.28, -17.4 65.9 67.3 13.9 19.1, -8.26 45.5 46.4 9.26 12.7]
  - what: theta minus phi
    common: 1
    writes: turning_moment=rod_thrust*sind(th-ph)*r/1000
    accept: [term-sign]
    papers: [24.9 27.4 27.8 4.72 5.53, -17.4 65.9 67.3 13.9 20.2, -8.26 45.5 46.4 9.26 13.4]
  - what: weight added, as in a vertical engine
    common: 1
    writes: piston_effort=Fg-inertia_force+m*9.81/1000
    accept: [piston-weight-misplaced]
    papers: [24.9 29.6 30.0 5.10 7.60, -17.4 67.8 69.3 14.3 18.5, -8.26 47.7 48.7 9.70 12.6]
  - what: cos^2 theta for cos 2 theta
    common: 1
    writes: ac=w**2*r/1000*(cosd(th)+cosd(th)**2/n)
    accept: []
    papers: [31.7 20.6 20.9 3.55 5.29, -9.56 58.1 59.4 12.2 15.9, -4.60 41.8 42.7 8.50 11.1]
  - what: bore as the radius
    common: 1
    writes: Fg=p*pi*D**2/1000
    accept: [diameter-as-radius, factor-dropped]
    papers: [24.9 184 187 31.7 47.4, -17.4 211 216 44.5 57.8, -8.26 157 160 31.9 41.5]
- problem: internal-shoe-force
  givens:
  - {drum_radius: 130 mm, pin_distance: 100 mm, lining_start_angle: 35 deg, lining_end_angle: 140 deg, force_arm: 200 mm, friction_coefficient: '0.34',
    braking_torque: 96 N*m}
  - {drum_radius: 160 mm, pin_distance: 130 mm, lining_start_angle: 25 deg, lining_end_angle: 115 deg, force_arm: 250 mm, friction_coefficient: '0.31',
    braking_torque: 98 N*m}
  - {drum_radius: 150 mm, pin_distance: 120 mm, lining_start_angle: 25 deg, lining_end_angle: 125 deg, force_arm: 235 mm, friction_coefficient: '0.39',
    braking_torque: 26 N*m}
  names: {r: drum_radius, a: pin_distance, t1: lining_start_angle, t2: lining_end_angle, c: force_arm, mu: friction_coefficient, T: braking_torque}
  working: C=cosd(t1)-cosd(t2); K=T*1000/(mu*r*C); A=(sind(t2)**2-sind(t1)**2)/2; B=(t2-t1)*pi/360-(sind(2*t2)-sind(2*t1))/4; normal_moment=K*a*B/1000;
    friction_moment=mu*K*(r*C-a*A)/1000; leading_force=(normal_moment-friction_moment)*1000/c; trailing_force=(normal_moment+friction_moment)*1000/c
  parts: [normal_moment, friction_moment, leading_force, trailing_force]
  honest: [192 94.3 489 1430, 227 79.0 592 1220, 46.8 22.5 103 295]
  mistakes:
  - what: leading and trailing swapped
    common: 3
    writes: leading_force=(normal_moment+friction_moment)*1000/c; trailing_force=(normal_moment-friction_moment)*1000/c
    accept: [friction-moment-sign, term-sign, parts-swapped]
    papers: [192 94.3 1430 489, 227 79.0 1220 592, 46.8 22.5 295 103]
  - what: friction moment taken as the braking torque
    common: 2
    writes: friction_moment=T
    accept: [moment-about-centre, term-dropped, wrong-quantity, other-answer]
    papers: [null, 227 98.0 516 1300, 46.8 26.0 88.5 310]
  - what: lining taken from zero degrees
    common: 2
    writes: t1=0
    accept: [lining-from-pin, term-dropped]
    papers: [181 87.6 467 1340, 217 74.9 568 1170, 45.2 21.5 101 284]
  - what: sin 2 theta terms left out
    common: 1
    writes: B=(t2-t1)*pi/360
    accept: [term-dropped]
    papers: [125 94.3 154 1100, 152 79.0 292 924, 31.4 22.5 37.9 229]
  - what: half left off the sin^2 integral
    common: 1
    writes: A=sind(t2)**2-sind(t1)**2
    accept: [half-dropped, factor-dropped]
    papers: [null, 227 59.7 669 1150, 46.8 19.1 118 280]
  - what: torque shared between two shoes
    common: 1
    writes: K=T*1000/(2*mu*r*C)
    accept: [factor-extra]
    papers: [95.6 47.0 243 713, 113 39.4 294 610, 23.4 11.3 51.5 148]
  - what: drum radius for the pin distance in the normal moment
    common: 1
    writes: normal_moment=K*r*B/1000
    accept: [wrong-quantity]
    papers: [249 94.3 774 1720, 279 79.0 800 1430, 58.5 22.5 153 345]
  - what: short-shoe model, with the normal force at the lining's middle
    common: 1
    writes: normal_moment=T/(mu*r)*a*sind((t1+t2)/2); friction_moment=T/r*(r-a*cosd((t1+t2)/2))
    accept: []
    papers: [217 92.8 621 1550, 241 70.8 681 1250, 51.5 20.6 131 307]
  - what: sines in radian mode in the normal moment's integral
    common: 1
    writes: B=(t2-t1)*pi/360-(sin(2*t2)-sin(2*t1))/4
    accept: [calculator-mode]
    papers: [166 94.3 359 1300, 169 79.0 360 992, 37.8 22.5 65.1 257]
  - what: N m divided by mm
    common: 2
    writes: leading_force=(normal_moment-friction_moment)/c; trailing_force=(normal_moment+friction_moment)/c
    accept: [unit-prefix]
    papers: [192 94.3 0.489 1.43, 227 79.0 0.592 1.22, 46.8 22.5 0.103 0.295]
- problem: multi-plate-wear
  givens:
  - {driving_discs: '3', driven_discs: '2', outer_diameter: 230 mm, inner_diameter: 100 mm, friction_coefficient: '0.35', power: 42
      kW, speed: 1150 rpm, spring_count: '9', spring_stiffness: 16 kN/m, wear_per_surface: 0.55 mm}
  - {driving_discs: '4', driven_discs: '3', outer_diameter: 200 mm, inner_diameter: 90 mm, friction_coefficient: '0.34', power: 61 kW,
    speed: 1500 rpm, spring_count: '9', spring_stiffness: 10 kN/m, wear_per_surface: 0.65 mm}
  - {driving_discs: '5', driven_discs: '4', outer_diameter: 190 mm, inner_diameter: 80 mm, friction_coefficient: '0.22', power: 36 kW,
    speed: 1225 rpm, spring_count: '9', spring_stiffness: 10 kN/m, wear_per_surface: 0.5 mm}
  names: {n1: driving_discs, n2: driven_discs, D: outer_diameter, d: inner_diameter, mu: friction_coefficient, P: power, N: speed, ns: spring_count,
    k: spring_stiffness, wr: wear_per_surface}
  working: n=n1+n2-1; w=2*pi*N/60; T=P/w; r1=D/2; r2=d/2; rp=2/3*(r1**3-r2**3)/(r1**2-r2**2); spring_load=T*1000/(n*mu*rp); x=2*n*wr;
    dW=ns*k*x; worn_spring_load=spring_load-dW; rw=(r1+r2)/2; worn_power=n*mu*worn_spring_load*rw*w/1e6
  parts: [spring_load, worn_spring_load, worn_power]
  honest: [2880 2250 31.2, 2510 1810 42.0, 2240 1520 23.1]
  mistakes:
  - what: pairs counted as the number of discs
    common: 3
    writes: n=n1+n2
    accept: [surface-count, term-dropped]
    papers: [2300 1510 26.2, 2150 1330 36.0, 1990 1180 20.2]
  - what: one surface of each pair wears
    common: 3
    writes: x=n*wr
    accept: [wear-miscounted, factor-dropped]
    papers: [2880 2560 35.5, 2510 2160 50.2, 2240 1880 28.6]
  - what: wear of one surface only
    common: 2
    writes: x=wr
    accept: [wear-miscounted, factor-dropped, wrong-quantity]
    papers: [2880 2800 38.8, 2510 2450 56.9, 2240 2200 33.5]
  - what: one spring's stiffness
    common: 2
    writes: dW=k*x
    accept: [spring-count-ignored, factor-dropped]
    papers: [2880 2810 38.9, 2510 2430 56.4, 2240 2160 32.8]
  - what: uniform wear for the new clutch
    common: 2
    writes: rp=(r1+r2)/2
    accept: [wear-for-pressure, wrong-quantity]
    papers: [3030 2400 33.3, 2630 1930 44.8, 2370 1650 25.1]
  - what: keeps the uniform-pressure radius when worn
    common: 2
    writes: rw=rp
    accept: [pressure-for-wear, wrong-quantity]
    papers: [2880 2250 32.8, 2510 1810 44.1, 2240 1520 24.4]
  - what: wear adds to the spring force
    common: 1
    writes: worn_spring_load=spring_load+dW
    accept: [term-sign]
    papers: [2880 3510 48.6, 2510 3210 74.5, 2240 2960 45.0]
  - what: gives the loss of force as the worn force
    common: 1
    writes: worn_spring_load=dW
    accept: [other-answer, term-dropped]
    papers: [2880 634 8.79, 2510 702 16.3, 2240 720 10.9]
  - what: springs combined as in series
    common: 1
    writes: dW=k/ns*x
    accept: [times-for-divide]
    papers: [2880 2870 39.8, 2510 2500 58.1, 2240 2230 33.9]
  - what: diameters as radii
    common: 1
    writes: r1=D; r2=d
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [1440 806 22.3, 1250 548 25.4, 1120 400 12.2]
- problem: open-belt-width
  givens:
  - {power: 6 kW, large_pulley_diameter: 600 mm, small_pulley_diameter: 360 mm, centre_distance: 1.7 m, small_pulley_speed: 525 rpm,
    friction_coefficient: '0.37', allowable_tension_per_width: 10 N/mm}
  - {power: 5.25 kW, large_pulley_diameter: 875 mm, small_pulley_diameter: 340 mm, centre_distance: 1.5 m, small_pulley_speed: 575 rpm,
    friction_coefficient: '0.28', allowable_tension_per_width: 11 N/mm}
  - {power: 4.5 kW, large_pulley_diameter: 675 mm, small_pulley_diameter: 340 mm, centre_distance: 2.1 m, small_pulley_speed: 400 rpm,
    friction_coefficient: '0.36', allowable_tension_per_width: 16 N/mm}
  names: {P: power, D: large_pulley_diameter, d: small_pulley_diameter, C: centre_distance, N: small_pulley_speed, mu: friction_coefficient,
    f: allowable_tension_per_width}
  working: al=asind((D-d)/(2*C)); wrap_angle=180-2*al; e=exp(mu*wrap_angle*pi/180); v=pi*d*N/60000; dT=P/v; tight_tension=dT*e/(e-1);
    T2=tight_tension/e; belt_width=tight_tension/f; initial_tension=(tight_tension+T2)/2; belt_length=(pi*(D+d)/2+2*C+(D-d)**2/(4*C))/1000
  parts: [wrap_angle, tight_tension, belt_width, initial_tension, belt_length]
  honest: [172 903 90.3 600 4.92, 159 955 86.8 698 4.96, 171 959 59.9 643 5.81]
  mistakes:
  - what: wrap on the large pulley
    common: 2
    writes: wrap_angle=180+2*al
    accept: [wrap-on-wrong-pulley, term-sign]
    papers: [188 862 86.2 559 4.92, 201 823 74.8 566 4.96, 189 909 56.8 593 5.81]
  - what: one alpha taken off
    common: 2
    writes: wrap_angle=180-al
    accept: [wrap-one-side-only, factor-dropped]
    papers: [null, 170 911 82.8 654 4.96, null]
  - what: diameters for radii in alpha
    common: 2
    writes: al=asind((D-d)/C)
    accept: [diameter-as-radius, half-dropped, factor-dropped]
    papers: [164 928 92.8 625 4.92, 138 1050 95.5 793 4.96, 162 989 61.8 673 5.81]
  - what: large pulley's diameter with the small one's speed
    common: 2
    writes: v=pi*D*N/60000
    accept: [speed-of-other-pulley, wrong-quantity]
    papers: [172 542 54.2 360 4.92, 159 371 33.7 271 4.96, 171 484 30.3 325 5.81]
  - what: P/v as the tight tension
    common: 2
    writes: tight_tension=dT
    accept: [slack-side-ignored, term-dropped, other-answer]
    papers: [172 606 60.6 403 4.92, 159 515 46.8 376 4.96, 171 632 39.5 424 5.81]
  - what: width from the difference of the tensions
    common: 2
    writes: belt_width=dT/f
    accept: [belt-sized-on-pull, band-sized-on-friction, wrong-quantity]
    papers: [172 903 60.6 600 4.92, 159 955 46.8 698 4.96, 171 959 39.5 643 5.81]
  - what: crossed belt's length
    common: 1
    writes: belt_length=(pi*(D+d)/2+2*C+(D+d)**2/(4*C))/1000
    accept: [open-crossed-length, term-sign]
    papers: [null, 159 955 86.8 698 5.15, null]
  - what: one straight run in the length
    common: 1
    writes: belt_length=(pi*(D+d)/2+C+(D-d)**2/(4*C))/1000
    accept: [factor-dropped]
    papers: [172 903 90.3 600 3.22, 159 955 86.8 698 3.46, 171 959 59.9 643 3.71]
  - what: wrap left in degrees in the exponent
    common: 1
    writes: e=exp(mu*wrap_angle)
    accept: [degrees-as-radians]
    papers: [172 606 60.6 303 4.92, 159 515 46.8 258 4.96, 171 632 39.5 316 5.81]
  - what: initial tension as half the difference
    common: 1
    writes: initial_tension=(tight_tension-T2)/2
    accept: [term-sign]
    papers: [172 903 90.3 303 4.92, 159 955 86.8 258 4.96, 171 959 59.9 316 5.81]
- problem: pivoted-shoe-brake
  givens:
  - {drum_radius: 250 mm, contact_angle: 100 deg, face_width: 60 mm, max_pressure: 0.55 MPa, friction_coefficient: '0.42'}
  - {drum_radius: 220 mm, contact_angle: 110 deg, face_width: 65 mm, max_pressure: 0.95 MPa, friction_coefficient: '0.41'}
  - {drum_radius: 230 mm, contact_angle: 125 deg, face_width: 70 mm, max_pressure: 0.95 MPa, friction_coefficient: '0.32'}
  names: {r: drum_radius, ca: contact_angle, b: face_width, p: max_pressure, mu: friction_coefficient}
  working: th=ca/2; S=2*th*pi/180+sind(2*th); pivot_distance=4*r*sind(th)/S; radial_reaction=p*b*r*S/2/1000; tangential_reaction=mu*radial_reaction;
    total_torque=2*tangential_reaction*pivot_distance
  parts: [pivot_distance, radial_reaction, tangential_reaction, total_torque]
  honest: [281 11.3 4.75 2670, 252 19.4 7.95 4010, 272 22.9 7.33 3990]
  mistakes:
  - what: whole angle as theta
    common: 3
    writes: th=ca
    accept: [block-angle-not-halved, half-dropped, factor-dropped, wrong-quantity]
    papers: [313 13.0 5.46 3420, 258 21.7 8.90 4590, 220 26.2 8.38 3690]
  - what: degrees in 2 theta
    common: 2
    writes: S=2*th+sind(2*th)
    accept: [degrees-as-radians]
    papers: [7.58 417 175 2650, 6.49 754 309 4010, 6.48 964 308 3990]
  - what: torque of one shoe
    common: 3
    writes: total_torque=tangential_reaction*pivot_distance
    accept: [one-shoe-only, surface-count, factor-dropped]
    papers: [281 11.3 4.75 1330, 252 19.4 7.95 2000, 272 22.9 7.33 1990]
  - what: friction at the drum's radius
    common: 3
    writes: total_torque=2*tangential_reaction*r
    accept: [friction-at-drum-radius, wrong-quantity]
    papers: [281 11.3 4.75 2380, 252 19.4 7.95 3500, 272 22.9 7.33 3370]
  - what: greatest pressure over the projected area
    common: 2
    writes: radial_reaction=p*b*2*r*sind(th)/1000
    accept: []
    papers: [281 12.6 5.29 2970, 252 22.3 9.14 4610, 272 27.1 8.67 4720]
  - what: half left out of the normal force
    common: 1
    writes: radial_reaction=p*b*r*S/1000
    accept: [half-dropped, factor-dropped]
    papers: [281 22.5 9.45 5310, 252 38.9 15.9 8010, 272 45.9 14.7 8000]
  - what: sin 2 theta worked as 2 sin theta
    common: 1
    writes: S=2*th*pi/180+2*sind(th)
    accept: []
    papers: [234 13.5 5.67 2650, 202 24.2 9.92 4010, 206 30.3 9.70 4000]
  - what: equivalent mu used with the pivot's radius as well
    common: 1
    writes: tangential_reaction=mu*4*sind(th)/S*radial_reaction
    accept: [factor-extra]
    papers: [281 11.3 5.33 3000, 252 19.4 9.11 4590, 272 22.9 8.67 4720]
  - what: sin 2 theta subtracted, as for a hinged shoe
    common: 1
    writes: S=2*th*pi/180-sind(2*th)
    accept: [term-sign]
    papers: [1010 3.14 1.32 2670, 736 6.66 2.73 4020, 600 10.4 3.33 4000]
  - what: miscopies the width
    common: 1
    writes: b=mis(b)
    accept: [given-miscopied]
    papers: [281 12.0 5.04 2830, 252 20.0 8.20 4130, 272 24.3 7.78 4230]
- problem: plate-clutch-power
  givens:
  - {outer_diameter: 240 mm, inner_diameter: 120 mm, max_pressure: 0.08 MPa, friction_coefficient: '0.38', speed: 1400 rpm}
  - {outer_diameter: 290 mm, inner_diameter: 140 mm, max_pressure: 0.19 MPa, friction_coefficient: '0.29', speed: 2500 rpm}
  - {outer_diameter: 260 mm, inner_diameter: 140 mm, max_pressure: 0.15 MPa, friction_coefficient: '0.3', speed: 2600 rpm}
  names: {D: outer_diameter, d: inner_diameter, p: max_pressure, mu: friction_coefficient, N: speed}
  working: r1=D/2; r2=d/2; axial_force=2*pi*p*r2*(r1-r2); rf=(r1+r2)/2; torque=2*mu*axial_force*rf/1000; w=2*pi*N/60; power=torque*w/1000
  parts: [axial_force, torque, power]
  honest: [1810 124 18.2, 6270 393 103, 3960 238 64.7]
  mistakes:
  - what: one friction face
    common: 3
    writes: torque=mu*axial_force*rf/1000
    accept: [one-face-only, surface-count, factor-dropped]
    papers: [1810 61.9 9.10, 6270 196 51.4, 3960 119 32.4]
  - what: greatest pressure over the whole ring
    common: 3
    writes: axial_force=p*pi*(r1**2-r2**2)
    accept: [pressure-for-wear]
    papers: [2710 185 27.2, 9630 603 158, 5650 339 92.2]
  - what: greatest pressure at the outer radius
    common: 2
    writes: axial_force=2*pi*p*r1*(r1-r2)
    accept: [max-pressure-at-outer, wrong-quantity]
    papers: [3620 248 36.5, 13000 814 213, 7350 441 120]
  - what: uniform-pressure friction radius
    common: 2
    writes: rf=2/3*(r1**3-r2**3)/(r1**2-r2**2)
    accept: [pressure-for-wear]
    papers: [1810 128 18.8, 6270 407 107, 3960 245 66.6]
  - what: diameters as radii
    common: 2
    writes: r1=D; r2=d
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [7240 990 146, 25100 3130 820, 15800 1900 517]
  - what: axial force doubled for two faces
    common: 2
    writes: axial_force=2*2*pi*p*r2*(r1-r2)
    accept: [factor-extra]
    papers: [3620 248 36.5, 12500 783 205, 7920 475 129]
  - what: outer radius as the friction radius
    common: 1
    writes: rf=r1
    accept: [wrong-quantity]
    papers: [1810 165 24.3, 6270 527 138, 3960 309 84.0]
  - what: 60 left out
    common: 1
    writes: w=2*pi*N
    accept: [missing-60, factor-dropped]
    papers: [1810 124 1090, 6270 393 6170, 3960 238 3880]
  - what: mu left out of the torque
    common: 1
    writes: torque=2*axial_force*rf/1000
    accept: [factor-dropped]
    papers: [1810 326 47.9, 6270 1350 354, 3960 792 215]
  - what: miscopies the inner diameter
    common: 1
    writes: d=mis(d)
    accept: [given-miscopied]
    papers: [1500 117 17.2, 6210 407 107, 3770 204 55.5]
- problem: porter-governor-range
  givens:
  - {arm_length: 310 mm, sleeve_pin_offset: 50 mm, ball_mass: 4 kg, sleeve_mass: 38 kg, min_radius: 155 mm, max_radius: 255 mm}
  - {arm_length: 260 mm, sleeve_pin_offset: 30 mm, ball_mass: 4 kg, sleeve_mass: 42 kg, min_radius: 135 mm, max_radius: 220 mm}
  - {arm_length: 260 mm, sleeve_pin_offset: 40 mm, ball_mass: 5.5 kg, sleeve_mass: 45 kg, min_radius: 130 mm, max_radius: 215 mm}
  names: {l: arm_length, c: sleeve_pin_offset, m: ball_mass, M: sleeve_mass, r1: min_radius, r2: max_radius}
  working: h1=sqrt(l**2-r1**2); h2=sqrt(l**2-r2**2); k1=sqrt(l**2-(r1-c)**2); k2=sqrt(l**2-(r2-c)**2); q1=(r1-c)/k1/(r1/h1); q2=(r2-c)/k2/(r2/h2);
    min_speed=sqrt(895000/h1*(m+M*(1+q1)/2)/m); max_speed=sqrt(895000/h2*(m+M*(1+q2)/2)/m); speed_range=max_speed-min_speed; sleeve_lift=h1+k1-h2-k2
  parts: [min_speed, max_speed, speed_range, sleeve_lift]
  honest: [170 210 40.0 151, 201 251 50.0 144, 175 216 41.0 131]
  mistakes:
  - what: offset ignored
    common: 3
    writes: c=0
    accept: [pin-offset-ignored, term-dropped]
    papers: [187 231 44.0 184, 215 272 57.0 166, 191 237 46.0 158]
  - what: q upside down
    common: 2
    writes: q1=r1/h1/((r1-c)/k1); q2=r2/h2/((r2-c)/k2)
    accept: [ratio-inverted]
    papers: [212 263 51.0 151, 233 300 67.0 144, 214 268 54.0 131]
  - what: sleeve's load not halved
    common: 2
    writes: min_speed=sqrt(895000/h1*(m+M*(1+q1))/m); max_speed=sqrt(895000/h2*(m+M*(1+q2))/m)
    accept: [sleeve-load-not-shared, half-dropped, factor-dropped]
    papers: [234 288 54.0 151, 278 346 68.0 144, 239 296 57.0 131]
  - what: lift as the change of height
    common: 3
    writes: sleeve_lift=h1-h2
    accept: [ball-rise-for-lift, one-governor-arm-only, term-dropped]
    papers: [170 210 40.0 92.0, 201 251 50.0 83.0, 175 216 41.0 79.0]
  - what: lift as twice the change of height
    common: 2
    writes: sleeve_lift=2*(h1-h2)
    accept: [pin-offset-ignored, wrong-quantity]
    papers: [170 210 40.0 184, 201 251 50.0 166, 175 216 41.0 158]
  - what: Watt governor's formula
    common: 1
    writes: min_speed=sqrt(895000/h1); max_speed=sqrt(895000/h2)
    accept: [term-dropped, factor-dropped]
    papers: [57.8 71.3 13.5 151, 63.5 80.2 16.7 144, 63.1 78.3 15.2 131]
  - what: speeds left in rad/s
    common: 1
    writes: min_speed=sqrt(9810/h1*(m+M*(1+q1)/2)/m); max_speed=sqrt(9810/h2*(m+M*(1+q2)/2)/m)
    accept: [rpm-as-rad-per-s, unit-prefix, other-answer]
    papers: [17.9 21.9 4.00 151, 21.1 26.3 5.20 144, 18.3 22.6 4.30 131]
  - what: height in mm with 895
    common: 1
    writes: min_speed=sqrt(895/h1*(m+M*(1+q1)/2)/m); max_speed=sqrt(895/h2*(m+M*(1+q2)/2)/m)
    accept: [unit-prefix]
    papers: [5.39 6.63 1.24 151, 6.37 7.95 1.58 144, 5.53 6.84 1.31 131]
  - what: offset added to the radius
    common: 1
    writes: c=-c
    accept: [term-sign]
    papers: [208 348 140 270, 232 339 107 213, 211 342 131 225]
  - what: miscopies the sleeve's mass
    common: 1
    writes: M=mis(M)
    accept: [given-miscopied]
    papers: [166 205 39.0 151, null, null]
- problem: screw-effort
  givens:
  - {mean_diameter: 48 mm, pitch: 12 mm, load: 19 kN, friction_coefficient: '0.18'}
  - {mean_diameter: 32 mm, pitch: 5 mm, load: 16 kN, friction_coefficient: '0.1'}
  - {mean_diameter: 32 mm, pitch: 8 mm, load: 6 kN, friction_coefficient: '0.08'}
  names: {d: mean_diameter, p: pitch, W: load, mu: friction_coefficient}
  working: t=p/(pi*d); lead_angle=atand(t); ph=atand(mu); effort=W*tand(lead_angle+ph)
  parts: [lead_angle, effort]
  honest: [4.55 5000, 2.85 2410, 4.55 963]
  mistakes:
  - what: pi left out of the lead angle
    common: 2
    writes: t=p/d
    accept: [factor-dropped]
    papers: [14.0 8540, 8.87 4160, 14.0 2020]
  - what: pi times the radius as the circumference
    common: 2
    writes: t=p/(pi*d/2)
    accept: [radius-as-diameter, factor-extra]
    papers: [9.03 6630, 5.68 3220, 9.03 1450]
  - what: lowering formula
    common: 2
    writes: effort=W*tand(ph-lead_angle)
    accept: [raising-lowering-swapped, term-sign]
    papers: [4.55 1880, 2.85 799, 4.55 2.09]
  - what: friction left out
    common: 1
    writes: effort=W*tand(lead_angle)
    accept: [term-dropped]
    papers: [4.55 1510, 2.85 797, 4.55 477]
  - what: gives the torque in N m
    common: 2
    writes: effort=W*tand(lead_angle+ph)*d/2/1000
    accept: [other-answer]
    papers: [4.55 120, 2.85 38.5, 4.55 15.4]
  - what: takes half a pitch off the mean diameter
    common: 1
    writes: t=p/(pi*(d-p/2))
    accept: []
    papers: [5.19 5230, 3.09 2480, 5.19 1030]
  - what: lead angle left in radians, and added to degrees
    common: 1
    writes: lead_angle=atan(t)
    accept: [calculator-mode, unit-prefix]
    papers: [0.0794 3450, 0.0497 1610, 0.0794 488]
  - what: adds mu to the lead angle in degrees
    common: 1
    writes: ph=mu
    accept: [wrong-quantity]
    papers: [4.55 1570, 2.85 825, 4.55 486]
  - what: types p/pi*d
    common: 1
    writes: t=p/pi*d
    accept: [bracket-lost, times-for-divide]
    papers: [89.7 -109000, 88.9 -198000, 89.3 -88700]
  - what: load multiplied by g
    common: 1
    writes: W=W*9.81
    accept: [mass-as-weight, factor-extra]
    papers: [4.55 49100, 2.85 23600, 4.55 9450]
- problem: shaft-bending-and-torsion
  givens:
  - {power: 37.5 kW, speed: 260 rpm, peak_torque_factor: '1.45', central_load: 3700 N, span: 1.8 m, allowable_shear_stress: 42 MPa,
    allowable_normal_stress: 82 MPa}
  - {power: 37.5 kW, speed: 340 rpm, peak_torque_factor: '1.4', central_load: 2900 N, span: 1.2 m, allowable_shear_stress: 42 MPa, allowable_normal_stress: 72
      MPa}
  - {power: 42.5 kW, speed: 280 rpm, peak_torque_factor: '1.35', central_load: 3800 N, span: 2.2 m, allowable_shear_stress: 46 MPa,
    allowable_normal_stress: 90 MPa}
  names: {P: power, N: speed, K: peak_torque_factor, W: central_load, L: span, ta: allowable_shear_stress, sa: allowable_normal_stress}
  working: T=K*P*60/(2*pi*N); M=W*L/4/1000; equivalent_torque=sqrt(M**2+T**2); equivalent_moment=(M+equivalent_torque)/2; shear_stress_diameter=(16*equivalent_torque*1000/(pi*ta))**(1/3);
    normal_stress_diameter=(32*equivalent_moment*1000/(pi*sa))**(1/3)
  parts: [equivalent_torque, equivalent_moment, shear_stress_diameter, normal_stress_diameter]
  honest: [2610 2140 68.1 64.3, 1710 1290 59.2 56.7, 2870 2480 68.2 65.5]
  mistakes:
  - what: peak factor left out
    common: 2
    writes: T=P*60/(2*pi*N)
    accept: [service-factor-ignored, factor-dropped]
    papers: [2170 1920 64.1 62.0, 1360 1120 54.8 54.1, 2540 2320 65.5 64.0]
  - what: moment as W L/2
    common: 3
    writes: M=W*L/2/1000
    accept: [central-load-moment, half-dropped, factor-dropped, factor-extra]
    papers: [3880 3610 77.8 76.5, 2280 2010 65.1 65.8, 4620 4400 80.0 79.3]
  - what: moment as W L/8
    common: 1
    writes: M=W*L/8/1000
    accept: [central-load-moment, factor-extra]
    papers: [2170 1500 64.1 57.1, 1530 983 57.0 51.8, 2220 1640 62.6 57.0]
  - what: peak factor on the moment too
    common: 1
    writes: M=K*W*L/4/1000
    accept: [factor-extra]
    papers: [3130 2770 72.4 70.1, 1910 1570 61.4 60.6, 3430 3130 72.4 70.8]
  - what: M and T added
    common: 1
    writes: equivalent_torque=M+T
    accept: [moments-added-as-numbers, power-of-sum]
    papers: [3670 2670 76.3 69.2, 2340 1610 65.7 61.1, 4050 3070 76.5 70.3]
  - what: half on M only
    common: 2
    writes: equivalent_moment=M/2+equivalent_torque
    accept: [bracket-lost, half-dropped, factor-dropped]
    papers: [2610 3450 68.1 75.4, 1710 2150 59.2 67.3, 2870 3920 68.2 76.3]
  - what: 16 in the bending formula
    common: 2
    writes: normal_stress_diameter=(16*equivalent_moment*1000/(pi*sa))**(1/3)
    accept: [polar-moment-in-bending, polar-axial-swapped]
    papers: [2610 2140 68.1 51.0, 1710 1290 59.2 45.0, 2870 2480 68.2 52.0]
  - what: plain torque in the shear diameter
    common: 2
    writes: shear_stress_diameter=(16*T*1000/(pi*ta))**(1/3)
    accept: [shaft-bending-ignored, wrong-quantity, term-dropped]
    papers: [2610 2140 62.4 64.3, 1710 1290 56.3 56.7, 2870 2480 60.1 65.5]
  - what: equivalent moment by distortion energy
    common: 1
    writes: equivalent_moment=sqrt(M**2+0.75*T**2)
    accept: []
    papers: [2610 2410 68.1 66.9, 1710 1540 59.2 60.2, 2870 2690 68.2 67.3]
  - what: N m with MPa
    common: 1
    writes: shear_stress_diameter=(16*equivalent_torque/(pi*ta))**(1/3); normal_stress_diameter=(32*equivalent_moment/(pi*sa))**(1/3)
    accept: [unit-prefix]
    papers: [2610 2140 6.81 6.43, 1710 1290 5.92 5.67, 2870 2480 6.82 6.55]
- problem: ship-gyroscopic-couple
  givens:
  - {rotor_mass: 2250 kg, gyration_radius: 425 mm, rotor_speed: 2000 rpm, ship_speed: 36 km/h, turn_radius: 170 m, pitch_amplitude: 4.5
      deg, pitch_period: 17 s}
  - {rotor_mass: 5500 kg, gyration_radius: 325 mm, rotor_speed: 2300 rpm, ship_speed: 20 km/h, turn_radius: 240 m, pitch_amplitude: 4.5
      deg, pitch_period: 25 s}
  - {rotor_mass: 5750 kg, gyration_radius: 425 mm, rotor_speed: 2800 rpm, ship_speed: 39 km/h, turn_radius: 190 m, pitch_amplitude: 6.5
      deg, pitch_period: 22 s}
  names: {m: rotor_mass, k: gyration_radius, N: rotor_speed, v: ship_speed, R: turn_radius, ph: pitch_amplitude, T: pitch_period}
  working: I=m*(k/1000)**2; w=2*pi*N/60; wp=v/3.6/(R/1000); steering_couple=I*w*wp/1000; A=ph*pi/180; w0=2*pi/T; wm=A*w0; pitching_couple=I*w*wm/1000;
    max_pitch_acceleration=A*w0**2
  parts: [steering_couple, pitching_couple, max_pitch_acceleration]
  honest: [4.99 2.46 0.0107, 3.23 2.76 0.00495, 17.4 9.84 0.00924]
  mistakes:
  - what: km/h as m/s
    common: 2
    writes: wp=v/(R/1000)
    accept: [unit-prefix]
    papers: [18.0 2.46 0.0107, 11.7 2.76 0.00495, 62.5 9.84 0.00924]
  - what: amplitude left in degrees
    common: 2
    writes: A=ph
    accept: [degrees-as-radians]
    papers: [4.99 142 0.616, 3.23 158 0.284, 17.4 567 0.532]
  - what: whole swing as the amplitude
    common: 2
    writes: A=2*ph*pi/180
    accept: [swing-for-amplitude, factor-extra]
    papers: [4.99 4.93 0.0215, 3.23 5.52 0.00989, 17.4 19.8 0.0186]
  - what: amplitude halved
    common: 2
    writes: A=ph/2*pi/180
    accept: [swing-for-amplitude, factor-extra]
    papers: [4.99 1.23 0.00538, 3.23 1.38 0.00248, 17.4 4.94 0.00464]
  - what: frequency of pitching as the precession
    common: 3
    writes: wm=w0
    accept: [pitch-frequency-as-precession, factor-dropped, wrong-quantity]
    papers: [4.99 31.4 0.0107, 3.23 35.1 0.00495, 17.4 87.1 0.00924]
  - what: 1/T as the angular frequency
    common: 2
    writes: w0=1/T
    accept: [missing-2pi, hertz-for-angular-frequency, factor-dropped]
    papers: [4.99 0.392 0.000271, 3.23 0.440 0.000126, 17.4 1.57 0.000234]
  - what: I = m k^2/2
    common: 1
    writes: I=m*(k/1000)**2/2
    accept: [factor-extra]
    papers: [2.49 1.23 0.0107, 1.61 1.38 0.00495, 8.67 4.91 0.00924]
  - what: acceleration as the square of the greatest velocity
    common: 1
    writes: max_pitch_acceleration=wm**2
    accept: [wrong-quantity, factor-extra]
    papers: [4.99 2.46 0.000841, 3.23 2.76 0.000388, 17.4 9.84 0.00104]
  - what: mean pitching velocity, four amplitudes a period
    common: 1
    writes: wm=4*A/T
    accept: []
    papers: [4.99 1.57 0.0107, 3.23 1.76 0.00495, 17.4 6.25 0.00924]
  - what: ship's speed converted as knots
    common: 1
    writes: wp=v*0.514/(R/1000)
    accept: [wrong-conversion]
    papers: [9.25 2.46 0.0107, 5.99 2.76 0.00495, 32.3 9.84 0.00924]
- problem: sluice-gate
  givens:
  - {gate_weight: 18 kN, guide_friction: 5 kN, major_diameter: 50 mm, pitch: 12 mm, collar_outer_diameter: 125 mm, collar_inner_diameter: 50
      mm, thread_friction: '0.14', collar_friction: '0.13', lever_length: 750 mm}
  - {gate_weight: 16 kN, guide_friction: 2 kN, major_diameter: 50 mm, pitch: 12 mm, collar_outer_diameter: 115 mm, collar_inner_diameter: 50
      mm, thread_friction: '0.1', collar_friction: '0.08', lever_length: 650 mm}
  - {gate_weight: 25 kN, guide_friction: 2 kN, major_diameter: 60 mm, pitch: 14 mm, collar_outer_diameter: 150 mm, collar_inner_diameter: 60
      mm, thread_friction: '0.11', collar_friction: '0.14', lever_length: 900 mm}
  names: {G: gate_weight, Fg: guide_friction, D: major_diameter, p: pitch, Do: collar_outer_diameter, Di: collar_inner_diameter, mu: thread_friction,
    mc: collar_friction, l: lever_length}
  working: d=D-p/2; lead_angle=atand(p/(pi*d)); ph=atand(mu); rc=(Do+Di)/4; Wu=G+Fg; Tu=Wu*(tand(ph+lead_angle)*d/2+mc*rc); raising_force=Tu/(2*l);
    Wd=G-Fg; Td=Wd*(tand(ph-lead_angle)*d/2+mc*rc); lowering_force=Td/(2*l); efficiency=100*Wu*p/(2*pi*Tu)
  parts: [lead_angle, raising_force, lowering_force, efficiency]
  honest: [4.96 165 59.4 17.8, 4.96 103 38.7 25.7, 4.81 188 103 17.7]
  mistakes:
  - what: guides' friction left out
    common: 2
    writes: Wu=G; Wd=G
    accept: [guide-friction-ignored, term-dropped]
    papers: [4.96 129 82.0 17.8, 4.96 91.5 44.2 25.7, 4.81 174 112 17.7]
  - what: guides' friction added when lowering too
    common: 3
    writes: Wd=G+Fg
    accept: [guide-friction-sign, term-sign, wrong-quantity]
    papers: [4.96 165 105 17.8, 4.96 103 49.8 25.7, 4.81 188 121 17.7]
  - what: one hand force
    common: 3
    writes: raising_force=Tu/l; lowering_force=Td/l
    accept: [one-handle-only, factor-dropped, half-dropped]
    papers: [4.96 329 119 17.8, 4.96 206 77.4 25.7, 4.81 377 206 17.7]
  - what: major diameter as the mean
    common: 2
    writes: d=D
    accept: [major-for-mean, term-dropped, wrong-quantity]
    papers: [4.37 171 63.0 17.1, 4.37 107 41.8 24.7, 4.25 194 108 17.2]
  - what: collar left out
    common: 2
    writes: Tu=Wu*tand(ph+lead_angle)*d/2; Td=Wd*tand(ph-lead_angle)*d/2
    accept: [collar-ignored, term-dropped]
    papers: [4.96 77.3 10.0 37.9, 4.96 57.4 3.10 46.1, 4.81 77.8 8.67 43.0]
  - what: collar's torque subtracted when lowering
    common: 1
    writes: Td=Wd*(tand(ph-lead_angle)*d/2-mc*rc)
    accept: [term-sign]
    papers: [4.96 165 -39.3 17.8, 4.96 103 -32.5 25.7, 4.81 188 -85.0 17.7]
  - what: efficiency of the thread alone
    common: 2
    writes: efficiency=100*tand(lead_angle)/tand(lead_angle+ph)
    accept: [collar-ignored, term-dropped]
    papers: [4.96 165 59.4 37.8, 4.96 103 38.7 46.1, 4.81 188 103 42.9]
  - what: only the weight counted as useful
    common: 1
    writes: efficiency=100*G*p/(2*pi*Tu)
    accept: [guide-friction-ignored, term-dropped, wrong-quantity]
    papers: [4.96 165 59.4 13.9, 4.96 103 38.7 22.8, 4.81 188 103 16.4]
  - what: uniform pressure at the collar
    common: 1
    writes: rc=(Do**3-Di**3)/(Do**2-Di**2)/3
    accept: [pressure-for-wear]
    papers: [4.96 170 62.3 17.2, 4.96 105 40.5 25.1, 4.81 195 108 17.1]
  - what: the two coefficients swapped
    common: 1
    writes: mu=G_mc; mc=G_mu
    accept: [wrong-quantity]
    papers: [4.96 168 61.3 17.4, 4.96 108 42.8 24.4, 4.81 177 92.2 18.9]
- problem: spur-gear-lewis-stress
  givens:
  - {power: 4.5 kW, pinion_speed: 900 rpm, pinion_teeth: '26', module: 2.5 mm, face_width: 25 mm, pressure_angle: 20 deg, lewis_form_factor: '0.374'}
  - {power: 5.5 kW, pinion_speed: 1800 rpm, pinion_teeth: '21', module: 3 mm, face_width: 27 mm, pressure_angle: 20 deg, lewis_form_factor: '0.347'}
  - {power: 2.5 kW, pinion_speed: 720 rpm, pinion_teeth: '25', module: 2.5 mm, face_width: 30 mm, pressure_angle: 20 deg, lewis_form_factor: '0.369'}
  names: {P: power, N: pinion_speed, z: pinion_teeth, m: module, b: face_width, ph: pressure_angle, Y: lewis_form_factor}
  working: d=m*z; pitch_line_velocity=pi*d*N/60000; tangential_force=P/pitch_line_velocity; radial_force=tangential_force*tand(ph);
    Kv=(6.1+pitch_line_velocity)/6.1; bending_stress=Kv*tangential_force/(b*m*Y)
  parts: [pitch_line_velocity, tangential_force, radial_force, bending_stress]
  honest: [3.06 1470 535 94.3, 5.94 926 337 64.9, 2.36 1060 386 53.2]
  mistakes:
  - what: velocity factor left out
    common: 2
    writes: bending_stress=tangential_force/(b*m*Y)
    accept: [velocity-factor-ignored, factor-dropped]
    papers: [3.06 1470 535 62.9, 5.94 926 337 32.9, 2.36 1060 386 38.3]
  - what: velocity factor upside down
    common: 2
    writes: Kv=6.1/(6.1+pitch_line_velocity)
    accept: [velocity-factor-inverted, ratio-inverted, times-for-divide]
    papers: [3.06 1470 535 41.9, 5.94 926 337 16.7, 2.36 1060 386 27.6]
  - what: circular pitch with Y
    common: 3
    writes: bending_stress=Kv*tangential_force/(b*pi*m*Y)
    accept: [lewis-factors-confused, circular-pitch-as-module, factor-extra]
    papers: [3.06 1470 535 30.0, 5.94 926 337 20.7, 2.36 1060 386 16.9]
  - what: radial force with the sine
    common: 2
    writes: radial_force=tangential_force*sind(ph)
    accept: [tangential-as-tooth-force, wrong-function]
    papers: [3.06 1470 503 94.3, 5.94 926 317 64.9, 2.36 1060 363 53.2]
  - what: omega times the diameter
    common: 2
    writes: pitch_line_velocity=2*pi*d*N/60000
    accept: [diameter-as-radius, half-dropped, factor-dropped, factor-extra]
    papers: [6.13 734 267 62.8, 11.9 462 168 48.5, 4.71 531 193 34.0]
  - what: whole tooth force in the Lewis equation
    common: 1
    writes: bending_stress=Kv*tangential_force/cosd(ph)/(b*m*Y)
    accept: [factor-extra, wrong-quantity]
    papers: [3.06 1470 535 100, 5.94 926 337 69.1, 2.36 1060 386 56.7]
  - what: module treated as a diametral pitch
    common: 1
    writes: d=z/m; bending_stress=Kv*tangential_force*m/(b*Y)
    accept: [times-for-divide]
    papers: [0.490 9180 3340 2650, 0.660 8330 3030 2960, 0.377 6630 2410 1590]
  - what: power left in kW
    common: 1
    writes: tangential_force=P/1000/pitch_line_velocity
    accept: [unit-prefix]
    papers: [3.06 1.47 0.535 0.0943, 5.94 0.926 0.337 0.0649, 2.36 1.06 0.386 0.0532]
  - what: types 6.1 + V/6.1
    common: 1
    writes: Kv=6.1+pitch_line_velocity/6.1
    accept: [bracket-lost]
    papers: [3.06 1470 535 415, 5.94 926 337 233, 2.36 1060 386 249]
  - what: miscopies the face width
    common: 1
    writes: b=mis(b)
    accept: [given-miscopied]
    papers: [3.06 1470 535 118, 5.94 926 337 79.7, 2.36 1060 386 49.9]
- problem: weld-pair-in-torsion
  givens:
  - {load: 11.5 kN, eccentricity: 140 mm, weld_length: 55 mm, weld_spacing: 110 mm, allowable_shear_stress: 70 MPa}
  - {load: 24 kN, eccentricity: 160 mm, weld_length: 100 mm, weld_spacing: 90 mm, allowable_shear_stress: 105 MPa}
  - {load: 17 kN, eccentricity: 220 mm, weld_length: 75 mm, weld_spacing: 80 mm, allowable_shear_stress: 100 MPa}
  names: {W: load, e: eccentricity, l: weld_length, b: weld_spacing, ta: allowable_shear_stress}
  working: primary_force_per_length=W/(2*l); J=2*(l**3/12+l*(b/2)**2); r=sqrt((l/2)**2+(b/2)**2); M=W*e; secondary_force_per_length=M*r/J;
    c=l/2/r; resultant_force_per_length=sqrt(primary_force_per_length**2+secondary_force_per_length**2+2*primary_force_per_length*secondary_force_per_length*c);
    weld_throat=resultant_force_per_length/ta; weld_leg=weld_throat/0.707
  parts: [primary_force_per_length, secondary_force_per_length, resultant_force_per_length, weld_throat, weld_leg]
  honest: [105 275 335 4.79 6.78, 120 452 547 5.21 7.37, 113 661 743 7.43 10.5]
  mistakes:
  - what: one weld carries the direct load
    common: 2
    writes: primary_force_per_length=W/l
    accept: [load-not-shared, factor-dropped]
    papers: [209 275 413 5.90 8.35, 240 452 650 6.19 8.76, 227 661 833 8.33 11.8]
  - what: parallel-axis term left out
    common: 2
    writes: J=2*l**3/12
    accept: [parallel-axis-term-ignored, term-dropped]
    papers: [105 3570 3620 51.7 73.1, 120 1550 1640 15.6 22.1, 113 2920 3000 30.0 42.4]
  - what: table formula for vertical welds, l and b exchanged
    common: 2
    writes: J=b*(3*l**2+b**2)/6
    accept: [wrong-quantity]
    papers: [105 255 316 4.51 6.38, null, null]
  - what: whole spacing in the parallel-axis term
    common: 1
    writes: J=2*(l**3/12+l*b**2)
    accept: [half-dropped, factor-dropped]
    papers: [105 72.8 152 2.17 3.07, 120 144 247 2.35 3.32, 113 199 288 2.88 4.07]
  - what: forces added as plain numbers
    common: 2
    writes: resultant_force_per_length=primary_force_per_length+secondary_force_per_length
    accept: [shears-added-as-scalars]
    papers: [105 275 380 5.43 7.68, 120 452 572 5.45 7.71, 113 661 774 7.74 10.9]
  - what: forces taken at right angles
    common: 2
    writes: resultant_force_per_length=sqrt(primary_force_per_length**2+secondary_force_per_length**2)
    accept: [term-dropped]
    papers: [105 275 294 4.20 5.94, 120 452 468 4.46 6.31, 113 661 671 6.71 9.49]
  - what: angle taken from the spacing
    common: 2
    writes: c=b/2/r
    accept: [sin-cos-swapped, wrong-quantity]
    papers: [105 275 372 5.31 7.51, null, null]
  - what: leg as 0.707 of the throat
    common: 2
    writes: weld_leg=weld_throat*0.707
    accept: [times-for-divide, ratio-inverted, weld-leg-as-throat]
    papers: [105 275 335 4.79 3.39, 120 452 547 5.21 3.68, 113 661 743 7.43 5.25]
  - what: half the length added to the arm
    common: 1
    writes: M=W*(e+l/2)
    accept: []
    papers: [105 330 388 5.54 7.84, 120 593 687 6.54 9.25, 113 774 855 8.55 12.1]
  - what: half the spacing as the farthest radius
    common: 1
    writes: secondary_force_per_length=M*b/2/J
    accept: [term-dropped, wrong-quantity]
    papers: [105 246 308 4.40 6.22, 120 302 399 3.80 5.37, 113 483 566 5.66 8.01]
- problem: bearing-required-rating
  givens:
  - {radial_load: 7.75 kN, application_factor: '1.8', speed: 480 rpm, design_life: 25000 h, life_exponent: '3.333', catalogue_rating: 124.5
      kN}
  - {radial_load: 8.25 kN, application_factor: '1.2', speed: 1200 rpm, design_life: 25000 h, life_exponent: '3', catalogue_rating: 132.5
      kN}
  - {radial_load: 8.25 kN, application_factor: '1.8', speed: 360 rpm, design_life: 30000 h, life_exponent: '3.333', catalogue_rating: 114
      kN}
  names: {Fr: radial_load, Ka: application_factor, N: speed, t: design_life, p: life_exponent, Cc: catalogue_rating}
  working: design_life_million_revolutions=60*N*t/1e6; P=Ka*Fr/1000; required_rating=P*design_life_million_revolutions**(1/p); L=(Cc/1000/P)**p;
    catalogue_life_hours=L*1e6/(60*N)
  parts: [design_life_million_revolutions, required_rating, catalogue_life_hours]
  honest: [720 101 50700, 1800 120 33300, 648 104 40800]
  mistakes:
  - what: application factor left out
    common: 3
    writes: P=Fr/1000
    accept: [service-factor-ignored, factor-dropped]
    papers: [720 55.8 365000, 1800 100 57500, 648 57.5 293000]
  - what: exponent 3 from habit
    common: 2
    writes: p=3
    accept: [wrong-life-exponent, wrong-power]
    papers: [720 125 24400, null, 648 129 20700]
  - what: 60 left out of the life
    common: 2
    writes: design_life_million_revolutions=N*t/1e6
    accept: [missing-60, factor-dropped]
    papers: [12.0 29.5 50700, 30.0 30.8 33300, 10.8 30.4 40800]
  - what: life raised to p
    common: 1
    writes: required_rating=P*design_life_million_revolutions**p
    accept: [life-exponent-inverted, wrong-power]
    papers: [720 4.67e+10 50700, 1800 5.77e+10 33300, 648 3.50e+10 40800]
  - what: life in revolutions, not millions, in the rating
    common: 2
    writes: required_rating=P*(design_life_million_revolutions*1e6)**(1/p)
    accept: [unit-prefix]
    papers: [720 6360 50700, 1800 12000 33300, 648 6560 40800]
  - what: application factor forgotten in the last part
    common: 2
    writes: L=(Cc/Fr)**p
    accept: [service-factor-ignored, factor-dropped, wrong-quantity]
    papers: [720 101 365000, 1800 120 57500, 648 104 293000]
  - what: life in proportion to the rating
    common: 1
    writes: catalogue_life_hours=t*Cc/1000/required_rating
    accept: [wrong-power]
    papers: [720 101 30800, 1800 120 27600, 648 104 32900]
  - what: gives the last life in millions of revolutions
    common: 1
    writes: catalogue_life_hours=L
    accept: [other-answer]
    papers: [720 101 1460, 1800 120 2400, 648 104 882]
  - what: load over rating
    common: 1
    writes: L=(P*1000/Cc)**p
    accept: [ratio-inverted, life-exponent-inverted]
    papers: [720 101 0.0239, 1800 120 0.00579, 648 104 0.0523]
  - what: types L^1/p
    common: 1
    writes: required_rating=P*design_life_million_revolutions/p
    accept: [bracket-lost]
    papers: [720 3020 50700, 1800 5940 33300, 648 2900 40800]
- problem: block-brake
  givens:
  - {drum_radius: 250 mm, lever_force: 320 N, force_arm: 1100 mm, normal_arm: 450 mm, friction_arm: 90 mm, friction_coefficient: '0.44'}
  - {drum_radius: 250 mm, lever_force: 210 N, force_arm: 750 mm, normal_arm: 325 mm, friction_arm: 140 mm, friction_coefficient: '0.29'}
  - {drum_radius: 150 mm, lever_force: 170 N, force_arm: 950 mm, normal_arm: 425 mm, friction_arm: 70 mm, friction_coefficient: '0.37'}
  names: {r: drum_radius, F: lever_force, l: force_arm, x: normal_arm, a: friction_arm, mu: friction_coefficient}
  working: normal_force=F*l/(x-mu*a); Ft=mu*normal_force; braking_torque=Ft*r/1000
  parts: [normal_force, braking_torque]
  honest: [858 94.5, 554 40.3, 405 22.5]
  mistakes:
  - what: friction taken as opposing the hand
    common: 3
    writes: normal_force=F*l/(x+mu*a)
    accept: [friction-moment-sign, term-sign]
    papers: [719 79.0, 431 31.3, 358 19.8]
  - what: friction's moment left out
    common: 3
    writes: normal_force=F*l/x
    accept: [friction-moment-ignored, term-dropped]
    papers: [782 86.0, 485 35.3, 380 21.2]
  - what: mu left off the friction's moment
    common: 1
    writes: normal_force=F*l/(x-a)
    accept: [factor-dropped]
    papers: [978 108, 851 61.8, 455 25.2]
  - what: torque from the normal force
    common: 2
    writes: Ft=normal_force
    accept: [factor-dropped, wrong-quantity]
    papers: [858 215, 554 139, 405 60.8]
  - what: drum radius as the friction's arm on the lever
    common: 1
    writes: normal_force=F*l/(x-mu*r)
    accept: [moment-about-centre, wrong-quantity]
    papers: [1040 115, 624 45.3, 437 24.3]
  - what: halves the radius
    common: 2
    writes: braking_torque=Ft*r/2/1000
    accept: [radius-as-diameter, factor-extra]
    papers: [858 47.3, 554 20.1, 405 11.3]
  - what: types F l/x - mu a
    common: 1
    writes: normal_force=F*l/x-mu*a
    accept: [bracket-lost]
    papers: [743 81.8, 444 32.3, 354 19.7]
  - what: torque from the friction's arm about the fulcrum
    common: 1
    writes: braking_torque=Ft*a/1000
    accept: [wrong-quantity]
    papers: [858 34.0, 554 22.5, 405 10.5]
  - what: hand force taken straight as the normal force
    common: 1
    writes: normal_force=F
    accept: [wrong-quantity, factor-dropped]
    papers: [320 35.3, 210 15.2, 170 9.44]
  - what: torque left in N mm
    common: 2
    writes: braking_torque=Ft*r
    accept: [unit-prefix]
    papers: [858 94500, 554 40300, 405 22500]
- problem: cone-clutch-release
  givens:
  - {semi_angle: 15.5 deg, friction_coefficient: '0.18', engaging_force: 1750 N}
  - {semi_angle: 18.5 deg, friction_coefficient: '0.17', engaging_force: 1550 N}
  - {semi_angle: 17 deg, friction_coefficient: '0.21', engaging_force: 2250 N}
  names: {al: semi_angle, mu: friction_coefficient, W: engaging_force}
  working: normal_force=W/(sind(al)+mu*cosd(al)); least_free_angle=atand(mu); freeing_force=normal_force*(mu*cosd(al)-sind(al))
  parts: [normal_force, least_free_angle, freeing_force]
  honest: [3970 10.2 -372, 3240 9.65 -506, 4560 11.9 -417]
  mistakes:
  - what: no friction while the cone goes in
    common: 3
    writes: normal_force=W/sind(al)
    accept: [cone-friction-ignored, term-dropped]
    papers: [6550 10.2 -614, 4880 9.65 -762, 7700 11.9 -705]
  - what: sin and cos swapped throughout
    common: 2
    writes: normal_force=W/(cosd(al)+mu*sind(al)); freeing_force=normal_force*(mu*sind(al)-cosd(al))
    accept: [sin-cos-swapped, wrong-function]
    papers: [1730 10.2 -1580, 1550 9.65 -1390, 2210 11.9 -1980]
  - what: halves the semi-angle
    common: 2
    writes: al=al/2
    accept: [semi-angle-halved, factor-extra]
    papers: [5590 10.2 243, 4720 9.65 33.3, 6330 11.9 379]
  - what: friction keeps its direction on release
    common: 2
    writes: freeing_force=normal_force*(mu*cosd(al)+sind(al))
    accept: [cone-friction-reversed, term-sign]
    papers: [3970 10.2 1750, 3240 9.65 1550, 4560 11.9 2250]
  - what: push counted as positive
    common: 2
    writes: freeing_force=normal_force*(sind(al)-mu*cosd(al))
    accept: [sign]
    papers: [3970 10.2 372, 3240 9.65 506, 4560 11.9 417]
  - what: freeing force is the friction's component alone
    common: 1
    writes: freeing_force=normal_force*mu*cosd(al)
    accept: [term-dropped]
    papers: [3970 10.2 689, 3240 9.65 522, 4560 11.9 916]
  - what: gives the included angle of the free cone
    common: 1
    writes: least_free_angle=2*atand(mu)
    accept: [factor-extra, other-answer]
    papers: [3970 20.4 -372, 3240 19.3 -506, 4560 23.7 -417]
  - what: friction angle left in radians
    common: 1
    writes: least_free_angle=atan(mu)
    accept: [calculator-mode, unit-prefix]
    papers: [3970 0.178 -372, 3240 0.168 -506, 4560 0.207 -417]
  - what: calculator in radians for the components
    common: 1
    writes: normal_force=W/(sin(al)+mu*cos(al)); freeing_force=normal_force*(mu*cos(al)-sin(al))
    accept: [calculator-mode]
    papers: [57700 10.2 -22100, -8480 9.65 -4260, -2210 11.9 -2000]
  - what: axial force in place of the normal force on release
    common: 1
    writes: freeing_force=W*(mu*cosd(al)-sind(al))
    accept: [wrong-quantity]
    papers: [3970 10.2 -164, 3240 9.65 -242, 4560 11.9 -206]
- problem: drum-brake-capacity
  givens:
  - {drum_radius: 160 mm, pin_distance: 128 mm, force_angle: 24 deg, force_arm: 226 mm, lining_start_angle: 20 deg, lining_end_angle: 120
      deg, face_width: 34 mm, friction_coefficient: '0.35', max_pressure: 1000 kPa}
  - {drum_radius: 150 mm, pin_distance: 120 mm, force_angle: 28 deg, force_arm: 208 mm, lining_start_angle: 20 deg, lining_end_angle: 110
      deg, face_width: 38 mm, friction_coefficient: '0.34', max_pressure: 950 kPa}
  - {drum_radius: 185 mm, pin_distance: 148 mm, force_angle: 24 deg, force_arm: 262 mm, lining_start_angle: 25 deg, lining_end_angle: 126
      deg, face_width: 48 mm, friction_coefficient: '0.28', max_pressure: 700 kPa}
  names: {r: drum_radius, a: pin_distance, ph: force_angle, c: force_arm, t1: lining_start_angle, t2: lining_end_angle, b: face_width,
    mu: friction_coefficient, p: max_pressure}
  working: K=p*b*r; C=cosd(t1)-cosd(t2); A=(sind(t2)**2-sind(t1)**2)/2; B=(t2-t1)*pi/360-(sind(2*t2)-sind(2*t1))/4; friction_moment=mu*K*(r*C-a*A)/1000;
    normal_moment=K*a*B/1000; actuating_force=(normal_moment-friction_moment)/c; leading_torque=mu*K*r*C/1000; trailing_pressure=p*1000*(normal_moment-friction_moment)/(normal_moment+friction_moment);
    trailing_torque=leading_torque*trailing_pressure/(p*1000); total_torque=leading_torque+trailing_torque; Fx=actuating_force*sind(ph);
    Fy=actuating_force*cosd(ph); leading_pin_reaction=hypot(K*(A-mu*B)/1000-Fx,K*(B+mu*A)/1000-Fy); K2=trailing_pressure*b*r/1000; trailing_pin_reaction=hypot(K2*(A+mu*B)/1000-Fx,K2*(B-mu*A)/1000-Fy)
  parts: [friction_moment, normal_moment, actuating_force, leading_torque, trailing_pressure, trailing_torque, total_torque, leading_pin_reaction,
    trailing_pin_reaction]
  honest: [361 870 2.25 439 413 181 620 5.57 0.930, 269 722 2.18 354 434 162 516 4.90 0.993, 419 1210 3.02 480 340 233 713 6.15 1.16]
  mistakes:
  - what: lining taken from zero degrees
    common: 2
    writes: t1=0
    accept: [lining-from-pin, term-dropped]
    papers: [366 877 2.26 457 411 188 645 5.65 1.02, 273 728 2.19 370 432 168 538 5.00 1.09, 428 1230 3.06 512 339 248 760 6.30 1.30]
  - what: angles left in degrees in theta/2
    common: 2
    writes: B=(t2-t1)/2-(sind(2*t2)-sind(2*t1))/4
    accept: [degrees-as-radians]
    papers: [361 35100 154 439 980 430 869 206 131, 269 29500 141 354 933 348 702 192 118, 419 46900 177 480 688 472 952 222 150]
  - what: divides by sin(theta2) as the peak's sine
    common: 2
    writes: K=p*b*r/sind(t2)
    accept: [peak-pressure-misplaced, factor-extra]
    papers: [417 1000 2.58 506 411 208 714 6.45 0.668, 286 767 2.31 376 434 172 548 5.21 0.884, 517 1490 3.71 593 339 287 880 7.60 0.470]
  - what: moments added for the leading shoe
    common: 2
    writes: actuating_force=(normal_moment+friction_moment)/c
    accept: [friction-moment-sign, term-sign]
    papers: [361 870 5.45 439 413 181 620 3.76 2.47, 269 722 4.76 354 434 162 516 3.35 1.81, 419 1210 6.22 480 340 233 713 4.41 2.05]
  - what: trailing shoe at the same pressure
    common: 3
    writes: trailing_pressure=p*1000
    accept: [shoes-taken-as-equal, wrong-quantity, factor-dropped]
    papers: [361 870 2.25 439 1000 439 878 5.57 5.22, 269 722 2.18 354 950 354 708 4.90 4.59, 419 1210 3.02 480 700 480 960 6.15 5.58]
  - what: total is twice the leading torque
    common: 2
    writes: total_torque=2*leading_torque
    accept: [shoes-taken-as-equal, wrong-quantity]
    papers: [361 870 2.25 439 413 181 878 5.57 0.930, 269 722 2.18 354 434 162 708 4.90 0.993, 419 1210 3.02 480 340 233 960 6.15 1.16]
  - what: actuating force left out of the reactions
    common: 2
    writes: Fx=0; Fy=0
    accept: [actuating-force-ignored, term-dropped]
    papers: [361 870 2.25 439 413 181 620 7.43 3.07, 269 722 2.18 354 434 162 516 6.72 3.06, 419 1210 3.02 480 340 233 713 8.60 4.18]
  - what: actuating force resolved with sin and cos swapped
    common: 2
    writes: Fx=actuating_force*cosd(ph); Fy=actuating_force*sind(ph)
    accept: [sin-cos-swapped, wrong-function]
    papers: [361 870 2.25 439 413 181 620 7.03 1.69, 269 722 2.18 354 434 162 516 6.01 1.40, 419 1210 3.02 480 340 233 713 8.15 2.69]
  - what: sign of the sin 2 theta term
    common: 1
    writes: B=(t2-t1)*pi/360+(sind(2*t2)-sind(2*t1))/4
    accept: [term-sign]
    papers: [361 345 -0.0708 439 -22.7 -9.97 429 3.46 0.0360, 269 302 0.159 354 54.9 20.5 375 3.29 0.101, 419 416 -0.0115 480 -2.51
        -1.72 478 3.31 0.00394]
  - what: leading shoe's pressure in the trailing shoe's reaction
    common: 1
    writes: K2=p*b*r
    accept: [shoes-taken-as-equal, wrong-quantity]
    papers: [361 870 2.25 439 413 181 620 5.57 5.22, 269 722 2.18 354 434 162 516 4.90 4.59, 419 1210 3.02 480 340 233 713 6.15 5.58]
- problem: eccentric-bolt-group
  givens:
  - {load: 14 kN, eccentricity: 275 mm, horizontal_spacing: 140 mm, vertical_spacing: 160 mm, bolt_shear_area: 201 mm^2}
  - {load: 18 kN, eccentricity: 400 mm, horizontal_spacing: 90 mm, vertical_spacing: 140 mm, bolt_shear_area: 154 mm^2}
  - {load: 9 kN, eccentricity: 325 mm, horizontal_spacing: 140 mm, vertical_spacing: 150 mm, bolt_shear_area: 113 mm^2}
  names: {W: load, e: eccentricity, a: horizontal_spacing, b: vertical_spacing, As: bolt_shear_area}
  working: primary_force=W/4/1000; r=sqrt((a/2)**2+(b/2)**2); M=W*e; secondary_force=M/(4*r)/1000; c=a/2/r; near_bolt_force=sqrt(primary_force**2+secondary_force**2+2*primary_force*secondary_force*c);
    far_bolt_force=sqrt(primary_force**2+secondary_force**2-2*primary_force*secondary_force*c); max_shear_stress=near_bolt_force*1000/As
  parts: [primary_force, secondary_force, near_bolt_force, far_bolt_force, max_shear_stress]
  honest: [3.50 9.08 11.7 7.26 58.2, 4.50 21.6 24.3 19.5 158, 2.25 7.11 8.80 5.82 77.9]
  mistakes:
  - what: forces added as plain numbers
    common: 3
    writes: near_bolt_force=primary_force+secondary_force; far_bolt_force=abs(secondary_force-primary_force)
    accept: [shears-added-as-scalars]
    papers: [3.50 9.08 12.6 5.58 62.7, 4.50 21.6 26.1 17.1 169, 2.25 7.11 9.36 4.86 82.8]
  - what: forces taken at right angles
    common: 2
    writes: near_bolt_force=sqrt(primary_force**2+secondary_force**2); far_bolt_force=sqrt(primary_force**2+secondary_force**2)
    accept: [term-dropped]
    papers: [3.50 9.08 9.73 9.73 48.4, 4.50 21.6 22.1 22.1 144, 2.25 7.11 7.46 7.46 66.0]
  - what: angle taken from the vertical spacing
    common: 2
    writes: c=b/2/r
    accept: [sin-cos-swapped, wrong-quantity]
    papers: [3.50 9.08 11.9 6.83 59.2, 4.50 21.6 25.5 18.0 166, null]
  - what: whole diagonal as the radius
    common: 2
    writes: r=sqrt(a**2+b**2); c=a/r
    accept: [half-dropped, factor-dropped, diameter-as-radius]
    papers: [3.50 4.52 7.31 3.45 36.4, 4.50 10.8 13.8 9.18 89.6, 2.25 3.57 5.36 2.61 47.4]
  - what: moment carried by one bolt
    common: 2
    writes: secondary_force=M/r/1000
    accept: [load-not-shared, factor-dropped]
    papers: [3.50 36.3 38.7 34.1 193, 4.50 86.5 89.0 84.2 578, 2.25 28.4 30.0 26.9 265]
  - what: cosine rule with the sign reversed
    common: 2
    writes: near_bolt_force=sqrt(primary_force**2+secondary_force**2-2*primary_force*secondary_force*c); far_bolt_force=sqrt(primary_force**2+secondary_force**2+2*primary_force*secondary_force*c)
    accept: [near-far-bolts-swapped, term-sign, parts-swapped]
    papers: [3.50 9.08 7.26 11.7 36.1, 4.50 21.6 19.5 24.3 127, 2.25 7.11 5.82 8.80 51.5]
  - what: arm measured from the near bolts
    common: 1
    writes: M=W*(e-a/2)
    accept: []
    papers: [3.50 6.77 9.45 5.18 47.0, 4.50 19.2 22.0 17.2 143, 2.25 5.58 7.30 4.37 64.6]
  - what: 2 left out of the cosine rule
    common: 1
    writes: near_bolt_force=sqrt(primary_force**2+secondary_force**2+primary_force*secondary_force*c); far_bolt_force=sqrt(primary_force**2+secondary_force**2-primary_force*secondary_force*c)
    accept: [factor-dropped]
    papers: [3.50 9.08 10.8 8.59 53.7, 4.50 21.6 23.2 20.8 151, 2.25 7.11 8.15 6.69 72.1]
  - what: stress spread over four bolts again
    common: 1
    writes: max_shear_stress=near_bolt_force*1000/(4*As)
    accept: [factor-extra]
    papers: [3.50 9.08 11.7 7.26 14.6, 4.50 21.6 24.3 19.5 39.4, 2.25 7.11 8.80 5.82 19.5]
  - what: miscopies the eccentricity
    common: 1
    writes: e=mis(e)
    accept: [given-miscopied]
    papers: [3.50 8.09 10.7 6.35 53.2, 4.50 22.7 25.4 20.6 165, 2.25 7.99 9.66 6.67 85.5]
- problem: epicyclic-holding-torque
  givens:
  - {sun_teeth: '34', first_planet_teeth: '16', second_planet_teeth: '33', input_speed: 1400 rpm, input_torque: 100 N*m}
  - {sun_teeth: '29', first_planet_teeth: '19', second_planet_teeth: '31', input_speed: 950 rpm, input_torque: 115 N*m}
  - {sun_teeth: '31', first_planet_teeth: '44', second_planet_teeth: '15', input_speed: 1250 rpm, input_torque: 80 N*m}
  names: {z1: sun_teeth, z2: first_planet_teeth, z3: second_planet_teeth, N: input_speed, T: input_torque}
  working: z4=z1+2*z2; output_ring_teeth=z1+z2+z3; arm_speed=N*z1/(z1+z4); i=z4*z3/(z2*output_ring_teeth); output_speed=arm_speed*(1-i);
    output_torque=abs(T*N/output_speed); holding_torque=abs(output_torque*sign(output_speed)-T)
  parts: [output_ring_teeth, arm_speed, output_speed, output_torque, holding_torque]
  honest: [83.0 476 -305 459 559, 79.0 287 -109 1000 1120, 90.0 258 142 704 624]
  mistakes:
  - what: ring 5 taken as the sun plus two of gear 3
    common: 2
    writes: output_ring_teeth=z1+2*z3
    accept: [wrong-quantity]
    papers: [100 476 -171 819 919, 91.0 287 -57.4 1900 2020, 61.0 258 86.4 1160 1080]
  - what: one planet radius inside ring 4
    common: 1
    writes: z4=z1+z2
    accept: [one-planet-radius, factor-dropped]
    papers: [83.0 567 -136 1030 1130, 79.0 358 3.22 33900 33800, 90.0 366 262 382 302]
  - what: arm speed from the fixed-axis ratio
    common: 2
    writes: arm_speed=N*z1/z4
    accept: [term-dropped]
    papers: [83.0 721 -461 304 404, 79.0 411 -156 700 815, 90.0 326 179 559 479]
  - what: wrong sense between the sun and the ring
    common: 2
    writes: arm_speed=N*z1/(z1-z4)
    accept: [mesh-sign, term-sign]
    papers: [83.0 -1490 954 147 47.0, 79.0 -725 276 396 281, 90.0 -440 -242 413 493]
  - what: output speed relative to the arm
    common: 2
    writes: output_speed=-arm_speed*i
    accept: [speed-relative-to-arm, term-dropped]
    papers: [83.0 476 -781 179 279, 79.0 287 -396 276 391, 90.0 258 -116 862 942]
  - what: wrong sense at the output mesh
    common: 1
    writes: output_speed=arm_speed*(1+i)
    accept: [mesh-sign, term-sign]
    papers: [83.0 476 1260 111 11.0, 79.0 287 683 160 45.0, 90.0 258 374 267 187]
  - what: input torque combined with the wrong sign
    common: 3
    writes: holding_torque=abs(output_torque*sign(output_speed)+T)
    accept: [holding-torque-sign, term-sign]
    papers: [83.0 476 -305 459 359, 79.0 287 -109 1000 885, 90.0 258 142 704 784]
  - what: holding torque equal to the output torque
    common: 2
    writes: holding_torque=output_torque
    accept: [holding-as-output, term-dropped, other-answer]
    papers: [83.0 476 -305 459 459, 79.0 287 -109 1000 1000, 90.0 258 142 704 704]
  - what: torque in proportion to speed
    common: 1
    writes: output_torque=abs(T*output_speed/N)
    accept: [ratio-inverted]
    papers: [83.0 476 -305 21.8 122, 79.0 287 -109 13.2 128, 90.0 258 142 9.09 70.9]
  - what: compound planet treated as an idler
    common: 1
    writes: i=z4/output_ring_teeth
    accept: [compound-as-idlers, factor-dropped]
    papers: [83.0 476 97.6 1430 1330, 79.0 287 43.6 2510 2400, 90.0 258 -82.6 1210 1290]
- problem: flange-coupling
  givens:
  - {power: 30 kW, speed: 340 rpm, service_factor: '1.2', allowable_shaft_shear_stress: 40 MPa, allowable_bolt_shear_stress: 35 MPa,
    bolt_count: '6', hub_diameter: 110 mm, bolt_circle_diameter: 165 mm, flange_thickness: 28 mm}
  - {power: 30 kW, speed: 440 rpm, service_factor: '1.25', allowable_shaft_shear_stress: 45 MPa, allowable_bolt_shear_stress: 28 MPa,
    bolt_count: '6', hub_diameter: 90 mm, bolt_circle_diameter: 135 mm, flange_thickness: 23 mm}
  - {power: 58 kW, speed: 220 rpm, service_factor: '1.5', allowable_shaft_shear_stress: 50 MPa, allowable_bolt_shear_stress: 30 MPa,
    bolt_count: '6', hub_diameter: 150 mm, bolt_circle_diameter: 225 mm, flange_thickness: 38 mm}
  names: {P: power, N: speed, K: service_factor, ts: allowable_shaft_shear_stress, tb: allowable_bolt_shear_stress, n: bolt_count, Dh: hub_diameter,
    Dc: bolt_circle_diameter, t: flange_thickness}
  working: Tm=P*60/(2*pi*N); design_torque=K*Tm; shaft_diameter=(16*design_torque*1000/(pi*ts))**(1/3); F=design_torque*1000/(n*Dc/2);
    bolt_diameter=sqrt(4*F/(pi*tb)); flange_shear_stress=2*design_torque*1000/(pi*Dh**2*t)
  parts: [design_torque, shaft_diameter, bolt_diameter, flange_shear_stress]
  honest: [1010 50.5 8.61 1.90, 814 45.2 9.56 2.78, 3780 72.7 15.4 2.81]
  mistakes:
  - what: service factor left out
    common: 2
    writes: design_torque=Tm
    accept: [service-factor-ignored, factor-dropped, other-answer]
    papers: [843 47.5 7.86 1.58, 651 41.9 8.56 2.22, 2520 63.6 12.6 1.88]
  - what: 32 for 16 in the shaft
    common: 2
    writes: shaft_diameter=(32*design_torque*1000/(pi*ts))**(1/3)
    accept: [polar-axial-swapped, diametral-for-polar, factor-extra]
    papers: [1010 63.6 8.61 1.90, 814 56.9 9.56 2.78, 3780 91.7 15.4 2.81]
  - what: bolt circle's diameter as the arm
    common: 3
    writes: F=design_torque*1000/(n*Dc)
    accept: [diameter-as-radius, half-dropped, factor-dropped]
    papers: [1010 50.5 6.09 1.90, 814 45.2 6.74 2.78, 3780 72.7 10.9 2.81]
  - what: one bolt carries the torque
    common: 2
    writes: F=design_torque*1000/(Dc/2)
    accept: [load-not-shared, factor-dropped]
    papers: [1010 50.5 21.1 1.90, 814 45.2 23.5 2.78, 3780 72.7 37.8 2.81]
  - what: bolts in double shear
    common: 2
    writes: bolt_diameter=sqrt(2*F/(pi*tb))
    accept: [double-for-single-shear, factor-extra]
    papers: [1010 50.5 6.09 1.90, 814 45.2 6.76 2.78, 3780 72.7 10.9 2.81]
  - what: shaft's allowable stress for the bolts
    common: 1
    writes: bolt_diameter=sqrt(4*F/(pi*ts))
    accept: [wrong-quantity, wrong-strength]
    papers: [1010 50.5 8.06 1.90, 814 45.2 7.54 2.78, 3780 72.7 11.9 2.81]
  - what: flange sheared at the bolt circle
    common: 2
    writes: flange_shear_stress=2*design_torque*1000/(pi*Dc**2*t)
    accept: [flange-sheared-at-bolts, wrong-quantity]
    papers: [1010 50.5 8.61 0.843, 814 45.2 9.56 1.24, 3780 72.7 15.4 1.25]
  - what: hub treated as a solid shaft in torsion
    common: 1
    writes: flange_shear_stress=16*design_torque*1000/(pi*Dh**3)
    accept: []
    papers: [1010 50.5 8.61 3.86, 814 45.2 9.56 5.69, 3780 72.7 15.4 5.70]
  - what: gives the bolt's radius
    common: 1
    writes: bolt_diameter=sqrt(F/(pi*tb))
    accept: [radius-as-diameter, factor-dropped, other-answer]
    papers: [1010 50.5 4.31 1.90, 814 45.2 4.78 2.78, 3780 72.7 7.71 2.81]
  - what: both flanges' thickness
    common: 1
    writes: flange_shear_stress=2*design_torque*1000/(pi*Dh**2*2*t)
    accept: [factor-extra]
    papers: [1010 50.5 8.61 0.949, 814 45.2 9.56 1.39, 3780 72.7 15.4 1.41]
- problem: fluctuating-bar-safety
  givens:
  - {diameter: 38 mm, max_force: 160 kN, min_force: -20 kN, ultimate_strength: 640 MPa, yield_strength: 380 MPa, endurance_limit: 255
      MPa}
  - {diameter: 34 mm, max_force: 85 kN, min_force: 30 kN, ultimate_strength: 640 MPa, yield_strength: 420 MPa, endurance_limit: 220
      MPa}
  - {diameter: 30 mm, max_force: 130 kN, min_force: 30 kN, ultimate_strength: 560 MPa, yield_strength: 340 MPa, endurance_limit: 190
      MPa}
  names: {d: diameter, F1: max_force, F0: min_force, Su: ultimate_strength, Sy: yield_strength, Se: endurance_limit}
  working: A=pi*d**2/4; Fm=(F1+F0)/2; Fa=(F1-F0)/2; mean_stress=Fm/A; stress_amplitude=Fa/A; goodman_safety_factor=1/(stress_amplitude/Se+mean_stress/Su);
    soderberg_safety_factor=1/(stress_amplitude/Se+mean_stress/Sy); yield_safety_factor=Sy/(mean_stress+stress_amplitude)
  parts: [mean_stress, stress_amplitude, goodman_safety_factor, soderberg_safety_factor, yield_safety_factor]
  honest: [61.9 79.6 2.45 2.11 2.69, 63.3 30.3 4.23 3.47 4.49, 113 70.7 1.74 1.42 1.85]
  mistakes:
  - what: sign of the least force dropped
    common: 3
    writes: F0=abs(F0)
    accept: [minimum-load-unsigned, term-sign]
    papers: [79.6 61.9 2.72 2.21 2.69, null, null]
  - what: range as amplitude
    common: 3
    writes: Fa=F1-F0
    accept: [range-as-amplitude, half-dropped, factor-dropped]
    papers: [61.9 159 1.39 1.27 1.72, 63.3 60.6 2.67 2.35 3.39, 113 141 1.06 0.931 1.34]
  - what: Goodman and Soderberg exchanged
    common: 2
    writes: goodman_safety_factor=1/(stress_amplitude/Se+mean_stress/Sy); soderberg_safety_factor=1/(stress_amplitude/Se+mean_stress/Su)
    accept: [soderberg-for-goodman, goodman-for-soderberg, wrong-strength, wrong-quantity, parts-swapped]
    papers: [61.9 79.6 2.11 2.45 2.69, 63.3 30.3 3.47 4.23 4.49, 113 70.7 1.42 1.74 1.85]
  - what: gives 1/n
    common: 2
    writes: goodman_safety_factor=stress_amplitude/Se+mean_stress/Su; soderberg_safety_factor=stress_amplitude/Se+mean_stress/Sy
    accept: [ratio-inverted, safety-factor-inverted]
    papers: [61.9 79.6 0.409 0.475 2.69, 63.3 30.3 0.237 0.288 4.49, 113 70.7 0.574 0.704 1.85]
  - what: inverts the sum term by term
    common: 1
    writes: goodman_safety_factor=Se/stress_amplitude+Su/mean_stress; soderberg_safety_factor=Se/stress_amplitude+Sy/mean_stress
    accept: [power-of-sum]
    papers: [61.9 79.6 13.5 9.34 2.69, 63.3 30.3 17.4 13.9 4.49, 113 70.7 7.64 5.70 1.85]
  - what: mean and amplitude exchanged in the criteria
    common: 1
    writes: goodman_safety_factor=1/(mean_stress/Se+stress_amplitude/Su); soderberg_safety_factor=1/(mean_stress/Se+stress_amplitude/Sy)
    accept: [wrong-quantity]
    papers: [61.9 79.6 2.72 2.21 2.69, 63.3 30.3 2.98 2.78 4.49, 113 70.7 1.39 1.25 1.85]
  - what: yield checked on the mean stress
    common: 2
    writes: yield_safety_factor=Sy/mean_stress
    accept: [yield-checked-below-peak, term-dropped]
    papers: [61.9 79.6 2.45 2.11 6.14, 63.3 30.3 4.23 3.47 6.64, 113 70.7 1.74 1.42 3.01]
  - what: area as pi d^2
    common: 1
    writes: A=pi*d**2
    accept: [diameter-as-radius, factor-dropped]
    papers: [15.4 19.8 9.83 8.46 10.8, 15.8 7.58 16.9 13.9 18.0, 28.3 17.7 6.96 5.67 7.39]
  - what: endurance limit taken as half the ultimate strength
    common: 1
    writes: Se=Su/2
    accept: []
    papers: [61.9 79.6 2.89 2.43 2.69, 63.3 30.3 5.17 4.07 4.49, 113 70.7 2.20 1.71 1.85]
  - what: mean stress held constant in the overload
    common: 1
    writes: goodman_safety_factor=Se*(1-mean_stress/Su)/stress_amplitude; soderberg_safety_factor=Se*(1-mean_stress/Sy)/stress_amplitude
    accept: []
    papers: [61.9 79.6 2.89 2.68 2.69, 63.3 30.3 6.54 6.17 4.49, 113 70.7 2.15 1.79 1.85]
- problem: flywheel-load-cycle
  givens:
  - {low_torque: 800 N*m, high_torque: 2100 N*m, mean_speed: 220 rpm, mass: 450 kg, radius_of_gyration: 625 mm}
  - {low_torque: 550 N*m, high_torque: 3000 N*m, mean_speed: 320 rpm, mass: 425 kg, radius_of_gyration: 700 mm}
  - {low_torque: 600 N*m, high_torque: 1900 N*m, mean_speed: 380 rpm, mass: 400 kg, radius_of_gyration: 700 mm}
  names: {T0: low_torque, T1: high_torque, N: mean_speed, m: mass, k: radius_of_gyration}
  working: E=6*pi*T0+(2*pi+4*pi)/2*(T1-T0); Tm=E/(6*pi); w=2*pi*N/60; power=Tm*w/1000; h=T1-Tm; energy_fluctuation=h*(2*pi+pi/2); I=m*(k/1000)**2;
    speed_fluctuation_coefficient=energy_fluctuation/(I*w**2)
  parts: [power, energy_fluctuation, speed_fluctuation_coefficient]
  honest: [33.4 5110 0.0549, 59.6 9580 0.0410, 49.8 5110 0.0165]
  mistakes:
  - what: only the flat top counted above the mean
    common: 3
    writes: energy_fluctuation=h*2*pi
    accept: [ramps-ignored, term-dropped]
    papers: [33.4 4080 0.0438, 59.6 7670 0.0329, 49.8 4080 0.0131]
  - what: whole ramps counted as triangles above the mean
    common: 2
    writes: energy_fluctuation=h*(2*pi+pi)
    accept: []
    papers: [33.4 6130 0.0658, 59.6 11500 0.0493, 49.8 6130 0.0197]
  - what: excess measured from the low torque, not the mean
    common: 2
    writes: h=T1-T0
    accept: [mean-torque-not-deducted, wrong-quantity]
    papers: [33.4 10200 0.110, 59.6 19200 0.0823, 49.8 10200 0.0329]
  - what: rectangle under the low torque left out of the work
    common: 1
    writes: E=(2*pi+4*pi)/2*(T1-T0)
    accept: [term-dropped]
    papers: [15.0 11400 0.122, 41.2 13900 0.0595, 26.0 9820 0.0316]
  - what: cycle's work divided by one revolution
    common: 1
    writes: Tm=E/(2*pi)
    accept: [factor-dropped]
    papers: [99.8 -17600 -0.189, 179 -18300 -0.0784, 150 -14600 -0.0470]
  - what: angles left in revolutions in the fluctuation
    common: 2
    writes: energy_fluctuation=h*1.25
    accept: [missing-2pi, factor-dropped]
    papers: [33.4 813 0.00873, 59.6 1530 0.00655, 49.8 813 0.00262]
  - what: I = m k^2/2
    common: 2
    writes: I=m*(k/1000)**2/2
    accept: [factor-extra]
    papers: [33.4 5110 0.110, 59.6 9580 0.0821, 49.8 5110 0.0329]
  - what: coefficient as a percentage
    common: 2
    writes: speed_fluctuation_coefficient=100*energy_fluctuation/(I*w**2)
    accept: [power-of-ten, unit-prefix]
    papers: [33.4 5110 5.49, 59.6 9580 4.10, 49.8 5110 1.65]
  - what: uses 2 I w^2 Cs
    common: 1
    writes: speed_fluctuation_coefficient=energy_fluctuation/(2*I*w**2)
    accept: [factor-extra]
    papers: [33.4 5110 0.0274, 59.6 9580 0.0205, 49.8 5110 0.00823]
  - what: miscopies the mass
    common: 1
    writes: m=mis(m)
    accept: [given-miscopied]
    papers: [33.4 5110 0.0506, 59.6 9580 0.0431, 49.8 5110 0.0153]
- problem: forced-vibration-isolation
  givens:
  - {mass: 60 kg, stiffness: 75 kN/m, damping_ratio: '0.32', force_amplitude: 250 N, forcing_angular_frequency: 46 rad/s}
  - {mass: 90 kg, stiffness: 160 kN/m, damping_ratio: '0.38', force_amplitude: 525 N, forcing_angular_frequency: 25 rad/s}
  - {mass: 65 kg, stiffness: 70 kN/m, damping_ratio: '0.35', force_amplitude: 225 N, forcing_angular_frequency: 25 rad/s}
  names: {m: mass, k: stiffness, z: damping_ratio, F: force_amplitude, w: forcing_angular_frequency}
  working: wn=sqrt(k*1000/m); r=w/wn; u=1-r**2; y=2*z*r; Q=sqrt(u**2+y**2); amplitude=F/k/Q; phase_lag=atan2d(y,u); transmissibility=sqrt(1+y**2)/Q;
    transmitted_force=transmissibility*F
  parts: [amplitude, phase_lag, transmissibility, transmitted_force]
  honest: [3.09 130 1.20 300, 4.15 34.7 1.39 730, 4.74 51.8 1.67 376]
  mistakes:
  - what: calculator's acute angle as the lag
    common: 3
    writes: phase_lag=abs(atand(y/u))
    accept: [phase-lag-quadrant]
    papers: [3.09 50.3 1.20 300, null, null]
  - what: magnification as the transmissibility
    common: 3
    writes: transmissibility=1/Q
    accept: [magnification-as-transmissibility, term-dropped, factor-dropped]
    papers: [3.09 130 0.926 232, 4.15 34.7 1.26 662, 4.74 51.8 1.47 331]
  - what: damping left out of the denominator
    common: 2
    writes: Q=abs(u)
    accept: [damping-ignored, term-dropped]
    papers: [4.83 130 1.89 473, 5.05 34.7 1.69 887, 7.67 51.8 2.70 608]
  - what: frequency ratio upside down
    common: 1
    writes: r=wn/w
    accept: [ratio-inverted]
    papers: [5.22 50.5 1.74 435, 1.45 145 0.719 377, 2.77 128 1.17 263]
  - what: stiffness left in kN/m
    common: 2
    writes: wn=sqrt(k/m)
    accept: [unit-prefix]
    papers: [0.00197 179 0.0156 3.90, 0.00932 178 0.0407 21.4, 0.00559 178 0.0293 6.59]
  - what: 2 left out of 2 zeta r
    common: 1
    writes: y=z*r
    accept: [factor-dropped, critical-damping-halved]
    papers: [4.14 149 1.34 335, 4.77 19.1 1.49 782, 6.47 32.5 2.08 468]
  - what: (1-r)^2 for (1-r^2)^2
    common: 1
    writes: u=1-r
    accept: [square-dropped]
    papers: [3.77 110 1.47 368, 5.41 47.8 1.81 950, 5.50 65.9 1.94 437]
  - what: spring and damper forces added
    common: 1
    writes: transmissibility=(1+y)/Q
    accept: [spring-and-damper-in-phase, power-of-sum]
    papers: [3.09 130 1.70 425, 4.15 34.7 1.83 961, 4.74 51.8 2.26 509]
  - what: root left out of the denominator
    common: 1
    writes: Q=u**2+y**2
    accept: [root-dropped]
    papers: [2.85 130 1.11 278, 5.25 34.7 1.75 919, 6.99 51.8 2.46 554]
  - what: rad/s taken as Hz and multiplied by 2 pi
    common: 1
    writes: r=2*pi*w/wn
    accept: [factor-extra]
    papers: [0.0507 175 0.0808 20.2, 0.250 168 0.229 120, 0.145 171 0.157 35.3]
- problem: hartnell-governor-spring
  givens:
  - {ball_mass: 2.25 kg, ball_arm_length: 140 mm, sleeve_arm_length: 95 mm, min_radius: 115 mm, sleeve_lift: 36 mm, min_speed: 400 rpm,
    max_speed: 430 rpm}
  - {ball_mass: 1.5 kg, ball_arm_length: 110 mm, sleeve_arm_length: 80 mm, min_radius: 105 mm, sleeve_lift: 34 mm, min_speed: 340 rpm,
    max_speed: 365 rpm}
  - {ball_mass: 2 kg, ball_arm_length: 150 mm, sleeve_arm_length: 80 mm, min_radius: 100 mm, sleeve_lift: 34 mm, min_speed: 240 rpm,
    max_speed: 265 rpm}
  names: {m: ball_mass, a: ball_arm_length, b: sleeve_arm_length, r1: min_radius, h: sleeve_lift, N1: min_speed, N2: max_speed}
  working: max_radius=r1+h*a/b; w1=2*pi*N1/60; w2=2*pi*N2/60; F1=m*w1**2*r1/1000; F2=m*w2**2*max_radius/1000; min_spring_force=2*F1*a/b;
    max_spring_force=2*F2*a/b; spring_stiffness=(max_spring_force-min_spring_force)/h; initial_compression=min_spring_force/spring_stiffness
  parts: [max_radius, min_spring_force, max_spring_force, spring_stiffness, initial_compression]
  honest: [168 1340 2250 25.3 53.0, 152 550 916 10.8 50.9, 164 473 949 14.0 33.8]
  mistakes:
  - what: 2 left out of the spring force
    common: 3
    writes: min_spring_force=F1*a/b; max_spring_force=F2*a/b
    accept: [sleeve-load-not-shared, factor-dropped]
    papers: [168 669 1130 12.8 52.3, 152 275 458 5.38 51.1, 164 236 474 7.00 33.7]
  - what: the two arms exchanged
    common: 2
    writes: a=G_b; b=G_a
    accept: [bell-crank-arms-swapped, ratio-inverted, wrong-quantity]
    papers: [139 616 859 6.75 91.3, 130 291 415 3.65 79.7, 118 134 194 1.76 76.1]
  - what: balls move out by the lift
    common: 2
    writes: max_radius=r1+h
    accept: [factor-dropped]
    papers: [151 1340 2030 19.2 69.8, 139 550 836 8.41 65.4, 134 473 776 8.91 53.1]
  - what: least radius at the greatest speed
    common: 2
    writes: F2=m*w2**2*r1/1000
    accept: [ball-radius-held, wrong-quantity]
    papers: [168 1340 1540 5.56 241, 152 550 633 2.44 225, 164 473 581 3.18 149]
  - what: stiffness from the greatest force alone
    common: 2
    writes: spring_stiffness=max_spring_force/h
    accept: [force-for-force-change, term-dropped]
    papers: [168 1340 2250 62.5 21.4, 152 550 916 26.9 20.4, 164 473 949 27.9 17.0]
  - what: stiffness over the change of radius
    common: 1
    writes: spring_stiffness=(max_spring_force-min_spring_force)/(max_radius-r1)
    accept: [wrong-quantity]
    papers: [168 1340 2250 17.2 77.9, 152 550 916 7.79 70.6, 164 473 949 7.44 63.6]
  - what: compression from the greatest force
    common: 1
    writes: initial_compression=max_spring_force/spring_stiffness
    accept: [wrong-quantity]
    papers: [168 1340 2250 25.3 88.9, 152 550 916 10.8 84.8, 164 473 949 14.0 67.8]
  - what: ball's weight as its mass
    common: 1
    writes: m=m*9.81
    accept: [mass-as-weight, factor-extra]
    papers: [168 13100 22100 250 52.4, 152 5390 8970 105 51.3, 164 4650 9340 138 33.7]
  - what: same speed at both radii
    common: 1
    writes: w2=2*pi*N1/60
    accept: [wrong-quantity]
    papers: [168 1340 1960 17.2 77.9, 152 550 795 7.21 76.3, 164 473 776 8.91 53.1]
  - what: gives the change of radius
    common: 1
    writes: max_radius=h*a/b
    accept: [other-answer, term-dropped]
    papers: [53.1 1340 713 -17.4 -77.0, 46.8 550 281 -7.91 -69.5, 63.8 473 370 -3.03 -156]
- problem: helical-spring-design
  givens:
  - {max_force: 2900 N, min_force: 1600 N, working_stroke: 12 mm, spring_index: '5', ultimate_strength: 1400 MPa, shear_modulus: 81
      GPa, coil_gap: 1 mm}
  - {max_force: 1500 N, min_force: 600 N, working_stroke: 24 mm, spring_index: '6.5', ultimate_strength: 1150 MPa, shear_modulus: 79
      GPa, coil_gap: 1.5 mm}
  - {max_force: 3500 N, min_force: 2300 N, working_stroke: 18 mm, spring_index: '6.5', ultimate_strength: 1100 MPa, shear_modulus: 81
      GPa, coil_gap: 0.5 mm}
  names: {F2: max_force, F1: min_force, s: working_stroke, C: spring_index, Su: ultimate_strength, G: shear_modulus, c: coil_gap}
  working: K=(4*C-1)/(4*C-4)+0.615/C; ta=Su/2; required_wire_diameter=sqrt(8*K*F2*C/(pi*ta)); d=ceil(required_wire_diameter); k=(F2-F1)/s;
    x=G*d/(8*C**3*k); active_coils=ceil(x); actual_spring_rate=G*d/(8*C**3*active_coils); nt=active_coils+2; de=F2/actual_spring_rate;
    free_length=nt*d+de+(nt-1)*c
  parts: [required_wire_diameter, active_coils, actual_spring_rate, free_length]
  honest: [8.31 7.00 104 117, 7.29 8.00 36.0 135, 11.4 7.00 63.2 167]
  mistakes:
  - what: Wahl factor left out
    common: 2
    writes: K=1
    accept: [wahl-factor-ignored, factor-dropped]
    papers: [7.26 6.00 108 97.9, 6.57 7.00 36.0 117, 10.3 7.00 57.9 163]
  - what: wire sized on the change of force
    common: 2
    writes: required_wire_diameter=sqrt(8*K*(F2-F1)*C/(pi*ta))
    accept: [wrong-quantity]
    papers: [5.57 5.00 97.2 77.8, 5.65 6.00 36.0 100, 6.66 4.00 64.5 98.8]
  - what: ultimate strength as the allowable stress
    common: 1
    writes: ta=Su
    accept: [half-dropped, factor-dropped, wrong-quantity, wrong-strength, shear-against-tensile-yield]
    papers: [5.88 5.00 97.2 77.8, 5.15 6.00 36.0 100, 8.05 5.00 66.4 119]
  - what: rate as the greatest force over the stroke
    common: 3
    writes: k=F2/s
    accept: [force-for-force-change, term-dropped, wrong-quantity]
    papers: [8.31 4.00 182 74.9, 7.29 5.00 57.5 91.1, 11.4 3.00 147 85.8]
  - what: goes on with the unrounded wire
    common: 2
    writes: d=required_wire_diameter
    accept: [wire-not-rounded, wrong-quantity]
    papers: [8.31 7.00 96.2 113, 7.29 7.00 37.4 118, 11.4 7.00 60.0 165]
  - what: inactive coils left out of the length
    common: 2
    writes: nt=active_coils
    accept: [active-total-coils-confused, term-dropped, wrong-quantity]
    papers: [8.31 7.00 104 96.9, 7.29 8.00 36.0 116, 11.4 7.00 63.2 142]
  - what: stroke as the whole deflection
    common: 3
    writes: de=s
    accept: [stroke-as-whole-deflection, wrong-quantity]
    papers: [8.31 7.00 104 101, 7.29 8.00 36.0 118, 11.4 7.00 63.2 130]
  - what: gaps left out of the free length
    common: 1
    writes: free_length=nt*d+de
    accept: [term-dropped]
    papers: [8.31 7.00 104 109, 7.29 8.00 36.0 122, null]
  - what: total coils in the actual rate
    common: 1
    writes: actual_spring_rate=G*d/(8*C**3*(active_coils+2))
    accept: [active-total-coils-confused, wrong-quantity]
    papers: [8.31 7.00 81.0 125, 7.29 8.00 28.8 146, 11.4 7.00 49.2 183]
  - what: uses the 15% clash allowance in place of the gaps
    common: 1
    writes: free_length=nt*d+1.15*de
    accept: []
    papers: [8.31 7.00 104 113, 7.29 8.00 36.0 128, 11.4 7.00 63.2 172]
- problem: incline-effort
  givens:
  - {load: 750 N, holding_force: 410 N, holding_angle: 35 deg, friction_coefficient: '0.23'}
  - {load: 1000 N, holding_force: 530 N, holding_angle: 30 deg, friction_coefficient: '0.32'}
  - {load: 900 N, holding_force: 590 N, holding_angle: 35 deg, friction_coefficient: '0.29'}
  names: {W: load, P0: holding_force, be: holding_angle, mu: friction_coefficient}
  working: s=P0*cosd(be)/W; slope_angle=asind(s); Rn=W*cosd(slope_angle); effort=W*sind(slope_angle)+mu*Rn
  parts: [slope_angle, effort]
  honest: [26.6 490, 27.3 743, 32.5 704]
  mistakes:
  - what: rope taken as parallel to the ramp
    common: 3
    writes: s=P0/W
    accept: [factor-dropped]
    papers: [33.2 555, 32.0 801, 41.0 787]
  - what: rope resolved with the sine
    common: 2
    writes: s=P0*sind(be)/W
    accept: [sin-cos-swapped, wrong-function]
    papers: [18.3 399, 15.4 574, 22.1 580]
  - what: atan for asin
    common: 2
    writes: slope_angle=atand(s)
    accept: [wrong-function]
    papers: [24.1 464, 24.7 709, 28.2 655]
  - what: whole weight as the normal force
    common: 3
    writes: Rn=W
    accept: [weight-as-normal-force, factor-dropped, wrong-quantity]
    papers: [26.6 508, 27.3 779, 32.5 745]
  - what: friction helps the pull
    common: 2
    writes: effort=W*sind(slope_angle)-mu*Rn
    accept: [raising-lowering-swapped, term-sign]
    papers: [26.6 181, 27.3 174, 32.5 263]
  - what: friction alone
    common: 1
    writes: effort=mu*Rn
    accept: [term-dropped]
    papers: [26.6 154, 27.3 284, 32.5 220]
  - what: uses the level-effort formula W tan(alpha+phi)
    common: 2
    writes: effort=W*tand(slope_angle+atand(mu))
    accept: []
    papers: [26.6 619, 27.3 1000, 32.5 1020]
  - what: keeps the first rope's lift in the normal force
    common: 1
    writes: Rn=W*cosd(slope_angle)-P0*sind(be)
    accept: []
    papers: [26.6 436, 27.3 658, 32.5 606]
  - what: weight multiplied by g
    common: 1
    writes: W=W*9.81
    accept: [mass-as-weight, factor-extra]
    papers: [2.61 2030, 2.68 3590, 3.14 3040]
  - what: weight resolved with sin and cos swapped on the rough ramp
    common: 1
    writes: Rn=W*sind(slope_angle); effort=W*cosd(slope_angle)+mu*Rn
    accept: [sin-cos-swapped, wrong-function]
    papers: [26.6 748, 27.3 1040, 32.5 899]
- problem: multi-plate-count
  givens:
  - {power: 32 kW, speed: 1000 rpm, outer_diameter: 170 mm, inner_diameter: 90 mm, friction_coefficient: '0.07', max_pressure: 0.55
      MPa}
  - {power: 33 kW, speed: 750 rpm, outer_diameter: 170 mm, inner_diameter: 90 mm, friction_coefficient: '0.12', max_pressure: 0.35 MPa}
  - {power: 26 kW, speed: 1600 rpm, outer_diameter: 190 mm, inner_diameter: 100 mm, friction_coefficient: '0.11', max_pressure: 0.4
      MPa}
  names: {P: power, N: speed, D: outer_diameter, d: inner_diameter, mu: friction_coefficient, p: max_pressure}
  working: r1=D/2; r2=d/2; axial_force=2*pi*p*r2*(r1-r2); rf=(r1+r2)/2; pair_torque=mu*axial_force*rf/1000; T=P*60/(2*pi*N); x=T/pair_torque;
    surface_pairs=ceil(x); plate_count=surface_pairs+1
  parts: [axial_force, pair_torque, surface_pairs, plate_count]
  honest: [6220 28.3 11.0 12.0, 3960 30.9 14.0 15.0, 5650 45.1 4.00 5.00]
  mistakes:
  - what: greatest pressure over the whole ring
    common: 3
    writes: axial_force=p*pi*(r1**2-r2**2)
    accept: [pressure-for-wear]
    papers: [8980 40.9 8.00 9.00, 5720 44.6 10.0 11.0, 8200 65.4 3.00 4.00]
  - what: greatest pressure at the outer radius
    common: 2
    writes: axial_force=2*pi*p*r1*(r1-r2)
    accept: [max-pressure-at-outer, wrong-quantity]
    papers: [11700 53.2 6.00 7.00, 7480 58.3 8.00 9.00, 10700 85.3 2.00 3.00]
  - what: diameters as radii
    common: 2
    writes: r1=D; r2=d
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [24900 227 2.00 3.00, 15800 246 2.00 3.00, 22600 360 1.00 2.00]
  - what: pairs rounded down
    common: 2
    writes: surface_pairs=floor(x)
    accept: [rounded-down, wrong-function]
    papers: [6220 28.3 10.0 11.0, 3960 30.9 13.0 14.0, 5650 45.1 3.00 4.00]
  - what: as many plates as pairs
    common: 3
    writes: plate_count=surface_pairs
    accept: [surface-count, term-dropped, other-answer]
    papers: [6220 28.3 11.0 11.0, 3960 30.9 14.0 14.0, 5650 45.1 4.00 4.00]
  - what: one plate fewer than pairs
    common: 1
    writes: plate_count=surface_pairs-1
    accept: [surface-count, term-sign]
    papers: [6220 28.3 11.0 10.0, 3960 30.9 14.0 13.0, 5650 45.1 4.00 3.00]
  - what: two plates for each pair
    common: 2
    writes: plate_count=2*surface_pairs
    accept: [surface-count]
    papers: [6220 28.3 11.0 22.0, 3960 30.9 14.0 28.0, 5650 45.1 4.00 8.00]
  - what: two faces counted in one pair's torque
    common: 1
    writes: pair_torque=2*mu*axial_force*rf/1000
    accept: [surface-count, factor-extra]
    papers: [6220 56.6 6.00 7.00, 3960 61.8 7.00 8.00, 5650 90.1 2.00 3.00]
  - what: half the face width as the friction radius
    common: 1
    writes: rf=(r1-r2)/2
    accept: [term-sign]
    papers: [6220 8.71 36.0 37.0, 3960 9.50 45.0 46.0, 5650 14.0 12.0 13.0]
  - what: 2 pi left out of the torque
    common: 1
    writes: T=P*60/N
    accept: [missing-2pi, factor-dropped]
    papers: [6220 28.3 68.0 69.0, 3960 30.9 86.0 87.0, 5650 45.1 22.0 23.0]
- problem: notched-plate-endurance
  givens:
  - {ultimate_strength: 590 MPa, surface_coefficient: '4.51', surface_exponent: '-0.265', axial_load_factor: '0.8', reliability_factor: '0.814',
    plate_width: 65 mm, plate_thickness: 6 mm, hole_diameter: 10 mm, stress_concentration_factor: '2.6', notch_sensitivity: '0.86',
    safety_factor: '1.7'}
  - {ultimate_strength: 540 MPa, surface_coefficient: '4.51', surface_exponent: '-0.265', axial_load_factor: '0.8', reliability_factor: '0.868',
    plate_width: 100 mm, plate_thickness: 15 mm, hole_diameter: 22 mm, stress_concentration_factor: '2.45', notch_sensitivity: '0.8',
    safety_factor: '1.7'}
  - {ultimate_strength: 560 MPa, surface_coefficient: '57.7', surface_exponent: '-0.718', axial_load_factor: '0.85', reliability_factor: '0.753',
    plate_width: 100 mm, plate_thickness: 15 mm, hole_diameter: 20 mm, stress_concentration_factor: '2.5', notch_sensitivity: '0.74',
    safety_factor: '2.1'}
  names: {Su: ultimate_strength, a: surface_coefficient, b: surface_exponent, kc: axial_load_factor, ke: reliability_factor, w: plate_width,
    t: plate_thickness, d: hole_diameter, Kt: stress_concentration_factor, q: notch_sensitivity, n: safety_factor}
  working: ka=a*Su**b; S0=Su/2; endurance_limit=ka*kc*ke*S0; fatigue_notch_factor=1+q*(Kt-1); A=(w-d)*t; s=endurance_limit/(fatigue_notch_factor*n);
    force_amplitude=s*A/1000
  parts: [endurance_limit, fatigue_notch_factor, force_amplitude]
  honest: [160 2.38 13.0, 160 2.16 51.0, 110 2.11 29.8]
  mistakes:
  - what: gross area
    common: 3
    writes: A=w*t
    accept: [gross-for-net-area, term-dropped]
    papers: [160 2.38 15.4, 160 2.16 65.4, 110 2.11 37.2]
  - what: Kf = q Kt
    common: 2
    writes: fatigue_notch_factor=q*Kt
    accept: [sensitivity-on-whole-kt]
    papers: [160 2.24 13.9, 160 1.96 56.2, 110 1.85 34.0]
  - what: Kf = 1 + q Kt
    common: 1
    writes: fatigue_notch_factor=1+q*Kt
    accept: [sensitivity-on-whole-kt, term-dropped]
    papers: [160 3.24 9.57, 160 2.96 37.2, 110 2.85 22.1]
  - what: Kt used in the stress
    common: 2
    writes: s=endurance_limit/(Kt*n)
    accept: [kt-for-kf, wrong-quantity]
    papers: [160 2.38 11.9, 160 2.16 44.9, 110 2.11 25.2]
  - what: factor of safety left out
    common: 2
    writes: s=endurance_limit/fatigue_notch_factor
    accept: [safety-factor-ignored, factor-dropped]
    papers: [160 2.38 22.2, 160 2.16 86.7, 110 2.11 62.5]
  - what: multiplies by the factor of safety
    common: 1
    writes: s=endurance_limit/fatigue_notch_factor*n
    accept: [safety-factor-inverted, times-for-divide, bracket-lost]
    papers: [160 2.38 37.6, 160 2.16 147, 110 2.11 131]
  - what: ultimate strength not halved
    common: 2
    writes: S0=Su
    accept: [half-dropped, factor-dropped, wrong-quantity, wrong-strength]
    papers: [320 2.38 26.1, 319 2.16 102, 220 2.11 59.6]
  - what: surface factor from the specimen's endurance limit
    common: 1
    writes: ka=a*(Su/2)**b
    accept: [wrong-quantity, factor-extra, wrong-strength]
    papers: [192 2.38 15.7, 191 2.16 60.8, 181 2.11 49.0]
  - what: takes the hole's circle off the section
    common: 1
    writes: A=w*t-pi*d**2/4
    accept: []
    papers: [160 2.38 12.3, 160 2.16 48.8, null]
  - what: reliability factor left out
    common: 1
    writes: endurance_limit=ka*kc*S0
    accept: [factor-dropped]
    papers: [196 2.38 16.0, 184 2.16 58.6, 146 2.11 39.5]
- problem: petroff-journal-bearing
  givens:
  - {journal_diameter: 50 mm, bearing_length: 38 mm, diametral_clearance: 0.06 mm, dynamic_viscosity: 0.03 Pa*s, speed: 1900 rpm, radial_load: 1500
      N}
  - {journal_diameter: 60 mm, bearing_length: 75 mm, diametral_clearance: 0.11 mm, dynamic_viscosity: 0.02 Pa*s, speed: 2200 rpm, radial_load: 1500
      N}
  - {journal_diameter: 60 mm, bearing_length: 75 mm, diametral_clearance: 0.12 mm, dynamic_viscosity: 0.025 Pa*s, speed: 1400 rpm, radial_load: 700
      N}
  names: {d: journal_diameter, l: bearing_length, cd: diametral_clearance, mu: dynamic_viscosity, N: speed, W: radial_load}
  working: c=cd/2; U=pi*d*N/60000; shear_stress=mu*U/(c/1000); A=pi*d*l/1e6; F=shear_stress*A; friction_torque=F*d/2/1000; w=2*pi*N/60;
    power_loss=friction_torque*w; friction_coefficient=F/W
  parts: [shear_stress, friction_torque, power_loss, friction_coefficient]
  honest: [4970 0.743 148 0.0198, 2510 1.06 244 0.0236, 1830 0.774 114 0.0369]
  mistakes:
  - what: diametral clearance as the film
    common: 3
    writes: c=cd
    accept: [diametral-as-radial-clearance, diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [2490 0.373 74.2 0.00993, 1260 0.534 123 0.0119, 917 0.387 56.9 0.0184]
  - what: projected area
    common: 2
    writes: A=d*l/1e6
    accept: [film-on-projected-area, factor-dropped]
    papers: [4970 0.236 47.0 0.00629, 2510 0.339 78.0 0.00753, 1830 0.247 36.3 0.0118]
  - what: diameter as the torque arm
    common: 2
    writes: friction_torque=F*d/1000
    accept: [diameter-as-radius, half-dropped, factor-dropped]
    papers: [4970 1.49 297 0.0198, 2510 2.12 488 0.0236, 1830 1.55 228 0.0369]
  - what: clearance left in mm
    common: 2
    writes: shear_stress=mu*U/c
    accept: [unit-prefix]
    papers: [4.97 0.000743 0.148 0.0000198, 2.51 0.00106 0.244 0.0000236, 1.83 0.000774 0.114 0.0000369]
  - what: surface speed as r times rev/s
    common: 1
    writes: U=d/2*N/60000
    accept: [missing-2pi, factor-dropped]
    papers: [792 0.118 23.5 0.00315, 400 0.169 38.9 0.00376, 292 0.124 18.2 0.00589]
  - what: cross-section of the journal as the area
    common: 1
    writes: A=pi*d**2/4/1e6
    accept: []
    papers: [4970 0.244 48.6 0.00649, 2510 0.213 49.0 0.00473, 1830 0.155 22.8 0.00740]
  - what: power from rev/s
    common: 1
    writes: w=N/60
    accept: [missing-2pi, factor-dropped]
    papers: [4970 0.743 23.6 0.0198, 2510 1.06 38.9 0.0236, 1830 0.774 18.0 0.0369]
  - what: coefficient as torque over load
    common: 1
    writes: friction_coefficient=friction_torque/W
    accept: [wrong-quantity, factor-dropped]
    papers: [4970 0.743 148 0.000495, 2510 1.06 244 0.000707, 1830 0.774 114 0.00111]
  - what: viscosity taken as the friction coefficient in the torque
    common: 1
    writes: friction_torque=mu*W*d/2/1000
    accept: [wrong-quantity]
    papers: [4970 1.13 225 0.0198, 2510 0.900 207 0.0236, 1830 0.525 77.2 0.0369]
  - what: miscopies the viscosity
    common: 1
    writes: mu=mis(mu)
    accept: [given-miscopied]
    papers: [5630 0.840 167 0.0224, 2760 1.17 269 0.0259, 2050 0.867 127 0.0413]
- problem: plate-clutch-inner-diameter
  givens:
  - {speed: 2000 rpm, outer_diameter: 230 mm, max_pressure: 65 kPa, friction_coefficient: '0.35', power: 14.5 kW}
  - {speed: 2400 rpm, outer_diameter: 220 mm, max_pressure: 135 kPa, friction_coefficient: '0.34', power: 30 kW}
  - {speed: 1400 rpm, outer_diameter: 340 mm, max_pressure: 80 kPa, friction_coefficient: '0.32', power: 36.5 kW}
  names: {N: speed, D: outer_diameter, p: max_pressure, mu: friction_coefficient, P: power}
  working: w=2*pi*N/60; torque=P/w; n=2; K=8*torque*1000/(n*pi*mu*p); inner_diameter=2*D/sqrt(3)*cos(acos(-K*sqrt(27)/(2*D**3))/3)
  parts: [torque, inner_diameter]
  honest: [69.4 175, 120 170, 248 262]
  mistakes:
  - what: mu left out of the torque equation
    common: 1
    writes: K=8*torque*1000/(n*pi*p)
    accept: [factor-dropped]
    papers: [69.4 216, 120 207, 248 321]
  - what: takes d = 0.577 D for the greatest torque
    common: 3
    writes: inner_diameter=D/sqrt(3)
    accept: [best-ratio-assumed]
    papers: [69.4 133, 120 127, 248 196]
  - what: uniform pressure
    common: 2
    writes: inner_diameter=(D**3-12*torque*1000/(n*pi*mu*p))**(1/3)
    accept: [pressure-for-wear]
    papers: [69.4 185, 120 178, 248 275]
  - what: gives the inner radius
    common: 2
    writes: inner_diameter=D/sqrt(3)*cos(acos(-K*sqrt(27)/(2*D**3))/3)
    accept: [radius-as-diameter, other-answer, factor-dropped]
    papers: [69.4 87.7, 120 84.8, 248 131]
  - what: greatest pressure at the outer radius
    common: 2
    writes: inner_diameter=sqrt(D**2-K/D)
    accept: [max-pressure-at-outer, wrong-quantity]
    papers: [69.4 190, 120 182, 248 282]
  - what: rpm as rad/s
    common: 2
    writes: w=N
    accept: [rpm-as-rad-per-s]
    papers: [7.25 226, 12.5 216, 26.1 334]
  - what: power left in kW
    common: 1
    writes: torque=P/1000/w
    accept: [unit-prefix]
    papers: [0.0694 230, 0.120 220, 0.248 340]
  - what: radius formula worked with diameters
    common: 1
    writes: K=torque*1000/(n*pi*mu*p)
    accept: [diameter-as-radius, half-dropped, factor-dropped]
    papers: [69.4 225, 120 216, 248 333]
  - what: four friction faces
    common: 1
    writes: n=4
    accept: [surface-count, factor-extra]
    papers: [69.4 209, 120 200, 248 309]
  - what: miscopies the speed
    common: 1
    writes: N=mis(N)
    accept: [given-miscopied]
    papers: [63.0 183, 130 161, 194 286]
- problem: plate-clutch-sizing
  givens:
  - {power: 62 kW, speed: 3100 rpm, friction_coefficient: '0.29', radius_ratio: '1.45', max_pressure: 0.18 MPa}
  - {power: 29 kW, speed: 3200 rpm, friction_coefficient: '0.38', radius_ratio: '1.4', max_pressure: 0.15 MPa}
  - {power: 43 kW, speed: 2700 rpm, friction_coefficient: '0.39', radius_ratio: '1.7', max_pressure: 0.2 MPa}
  names: {P: power, N: speed, mu: friction_coefficient, k: radius_ratio, p: max_pressure}
  working: w=2*pi*N/60; T=P/w*1000; n=2; c=n*pi*mu*p*(k**2-1); inner_radius=(T/c)**(1/3); outer_radius=k*inner_radius; axial_force=2*pi*p*inner_radius*(outer_radius-inner_radius)
  parts: [inner_radius, outer_radius, axial_force]
  honest: [80.8 117 3310, 63.1 88.3 1500, 54.8 93.2 2640]
  mistakes:
  - what: one friction face
    common: 3
    writes: n=1
    accept: [one-face-only, surface-count, factor-dropped]
    papers: [102 148 5310, 79.6 111 2360, 69.0 117 4160]
  - what: uniform pressure throughout
    common: 2
    writes: c=n*2/3*pi*mu*p*(k**3-1); axial_force=pi*p*(outer_radius**2-inner_radius**2)
    accept: [pressure-for-wear]
    papers: [75.3 109 3510, 59.3 83.0 1590, 49.2 83.6 2870]
  - what: greatest pressure at the outer radius
    common: 2
    writes: c=n*pi*mu*p*k*(k**2-1); axial_force=2*pi*p*outer_radius*(outer_radius-inner_radius)
    accept: [max-pressure-at-outer, wrong-quantity]
    papers: [71.4 104 3830, 56.5 79.1 1680, 45.9 78.0 3150]
  - what: square root for cube root
    common: 1
    writes: inner_radius=sqrt(T/c)
    accept: [wrong-power]
    papers: [726 1050 266000, 502 703 95100, 405 689 145000]
  - what: (k-1)^2 for k^2-1
    common: 1
    writes: c=n*pi*mu*p*(k-1)**2
    accept: [power-of-sum]
    papers: [142 206 10300, 115 161 4990, 85.9 146 6490]
  - what: torque in N m with pressure in MPa
    common: 2
    writes: T=P/w
    accept: [unit-prefix]
    papers: [8.08 11.7 33.1, 6.31 8.83 15.0, 5.48 9.32 26.4]
  - what: axial force from the greatest pressure on the whole ring
    common: 2
    writes: axial_force=pi*p*(outer_radius**2-inner_radius**2)
    accept: [pressure-for-wear]
    papers: [80.8 117 4050, 63.1 88.3 1800, 54.8 93.2 3570]
  - what: axial force doubled for two faces
    common: 1
    writes: axial_force=2*2*pi*p*inner_radius*(outer_radius-inner_radius)
    accept: [factor-extra]
    papers: [80.8 117 6620, 63.1 88.3 3000, 54.8 93.2 5290]
  - what: sum of the radii as the mean radius
    common: 1
    writes: c=n*2*pi*mu*p*(k**2-1)
    accept: [half-dropped, factor-dropped, diameter-as-radius]
    papers: [64.2 93.1 2100, 50.1 70.1 944, 43.5 74.0 1670]
  - what: face width taken as k times the inner radius
    common: 1
    writes: c=n*pi*mu*p*k*(k+2); outer_radius=(k+1)*inner_radius
    accept: []
    papers: [48.8 120 3930, 37.1 89.0 1810, 36.7 99.1 2880]
- problem: preloaded-bolt-safety
  givens:
  - {nominal_diameter: 20 mm, tensile_stress_area: 245 mm^2, proof_strength: 380 MPa, preload_fraction: '0.7', nut_factor: '0.18', joint_constant: '0.38',
    bolt_count: '12', total_external_load: 445 kN}
  - {nominal_diameter: 12 mm, tensile_stress_area: 84.3 mm^2, proof_strength: 650 MPa, preload_fraction: '0.75', nut_factor: '0.15',
    joint_constant: '0.32', bolt_count: '8', total_external_load: 115 kN}
  - {nominal_diameter: 10 mm, tensile_stress_area: 58 mm^2, proof_strength: 830 MPa, preload_fraction: '0.8', nut_factor: '0.16', joint_constant: '0.29',
    bolt_count: '8', total_external_load: 90 kN}
  names: {d: nominal_diameter, At: tensile_stress_area, Sp: proof_strength, f: preload_fraction, K: nut_factor, C: joint_constant, z: bolt_count,
    W: total_external_load}
  working: Fp=Sp*At/1000; preload=f*Fp; tightening_torque=K*preload*d; P=W/z/1000; Fb=preload+C*P; proof_safety_factor=Fp/Fb; load_factor=(Fp-preload)/(C*P);
    separation_factor=preload/((1-C)*P)
  parts: [preload, tightening_torque, proof_safety_factor, load_factor, separation_factor]
  honest: [65.2 235 1.17 1.98 2.83, 41.1 74.0 1.20 2.97 4.20, 38.5 61.6 1.15 2.93 4.80]
  mistakes:
  - what: nominal area for the stress area
    common: 2
    writes: Fp=Sp*pi*d**2/4/1000
    accept: [nominal-bolt-area]
    papers: [83.3 300 1.22 2.53 3.62, 55.1 99.2 1.23 3.99 5.63, 52.2 83.5 1.17 3.97 6.51]
  - what: whole load on one bolt
    common: 3
    writes: P=W/1000
    accept: [load-not-shared, factor-dropped, wrong-quantity]
    papers: [65.2 235 0.398 0.165 0.236, 41.1 74.0 0.703 0.372 0.526, 38.5 61.6 0.745 0.368 0.603]
  - what: whole external load added to the preload
    common: 3
    writes: Fb=preload+P
    accept: [whole-load-on-preload, factor-dropped]
    papers: [65.2 235 0.913 1.98 2.83, 41.1 74.0 0.987 2.97 4.20, 38.5 61.6 0.966 2.93 4.80]
  - what: C and 1-C exchanged
    common: 2
    writes: C=1-C
    accept: [joint-shares-swapped]
    papers: [65.2 235 1.06 1.21 4.62, 41.1 74.0 1.08 1.40 8.92, 38.5 61.6 1.03 1.20 11.7]
  - what: radius in the tightening torque
    common: 2
    writes: tightening_torque=K*preload*d/2
    accept: [radius-as-diameter, factor-extra]
    papers: [65.2 117 1.17 1.98 2.83, 41.1 37.0 1.20 2.97 4.20, 38.5 30.8 1.15 2.93 4.80]
  - what: preload left out of the load factor
    common: 1
    writes: load_factor=Fp/(C*P)
    accept: [preload-ignored, term-dropped]
    papers: [65.2 235 1.17 6.60 2.83, 41.1 74.0 1.20 11.9 4.20, 38.5 61.6 1.15 14.7 4.80]
  - what: separation when the load equals the preload
    common: 2
    writes: separation_factor=preload/P
    accept: [factor-dropped]
    papers: [65.2 235 1.17 1.98 1.76, 41.1 74.0 1.20 2.97 2.85, 38.5 61.6 1.15 2.93 3.41]
  - what: uses the usual K = 0.2
    common: 1
    writes: K=0.2
    accept: []
    papers: [65.2 261 1.17 1.98 2.83, 41.1 98.6 1.20 2.97 4.20, 38.5 77.0 1.15 2.93 4.80]
  - what: uses the usual 75% preload
    common: 1
    writes: f=0.75
    accept: []
    papers: [69.8 251 1.11 1.65 3.03, null, 36.1 57.8 1.22 3.66 4.50]
  - what: factor of safety upside down
    common: 1
    writes: proof_safety_factor=Fb/Fp
    accept: [ratio-inverted, safety-factor-inverted]
    papers: [65.2 235 0.852 1.98 2.83, 41.1 74.0 0.834 2.97 4.20, 38.5 61.6 0.869 2.93 4.80]
- problem: screw-overhauling
  givens:
  - {starts: '2', mean_diameter: 44 mm, pitch: 5 mm, load: 12.5 kN, friction_coefficient: '0.09'}
  - {starts: '2', mean_diameter: 48 mm, pitch: 7 mm, load: 14.5 kN, friction_coefficient: '0.2'}
  - {starts: '3', mean_diameter: 30 mm, pitch: 5 mm, load: 9 kN, friction_coefficient: '0.08'}
  names: {n: starts, d: mean_diameter, p: pitch, W: load, mu: friction_coefficient}
  working: L=n*p; lead_angle=atand(L/(pi*d)); ph=atand(mu); F=W*tand(ph-lead_angle); lowering_torque=F*d/2/1000
  parts: [lead_angle, lowering_torque]
  honest: [4.14 4.80, 5.30 36.5, 9.04 -10.6]
  mistakes:
  - what: pitch as the lead
    common: 3
    writes: L=p
    accept: [pitch-for-lead, factor-dropped, wrong-quantity]
    papers: [2.07 14.7, 2.66 52.8, 3.04 3.60]
  - what: pitch divided by the starts
    common: 1
    writes: L=p/n
    accept: [times-for-divide]
    papers: [1.04 19.7, 1.33 61.2, 1.02 8.37]
  - what: raising formula
    common: 3
    writes: F=W*tand(ph+lead_angle)
    accept: [raising-lowering-swapped, term-sign]
    papers: [4.14 44.9, 5.30 104, 9.04 32.7]
  - what: alpha minus phi
    common: 2
    writes: F=W*tand(lead_angle-ph)
    accept: [sign]
    papers: [4.14 -4.80, 5.30 -36.5, 9.04 10.6]
  - what: diameter as the torque arm
    common: 2
    writes: lowering_torque=F*d/1000
    accept: [diameter-as-radius, half-dropped, factor-dropped]
    papers: [4.14 9.59, 5.30 73.0, 9.04 -21.1]
  - what: gives the effort
    common: 1
    writes: lowering_torque=F
    accept: [other-answer, factor-dropped]
    papers: [4.14 218, 5.30 1520, 9.04 -704]
  - what: friction torque alone
    common: 1
    writes: F=mu*W
    accept: [term-dropped]
    papers: [4.14 24.9, 5.30 69.6, 9.04 10.8]
  - what: torque multiplied by the starts again
    common: 1
    writes: lowering_torque=n*F*d/2/1000
    accept: [factor-extra]
    papers: [4.14 9.59, 5.30 73.0, 9.04 -31.7]
  - what: pi left out of the lead angle
    common: 1
    writes: lead_angle=atand(L/d)
    accept: [factor-dropped]
    papers: [12.8 -37.0, 16.3 -30.5, 26.6 -54.6]
  - what: miscopies the mean diameter
    common: 1
    writes: d=mis(d)
    accept: [given-miscopied]
    papers: [4.55 2.58, 5.53 33.8, 7.77 -8.80]
- problem: shaft-strength-and-twist
  givens:
  - {power: 40 kW, speed: 400 rpm, allowable_shear_stress: 40 MPa, allowable_twist: 1.25 deg, twist_length: 1500 mm, shear_modulus: 82
      GPa}
  - {power: 15 kW, speed: 540 rpm, allowable_shear_stress: 60 MPa, allowable_twist: 3 deg, twist_length: 1200 mm, shear_modulus: 79
      GPa}
  - {power: 65 kW, speed: 500 rpm, allowable_shear_stress: 50 MPa, allowable_twist: 1.5 deg, twist_length: 1500 mm, shear_modulus: 84
      GPa}
  names: {P: power, N: speed, ta: allowable_shear_stress, th: allowable_twist, L: twist_length, G: shear_modulus}
  working: torque=P*60/(2*pi*N); strength_diameter=(16*torque*1000/(pi*ta))**(1/3); t=th*pi/180; J=torque*1000*L/(G*t); stiffness_diameter=(32*J/pi)**(1/4);
    required_diameter=max(strength_diameter,stiffness_diameter)
  parts: [torque, strength_diameter, stiffness_diameter, required_diameter]
  honest: [955 49.5 53.4 53.4, 265 28.2 29.7 29.7, 1240 50.2 54.2 54.2]
  mistakes:
  - what: twist left in degrees
    common: 3
    writes: t=th
    accept: [degrees-as-radians]
    papers: [955 49.5 19.4 49.5, 265 28.2 10.8 28.2, 1240 50.2 19.7 50.2]
  - what: I for J
    common: 2
    writes: stiffness_diameter=(64*J/pi)**(1/4)
    accept: [polar-axial-swapped, diametral-for-polar]
    papers: [955 49.5 63.6 63.6, 265 28.2 35.4 35.4, 1240 50.2 64.4 64.4]
  - what: smaller diameter chosen
    common: 2
    writes: required_diameter=min(strength_diameter,stiffness_diameter)
    accept: [smaller-diameter-chosen, wrong-function]
    papers: [955 49.5 53.4 49.5, 265 28.2 29.7 28.2, 1240 50.2 54.2 50.2]
  - what: cube root for the twist diameter
    common: 1
    writes: stiffness_diameter=(32*J/pi)**(1/3)
    accept: [wrong-power]
    papers: [955 49.5 201 201, 265 28.2 92.1 92.1, 1240 50.2 205 205]
  - what: G left in GPa
    common: 2
    writes: J=torque*1000*L/(G/1000*t)
    accept: [unit-prefix]
    papers: [955 49.5 301 301, 265 28.2 167 167, 1240 50.2 305 305]
  - what: twist taken as per metre
    common: 1
    writes: J=torque*1000*1000/(G*t)
    accept: [factor-dropped]
    papers: [955 49.5 48.3 49.5, 265 28.2 28.4 28.4, 1240 50.2 48.9 50.2]
  - what: diameter for the radius in T r/J
    common: 1
    writes: strength_diameter=(32*torque*1000/(pi*ta))**(1/3)
    accept: [diameter-as-radius, half-dropped, factor-dropped]
    papers: [955 62.4 53.4 62.4, 265 35.6 29.7 35.6, 1240 63.2 54.2 63.2]
  - what: 2 pi left out of the torque
    common: 1
    writes: torque=P*60/N
    accept: [missing-2pi, factor-dropped]
    papers: [6000 91.4 84.6 91.4, 1670 52.1 47.1 52.1, 7800 92.6 85.8 92.6]
  - what: averages the two diameters
    common: 1
    writes: required_diameter=(strength_diameter+stiffness_diameter)/2
    accept: []
    papers: [955 49.5 53.4 51.5, null, 1240 50.2 54.2 52.2]
  - what: miscopies the power
    common: 1
    writes: P=mis(P)
    accept: [given-miscopied]
    papers: [1070 51.5 55.0 55.0, 230 26.9 28.7 28.7, 1200 49.6 53.7 53.7]
- problem: single-plane-balance
  givens:
  - {mass_a: 15 kg, radius_a: 150 mm, mass_b: 19 kg, radius_b: 90 mm, angle_b: 70 deg, mass_c: 20 kg, radius_c: 200 mm, angle_c: 145
      deg, mass_d: 14 kg, radius_d: 130 mm, angle_d: 295 deg, balance_radius: 160 mm}
  - {mass_a: 18 kg, radius_a: 180 mm, mass_b: 20 kg, radius_b: 170 mm, angle_b: 90 deg, mass_c: 14 kg, radius_c: 200 mm, angle_c: 200
      deg, mass_d: 9 kg, radius_d: 200 mm, angle_d: 295 deg, balance_radius: 220 mm}
  - {mass_a: 8 kg, radius_a: 90 mm, mass_b: 8 kg, radius_b: 160 mm, angle_b: 80 deg, mass_c: 10 kg, radius_c: 190 mm, angle_c: 185 deg,
    mass_d: 18 kg, radius_d: 180 mm, angle_d: 280 deg, balance_radius: 200 mm}
  names: {ma: mass_a, ra: radius_a, mb: mass_b, rb: radius_b, tb: angle_b, mc: mass_c, rc: radius_c, tc: angle_c, md: mass_d, rd: radius_d,
    td: angle_d, r: balance_radius}
  working: H=(ma*ra+mb*rb*cosd(tb)+mc*rc*cosd(tc)+md*rd*cosd(td))/1000; V=(mb*rb*sind(tb)+mc*rc*sind(tc)+md*rd*sind(td))/1000; unbalance=sqrt(H**2+V**2);
    balance_mass=unbalance*1000/r; balance_angle=(atan2d(V,H)+180)%360
  parts: [unbalance, balance_mass, balance_angle]
  honest: [2.27 14.2 262, 1.59 7.23 211, 2.14 10.7 79.5]
  mistakes:
  - what: gives the angle of the resultant
    common: 3
    writes: balance_angle=atan2d(V,H)%360
    accept: [balance-not-opposite, term-dropped]
    papers: [2.27 14.2 81.7, 1.59 7.23 30.6, 2.14 10.7 260]
  - what: gives the calculator's acute angle
    common: 3
    writes: balance_angle=abs(atand(V/H))
    accept: [balance-quadrant]
    papers: [2.27 14.2 81.7, 1.59 7.23 30.6, null]
  - what: mr summed without directions
    common: 1
    writes: unbalance=(ma*ra+mb*rb+mc*rc+md*rd)/1000
    accept: [unbalances-added-as-scalars]
    papers: [9.78 61.1 262, 11.2 50.9 211, 7.14 35.7 79.5]
  - what: H over V in the angle
    common: 2
    writes: balance_angle=(atan2d(H,V)+180)%360
    accept: [ratio-inverted, sin-cos-swapped, wrong-quantity]
    papers: [2.27 14.2 188, 1.59 7.23 239, 2.14 10.7 10.5]
  - what: mass A left out
    common: 1
    writes: H=(mb*rb*cosd(tb)+mc*rc*cosd(tc)+md*rd*cosd(td))/1000
    accept: [term-dropped]
    papers: [2.96 18.5 310, 2.04 9.27 337, 2.38 11.9 62.1]
  - what: calculator in radians for the components
    common: 2
    writes: H=(ma*ra+mb*rb*cos(tb)+mc*rc*cos(tc)+md*rd*cos(td))/1000; V=(mb*rb*sin(tb)+mc*rc*sin(tc)+md*rd*sin(td))/1000
    accept: [calculator-mode]
    papers: [9.00 56.3 197, 4.80 21.8 181, 4.59 23.0 24.1]
  - what: angles taken as from each mass to the next
    common: 1
    writes: tc=G_tb+G_tc; td=G_tb+G_tc+G_td
    accept: []
    papers: [2.03 12.7 354, 2.96 13.5 170, 2.62 13.1 20.5]
  - what: kg m divided by mm
    common: 2
    writes: balance_mass=unbalance/r
    accept: [unit-prefix]
    papers: [2.27 0.0142 262, 1.59 0.00723 211, 2.14 0.0107 79.5]
  - what: components added as numbers
    common: 1
    writes: unbalance=abs(H)+abs(V)
    accept: [power-of-sum]
    papers: [2.58 16.1 262, 2.18 9.91 211, 2.49 12.5 79.5]
  - what: miscopies the radius of B
    common: 1
    writes: rb=mis(rb)
    accept: [given-miscopied]
    papers: [null, 1.39 6.32 189, 2.53 12.7 79.6]
- problem: sn-curve-life
  givens:
  - {ultimate_strength: 440 MPa, fatigue_strength_fraction: '0.88', design_cycles: '80000', stress_amplitude: 285 MPa}
  - {ultimate_strength: 670 MPa, fatigue_strength_fraction: '0.84', design_cycles: '10000', stress_amplitude: 440 MPa}
  - {ultimate_strength: 540 MPa, fatigue_strength_fraction: '0.84', design_cycles: '100000', stress_amplitude: 360 MPa}
  names: {Su: ultimate_strength, f: fatigue_strength_fraction, Nd: design_cycles, Sa: stress_amplitude}
  working: endurance_limit=Su/2; S3=f*Su; fatigue_strength=S3*(endurance_limit/S3)**((log10(Nd)-3)/3); life_cycles=10**(3+3*log10(S3/Sa)/log10(S3/endurance_limit))
  parts: [endurance_limit, fatigue_strength, life_cycles]
  honest: [220 270 42200, 335 474 26600, 270 321 21800]
  mistakes:
  - what: line starts at the whole ultimate strength
    common: 3
    writes: S3=Su
    accept: [sn-line-from-ultimate, factor-dropped, wrong-quantity]
    papers: [220 283 75800, 335 532 66100, 270 340 56900]
  - what: uses the usual f = 0.9
    common: 2
    writes: f=0.9
    accept: []
    papers: [220 273 47700, 335 496 40600, 270 328 34000]
  - what: stress interpolated against log N
    common: 2
    writes: fatigue_strength=S3-(S3-endurance_limit)*(log10(Nd)-3)/3; life_cycles=10**(3+3*(S3-Sa)/(S3-endurance_limit))
    accept: [sn-line-on-semi-log-axes]
    papers: [220 281 68000, 335 487 41500, 270 331 34100]
  - what: interpolates on linear axes
    common: 1
    writes: fatigue_strength=S3-(S3-endurance_limit)*(Nd-1000)/999000; life_cycles=1000+999000*(S3-Sa)/(S3-endurance_limit)
    accept: [sn-line-on-linear-axes]
    papers: [220 374 611000, 335 561 540000, 270 436 511000]
  - what: line spread over six decades from one cycle
    common: 1
    writes: fatigue_strength=S3*(endurance_limit/S3)**(log10(Nd)/6); life_cycles=10**(6*log10(S3/Sa)/log10(S3/endurance_limit))
    accept: []
    papers: [220 244 1780, 335 398 706, 270 294 477]
  - what: decades past 1000 cycles not added back
    common: 1
    writes: life_cycles=10**(3*log10(S3/Sa)/log10(S3/endurance_limit))
    accept: [term-dropped, factor-dropped]
    papers: [220 270 42.2, 335 474 26.6, 270 321 21.8]
  - what: undoes log10 with exp
    common: 1
    writes: life_cycles=exp(3+3*log10(S3/Sa)/log10(S3/endurance_limit))
    accept: [ln-for-log10, wrong-function]
    papers: [220 270 102, 335 474 83.5, 270 321 76.7]
  - what: halves the amplitude as though it were a range
    common: 1
    writes: Sa=Sa/2
    accept: [factor-extra]
    papers: [220 270 203000000, 335 474 269000000, 270 321 219000000]
  - what: f applied to the endurance limit too
    common: 1
    writes: endurance_limit=f*Su/2
    accept: [factor-extra]
    papers: [194 250 21300, 281 447 11600, 227 286 10100]
  - what: interpolates from the wrong end of the line
    common: 1
    writes: fatigue_strength=endurance_limit*(S3/endurance_limit)**((log10(Nd)-3)/3)
    accept: []
    papers: [220 315 42200, 335 398 26600, 270 382 21800]
- problem: tube-combined-loading
  givens:
  - {outer_diameter: 45 mm, wall_thickness: 5 mm, length: 140 mm, transverse_force: 2.25 kN, axial_force: 11 kN, torque: 480 N*m, yield_strength: 360
      MPa}
  - {outer_diameter: 38 mm, wall_thickness: 5 mm, length: 230 mm, transverse_force: 1.5 kN, axial_force: 6 kN, torque: 500 N*m, yield_strength: 320
      MPa}
  - {outer_diameter: 45 mm, wall_thickness: 4 mm, length: 140 mm, transverse_force: 2 kN, axial_force: 16 kN, torque: 480 N*m, yield_strength: 240
      MPa}
  names: {D: outer_diameter, t: wall_thickness, L: length, F: transverse_force, P: axial_force, T: torque, Sy: yield_strength}
  working: d=D-2*t; A=pi*(D**2-d**2)/4; I=pi*(D**4-d**4)/64; J=2*I; sb=F*L*D/2/I; normal_stress=P/A+sb; shear_stress=T*1000*D/2/J; von_mises_stress=sqrt(normal_stress**2+3*shear_stress**2);
    safety_factor=Sy/von_mises_stress
  parts: [normal_stress, shear_stress, von_mises_stress, safety_factor]
  honest: [72.9 42.2 103 3.50, 102 66.0 153 2.09, 88.9 49.5 124 1.94]
  mistakes:
  - what: one wall off the diameter
    common: 3
    writes: d=D-t
    accept: [one-wall-only, factor-dropped]
    papers: [127 71.5 177 2.03, 171 108 253 1.26, 160 86.4 219 1.10]
  - what: axial stress left out
    common: 2
    writes: normal_stress=sb
    accept: [axial-stress-ignored, term-dropped]
    papers: [55.4 42.2 91.7 3.93, 90.8 66.0 146 2.19, 57.8 49.5 103 2.33]
  - what: J in the bending stress
    common: 2
    writes: sb=F*L*D/2/J
    accept: [polar-moment-in-bending, polar-axial-swapped, wrong-quantity]
    papers: [45.2 42.2 85.9 4.19, 57.1 66.0 128 2.50, 60.0 49.5 105 2.29]
  - what: I in the shear stress
    common: 2
    writes: J=I
    accept: [diametral-for-polar, polar-axial-swapped, factor-dropped, wrong-quantity]
    papers: [72.9 84.4 163 2.21, 102 132 250 1.28, 88.9 99.1 193 1.24]
  - what: 4 tau^2 for 3 tau^2
    common: 2
    writes: von_mises_stress=sqrt(normal_stress**2+4*shear_stress**2)
    accept: [tresca-for-von-mises]
    papers: [72.9 42.2 112 3.21, 102 66.0 167 1.92, 88.9 49.5 133 1.80]
  - what: 3 left out
    common: 1
    writes: von_mises_stress=sqrt(normal_stress**2+shear_stress**2)
    accept: [factor-dropped]
    papers: [72.9 42.2 84.2 4.28, 102 66.0 121 2.64, 88.9 49.5 102 2.35]
  - what: diameter as the fibre distance
    common: 1
    writes: sb=F*L*D/I; shear_stress=T*1000*D/J
    accept: [diameter-as-radius, half-dropped, factor-dropped]
    papers: [129 84.4 195 1.85, 194 132 300 1.07, 147 99.1 226 1.06]
  - what: (D-d)^4
    common: 1
    writes: I=pi*(D-d)**4/64
    accept: [power-of-sum]
    papers: [14400 11000 23900 0.0151, 13400 9670 21400 0.0150, 31300 26900 56100 0.00428]
  - what: shear yield strength against the von Mises stress
    common: 1
    writes: safety_factor=0.577*Sy/von_mises_stress
    accept: [wrong-strength]
    papers: [72.9 42.2 103 2.02, 102 66.0 153 1.21, 88.9 49.5 124 1.12]
  - what: greatest principal stress given as von Mises
    common: 1
    writes: von_mises_stress=normal_stress/2+sqrt((normal_stress/2)**2+shear_stress**2)
    accept: [other-answer]
    papers: [72.9 42.2 92.2 3.90, 102 66.0 134 2.39, 88.9 49.5 111 2.16]

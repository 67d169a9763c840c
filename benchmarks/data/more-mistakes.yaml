# 163 mistakes on 20 bank problems that blind-mistakes.yaml does not cover, in the format of that file.
# They are model-written, from the statements alone, without sight of the solvers, the catalogue or the diagnosis.
# They were model-labelled from the list of mistakes (`slipmark mistakes`) before the grader was run on them. The students are simulated.
# Each line of working is rounded to three figures. A paper is null where the mistake cannot be worked, or moves no answer by 2.5%.
- problem: thick-band-brake
  givens:
  - {drum_diameter: 250 mm, band_thickness: 10 mm, wrap_angle: 240 deg, friction_coefficient: '0.25', band_arm: 90 mm, force_arm: 375 mm, lever_force: 170 N, allowable_stress: 5.5 MPa}
  - {drum_diameter: 190 mm, band_thickness: 9 mm, wrap_angle: 240 deg, friction_coefficient: '0.33', band_arm: 100 mm, force_arm: 450 mm, lever_force: 100 N, allowable_stress: 5.5 MPa}
  - {drum_diameter: 270 mm, band_thickness: 9 mm, wrap_angle: 260 deg, friction_coefficient: '0.3', band_arm: 100 mm, force_arm: 350 mm, lever_force: 130 N, allowable_stress: 5 MPa}
  names: {D: drum_diameter, t: band_thickness, th: wrap_angle, mu: friction_coefficient, a: band_arm, l: force_arm, F: lever_force, s: allowable_stress}
  working: effective_radius=D/2+t/2; T2=F*l/a; x=th*pi/180; R=exp(mu*x); tight_tension=T2*R; braking_torque=(tight_tension-T2)*effective_radius/1000; band_width=tight_tension/(s*t)
  parts: [effective_radius, tight_tension, braking_torque, band_width]
  honest: [130 2020 171 36.7, 99.5 1800 134 36.4, 140 1770 184 39.3]
  mistakes:
  - what: adds the whole thickness to the radius
    common: 3
    writes: effective_radius=D/2+t
    accept: [half-dropped, factor-dropped]
    papers: [135 2020 177 36.7, 104 1800 140 36.4, 144 1770 189 39.3]
  - what: ignores the thickness
    common: 2
    writes: effective_radius=D/2
    accept: [band-thickness-ignored, term-dropped]
    papers: [125 2020 164 36.7, 95.0 1800 128 36.4, 135 1770 178 39.3]
  - what: gives the effective diameter
    common: 2
    writes: effective_radius=D+t
    accept: [diameter-as-radius, half-dropped, factor-dropped, other-answer]
    papers: [260 2020 341 36.7, 199 1800 269 36.4, 279 1770 367 39.3]
  - what: takes the lever's pull as the tight tension
    common: 3
    writes: tight_tension=F*l/a; T2=tight_tension/R
    accept: [tight-slack-swapped]
    papers: [130 708 59.8 12.9, 99.5 450 33.5 9.09, 140 455 47.3 10.1]
  - what: torque from the tight tension alone
    common: 2
    writes: braking_torque=tight_tension*effective_radius/1000
    accept: [slack-side-ignored, term-dropped, wrong-quantity]
    papers: [130 2020 263 36.7, 99.5 1800 179 36.4, 140 1770 248 39.3]
  - what: sizes the band on the difference of the tensions
    common: 2
    writes: band_width=(tight_tension-T2)/(s*t)
    accept: [band-sized-on-friction, wrong-quantity]
    papers: [130 2020 171 23.9, 99.5 1800 134 27.3, 140 1770 184 29.2]
  - what: uses 10 for the base of the exponential
    common: 1
    writes: R=10**(mu*x)
    accept: [log10-for-ln]
    papers: [130 7930 939 144, 99.5 10800 1030 218, 140 10500 1410 233]
  - what: lever arms exchanged
    common: 1
    writes: T2=F*a/l
    accept: [ratio-inverted, wrong-quantity]
    papers: [130 116 9.78 2.11, 99.5 88.6 6.61 1.79, 140 145 15.1 3.22]
  - what: miscopies the coefficient of friction
    common: 1
    writes: mu=mis(mu)
    accept: [given-miscopied]
    papers: [130 2100 181 38.2, 99.5 2210 175 44.6, 140 4400 552 97.8]
- problem: band-brake-pressure
  givens:
  - {drum_radius: 400 mm, band_width: 35 mm, wrap_angle: 205 deg, friction_coefficient: '0.25', slack_tension: 750 N}
  - {drum_radius: 400 mm, band_width: 75 mm, wrap_angle: 265 deg, friction_coefficient: '0.3', slack_tension: 725 N}
  - {drum_radius: 450 mm, band_width: 45 mm, wrap_angle: 230 deg, friction_coefficient: '0.32', slack_tension: 400 N}
  names: {r: drum_radius, b: band_width, th: wrap_angle, mu: friction_coefficient, T2: slack_tension}
  working: x=th*pi/180; R=exp(mu*x); tight_tension=T2*R; braking_torque=(tight_tension-T2)*r/1000; max_pressure=tight_tension/(b*r)*1000
  parts: [tight_tension, braking_torque, max_pressure]
  honest: [1840 436 131, 2910 874 97.0, 1440 468 71.1]
  mistakes:
  - what: divides by the tension ratio
    common: 2
    writes: tight_tension=T2/R; braking_torque=(T2-tight_tension)*r/1000
    accept: [tight-slack-swapped, ratio-inverted, times-for-divide]
    papers: [306 178 21.9, 181 218 6.03, 111 130 5.48]
  - what: adds the tensions for the torque
    common: 2
    writes: braking_torque=(tight_tension+T2)*r/1000
    accept: [tension-sum, term-sign]
    papers: [1840 1040 131, 2910 1450 97.0, 1440 828 71.1]
  - what: halves the radius as if it were a diameter
    common: 2
    writes: r=r/2
    accept: [radius-as-diameter, factor-extra]
    papers: [1840 218 263, 2910 437 194, 1440 234 142]
  - what: pressure from the slack tension
    common: 2
    writes: max_pressure=T2/(b*r)*1000
    accept: [wrong-quantity, tight-slack-swapped]
    papers: [1840 436 53.6, 2910 874 24.2, 1440 468 19.8]
  - what: pressure from the mean of the tensions
    common: 1
    writes: max_pressure=(tight_tension+T2)/2/(b*r)*1000
    accept: [wrong-quantity]
    papers: [1840 436 92.5, 2910 874 60.6, 1440 468 45.4]
  - what: pressure as tension over the lining's area
    common: 2
    writes: max_pressure=tight_tension/(b*r*x)*1000
    accept: [factor-extra]
    papers: [1840 436 36.7, 2910 874 21.0, 1440 468 17.7]
  - what: wrap taken as half a turn
    common: 1
    writes: x=pi
    accept: [wrap-as-half-turn]
    papers: [1640 356 117, 1860 454 62.0, 1090 310 53.8]
  - what: pressure left in MPa
    common: 2
    writes: max_pressure=tight_tension/(b*r)
    accept: [unit-prefix, power-of-ten]
    papers: [1840 436 0.131, 2910 874 0.0970, 1440 468 0.0711]
- problem: differential-band-hoist
  givens:
  - {barrel_diameter: 375 mm, drum_diameter: 850 mm, short_arm: 25 mm, long_arm: 180 mm, wrap_angle: 235 deg, friction_coefficient: '0.29', lever_force: 400 N, force_arm: 1500 mm}
  - {barrel_diameter: 350 mm, drum_diameter: 700 mm, short_arm: 20 mm, long_arm: 160 mm, wrap_angle: 240 deg, friction_coefficient: '0.2', lever_force: 225 N, force_arm: 1000 mm}
  - {barrel_diameter: 350 mm, drum_diameter: 900 mm, short_arm: 35 mm, long_arm: 190 mm, wrap_angle: 210 deg, friction_coefficient: '0.26', lever_force: 425 N, force_arm: 1000 mm}
  names: {d: barrel_diameter, D: drum_diameter, a1: short_arm, a2: long_arm, th: wrap_angle, mu: friction_coefficient, F: lever_force, l: force_arm}
  working: x=th*pi/180; tension_ratio=exp(mu*x); S=F*l/(a2-a1*tension_ratio); Ta=S*(tension_ratio-1)*D/2; load_tight_on_short_arm=Ta/(d/2)/1000; U=F*l/(a2*tension_ratio-a1); Tb=U*(tension_ratio-1)*D/2;
    load_tight_on_long_arm=Tb/(d/2)/1000
  parts: [tension_ratio, load_tight_on_short_arm, load_tight_on_long_arm]
  honest: [3.28 31.6 5.49, 2.31 5.19 1.69, 2.60 17.7 3.81]
  mistakes:
  - what: both ends taken to resist the hand
    common: 3
    writes: S=F*l/(a2+a1*tension_ratio); U=F*l/(a2*tension_ratio+a1)
    accept: [band-moment-sign, term-sign]
    papers: [3.28 11.8 5.04, 2.31 2.86 1.51, 2.60 6.23 3.30]
  - what: load taken to hang from the drum
    common: 2
    writes: d=D
    accept: [load-on-brake-drum, wrong-quantity]
    papers: [3.28 14.0 2.42, 2.31 2.59 0.843, 2.60 6.87 1.48]
  - what: barrel's diameter as the load's arm
    common: 2
    writes: load_tight_on_short_arm=Ta/d/1000; load_tight_on_long_arm=Tb/d/1000
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [3.28 15.8 2.75, 2.31 2.59 0.843, 2.60 8.83 1.91]
  - what: the two cases exchanged
    common: 2
    writes: S=F*l/(a2*tension_ratio-a1); U=F*l/(a2-a1*tension_ratio)
    accept: [tight-slack-swapped, parts-swapped]
    papers: [3.28 5.49 31.6, 2.31 1.69 5.19, 2.60 3.81 17.7]
  - what: torque from the tight tension alone
    common: 2
    writes: Ta=S*tension_ratio*D/2; Tb=U*tension_ratio*D/2
    accept: [slack-side-ignored, term-dropped, wrong-quantity]
    papers: [3.28 45.5 7.89, 2.31 9.14 2.98, 2.60 28.7 6.17]
  - what: reuses the first case's slack tension in the second
    common: 1
    writes: U=S
    accept: [wrong-quantity, tight-slack-swapped, other-answer]
    papers: [3.28 31.6 31.6, 2.31 5.19 5.19, 2.60 17.7 17.7]
  - what: gives the mass in tonnes
    common: 1
    writes: load_tight_on_short_arm=Ta/(d/2)/9810; load_tight_on_long_arm=Tb/(d/2)/9810
    accept: [mass-as-weight, factor-extra]
    papers: [3.28 3.22 0.560, 2.31 0.529 0.172, 2.60 1.80 0.389]
  - what: miscopies the long arm
    common: 1
    writes: a2=mis(a2)
    accept: [given-miscopied]
    papers: [3.28 119 9.39, 2.31 4.40 1.49, 2.60 35.7 5.31]
- problem: collar-bearing
  givens:
  - {inner_diameter: 180 mm, outer_diameter: 380 mm, load: 22 kN, friction_coefficient: '0.055', speed: 100 rpm}
  - {inner_diameter: 160 mm, outer_diameter: 360 mm, load: 57 kN, friction_coefficient: '0.045', speed: 100 rpm}
  - {inner_diameter: 170 mm, outer_diameter: 370 mm, load: 56 kN, friction_coefficient: '0.06', speed: 140 rpm}
  names: {Di: inner_diameter, Do: outer_diameter, W: load, mu: friction_coefficient, N: speed}
  working: ro=Do/2; ri=Di/2; R=(ro+ri)/2; torque=mu*W*R; w=2*pi*N/60; power=torque*w/1000
  parts: [torque, power]
  honest: [169 1.77, 333 3.50, 454 6.67]
  mistakes:
  - what: uses uniform pressure
    common: 3
    writes: R=2/3*(ro**3-ri**3)/(ro**2-ri**2)
    accept: [pressure-for-wear]
    papers: [177 1.86, 349 3.66, 474 6.97]
  - what: diameters as radii
    common: 3
    writes: ro=Do; ri=Di
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [339 3.56, 667 7.00, 907 13.3]
  - what: friction at the outer radius
    common: 1
    writes: R=ro
    accept: [wrong-quantity]
    papers: [230 2.42, 462 4.85, 622 9.14]
  - what: half the difference of the radii
    common: 1
    writes: R=(ro-ri)/2
    accept: [term-sign]
    papers: [60.5 0.635, 128 1.34, 168 2.47]
  - what: two thirds of the sum of the radii
    common: 1
    writes: R=2/3*(ro+ri)
    accept: [pressure-for-wear]
    papers: [226 2.37, 444 4.66, 605 8.89]
  - what: loses the 2 in 2 pi N/60
    common: 2
    writes: w=pi*N/60
    accept: [factor-dropped]
    papers: [169 0.886, 333 1.74, 454 3.33]
  - what: rev/s as rad/s
    common: 2
    writes: w=N/60
    accept: [missing-2pi, factor-dropped]
    papers: [169 0.282, 333 0.556, 454 1.06]
  - what: miscopies the load
    common: 1
    writes: W=mis(W)
    accept: [given-miscopied]
    papers: [177 1.86, 304 3.19, null]
- problem: flat-pivot
  givens:
  - {diameter: 130 mm, load: 10.5 kN, friction_coefficient: '0.08', speed: 70 rpm}
  - {diameter: 235 mm, load: 11.5 kN, friction_coefficient: '0.06', speed: 160 rpm}
  - {diameter: 140 mm, load: 15 kN, friction_coefficient: '0.06', speed: 120 rpm}
  names: {D: diameter, W: load, mu: friction_coefficient, N: speed}
  working: R=D/2; w=2*pi*N/60; torque_uniform_pressure=2/3*mu*W*R; power_uniform_pressure=torque_uniform_pressure*w; torque_uniform_wear=mu*W*R/2; power_uniform_wear=torque_uniform_wear*w
  parts: [torque_uniform_pressure, power_uniform_pressure, torque_uniform_wear, power_uniform_wear]
  honest: [36.4 267 27.3 200, 54.3 912 40.7 684, 42.0 529 31.5 397]
  mistakes:
  - what: diameter as radius
    common: 3
    writes: R=D
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [72.8 534 54.6 400, 108 1810 81.1 1360, 84.0 1060 63.0 794]
  - what: the two theories exchanged
    common: 2
    writes: torque_uniform_pressure=mu*W*R/2; torque_uniform_wear=2/3*mu*W*R
    accept: [parts-swapped, pressure-for-wear, wear-for-pressure, wrong-quantity]
    papers: [27.3 200 36.4 267, 40.7 684 54.3 912, 31.5 397 42.0 529]
  - what: no two thirds
    common: 2
    writes: torque_uniform_pressure=mu*W*R
    accept: [factor-dropped]
    papers: [54.6 400 27.3 200, 81.4 1370 40.7 684, 63.0 794 31.5 397]
  - what: three halves for two thirds
    common: 1
    writes: torque_uniform_pressure=3/2*mu*W*R
    accept: [ratio-inverted, times-for-divide]
    papers: [81.9 600 27.3 200, 122 2050 40.7 684, 94.5 1190 31.5 397]
  - what: no half for uniform wear
    common: 2
    writes: torque_uniform_wear=mu*W*R
    accept: [half-dropped, factor-dropped]
    papers: [36.4 267 54.6 400, 54.3 912 81.4 1370, 42.0 529 63.0 794]
  - what: forgets the 60
    common: 2
    writes: w=2*pi*N
    accept: [missing-60, factor-dropped]
    papers: [36.4 16000 27.3 12000, 54.3 54800 40.7 41100, 42.0 31700 31.5 23800]
  - what: two thirds taken as 0.7
    common: 1
    writes: torque_uniform_pressure=0.7*mu*W*R
    accept: [early-rounding]
    papers: [38.2 280 27.3 200, 57.0 958 40.7 684, 44.1 556 31.5 397]
  - what: coefficient of friction copied with a zero lost
    common: 1
    writes: mu=mu*10
    accept: [given-miscopied, power-of-ten]
    papers: [364 2670 273 2000, 543 9120 407 6840, 420 5290 315 3970]
- problem: truncated-cone-pivot
  givens:
  - {load: 31 kN, radius_ratio: '3.5', cone_angle: 110 deg, pressure: 0.3 MPa, friction_coefficient: '0.03', speed: 130 rpm}
  - {load: 21 kN, radius_ratio: '3.25', cone_angle: 110 deg, pressure: 0.45 MPa, friction_coefficient: '0.045', speed: 160 rpm}
  - {load: 16 kN, radius_ratio: '2.75', cone_angle: 130 deg, pressure: 0.6 MPa, friction_coefficient: '0.065', speed: 130 rpm}
  names: {W: load, k: radius_ratio, A: cone_angle, p: pressure, mu: friction_coefficient, N: speed}
  working: al=A/2; inner_radius=sqrt(W*1000/(p*pi*(k**2-1))); outer_radius=k*inner_radius; R=2/3*(outer_radius**3-inner_radius**3)/(outer_radius**2-inner_radius**2); torque=mu*W*R/sind(al); w=2*pi*N/60;
    power=torque*w/1000
  parts: [inner_radius, outer_radius, torque, power]
  honest: [54.1 189 152 2.07, 39.4 128 106 1.78, 36.0 99.0 83.1 1.13]
  mistakes:
  - what: included angle as the semi-angle
    common: 3
    writes: al=A
    accept: [cone-angle-not-halved, half-dropped, factor-dropped, wrong-quantity]
    papers: [54.1 189 133 1.81, 39.4 128 92.0 1.55, 36.0 99.0 98.3 1.34]
  - what: treats it as a flat collar
    common: 2
    writes: torque=mu*W*R
    accept: [cone-as-plate, factor-dropped]
    papers: [54.1 189 125 1.70, 39.4 128 86.5 1.45, 36.0 99.0 75.3 1.02]
  - what: multiplies by the sine
    common: 2
    writes: torque=mu*W*R*sind(al)
    accept: [times-for-divide]
    papers: [54.1 189 102 1.39, 39.4 128 70.8 1.19, 36.0 99.0 68.2 0.928]
  - what: cosine for sine
    common: 2
    writes: torque=mu*W*R/cosd(al)
    accept: [sin-cos-swapped, wrong-function]
    papers: [54.1 189 217 2.95, 39.4 128 151 2.54, 36.0 99.0 178 2.42]
  - what: uniform wear for the torque
    common: 2
    writes: R=(outer_radius+inner_radius)/2
    accept: [wear-for-pressure]
    papers: [54.1 189 139 1.89, 39.4 128 96.6 1.62, 36.0 99.0 77.5 1.05]
  - what: load spread over the sloping area
    common: 2
    writes: inner_radius=sqrt(W*1000*sind(al)/(p*pi*(k**2-1)))
    accept: [slant-area, factor-extra]
    papers: [48.9 171 137 1.86, 35.7 116 95.6 1.61, 34.2 94.1 78.9 1.07]
  - what: ratio not squared in the area
    common: 1
    writes: inner_radius=sqrt(W*1000/(p*pi*(k-1)))
    accept: [square-dropped, wrong-power]
    papers: [115 402 324 4.41, 81.3 264 218 3.66, 69.6 191 161 2.19]
  - what: area with pi/4 and radii
    common: 1
    writes: inner_radius=sqrt(W*1000/(p*pi/4*(k**2-1)))
    accept: [radius-as-diameter, factor-extra]
    papers: [108 378 304 4.13, 78.8 256 211 3.54, 71.9 198 166 2.26]
- problem: block-line-below-fulcrum
  givens:
  - {drum_diameter: 290 mm, braking_torque: 62 N*m, normal_arm: 130 mm, friction_arm: 80 mm, force_arm: 500 mm, friction_coefficient: '0.43', proposed_arm: 260 mm}
  - {drum_diameter: 310 mm, braking_torque: 58 N*m, normal_arm: 140 mm, friction_arm: 130 mm, force_arm: 575 mm, friction_coefficient: '0.4', proposed_arm: 390 mm}
  - {drum_diameter: 240 mm, braking_torque: 90 N*m, normal_arm: 110 mm, friction_arm: 120 mm, force_arm: 700 mm, friction_coefficient: '0.42', proposed_arm: 210 mm}
  names: {D: drum_diameter, T: braking_torque, x: normal_arm, a: friction_arm, l: force_arm, mu: friction_coefficient, a2: proposed_arm}
  working: r=D/2; Ft=T*1000/r; normal_force=Ft/mu; force_clockwise=(normal_force*x+Ft*a)/l; force_anticlockwise=(normal_force*x-Ft*a)/l; self_locking_arm=x/mu
  parts: [normal_force, force_clockwise, force_anticlockwise, self_locking_arm]
  honest: [995 327 190 302, 935 312 143 350, 1790 410 153 262]
  mistakes:
  - what: diameter as the torque's arm
    common: 3
    writes: r=D
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [498 164 95.2 302, 468 156 71.7 350, 893 205 76.0 262]
  - what: directions exchanged
    common: 3
    writes: force_clockwise=(normal_force*x-Ft*a)/l; force_anticlockwise=(normal_force*x+Ft*a)/l
    accept: [friction-moment-sign, parts-swapped, term-sign]
    papers: [995 190 327 302, 935 143 312 350, 1790 153 410 262]
  - what: friction's moment left out
    common: 2
    writes: force_clockwise=normal_force*x/l; force_anticlockwise=normal_force*x/l
    accept: [friction-moment-ignored, term-dropped]
    papers: [995 259 259 302, 935 228 228 350, 1790 281 281 262]
  - what: friction force given as the normal force
    common: 2
    writes: normal_force=T*1000/r; Ft=mu*normal_force
    accept: [factor-dropped, other-answer]
    papers: [428 141 81.8 302, 374 125 57.1 350, 750 172 63.9 262]
  - what: hand's arm measured from the block
    common: 1
    writes: l=l-x
    accept: [wrong-quantity]
    papers: [995 442 257 302, 935 413 189 350, 1790 486 181 262]
  - what: uses the new design's height
    common: 1
    writes: a=a2
    accept: [wrong-quantity]
    papers: [995 481 36.1 302, 935 481 -26.0 350, 1790 506 56.3 262]
  - what: multiplies by mu for self-locking
    common: 2
    writes: self_locking_arm=x*mu
    accept: [times-for-divide]
    papers: [995 327 190 55.9, 935 312 143 56.0, 1790 410 153 46.2]
  - what: the two arms exchanged in the moments
    common: 1
    writes: force_clockwise=(normal_force*a+Ft*x)/l; force_anticlockwise=(normal_force*a-Ft*x)/l
    accept: [wrong-quantity]
    papers: [995 270 47.9 302, 935 302 120 350, 1790 425 189 262]
- problem: vehicle-brake-heat
  givens:
  - {vehicle_mass: 1550 kg, speed: 55 km/h, stopping_time: 5.5 s, wheel_radius: 0.3 m, rotating_energy_fraction: '0.15', brake_count: '4', drum_mass: 10 kg, specific_heat: 470 J/(kg*K)}
  - {vehicle_mass: 1250 kg, speed: 115 km/h, stopping_time: 7.5 s, wheel_radius: 0.29 m, rotating_energy_fraction: '0.09', brake_count: '4', drum_mass: 8 kg, specific_heat: 500 J/(kg*K)}
  - {vehicle_mass: 950 kg, speed: 85 km/h, stopping_time: 3.5 s, wheel_radius: 0.27 m, rotating_energy_fraction: '0.12', brake_count: '4', drum_mass: 9.5 kg, specific_heat: 500 J/(kg*K)}
  names: {m: vehicle_mass, v: speed, t: stopping_time, r: wheel_radius, f: rotating_energy_fraction, n: brake_count, md: drum_mass, c: specific_heat}
  working: u=v/3.6; stopping_distance=u*t/2; E=m*u**2/2; Et=E*(1+f); energy_per_brake=Et/n; th=stopping_distance/r; torque_per_brake=energy_per_brake/th; temperature_rise=energy_per_brake/(md*c)
  parts: [stopping_distance, energy_per_brake, torque_per_brake, temperature_rise]
  honest: [42.1 52000 371 11.1, 120 173000 418 43.2, 41.3 74200 485 15.6]
  mistakes:
  - what: speed left in km/h
    common: 2
    writes: u=v
    accept: [unit-prefix]
    papers: [151 672000 1340 143, 431 2250000 1510 562, 149 960000 1740 202]
  - what: distance at constant speed
    common: 3
    writes: stopping_distance=u*t
    accept: [top-speed-for-mean, half-dropped, factor-dropped]
    papers: [84.2 52000 185 11.1, 239 173000 210 43.2, 82.6 74200 242 15.6]
  - what: rotating parts ignored
    common: 2
    writes: Et=E
    accept: [rotating-energy-ignored, term-dropped, factor-dropped, wrong-quantity]
    papers: [42.1 45200 323 9.62, 120 159000 384 39.8, 41.3 66200 433 13.9]
  - what: energy not shared among the brakes
    common: 2
    writes: energy_per_brake=Et
    accept: [energy-not-shared, factor-dropped, other-answer]
    papers: [42.1 208000 1490 44.3, 120 693000 1670 173, 41.3 297000 1940 62.5]
  - what: no half in the kinetic energy
    common: 1
    writes: E=m*u**2
    accept: [half-dropped, factor-dropped]
    papers: [42.1 104000 743 22.1, 120 345000 833 86.2, 41.3 148000 967 31.2]
  - what: wheel's turns in place of radians
    common: 2
    writes: th=stopping_distance/(2*pi*r)
    accept: [missing-2pi, factor-extra]
    papers: [42.1 52000 2330 11.1, 120 173000 2630 43.2, 41.3 74200 3050 15.6]
  - what: whole energy into one drum
    common: 2
    writes: temperature_rise=Et/(md*c)
    accept: [energy-not-shared, wrong-quantity]
    papers: [42.1 52000 371 44.3, 120 173000 418 173, 41.3 74200 485 62.5]
  - what: torque from the car's deceleration alone
    common: 2
    writes: torque_per_brake=m*u/t*r/n
    accept: [rotating-energy-ignored, term-dropped, wrong-quantity]
    papers: [42.1 52000 323 11.1, 120 173000 385 43.2, 41.3 74200 432 15.6]
  - what: miscopies the car's mass
    common: 1
    writes: m=mis(m)
    accept: [given-miscopied]
    papers: [42.1 45500 325 9.68, 120 187000 452 46.8, null]
- problem: centrifugal-clutch-springs
  givens:
  - {shoe_count: '4', clearance: 5 mm, spring_preload: 800 N, rim_diameter: 420 mm, shoe_radius: 165 mm, shoe_mass: 4 kg, spring_stiffness: 65 N/mm, friction_coefficient: '0.26', speed: 700 rpm}
  - {shoe_count: '3', clearance: 7 mm, spring_preload: 900 N, rim_diameter: 400 mm, shoe_radius: 160 mm, shoe_mass: 6 kg, spring_stiffness: 80 N/mm, friction_coefficient: '0.27', speed: 525 rpm}
  - {shoe_count: '4', clearance: 6.5 mm, spring_preload: 700 N, rim_diameter: 380 mm, shoe_radius: 140 mm, shoe_mass: 7 kg, spring_stiffness: 80 N/mm, friction_coefficient: '0.32', speed: 600 rpm}
  names: {n: shoe_count, c: clearance, S0: spring_preload, D: rim_diameter, r: shoe_radius, m: shoe_mass, k: spring_stiffness, mu: friction_coefficient, N: speed}
  working: rg=(r+c)/1000; S=S0+k*c; w1=sqrt(S/(m*rg)); contact_speed=w1*60/(2*pi); w=2*pi*N/60; Fc=m*w**2*rg; rim_force=Fc-S; torque=n*mu*rim_force*D/2000; power=torque*w/1000
  parts: [contact_speed, rim_force, torque, power]
  honest: [388 2530 553 40.5, 365 1570 254 14.0, 330 2810 683 42.9]
  mistakes:
  - what: clearance not added to the radius
    common: 3
    writes: rg=r/1000
    accept: [clearance-ignored, term-dropped, wrong-quantity]
    papers: [393 2430 531 38.9, 372 1440 233 12.8, 337 2640 642 40.3]
  - what: spring's extra stretch ignored
    common: 3
    writes: S=S0
    accept: [clearance-ignored, term-dropped, wrong-quantity]
    papers: [328 2850 622 45.6, 286 2130 345 19.0, 250 3330 810 50.9]
  - what: spring force not subtracted
    common: 2
    writes: rim_force=Fc
    accept: [spring-force-ignored, term-dropped, other-answer]
    papers: [388 3650 797 58.4, 365 3030 491 27.0, 330 4030 980 61.5]
  - what: one shoe only
    common: 2
    writes: torque=mu*rim_force*D/2000
    accept: [shoe-count-ignored, factor-dropped]
    papers: [388 2530 138 10.1, 365 1570 84.8 4.66, 330 2810 171 10.7]
  - what: friction at the centre of mass
    common: 2
    writes: torque=n*mu*rim_force*rg
    accept: [shoe-and-rim-radii, wrong-quantity]
    papers: [388 2530 447 32.8, 365 1570 212 11.7, 330 2810 525 33.0]
  - what: contact speed left in rad/s
    common: 2
    writes: contact_speed=w1
    accept: [unit-prefix, rpm-as-rad-per-s, other-answer]
    papers: [40.6 2530 553 40.5, 38.2 1570 254 14.0, 34.6 2810 683 42.9]
  - what: power at the contact speed
    common: 1
    writes: power=torque*w1/1000
    accept: [wrong-quantity]
    papers: [388 2530 553 22.5, 365 1570 254 9.70, 330 2810 683 23.6]
  - what: subtracts only the force at rest
    common: 2
    writes: rim_force=Fc-S0
    accept: [clearance-ignored, term-dropped, wrong-quantity]
    papers: [388 2850 622 45.6, 365 2130 345 19.0, 330 3330 810 50.9]
- problem: cone-clutch-engaging-force
  givens:
  - {power: 37 kW, speed: 1050 rpm, semi_angle: 13.5 deg, mean_diameter: 460 mm, friction_coefficient: '0.21', normal_pressure: 0.08 MPa}
  - {power: 41 kW, speed: 900 rpm, semi_angle: 10.5 deg, mean_diameter: 430 mm, friction_coefficient: '0.19', normal_pressure: 0.15 MPa}
  - {power: 60 kW, speed: 1200 rpm, semi_angle: 15.5 deg, mean_diameter: 420 mm, friction_coefficient: '0.21', normal_pressure: 0.09 MPa}
  names: {P: power, N: speed, al: semi_angle, D: mean_diameter, mu: friction_coefficient, p: normal_pressure}
  working: w=2*pi*N/60; T=P*1000/w; r=D/2; normal_force=T*1000/(mu*r); engaging_force=normal_force*(sind(al)+mu*cosd(al)); face_width=normal_force/(2*pi*r*p)
  parts: [normal_force, engaging_force, face_width]
  honest: [6960 3050 60.2, 10600 3910 52.3, 10800 5070 90.9]
  mistakes:
  - what: friction along the slope ignored
    common: 3
    writes: engaging_force=normal_force*sind(al)
    accept: [cone-friction-ignored, term-dropped]
    papers: [6960 1620 60.2, 10600 1930 52.3, 10800 2890 90.9]
  - what: sine and cosine exchanged
    common: 2
    writes: engaging_force=normal_force*(cosd(al)+mu*sind(al))
    accept: [sin-cos-swapped, wrong-function]
    papers: [6960 7110 60.2, 10600 10800 52.3, 10800 11000 90.9]
  - what: diameter as radius
    common: 3
    writes: r=D
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [3480 1520 15.1, 5320 1960 13.1, 5400 2540 22.7]
  - what: halves the semi-angle
    common: 2
    writes: al=al/2
    accept: [semi-angle-halved, factor-extra]
    papers: [6960 2270 60.2, 10600 2980 52.3, 10800 3700 90.9]
  - what: gives the axial force as the normal force
    common: 2
    writes: normal_force=T*1000*sind(al)/(mu*r)
    accept: [factor-extra, other-answer]
    papers: [1620 709 14.0, 1940 716 9.57, 2880 1350 24.3]
  - what: width from the engaging force
    common: 2
    writes: face_width=engaging_force/(2*pi*r*p)
    accept: [wrong-quantity]
    papers: [6960 3050 26.4, 10600 3910 19.3, 10800 5070 42.7]
  - what: circumference as pi r
    common: 1
    writes: face_width=normal_force/(pi*r*p)
    accept: [factor-dropped, radius-as-diameter]
    papers: [6960 3050 120, 10600 3910 105, 10800 5070 182]
  - what: calculator in radians
    common: 1
    writes: engaging_force=normal_force*(sin(al)+mu*cos(al))
    accept: [calculator-mode, degrees-as-radians]
    papers: [6960 6460 60.2, 10600 -10300 52.3, 10800 10.7 90.9]
  - what: miscopies the speed
    common: 1
    writes: N=mis(N)
    accept: [given-miscopied]
    papers: [4430 1940 38.3, 9940 3670 49.1, 10000 4700 84.2]
- problem: caliper-brake
  givens:
  - {inner_radius: 3 in, outer_radius: 6.5 in, pad_angle: 108 deg, pad_count: '2', friction_coefficient: '0.45', total_torque: 18000 lbf*in, cylinder_diameter: 2 in}
  - {inner_radius: 2.625 in, outer_radius: 5.75 in, pad_angle: 108 deg, pad_count: '2', friction_coefficient: '0.39', total_torque: 12500 lbf*in, cylinder_diameter: 2.25 in}
  - {inner_radius: 3.25 in, outer_radius: 5.75 in, pad_angle: 76 deg, pad_count: '2', friction_coefficient: '0.32', total_torque: 10500 lbf*in, cylinder_diameter: 2 in}
  names: {ri: inner_radius, ro: outer_radius, ph: pad_angle, n: pad_count, mu: friction_coefficient, T: total_torque, d: cylinder_diameter}
  working: effective_radius=(ri+ro)/2; Tp=T/n; pad_force=Tp/(mu*effective_radius); x=ph*pi/180; max_pressure=pad_force/(x*ri*(ro-ri)); force_location_radius=effective_radius*2*sind(ph/2)/x; A=pi*d**2/4;
    hydraulic_pressure=pad_force/A
  parts: [effective_radius, pad_force, max_pressure, force_location_radius, hydraulic_pressure]
  honest: [4.75 4210 213 4.09 1340, 4.19 3820 248 3.61 960, 4.50 3650 338 4.17 1160]
  mistakes:
  - what: one pad takes the whole torque
    common: 3
    writes: Tp=T
    accept: [one-face-only, factor-dropped, wrong-quantity, load-not-shared]
    papers: [4.75 8420 427 4.09 2680, 4.19 7650 496 3.61 1920, 4.50 7290 675 4.17 2320]
  - what: uniform pressure radius
    common: 2
    writes: effective_radius=2/3*(ro**3-ri**3)/(ro**2-ri**2)
    accept: [pressure-for-wear]
    papers: [4.96 4030 204 4.27 1280, 4.38 3660 237 3.77 920, 4.62 3550 329 4.28 1130]
  - what: gives the mean pressure
    common: 3
    writes: max_pressure=pad_force/(x/2*(ro**2-ri**2))
    accept: [other-answer, wrong-quantity, pressure-for-wear]
    papers: [4.75 4210 135 4.09 1340, 4.19 3820 155 3.61 960, 4.50 3650 244 4.17 1160]
  - what: pressure at the outer radius
    common: 2
    writes: max_pressure=pad_force/(x*ro*(ro-ri))
    accept: [max-pressure-at-outer, wrong-quantity]
    papers: [4.75 4210 98.4 4.09 1340, 4.19 3820 113 3.61 960, 4.50 3650 191 4.17 1160]
  - what: pad taken as a whole ring
    common: 2
    writes: max_pressure=pad_force/(2*pi*ri*(ro-ri))
    accept: [pad-as-whole-ring]
    papers: [4.75 4210 63.8 4.09 1340, 4.19 3820 74.1 3.61 960, 4.50 3650 71.5 4.17 1160]
  - what: centre of pressure at the effective radius
    common: 2
    writes: force_location_radius=effective_radius
    accept: [force-at-friction-radius, other-answer, factor-dropped]
    papers: [4.75 4210 213 4.75 1340, 4.19 3820 248 4.19 960, 4.50 3650 338 4.50 1160]
  - what: piston's area as pi d squared
    common: 2
    writes: A=pi*d**2
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [4.75 4210 213 4.09 334, 4.19 3820 248 3.61 240, 4.50 3650 338 4.17 290]
  - what: one cylinder carries every pad's force
    common: 1
    writes: hydraulic_pressure=n*pad_force/A
    accept: [factor-extra]
    papers: [4.75 4210 213 4.09 2680, 4.19 3820 248 3.61 1920, 4.50 3650 338 4.17 2320]
- problem: rope-dynamometer
  givens:
  - {wheel_diameter: 675 mm, rope_diameter: 28 mm, dead_load: 270 N, spring_reading: 30 N, speed: 210 rpm}
  - {wheel_diameter: 675 mm, rope_diameter: 20 mm, dead_load: 530 N, spring_reading: 70 N, speed: 310 rpm}
  - {wheel_diameter: 650 mm, rope_diameter: 32 mm, dead_load: 470 N, spring_reading: 55 N, speed: 480 rpm}
  names: {D: wheel_diameter, d: rope_diameter, W: dead_load, S: spring_reading, N: speed}
  working: R=(D+d)/2000; torque=(W-S)*R; w=2*pi*N/60; brake_power=torque*w/1000
  parts: [torque, brake_power]
  honest: [84.2 1.85, 160 5.20, 142 7.14]
  mistakes:
  - what: rope's diameter ignored
    common: 3
    writes: R=D/2000
    accept: [rope-diameter-ignored, term-dropped]
    papers: [81.1 1.78, 155 5.04, 135 6.79]
  - what: whole rope diameter added to the radius
    common: 2
    writes: R=(D/2+d)/1000
    accept: [half-dropped, factor-dropped, diameter-as-radius]
    papers: [87.6 1.93, null, 148 7.44]
  - what: diameter as the arm
    common: 2
    writes: R=(D+d)/1000
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [169 3.72, 320 10.4, 283 14.2]
  - what: balance reading added
    common: 2
    writes: torque=(W+S)*R
    accept: [term-sign, tension-sum]
    papers: [105 2.31, 208 6.76, 179 9.00]
  - what: balance reading ignored
    common: 2
    writes: torque=W*R
    accept: [spring-balance-ignored, term-dropped]
    papers: [94.8 2.09, 184 5.98, 160 8.05]
  - what: load multiplied by g
    common: 1
    writes: torque=(W*9.81-S)*R
    accept: [mass-as-weight, factor-extra]
    papers: [919 20.2, 1780 57.9, 1550 78.0]
  - what: loses the 2 in 2 pi N/60
    common: 1
    writes: w=pi*N/60
    accept: [factor-dropped]
    papers: [84.2 0.926, 160 2.59, 142 3.56]
  - what: miscopies the dead load
    common: 1
    writes: W=mis(W)
    accept: [given-miscopied]
    papers: [62.1 1.37, 177 5.75, 124 6.24]
- problem: clutch-engagement
  givens:
  - {outer_diameter: 250 mm, inner_diameter: 120 mm, axial_force: 1700 N, friction_coefficient: '0.31', motor_mass: 170 kg, motor_gyration_radius: 150 mm, rotor_mass: 230 kg, rotor_gyration_radius: 160
      mm, speed: 1400 rpm}
  - {outer_diameter: 230 mm, inner_diameter: 120 mm, axial_force: 1550 N, friction_coefficient: '0.3', motor_mass: 120 kg, motor_gyration_radius: 150 mm, rotor_mass: 220 kg, rotor_gyration_radius: 190 mm,
    speed: 1000 rpm}
  - {outer_diameter: 220 mm, inner_diameter: 120 mm, axial_force: 1800 N, friction_coefficient: '0.3', motor_mass: 180 kg, motor_gyration_radius: 160 mm, rotor_mass: 260 kg, rotor_gyration_radius: 220 mm,
    speed: 1100 rpm}
  names: {Do: outer_diameter, Di: inner_diameter, F: axial_force, mu: friction_coefficient, m1: motor_mass, k1: motor_gyration_radius, m2: rotor_mass, k2: rotor_gyration_radius, N: speed}
  working: R=(Do+Di)/4000; torque=2*mu*F*R; I1=m1*(k1/1000)**2; I2=m2*(k2/1000)**2; w=2*pi*N/60; final_speed=I1*w/(I1+I2); slip_time=I2*final_speed/torque; energy_lost=(I1*w**2-(I1+I2)*final_speed**2)/2000
  parts: [torque, final_speed, slip_time, energy_lost]
  honest: [97.5 57.8 3.49 25.1, 81.4 26.6 2.59 11.1, 91.8 30.8 4.23 22.3]
  mistakes:
  - what: one friction face
    common: 3
    writes: torque=mu*F*R
    accept: [one-face-only, factor-dropped, surface-count]
    papers: [48.7 57.8 6.99 25.1, 40.7 26.6 5.19 11.1, 45.9 30.8 8.45 22.3]
  - what: conserves energy, not momentum
    common: 2
    writes: final_speed=w*sqrt(I1/(I1+I2))
    accept: [energy-conserved-in-slip]
    papers: [97.5 92.2 5.57 0.00161, 81.4 52.9 5.16 -0.00379, 91.8 59.5 8.17 0.0198]
  - what: masses in place of inertias for the common speed
    common: 1
    writes: final_speed=m1*w/(m1+m2)
    accept: [wrong-quantity, factor-dropped]
    papers: [97.5 62.5 3.78 22.3, 81.4 37.1 3.62 7.56, 91.8 47.0 6.45 11.5]
  - what: inertias as m k^2/2
    common: 2
    writes: I1=m1*(k1/1000)**2/2; I2=m2*(k2/1000)**2/2
    accept: [factor-extra]
    papers: [97.5 57.9 1.75 12.5, 81.4 26.6 1.30 5.56, 91.8 30.8 2.11 11.1]
  - what: rotor taken up to the motor's first speed
    common: 2
    writes: slip_time=I2*w/torque
    accept: [motor-speed-held, wrong-quantity]
    papers: [97.5 57.8 8.88 25.1, 81.4 26.6 10.2 11.1, 91.8 30.8 15.8 22.3]
  - what: motor's inertia with the rotor's change of speed
    common: 1
    writes: slip_time=I1*final_speed/torque
    accept: [wrong-quantity]
    papers: [97.5 57.8 2.26 25.1, 81.4 26.6 0.882 11.1, 91.8 30.8 1.55 22.3]
  - what: rotor's final energy forgotten
    common: 2
    writes: energy_lost=(I1*w**2-I1*final_speed**2)/2000
    accept: [rotor-gain-ignored, term-dropped]
    papers: [97.5 57.8 3.49 34.9, 81.4 26.6 2.59 13.9, 91.8 30.8 4.23 28.3]
  - what: heat as torque times first speed times time
    common: 1
    writes: energy_lost=torque*w*slip_time/1000
    accept: [half-dropped, factor-dropped]
    papers: [97.5 57.8 3.49 50.0, 81.4 26.6 2.59 22.1, 91.8 30.8 4.23 44.7]
- problem: cone-clutch-flywheel
  givens:
  - {mean_diameter: 85 mm, semi_angle: 17 deg, friction_coefficient: '0.2', axial_force: 390 N, speed: 750 rpm, flywheel_mass: 24 kg, gyration_radius: 190 mm}
  - {mean_diameter: 140 mm, semi_angle: 16 deg, friction_coefficient: '0.33', axial_force: 180 N, speed: 800 rpm, flywheel_mass: 24.5 kg, gyration_radius: 130 mm}
  - {mean_diameter: 85 mm, semi_angle: 13 deg, friction_coefficient: '0.29', axial_force: 320 N, speed: 950 rpm, flywheel_mass: 24 kg, gyration_radius: 160 mm}
  names: {D: mean_diameter, al: semi_angle, mu: friction_coefficient, F: axial_force, N: speed, m: flywheel_mass, k: gyration_radius}
  working: r=D/2000; torque=mu*F*r/sind(al); I=m*(k/1000)**2; w=2*pi*N/60; acc=torque/I; slip_time=w/acc; energy_lost=torque*w*slip_time/2
  parts: [torque, slip_time, energy_lost]
  honest: [11.3 6.04 2680, 15.1 2.30 1460, 17.5 3.49 3040]
  mistakes:
  - what: wedge action ignored
    common: 3
    writes: torque=mu*F*r
    accept: [cone-as-plate, factor-dropped, wrong-quantity]
    papers: [3.32 20.5 2670, 4.16 8.38 1460, 3.94 15.5 3040]
  - what: diameter as radius
    common: 3
    writes: r=D/1000
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [22.7 3.00 2670, 30.2 1.15 1460, 35.1 1.74 3040]
  - what: tangent for sine
    common: 1
    writes: torque=mu*F*r/tand(al)
    accept: [wrong-function]
    papers: [10.8 6.28 2660, 14.5 2.39 1450, null]
  - what: doubles the semi-angle
    common: 1
    writes: al=2*al
    accept: [cone-angle-not-halved, factor-extra]
    papers: [5.93 11.5 2680, 7.85 4.41 1450, 9.00 6.77 3030]
  - what: two friction faces
    common: 1
    writes: torque=2*mu*F*r/sind(al)
    accept: [factor-extra, surface-count]
    papers: [22.7 3.00 2670, 30.2 1.15 1460, 35.1 1.74 3040]
  - what: radius of gyration not squared
    common: 1
    writes: I=m*k/1000
    accept: [square-dropped, wrong-power]
    papers: [11.3 31.7 14100, 15.1 17.7 11200, 17.5 21.8 19000]
  - what: all the motor's work taken as heat
    common: 3
    writes: energy_lost=torque*w*slip_time
    accept: [rotor-gain-ignored, half-dropped, factor-dropped]
    papers: [11.3 6.04 5360, 15.1 2.30 2910, 17.5 3.49 6080]
  - what: miscopies the axial force
    common: 1
    writes: F=mis(F)
    accept: [given-miscopied]
    papers: [10.8 6.28 2660, 10.9 3.19 1460, 20.3 3.01 3040]
- problem: multi-plate-pressure
  givens:
  - {driving_discs: '3', driven_discs: '2', outer_diameter: 180 mm, inner_diameter: 80 mm, friction_coefficient: '0.3', power: 27 kW, speed: 1100 rpm}
  - {driving_discs: '3', driven_discs: '2', outer_diameter: 200 mm, inner_diameter: 100 mm, friction_coefficient: '0.34', power: 26 kW, speed: 2000 rpm}
  - {driving_discs: '6', driven_discs: '5', outer_diameter: 200 mm, inner_diameter: 110 mm, friction_coefficient: '0.24', power: 39 kW, speed: 1775 rpm}
  names: {n1: driving_discs, n2: driven_discs, Do: outer_diameter, Di: inner_diameter, mu: friction_coefficient, P: power, N: speed}
  working: w=2*pi*N/60; torque=P*1000/w; n=n1+n2-1; ro=Do/2; ri=Di/2; R=(ro+ri)/2; axial_force=torque*1000/(n*mu*R); max_pressure=axial_force/(2*pi*ri*(ro-ri))
  parts: [torque, axial_force, max_pressure]
  honest: [235 3010 0.240, 124 1220 0.0777, 210 1130 0.0727]
  mistakes:
  - what: counts discs, not pairs of faces
    common: 3
    writes: n=n1+n2
    accept: [surface-count, term-dropped]
    papers: [235 2410 0.192, 124 973 0.0619, 210 1030 0.0662]
  - what: two faces for each driving disc
    common: 2
    writes: n=2*n1
    accept: [surface-count]
    papers: [235 2010 0.160, 124 810 0.0516, 210 941 0.0605]
  - what: one pair of faces
    common: 2
    writes: n=1
    accept: [surface-count, factor-dropped, one-face-only]
    papers: [235 12100 0.963, 124 4860 0.309, 210 11300 0.727]
  - what: diameters as radii
    common: 2
    writes: ro=Do; ri=Di
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [235 1510 0.0300, 124 608 0.00968, 210 565 0.00908]
  - what: gives the mean pressure
    common: 3
    writes: max_pressure=axial_force/(pi*(ro**2-ri**2))
    accept: [other-answer, wrong-quantity, pressure-for-wear]
    papers: [235 3010 0.147, 124 1220 0.0518, 210 1130 0.0516]
  - what: force shared among the faces
    common: 2
    writes: max_pressure=axial_force/n/(2*pi*ri*(ro-ri))
    accept: [axial-force-shared, factor-extra]
    papers: [235 3010 0.0599, 124 1220 0.0194, 210 1130 0.00727]
  - what: loses the 2 in 2 pi r
    common: 1
    writes: max_pressure=axial_force/(pi*ri*(ro-ri))
    accept: [factor-dropped]
    papers: [235 3010 0.479, 124 1220 0.155, 210 1130 0.145]
  - what: rounds the angular speed to two figures
    common: 1
    writes: w=sig(2*pi*N/60,2)
    accept: [early-rounding]
    papers: [225 2880 0.229, null, 205 1100 0.0707]
- problem: power-screw-torques
  givens:
  - {major_diameter: 42 mm, pitch: 8 mm, starts: '2', flank_half_angle: 14.5 deg, load: 9.2 kN, thread_friction: '0.17', collar_friction: '0.11', collar_mean_diameter: 55 mm}
  - {major_diameter: 36 mm, pitch: 5 mm, starts: '2', flank_half_angle: 14.5 deg, load: 8.8 kN, thread_friction: '0.17', collar_friction: '0.07', collar_mean_diameter: 45 mm}
  - {major_diameter: 32 mm, pitch: 4 mm, starts: '3', flank_half_angle: 14.5 deg, load: 14.6 kN, thread_friction: '0.11', collar_friction: '0.09', collar_mean_diameter: 40 mm}
  names: {d: major_diameter, p: pitch, n: starts, b: flank_half_angle, W: load, mu: thread_friction, muc: collar_friction, dc: collar_mean_diameter}
  working: dm=d-p/2; L=n*p; f=mu/cosd(b); Tc=muc*W*dc/2; Tr=W*dm/2*(L+pi*f*dm)/(pi*dm-f*L); raising_torque=Tr+Tc; Tl=W*dm/2*(pi*f*dm-L)/(pi*dm+f*L); lowering_torque=Tl+Tc; efficiency=100*W*L/(2*pi*raising_torque)
  parts: [raising_torque, lowering_torque, efficiency]
  honest: [83.3 35.0 28.1, 54.5 25.6 25.7, 79.9 23.4 34.9]
  mistakes:
  - what: pitch as lead
    common: 3
    writes: L=p
    accept: [pitch-for-lead, factor-dropped, wrong-quantity]
    papers: [70.8 46.6 16.5, 47.1 32.7 14.9, 60.7 41.9 15.3]
  - what: major diameter as mean diameter
    common: 3
    writes: dm=d
    accept: [major-for-mean, term-dropped, wrong-quantity]
    papers: [86.5 38.2 27.1, 56.4 27.6 24.8, 81.6 25.1 34.2]
  - what: root diameter as mean diameter
    common: 2
    writes: dm=d-p
    accept: [half-dropped, factor-dropped, wrong-quantity]
    papers: [80.1 31.8 29.2, 52.6 23.7 26.6, 78.3 21.8 35.6]
  - what: collar left out
    common: 2
    writes: Tc=0
    accept: [collar-ignored, term-dropped]
    papers: [55.5 7.17 42.2, 40.6 11.7 34.5, 53.6 -2.88 52.0]
  - what: collar's diameter as its arm
    common: 2
    writes: Tc=muc*W*dc
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [111 62.9 21.1, 68.3 39.4 20.5, 106 49.7 26.3]
  - what: collar's torque subtracted when lowering
    common: 2
    writes: lowering_torque=Tl-Tc
    accept: [term-sign]
    papers: [83.3 -20.6 28.1, 54.5 -2.20 25.7, 79.9 -29.2 34.9]
  - what: efficiency of the thread alone
    common: 2
    writes: efficiency=100*W*L/(2*pi*Tr)
    accept: [collar-ignored, wrong-quantity, term-dropped]
    papers: [83.3 35.0 42.2, 54.5 25.6 34.5, 79.9 23.4 52.0]
  - what: thread's friction used at the collar
    common: 1
    writes: Tc=mu*W*dc/2
    accept: [wrong-quantity]
    papers: [98.5 50.2 23.8, 74.3 45.4 18.9, 85.7 29.2 32.5]
- problem: key-length
  givens:
  - {power: 28 kW, speed: 400 rpm, shaft_diameter: 45 mm, key_width: 14 mm, key_height: 9 mm, crushing_strength: 380 MPa, shear_strength: 220 MPa, safety_factor: '3.25'}
  - {power: 57 kW, speed: 480 rpm, shaft_diameter: 55 mm, key_width: 16 mm, key_height: 10 mm, crushing_strength: 380 MPa, shear_strength: 220 MPa, safety_factor: '2.75'}
  - {power: 60 kW, speed: 300 rpm, shaft_diameter: 60 mm, key_width: 18 mm, key_height: 11 mm, crushing_strength: 400 MPa, shear_strength: 230 MPa, safety_factor: '3.25'}
  names: {P: power, N: speed, d: shaft_diameter, w: key_width, h: key_height, Sc: crushing_strength, Ss: shear_strength, n: safety_factor}
  working: om=2*pi*N/60; torque=P*1000/om; F=torque*1000/(d/2); ts=Ss/n; sc=Sc/n; shear_length=F/(w*ts); crushing_length=F/(h/2*sc)
  parts: [torque, shear_length, crushing_length]
  honest: [668 31.3 56.4, 1130 32.1 59.6, 1910 50.0 94.2]
  mistakes:
  - what: diameter as the force's arm
    common: 3
    writes: F=torque*1000/d
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [668 15.6 28.1, 1130 16.0 29.7, 1910 25.0 47.0]
  - what: whole height in crushing
    common: 3
    writes: crushing_length=F/(h*sc)
    accept: [whole-key-height-crushed, half-dropped, factor-dropped]
    papers: [668 31.3 28.2, 1130 32.1 29.8, 1910 50.0 47.1]
  - what: factor of safety ignored
    common: 2
    writes: ts=Ss; sc=Sc
    accept: [safety-factor-ignored, factor-dropped, wrong-quantity]
    papers: [668 9.64 17.4, 1130 11.7 21.6, 1910 15.4 29.0]
  - what: strengths multiplied by the factor of safety
    common: 1
    writes: ts=Ss*n; sc=Sc*n
    accept: [safety-factor-inverted, times-for-divide]
    papers: [668 2.97 5.32, 1130 4.25 7.90, 1910 4.73 8.91]
  - what: width and height exchanged
    common: 1
    writes: shear_length=F/(h*ts); crushing_length=F/(w/2*sc)
    accept: [key-sheared-on-height, wrong-quantity]
    papers: [668 48.7 36.3, 1130 51.4 37.2, 1910 81.8 57.5]
  - what: shear strength halved again
    common: 2
    writes: ts=Ss/2/n
    accept: [factor-extra]
    papers: [668 62.8 56.4, 1130 64.2 59.6, 1910 100 94.2]
  - what: shear strength used for crushing
    common: 1
    writes: sc=Ss/n
    accept: [wrong-strength, wrong-quantity]
    papers: [668 31.3 97.5, 1130 32.1 103, 1910 50.0 164]
  - what: rpm as rad/s
    common: 2
    writes: om=N
    accept: [rpm-as-rad-per-s]
    papers: [70.0 3.28 5.91, 119 3.38 6.28, 200 5.23 9.86]
- problem: helical-spring-capacity
  givens:
  - {wire_diameter: 3.5 mm, outer_diameter: 30 mm, active_coils: '10', shear_modulus: 84 GPa, allowable_shear_stress: 475 MPa}
  - {wire_diameter: 3.5 mm, outer_diameter: 25 mm, active_coils: '15', shear_modulus: 82 GPa, allowable_shear_stress: 575 MPa}
  - {wire_diameter: 4 mm, outer_diameter: 22 mm, active_coils: '14', shear_modulus: 79 GPa, allowable_shear_stress: 550 MPa}
  names: {d: wire_diameter, Do: outer_diameter, n: active_coils, G: shear_modulus, tau: allowable_shear_stress}
  working: D=Do-d; C=D/d; wahl_factor=(4*C-1)/(4*C-4)+0.615/C; spring_rate=G*1000*d**4/(8*D**3*n); max_load=tau*pi*d**3/(8*wahl_factor*D); max_deflection=max_load/spring_rate
  parts: [wahl_factor, spring_rate, max_load, max_deflection]
  honest: [1.20 8.47 251 29.6, 1.25 10.3 360 35.0, 1.35 31.0 569 18.4]
  mistakes:
  - what: outside diameter as mean diameter
    common: 3
    writes: D=Do
    accept: [outer-as-mean-diameter, term-dropped, wrong-quantity]
    papers: [1.17 5.84 228 39.0, 1.21 6.56 320 48.8, 1.28 17.0 491 28.9]
  - what: inside diameter as mean diameter
    common: 1
    writes: D=Do-2*d
    accept: [factor-extra]
    papers: [1.23 13.0 283 21.8, 1.30 17.6 414 23.5, 1.48 65.8 667 10.1]
  - what: Wahl factor left out of the stress
    common: 2
    writes: max_load=tau*pi*d**3/(8*D)
    accept: [wahl-factor-ignored, factor-dropped]
    papers: [1.20 8.47 302 35.7, 1.25 10.3 450 43.7, 1.35 31.0 768 24.8]
  - what: multiplies by the Wahl factor
    common: 1
    writes: max_load=tau*pi*d**3*wahl_factor/(8*D)
    accept: [times-for-divide]
    papers: [1.20 8.47 362 42.7, 1.25 10.3 563 54.7, 1.35 31.0 1040 33.5]
  - what: adds two end coils
    common: 2
    writes: spring_rate=G*1000*d**4/(8*D**3*(n+2))
    accept: [active-total-coils-confused]
    papers: [1.20 7.06 251 35.6, 1.25 9.10 360 39.6, 1.35 27.1 569 21.0]
  - what: wire diameter cubed in the rate
    common: 1
    writes: spring_rate=G*1000*d**3/(8*D**3*n)
    accept: [wrong-power]
    papers: [1.20 2.42 251 104, 1.25 2.95 360 122, 1.35 7.74 569 73.5]
  - what: 16 with the diameter in the stress
    common: 2
    writes: max_load=tau*pi*d**3/(16*wahl_factor*D)
    accept: [diameter-as-radius, factor-extra]
    papers: [1.20 8.47 126 14.9, 1.25 10.3 180 17.5, 1.35 31.0 284 9.16]
  - what: miscopies the allowable stress
    common: 1
    writes: tau=mis(tau)
    accept: [given-miscopied]
    papers: [1.20 8.47 225 26.6, 1.25 10.3 349 33.9, 1.35 31.0 522 16.8]
- problem: v-belt-power
  givens:
  - {belt_count: '2', groove_angle: 32 deg, belt_area: 480 mm^2, belt_density: 1300 kg/m^3, allowable_stress: 2.9 MPa, friction_coefficient: '0.16', pulley_diameter: 325 mm, pulley_speed: 1300 rpm}
  - {belt_count: '2', groove_angle: 40 deg, belt_area: 220 mm^2, belt_density: 1200 kg/m^3, allowable_stress: 3.3 MPa, friction_coefficient: '0.19', pulley_diameter: 275 mm, pulley_speed: 1450 rpm}
  - {belt_count: '4', groove_angle: 32 deg, belt_area: 360 mm^2, belt_density: 1250 kg/m^3, allowable_stress: 2.5 MPa, friction_coefficient: '0.15', pulley_diameter: 325 mm, pulley_speed: 1100 rpm}
  names: {n: belt_count, g: groove_angle, A: belt_area, rho: belt_density, s: allowable_stress, mu: friction_coefficient, D: pulley_diameter, N: pulley_speed}
  working: v=pi*D*N/60000; m=rho*A/1e6; centrifugal_tension=m*v**2; tension_ratio=exp(mu*pi/sind(g/2)); T=s*A; T1=T-centrifugal_tension; T2=T1/tension_ratio; power=n*(T1-T2)*v/1000; vb=sqrt(T/(3*m)); best_pulley_speed=vb*60000/(pi*D)
  parts: [centrifugal_tension, tension_ratio, power, best_pulley_speed]
  honest: [305 6.19 40.0 1600, 115 5.73 21.1 2100, 157 5.53 45.6 1520]
  mistakes:
  - what: whole groove angle in the sine
    common: 3
    writes: tension_ratio=exp(mu*pi/sind(g))
    accept: [groove-angle-not-halved, half-dropped, factor-dropped, wrong-quantity]
    papers: [305 2.58 29.2 1600, 115 2.53 15.4 2100, 157 2.43 32.7 1520]
  - what: treated as a flat belt
    common: 2
    writes: tension_ratio=exp(mu*pi)
    accept: [groove-ignored, factor-dropped, wrong-quantity]
    papers: [305 1.65 18.8 1600, 115 1.82 11.5 2100, 157 1.60 20.9 1520]
  - what: centrifugal tension not subtracted
    common: 3
    writes: T1=T
    accept: [centrifugal-tension-ignored, term-dropped, wrong-quantity]
    papers: [305 6.19 51.5 1600, 115 5.73 25.0 2100, 157 5.53 55.1 1520]
  - what: one belt only
    common: 2
    writes: power=(T1-T2)*v/1000
    accept: [one-belt-only, factor-dropped]
    papers: [305 6.19 20.0 1600, 115 5.73 10.5 2100, 157 5.53 11.4 1520]
  - what: belt speed as 2 pi D N/60
    common: 2
    writes: v=2*pi*D*N/60000
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity, factor-extra]
    papers: [1220 6.19 12.6 1600, 461 5.73 18.3 2100, 629 5.53 33.2 1520]
  - what: no 3 in the best speed
    common: 1
    writes: vb=sqrt(T/m)
    accept: [best-speed-third-dropped, factor-dropped]
    papers: [305 6.19 40.0 2770, 115 5.73 21.1 3640, 157 5.53 45.6 2630]
  - what: net tension in the best speed
    common: 2
    writes: vb=sqrt(T1/(3*m))
    accept: [wrong-quantity]
    papers: [305 6.19 40.0 1410, 115 5.73 21.1 1930, 157 5.53 45.6 1380]
  - what: belt speed given as the pulley's speed
    common: 1
    writes: best_pulley_speed=vb
    accept: [other-answer]
    papers: [305 6.19 40.0 27.2, 115 5.73 21.1 30.3, 157 5.53 45.6 25.8]
- problem: damped-free-vibration
  givens:
  - {mass: 12 kg, stiffness: 13.4 N/mm, damping_coefficient: 280 N*s/m}
  - {mass: 11 kg, stiffness: 5.4 N/mm, damping_coefficient: 120 N*s/m}
  - {mass: 8 kg, stiffness: 17 N/mm, damping_coefficient: 220 N*s/m}
  names: {m: mass, k: stiffness, c: damping_coefficient}
  working: K=k*1000; wn=sqrt(K/m); critical_damping=2*m*wn; damping_ratio=c/critical_damping; damped_angular_frequency=wn*sqrt(1-damping_ratio**2); logarithmic_decrement=2*pi*damping_ratio/sqrt(1-damping_ratio**2);
    amplitude_ratio=exp(logarithmic_decrement)
  parts: [critical_damping, damping_ratio, damped_angular_frequency, logarithmic_decrement, amplitude_ratio]
  honest: [802 0.349 31.3 2.34 10.4, 488 0.246 21.5 1.59 4.90, 738 0.298 44.0 1.96 7.10]
  mistakes:
  - what: stiffness left in N/mm
    common: 2
    writes: K=k; damped_angular_frequency=wn*sqrt(abs(1-damping_ratio**2)); logarithmic_decrement=2*pi*damping_ratio/sqrt(abs(1-damping_ratio**2))
    accept: [unit-prefix]
    papers: [25.4 11.0 11.6 6.31 550, 15.4 7.79 5.42 6.34 567, 23.4 9.40 13.6 6.32 556]
  - what: no 2 in the critical damping
    common: 2
    writes: critical_damping=m*wn
    accept: [critical-damping-halved, factor-dropped]
    papers: [401 0.698 23.9 6.12 455, 244 0.492 19.3 3.55 34.8, 369 0.596 37.0 4.66 106]
  - what: damping ratio not squared
    common: 2
    writes: damped_angular_frequency=wn*sqrt(1-damping_ratio); logarithmic_decrement=2*pi*damping_ratio/sqrt(1-damping_ratio)
    accept: [square-dropped, wrong-power]
    papers: [802 0.349 26.9 2.72 15.2, 488 0.246 19.3 1.78 5.93, 738 0.298 38.6 2.23 9.30]
  - what: gives the undamped frequency
    common: 1
    writes: damped_angular_frequency=wn
    accept: [damping-ignored, other-answer, factor-dropped, term-dropped]
    papers: [802 0.349 33.4 2.34 10.4, 488 0.246 22.2 1.59 4.90, 738 0.298 46.1 1.96 7.10]
  - what: frequency in hertz
    common: 2
    writes: damped_angular_frequency=wn*sqrt(1-damping_ratio**2)/(2*pi)
    accept: [hertz-for-angular-frequency, missing-2pi, factor-extra]
    papers: [802 0.349 4.98 2.34 10.4, 488 0.246 3.42 1.59 4.90, 738 0.298 7.00 1.96 7.10]
  - what: light damping approximation
    common: 2
    writes: logarithmic_decrement=2*pi*damping_ratio
    accept: [light-damping-assumed, factor-dropped, term-dropped]
    papers: [802 0.349 31.3 2.19 8.94, 488 0.246 21.5 1.55 4.71, 738 0.298 44.0 1.87 6.49]
  - what: ratio of the later peak to the earlier
    common: 2
    writes: amplitude_ratio=exp(-logarithmic_decrement)
    accept: [later-peak-over-earlier, ratio-inverted]
    papers: [802 0.349 31.3 2.34 0.0963, 488 0.246 21.5 1.59 0.204, 738 0.298 44.0 1.96 0.141]
  - what: base 10 for the ratio
    common: 1
    writes: amplitude_ratio=10**logarithmic_decrement
    accept: [log10-for-ln]
    papers: [802 0.349 31.3 2.34 219, 488 0.246 21.5 1.59 38.9, 738 0.298 44.0 1.96 91.2]

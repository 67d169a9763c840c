# 535 mistakes on 54 bank problems, written from the statements alone, without sight of the solvers or the catalogue.
# The students are simulated. The mistakes are model-written, and were model-labelled from the list of ids only after all were computed.
# Problems: the 39 with numeric parts among the 87 released that blind-mistakes.yaml lacks, and every fifth of the newer topics by id, from the
#          first. One of those, gyroscopic-effect-on-ship, has only choices, so the next id stands in. The seeds are 501, 502 and 503.
# The format is that of blind-mistakes.yaml. A script rounded each line to three figures. A paper is null where it cannot be worked or moves
#          no answer by 2.5%. `names` hold the givens as issued, but with kN, kW, kPa and m turned to N, W, MPa and mm.
# `cubic(a,K)` is the larger positive root of x*(a-x**2)=K. `atan2d(y,x)` is in degrees.
# This set is held out: do not tune on it, or read its failures. If you must, write a new one to take its place.
- problem: band-brake-pressure
  givens:
  - {drum_radius: 450 mm, band_width: 40 mm, wrap_angle: 255 deg, friction_coefficient: '0.29', slack_tension: 800 N}
  - {drum_radius: 500 mm, band_width: 55 mm, wrap_angle: 200 deg, friction_coefficient: '0.29', slack_tension: 625 N}
  - {drum_radius: 275 mm, band_width: 40 mm, wrap_angle: 220 deg, friction_coefficient: '0.31', slack_tension: 550 N}
  names: {R: drum_radius, b: band_width, th: wrap_angle, mu: friction_coefficient, T2: slack_tension}
  working: t=th*pi/180; e=exp(mu*t); tight_tension=T2*e; braking_torque=(tight_tension-T2)*R/1000; max_pressure=tight_tension/(b*R)*1000
  parts: [tight_tension, braking_torque, max_pressure]
  honest: [2900 945 161, 1720 548 62.5, 1810 346 165]
  mistakes:
  - what: takes the pulled end as the tight one and divides by the ratio
    common: 2
    writes: tight_tension=T2/e; braking_torque=(T2-tight_tension)*R/1000; max_pressure=T2/(b*R)*1000
    accept: [tight-slack-swapped, times-for-divide, ratio-inverted]
    papers: [220 261 44.4, 227 199 22.7, 167 105 50.0]
  - what: wrap left in degrees in the exponent
    common: 2
    writes: t=th
    accept: [degrees-as-radians]
    papers: [1.05e+35 4.72e+34 5.83e+33, 9.69e+27 4.85e+27 3.52e+26, 2.29e+32 6.30e+31 2.08e+31]
  - what: torque from the tight tension alone
    common: 2
    writes: braking_torque=tight_tension*R/1000
    accept: [slack-side-ignored, term-dropped]
    papers: [2900 1300 161, 1720 860 62.5, 1810 498 165]
  - what: adds the tensions for the torque
    common: 1
    writes: braking_torque=(tight_tension+T2)*R/1000
    accept: [tension-sum, term-sign]
    papers: [2900 1660 161, 1720 1170 62.5, 1810 649 165]
  - what: pressure from the mean of the two tensions
    common: 2
    writes: max_pressure=(tight_tension+T2)/2/(b*R)*1000
    accept: [wrong-quantity]
    papers: [2900 945 103, 1720 548 42.6, 1810 346 107]
  - what: pressure over the projected area b*2R
    common: 3
    writes: max_pressure=tight_tension/(b*2*R)*1000
    accept: [diameter-as-radius, factor-extra]
    papers: [2900 945 80.6, 1720 548 31.3, 1810 346 82.3]
  - what: pressure as tension over the wrapped area
    common: 2
    writes: max_pressure=tight_tension/(b*R*t)*1000
    accept: [factor-extra]
    papers: [2900 945 36.2, 1720 548 17.9, 1810 346 42.9]
  - what: pressure from the difference of the tensions
    common: 1
    writes: max_pressure=(tight_tension-T2)/(b*R)*1000
    accept: [wrong-quantity]
    papers: [2900 945 117, 1720 548 39.8, 1810 346 115]
  - what: torque left in N mm
    common: 2
    writes: braking_torque=(tight_tension-T2)*R
    accept: [unit-prefix]
    papers: [2900 945000 161, 1720 548000 62.5, 1810 346000 165]
  - what: miscopies the pull
    common: 1
    writes: T2=mis(T2)
    accept: [given-miscopied]
    papers: [3120 1020 173, 1790 569 65.1, 1910 366 174]
- problem: differential-band-hoist
  givens:
  - {barrel_diameter: 300 mm, drum_diameter: 650 mm, short_arm: 30 mm, long_arm: 200 mm, wrap_angle: 240 deg, friction_coefficient: '0.28', lever_force: 275
      N, force_arm: 1000 mm}
  - {barrel_diameter: 300 mm, drum_diameter: 800 mm, short_arm: 20 mm, long_arm: 180 mm, wrap_angle: 250 deg, friction_coefficient: '0.24', lever_force: 400
      N, force_arm: 1400 mm}
  - {barrel_diameter: 375 mm, drum_diameter: 800 mm, short_arm: 30 mm, long_arm: 150 mm, wrap_angle: 250 deg, friction_coefficient: '0.2', lever_force: 375
      N, force_arm: 1300 mm}
  names: {d: barrel_diameter, D: drum_diameter, a1: short_arm, a2: long_arm, th: wrap_angle, mu: friction_coefficient, F: lever_force, L: force_arm}
  working: t=th*pi/180; tension_ratio=exp(mu*t); M=F*L; Sa=M/(a2-tension_ratio*a1); Ta=Sa*(tension_ratio-1)*D/2000; rb=d/2; load_tight_on_short_arm=Ta/rb;
    Sb=M/(tension_ratio*a2-a1); Tb=Sb*(tension_ratio-1)*D/2000; load_tight_on_long_arm=Tb/rb
  parts: [tension_ratio, load_tight_on_short_arm, load_tight_on_long_arm]
  honest: [3.23 12.9 2.15, 2.85 22.5 5.63, 2.39 18.4 4.40]
  mistakes:
  - what: both ends taken as resisting the hand
    common: 3
    writes: Sa=M/(a2+tension_ratio*a1); Sb=M/(tension_ratio*a2+a1)
    accept: [band-moment-sign, term-sign]
    papers: [3.23 4.47 1.97, 2.85 11.7 5.18, 2.39 6.49 3.73]
  - what: the two cases swapped
    common: 2
    writes: Sa=M/(tension_ratio*a2-a1); Sb=M/(a2-tension_ratio*a1)
    accept: [tight-slack-swapped, parts-swapped, wrong-quantity]
    papers: [3.23 2.15 12.9, 2.85 5.63 22.5, 2.39 4.40 18.4]
  - what: load taken as T1-T2, as if it hung from the brake drum
    common: 2
    writes: rb=D/2
    accept: [load-on-brake-drum, wrong-quantity]
    papers: [3.23 5.97 0.994, 2.85 8.43 2.11, 2.39 8.65 2.07]
  - what: barrel diameter as the load's arm
    common: 2
    writes: rb=d
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [3.23 6.47 1.08, 2.85 11.2 2.81, 2.39 9.23 2.21]
  - what: drum diameter as the torque arm
    common: 2
    writes: Ta=Sa*(tension_ratio-1)*D/1000; Tb=Sb*(tension_ratio-1)*D/1000
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [3.23 25.8 4.31, 2.85 44.9 11.3, 2.39 36.9 8.83]
  - what: short arm's moment left out
    common: 1
    writes: Sa=M/a2; Sb=M/(tension_ratio*a2)
    accept: [one-band-end-only, term-dropped]
    papers: [3.23 6.67 2.06, 2.85 15.3 5.38, 2.39 9.63 4.02]
  - what: torque from the tight tension alone
    common: 1
    writes: Ta=Sa*tension_ratio*D/2000; Tb=Sb*tension_ratio*D/2000
    accept: [slack-side-ignored, term-dropped]
    papers: [3.23 18.7 3.12, 2.85 34.6 8.67, 2.39 31.7 7.55]
  - what: gives the mass in tonnes, not the weight
    common: 1
    writes: load_tight_on_short_arm=Ta/rb/9.81; load_tight_on_long_arm=Tb/rb/9.81
    accept: [mass-as-weight, factor-extra, other-answer]
    papers: [3.23 1.32 0.220, 2.85 2.29 0.574, 2.39 1.88 0.449]
  - what: 10^(mu theta) for the ratio
    common: 1
    writes: tension_ratio=10**(mu*t)
    accept: [log10-for-ln, wrong-function]
    papers: [14.9 -33.4 2.81, 11.1 -358 7.60, 7.45 -91.0 6.17]
  - what: miscopies the long arm
    common: 1
    writes: a2=mis(a2)
    accept: [given-miscopied]
    papers: [3.23 8.13 1.64, 2.85 29.7 6.73, 2.39 13.4 3.61]
- problem: thick-band-brake
  givens:
  - {drum_diameter: 230 mm, band_thickness: 12 mm, wrap_angle: 245 deg, friction_coefficient: '0.28', band_arm: 90 mm, force_arm: 475 mm, lever_force: 110
      N, allowable_stress: 4.5 MPa}
  - {drum_diameter: 270 mm, band_thickness: 10 mm, wrap_angle: 255 deg, friction_coefficient: '0.36', band_arm: 90 mm, force_arm: 375 mm, lever_force: 190
      N, allowable_stress: 6 MPa}
  - {drum_diameter: 240 mm, band_thickness: 12 mm, wrap_angle: 250 deg, friction_coefficient: '0.37', band_arm: 80 mm, force_arm: 475 mm, lever_force: 100
      N, allowable_stress: 6.5 MPa}
  names: {D: drum_diameter, tb: band_thickness, th: wrap_angle, mu: friction_coefficient, a: band_arm, L: force_arm, F: lever_force, sg: allowable_stress}
  working: effective_radius=D/2+tb/2; t=th*pi/180; e=exp(mu*t); T2=F*L/a; tight_tension=T2*e; braking_torque=(tight_tension-T2)*effective_radius/1000;
    band_width=tight_tension/(sg*tb)
  parts: [effective_radius, tight_tension, braking_torque, band_width]
  honest: [121 1920 162 35.6, 140 3930 439 65.5, 126 2980 301 38.2]
  mistakes:
  - what: adds the whole thickness to the radius
    common: 3
    writes: effective_radius=D/2+tb
    accept: [half-dropped, factor-dropped]
    papers: [127 1920 170 35.6, 145 3930 455 65.5, 132 2980 315 38.2]
  - what: ignores the band's thickness in the radius
    common: 2
    writes: effective_radius=D/2
    accept: [band-thickness-ignored, term-dropped]
    papers: [115 1920 154 35.6, 135 3930 424 65.5, 120 2980 286 38.2]
  - what: gives the effective diameter as the radius
    common: 1
    writes: effective_radius=D+tb
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity, other-answer]
    papers: [242 1920 324 35.6, 280 3930 879 65.5, 252 2980 601 38.2]
  - what: takes the lever's end as the tight one
    common: 2
    writes: tight_tension=F*L/a; T2=F*L/a/e
    accept: [tight-slack-swapped, wrong-quantity]
    papers: [121 581 49.1 10.8, 140 792 88.5 13.2, 126 594 60.0 7.62]
  - what: lever ratio upside down
    common: 1
    writes: T2=F*a/L
    accept: [ratio-inverted, wrong-quantity, times-for-divide]
    papers: [121 68.8 5.81 1.27, 140 226 25.3 3.77, 126 84.3 8.51 1.08]
  - what: sizes the band for T1-T2
    common: 2
    writes: band_width=(tight_tension-T2)/(sg*tb)
    accept: [band-sized-on-friction, wrong-quantity]
    papers: [121 1920 162 24.8, 140 3930 439 52.3, 126 2980 301 30.6]
  - what: sizes the band for the slack tension
    common: 1
    writes: band_width=T2/(sg*tb)
    accept: [tight-slack-swapped, wrong-quantity]
    papers: [121 1920 162 10.8, 140 3930 439 13.2, 126 2980 301 7.62]
  - what: types T1/sigma*t
    common: 1
    writes: band_width=tight_tension/sg*tb
    accept: [bracket-lost, times-for-divide]
    papers: [121 1920 162 5120, 140 3930 439 6550, 126 2980 301 5500]
  - what: torque from the tight tension alone
    common: 1
    writes: braking_torque=tight_tension*effective_radius/1000
    accept: [slack-side-ignored, term-dropped]
    papers: [121 1920 232 35.6, 140 3930 550 65.5, 126 2980 375 38.2]
  - what: uses the drum's radius for the torque after finding the effective one
    common: 1
    writes: braking_torque=(tight_tension-T2)*D/2000
    accept: [band-thickness-ignored, term-dropped, wrong-quantity]
    papers: [121 1920 154 35.6, 140 3930 424 65.5, 126 2980 286 38.2]
- problem: collar-bearing
  givens:
  - {inner_diameter: 150 mm, outer_diameter: 340 mm, load: 23 kN, friction_coefficient: '0.04', speed: 170 rpm}
  - {inner_diameter: 170 mm, outer_diameter: 310 mm, load: 37 kN, friction_coefficient: '0.05', speed: 210 rpm}
  - {inner_diameter: 210 mm, outer_diameter: 410 mm, load: 47 kN, friction_coefficient: '0.025', speed: 230 rpm}
  names: {d: inner_diameter, D: outer_diameter, W: load, mu: friction_coefficient, N: speed}
  working: r1=D/2; r2=d/2; rf=(r1+r2)/2; torque=mu*W*rf/1000; w=2*pi*N/60; power=torque*w/1000
  parts: [torque, power]
  honest: [112 1.99, 222 4.88, 182 4.39]
  mistakes:
  - what: diameters as radii
    common: 3
    writes: r1=D; r2=d
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [225 4.00, 444 9.77, 364 8.77]
  - what: uniform pressure radius
    common: 3
    writes: rf=2/3*(r1**3-r2**3)/(r1**2-r2**2)
    accept: [pressure-for-wear]
    papers: [119 2.12, 228 5.02, 188 4.53]
  - what: mean radius as half the difference
    common: 2
    writes: rf=(r1-r2)/2
    accept: [term-sign]
    papers: [43.7 0.778, 64.8 1.43, 58.8 1.42]
  - what: drops the half of the mean radius
    common: 2
    writes: rf=r1+r2
    accept: [half-dropped, factor-dropped]
    papers: [225 4.00, 444 9.77, 364 8.77]
  - what: flat pivot formula, ignoring the hole
    common: 1
    writes: rf=r1/2
    accept: [term-dropped]
    papers: [78.2 1.39, 143 3.15, 120 2.89]
  - what: counts two rubbing faces
    common: 1
    writes: torque=2*mu*W*rf/1000
    accept: [surface-count, factor-extra]
    papers: [224 3.99, 444 9.77, 364 8.77]
  - what: rpm used as rad/s
    common: 2
    writes: w=N
    accept: [rpm-as-rad-per-s]
    papers: [112 19.0, 222 46.6, 182 41.9]
  - what: forgets the 60
    common: 1
    writes: w=2*pi*N
    accept: [missing-60, factor-dropped]
    papers: [112 120, 222 293, 182 264]
  - what: power in W
    common: 2
    writes: power=torque*w
    accept: [unit-prefix]
    papers: [112 1990, 222 4880, 182 4390]
  - what: miscopies the load
    common: 1
    writes: W=mis(W)
    accept: [given-miscopied]
    papers: [137 2.44, 192 4.22, 163 3.93]
- problem: flat-pivot
  givens:
  - {diameter: 230 mm, load: 13 kN, friction_coefficient: '0.03', speed: 110 rpm}
  - {diameter: 250 mm, load: 16 kN, friction_coefficient: '0.09', speed: 150 rpm}
  - {diameter: 180 mm, load: 22 kN, friction_coefficient: '0.04', speed: 170 rpm}
  names: {D: diameter, W: load, mu: friction_coefficient, N: speed}
  working: R=D/2; w=2*pi*N/60; torque_uniform_pressure=2/3*mu*W*R/1000; power_uniform_pressure=torque_uniform_pressure*w; torque_uniform_wear=mu*W*R/2/1000;
    power_uniform_wear=torque_uniform_wear*w
  parts: [torque_uniform_pressure, power_uniform_pressure, torque_uniform_wear, power_uniform_wear]
  honest: [29.9 344 22.4 258, 120 1880 90.0 1410, 52.8 940 39.6 705]
  mistakes:
  - what: diameter as radius
    common: 3
    writes: R=D
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [59.8 688 44.9 516, 240 3770 180 2830, 106 1890 79.2 1410]
  - what: swaps 2/3 and 1/2
    common: 2
    writes: torque_uniform_pressure=mu*W*R/2/1000; torque_uniform_wear=2/3*mu*W*R/1000
    accept: [pressure-for-wear, wear-for-pressure]
    papers: [22.4 258 29.9 344, 90.0 1410 120 1880, 39.6 705 52.8 940]
  - what: all the friction at the rim for uniform pressure
    common: 1
    writes: torque_uniform_pressure=mu*W*R/1000
    accept: [factor-dropped]
    papers: [44.9 516 22.4 258, 180 2830 90.0 1410, 79.2 1410 39.6 705]
  - what: 3/2 for 2/3
    common: 1
    writes: torque_uniform_pressure=3/2*mu*W*R/1000
    accept: [ratio-inverted]
    papers: [67.3 774 22.4 258, 270 4240 90.0 1410, 119 2120 39.6 705]
  - what: remembers 3/4 for uniform wear
    common: 1
    writes: torque_uniform_wear=3/4*mu*W*R/1000
    accept: []
    papers: [29.9 344 33.6 386, 120 1880 135 2120, 52.8 940 59.4 1060]
  - what: rpm used as rad/s
    common: 2
    writes: w=N
    accept: [rpm-as-rad-per-s]
    papers: [29.9 3290 22.4 2460, 120 18000 90.0 13500, 52.8 8980 39.6 6730]
  - what: pi N/60 for the angular speed
    common: 1
    writes: w=pi*N/60
    accept: [factor-dropped]
    papers: [29.9 172 22.4 129, 120 942 90.0 706, 52.8 470 39.6 352]
  - what: load left in kN
    common: 2
    writes: W=G_W
    accept: [unit-prefix]
    papers: [0.0299 0.344 0.0224 0.258, 0.120 1.88 0.0900 1.41, 0.0528 0.940 0.0396 0.705]
  - what: miscopies the diameter
    common: 1
    writes: D=mis(D)
    accept: [given-miscopied]
    papers: [36.4 419 27.3 314, 110 1730 82.8 1300, 44.0 783 33.0 587]
- problem: truncated-cone-pivot
  givens:
  - {load: 20 kN, radius_ratio: '2.5', cone_angle: 80 deg, pressure: 0.5 MPa, friction_coefficient: '0.05', speed: 90 rpm}
  - {load: 21 kN, radius_ratio: '3', cone_angle: 110 deg, pressure: 0.35 MPa, friction_coefficient: '0.07', speed: 80 rpm}
  - {load: 29 kN, radius_ratio: '2.5', cone_angle: 100 deg, pressure: 0.35 MPa, friction_coefficient: '0.065', speed: 120 rpm}
  names: {W: load, k: radius_ratio, ca: cone_angle, p: pressure, mu: friction_coefficient, N: speed}
  working: al=ca/2; A=W/p; inner_radius=sqrt(A/(pi*(k**2-1))); outer_radius=k*inner_radius; rf=2/3*(outer_radius**3-inner_radius**3)/(outer_radius**2-inner_radius**2);
    torque=mu*W*rf/sind(al)/1000; w=2*pi*N/60; power=torque*w/1000
  parts: [inner_radius, outer_radius, torque, power]
  honest: [49.2 123 142 1.34, 48.9 147 190 1.59, 70.9 177 325 4.09]
  mistakes:
  - what: included angle as the semi-angle
    common: 3
    writes: al=ca
    accept: [cone-angle-not-halved, half-dropped, factor-dropped, wrong-quantity]
    papers: [49.2 123 92.8 0.874, 48.9 147 166 1.39, 70.9 177 253 3.19]
  - what: load balanced against the pressure on the sloping area
    common: 3
    writes: A=W*sind(al)/p
    accept: [slant-area, factor-extra]
    papers: [39.5 98.8 114 1.07, 44.2 133 172 1.44, 62.0 155 283 3.57]
  - what: flat collar torque, with no cosec
    common: 2
    writes: torque=mu*W*rf/1000
    accept: [cone-as-plate, factor-dropped]
    papers: [49.2 123 91.4 0.861, 48.9 147 156 1.31, 70.9 177 249 3.14]
  - what: cos for sin
    common: 2
    writes: torque=mu*W*rf/cosd(al)/1000
    accept: [sin-cos-swapped, wrong-function]
    papers: [49.2 123 119 1.12, 48.9 147 272 2.28, 70.9 177 387 4.88]
  - what: uniform wear radius
    common: 2
    writes: rf=(outer_radius+inner_radius)/2
    accept: [wear-for-pressure]
    papers: [49.2 123 134 1.26, 48.9 147 176 1.47, 70.9 177 305 3.84]
  - what: ratio not squared in the area
    common: 2
    writes: inner_radius=sqrt(A/(pi*(k-1)))
    accept: [square-dropped, wrong-power]
    papers: [92.1 230 266 2.51, 97.7 293 380 3.18, 133 332 608 7.66]
  - what: (k-1)^2 for k^2-1
    common: 1
    writes: inner_radius=sqrt(A/(pi*(k-1)**2))
    accept: [power-of-sum]
    papers: [75.2 188 218 2.05, 69.1 207 269 2.25, 108 270 495 6.24]
  - what: pi/4 with radii in the area
    common: 1
    writes: inner_radius=sqrt(A/(pi/4*(k**2-1)))
    accept: [radius-as-diameter, factor-extra]
    papers: [98.5 246 285 2.68, 97.7 293 380 3.18, 142 355 650 8.19]
  - what: multiplies by the sine
    common: 1
    writes: torque=mu*W*rf*sind(al)/1000
    accept: [times-for-divide]
    papers: [49.2 123 58.8 0.554, 48.9 147 128 1.07, 70.9 177 191 2.41]
  - what: rev/s for rad/s
    common: 1
    writes: w=N/60
    accept: [missing-2pi, factor-dropped]
    papers: [49.2 123 142 0.213, 48.9 147 190 0.253, 70.9 177 325 0.650]
- problem: block-brake
  givens:
  - {drum_radius: 160 mm, lever_force: 280 N, force_arm: 800 mm, normal_arm: 300 mm, friction_arm: 80 mm, friction_coefficient: '0.44'}
  - {drum_radius: 250 mm, lever_force: 280 N, force_arm: 850 mm, normal_arm: 350 mm, friction_arm: 130 mm, friction_coefficient: '0.42'}
  - {drum_radius: 220 mm, lever_force: 380 N, force_arm: 850 mm, normal_arm: 300 mm, friction_arm: 70 mm, friction_coefficient: '0.41'}
  names: {R: drum_radius, F: lever_force, L: force_arm, x: normal_arm, a: friction_arm, mu: friction_coefficient}
  working: normal_force=F*L/(x-mu*a); Ff=mu*normal_force; braking_torque=Ff*R/1000
  parts: [normal_force, braking_torque]
  honest: [846 59.5, 806 84.8, 1190 107]
  mistakes:
  - what: friction's moment with the wrong sign
    common: 3
    writes: normal_force=F*L/(x+mu*a)
    accept: [friction-moment-sign, term-sign]
    papers: [668 47.0, 588 61.8, 983 88.7]
  - what: friction's moment left out
    common: 3
    writes: normal_force=F*L/x
    accept: [friction-moment-ignored, term-dropped]
    papers: [747 52.6, 680 71.5, 1080 97.5]
  - what: mu left off the friction arm
    common: 1
    writes: normal_force=F*L/(x-a)
    accept: [factor-dropped]
    papers: [1020 71.8, 1080 114, 1400 126]
  - what: normal and friction arms swapped
    common: 1
    writes: normal_force=F*L/(a-mu*x)
    accept: [wrong-quantity]
    papers: [-4310 -304, -14000 -1470, -6090 -550]
  - what: hand force taken as the normal force
    common: 1
    writes: normal_force=F
    accept: [wrong-quantity, other-answer]
    papers: [280 19.7, 280 29.5, 380 34.3]
  - what: torque from the normal force
    common: 2
    writes: Ff=normal_force
    accept: [factor-dropped, wrong-quantity]
    papers: [846 135, 806 202, 1190 262]
  - what: friction's lever arm used as the torque arm
    common: 1
    writes: braking_torque=Ff*a/1000
    accept: [wrong-quantity]
    papers: [846 29.8, 806 44.1, 1190 34.2]
  - what: halves the radius as though it were a diameter
    common: 1
    writes: R=R/2
    accept: [radius-as-diameter, factor-extra]
    papers: [846 29.8, 806 42.4, 1190 53.7]
  - what: torque left in N mm
    common: 2
    writes: braking_torque=Ff*R
    accept: [unit-prefix]
    papers: [846 59500, 806 84800, 1190 107000]
  - what: types F l/x - mu a
    common: 1
    writes: normal_force=F*L/x-mu*a
    accept: [bracket-lost]
    papers: [711 50.1, 625 65.5, 1050 94.6]
- problem: block-line-below-fulcrum
  givens:
  - {drum_diameter: 250 mm, braking_torque: 46 N*m, normal_arm: 170 mm, friction_arm: 130 mm, force_arm: 700 mm, friction_coefficient: '0.47',
    proposed_arm: 450 mm}
  - {drum_diameter: 260 mm, braking_torque: 84 N*m, normal_arm: 110 mm, friction_arm: 130 mm, force_arm: 700 mm, friction_coefficient: '0.47',
    proposed_arm: 260 mm}
  - {drum_diameter: 250 mm, braking_torque: 50 N*m, normal_arm: 120 mm, friction_arm: 100 mm, force_arm: 600 mm, friction_coefficient: '0.39',
    proposed_arm: 350 mm}
  names: {D: drum_diameter, T: braking_torque, x: normal_arm, a: friction_arm, L: force_arm, mu: friction_coefficient, a2: proposed_arm}
  working: R=D/2; Ff=T*1000/R; normal_force=Ff/mu; force_clockwise=(normal_force*x+Ff*a)/L; force_anticlockwise=(normal_force*x-Ff*a)/L; self_locking_arm=x/mu
  parts: [normal_force, force_clockwise, force_anticlockwise, self_locking_arm]
  honest: [783 258 122 362, 1370 335 95.3 234, 1030 273 139 308]
  mistakes:
  - what: the two directions swapped
    common: 3
    writes: force_clockwise=(normal_force*x-Ff*a)/L; force_anticlockwise=(normal_force*x+Ff*a)/L
    accept: [friction-moment-sign, term-sign, parts-swapped]
    papers: [783 122 258 362, 1370 95.3 335 234, 1030 139 273 308]
  - what: diameter as torque arm
    common: 3
    writes: R=D
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [391 129 60.8 362, 687 168 48.0 234, 513 136 69.3 308]
  - what: friction's moment left out
    common: 2
    writes: force_clockwise=normal_force*x/L; force_anticlockwise=normal_force*x/L
    accept: [friction-moment-ignored, term-dropped]
    papers: [783 190 190 362, 1370 215 215 234, 1030 206 206 308]
  - what: multiplies the friction force by mu for the normal force
    common: 1
    writes: normal_force=Ff*mu
    accept: [times-for-divide]
    papers: [173 110 -26.3 362, 304 168 -72.2 234, 156 97.9 -35.5 308]
  - what: gives the friction force as the normal force, then takes mu of it
    common: 2
    writes: normal_force=Ff; force_clockwise=normal_force*(x+mu*a)/L; force_anticlockwise=normal_force*(x-mu*a)/L
    accept: [factor-dropped, other-answer, wrong-quantity]
    papers: [368 121 57.3 362, 646 158 45.1 234, 400 106 54.0 308]
  - what: self-locking arm mu*x
    common: 2
    writes: self_locking_arm=mu*x
    accept: [times-for-divide, ratio-inverted]
    papers: [783 258 122 79.9, 1370 335 95.3 51.7, 1030 273 139 46.8]
  - what: hand arm taken as l+x
    common: 1
    writes: force_clockwise=(normal_force*x+Ff*a)/(L+x); force_anticlockwise=(normal_force*x-Ff*a)/(L+x)
    accept: []
    papers: [783 208 98.0 362, 1370 290 82.4 234, 1030 227 116 308]
  - what: uses the new design's height for the present one
    common: 1
    writes: a=a2
    accept: [wrong-quantity]
    papers: [783 427 -46.4 362, 1370 455 -24.7 234, 1030 439 -27.3 308]
  - what: gives the further rise of the fulcrum, not its height
    common: 1
    writes: self_locking_arm=x/mu-a
    accept: [other-answer]
    papers: [783 258 122 232, 1370 335 95.3 104, 1030 273 139 208]
  - what: miscopies the torque
    common: 1
    writes: T=mis(T)
    accept: [given-miscopied]
    papers: [817 270 127 362, 1460 357 102 234, 1190 315 161 308]
- problem: door-stop
  givens:
  - {pad_length: 25 mm, pad_width: 20 mm, pressure: 120 kPa, normal_arm: 80 mm, friction_arm: 95 mm, force_arm: 65 mm, friction_coefficient: '0.39'}
  - {pad_length: 25 mm, pad_width: 18 mm, pressure: 270 kPa, normal_arm: 75 mm, friction_arm: 100 mm, force_arm: 50 mm, friction_coefficient: '0.36'}
  - {pad_length: 25 mm, pad_width: 22 mm, pressure: 240 kPa, normal_arm: 85 mm, friction_arm: 70 mm, force_arm: 50 mm, friction_coefficient: '0.53'}
  names: {w1: pad_length, w2: pad_width, p: pressure, x: normal_arm, a: friction_arm, L: force_arm, mu: friction_coefficient}
  working: A=w1*w2; Nn=p*A; friction_force=mu*Nn; force_pad_leading=(Nn*x-friction_force*a)/L; force_pad_trailing=(Nn*x+friction_force*a)/L; self_locking_friction=x/a
  parts: [friction_force, force_pad_leading, force_pad_trailing, self_locking_friction]
  honest: [23.4 39.6 108 0.842, 43.9 95.2 271 0.750, 70.0 126 322 1.21]
  mistakes:
  - what: leading and trailing swapped
    common: 3
    writes: force_pad_leading=(Nn*x+friction_force*a)/L; force_pad_trailing=(Nn*x-friction_force*a)/L
    accept: [friction-moment-sign, term-sign, parts-swapped]
    papers: [23.4 108 39.6 0.842, 43.9 271 95.2 0.750, 70.0 322 126 1.21]
  - what: self-locking ratio upside down
    common: 2
    writes: self_locking_friction=a/x
    accept: [ratio-inverted, wrong-quantity, times-for-divide]
    papers: [23.4 39.6 108 1.19, 43.9 95.2 271 1.33, 70.0 126 322 0.824]
  - what: kPa times mm^2 taken as N
    common: 2
    writes: p=G_p
    accept: [unit-prefix]
    papers: [23400 39600 108000 0.842, 43900 95200 271000 0.750, 70000 126000 322000 1.21]
  - what: gives the normal force as the friction
    common: 1
    writes: friction_force=Nn
    accept: [factor-dropped, other-answer]
    papers: [60.0 -13.8 162 0.842, 122 -61.0 427 0.750, 132 39.6 409 1.21]
  - what: friction's moment left out
    common: 2
    writes: force_pad_leading=Nn*x/L; force_pad_trailing=Nn*x/L
    accept: [friction-moment-ignored, term-dropped]
    papers: [23.4 73.8 73.8 0.842, 43.9 183 183 0.750, 70.0 224 224 1.21]
  - what: the normal and friction arms swapped
    common: 2
    writes: force_pad_leading=(Nn*a-friction_force*x)/L; force_pad_trailing=(Nn*a+friction_force*x)/L; self_locking_friction=a/x
    accept: [wrong-quantity, ratio-inverted]
    papers: [23.4 58.9 116 1.19, 43.9 178 310 1.33, 70.0 65.8 304 0.824]
  - what: 'vertical balance: the force equals the normal force both ways'
    common: 1
    writes: force_pad_leading=Nn; force_pad_trailing=Nn
    accept: [other-answer, wrong-quantity, friction-moment-ignored]
    papers: [23.4 60.0 60.0 0.842, 43.9 122 122 0.750, 70.0 132 132 1.21]
  - what: applies mu again to the friction force in the moments
    common: 1
    writes: force_pad_leading=(Nn*x-mu*friction_force*a)/L; force_pad_trailing=(Nn*x+mu*friction_force*a)/L
    accept: [factor-extra]
    papers: [23.4 60.5 87.2 0.842, 43.9 151 215 0.750, 70.0 172 276 1.21]
  - what: applied force's arm in the self-locking ratio
    common: 1
    writes: self_locking_friction=L/a
    accept: [wrong-quantity]
    papers: [23.4 39.6 108 0.684, 43.9 95.2 271 0.500, 70.0 126 322 0.714]
  - what: miscopies the pressure
    common: 1
    writes: p=mis(p)
    accept: [given-miscopied]
    papers: [33.1 56.2 153 0.842, 35.6 77.3 220 0.750, 84.8 153 391 1.21]
- problem: pivoted-shoe-brake
  givens:
  - {drum_radius: 160 mm, contact_angle: 130 deg, face_width: 70 mm, max_pressure: 0.65 MPa, friction_coefficient: '0.35'}
  - {drum_radius: 250 mm, contact_angle: 125 deg, face_width: 60 mm, max_pressure: 0.9 MPa, friction_coefficient: '0.3'}
  - {drum_radius: 170 mm, contact_angle: 115 deg, face_width: 55 mm, max_pressure: 0.6 MPa, friction_coefficient: '0.41'}
  names: {R: drum_radius, ca: contact_angle, b: face_width, p: max_pressure, mu: friction_coefficient}
  working: th=ca/2; t=th*pi/180; S=2*t+sind(2*th); pivot_distance=4*R*sind(th)/S; radial_reaction=p*b*R*S/2/1000; tangential_reaction=mu*radial_reaction;
    total_torque=2*tangential_reaction*pivot_distance
  parts: [pivot_distance, radial_reaction, tangential_reaction, total_torque]
  honest: [191 11.0 3.85 1470, 296 20.2 6.06 3590, 197 8.16 3.35 1320]
  mistakes:
  - what: whole angle as theta
    common: 3
    writes: th=ca
    accept: [block-angle-not-halved, half-dropped, factor-dropped, wrong-quantity]
    papers: [138 13.0 4.55 1260, 240 23.1 6.93 3330, 190 9.12 3.74 1420]
  - what: degrees in 2 theta + sin 2 theta
    common: 2
    writes: t=th
    accept: [degrees-as-radians]
    papers: [4.43 477 167 1480, 7.04 850 255 3590, 4.94 325 133 1310]
  - what: torque of one shoe
    common: 3
    writes: total_torque=tangential_reaction*pivot_distance
    accept: [one-shoe-only, shoe-count-ignored, surface-count, factor-dropped]
    papers: [191 11.0 3.85 735, 296 20.2 6.06 1790, 197 8.16 3.35 660]
  - what: drum radius as the arm of the resultant friction
    common: 3
    writes: total_torque=2*tangential_reaction*R
    accept: [friction-at-drum-radius, wrong-quantity]
    papers: [191 11.0 3.85 1230, 296 20.2 6.06 3030, 197 8.16 3.35 1140]
  - what: uniform pressure on the projected area
    common: 2
    writes: radial_reaction=p*b*2*R*sind(th)/1000
    accept: []
    papers: [191 13.2 4.62 1760, 296 23.9 7.17 4240, 197 9.46 3.88 1530]
  - what: drops the half in the radial force
    common: 1
    writes: radial_reaction=p*b*R*S/1000
    accept: [half-dropped, factor-dropped]
    papers: [191 22.1 7.74 2960, 296 40.5 12.2 7220, 197 16.3 6.68 2630]
  - what: 2 theta - sin 2 theta
    common: 1
    writes: S=2*t-sind(2*th)
    accept: [term-sign]
    papers: [389 5.42 1.90 1480, 652 9.18 2.75 3590, 526 3.06 1.25 1320]
  - what: calculator in radians
    common: 1
    writes: S=2*t+sin(2*th); pivot_distance=4*R*sin(th)/S
    accept: [calculator-mode]
    papers: [398 4.84 1.69 1350, -209 10.5 3.15 -1320, 188 8.27 3.39 1270]
  - what: sin theta for sin 2 theta
    common: 1
    writes: S=2*t+sind(th)
    accept: [factor-dropped, wrong-quantity]
    papers: [183 11.5 4.02 1470, null, 202 7.97 3.27 1320]
  - what: miscopies the width
    common: 1
    writes: b=mis(b)
    accept: [given-miscopied]
    papers: [191 12.0 4.20 1600, 296 22.3 6.69 3960, 197 7.87 3.23 1270]
- problem: brake-temperature-cycle
  givens:
  - {inertia: 360 lbf*in*s^2, speed: 290 rpm, stop_interval: 200 s, heated_mass: 2.8 lb, specific_heat: 0.106 Btu/(lb*delta_degF), cooling_area: 65
      in^2, radiation_coefficient: 3e-06 Btu/(in^2*s*delta_degF), convection_coefficient: 1.8e-06 Btu/(in^2*s*delta_degF), ventilation_factor: '3.4',
    ambient_temperature: 70 degF}
  - {inertia: 280 lbf*in*s^2, speed: 270 rpm, stop_interval: 130 s, heated_mass: 3.4 lb, specific_heat: 0.114 Btu/(lb*delta_degF), cooling_area: 100
      in^2, radiation_coefficient: 2.8e-06 Btu/(in^2*s*delta_degF), convection_coefficient: 1.6e-06 Btu/(in^2*s*delta_degF), ventilation_factor: '5.2',
    ambient_temperature: 80 degF}
  - {inertia: 540 lbf*in*s^2, speed: 330 rpm, stop_interval: 210 s, heated_mass: 4.7 lb, specific_heat: 0.118 Btu/(lb*delta_degF), cooling_area: 95
      in^2, radiation_coefficient: 2.8e-06 Btu/(in^2*s*delta_degF), convection_coefficient: 2e-06 Btu/(in^2*s*delta_degF), ventilation_factor: '4',
    ambient_temperature: 80 degF}
  names: {I: inertia, N: speed, t1: stop_interval, m: heated_mass, c: specific_heat, A: cooling_area, hr: radiation_coefficient, hc: convection_coefficient,
    fv: ventilation_factor, Ta: ambient_temperature}
  working: w=2*pi*N/60; E=I*w**2/2; energy_per_stop=E/9336; temperature_rise=energy_per_stop/(m*c); h=hr+fv*hc; cooling_constant=h*A/(m*c); X=temperature_rise/(1-exp(-cooling_constant*t1));
    max_temperature=Ta+X; min_temperature=max_temperature-temperature_rise
  parts: [energy_per_stop, temperature_rise, cooling_constant, max_temperature, min_temperature]
  honest: [17.8 60.0 0.00200 252 192, 12.0 31.0 0.00286 180 149, 34.6 62.4 0.00185 274 212]
  mistakes:
  - what: divides in lbf by 778, the figure for ft lbf
    common: 3
    writes: energy_per_stop=E/778
    accept: [wrong-conversion, unit-prefix]
    papers: [213 718 0.00200 2250 1530, 144 372 0.00286 1280 908, 415 748 0.00185 2400 1650]
  - what: drops the half of the kinetic energy
    common: 2
    writes: E=I*w**2
    accept: [half-dropped, factor-dropped]
    papers: [35.7 120 0.00200 434 314, 24.0 61.9 0.00286 279 217, 69.2 125 0.00185 468 343]
  - what: rpm used as rad/s
    common: 1
    writes: w=N
    accept: [rpm-as-rad-per-s]
    papers: [1620 5460 0.00200 16700 11200, 1090 2810 0.00286 9130 6320, 3150 5680 0.00185 17700 12000]
  - what: speed not squared
    common: 1
    writes: E=I*w/2
    accept: [square-dropped, wrong-power]
    papers: [0.586 1.97 0.00200 76.0 74.0, 0.424 1.09 0.00286 83.5 82.4, 1.00 1.80 0.00185 85.6 83.8]
  - what: ventilation factor on both coefficients
    common: 2
    writes: h=(hr+hc)*fv
    accept: [factor-extra]
    papers: [17.8 60.0 0.00357 188 128, 12.0 31.0 0.00591 138 107, 34.6 62.4 0.00329 205 143]
  - what: ventilation factor left out
    common: 1
    writes: h=hr+hc
    accept: [ventilation-ignored, factor-dropped]
    papers: [17.8 60.0 0.00105 387 327, 12.0 31.0 0.00114 305 274, 34.6 62.4 0.000822 474 412]
  - what: each stop starts from the air's temperature
    common: 3
    writes: X=temperature_rise
    accept: [heat-build-up-ignored, factor-dropped, wrong-quantity, term-dropped]
    papers: [17.8 60.0 0.00200 130 70.0, 12.0 31.0 0.00286 111 80.0, 34.6 62.4 0.00185 142 79.6]
  - what: air temperature not added
    common: 2
    writes: max_temperature=X
    accept: [ambient-ignored, term-dropped, other-answer]
    papers: [17.8 60.0 0.00200 182 122, 12.0 31.0 0.00286 99.8 68.8, 34.6 62.4 0.00185 194 132]
  - what: decays the whole temperature, not its excess over the air
    common: 2
    writes: min_temperature=max_temperature*exp(-cooling_constant*t1)
    accept: [ambient-ignored, wrong-quantity, term-dropped]
    papers: [17.8 60.0 0.00200 252 169, 12.0 31.0 0.00286 180 124, 34.6 62.4 0.00185 274 186]
  - what: divides the disc's pounds by 32.2 to get a mass
    common: 1
    writes: m=m/32.2
    accept: [mass-as-weight, factor-extra]
    papers: [17.8 1930 0.0643 2000 70.0, 12.0 997 0.0922 1080 83.0, 34.6 2010 0.0596 2090 80.0]
- problem: vehicle-brake-heat
  givens:
  - {vehicle_mass: 1400 kg, speed: 70 km/h, stopping_time: 5 s, wheel_radius: 0.26 m, rotating_energy_fraction: '0.1', brake_count: '4', drum_mass: 8
      kg, specific_heat: 510 J/(kg*K)}
  - {vehicle_mass: 900 kg, speed: 55 km/h, stopping_time: 4 s, wheel_radius: 0.27 m, rotating_energy_fraction: '0.06', brake_count: '4', drum_mass: 8.5
      kg, specific_heat: 490 J/(kg*K)}
  - {vehicle_mass: 1650 kg, speed: 85 km/h, stopping_time: 6.5 s, wheel_radius: 0.34 m, rotating_energy_fraction: '0.13', brake_count: '4', drum_mass: 7.5
      kg, specific_heat: 520 J/(kg*K)}
  names: {m: vehicle_mass, V: speed, t: stopping_time, r: wheel_radius, f: rotating_energy_fraction, n: brake_count, md: drum_mass, c: specific_heat}
  working: v=V/3.6; stopping_distance=v*t/2; K=m*v**2/2; E=K*(1+f); energy_per_brake=E/n; an=stopping_distance/(r/1000); torque_per_brake=energy_per_brake/an;
    temperature_rise=energy_per_brake/(md*c)
  parts: [stopping_distance, energy_per_brake, torque_per_brake, temperature_rise]
  honest: [48.5 72200 386 17.7, 30.6 27800 246 6.67, 76.7 130000 575 33.3]
  mistakes:
  - what: km/h used as m/s
    common: 2
    writes: v=V
    accept: [unit-prefix]
    papers: [175 942000 1400 231, 110 360000 885 86.4, 276 1680000 2070 431]
  - what: distance as v t
    common: 3
    writes: stopping_distance=v*t
    accept: [top-speed-for-mean, half-dropped, factor-dropped]
    papers: [97.0 72200 194 17.7, 61.2 27800 122 6.67, 153 130000 289 33.3]
  - what: rotating parts left out
    common: 3
    writes: E=K
    accept: [rotating-energy-ignored, term-dropped, factor-dropped]
    papers: [48.5 65800 352 16.1, 30.6 26200 232 6.29, 76.7 115000 509 29.5]
  - what: rotating energy subtracted
    common: 1
    writes: E=K*(1-f)
    accept: [term-sign]
    papers: [48.5 59200 317 14.5, 30.6 24700 219 5.93, 76.7 99800 442 25.6]
  - what: energy not shared among the brakes
    common: 2
    writes: energy_per_brake=E
    accept: [energy-not-shared, load-not-shared, factor-dropped, other-answer]
    papers: [48.5 289000 1550 70.8, 30.6 111000 982 26.7, 76.7 519000 2300 133]
  - what: drops the half of the kinetic energy
    common: 1
    writes: K=m*v**2
    accept: [half-dropped, factor-dropped]
    papers: [48.5 145000 775 35.5, 30.6 56000 496 13.4, 76.7 260000 1150 66.7]
  - what: wheel's angle in revolutions
    common: 1
    writes: an=stopping_distance/(2*pi*r/1000)
    accept: [missing-2pi, factor-extra]
    papers: [48.5 72200 2430 17.7, 30.6 27800 1540 6.67, 76.7 130000 3620 33.3]
  - what: torque from m a r, without the rotating parts
    common: 2
    writes: torque_per_brake=m*v/t*r/1000/n
    accept: [rotating-energy-ignored, term-dropped, factor-dropped]
    papers: [48.5 72200 353 17.7, 30.6 27800 232 6.67, 76.7 130000 509 33.3]
  - what: whole energy into one drum
    common: 1
    writes: temperature_rise=E/(md*c)
    accept: [energy-not-shared, load-not-shared, wrong-quantity, factor-dropped]
    papers: [48.5 72200 386 70.8, 30.6 27800 246 26.7, 76.7 130000 575 133]
  - what: car's mass in the temperature rise
    common: 1
    writes: temperature_rise=energy_per_brake/(m*c)
    accept: [wrong-quantity]
    papers: [48.5 72200 386 0.101, 30.6 27800 246 0.0630, 76.7 130000 575 0.152]
- problem: centrifugal-clutch-springs
  givens:
  - {shoe_count: '4', clearance: 6.5 mm, spring_preload: 700 N, rim_diameter: 400 mm, shoe_radius: 165 mm, shoe_mass: 8 kg, spring_stiffness: 70
      N/mm, friction_coefficient: '0.32', speed: 675 rpm}
  - {shoe_count: '4', clearance: 5.5 mm, spring_preload: 800 N, rim_diameter: 400 mm, shoe_radius: 155 mm, shoe_mass: 7 kg, spring_stiffness: 40
      N/mm, friction_coefficient: '0.27', speed: 450 rpm}
  - {shoe_count: '4', clearance: 6 mm, spring_preload: 700 N, rim_diameter: 380 mm, shoe_radius: 150 mm, shoe_mass: 8 kg, spring_stiffness: 70
      N/mm, friction_coefficient: '0.35', speed: 550 rpm}
  names: {n: shoe_count, c: clearance, S0: spring_preload, D: rim_diameter, r0: shoe_radius, m: shoe_mass, k: spring_stiffness, mu: friction_coefficient,
    N: speed}
  working: r=(r0+c)/1000; S=S0+k*c; w1=sqrt(S/(m*r)); contact_speed=w1*60/(2*pi); w=2*pi*N/60; Fc=m*w**2*r; rim_force=Fc-S; R=D/2; torque=n*mu*rim_force*R/1000;
    power=torque*w/1000
  parts: [contact_speed, rim_force, torque, power]
  honest: [277 5720 1460 103, 287 1480 320 15.1, 286 3020 803 46.3]
  mistakes:
  - what: spring's extra stretch left out
    common: 3
    writes: S=S0
    accept: [clearance-ignored, term-dropped, wrong-quantity]
    papers: [216 6180 1580 112, 254 1700 367 17.3, 226 3440 915 52.7]
  - what: clearance not added to the radius of the centre of mass
    common: 3
    writes: r=r0/1000
    accept: [clearance-ignored, term-dropped, wrong-quantity]
    papers: [283 5440 1390 98.3, 293 1390 300 14.1, 292 2860 761 43.8]
  - what: preload left out
    common: 1
    writes: S=k*c
    accept: [term-dropped]
    papers: [174 6420 1640 116, 134 2280 492 23.2, 175 3720 990 57.0]
  - what: spring force not taken from the centrifugal force
    common: 2
    writes: rim_force=Fc
    accept: [spring-force-ignored, term-dropped, other-answer]
    papers: [277 6880 1760 124, 287 2500 540 25.4, 286 4140 1100 63.4]
  - what: torque of one shoe
    common: 2
    writes: torque=mu*rim_force*R/1000
    accept: [shoe-count-ignored, one-shoe-only, factor-dropped]
    papers: [277 5720 366 25.9, 287 1480 79.9 3.76, 286 3020 201 11.6]
  - what: friction at the radius of the centre of mass
    common: 2
    writes: torque=n*mu*rim_force*r
    accept: [shoe-and-rim-radii, wrong-quantity]
    papers: [277 5720 1260 89.1, 287 1480 257 12.1, 286 3020 660 38.0]
  - what: rim diameter as torque arm
    common: 2
    writes: R=D
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [277 5720 2930 207, 287 1480 639 30.1, 286 3020 1610 92.7]
  - what: rim radius in the centrifugal force
    common: 1
    writes: r=D/2000
    accept: [shoe-and-rim-radii, wrong-quantity]
    papers: [257 6840 1750 124, 258 2090 451 21.2, 259 3920 1040 59.9]
  - what: contact speed left in rad/s
    common: 2
    writes: contact_speed=w1
    accept: [unit-prefix, other-answer, missing-2pi, missing-60]
    papers: [29.0 5720 1460 103, 30.1 1480 320 15.1, 30.0 3020 803 46.3]
  - what: adds the spring force
    common: 1
    writes: rim_force=Fc+S
    accept: [term-sign]
    papers: [277 8040 2060 146, 287 3520 760 35.8, 286 5260 1400 80.6]
- problem: cone-clutch-engaging-force
  givens:
  - {power: 44 kW, speed: 1350 rpm, semi_angle: 12 deg, mean_diameter: 410 mm, friction_coefficient: '0.3', normal_pressure: 0.1 MPa}
  - {power: 17 kW, speed: 850 rpm, semi_angle: 10 deg, mean_diameter: 360 mm, friction_coefficient: '0.25', normal_pressure: 0.08 MPa}
  - {power: 57 kW, speed: 1300 rpm, semi_angle: 15.5 deg, mean_diameter: 440 mm, friction_coefficient: '0.2', normal_pressure: 0.08 MPa}
  names: {P: power, N: speed, al: semi_angle, D: mean_diameter, mu: friction_coefficient, p: normal_pressure}
  working: w=2*pi*N/60; T=P/w; R=D/2; normal_force=T*1000/(mu*R); engaging_force=normal_force*(sind(al)+mu*cosd(al)); face_width=normal_force/(2*pi*R*p)
  parts: [normal_force, engaging_force, face_width]
  honest: [5070 2540 39.4, 4240 1780 46.9, 9520 4380 86.1]
  mistakes:
  - what: friction along the slope left out
    common: 3
    writes: engaging_force=normal_force*sind(al)
    accept: [cone-friction-ignored, term-dropped]
    papers: [5070 1050 39.4, 4240 736 46.9, 9520 2540 86.1]
  - what: sin and cos swapped
    common: 2
    writes: engaging_force=normal_force*(cosd(al)+mu*sind(al))
    accept: [sin-cos-swapped, wrong-function]
    papers: [5070 5280 39.4, 4240 4360 46.9, 9520 9680 86.1]
  - what: friction subtracted
    common: 1
    writes: engaging_force=normal_force*(sind(al)-mu*cosd(al))
    accept: [cone-friction-reversed, term-sign]
    papers: [5070 -434 39.4, 4240 -308 46.9, 9520 709 86.1]
  - what: only a quarter of the friction, as some textbooks take
    common: 1
    writes: engaging_force=normal_force*(sind(al)+0.25*mu*cosd(al))
    accept: [factor-extra]
    papers: [5070 1430 39.4, 4240 997 46.9, 9520 3000 86.1]
  - what: mean diameter as radius
    common: 3
    writes: R=D
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [2540 1270 9.86, 2120 890 11.7, 4760 2190 21.5]
  - what: halves the semi-angle
    common: 1
    writes: al=al/2
    accept: [semi-angle-halved, factor-extra]
    papers: [5070 2040 39.4, 4240 1430 46.9, 9520 3170 86.1]
  - what: axial force in the face width
    common: 2
    writes: face_width=engaging_force/(2*pi*R*p)
    accept: [wrong-quantity]
    papers: [5070 2540 19.7, 4240 1780 19.7, 9520 4380 39.6]
  - what: two friction surfaces, as in a plate clutch
    common: 1
    writes: normal_force=T*1000/(2*mu*R)
    accept: [surface-count, factor-extra]
    papers: [2540 1270 19.7, 2120 890 23.4, 4760 2190 43.0]
  - what: rpm used as rad/s
    common: 1
    writes: w=N
    accept: [rpm-as-rad-per-s]
    papers: [530 266 4.11, 444 186 4.91, 995 458 9.00]
  - what: gives the radial width of the face
    common: 1
    writes: face_width=normal_force/(2*pi*R*p)*sind(al)
    accept: [factor-extra, other-answer]
    papers: [5070 2540 8.18, 4240 1780 8.14, 9520 4380 23.0]
- problem: cone-clutch-release
  givens:
  - {semi_angle: 11 deg, friction_coefficient: '0.26', engaging_force: 1800 N}
  - {semi_angle: 20 deg, friction_coefficient: '0.24', engaging_force: 1700 N}
  - {semi_angle: 18.5 deg, friction_coefficient: '0.23', engaging_force: 2200 N}
  names: {al: semi_angle, mu: friction_coefficient, W: engaging_force}
  working: normal_force=W/(sind(al)+mu*cosd(al)); least_free_angle=atand(mu); freeing_force=normal_force*(mu*cosd(al)-sind(al))
  parts: [normal_force, least_free_angle, freeing_force]
  honest: [4040 14.6 260, 3000 13.5 -349, 4110 13.0 -408]
  mistakes:
  - what: friction left out while the cone goes in
    common: 3
    writes: normal_force=W/sind(al)
    accept: [cone-friction-ignored, term-dropped]
    papers: [9430 14.6 607, 4970 13.5 -579, 6930 13.0 -687]
  - what: sin and cos swapped
    common: 2
    writes: normal_force=W/(cosd(al)+mu*sind(al)); freeing_force=normal_force*(mu*sind(al)-cosd(al))
    accept: [sin-cos-swapped, wrong-function]
    papers: [1750 14.6 -1630, 1660 13.5 -1420, 2150 13.0 -1880]
  - what: a push taken as positive
    common: 3
    writes: freeing_force=normal_force*(sind(al)-mu*cosd(al))
    accept: [sign]
    papers: [4040 14.6 -260, 3000 13.5 349, 4110 13.0 408]
  - what: friction not reversed for the release
    common: 2
    writes: freeing_force=-normal_force*(mu*cosd(al)+sind(al))
    accept: [cone-friction-reversed, term-sign]
    papers: [4040 14.6 -1800, 3000 13.5 -1700, 4110 13.0 -2200]
  - what: freeing force from the friction alone
    common: 2
    writes: freeing_force=normal_force*mu*cosd(al)
    accept: [term-dropped]
    papers: [4040 14.6 1030, 3000 13.5 677, 4110 13.0 896]
  - what: friction angle left in radians
    common: 1
    writes: least_free_angle=atan(mu)
    accept: [calculator-mode, unit-prefix]
    papers: [4040 0.254 260, 3000 0.236 -349, 4110 0.226 -408]
  - what: inverse sine for the friction angle
    common: 1
    writes: least_free_angle=asind(mu)
    accept: [wrong-function]
    papers: [4040 15.1 260, 3000 13.9 -349, null]
  - what: gives the included angle
    common: 1
    writes: least_free_angle=2*atand(mu)
    accept: [factor-extra, other-answer]
    papers: [4040 29.1 260, 3000 27.0 -349, 4110 25.9 -408]
  - what: axial force in place of the normal force for the release
    common: 1
    writes: freeing_force=W*(mu*cosd(al)-sind(al))
    accept: [wrong-quantity]
    papers: [4040 14.6 116, 3000 13.5 -198, 4110 13.0 -218]
  - what: calculator in radians
    common: 1
    writes: normal_force=W/(sin(al)+mu*cos(al)); least_free_angle=atan(mu); freeing_force=normal_force*(mu*cos(al)-sin(al))
    accept: [calculator-mode]
    papers: [-1800 0.254 -1800, 1680 0.236 -1370, -17400 0.226 -9720]
- problem: caliper-brake
  givens:
  - {inner_radius: 2.75 in, outer_radius: 5.25 in, pad_angle: 92 deg, pad_count: '2', friction_coefficient: '0.41', total_torque: 15500 lbf*in,
    cylinder_diameter: 2.25 in}
  - {inner_radius: 3.125 in, outer_radius: 6.25 in, pad_angle: 104 deg, pad_count: '2', friction_coefficient: '0.36', total_torque: 11000 lbf*in,
    cylinder_diameter: 1.5 in}
  - {inner_radius: 3.125 in, outer_radius: 5.5 in, pad_angle: 96 deg, pad_count: '4', friction_coefficient: '0.36', total_torque: 14500 lbf*in,
    cylinder_diameter: 2.25 in}
  names: {ri: inner_radius, ro: outer_radius, ph: pad_angle, n: pad_count, mu: friction_coefficient, T: total_torque, d: cylinder_diameter}
  working: t=ph*pi/180; effective_radius=(ri+ro)/2; T1=T/n; pad_force=T1/(mu*effective_radius); max_pressure=pad_force/(t*ri*(ro-ri)); force_location_radius=effective_radius*2*sind(ph/2)/t;
    A=pi*d**2/4; hydraulic_pressure=pad_force/A
  parts: [effective_radius, pad_force, max_pressure, force_location_radius, hydraulic_pressure]
  honest: [4.00 4730 427 3.57 1190, 4.69 3260 183 4.06 1840, 4.31 2330 187 3.81 585]
  mistakes:
  - what: whole torque on one pad
    common: 3
    writes: T1=T
    accept: [one-face-only, load-not-shared, surface-count, factor-dropped, wrong-quantity]
    papers: [4.00 9450 854 3.57 2370, 4.69 6520 367 4.06 3680, 4.31 9350 750 3.81 2350]
  - what: uniform pressure radius
    common: 2
    writes: effective_radius=2/3*(ro**3-ri**3)/(ro**2-ri**2)
    accept: [pressure-for-wear]
    papers: [4.13 4580 414 3.69 1150, 4.86 3140 177 4.21 1770, 4.42 2280 183 3.91 573]
  - what: mean pressure given as the greatest
    common: 3
    writes: max_pressure=pad_force/(t*(ro**2-ri**2)/2)
    accept: [pressure-for-wear, other-answer]
    papers: [4.00 4730 294 3.57 1190, 4.69 3260 122 4.06 1840, 4.31 2330 135 3.81 585]
  - what: greatest pressure at the outer radius
    common: 1
    writes: max_pressure=pad_force/(t*ro*(ro-ri))
    accept: [max-pressure-at-outer, wrong-quantity]
    papers: [4.00 4730 224 3.57 1190, 4.69 3260 91.7 4.06 1840, 4.31 2330 106 3.81 585]
  - what: pad angle left in degrees
    common: 2
    writes: t=ph
    accept: [degrees-as-radians]
    papers: [4.00 4730 7.48 0.0626 1190, 4.69 3260 3.21 0.0711 1840, 4.31 2330 3.27 0.0667 585]
  - what: centre of pressure taken at the effective radius
    common: 2
    writes: force_location_radius=effective_radius
    accept: [force-at-friction-radius, factor-dropped, other-answer]
    papers: [4.00 4730 427 4.00 1190, 4.69 3260 183 4.69 1840, 4.31 2330 187 4.31 585]
  - what: pad angle not halved in the sine
    common: 2
    writes: force_location_radius=effective_radius*2*sind(ph)/t
    accept: [block-angle-not-halved, half-dropped, factor-dropped, wrong-quantity]
    papers: [4.00 4730 427 4.97 1190, 4.69 3260 183 5.00 1840, 4.31 2330 187 5.10 585]
  - what: cylinder area pi d^2
    common: 2
    writes: A=pi*d**2
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [4.00 4730 427 3.57 297, 4.69 3260 183 4.06 461, 4.31 2330 187 3.81 147]
  - what: all pads' force on one cylinder
    common: 1
    writes: hydraulic_pressure=n*pad_force/A
    accept: [factor-extra, load-not-shared]
    papers: [4.00 4730 427 3.57 2380, 4.69 3260 183 4.06 3680, 4.31 2330 187 3.81 2340]
  - what: mu left out
    common: 1
    writes: pad_force=T1/effective_radius
    accept: [factor-dropped, other-answer]
    papers: [4.00 1940 175 3.57 487, 4.69 1170 65.8 4.06 661, 4.31 840 67.4 3.81 211]
- problem: belt-dynamometer
  givens:
  - {power: 3.5 kW, speed: 500 rpm, pulley_diameter: 300 mm, idler_arm: 240 mm, weight_arm: 750 mm, friction_coefficient: '0.24', max_tension: 1.6
      kN}
  - {power: 7.5 kW, speed: 700 rpm, pulley_diameter: 350 mm, idler_arm: 280 mm, weight_arm: 1050 mm, friction_coefficient: '0.22', max_tension: 2.3
      kN}
  - {power: 7 kW, speed: 725 rpm, pulley_diameter: 400 mm, idler_arm: 320 mm, weight_arm: 1000 mm, friction_coefficient: '0.34', max_tension: 2.2
      kN}
  names: {P: power, N: speed, D: pulley_diameter, a: idler_arm, L: weight_arm, mu: friction_coefficient, T1: max_tension}
  working: v=pi*D*N/60000; dT=P/v; balance_weight=2*a*dT/L; e=exp(mu*pi); slack_tension=T1/e; slipping_weight=2*a*(T1-slack_tension)/L
  parts: [balance_weight, slack_tension, slipping_weight]
  honest: [285 751 543, 313 1150 613, 295 756 924]
  mistakes:
  - what: one strand on each idler
    common: 3
    writes: balance_weight=a*dT/L; slipping_weight=a*(T1-slack_tension)/L
    accept: [one-strand-only, factor-dropped]
    papers: [143 751 272, 156 1150 307, 148 756 462]
  - what: diameter as radius in the belt speed
    common: 2
    writes: v=2*pi*D*N/60000
    accept: [diameter-as-radius, half-dropped, factor-dropped, factor-extra]
    papers: [143 751 543, 156 1150 613, 147 756 924]
  - what: lever ratio upside down
    common: 1
    writes: balance_weight=2*L*dT/a; slipping_weight=2*L*(T1-slack_tension)/a
    accept: [ratio-inverted, wrong-quantity, times-for-divide]
    papers: [2790 751 5310, 4400 1150 8620, 2880 756 9020]
  - what: adds the tensions in the second test
    common: 2
    writes: slipping_weight=2*a*(T1+slack_tension)/L
    accept: [tension-sum, term-sign]
    papers: [285 751 1500, 313 1150 1840, 295 756 1890]
  - what: multiplies by the ratio for the slack side
    common: 1
    writes: slack_tension=T1*e
    accept: [tight-slack-swapped, times-for-divide, ratio-inverted]
    papers: [285 3410 -1160, 313 4600 -1230, 295 6400 -2690]
  - what: takes a full turn of wrap
    common: 1
    writes: e=exp(mu*2*pi)
    accept: [factor-extra]
    papers: [285 354 797, 313 578 918, 295 260 1240]
  - what: 'treats it as a Prony brake: weight is torque over arm'
    common: 2
    writes: balance_weight=dT*D/2/L; slipping_weight=(T1-slack_tension)*D/2/L
    accept: [lever-moment-as-torque, wrong-quantity]
    papers: [89.2 751 170, 97.7 1150 192, 92.2 756 289]
  - what: keeps the first test's tension difference for the slack side
    common: 1
    writes: slack_tension=T1-dT
    accept: [wrong-quantity]
    papers: [285 1150 288, 313 1710 315, 295 1740 294]
  - what: power left in kW
    common: 2
    writes: P=G_P
    accept: [unit-prefix]
    papers: [0.285 751 543, 0.313 1150 613, 0.295 756 924]
  - what: miscopies the speed
    common: 1
    writes: N=mis(N)
    accept: [given-miscopied]
    papers: [255 751 543, 279 1150 613, 276 756 924]
- problem: epicyclic-dynamometer
  givens:
  - {balance_weight: 205 N, weight_arm: 950 mm, pinion_centre_distance: 145 mm}
  - {balance_weight: 390 N, weight_arm: 750 mm, pinion_centre_distance: 190 mm}
  - {balance_weight: 310 N, weight_arm: 650 mm, pinion_centre_distance: 160 mm}
  names: {W: balance_weight, L: weight_arm, a: pinion_centre_distance}
  working: M=W*L; Fp=M/a; tooth_force=Fp/2
  parts: [tooth_force]
  honest: ['670', '770', '630']
  mistakes:
  - what: gives the force on the pin, as if one mesh carried it
    common: 3
    writes: tooth_force=Fp
    accept: [one-mesh-only, half-dropped, factor-dropped, other-answer]
    papers: ['1340', '1540', '1260']
  - what: doubles the pin force instead of halving it
    common: 1
    writes: tooth_force=2*Fp
    accept: [times-for-divide, factor-extra]
    papers: ['2680', '3080', '2520']
  - what: lever ratio upside down
    common: 1
    writes: Fp=W*a/L
    accept: [ratio-inverted, wrong-quantity, times-for-divide]
    papers: ['15.7', '49.4', '38.1']
  - what: weight's arm measured from the pin
    common: 1
    writes: M=W*(L-a)
    accept: []
    papers: ['570', '575', '475']
  - what: weight's arm taken as L+a
    common: 1
    writes: M=W*(L+a)
    accept: []
    papers: ['770', '965', '785']
  - what: multiplies the weight by g
    common: 1
    writes: M=W*9.81*L
    accept: [mass-as-weight, factor-extra]
    papers: ['6600', '7550', '6200']
  - what: L in metres and a in mm
    common: 1
    writes: M=W*L/1000
    accept: [unit-prefix]
    papers: ['0.670', '0.770', '0.630']
  - what: types W L/2*a, in metres
    common: 1
    writes: tooth_force=M/1000/2*a/1000
    accept: [bracket-lost, times-for-divide]
    papers: ['14.1', '27.7', '16.2']
  - what: miscopies the pin's distance
    common: 1
    writes: a=mis(a)
    accept: [given-miscopied]
    papers: ['500', '1040', '1010']
- problem: rope-dynamometer
  givens:
  - {wheel_diameter: 550 mm, rope_diameter: 30 mm, dead_load: 310 N, spring_reading: 75 N, speed: 270 rpm}
  - {wheel_diameter: 725 mm, rope_diameter: 22 mm, dead_load: 310 N, spring_reading: 70 N, speed: 520 rpm}
  - {wheel_diameter: 525 mm, rope_diameter: 30 mm, dead_load: 580 N, spring_reading: 70 N, speed: 440 rpm}
  names: {D: wheel_diameter, d: rope_diameter, W: dead_load, S: spring_reading, N: speed}
  working: R=(D+d)/2; F=W-S; torque=F*R/1000; w=2*pi*N/60; brake_power=torque*w/1000
  parts: [torque, brake_power]
  honest: [68.2 1.93, 89.8 4.89, 142 6.55]
  mistakes:
  - what: rope's diameter left out
    common: 3
    writes: R=D/2
    accept: [rope-diameter-ignored, term-dropped]
    papers: [64.6 1.83, 86.9 4.74, 134 6.18]
  - what: whole rope diameter added to the radius
    common: 2
    writes: R=D/2+d
    accept: [diameter-as-radius, half-dropped, factor-dropped]
    papers: [71.7 2.03, 92.2 5.02, 149 6.87]
  - what: diameter as torque arm
    common: 2
    writes: R=D+d
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [136 3.85, 179 9.76, 283 13.0]
  - what: spring reading added
    common: 2
    writes: F=W+S
    accept: [tension-sum, term-sign]
    papers: [112 3.17, 142 7.74, 181 8.34]
  - what: spring reading ignored
    common: 2
    writes: F=W
    accept: [spring-balance-ignored, slack-side-ignored, term-dropped]
    papers: [89.9 2.54, 116 6.32, 161 7.42]
  - what: loads multiplied by g
    common: 1
    writes: F=(W-S)*9.81
    accept: [mass-as-weight, factor-extra]
    papers: [670 19.0, 879 47.9, 1390 64.1]
  - what: pi N/60 with the torque, from the formula in diameters
    common: 1
    writes: w=pi*N/60
    accept: [factor-dropped, radius-as-diameter]
    papers: [68.2 0.962, 89.8 2.44, 142 3.27]
  - what: rpm used as rad/s
    common: 2
    writes: w=N
    accept: [rpm-as-rad-per-s]
    papers: [68.2 18.4, 89.8 46.7, 142 62.5]
  - what: power in W
    common: 2
    writes: brake_power=torque*w
    accept: [unit-prefix]
    papers: [68.2 1930, 89.8 4890, 142 6550]
  - what: miscopies the dead load
    common: 1
    writes: W=mis(W)
    accept: [given-miscopied]
    papers: [85.5 2.42, 112 6.10, 133 6.13]
- problem: clutch-engagement
  givens:
  - {outer_diameter: 210 mm, inner_diameter: 100 mm, axial_force: 2350 N, friction_coefficient: '0.3', motor_mass: 130 kg, motor_gyration_radius: 150
      mm, rotor_mass: 220 kg, rotor_gyration_radius: 210 mm, speed: 750 rpm}
  - {outer_diameter: 260 mm, inner_diameter: 140 mm, axial_force: 2100 N, friction_coefficient: '0.36', motor_mass: 170 kg, motor_gyration_radius: 150
      mm, rotor_mass: 190 kg, rotor_gyration_radius: 190 mm, speed: 1200 rpm}
  - {outer_diameter: 220 mm, inner_diameter: 120 mm, axial_force: 2050 N, friction_coefficient: '0.28', motor_mass: 140 kg, motor_gyration_radius: 120
      mm, rotor_mass: 210 kg, rotor_gyration_radius: 150 mm, speed: 900 rpm}
  names: {D: outer_diameter, d: inner_diameter, W: axial_force, mu: friction_coefficient, m1: motor_mass, k1: motor_gyration_radius, m2: rotor_mass,
    k2: rotor_gyration_radius, N: speed}
  working: rf=(D+d)/4; torque=2*mu*W*rf/1000; I1=m1*(k1/1000)**2; I2=m2*(k2/1000)**2; w=2*pi*N/60; final_speed=I1*w/(I1+I2); slip_time=I2*final_speed/torque;
    energy_lost=I1*I2*w**2/(2*(I1+I2))/1000
  parts: [torque, final_speed, slip_time, energy_lost]
  honest: [109 18.2 1.62 6.92, 151 45.1 2.05 19.5, 97.6 28.2 1.36 6.28]
  mistakes:
  - what: one friction surface
    common: 3
    writes: torque=mu*W*rf/1000
    accept: [one-face-only, surface-count, factor-dropped]
    papers: [54.6 18.2 3.23 6.92, 75.6 45.1 4.09 19.5, 48.8 28.2 2.73 6.28]
  - what: diameters as radii
    common: 2
    writes: rf=(D+d)/2
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [219 18.2 0.806 6.92, 302 45.1 1.02 19.5, 195 28.2 0.683 6.28]
  - what: common speed from conservation of energy
    common: 3
    writes: final_speed=w*sqrt(I1/(I1+I2))
    accept: [energy-conserved-in-slip]
    papers: [109 37.8 3.36 6.92, 151 75.4 3.43 19.5, 97.6 51.6 2.50 6.28]
  - what: momentum with masses in place of inertias
    common: 1
    writes: final_speed=m1*w/(m1+m2)
    accept: [wrong-quantity]
    papers: [109 29.2 2.60 6.92, 151 59.5 2.70 19.5, 97.6 37.7 1.82 6.28]
  - what: rotor brought to the motor's first speed for the time
    common: 2
    writes: slip_time=I2*w/torque
    accept: [motor-speed-held, wrong-quantity]
    papers: [109 18.2 6.99 6.92, 151 45.1 5.72 19.5, 97.6 28.2 4.56 6.28]
  - what: both inertias accelerated to the common speed
    common: 1
    writes: slip_time=(I1+I2)*final_speed/torque
    accept: []
    papers: [109 18.2 2.11 6.92, 151 45.1 3.19 19.5, 97.6 28.2 1.95 6.28]
  - what: heat as the motor's loss of energy alone
    common: 2
    writes: energy_lost=I1*(w**2-final_speed**2)/2/1000
    accept: [rotor-gain-ignored, term-dropped, other-answer]
    papers: [109 18.2 1.62 8.51, 151 45.1 2.05 26.4, 97.6 28.2 1.36 8.16]
  - what: I = m k^2/2
    common: 1
    writes: I1=m1*(k1/1000)**2/2; I2=m2*(k2/1000)**2/2
    accept: [factor-extra]
    papers: [109 18.2 0.810 3.46, 151 45.1 1.02 9.74, 97.6 28.2 0.682 3.14]
  - what: rpm used as rad/s
    common: 2
    writes: w=N
    accept: [rpm-as-rad-per-s]
    papers: [109 174 15.5 631, 151 429 19.5 1770, 97.6 270 13.1 573]
  - what: heat as torque times first slip speed times time, with no half
    common: 1
    writes: energy_lost=torque*w*slip_time/1000
    accept: [half-dropped, factor-dropped, top-speed-for-mean]
    papers: [109 18.2 1.62 13.9, 151 45.1 2.05 39.0, 97.6 28.2 1.36 12.5]
- problem: cone-clutch-flywheel
  givens:
  - {mean_diameter: 120 mm, semi_angle: 16 deg, friction_coefficient: '0.24', axial_force: 370 N, speed: 1100 rpm, flywheel_mass: 18 kg, gyration_radius: 170
      mm}
  - {mean_diameter: 125 mm, semi_angle: 16 deg, friction_coefficient: '0.27', axial_force: 180 N, speed: 1000 rpm, flywheel_mass: 12.5 kg, gyration_radius: 120
      mm}
  - {mean_diameter: 130 mm, semi_angle: 18 deg, friction_coefficient: '0.22', axial_force: 190 N, speed: 1200 rpm, flywheel_mass: 24.5 kg, gyration_radius: 130
      mm}
  names: {D: mean_diameter, al: semi_angle, mu: friction_coefficient, W: axial_force, N: speed, m: flywheel_mass, k: gyration_radius}
  working: R=D/2; Fn=W/sind(al); torque=mu*Fn*R/1000; I=m*(k/1000)**2; w=2*pi*N/60; ac=torque/I; slip_time=w/ac; energy_lost=torque*w*slip_time/2
  parts: [torque, slip_time, energy_lost]
  honest: [19.3 3.10 3440, 11.0 1.72 993, 8.79 5.94 3290]
  mistakes:
  - what: axial force as the normal force
    common: 2
    writes: Fn=W
    accept: [cone-as-plate, factor-dropped, wrong-quantity]
    papers: [5.33 11.3 3460, 3.04 6.21 991, 2.72 19.2 3290]
  - what: cos for sin
    common: 2
    writes: Fn=W/cosd(al)
    accept: [sin-cos-swapped, wrong-function]
    papers: [5.54 10.7 3410, 3.16 5.97 990, 2.86 18.2 3280]
  - what: mean diameter as radius
    common: 3
    writes: R=D
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [38.6 1.55 3440, 22.0 0.861 994, 17.6 2.96 3280]
  - what: halves the semi-angle
    common: 1
    writes: al=al/2
    accept: [semi-angle-halved, factor-extra]
    papers: [38.3 1.56 3440, 21.8 0.868 993, 17.3 3.01 3280]
  - what: includes friction along the slope
    common: 1
    writes: Fn=W/(sind(al)+mu*cosd(al))
    accept: []
    papers: [10.5 5.69 3440, 5.67 3.33 991, 5.25 9.92 3280]
  - what: heat as all the motor's work
    common: 3
    writes: energy_lost=torque*w*slip_time
    accept: [rotor-gain-ignored, top-speed-for-mean, half-dropped, factor-dropped, other-answer]
    papers: [19.3 3.10 6880, 11.0 1.72 1990, 8.79 5.94 6580]
  - what: I = m k^2/2
    common: 2
    writes: I=m*(k/1000)**2/2
    accept: [factor-extra]
    papers: [19.3 1.55 1720, 11.0 0.861 497, 8.79 2.96 1640]
  - what: radius of gyration not squared
    common: 1
    writes: I=m*k/1000
    accept: [square-dropped, wrong-power]
    papers: [19.3 18.2 20200, 11.0 14.3 8260, 8.79 45.7 25300]
  - what: rpm used as rad/s
    common: 2
    writes: w=N
    accept: [rpm-as-rad-per-s]
    papers: [19.3 29.6 314000, 11.0 16.4 90200, 8.79 56.6 299000]
  - what: miscopies the axial force
    common: 1
    writes: W=mis(W)
    accept: [given-miscopied]
    papers: [16.1 3.71 3430, 7.97 2.37 992, 6.48 8.03 3280]
- problem: flywheel-harmonic-torque
  givens:
  - {mean_torque: 20000 N*m, sin_2theta_amplitude: 5500 N*m, cos_2theta_amplitude: -5000 N*m, mean_speed: 250 rpm, speed_fluctuation_coefficient: '0.012',
    crank_angle: 70 deg}
  - {mean_torque: 14500 N*m, sin_2theta_amplitude: 6500 N*m, cos_2theta_amplitude: 5500 N*m, mean_speed: 160 rpm, speed_fluctuation_coefficient: '0.024',
    crank_angle: 75 deg}
  - {mean_torque: 21500 N*m, sin_2theta_amplitude: 9500 N*m, cos_2theta_amplitude: -7800 N*m, mean_speed: 270 rpm, speed_fluctuation_coefficient: '0.01',
    crank_angle: 35 deg}
  names: {Tm: mean_torque, A: sin_2theta_amplitude, B: cos_2theta_amplitude, N: mean_speed, Cs: speed_fluctuation_coefficient, th: crank_angle}
  working: w=2*pi*N/60; power=Tm*w/1000; C=sqrt(A**2+B**2); energy_fluctuation=C; inertia=energy_fluctuation/(w**2*Cs); dT=A*sind(2*th)+B*cosd(2*th);
    angular_acceleration=dT/inertia
  parts: [power, energy_fluctuation, inertia, angular_acceleration]
  honest: [524 7430 902 8.17, 244 8510 1260 -1.20, 608 12300 1540 4.06]
  mistakes:
  - what: integrates sin 2 theta without the half
    common: 3
    writes: energy_fluctuation=2*C
    accept: [harmonic-order-ignored, half-dropped, factor-dropped, factor-extra]
    papers: [524 14900 1810 4.07, 244 17000 2510 -0.602, 608 24600 3070 2.04]
  - what: adds the two amplitudes
    common: 2
    writes: C=abs(A)+abs(B)
    accept: [amplitudes-added, power-of-sum]
    papers: [524 10500 1270 5.80, 244 12000 1770 -0.853, 608 17300 2160 2.90]
  - what: integrates from 0 to 90 degrees, not between the crossings
    common: 2
    writes: energy_fluctuation=A
    accept: [term-dropped, wrong-quantity, one-sided-swing]
    papers: [524 5500 668 11.0, 244 6500 960 -1.57, 608 9500 1190 5.26]
  - what: takes the energy's amplitude for its whole swing
    common: 1
    writes: energy_fluctuation=C/2
    accept: [factor-dropped, factor-extra]
    papers: [524 3720 452 16.3, 244 4260 629 -2.40, 608 6150 768 8.15]
  - what: dE = I w^2 Cs/2
    common: 2
    writes: inertia=2*energy_fluctuation/(w**2*Cs)
    accept: [fluctuation-halved, factor-extra]
    papers: [524 7430 1800 4.09, 244 8510 2510 -0.602, 608 12300 3070 2.04]
  - what: dE = 2 I w^2 Cs
    common: 1
    writes: inertia=energy_fluctuation/(2*w**2*Cs)
    accept: [fluctuation-halved, factor-extra]
    papers: [524 7430 451 16.3, 244 8510 628 -2.40, 608 12300 768 8.15]
  - what: whole engine torque accelerates the flywheel
    common: 2
    writes: dT=Tm+A*sind(2*th)+B*cosd(2*th)
    accept: [load-torque-ignored]
    papers: [524 7430 902 30.4, 244 8510 1260 10.3, 608 12300 1540 18.1]
  - what: theta for 2 theta
    common: 2
    writes: dT=A*sind(th)+B*cosd(th)
    accept: [factor-dropped]
    papers: [524 7430 902 3.84, 244 8510 1260 6.11, 608 12300 1540 -0.610]
  - what: calculator in radians
    common: 1
    writes: dT=A*sin(2*th)+B*cos(2*th)
    accept: [calculator-mode]
    papers: [524 7430 902 7.07, 244 8510 1260 -0.636, 608 12300 1540 1.56]
  - what: speed not squared
    common: 1
    writes: inertia=energy_fluctuation/(w*Cs)
    accept: [square-dropped, wrong-power]
    papers: [524 7430 23600 0.312, 244 8510 21100 -0.0716, 608 12300 43500 0.144]
- problem: flywheel-load-cycle
  givens:
  - {low_torque: 400 N*m, high_torque: 2500 N*m, mean_speed: 300 rpm, mass: 600 kg, radius_of_gyration: 525 mm}
  - {low_torque: 550 N*m, high_torque: 1800 N*m, mean_speed: 220 rpm, mass: 500 kg, radius_of_gyration: 625 mm}
  - {low_torque: 500 N*m, high_torque: 2300 N*m, mean_speed: 230 rpm, mass: 425 kg, radius_of_gyration: 575 mm}
  names: {Tl: low_torque, Th: high_torque, N: mean_speed, m: mass, k: radius_of_gyration}
  working: Wc=Tl*6*pi+(Th-Tl)*3*pi; Tm=Wc/(6*pi); w=2*pi*N/60; power=Tm*w/1000; h=Th-Tm; energy_fluctuation=h*(2*pi+pi/2); I=m*(k/1000)**2; speed_fluctuation_coefficient=energy_fluctuation/(I*w**2)
  parts: [power, energy_fluctuation, speed_fluctuation_coefficient]
  honest: [45.5 8250 0.0507, 26.9 4950 0.0480, 33.7 7070 0.0863]
  mistakes:
  - what: the ramps' triangles left out of the fluctuation
    common: 3
    writes: energy_fluctuation=h*2*pi
    accept: [ramps-ignored, term-dropped]
    papers: [45.5 6600 0.0406, 26.9 3960 0.0384, 33.7 5650 0.0690]
  - what: triangles given the whole ramp as their base
    common: 2
    writes: energy_fluctuation=h*(2*pi+pi)
    accept: [half-dropped, factor-dropped, factor-extra]
    papers: [45.5 9900 0.0609, 26.9 5940 0.0576, 33.7 8480 0.104]
  - what: excess measured from the low torque, not the mean
    common: 2
    writes: h=Th-Tl
    accept: [wrong-quantity, mean-torque-not-deducted]
    papers: [45.5 16500 0.101, 26.9 9820 0.0952, 33.7 14100 0.172]
  - what: angles in revolutions in the fluctuation
    common: 1
    writes: energy_fluctuation=h*1.25
    accept: [missing-2pi, factor-dropped]
    papers: [45.5 1310 0.00805, 26.9 788 0.00764, 33.7 1120 0.0137]
  - what: work of the cycle divided by one revolution
    common: 1
    writes: Tm=Wc/(2*pi)
    accept: [factor-dropped]
    papers: [136 -14500 -0.0891, 81.0 -13500 -0.131, 101 -14900 -0.182]
  - what: motor's power from the peak torque
    common: 2
    writes: power=Th*w/1000
    accept: [peak-as-mean, wrong-quantity]
    papers: [78.5 8250 0.0507, 41.4 4950 0.0480, 55.4 7070 0.0863]
  - what: I = m k^2/2
    common: 2
    writes: I=m*(k/1000)**2/2
    accept: [factor-extra]
    papers: [45.5 8250 0.101, 26.9 4950 0.0958, 33.7 7070 0.173]
  - what: coefficient given as a percentage
    common: 1
    writes: speed_fluctuation_coefficient=100*energy_fluctuation/(I*w**2)
    accept: [unit-prefix, power-of-ten]
    papers: [45.5 8250 5.07, 26.9 4950 4.80, 33.7 7070 8.63]
  - what: dE = 2 I w^2 Cs
    common: 1
    writes: speed_fluctuation_coefficient=energy_fluctuation/(2*I*w**2)
    accept: [fluctuation-halved, factor-extra]
    papers: [45.5 8250 0.0254, 26.9 4950 0.0240, 33.7 7070 0.0432]
  - what: rpm used as rad/s
    common: 2
    writes: w=N
    accept: [rpm-as-rad-per-s]
    papers: [435 8250 0.000556, 257 4950 0.000524, 322 7070 0.000948]
- problem: flywheel-stepped-torques
  givens:
  - {inertia: 6 kg*m^2, start_speed: 200 rpm, input_torque: 100 N*m, input_angle: 165 deg, output_torque: 550 N*m, output_angle: 40 deg}
  - {inertia: 4.4 kg*m^2, start_speed: 180 rpm, input_torque: 160 N*m, input_angle: 240 deg, output_torque: 425 N*m, output_angle: 50 deg}
  - {inertia: 3.2 kg*m^2, start_speed: 190 rpm, input_torque: 180 N*m, input_angle: 150 deg, output_torque: 300 N*m, output_angle: 100 deg}
  names: {I: inertia, N: start_speed, Ti: input_torque, ai: input_angle, To: output_torque, ao: output_angle}
  working: w=2*pi*N/60; input_work=Ti*ai*pi/180; peak_speed=sqrt(w**2+2*input_work/I); Wo=To*ao*pi/180; final_speed=sqrt(peak_speed**2-2*Wo/I)
  parts: [input_work, peak_speed, final_speed]
  honest: [288 23.1 20.1, 670 25.7 22.2, 471 26.3 19.1]
  mistakes:
  - what: angles left in degrees
    common: 2
    writes: input_work=Ti*ai; Wo=To*ao
    accept: [degrees-as-radians]
    papers: [null, 38400 133 89.7, null]
  - what: rpm used as rad/s
    common: 2
    writes: w=N
    accept: [rpm-as-rad-per-s]
    papers: [288 200 200, 670 181 181, 471 191 190]
  - what: starts from rest
    common: 2
    writes: peak_speed=sqrt(2*input_work/I)
    accept: [stored-energy-ignored, term-dropped]
    papers: [null, 670 17.5 11.7, null]
  - what: kinetic energy without the half
    common: 2
    writes: peak_speed=sqrt(w**2+input_work/I); final_speed=sqrt(peak_speed**2-Wo/I)
    accept: [half-dropped, factor-dropped]
    papers: [288 22.0 20.5, 670 22.5 20.5, 471 23.3 19.5]
  - what: work equated to I (w2-w1)^2/2
    common: 2
    writes: peak_speed=w+sqrt(2*input_work/I); final_speed=peak_speed-sqrt(2*Wo/I)
    accept: [speed-change-squared, power-of-sum]
    papers: [288 30.7 19.4, 670 36.3 23.3, 471 37.1 19.0]
  - what: load applied from the first speed
    common: 2
    writes: final_speed=sqrt(w**2-2*Wo/I)
    accept: [input-work-ignored, wrong-quantity]
    papers: [288 23.1 17.6, 670 25.7 13.6, 471 26.3 8.28]
  - what: load's work added
    common: 1
    writes: final_speed=sqrt(peak_speed**2+2*Wo/I)
    accept: [term-sign]
    papers: [288 23.1 25.7, 670 25.7 28.8, 471 26.3 31.9]
  - what: gives the final speed in rpm
    common: 1
    writes: final_speed=sqrt(peak_speed**2-2*Wo/I)*60/(2*pi)
    accept: [unit-prefix]
    papers: [288 23.1 192, 670 25.7 212, 471 26.3 182]
  - what: forgets the last square root
    common: 1
    writes: final_speed=peak_speed**2-2*Wo/I
    accept: [root-dropped, wrong-power]
    papers: [288 23.1 406, 670 25.7 492, 471 26.3 364]
  - what: miscopies the input angle
    common: 1
    writes: ai=mis(ai)
    accept: [given-miscopied]
    papers: [272 23.0 20.0, 810 26.9 23.6, 565 27.4 20.6]
- problem: multi-plate-count
  givens:
  - {power: 30 kW, speed: 900 rpm, outer_diameter: 180 mm, inner_diameter: 90 mm, friction_coefficient: '0.13', max_pressure: 0.55 MPa}
  - {power: 19 kW, speed: 1650 rpm, outer_diameter: 120 mm, inner_diameter: 60 mm, friction_coefficient: '0.1', max_pressure: 0.65 MPa}
  - {power: 11 kW, speed: 800 rpm, outer_diameter: 150 mm, inner_diameter: 80 mm, friction_coefficient: '0.11', max_pressure: 0.6 MPa}
  names: {P: power, N: speed, D: outer_diameter, d: inner_diameter, mu: friction_coefficient, p: max_pressure}
  working: r1=D/2; r2=d/2; axial_force=2*pi*p*r2*(r1-r2); rf=(r1+r2)/2; pair_torque=mu*axial_force*rf/1000; w=2*pi*N/60; T=P/w; x=T/pair_torque;
    surface_pairs=ceil(x); plate_count=surface_pairs+1
  parts: [axial_force, pair_torque, surface_pairs, plate_count]
  honest: [7000 61.4 6 7, 3680 16.6 7 8, 5280 33.4 4 5]
  mistakes:
  - what: limit taken as a uniform pressure on the ring
    common: 3
    writes: axial_force=p*pi*(r1**2-r2**2)
    accept: [pressure-for-wear]
    papers: [10500 92.1 4 5, 5510 24.8 5 6, 7590 48.0 3 4]
  - what: greatest pressure at the outer radius
    common: 2
    writes: axial_force=2*pi*p*r1*(r1-r2)
    accept: [max-pressure-at-outer, wrong-quantity]
    papers: [14000 123 3 4, 7350 33.1 4 5, 9900 62.6 3 4]
  - what: diameters as radii
    common: 3
    writes: r1=D; r2=d
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [28000 491 1 2, 14700 132 1 2, 21100 267 1 2]
  - what: two surfaces in one pair's torque
    common: 2
    writes: pair_torque=2*mu*axial_force*rf/1000
    accept: [surface-count, factor-extra]
    papers: [7000 123 3 4, 3680 33.1 4 5, 5280 66.8 2 3]
  - what: rounds the pairs down
    common: 2
    writes: surface_pairs=floor(x)
    accept: [rounded-down, wrong-function]
    papers: [7000 61.4 5 6, 3680 16.6 6 7, 5280 33.4 3 4]
  - what: as many plates as pairs
    common: 2
    writes: plate_count=surface_pairs
    accept: [surface-count, term-dropped, other-answer]
    papers: [7000 61.4 6 6, 3680 16.6 7 7, 5280 33.4 4 4]
  - what: two plates for each pair
    common: 2
    writes: plate_count=2*surface_pairs
    accept: [surface-count, factor-extra]
    papers: [7000 61.4 6 12, 3680 16.6 7 14, 5280 33.4 4 8]
  - what: one plate fewer than the pairs
    common: 1
    writes: plate_count=surface_pairs-1
    accept: [surface-count, term-sign]
    papers: [7000 61.4 6 5, 3680 16.6 7 6, 5280 33.4 4 3]
  - what: uniform pressure radius
    common: 1
    writes: rf=2/3*(r1**3-r2**3)/(r1**2-r2**2)
    accept: [pressure-for-wear]
    papers: [7000 63.7 5 6, 3680 17.2 7 8, 5280 34.4 4 5]
  - what: rev/s for rad/s
    common: 1
    writes: w=N/60
    accept: [missing-2pi, factor-dropped]
    papers: [7000 61.4 33 34, 3680 16.6 42 43, 5280 33.4 25 26]
- problem: multi-plate-pressure
  givens:
  - {driving_discs: '3', driven_discs: '2', outer_diameter: 180 mm, inner_diameter: 90 mm, friction_coefficient: '0.23', power: 30 kW, speed: 1775
      rpm}
  - {driving_discs: '4', driven_discs: '3', outer_diameter: 200 mm, inner_diameter: 100 mm, friction_coefficient: '0.26', power: 54 kW, speed: 1025
      rpm}
  - {driving_discs: '4', driven_discs: '3', outer_diameter: 260 mm, inner_diameter: 130 mm, friction_coefficient: '0.27', power: 75 kW, speed: 1125
      rpm}
  names: {n1: driving_discs, n2: driven_discs, D: outer_diameter, d: inner_diameter, mu: friction_coefficient, P: power, N: speed}
  working: w=2*pi*N/60; torque=P/w; n=n1+n2-1; r1=D/2; r2=d/2; rf=(r1+r2)/2; axial_force=torque*1000/(n*mu*rf); max_pressure=axial_force/(2*pi*r2*(r1-r2))
  parts: [torque, axial_force, max_pressure]
  honest: [161 2590 0.204, 505 4320 0.275, 636 4030 0.152]
  mistakes:
  - what: as many pairs as discs
    common: 3
    writes: n=n1+n2
    accept: [surface-count, term-dropped]
    papers: [161 2070 0.163, 505 3700 0.236, 636 3450 0.130]
  - what: two surfaces for every disc
    common: 1
    writes: n=2*(n1+n2)
    accept: [surface-count]
    papers: [161 1040 0.0817, 505 1850 0.118, 636 1730 0.0652]
  - what: number of pairs left out
    common: 1
    writes: axial_force=torque*1000/(mu*rf)
    accept: [surface-count, axial-force-shared, factor-dropped]
    papers: [161 10400 0.817, 505 25900 1.65, 636 24200 0.912]
  - what: diameters as radii
    common: 3
    writes: r1=D; r2=d
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [161 1300 0.0255, 505 2160 0.0344, 636 2010 0.0189]
  - what: mean pressure given as the greatest
    common: 3
    writes: max_pressure=axial_force/(pi*(r1**2-r2**2))
    accept: [pressure-for-wear, other-answer]
    papers: [161 2590 0.136, 505 4320 0.183, 636 4030 0.101]
  - what: pressure at the outer radius
    common: 2
    writes: max_pressure=axial_force/(2*pi*r1*(r1-r2))
    accept: [max-pressure-at-outer, wrong-quantity]
    papers: [161 2590 0.102, 505 4320 0.138, 636 4030 0.0759]
  - what: axial force shared among the pairs for the pressure
    common: 2
    writes: max_pressure=axial_force/n/(2*pi*r2*(r1-r2))
    accept: [axial-force-shared, factor-extra]
    papers: [161 2590 0.0509, 505 4320 0.0458, 636 4030 0.0253]
  - what: uniform pressure radius
    common: 1
    writes: rf=2/3*(r1**3-r2**3)/(r1**2-r2**2)
    accept: [pressure-for-wear]
    papers: [161 2500 0.196, 505 4160 0.265, 636 3890 0.147]
  - what: power left in kW
    common: 1
    writes: P=G_P
    accept: [unit-prefix]
    papers: [0.161 2.59 0.000204, 0.505 4.32 0.000275, 0.636 4.03 0.000152]
  - what: miscopies the speed
    common: 1
    writes: N=mis(N)
    accept: [given-miscopied]
    papers: [244 3930 0.309, 429 3670 0.234, 591 3740 0.141]
- problem: multi-plate-wear
  givens:
  - {driving_discs: '4', driven_discs: '3', outer_diameter: 210 mm, inner_diameter: 90 mm, friction_coefficient: '0.24', power: 47 kW, speed: 1400
      rpm, spring_count: '8', spring_stiffness: 15 kN/m, wear_per_surface: 0.65 mm}
  - {driving_discs: '4', driven_discs: '3', outer_diameter: 180 mm, inner_diameter: 80 mm, friction_coefficient: '0.26', power: 49 kW, speed: 1100
      rpm, spring_count: '8', spring_stiffness: 21 kN/m, wear_per_surface: 0.55 mm}
  - {driving_discs: '4', driven_discs: '3', outer_diameter: 180 mm, inner_diameter: 90 mm, friction_coefficient: '0.23', power: 70 kW, speed: 1425
      rpm, spring_count: '8', spring_stiffness: 20 kN/m, wear_per_surface: 0.5 mm}
  names: {n1: driving_discs, n2: driven_discs, D: outer_diameter, d: inner_diameter, mu: friction_coefficient, P: power, N: speed, z: spring_count,
    k: spring_stiffness, u: wear_per_surface}
  working: w=2*pi*N/60; T=P/w; n=n1+n2-1; r1=D/2; r2=d/2; rp=2/3*(r1**3-r2**3)/(r1**2-r2**2); spring_load=T*1000/(n*mu*rp); x=2*n*u; dW=z*k*x;
    worn_spring_load=spring_load-dW; rw=(r1+r2)/2; Tw=n*mu*worn_spring_load*rw/1000; worn_power=Tw*w/1000
  parts: [spring_load, worn_spring_load, worn_power]
  honest: [2810 1870 29.7, 4000 2890 33.7, 4870 3910 54.2]
  mistakes:
  - what: one worn surface in each pair
    common: 3
    writes: x=n*u
    accept: [wear-miscounted, factor-dropped]
    papers: [2810 2340 37.2, 4000 3450 40.2, 4870 4390 60.9]
  - what: wear of a single surface
    common: 1
    writes: x=u
    accept: [wear-miscounted, factor-dropped, wrong-quantity]
    papers: [2810 2730 43.4, 4000 3910 45.5, 4870 4790 66.5]
  - what: stiffness of one spring
    common: 2
    writes: dW=k*x
    accept: [spring-count-ignored, factor-dropped]
    papers: [2810 2690 42.8, 4000 3860 45.0, 4870 4750 65.9]
  - what: as many pairs as discs
    common: 2
    writes: n=n1+n2
    accept: [surface-count, term-dropped]
    papers: [2410 1320 24.4, 3430 2140 29.1, 4170 3050 49.3]
  - what: uniform wear for the new clutch too
    common: 2
    writes: rp=(r1+r2)/2
    accept: [wear-for-pressure, wrong-quantity]
    papers: [2960 2020 32.0, 4200 3090 36.0, 5050 4090 56.8]
  - what: uniform pressure for the worn clutch too
    common: 2
    writes: rw=rp
    accept: [pressure-for-wear, wrong-quantity]
    papers: [2810 1870 31.3, 4000 2890 35.3, 4870 3910 56.3]
  - what: diameters as radii
    common: 2
    writes: r1=D; r2=d
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [1410 474 15.0, 2010 900 21.0, 2430 1470 40.8]
  - what: wear adds to the spring force
    common: 1
    writes: worn_spring_load=spring_load+dW
    accept: [term-sign]
    papers: [2810 3750 59.5, 4000 5110 59.6, 4870 5830 80.9]
  - what: gives the force lost as the force left
    common: 1
    writes: worn_spring_load=dW
    accept: [other-answer, term-dropped]
    papers: [2810 936 14.8, 4000 1110 13.0, 4870 960 13.3]
  - what: two worn faces on every disc
    common: 1
    writes: x=2*(n1+n2)*u
    accept: [wear-miscounted, surface-count, term-dropped]
    papers: [2810 1720 27.3, 4000 2710 31.6, 4870 3750 52.0]
- problem: plate-clutch-inner-diameter
  givens:
  - {speed: 1900 rpm, outer_diameter: 280 mm, max_pressure: 135 kPa, friction_coefficient: '0.3', power: 41 kW}
  - {speed: 2800 rpm, outer_diameter: 260 mm, max_pressure: 65 kPa, friction_coefficient: '0.25', power: 20.5 kW}
  - {speed: 2600 rpm, outer_diameter: 340 mm, max_pressure: 115 kPa, friction_coefficient: '0.35', power: 110 kW}
  names: {N: speed, D: outer_diameter, p: max_pressure, mu: friction_coefficient, P: power}
  working: w=2*pi*N/60; torque=P/w; r1=D/2; K=torque*1000/(2*pi*mu*p); r2=cubic(r1**2,K); inner_diameter=2*r2
  parts: [torque, inner_diameter]
  honest: [206 222, 70.0 200, 404 256]
  mistakes:
  - what: gives the inner radius
    common: 2
    writes: inner_diameter=r2
    accept: [radius-as-diameter, factor-dropped, other-answer]
    papers: [206 111, 70.0 100, 404 128]
  - what: outer diameter as radius
    common: 2
    writes: r1=D
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [206 550, 70.0 510, 404 666]
  - what: uniform pressure formula
    common: 2
    writes: r2=(r1**3-1.5*K)**(1/3)
    accept: [pressure-for-wear]
    papers: [206 230, 70.0 210, 404 272]
  - what: takes the optimum d = D/sqrt(3)
    common: 2
    writes: r2=r1/sqrt(3)
    accept: [best-ratio-assumed]
    papers: [206 162, 70.0 150, 404 196]
  - what: greatest pressure at the outer radius
    common: 1
    writes: r2=sqrt(r1**2-K/r1)
    accept: [max-pressure-at-outer, wrong-quantity]
    papers: [206 236, 70.0 216, 404 280]
  - what: mean radius without its half
    common: 1
    writes: K=torque*1000/(4*pi*mu*p)
    accept: [half-dropped, factor-dropped, factor-extra]
    papers: [206 256, 70.0 236, 404 308]
  - what: rpm used as rad/s
    common: 1
    writes: w=N
    accept: [rpm-as-rad-per-s]
    papers: [21.6 276, 7.32 256, 42.3 334]
  - what: pressure left in kPa with mm
    common: 1
    writes: p=G_p
    accept: [unit-prefix]
    papers: [206 280, 70.0 260, 404 340]
  - what: miscopies the power
    common: 1
    writes: P=mis(P)
    accept: [given-miscopied]
    papers: [236 206, null, null]
- problem: plate-clutch-power
  givens:
  - {outer_diameter: 240 mm, inner_diameter: 120 mm, max_pressure: 0.19 MPa, friction_coefficient: '0.34', speed: 3000 rpm}
  - {outer_diameter: 330 mm, inner_diameter: 160 mm, max_pressure: 0.08 MPa, friction_coefficient: '0.38', speed: 2800 rpm}
  - {outer_diameter: 210 mm, inner_diameter: 100 mm, max_pressure: 0.18 MPa, friction_coefficient: '0.4', speed: 2600 rpm}
  names: {D: outer_diameter, d: inner_diameter, p: max_pressure, mu: friction_coefficient, N: speed}
  working: r1=D/2; r2=d/2; axial_force=2*pi*p*r2*(r1-r2); rf=(r1+r2)/2; torque=2*mu*axial_force*rf/1000; w=2*pi*N/60; power=torque*w/1000
  parts: [axial_force, torque, power]
  honest: [4300 263 82.6, 3420 317 92.9, 3110 193 52.5]
  mistakes:
  - what: one friction surface
    common: 3
    writes: torque=mu*axial_force*rf/1000
    accept: [one-face-only, surface-count, factor-dropped]
    papers: [4300 132 41.4, 3420 159 46.6, 3110 96.4 26.2]
  - what: limit taken as a uniform pressure on the ring
    common: 3
    writes: axial_force=p*pi*(r1**2-r2**2)
    accept: [pressure-for-wear]
    papers: [6450 395 124, 5230 485 142, 4820 299 81.3]
  - what: greatest pressure at the outer radius
    common: 2
    writes: axial_force=2*pi*p*r1*(r1-r2)
    accept: [max-pressure-at-outer, wrong-quantity]
    papers: [8600 526 165, 7050 654 192, 6530 405 110]
  - what: diameters as radii
    common: 3
    writes: r1=D; r2=d
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [17200 2110 663, 13700 2550 747, 12400 1540 419]
  - what: axial force doubled for the two linings
    common: 2
    writes: axial_force=2*2*pi*p*r2*(r1-r2)
    accept: [axial-force-shared, factor-extra]
    papers: [8600 526 165, 6840 634 186, 6220 386 105]
  - what: uniform pressure radius
    common: 1
    writes: rf=2/3*(r1**3-r2**3)/(r1**2-r2**2)
    accept: [pressure-for-wear]
    papers: [4300 273 85.7, 3420 330 96.7, 3110 201 54.7]
  - what: mean radius as half the difference
    common: 1
    writes: rf=(r1-r2)/2
    accept: [term-sign]
    papers: [4300 87.7 27.5, 3420 110 32.2, 3110 68.4 18.6]
  - what: forgets the 60
    common: 1
    writes: w=2*pi*N
    accept: [missing-60, factor-dropped]
    papers: [4300 263 4940, 3420 317 5580, 3110 193 3150]
  - what: power in W
    common: 2
    writes: power=torque*w
    accept: [unit-prefix]
    papers: [4300 263 82600, 3420 317 92900, 3110 193 52500]
  - what: miscopies the outer diameter
    common: 1
    writes: D=mis(D)
    accept: [given-miscopied]
    papers: [6090 422 133, 4420 453 133, 4810 356 96.8]
- problem: plate-clutch-sizing
  givens:
  - {power: 35 kW, speed: 1800 rpm, friction_coefficient: '0.27', radius_ratio: '1.75', max_pressure: 0.14 MPa}
  - {power: 24 kW, speed: 2800 rpm, friction_coefficient: '0.26', radius_ratio: '1.65', max_pressure: 0.1 MPa}
  - {power: 59 kW, speed: 2000 rpm, friction_coefficient: '0.26', radius_ratio: '1.7', max_pressure: 0.11 MPa}
  names: {P: power, N: speed, mu: friction_coefficient, k: radius_ratio, p: max_pressure}
  working: w=2*pi*N/60; T=P/w; c=2*mu*pi*p*(k**2-1); inner_radius=(T*1000/c)**(1/3); outer_radius=k*inner_radius; axial_force=2*pi*p*inner_radius*(outer_radius-inner_radius)
  parts: [inner_radius, outer_radius, axial_force]
  honest: [72.4 127 3480, 66.3 109 1780, 94.0 160 4290]
  mistakes:
  - what: one friction surface
    common: 3
    writes: c=mu*pi*p*(k**2-1)
    accept: [one-face-only, surface-count, factor-dropped]
    papers: [91.2 160 5520, 83.4 138 2860, 118 201 6770]
  - what: uniform pressure throughout
    common: 2
    writes: c=2*2/3*mu*pi*p*(k**3-1); axial_force=p*pi*(outer_radius**2-inner_radius**2)
    accept: [pressure-for-wear]
    papers: [64.6 113 3780, 60.0 99.0 1950, 84.4 143 4610]
  - what: greatest pressure at the outer radius
    common: 2
    writes: c=2*mu*pi*p*k*(k**2-1); axial_force=2*pi*p*outer_radius*(outer_radius-inner_radius)
    accept: [max-pressure-at-outer, wrong-quantity]
    papers: [60.1 105 4150, 56.1 92.6 2120, 78.8 134 5110]
  - what: square root for the cube root
    common: 1
    writes: inner_radius=sqrt(T*1000/c)
    accept: [wrong-power]
    papers: [616 1080 251000, 540 891 119000, 911 1550 402000]
  - what: torque left in N m with MPa
    common: 2
    writes: inner_radius=(T/c)**(1/3)
    accept: [unit-prefix]
    papers: [7.24 12.7 34.8, 6.63 10.9 17.8, 9.40 16.0 42.9]
  - what: ratio not squared
    common: 1
    writes: c=2*mu*pi*p*(k-1)
    accept: [square-dropped, wrong-power]
    papers: [101 177 6750, 91.8 151 3410, 131 223 8330]
  - what: axial force as greatest pressure times area
    common: 2
    writes: axial_force=p*pi*(outer_radius**2-inner_radius**2)
    accept: [pressure-for-wear]
    papers: [72.4 127 4790, 66.3 109 2350, 94.0 160 5790]
  - what: axial force doubled for the two linings
    common: 1
    writes: axial_force=2*2*pi*p*inner_radius*(outer_radius-inner_radius)
    accept: [axial-force-shared, factor-extra]
    papers: [72.4 127 6950, 66.3 109 3560, 94.0 160 8580]
  - what: mean radius without its half
    common: 1
    writes: c=2*mu*2*pi*p*(k**2-1)
    accept: [half-dropped, factor-dropped, factor-extra]
    papers: [57.5 101 2200, 52.6 86.8 1130, 74.6 127 2700]
  - what: rpm used as rad/s
    common: 1
    writes: w=N
    accept: [rpm-as-rad-per-s]
    papers: [34.1 59.7 768, 31.2 51.5 398, 44.3 75.3 949]
- problem: acme-lead-screw
  givens:
  - {major_diameter: 40 mm, pitch: 8 mm, thread_angle: 29 deg, load: 4900 N, collar_outer_diameter: 105 mm, collar_inner_diameter: 40 mm, speed: 30
      rpm, thread_friction: '0.14', collar_friction: '0.12'}
  - {major_diameter: 34 mm, pitch: 8 mm, thread_angle: 29 deg, load: 2900 N, collar_outer_diameter: 80 mm, collar_inner_diameter: 34 mm, speed: 65
      rpm, thread_friction: '0.13', collar_friction: '0.11'}
  - {major_diameter: 60 mm, pitch: 14 mm, thread_angle: 29 deg, load: 4600 N, collar_outer_diameter: 160 mm, collar_inner_diameter: 60 mm, speed: 50
      rpm, thread_friction: '0.1', collar_friction: '0.1'}
  names: {D: major_diameter, p: pitch, ta: thread_angle, W: load, Dc: collar_outer_diameter, dc: collar_inner_diameter, N: speed, mu: thread_friction,
    mc: collar_friction}
  working: d=D-p/2; lead_angle=atand(p/(pi*d)); be=ta/2; virtual_friction=mu/cosd(be); ph=atand(virtual_friction); Tt=W*tand(lead_angle+ph)*d/2000;
    rc=(Dc+dc)/4; Tc=mc*W*rc/1000; T=Tt+Tc; efficiency=100*W*p/1000/(2*pi*T); w=2*pi*N/60; power=T*w
  parts: [lead_angle, virtual_friction, efficiency, power]
  honest: [4.05 0.145 15.4 127, 4.85 0.134 19.7 127, 4.81 0.103 21.2 253]
  mistakes:
  - what: major diameter as the mean
    common: 3
    writes: d=D
    accept: [major-for-mean, term-dropped, wrong-quantity]
    papers: [3.64 0.145 14.9 132, 4.28 0.134 18.9 133, 4.25 0.103 20.5 262]
  - what: core diameter as the mean
    common: 2
    writes: d=D-p
    accept: [half-dropped, factor-dropped]
    papers: [4.55 0.145 16.0 123, 5.59 0.134 20.6 122, 5.53 0.103 21.9 245]
  - what: included angle not halved
    common: 3
    writes: be=ta
    accept: [thread-angle-not-halved, half-dropped, factor-dropped, wrong-quantity]
    papers: [4.05 0.160 14.9 132, 4.85 0.149 19.0 132, 4.81 0.114 20.6 260]
  - what: multiplies mu by the cosine
    common: 2
    writes: virtual_friction=mu*cosd(be)
    accept: [times-for-divide]
    papers: [4.05 0.136 15.7 125, 4.85 0.126 20.1 125, 4.81 0.0968 21.6 249]
  - what: collar left out of the torque
    common: 2
    writes: T=Tt
    accept: [collar-ignored, term-dropped, wrong-quantity]
    papers: [4.05 0.145 32.5 60.3, 4.85 0.134 38.3 65.6, 4.81 0.103 44.6 121]
  - what: efficiency of the thread alone
    common: 3
    writes: efficiency=100*tand(lead_angle)/tand(lead_angle+ph)
    accept: [collar-ignored, term-dropped, wrong-quantity, other-answer]
    papers: [4.05 0.145 32.5 127, 4.85 0.134 38.3 127, 4.81 0.103 44.6 253]
  - what: collar's mean diameter as its radius
    common: 2
    writes: rc=(Dc+dc)/2
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [4.05 0.145 10.1 194, 4.85 0.134 13.3 189, 4.81 0.103 13.9 386]
  - what: thread's coefficient at the collar
    common: 1
    writes: Tc=mu*W*rc/1000
    accept: [wrong-quantity]
    papers: [4.05 0.145 14.2 138, 4.85 0.134 18.2 138, null]
  - what: gives the useful power at the carriage
    common: 1
    writes: power=W*p/1000*N/60
    accept: [other-answer]
    papers: [4.05 0.145 15.4 19.6, 4.85 0.134 19.7 25.1, 4.81 0.103 21.2 53.7]
  - what: uniform pressure at the collar
    common: 1
    writes: rc=(Dc**3-dc**3)/(Dc**2-dc**2)/3
    accept: [pressure-for-wear]
    papers: [4.05 0.145 14.9 132, 4.85 0.134 19.2 131, 4.81 0.103 20.5 262]
- problem: incline-effort
  givens:
  - {load: 900 N, holding_force: 620 N, holding_angle: 25 deg, friction_coefficient: '0.31'}
  - {load: 350 N, holding_force: 180 N, holding_angle: 30 deg, friction_coefficient: '0.35'}
  - {load: 800 N, holding_force: 460 N, holding_angle: 25 deg, friction_coefficient: '0.37'}
  names: {W: load, H: holding_force, be: holding_angle, mu: friction_coefficient}
  working: s=H*cosd(be)/W; slope_angle=asind(s); Nn=W*cosd(slope_angle); Ff=mu*Nn; effort=W*sind(slope_angle)+Ff
  parts: [slope_angle, effort]
  honest: [38.6 779, 26.4 266, 31.4 670]
  mistakes:
  - what: rope's angle ignored
    common: 3
    writes: s=H/W
    accept: [factor-dropped]
    papers: [43.6 823, 30.9 285, 35.1 702]
  - what: rope resolved with the sine
    common: 2
    writes: s=H*sind(be)/W
    accept: [sin-cos-swapped, wrong-function]
    papers: [16.9 529, 14.9 208, 14.1 482]
  - what: divides by the cosine of the rope's angle
    common: 1
    writes: s=H/cosd(be)/W
    accept: [times-for-divide]
    papers: [49.5 865, 36.4 306, 39.3 736]
  - what: inverse tangent for the slope
    common: 2
    writes: slope_angle=atand(s)
    accept: [wrong-function]
    papers: [32.0 714, 24.0 254, 27.5 632]
  - what: normal force taken as the weight
    common: 2
    writes: Nn=W
    accept: [weight-as-normal-force, factor-dropped, wrong-quantity]
    papers: [38.6 840, 26.4 278, 31.4 713]
  - what: friction subtracted
    common: 2
    writes: effort=W*sind(slope_angle)-Ff
    accept: [term-sign, raising-lowering-swapped]
    papers: [38.6 343, 26.4 45.6, 31.4 164]
  - what: friction alone, without the weight's component
    common: 1
    writes: effort=Ff
    accept: [term-dropped, other-answer]
    papers: [38.6 218, 26.4 110, 31.4 253]
  - what: formula for a horizontal effort
    common: 2
    writes: effort=W*tand(slope_angle+atand(mu))
    accept: []
    papers: [38.6 1330, 26.4 359, 31.4 1010]
  - what: keeps the rope's lift in the normal force
    common: 1
    writes: Nn=W*cosd(slope_angle)-H*sind(be)
    accept: []
    papers: [38.6 698, 26.4 234, 31.4 598]
  - what: sin and cos of the slope swapped
    common: 1
    writes: Nn=W*sind(slope_angle); effort=W*cosd(slope_angle)+Ff
    accept: [sin-cos-swapped, wrong-function]
    papers: [38.6 877, 26.4 368, 31.4 837]
- problem: power-screw-torques
  givens:
  - {major_diameter: 28 mm, pitch: 5 mm, starts: '2', flank_half_angle: 15 deg, load: 10 kN, thread_friction: '0.18', collar_friction: '0.07',
    collar_mean_diameter: 35 mm}
  - {major_diameter: 38 mm, pitch: 8 mm, starts: '2', flank_half_angle: 0 deg, load: 4.6 kN, thread_friction: '0.16', collar_friction: '0.11',
    collar_mean_diameter: 50 mm}
  - {major_diameter: 42 mm, pitch: 6 mm, starts: '2', flank_half_angle: 14.5 deg, load: 15 kN, thread_friction: '0.18', collar_friction: '0.08',
    collar_mean_diameter: 55 mm}
  names: {D: major_diameter, p: pitch, n: starts, be: flank_half_angle, W: load, mu: thread_friction, mc: collar_friction, dc: collar_mean_diameter}
  working: d=D-p/2; L=n*p; m1=mu/cosd(be); Tr=W*d/2000*(L+pi*m1*d)/(pi*d-m1*L); Tl=W*d/2000*(pi*m1*d-L)/(pi*d+m1*L); Tc=mc*W*dc/2000; raising_torque=Tr+Tc;
    lowering_torque=Tl+Tc; efficiency=100*W*L/1000/(2*pi*raising_torque)
  parts: [raising_torque, lowering_torque, efficiency]
  honest: [52.9 19.9 30.1, 37.5 13.5 31.2, 118 58.3 24.3]
  mistakes:
  - what: pitch as the lead
    common: 3
    writes: L=p
    accept: [pitch-for-lead, factor-dropped, wrong-quantity]
    papers: [44.3 27.9 18.0, 31.3 19.3 18.7, 102 72.7 14.0]
  - what: major diameter as the mean
    common: 2
    writes: d=D
    accept: [major-for-mean, term-dropped, wrong-quantity]
    papers: [55.2 22.2 28.8, 39.0 14.9 30.0, 122 62.4 23.5]
  - what: flank angle ignored
    common: 2
    writes: m1=mu
    accept: [flank-angle-ignored, factor-dropped, wrong-quantity]
    papers: [52.1 19.2 30.5, null, 116 56.6 24.7]
  - what: collar's diameter as its radius
    common: 2
    writes: Tc=mc*W*dc/1000
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [65.1 32.1 24.4, 50.1 26.1 23.4, 151 91.3 19.0]
  - what: collar torque subtracted when lowering
    common: 2
    writes: lowering_torque=Tl-Tc
    accept: [term-sign]
    papers: [52.9 -4.68 30.1, 37.5 -11.9 31.2, 118 -7.70 24.3]
  - what: collar left out
    common: 1
    writes: raising_torque=Tr; lowering_torque=Tl
    accept: [collar-ignored, term-dropped, other-answer]
    papers: [40.6 7.62 39.2, 24.8 0.780 47.2, 84.6 25.3 33.9]
  - what: efficiency of the thread alone
    common: 2
    writes: efficiency=100*W*L/1000/(2*pi*Tr)
    accept: [collar-ignored, term-dropped, wrong-quantity, other-answer]
    papers: [52.9 19.9 39.2, 37.5 13.5 47.2, 118 58.3 33.9]
  - what: lead minus friction in the lowering torque
    common: 1
    writes: Tl=W*d/2000*(L-pi*m1*d)/(pi*d+m1*L)
    accept: [term-sign, sign]
    papers: [52.9 4.68 30.1, 37.5 11.9 31.2, 118 7.70 24.3]
  - what: pitch in the efficiency only
    common: 1
    writes: efficiency=100*W*p/1000/(2*pi*raising_torque)
    accept: [pitch-for-lead, factor-dropped, wrong-quantity]
    papers: [52.9 19.9 15.0, 37.5 13.5 15.6, 118 58.3 12.1]
  - what: the two coefficients swapped
    common: 1
    writes: m1=mc/cosd(be); Tc=mu*W*dc/2000
    accept: [wrong-quantity]
    papers: [56.9 24.9 28.0, 39.1 15.3 30.0, 127 69.8 22.6]
- problem: screw-effort
  givens:
  - {mean_diameter: 56 mm, pitch: 10 mm, load: 16 kN, friction_coefficient: '0.09'}
  - {mean_diameter: 40 mm, pitch: 6 mm, load: 14 kN, friction_coefficient: '0.16'}
  - {mean_diameter: 40 mm, pitch: 8 mm, load: 19 kN, friction_coefficient: '0.08'}
  names: {d: mean_diameter, p: pitch, W: load, mu: friction_coefficient}
  working: ta=p/(pi*d); lead_angle=atand(ta); ph=atand(mu); effort=W*tand(lead_angle+ph)
  parts: [lead_angle, effort]
  honest: [3.25 2360, 2.73 2930, 3.64 2740]
  mistakes:
  - what: pi left out of the circumference
    common: 2
    writes: ta=p/d
    accept: [factor-dropped]
    papers: [10.1 4360, 8.53 4450, 11.3 5400]
  - what: 2 pi d for the circumference
    common: 2
    writes: ta=p/(2*pi*d)
    accept: [diameter-as-radius, half-dropped, factor-dropped, factor-extra]
    papers: [1.63 1900, 1.37 2580, 1.82 2130]
  - what: takes the mean diameter for the major and subtracts p/2
    common: 1
    writes: ta=p/(pi*(d-p/2))
    accept: []
    papers: [3.57 2450, 2.95 2990, 4.04 2880]
  - what: lowering formula
    common: 2
    writes: effort=W*tand(ph-lead_angle)
    accept: [raising-lowering-swapped, term-sign]
    papers: [3.25 528, 2.73 1560, 3.64 308]
  - what: friction ignored
    common: 1
    writes: effort=W*tand(lead_angle)
    accept: [term-dropped]
    papers: [3.25 909, 2.73 668, 3.64 1210]
  - what: adds mu itself to the lead angle in degrees
    common: 2
    writes: ph=mu
    accept: [wrong-quantity]
    papers: [3.25 934, 2.73 707, 3.64 1240]
  - what: works in radians and gives the lead angle so
    common: 1
    writes: lead_angle=atan(ta); ph=atan(mu); effort=W*tan(lead_angle+ph)
    accept: [calculator-mode, unit-prefix]
    papers: [0.0567 2360, 0.0477 2940, 0.0636 2740]
  - what: gives the torque in N m
    common: 1
    writes: effort=W*tand(lead_angle+ph)*d/2000
    accept: [other-answer, factor-extra]
    papers: [3.25 66.1, 2.73 58.6, 3.64 54.8]
  - what: load left in kN
    common: 2
    writes: W=G_W
    accept: [unit-prefix]
    papers: [3.25 2.36, 2.73 2.93, 3.64 2.74]
  - what: miscopies the mean diameter
    common: 1
    writes: d=mis(d)
    accept: [given-miscopied]
    papers: [3.64 2470, 2.28 2820, 3.04 2540]
- problem: screw-overhauling
  givens:
  - {starts: '2', mean_diameter: 56 mm, pitch: 10 mm, load: 12.5 kN, friction_coefficient: '0.06'}
  - {starts: '3', mean_diameter: 46 mm, pitch: 7 mm, load: 18.5 kN, friction_coefficient: '0.07'}
  - {starts: '3', mean_diameter: 42 mm, pitch: 6 mm, load: 14 kN, friction_coefficient: '0.09'}
  names: {n: starts, d: mean_diameter, p: pitch, W: load, mu: friction_coefficient}
  working: L=n*p; lead_angle=atand(L/(pi*d)); ph=atand(mu); P=W*tand(ph-lead_angle); lowering_torque=P*d/2000
  parts: [lead_angle, lowering_torque]
  honest: [6.49 -18.7, 8.27 -31.7, 7.77 -13.5]
  mistakes:
  - what: pitch as the lead
    common: 3
    writes: L=p
    accept: [pitch-for-lead, factor-dropped, wrong-quantity]
    papers: [3.25 1.10, 2.77 9.13, 2.60 13.0]
  - what: lead angle minus friction angle
    common: 3
    writes: P=W*tand(lead_angle-ph)
    accept: [sign, term-sign]
    papers: [6.49 18.7, 8.27 31.7, 7.77 13.5]
  - what: raising formula
    common: 2
    writes: P=W*tand(ph+lead_angle)
    accept: [raising-lowering-swapped, term-sign]
    papers: [6.49 61.3, 8.27 92.5, 7.77 67.4]
  - what: diameter as torque arm
    common: 2
    writes: lowering_torque=P*d/1000
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [6.49 -37.4, 8.27 -63.5, 7.77 -27.0]
  - what: pitch divided by the starts
    common: 1
    writes: L=p/n
    accept: [times-for-divide]
    papers: [1.63 11.0, 0.924 22.9, 0.868 22.1]
  - what: pi left out of the circumference
    common: 1
    writes: lead_angle=atand(L/d)
    accept: [factor-dropped]
    papers: [19.7 -102, 24.5 -159, 23.2 -96.0]
  - what: mu itself as the friction angle in degrees
    common: 1
    writes: ph=mu
    accept: [wrong-quantity]
    papers: [6.49 -39.5, 8.27 -61.4, 7.77 -39.7]
  - what: gives the effort, not the torque
    common: 1
    writes: lowering_torque=P
    accept: [other-answer, factor-dropped]
    papers: [6.49 -668, 8.27 -1380, 7.77 -643]
  - what: torque left in N mm
    common: 2
    writes: lowering_torque=P*d/2
    accept: [unit-prefix]
    papers: [6.49 -18700, 8.27 -31700, 7.77 -13500]
  - what: miscopies the load
    common: 1
    writes: W=mis(W)
    accept: [given-miscopied]
    papers: [6.49 -22.8, 8.27 -23.2, 7.77 -18.3]
- problem: sluice-gate
  givens:
  - {gate_weight: 16 kN, guide_friction: 4 kN, major_diameter: 50 mm, pitch: 12 mm, collar_outer_diameter: 110 mm, collar_inner_diameter: 50 mm,
    thread_friction: '0.11', collar_friction: '0.12', lever_length: 850 mm}
  - {gate_weight: 26 kN, guide_friction: 2.5 kN, major_diameter: 70 mm, pitch: 16 mm, collar_outer_diameter: 160 mm, collar_inner_diameter: 70
      mm, thread_friction: '0.14', collar_friction: '0.14', lever_length: 1000 mm}
  - {gate_weight: 18 kN, guide_friction: 3.5 kN, major_diameter: 50 mm, pitch: 12 mm, collar_outer_diameter: 135 mm, collar_inner_diameter: 50
      mm, thread_friction: '0.14', collar_friction: '0.14', lever_length: 850 mm}
  names: {G: gate_weight, Fg: guide_friction, D: major_diameter, p: pitch, Dc: collar_outer_diameter, dc: collar_inner_diameter, mu: thread_friction,
    mc: collar_friction, L: lever_length}
  working: d=D-p/2; lead_angle=atand(p/(pi*d)); ph=atand(mu); rc=(Dc+dc)/4; Wu=G+Fg; Wd=G-Fg; Tu=Wu*(tand(ph+lead_angle)*d/2+mc*rc)/1000; Td=Wd*(tand(ph-lead_angle)*d/2+mc*rc)/1000;
    raising_force=Tu*1000/(2*L); lowering_force=Td*1000/(2*L); efficiency=100*Wu*p/1000/(2*pi*Tu)
  parts: [lead_angle, raising_force, lowering_force, efficiency]
  honest: [4.96 108 37.5 20.9, 4.70 214 116 17.0, 4.96 146 65.3 16.6]
  mistakes:
  - what: guide friction added for lowering too
    common: 3
    writes: Wd=G+Fg
    accept: [guide-friction-sign, term-sign, wrong-quantity]
    papers: [4.96 108 62.4 20.9, 4.70 214 140 17.0, 4.96 146 96.5 16.6]
  - what: guide friction ignored
    common: 2
    writes: Wu=G; Wd=G
    accept: [guide-friction-ignored, term-dropped, wrong-quantity]
    papers: [4.96 86.5 49.9 20.8, 4.70 195 128 17.0, 4.96 122 80.6 16.6]
  - what: one hand force
    common: 3
    writes: raising_force=Tu*1000/L; lowering_force=Td*1000/L
    accept: [one-handle-only, factor-dropped, half-dropped]
    papers: [4.96 215 74.9 20.9, 4.70 428 231 17.0, 4.96 292 131 16.6]
  - what: major diameter as the mean
    common: 2
    writes: d=D
    accept: [major-for-mean, term-dropped, wrong-quantity]
    papers: [4.37 112 39.8 20.1, 4.16 222 122 16.3, 4.37 151 68.8 16.0]
  - what: collar's mean diameter as its radius
    common: 2
    writes: rc=(Dc+dc)/2
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [4.96 164 71.2 13.7, 4.70 328 210 11.0, 4.96 228 121 10.6]
  - what: collar left out
    common: 1
    writes: Tu=Wu*tand(ph+lead_angle)*d/2000; Td=Wd*tand(ph-lead_angle)*d/2000
    accept: [collar-ignored, term-dropped]
    papers: [4.96 51.4 3.58 43.7, 4.70 99.5 20.8 36.5, 4.96 64.1 9.88 37.7]
  - what: lead angle minus friction angle for lowering
    common: 1
    writes: Td=Wd*(tand(lead_angle-ph)*d/2+mc*rc)/1000
    accept: [term-sign, sign]
    papers: [4.96 108 30.3 20.9, 4.70 214 74.0 17.0, 4.96 146 45.3 16.6]
  - what: efficiency of the thread alone
    common: 2
    writes: efficiency=100*tand(lead_angle)/tand(lead_angle+ph)
    accept: [collar-ignored, term-dropped, other-answer]
    papers: [4.96 108 37.5 43.7, 4.70 214 116 36.6, 4.96 146 65.3 37.8]
  - what: only the gate's weight as useful load
    common: 1
    writes: efficiency=100*G*p/1000/(2*pi*Tu)
    accept: [wrong-quantity, term-dropped, guide-friction-ignored]
    papers: [4.96 108 37.5 16.7, 4.70 214 116 15.5, 4.96 146 65.3 13.9]
  - what: raising formula for lowering
    common: 1
    writes: Td=Wd*(tand(ph+lead_angle)*d/2+mc*rc)/1000
    accept: [raising-lowering-swapped, term-sign]
    papers: [4.96 108 64.7 20.9, 4.70 214 176 17.0, 4.96 146 98.2 16.6]
- problem: drum-brake-capacity
  givens:
  - {drum_radius: 200 mm, pin_distance: 160 mm, force_angle: 24 deg, force_arm: 282 mm, lining_start_angle: 20 deg, lining_end_angle: 126 deg,
    face_width: 42 mm, friction_coefficient: '0.34', max_pressure: 950 kPa}
  - {drum_radius: 165 mm, pin_distance: 132 mm, force_angle: 30 deg, force_arm: 226 mm, lining_start_angle: 20 deg, lining_end_angle: 110 deg,
    face_width: 42 mm, friction_coefficient: '0.32', max_pressure: 1000 kPa}
  - {drum_radius: 140 mm, pin_distance: 112 mm, force_angle: 32 deg, force_arm: 190 mm, lining_start_angle: 20 deg, lining_end_angle: 110 deg,
    face_width: 40 mm, friction_coefficient: '0.29', max_pressure: 1000 kPa}
  names: {R: drum_radius, a: pin_distance, ph: force_angle, c: force_arm, t1: lining_start_angle, t2: lining_end_angle, b: face_width, mu: friction_coefficient,
    p: max_pressure}
  working: sa=1; A=(sind(t2)**2-sind(t1)**2)/2; B=(t2-t1)*pi/360-(sind(2*t2)-sind(2*t1))/4; C=cosd(t1)-cosd(t2); q=p*b*R/sa; friction_moment=mu*q*(R*C-a*A)/1000;
    normal_moment=q*a*B/1000; actuating_force=(normal_moment-friction_moment)/c; leading_torque=mu*q*R*C/1000; trailing_pressure=1000*p*actuating_force*c/(normal_moment+friction_moment);
    q2=trailing_pressure/1000*b*R/sa; trailing_torque=mu*q2*R*C/1000; total_torque=leading_torque+trailing_torque; Fx=1000*actuating_force*sind(ph);
    Fy=1000*actuating_force*cosd(ph); leading_pin_reaction=hypot(q*(A-mu*B)-Fx,q*(B+mu*A)-Fy)/1000; trailing_pin_reaction=hypot(q2*(A+mu*B)-Fx,q2*(B-mu*A)-Fy)/1000
  parts: [friction_moment, normal_moment, actuating_force, leading_torque, trailing_pressure, trailing_torque, total_torque, leading_pin_reaction,
    trailing_pin_reaction]
  honest: [713 1690 3.46 830 386 337 1170 8.59 1.23, 356 1020 2.94 468 483 226 694 6.13 1.26, 221 696 2.50 291 518 151 442 4.82 1.06]
  mistakes:
  - what: greatest pressure put at the toe of the lining
    common: 3
    writes: sa=sind(t2)
    accept: [peak-pressure-misplaced, wrong-quantity, factor-extra]
    papers: [882 2080 4.25 1030 384 415 1440 10.6 1.53, 379 1080 3.10 498 480 239 737 6.54 1.34, 236 741 2.66 310 517 160 470 5.13 1.12]
  - what: degrees in the integral of sin^2
    common: 2
    writes: B=(t2-t1)/2-(sind(2*t2)-sind(2*t1))/4
    accept: [degrees-as-radians]
    papers: [713 68200 239 830 929 812 1640 318 203, 356 41400 182 468 985 462 930 245 151, 221 28400 148 291 982 286 577 197 123]
  - what: lining taken to start at the pin
    common: 2
    writes: t1=0
    accept: [lining-from-pin, term-dropped]
    papers: [721 1710 3.51 863 387 351 1210 8.72 1.36, 361 1020 2.92 490 478 234 724 6.27 1.38, 224 702 2.52 305 517 158 463 4.90 1.15]
  - what: friction's moment added for the leading shoe
    common: 2
    writes: actuating_force=(normal_moment+friction_moment)/c
    accept: [friction-moment-sign, term-sign]
    papers: [713 1690 8.52 830 950 830 1660 6.02 3.03, 356 1020 6.09 468 1000 468 936 4.34 2.60, 221 696 4.83 291 1000 291 582 3.52 2.04]
  - what: both shoes at the greatest pressure
    common: 2
    writes: trailing_pressure=1000*p
    accept: [shoes-taken-as-equal, wrong-quantity, other-answer]
    papers: [713 1690 3.46 830 950 830 1660 8.59 7.92, 356 1020 2.94 468 1000 468 936 6.13 5.63, 221 696 2.50 291 1000 291 582 4.82 4.36]
  - what: total as twice the leading torque
    common: 2
    writes: total_torque=2*leading_torque
    accept: [shoes-taken-as-equal, wrong-quantity]
    papers: [713 1690 3.46 830 386 337 1660 8.59 1.23, 356 1020 2.94 468 483 226 936 6.13 1.26, 221 696 2.50 291 518 151 582 4.82 1.06]
  - what: sign of the sin 2 theta term
    common: 1
    writes: B=(t2-t1)*pi/360+(sind(2*t2)-sind(2*t1))/4
    accept: [term-sign]
    papers: [713 673 -0.142 830 -27.4 -23.9 806 5.12 0.0542, 356 424 0.301 468 87.2 40.8 509 4.08 0.180, 221 291 0.368 291 137 39.9 331 3.14 0.206]
  - what: actuating force's components swapped
    common: 2
    writes: Fx=1000*actuating_force*cosd(ph); Fy=1000*actuating_force*sind(ph)
    accept: [sin-cos-swapped, wrong-function]
    papers: [713 1690 3.46 830 386 337 1170 10.9 2.70, 356 1020 2.94 468 483 226 694 7.45 1.84, 221 696 2.50 291 518 151 442 5.80 1.58]
  - what: leading shoe's signs for the trailing pin
    common: 1
    writes: trailing_pin_reaction=hypot(q2*(A-mu*B)-Fx,q2*(B+mu*A)-Fy)/1000
    accept: [friction-force-reversed, term-sign]
    papers: [713 1690 3.46 830 386 337 1170 8.59 2.44, 356 1020 2.94 468 483 226 694 6.13 2.10, 221 696 2.50 291 518 151 442 4.82 1.82]
  - what: actuating force left out of the pin reactions
    common: 1
    writes: leading_pin_reaction=hypot(q*(A-mu*B),q*(B+mu*A))/1000; trailing_pin_reaction=hypot(q2*(A+mu*B),q2*(B-mu*A))/1000
    accept: [actuating-force-ignored, term-dropped]
    papers: [713 1690 3.46 830 386 337 1170 11.4 4.61, 356 1020 2.94 468 483 226 694 8.54 4.13, 221 696 2.50 291 518 151 442 6.85 3.55]
- problem: external-drum-brake
  givens:
  - {drum_radius: 190 mm, pin_distance: 265 mm, force_arm: 530 mm, lining_start_angle: 15 deg, lining_end_angle: 110 deg, face_width: 50 mm, friction_coefficient: '0.38',
    pressure_limit: 750 kPa, pv_limit: 1.9 MPa*m/s, speed: 260 rpm}
  - {drum_radius: 155 mm, pin_distance: 240 mm, force_arm: 460 mm, lining_start_angle: 15 deg, lining_end_angle: 120 deg, face_width: 50 mm, friction_coefficient: '0.35',
    pressure_limit: 700 kPa, pv_limit: 1.9 MPa*m/s, speed: 290 rpm}
  - {drum_radius: 165 mm, pin_distance: 250 mm, force_arm: 480 mm, lining_start_angle: 15 deg, lining_end_angle: 110 deg, face_width: 60 mm, friction_coefficient: '0.34',
    pressure_limit: 650 kPa, pv_limit: 2.1 MPa*m/s, speed: 410 rpm}
  names: {R: drum_radius, a: pin_distance, c: force_arm, t1: lining_start_angle, t2: lining_end_angle, b: face_width, mu: friction_coefficient,
    pl: pressure_limit, pv: pv_limit, N: speed}
  working: w=2*pi*N/60; V=w*R/1000; energising_pressure=min(pl,pv/V); sa=1; A=(sind(t2)**2-sind(t1)**2)/2; B=(t2-t1)*pi/360-(sind(2*t2)-sind(2*t1))/4;
    C=cosd(t1)-cosd(t2); q=energising_pressure*b*R/sa; Mn=q*a*B/1000; Mf=mu*q*(R*C-a*A)/1000; spring_force=(Mn-Mf)*1000/c; deenergising_pressure=energising_pressure*spring_force*c/1000/(Mn+Mf);
    total_torque=mu*(energising_pressure+deenergising_pressure)*b*R**2*C/sa/1000; power=total_torque*w/1000
  parts: [energising_pressure, spring_force, deenergising_pressure, total_torque, power]
  honest: [0.368 1590 0.255 560 15.2, 0.403 1700 0.286 426 13.0, 0.297 1460 0.224 379 16.3]
  mistakes:
  - what: pV limit ignored
    common: 3
    writes: energising_pressure=pl
    accept: [pv-limit-ignored, wrong-quantity, wrong-function]
    papers: [0.750 3220 0.518 1140 31.0, 0.700 2960 0.497 740 22.5, 0.650 3210 0.491 830 35.6]
  - what: rubbing speed from the diameter
    common: 1
    writes: V=w*2*R/1000
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [0.184 795 0.127 279 7.59, 0.202 858 0.144 214 6.51, 0.148 731 0.112 189 8.11]
  - what: greatest pressure put at the toe of the lining
    common: 2
    writes: sa=sind(t2)
    accept: [peak-pressure-misplaced, wrong-quantity, factor-extra]
    papers: [0.368 1680 0.254 595 16.2, 0.403 1970 0.287 492 15.0, 0.297 1560 0.225 404 17.3]
  - what: friction's moment added for the self-energising shoe
    common: 2
    writes: spring_force=(Mn+Mf)*1000/c
    accept: [friction-moment-sign, term-sign]
    papers: [0.368 2300 0.369 662 18.0, 0.403 2400 0.404 499 15.2, 0.297 1940 0.297 432 18.5]
  - what: both shoes at the same pressure
    common: 2
    writes: deenergising_pressure=energising_pressure
    accept: [shoes-taken-as-equal, wrong-quantity, other-answer]
    papers: [0.368 1590 0.368 661 18.0, 0.403 1700 0.403 498 15.1, 0.297 1460 0.297 432 18.5]
  - what: torque of the self-energising shoe alone
    common: 2
    writes: total_torque=mu*energising_pressure*b*R**2*C/sa/1000
    accept: [one-shoe-only, term-dropped]
    papers: [0.368 1590 0.255 331 9.00, 0.403 1700 0.286 249 7.57, 0.297 1460 0.224 216 9.27]
  - what: degrees in the integral of sin^2
    common: 1
    writes: B=(t2-t1)/2-(sind(2*t2)-sind(2*t1))/4
    accept: [degrees-as-radians]
    papers: [0.368 83200 0.365 659 17.9, 0.403 85500 0.400 496 15.1, 0.297 72900 0.295 431 18.5]
  - what: friction's arm taken as the drum radius
    common: 1
    writes: Mf=mu*q*R*C/1000
    accept: [moment-about-centre, term-dropped]
    papers: [0.368 1320 0.189 500 13.6, 0.403 1510 0.235 394 12.0, 0.297 1250 0.173 342 14.7]
  - what: spring force doubled for two shoes
    common: 1
    writes: spring_force=2*(Mn-Mf)*1000/c; deenergising_pressure=energising_pressure*spring_force/2*c/1000/(Mn+Mf)
    accept: [factor-extra]
    papers: [0.368 3180 0.255 560 15.2, 0.403 3410 0.287 426 13.0, 0.297 2920 0.224 379 16.3]
  - what: cos of the obtuse end angle taken as positive
    common: 1
    writes: C=cosd(t1)-abs(cosd(t2))
    accept: [term-sign]
    papers: [0.368 1920 0.359 311 8.46, 0.403 2070 0.412 160 4.86, 0.297 1700 0.297 206 8.84]
- problem: internal-shoe-force
  givens:
  - {drum_radius: 140 mm, pin_distance: 105 mm, lining_start_angle: 40 deg, lining_end_angle: 115 deg, force_arm: 210 mm, friction_coefficient: '0.4',
    braking_torque: 26 N*m}
  - {drum_radius: 130 mm, pin_distance: 95 mm, lining_start_angle: 35 deg, lining_end_angle: 135 deg, force_arm: 195 mm, friction_coefficient: '0.28',
    braking_torque: 104 N*m}
  - {drum_radius: 160 mm, pin_distance: 115 mm, lining_start_angle: 35 deg, lining_end_angle: 115 deg, force_arm: 235 mm, friction_coefficient: '0.36',
    braking_torque: 58 N*m}
  names: {R: drum_radius, a: pin_distance, t1: lining_start_angle, t2: lining_end_angle, c: force_arm, mu: friction_coefficient, T: braking_torque}
  working: A=(sind(t2)**2-sind(t1)**2)/2; B=(t2-t1)*pi/360-(sind(2*t2)-sind(2*t1))/4; C=cosd(t1)-cosd(t2); q=T*1000/(mu*R*C); normal_moment=q*a*B/1000;
    friction_moment=mu*q*(R*C-a*A)/1000; leading_force=(normal_moment-friction_moment)*1000/c; trailing_force=(normal_moment+friction_moment)*1000/c
  parts: [normal_moment, friction_moment, leading_force, trailing_force]
  honest: [44.6 22.6 105 320, 242 99.9 729 1750, 105 49.7 235 658]
  mistakes:
  - what: leading and trailing swapped
    common: 3
    writes: leading_force=(normal_moment+friction_moment)*1000/c; trailing_force=(normal_moment-friction_moment)*1000/c
    accept: [friction-moment-sign, term-sign, parts-swapped]
    papers: [44.6 22.6 320 105, 242 99.9 1750 729, 105 49.7 658 235]
  - what: degrees in the integral of sin^2
    common: 2
    writes: B=(t2-t1)/2-(sind(2*t2)-sind(2*t1))/4
    accept: [degrees-as-radians]
    papers: [1550 22.6 7270 7490, 8970 99.9 45500 46500, 3770 49.7 15800 16300]
  - what: friction's moment about the pin taken as the braking torque
    common: 2
    writes: friction_moment=T
    accept: [moment-about-centre, term-dropped, wrong-quantity, other-answer]
    papers: [44.6 26.0 88.6 336, 242 104 708 1770, 105 58.0 200 694]
  - what: lining taken to start at the pin
    common: 2
    writes: t1=0
    accept: [lining-from-pin, term-dropped]
    papers: [41.2 20.4 99.0 293, 227 92.8 688 1640, 97.8 45.9 221 611]
  - what: sign of the sin 2 theta term
    common: 1
    writes: B=(t2-t1)*pi/360+(sind(2*t2)-sind(2*t1))/4
    accept: [term-sign]
    papers: [8.89 22.6 -65.3 150, 68.9 99.9 -159 866, 25.4 49.7 -103 320]
  - what: half dropped from the integral of sin cos
    common: 1
    writes: A=sind(t2)**2-sind(t1)**2
    accept: [half-dropped, factor-dropped]
    papers: [44.6 19.3 120 304, 242 95.6 751 1730, 105 41.5 270 623]
  - what: drum radius for the pin distance in the normal moment
    common: 1
    writes: normal_moment=q*R*B/1000
    accept: [wrong-quantity]
    papers: [59.5 22.6 176 391, 331 99.9 1190 2210, 146 49.7 410 833]
  - what: torque shared between two shoes
    common: 1
    writes: q=T/2*1000/(mu*R*C)
    accept: [factor-extra, surface-count]
    papers: [22.3 11.3 52.4 160, 121 49.9 365 876, 52.3 24.9 117 329]
  - what: N m divided by mm
    common: 1
    writes: leading_force=(normal_moment-friction_moment)/c; trailing_force=(normal_moment+friction_moment)/c
    accept: [unit-prefix]
    papers: [44.6 22.6 0.105 0.320, 242 99.9 0.729 1.75, 105 49.7 0.235 0.658]
  - what: r + a cos theta as friction's arm
    common: 1
    writes: friction_moment=mu*q*(R*C+a*A)/1000
    accept: [term-sign]
    papers: [44.6 29.3 72.9 352, 242 108 687 1790, 105 66.3 165 729]
- problem: balanced-angle-welds
  givens:
  - {connected_leg_width: 100 mm, centroid_distance: 33 mm, load: 110 kN, weld_leg: 8 mm, allowable_shear_stress: 95 MPa}
  - {connected_leg_width: 120 mm, centroid_distance: 37.2 mm, load: 230 kN, weld_leg: 10 mm, allowable_shear_stress: 80 MPa}
  - {connected_leg_width: 125 mm, centroid_distance: 41.3 mm, load: 145 kN, weld_leg: 6 mm, allowable_shear_stress: 100 MPa}
  names: {b: connected_leg_width, c: centroid_distance, W: load, h: weld_leg, ta: allowable_shear_stress}
  working: t=0.707*h; total_weld_length=W/(t*ta); heel_weld_length=total_weld_length*(b-c)/b; toe_weld_length=total_weld_length-heel_weld_length
  parts: [total_weld_length, heel_weld_length, toe_weld_length]
  honest: [205 137 68.0, 407 281 126, 342 229 113]
  mistakes:
  - what: leg used as the throat
    common: 3
    writes: t=h
    accept: [weld-leg-as-throat, factor-dropped, wrong-quantity]
    papers: [145 97.2 47.8, 288 199 89.0, 242 162 80.0]
  - what: longer weld put at the toe
    common: 3
    writes: heel_weld_length=total_weld_length*c/b
    accept: [heel-toe-swapped, parts-swapped, wrong-quantity]
    papers: [205 67.7 137, 407 126 281, 342 113 229]
  - what: length shared equally
    common: 2
    writes: heel_weld_length=total_weld_length/2
    accept: []
    papers: [205 102 103, 407 204 203, 342 171 171]
  - what: formula for two parallel welds gives the total
    common: 2
    writes: total_weld_length=W/(2*t*ta)
    accept: [factor-extra]
    papers: [102 68.3 33.7, 203 140 63.0, 171 115 56.0]
  - what: divides the leg by 0.707
    common: 1
    writes: t=h/0.707
    accept: [times-for-divide, weld-leg-as-throat]
    papers: [102 68.3 33.7, 204 141 63.0, 171 115 56.0]
  - what: toe's distance taken as b, so the arms sum to b+c
    common: 1
    writes: heel_weld_length=total_weld_length*b/(b+c)
    accept: []
    papers: [205 154 51.0, 407 311 96.0, 342 257 85.0]
  - what: ratio of the arms used as the toe's share
    common: 1
    writes: heel_weld_length=total_weld_length*(1-c/(b-c))
    accept: [wrong-quantity]
    papers: [205 104 101, 407 224 183, 342 173 169]
  - what: load left in kN
    common: 1
    writes: W=G_W
    accept: [unit-prefix]
    papers: [0.205 0.137 0.0680, 0.407 0.281 0.126, 0.342 0.229 0.113]
  - what: adds 12.5 mm to each weld for starting and stopping
    common: 1
    writes: heel_weld_length=total_weld_length*(b-c)/b+12.5; toe_weld_length=total_weld_length*c/b+12.5
    accept: []
    papers: [205 150 80.2, 407 293 139, 342 242 125]
  - what: miscopies the load
    common: 1
    writes: W=mis(W)
    accept: [given-miscopied]
    papers: [316 212 104, 495 342 153, 363 243 120]
- problem: belt-initial-tension
  givens:
  - {initial_tension: 1600 N, belt_mass_per_length: 0.9 kg/m, belt_speed: 13 m/s, wrap_angle: 165 deg, friction_coefficient: '0.32'}
  - {initial_tension: 2650 N, belt_mass_per_length: 0.9 kg/m, belt_speed: 13 m/s, wrap_angle: 160 deg, friction_coefficient: '0.28'}
  - {initial_tension: 2400 N, belt_mass_per_length: 1.55 kg/m, belt_speed: 12 m/s, wrap_angle: 160 deg, friction_coefficient: '0.35'}
  names: {T0: initial_tension, m: belt_mass_per_length, v: belt_speed, th: wrap_angle, mu: friction_coefficient}
  working: centrifugal_tension=m*v**2; t=th*pi/180; e=exp(mu*t); S=2*(T0-centrifugal_tension); net_tight_tension=S*e/(e+1); T2=net_tight_tension/e;
    power=(net_tight_tension-T2)*v/1000; best_belt_speed=sqrt(T0/(3*m)); S2=2*(T0-m*best_belt_speed**2); greatest_power=S2*(e-1)/(e+1)*best_belt_speed/1000
  parts: [centrifugal_tension, net_tight_tension, power, best_belt_speed, greatest_power]
  honest: [152 2070 16.2 24.3 22.4, 152 3430 24.2 31.3 41.1, 223 3160 23.6 22.7 32.9]
  mistakes:
  - what: centrifugal tension left out of the sum
    common: 3
    writes: S=2*T0; S2=2*T0
    accept: [centrifugal-tension-ignored, term-dropped]
    papers: [152 2290 17.9 24.3 33.5, 152 3630 25.5 31.3 61.6, 223 3490 26.2 22.7 49.4]
  - what: centrifugal tension taken off once, not from both sides
    common: 2
    writes: S=2*T0-centrifugal_tension; S2=2*T0-m*best_belt_speed**2
    accept: [factor-dropped]
    papers: [152 2180 17.0 24.3 27.9, 152 3530 24.8 31.3 51.3, 223 3330 25.0 22.7 41.2]
  - what: initial tension taken as the sum of the two sides
    common: 2
    writes: S=T0-2*centrifugal_tension
    accept: [factor-dropped]
    papers: [152 930 7.27 24.3 22.4, 152 1610 11.3 31.3 41.1, 223 1420 10.6 22.7 32.9]
  - what: initial tension taken as the whole tight tension
    common: 2
    writes: net_tight_tension=T0-centrifugal_tension; greatest_power=(T0-m*best_belt_speed**2)*(1-1/e)*best_belt_speed/1000
    accept: [wrong-quantity]
    papers: [152 1450 11.3 24.3 15.6, 152 2500 17.6 31.3 30.0, 223 2180 16.3 22.7 22.7]
  - what: m v^2/2
    common: 1
    writes: centrifugal_tension=m*v**2/2
    accept: [factor-extra]
    papers: [76.0 2180 17.0 24.3 22.4, 76.0 3530 24.8 31.3 41.1, 112 3330 25.0 22.7 32.9]
  - what: best speed from the present whole tight tension
    common: 3
    writes: best_belt_speed=sqrt((net_tight_tension+centrifugal_tension)/(3*m))
    accept: [wrong-quantity]
    papers: [152 2070 16.2 28.7 21.2, 152 3430 24.2 36.4 39.4, 223 3160 23.6 27.0 31.1]
  - what: 3 left out of the best speed
    common: 1
    writes: best_belt_speed=sqrt(T0/m)
    accept: [best-speed-third-dropped, factor-dropped]
    papers: [152 2070 16.2 42.2 -0.100, 152 3430 24.2 54.3 -0.147, 223 3160 23.6 39.3 0.216]
  - what: keeps the first tensions at the new speed
    common: 3
    writes: greatest_power=(net_tight_tension-T2)*best_belt_speed/1000
    accept: [centrifugal-tension-kept, wrong-quantity]
    papers: [152 2070 16.2 24.3 30.3, 152 3430 24.2 31.3 58.2, 223 3160 23.6 22.7 44.7]
  - what: power from the tight tension alone
    common: 1
    writes: power=net_tight_tension*v/1000
    accept: [slack-side-ignored, term-dropped]
    papers: [152 2070 26.9 24.3 22.4, 152 3430 44.6 31.3 41.1, 223 3160 37.9 22.7 32.9]
  - what: miscopies the initial tension
    common: 1
    writes: T0=mis(T0)
    accept: [given-miscopied]
    papers: [152 2360 18.5 25.8 26.6, 152 2610 18.3 27.6 28.0, 223 3890 29.2 25.0 43.8]
- problem: chain-drive-length
  givens:
  - {chain_pitch: 12.7 mm, driver_teeth: '15', driven_teeth: '54', centre_distance: 335 mm, driver_speed: 650 rpm}
  - {chain_pitch: 25.4 mm, driver_teeth: '15', driven_teeth: '59', centre_distance: 760 mm, driver_speed: 900 rpm}
  - {chain_pitch: 25.4 mm, driver_teeth: '21', driven_teeth: '64', centre_distance: 570 mm, driver_speed: 950 rpm}
  names: {p: chain_pitch, z1: driver_teeth, z2: driven_teeth, C: centre_distance, N: driver_speed}
  working: driven_pitch_diameter=p/sind(180/z2); chain_speed=z1*p*N/60000; k1=2*C/p; k2=(z1+z2)/2; k3=((z2-z1)/(2*pi))**2*p/C; chain_length=p*(k1+k2+k3);
    link_count=2*ceil((k1+k2+k3)/2)
  parts: [driven_pitch_diameter, chain_speed, chain_length, link_count]
  honest: [218 2.06 1130 90, 477 5.71 2500 100, 518 8.45 2270 90]
  mistakes:
  - what: 360/z in the pitch diameter
    common: 2
    writes: driven_pitch_diameter=p/sind(360/z2)
    accept: [pitch-angle-not-halved, half-dropped, factor-dropped, factor-extra]
    papers: [109 2.06 1130 90, 239 5.71 2500 100, 259 8.45 2270 90]
  - what: driver's teeth for the driven diameter
    common: 1
    writes: driven_pitch_diameter=p/sind(180/z1)
    accept: [wrong-sprocket, wrong-quantity, other-answer]
    papers: [61.1 2.06 1130 90, 122 5.71 2500 100, 170 8.45 2270 90]
  - what: calculator in radians
    common: 2
    writes: driven_pitch_diameter=p/sin(180/z2)
    accept: [calculator-mode, degrees-as-radians]
    papers: [-66.6 2.06 1130 90, 280 5.71 2500 100, 78.6 8.45 2270 90]
  - what: driven sprocket's size with the driver's speed
    common: 3
    writes: chain_speed=pi*driven_pitch_diameter*N/60000
    accept: [wrong-sprocket, speed-of-other-pulley, wrong-quantity]
    papers: [218 7.42 1130 90, 477 22.5 2500 100, 518 25.8 2270 90]
  - what: speed in m/min
    common: 1
    writes: chain_speed=z1*p*N/1000
    accept: [missing-60, unit-prefix, factor-dropped]
    papers: [218 124 1130 90, 477 343 2500 100, 518 507 2270 90]
  - what: centre distance counted once
    common: 1
    writes: k1=C/p
    accept: [factor-dropped]
    papers: [218 2.06 792 64, 477 5.71 1740 70, 518 8.45 1700 68]
  - what: sum of the teeth in the correction, as for a crossed belt
    common: 1
    writes: k3=((z2+z1)/(2*pi))**2*p/C
    accept: [open-crossed-length, term-sign]
    papers: [218 2.06 1170 92, 477 5.71 2580 102, 518 8.45 2430 96]
  - what: gives the length in pitches
    common: 2
    writes: chain_length=k1+k2+k3
    accept: [other-answer, factor-dropped]
    papers: [218 2.06 88.8 90, 477 5.71 98.4 100, 518 8.45 89.5 90]
  - what: sum of the teeth not halved
    common: 1
    writes: k2=z1+z2
    accept: [half-dropped, factor-dropped]
    papers: [218 2.06 1570 124, 477 5.71 3440 136, 518 8.45 3350 132]
- problem: damped-free-vibration
  givens:
  - {mass: 18.5 kg, stiffness: 9 N/mm, damping_coefficient: 250 N*s/m}
  - {mass: 6 kg, stiffness: 10.6 N/mm, damping_coefficient: 180 N*s/m}
  - {mass: 29 kg, stiffness: 13.8 N/mm, damping_coefficient: 430 N*s/m}
  names: {m: mass, k: stiffness, c: damping_coefficient}
  working: K=k*1000; wn=sqrt(K/m); critical_damping=2*m*wn; damping_ratio=c/critical_damping; s=sqrt(1-damping_ratio**2); damped_angular_frequency=wn*s;
    logarithmic_decrement=2*pi*damping_ratio/s; amplitude_ratio=exp(logarithmic_decrement)
  parts: [critical_damping, damping_ratio, damped_angular_frequency, logarithmic_decrement, amplitude_ratio]
  honest: [818 0.306 21.0 2.02 7.54, 504 0.357 39.2 2.40 11.0, 1260 0.341 20.5 2.28 9.78]
  mistakes:
  - what: 2 left out of the critical damping
    common: 2
    writes: critical_damping=m*wn
    accept: [critical-damping-halved, factor-dropped]
    papers: [409 0.611 17.5 4.85 128, 252 0.714 29.4 6.41 608, 632 0.680 16.0 5.83 340]
  - what: gives the undamped frequency
    common: 2
    writes: damped_angular_frequency=wn
    accept: [damping-ignored, factor-dropped, other-answer, term-dropped]
    papers: [818 0.306 22.1 2.02 7.54, 504 0.357 42.0 2.40 11.0, 1260 0.341 21.8 2.28 9.78]
  - what: light damping decrement
    common: 3
    writes: logarithmic_decrement=2*pi*damping_ratio
    accept: [light-damping-assumed, factor-dropped, term-dropped]
    papers: [818 0.306 21.0 1.92 6.82, 504 0.357 39.2 2.24 9.39, 1260 0.341 20.5 2.14 8.50]
  - what: damping ratio not squared
    common: 1
    writes: s=sqrt(1-damping_ratio)
    accept: [square-dropped, wrong-power]
    papers: [818 0.306 18.4 2.31 10.1, 504 0.357 33.7 2.80 16.4, 1260 0.341 17.7 2.64 14.0]
  - what: 1 + zeta^2 under the root
    common: 1
    writes: s=sqrt(1+damping_ratio**2)
    accept: [term-sign]
    papers: [818 0.306 23.2 1.83 6.23, 504 0.357 44.5 2.12 8.33, 1260 0.341 23.1 2.02 7.54]
  - what: damped frequency in Hz
    common: 2
    writes: damped_angular_frequency=wn*s/(2*pi)
    accept: [hertz-for-angular-frequency, missing-2pi, factor-extra, other-answer]
    papers: [818 0.306 3.35 2.02 7.54, 504 0.357 6.24 2.40 11.0, 1260 0.341 3.26 2.28 9.78]
  - what: later peak over earlier peak
    common: 2
    writes: amplitude_ratio=exp(-logarithmic_decrement)
    accept: [later-peak-over-earlier, ratio-inverted]
    papers: [818 0.306 21.0 2.02 0.133, 504 0.357 39.2 2.40 0.0907, 1260 0.341 20.5 2.28 0.102]
  - what: 10^delta
    common: 1
    writes: amplitude_ratio=10**logarithmic_decrement
    accept: [log10-for-ln, wrong-function]
    papers: [818 0.306 21.0 2.02 105, 504 0.357 39.2 2.40 251, 1260 0.341 20.5 2.28 191]
  - what: forgets the root of 1 - zeta^2
    common: 1
    writes: s=1-damping_ratio**2
    accept: [root-dropped, wrong-power]
    papers: [818 0.306 20.0 2.12 8.33, 504 0.357 36.7 2.57 13.1, 1260 0.341 19.3 2.42 11.2]
- problem: epicyclic-reverted
  givens:
  - {fixed_sun_teeth: '46', output_sun_teeth: '75', second_planet_teeth: '26', arm_speed: 100 rpm}
  - {fixed_sun_teeth: '68', output_sun_teeth: '45', second_planet_teeth: '62', arm_speed: -60 rpm}
  - {fixed_sun_teeth: '44', output_sun_teeth: '30', second_planet_teeth: '44', arm_speed: -260 rpm}
  names: {z1: fixed_sun_teeth, z4: output_sun_teeth, z3: second_planet_teeth, NA: arm_speed}
  working: first_planet_teeth=z3+z4-z1; x=-NA; planet_speed=NA-x*z1/first_planet_teeth; e=z1*z3/(first_planet_teeth*z4); output_speed=NA+x*e
  parts: [first_planet_teeth, planet_speed, output_speed]
  honest: [55 184 71.0, 39 -165 84.0, 30 -641 299]
  mistakes:
  - what: z1+z3 = z2+z4 for the centre distance
    common: 2
    writes: first_planet_teeth=z1+z3-z4
    accept: [term-sign, wrong-quantity]
    papers: [-3 -1430 632, 85 -108 6.00, 58 -457 28.6]
  - what: takes both planet gears as equal
    common: 1
    writes: first_planet_teeth=z3
    accept: [wrong-quantity]
    papers: [26 277 38.7, 62 -126 30.6, 44 -520 122]
  - what: planet's speed relative to the arm
    common: 3
    writes: planet_speed=-x*z1/first_planet_teeth
    accept: [speed-relative-to-arm, term-dropped, other-answer]
    papers: [55 83.6 71.0, 39 -105 84.0, 30 -381 299]
  - what: external mesh does not reverse the planet
    common: 3
    writes: planet_speed=NA+x*z1/first_planet_teeth
    accept: [mesh-sign, term-sign]
    papers: [55 16.4 71.0, 39 44.6 84.0, 30 121 299]
  - what: train value taken as negative
    common: 2
    writes: output_speed=NA-x*e
    accept: [mesh-sign, term-sign]
    papers: [55 184 129, 39 -165 -204, 30 -641 -819]
  - what: tooth ratios upside down
    common: 3
    writes: planet_speed=NA-x*first_planet_teeth/z1; e=first_planet_teeth*z4/(z1*z3)
    accept: [ratio-inverted, wrong-quantity, times-for-divide]
    papers: [55 220 -245, 39 -94.4 -35.0, 30 -437 -139]
  - what: compound planet treated as an idler
    common: 2
    writes: e=z1/z4
    accept: [compound-as-idlers, factor-dropped]
    papers: [55 184 38.7, 39 -165 30.6, 30 -641 122]
  - what: arm's speed not added back to the output
    common: 2
    writes: output_speed=x*e
    accept: [speed-relative-to-arm, term-dropped, other-answer]
    papers: [55 184 -29.0, 39 -165 144, 30 -641 559]
  - what: planet's absolute speed through a fixed-axis mesh
    common: 1
    writes: output_speed=-planet_speed*z3/z4
    accept: [term-dropped]
    papers: [55 184 -63.8, 39 -165 227, 30 -641 940]
  - what: the arm's sign dropped
    common: 1
    writes: NA=abs(NA)
    accept: [sign]
    papers: [null, 39 165 -84.0, 30 641 -299]
- problem: forced-vibration-isolation
  givens:
  - {mass: 95 kg, stiffness: 80 kN/m, damping_ratio: '0.35', force_amplitude: 425 N, forcing_angular_frequency: 61 rad/s}
  - {mass: 55 kg, stiffness: 150 kN/m, damping_ratio: '0.31', force_amplitude: 200 N, forcing_angular_frequency: 39 rad/s}
  - {mass: 80 kg, stiffness: 70 kN/m, damping_ratio: '0.38', force_amplitude: 450 N, forcing_angular_frequency: 50 rad/s}
  names: {m: mass, k: stiffness, z: damping_ratio, F: force_amplitude, w: forcing_angular_frequency}
  working: K=k*1000; wn=sqrt(K/m); r=w/wn; u=1-r**2; v=2*z*r; Dn=sqrt(u**2+v**2); amplitude=F/K/Dn*1000; phase_lag=atan2d(v,u); transmissibility=sqrt(1+v**2)/Dn;
    transmitted_force=transmissibility*F
  parts: [amplitude, phase_lag, transmissibility, transmitted_force]
  honest: [1.43 157 0.479 204, 2.08 46.3 1.72 344, 2.84 145 0.719 324]
  mistakes:
  - what: phase from the calculator's inverse tangent, with no quadrant
    common: 3
    writes: phase_lag=atand(v/u)
    accept: [phase-lag-quadrant, wrong-function]
    papers: [1.43 -23.3 0.479 204, null, 2.84 -34.5 0.719 324]
  - what: magnification factor as the transmissibility
    common: 3
    writes: transmissibility=1/Dn
    accept: [magnification-as-transmissibility, term-dropped, factor-dropped, other-answer]
    papers: [1.43 157 0.270 115, 2.08 46.3 1.56 312, 2.84 145 0.442 199]
  - what: frequency ratio upside down
    common: 2
    writes: r=wn/w
    accept: [ratio-inverted, wrong-quantity, times-for-divide]
    papers: [6.31 23.2 1.25 531, 1.16 134 1.13 226, 8.13 34.7 1.39 626]
  - what: stiffness left in kN/m
    common: 2
    writes: K=k
    accept: [unit-prefix]
    papers: [1.20 179 0.0105 4.46, 2.40 178 0.0263 5.26, 2.25 179 0.0142 6.39]
  - what: damping ignored in the denominator
    common: 2
    writes: Dn=abs(u)
    accept: [damping-ignored, term-dropped]
    papers: [1.56 157 0.521 221, 3.02 46.3 2.49 498, 3.46 145 0.873 393]
  - what: frequency ratio not squared
    common: 1
    writes: u=1-r
    accept: [square-dropped, wrong-power]
    papers: [2.89 127 0.966 411, 2.53 61.3 2.09 418, 4.43 118 1.12 504]
  - what: 2 left out of 2 zeta r
    common: 1
    writes: v=z*r
    accept: [factor-dropped]
    papers: [1.52 168 0.356 151, 2.67 27.7 2.06 412, 3.26 161 0.603 271]
  - what: amplitude left in metres
    common: 2
    writes: amplitude=F/K/Dn
    accept: [unit-prefix]
    papers: [0.00143 157 0.479 204, 0.00208 46.3 1.72 344, 0.00284 145 0.719 324]
  - what: spring and damper forces added as numbers
    common: 1
    writes: transmissibility=(1+v)/Dn
    accept: [spring-and-damper-in-phase, power-of-sum]
    papers: [1.43 157 0.666 283, 2.08 46.3 2.29 458, 2.84 145 1.01 454]
  - what: forgets the root of the denominator
    common: 1
    writes: Dn=u**2+v**2
    accept: [root-dropped, wrong-power]
    papers: [0.385 157 0.129 54.8, 3.25 46.3 2.69 538, 1.26 145 0.318 143]
- problem: hartnell-governor-spring
  givens:
  - {ball_mass: 2.75 kg, ball_arm_length: 120 mm, sleeve_arm_length: 70 mm, min_radius: 110 mm, sleeve_lift: 27 mm, min_speed: 400 rpm, max_speed: 420
      rpm}
  - {ball_mass: 3.75 kg, ball_arm_length: 150 mm, sleeve_arm_length: 70 mm, min_radius: 115 mm, sleeve_lift: 36 mm, min_speed: 240 rpm, max_speed: 260
      rpm}
  - {ball_mass: 2.25 kg, ball_arm_length: 125 mm, sleeve_arm_length: 75 mm, min_radius: 105 mm, sleeve_lift: 30 mm, min_speed: 310 rpm, max_speed: 340
      rpm}
  names: {m: ball_mass, a: ball_arm_length, b: sleeve_arm_length, r1: min_radius, h: sleeve_lift, N1: min_speed, N2: max_speed}
  working: max_radius=r1+h*a/b; w1=2*pi*N1/60; w2=2*pi*N2/60; F1=m*w1**2*r1/1000; F2=m*w2**2*max_radius/1000; min_spring_force=2*F1*a/b; max_spring_force=2*F2*a/b;
    spring_stiffness=(max_spring_force-min_spring_force)/h; initial_compression=min_spring_force/spring_stiffness
  parts: [max_radius, min_spring_force, max_spring_force, spring_stiffness, initial_compression]
  honest: [156 1820 2850 38.1 47.8, 192 1170 2280 30.8 38.0, 155 833 1470 21.2 39.3]
  mistakes:
  - what: spring force for one ball
    common: 3
    writes: min_spring_force=F1*a/b; max_spring_force=F2*a/b
    accept: [sleeve-load-not-shared, factor-dropped, half-dropped]
    papers: [156 910 1420 18.9 48.1, 192 583 1140 15.5 37.6, 155 417 737 10.7 39.0]
  - what: arm ratio upside down in the radius
    common: 2
    writes: max_radius=r1+h*b/a
    accept: [bell-crank-arms-swapped, ratio-inverted, wrong-quantity, times-for-divide]
    papers: [126 1820 2300 17.8 102, 132 1170 1570 11.1 105, 123 833 1170 11.2 74.4]
  - what: balls move out by the sleeve's lift
    common: 2
    writes: max_radius=r1+h
    accept: [factor-dropped]
    papers: [137 1820 2500 25.2 72.2, 151 1170 1800 17.5 66.9, 135 833 1280 14.9 55.9]
  - what: arm ratio upside down in the forces
    common: 2
    writes: min_spring_force=2*F1*b/a; max_spring_force=2*F2*b/a
    accept: [bell-crank-arms-swapped, ratio-inverted, wrong-quantity, times-for-divide]
    papers: [156 620 970 13.0 47.7, 192 254 497 6.75 37.6, 155 300 530 7.67 39.1]
  - what: first radius kept at the top speed
    common: 2
    writes: F2=m*w2**2*r1/1000
    accept: [ball-radius-held, wrong-quantity]
    papers: [156 1820 2010 7.04 259, 192 1170 1370 5.56 210, 155 833 997 5.47 152]
  - what: stiffness over the balls' travel, not the lift
    common: 2
    writes: spring_stiffness=(max_spring_force-min_spring_force)/(max_radius-r1)
    accept: [wrong-quantity]
    papers: [156 1820 2850 22.4 81.2, 192 1170 2280 14.4 81.2, 155 833 1470 12.7 65.6]
  - what: stiffness as the greatest force over the lift
    common: 1
    writes: spring_stiffness=max_spring_force/h
    accept: [force-for-force-change, term-dropped, wrong-quantity]
    papers: [156 1820 2850 106 17.2, 192 1170 2280 63.3 18.5, 155 833 1470 49.0 17.0]
  - what: compression from the greatest force
    common: 1
    writes: initial_compression=max_spring_force/spring_stiffness
    accept: [wrong-quantity, other-answer]
    papers: [156 1820 2850 38.1 74.8, 192 1170 2280 30.8 74.0, 155 833 1470 21.2 69.3]
  - what: rpm used as rad/s
    common: 1
    writes: w1=N1; w2=N2
    accept: [rpm-as-rad-per-s]
    papers: [156 166000 260000 3480 47.7, 192 106000 209000 2860 37.1, 155 75700 134000 1940 39.0]
  - what: miscopies the ball's mass
    common: 1
    writes: m=mis(m)
    accept: [given-miscopied]
    papers: [156 1420 2230 30.0 47.3, 192 1110 2170 29.4 37.8, 155 930 1650 24.0 38.8]
- problem: helical-spring-fatigue
  givens:
  - {wire_diameter: 3.5 mm, mean_coil_diameter: 19 mm, max_force: 160 N, min_force: 80 N, repeated_shear_endurance: 365 MPa, shear_yield_strength: 745
      MPa}
  - {wire_diameter: 3.5 mm, mean_coil_diameter: 26 mm, max_force: 170 N, min_force: 70 N, repeated_shear_endurance: 295 MPa, shear_yield_strength: 610
      MPa}
  - {wire_diameter: 3 mm, mean_coil_diameter: 21 mm, max_force: 160 N, min_force: 70 N, repeated_shear_endurance: 340 MPa, shear_yield_strength: 700
      MPa}
  names: {d: wire_diameter, D: mean_coil_diameter, F2: max_force, F1: min_force, Se: repeated_shear_endurance, Sy: shear_yield_strength}
  working: C=D/d; Ks=1+0.5/C; K=(4*C-1)/(4*C-4)+0.615/C; Fm=(F2+F1)/2; Fa=(F2-F1)/2; u=8*D/(pi*d**3); mean_shear_stress=Ks*Fm*u; shear_stress_amplitude=K*Fa*u;
    safety_factor=1/((mean_shear_stress-shear_stress_amplitude)/Sy+2*shear_stress_amplitude/Se)
  parts: [mean_shear_stress, shear_stress_amplitude, safety_factor]
  honest: [148 57.9 2.28, 198 92.4 1.25, 244 108 1.21]
  mistakes:
  - what: range of force as the amplitude
    common: 3
    writes: Fa=F2-F1
    accept: [range-as-amplitude, half-dropped, factor-dropped]
    papers: [148 116 1.47, 198 185 0.784, 244 216 0.763]
  - what: Wahl factor on the mean stress too
    common: 2
    writes: mean_shear_stress=K*Fm*u
    accept: [wrong-spring-factor, wrong-quantity]
    papers: [174 57.9 2.11, 222 92.4 1.19, 276 108 1.14]
  - what: the two factors swapped
    common: 1
    writes: mean_shear_stress=K*Fm*u; shear_stress_amplitude=Ks*Fa*u
    accept: [wrong-spring-factor, wrong-quantity]
    papers: [174 49.3 2.29, 222 82.4 1.27, 276 95.3 1.22]
  - what: greatest force for the mean stress
    common: 1
    writes: Fm=F2
    accept: [peak-as-mean, wrong-quantity]
    papers: [197 57.9 1.98, 280 92.4 1.07, 339 108 1.04]
  - what: ordinary Soderberg line, as if the endurance limit were fully reversed
    common: 3
    writes: safety_factor=1/(mean_shear_stress/Sy+shear_stress_amplitude/Se)
    accept: [repeated-as-reversed-limit]
    papers: [148 57.9 2.80, 198 92.4 1.57, 244 108 1.50]
  - what: line drawn from Sse/2 on the amplitude axis
    common: 2
    writes: safety_factor=1/(mean_shear_stress/Sy+2*shear_stress_amplitude/Se)
    accept: [term-dropped]
    papers: [148 57.9 1.94, 198 92.4 1.05, 244 108 1.02]
  - what: gives 1/n
    common: 1
    writes: safety_factor=(mean_shear_stress-shear_stress_amplitude)/Sy+2*shear_stress_amplitude/Se
    accept: [ratio-inverted, safety-factor-inverted]
    papers: [148 57.9 0.438, 198 92.4 0.800, 244 108 0.830]
  - what: 16 with the coil's diameter
    common: 1
    writes: u=16*D/(pi*d**3)
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity, factor-extra]
    papers: [296 116 1.14, 397 185 0.624, 487 216 0.603]
  - what: wire diameter squared, not cubed
    common: 1
    writes: u=8*D/(pi*d**2)
    accept: [wrong-power]
    papers: [517 202 0.654, 693 324 0.357, 731 323 0.403]
  - what: checks only yield at the peak stress
    common: 1
    writes: safety_factor=Sy/(mean_shear_stress+shear_stress_amplitude)
    accept: [other-answer]
    papers: [148 57.9 3.62, 198 92.4 2.10, 244 108 1.99]
- problem: miner-duty-life
  givens:
  - {ultimate_strength: 660 MPa, fatigue_strength_fraction: '0.86', endurance_limit: 160 MPa, high_stress: 270 MPa, middle_stress: 200 MPa, low_stress: 145
      MPa, high_cycle_fraction: '0.02', middle_cycle_fraction: '0.15'}
  - {ultimate_strength: 840 MPa, fatigue_strength_fraction: '0.81', endurance_limit: 210 MPa, high_stress: 340 MPa, middle_stress: 260 MPa, low_stress: 185
      MPa, high_cycle_fraction: '0.05', middle_cycle_fraction: '0.1'}
  - {ultimate_strength: 720 MPa, fatigue_strength_fraction: '0.83', endurance_limit: 165 MPa, high_stress: 310 MPa, middle_stress: 225 MPa, low_stress: 185
      MPa, high_cycle_fraction: '0.03', middle_cycle_fraction: '0.2'}
  names: {Su: ultimate_strength, f: fatigue_strength_fraction, Se: endurance_limit, s1: high_stress, s2: middle_stress, s3: low_stress, a1: high_cycle_fraction,
    a2: middle_cycle_fraction}
  working: S=f*Su; high_stress_life_cycles=10**(6-3*log10(s1/Se)/log10(S/Se)); middle_stress_life_cycles=10**(6-3*log10(s2/Se)/log10(S/Se)); a3=1-a1-a2;
    d3=a3/10**(6-3*log10(s3/Se)/log10(S/Se))*(s3>Se); dm=a1/high_stress_life_cycles+a2/middle_stress_life_cycles+d3; total_life_cycles=1/dm
  parts: [high_stress_life_cycles, middle_stress_life_cycles, total_life_cycles]
  honest: [57700 296000 1170000, 58900 285000 833000, 33900 189000 298000]
  mistakes:
  - what: line starts at the ultimate strength
    common: 2
    writes: S=Su
    accept: [sn-line-from-ultimate, factor-dropped, wrong-quantity]
    papers: [78000 337000 1420000, 90600 345000 1190000, 52000 234000 364000]
  - what: takes f as the usual 0.9
    common: 2
    writes: S=0.9*Su
    accept: []
    papers: [63600 309000 1250000, 74400 316000 1010000, 41400 209000 328000]
  - what: interpolates stress against log N
    common: 2
    writes: high_stress_life_cycles=10**(6-3*(s1-Se)/(S-Se)); middle_stress_life_cycles=10**(6-3*(s2-Se)/(S-Se)); d3=a3/10**(6-3*(s3-Se)/(S-Se))*(s3>Se)
    accept: [sn-line-on-semi-log-axes]
    papers: [155000 508000 2360000, 148000 480000 1830000, 98900 384000 532000]
  - what: interpolates on linear axes
    common: 1
    writes: high_stress_life_cycles=1e6-999000*(s1-Se)/(S-Se); middle_stress_life_cycles=1e6-999000*(s2-Se)/(S-Se); d3=a3/(1e6-999000*(s3-Se)/(S-Se))*(s3>Se)
    accept: [sn-line-on-linear-axes]
    papers: [731000 902000 5150000, 724000 894000 5520000, 665000 862000 926000]
  - what: extends the line below the endurance limit
    common: 2
    writes: d3=a3/10**(6-3*log10(s3/Se)/log10(S/Se))
    accept: [damage-below-endurance]
    papers: [57700 296000 746000, 58900 285000 625000, null]
  - what: gives the lowest stress a life of a million cycles
    common: 2
    writes: d3=a3/1e6
    accept: [damage-below-endurance]
    papers: [57700 296000 595000, 58900 285000 488000, 33900 189000 369000]
  - what: weighted mean of the two lives
    common: 2
    writes: total_life_cycles=a1*high_stress_life_cycles+a2*middle_stress_life_cycles
    accept: [lives-averaged]
    papers: [57700 296000 45600, 58900 285000 31400, 33900 189000 38800]
  - what: counts only the cycles at the two higher stresses
    common: 1
    writes: total_life_cycles=(a1+a2)/dm
    accept: [other-answer, term-dropped]
    papers: [57700 296000 199000, 58900 285000 125000, 33900 189000 68500]
  - what: fractions paired with the wrong lives
    common: 1
    writes: dm=a2/high_stress_life_cycles+a1/middle_stress_life_cycles+d3
    accept: [wrong-quantity]
    papers: [57700 296000 375000, 58900 285000 535000, 33900 189000 134000]
  - what: takes the endurance limit as half the ultimate strength
    common: 1
    writes: Se=Su/2
    accept: [wrong-strength]
    papers: [12800000 584000000 549000000, 20700000 968000000 397000000, 7660000 600000000 235000000]
- problem: plane-stress-yield
  givens:
  - {normal_stress_x: -25 MPa, normal_stress_y: 105 MPa, shear_stress_xy: 30 MPa, yield_strength: 380 MPa}
  - {normal_stress_x: -65 MPa, normal_stress_y: 45 MPa, shear_stress_xy: 40 MPa, yield_strength: 340 MPa}
  - {normal_stress_x: -40 MPa, normal_stress_y: 80 MPa, shear_stress_xy: 35 MPa, yield_strength: 460 MPa}
  names: {sx: normal_stress_x, sy: normal_stress_y, t: shear_stress_xy, Sy: yield_strength}
  working: c=(sx+sy)/2; h=(sx-sy)/2; R=sqrt(h**2+t**2); major_principal_stress=c+R; minor_principal_stress=c-R; tm=(major_principal_stress-minor_principal_stress)/2;
    tresca_safety_factor=Sy/(2*tm); sv=sqrt(major_principal_stress**2-major_principal_stress*minor_principal_stress+minor_principal_stress**2);
    von_mises_safety_factor=Sy/sv
  parts: [major_principal_stress, minor_principal_stress, tresca_safety_factor, von_mises_safety_factor]
  honest: [112 -31.6 2.65 2.90, 58.0 -78.0 2.50 2.88, 89.5 -49.5 3.31 3.77]
  mistakes:
  - what: compressive stress entered as positive
    common: 3
    writes: sx=abs(sx)
    accept: [term-sign]
    papers: [115 15.0 3.80 3.52, 96.2 13.8 4.13 3.77, 100 19.7 5.74 5.01]
  - what: difference not halved in the radius
    common: 2
    writes: h=sx-sy
    accept: [half-dropped, factor-dropped]
    papers: [173 -93.0 1.43 1.62, 107 -127 1.45 1.67, 145 -105 1.84 2.12]
  - what: sum of the stresses in the radius
    common: 1
    writes: h=(sx+sy)/2
    accept: [term-sign, wrong-quantity]
    papers: [90.0 -10.0 3.80 3.98, 31.2 -51.2 4.13 4.72, 60.3 -20.3 5.71 6.34]
  - what: yield strength compared with the greatest shear stress
    common: 3
    writes: tresca_safety_factor=Sy/tm
    accept: [shear-against-tensile-yield, factor-dropped, half-dropped]
    papers: [112 -31.6 5.29 2.90, 58.0 -78.0 5.00 2.88, 89.5 -49.5 6.62 3.77]
  - what: Tresca from the larger principal stress alone
    common: 2
    writes: tm=major_principal_stress/2
    accept: [term-dropped]
    papers: [112 -31.6 3.39 2.90, 58.0 -78.0 5.86 2.88, 89.5 -49.5 5.13 3.77]
  - what: sign of the cross term in von Mises
    common: 2
    writes: sv=sqrt(major_principal_stress**2+major_principal_stress*minor_principal_stress+minor_principal_stress**2)
    accept: [term-sign, principal-stress-unsigned]
    papers: [112 -31.6 2.65 3.80, 58.0 -78.0 2.50 4.84, 89.5 -49.5 3.31 5.92]
  - what: cross term left out of von Mises
    common: 1
    writes: sv=sqrt(major_principal_stress**2+minor_principal_stress**2)
    accept: [term-dropped]
    papers: [112 -31.6 2.65 3.28, 58.0 -78.0 2.50 3.50, 89.5 -49.5 3.31 4.51]
  - what: 3 left off the shear term in von Mises
    common: 1
    writes: sv=sqrt(sx**2-sx*sy+sy**2+t**2)
    accept: [factor-dropped]
    papers: [112 -31.6 2.65 3.09, 58.0 -78.0 2.50 3.27, 89.5 -49.5 3.31 4.14]
  - what: 0.577 Sy compared with the von Mises stress
    common: 1
    writes: von_mises_safety_factor=0.577*Sy/sv
    accept: [factor-extra, wrong-strength]
    papers: [112 -31.6 2.65 1.67, 58.0 -78.0 2.50 1.66, 89.5 -49.5 3.31 2.18]
  - what: normal stresses taken as the principal ones
    common: 1
    writes: major_principal_stress=sy; minor_principal_stress=sx
    accept: [shear-stress-ignored, term-dropped, wrong-quantity]
    papers: [105 -25.0 2.92 3.19, 45.0 -65.0 3.09 3.55, 80.0 -40.0 3.83 4.34]
- problem: rope-drive-count
  givens:
  - {power: 330 kW, pulley_diameter: 3 m, pulley_speed: 110 rpm, wrap_angle: 175 deg, groove_angle: 50 deg, friction_coefficient: '0.3', rope_mass_per_length: 1.3
      kg/m, max_tension: 2000 N}
  - {power: 240 kW, pulley_diameter: 3.1 m, pulley_speed: 90 rpm, wrap_angle: 170 deg, groove_angle: 45 deg, friction_coefficient: '0.3', rope_mass_per_length: 1.4
      kg/m, max_tension: 2400 N}
  - {power: 160 kW, pulley_diameter: 2.9 m, pulley_speed: 90 rpm, wrap_angle: 165 deg, groove_angle: 45 deg, friction_coefficient: '0.29', rope_mass_per_length: 1.15
      kg/m, max_tension: 2600 N}
  names: {P: power, D: pulley_diameter, N: pulley_speed, th: wrap_angle, ga: groove_angle, mu: friction_coefficient, m: rope_mass_per_length,
    Tm: max_tension}
  working: v=pi*D*N/60000; centrifugal_tension=m*v**2; T1=Tm-centrifugal_tension; be=ga/2; t=th*pi/180; e=exp(mu*t/sind(be)); T2=T1/e; power_per_rope=(T1-T2)*v/1000;
    x=P/1000/power_per_rope; rope_count=ceil(x); initial_tension=(T1+T2)/2+centrifugal_tension
  parts: [centrifugal_tension, power_per_rope, rope_count, initial_tension]
  honest: [389 24.7 14 1290, 298 27.7 9 1450, 216 28.9 6 1540]
  mistakes:
  - what: groove angle not halved
    common: 3
    writes: be=ga
    accept: [groove-angle-not-halved, half-dropped, factor-dropped, wrong-quantity]
    papers: [389 19.4 17 1440, 298 22.0 11 1650, 216 22.6 8 1770]
  - what: flat belt ratio, with no groove
    common: 2
    writes: e=exp(mu*t)
    accept: [groove-ignored, factor-dropped]
    papers: [389 16.7 20 1520, 298 18.1 14 1780, 216 18.5 9 1920]
  - what: centrifugal tension not taken from the greatest tension
    common: 3
    writes: T1=Tm
    accept: [centrifugal-tension-ignored, term-dropped, wrong-quantity]
    papers: [389 30.6 11 1500, 298 31.6 8 1610, 216 31.6 6 1660]
  - what: centrifugal tension added to the greatest tension
    common: 1
    writes: T1=Tm+centrifugal_tension
    accept: [term-sign]
    papers: [389 36.6 10 1720, 298 35.6 7 1780, 216 34.3 5 1780]
  - what: rounds the ropes down
    common: 2
    writes: rope_count=floor(x)
    accept: [rounded-down, wrong-function]
    papers: [389 24.7 13 1290, 298 27.7 8 1450, 216 28.9 5 1540]
  - what: initial tension from the net tensions
    common: 2
    writes: initial_tension=(T1+T2)/2
    accept: [centrifugal-tension-ignored, term-dropped]
    papers: [389 24.7 14 898, 298 27.7 9 1150, 216 28.9 6 1320]
  - what: centrifugal tension counted once in the sum
    common: 2
    writes: initial_tension=(T1+T2+centrifugal_tension)/2
    accept: [factor-dropped, factor-extra]
    papers: [389 24.7 14 1090, 298 27.7 9 1300, 216 28.9 6 1430]
  - what: diameter as radius in the rope's speed
    common: 1
    writes: v=2*pi*D*N/60000
    accept: [diameter-as-radius, half-dropped, factor-dropped, factor-extra]
    papers: [1560 13.5 25 1810, 1190 31.9 8 1850, 857 42.2 4 1820]
  - what: multiplies by the sine in the exponent
    common: 1
    writes: e=exp(mu*t*sind(be))
    accept: [times-for-divide]
    papers: [389 8.82 38 1740, 298 8.91 27 2090, 216 9.04 18 2270]
  - what: speed not squared
    common: 1
    writes: centrifugal_tension=m*v
    accept: [square-dropped, wrong-power]
    papers: [22.5 30.3 11 1130, 20.4 31.4 8 1330, 15.8 31.4 6 1450]
- problem: shaft-two-pulleys
  givens:
  - {span: 750 mm, overhang: 250 mm, midspan_pulley_diameter: 280 mm, overhung_pulley_diameter: 360 mm, tight_side_tension: 3 kN, tension_ratio: '2.6',
    yield_strength: 400 MPa, ultimate_strength: 680 MPa, bending_shock_factor: '1.5', torsion_shock_factor: '1.5'}
  - {span: 600 mm, overhang: 325 mm, midspan_pulley_diameter: 315 mm, overhung_pulley_diameter: 360 mm, tight_side_tension: 3 kN, tension_ratio: '2.4',
    yield_strength: 320 MPa, ultimate_strength: 580 MPa, bending_shock_factor: '1.75', torsion_shock_factor: '1'}
  - {span: 850 mm, overhang: 300 mm, midspan_pulley_diameter: 280 mm, overhung_pulley_diameter: 300 mm, tight_side_tension: 3.25 kN, tension_ratio: '2.8',
    yield_strength: 360 MPa, ultimate_strength: 700 MPa, bending_shock_factor: '1.5', torsion_shock_factor: '1.25'}
  names: {L: span, a: overhang, Dc: midspan_pulley_diameter, De: overhung_pulley_diameter, T1: tight_side_tension, k: tension_ratio, Sy: yield_strength,
    Su: ultimate_strength, Km: bending_shock_factor, Kt: torsion_shock_factor}
  working: T2=T1/k; torque=(T1-T2)*Dc/2000; dE=torque*2000/De; Fc=T1+T2; Fe=dE*(k+1)/(k-1); Mv=Fc*L/4000; Mh=Fe*a/2000; midspan_moment=sqrt(Mv**2+Mh**2);
    bearing_moment=Fe*a/1000; allowable_shear_stress=0.75*min(0.3*Sy,0.18*Su); M=max(midspan_moment,bearing_moment); Te=sqrt((Km*M)**2+(Kt*torque)**2);
    shaft_diameter=(16*Te*1000/(pi*allowable_shear_stress))**(1/3)
  parts: [torque, midspan_moment, bearing_moment, allowable_shear_stress, shaft_diameter]
  honest: [259 877 810 90.0 42.6, 276 879 1210 72.0 53.3, 293 1120 1240 81.0 49.3]
  mistakes:
  - what: difference of the tensions as the bending load
    common: 2
    writes: Fc=T1-T2; Fe=dE
    accept: [belt-load-as-difference, term-sign, wrong-quantity]
    papers: [259 391 360 90.0 34.2, 276 361 497 72.0 40.1, 293 531 585 81.0 39.1]
  - what: pulley diameters as torque arms
    common: 2
    writes: torque=(T1-T2)*Dc/1000; dE=torque*1000/De
    accept: [diameter-as-radius, half-dropped, factor-dropped, wrong-quantity]
    papers: [518 877 810 90.0 44.2, 551 879 1210 72.0 53.7, 585 1120 1240 81.0 50.1]
  - what: same tensions in both belts
    common: 2
    writes: Fe=Fc
    accept: [wrong-quantity]
    papers: [259 935 1040 90.0 45.0, 276 940 1380 72.0 55.6, 293 1150 1320 81.0 50.2]
  - what: moments in the two planes added as numbers
    common: 2
    writes: midspan_moment=Mv+Mh
    accept: [moments-added-as-numbers, power-of-sum]
    papers: [259 1180 810 90.0 46.8, 276 1240 1210 72.0 53.7, 293 1560 1240 81.0 53.0]
  - what: overhung pulley's moment left out at mid-span
    common: 3
    writes: midspan_moment=Mv
    accept: [overhang-moment-ignored, term-dropped]
    papers: [259 778 810 90.0 41.7, 276 638 1210 72.0 53.3, 293 937 1240 81.0 49.3]
  - what: keyway factor left out
    common: 2
    writes: allowable_shear_stress=min(0.3*Sy,0.18*Su)
    accept: [keyway-allowance-ignored, factor-dropped]
    papers: [259 877 810 120 38.7, 276 879 1210 96.0 48.4, 293 1120 1240 108 44.7]
  - what: greater of the two allowable stresses
    common: 1
    writes: allowable_shear_stress=0.75*max(0.3*Sy,0.18*Su)
    accept: [higher-stress-limit-chosen, wrong-function]
    papers: [null, 276 879 1210 78.3 51.8, 293 1120 1240 94.5 46.8]
  - what: shock factors left out
    common: 2
    writes: Te=sqrt(M**2+torque**2)
    accept: [service-factor-ignored, factor-dropped]
    papers: [259 877 810 90.0 37.3, 276 879 1210 72.0 44.4, 293 1120 1240 81.0 43.1]
  - what: 32 for 16 in the diameter
    common: 1
    writes: shaft_diameter=(32*Te*1000/(pi*allowable_shear_stress))**(1/3)
    accept: [factor-extra, polar-axial-swapped, diametral-for-polar]
    papers: [259 877 810 90.0 53.7, 276 879 1210 72.0 67.1, 293 1120 1240 81.0 62.1]
  - what: sizes the shaft at mid-span without comparing
    common: 2
    writes: M=midspan_moment
    accept: [wrong-critical-section, wrong-quantity, wrong-function]
    papers: [null, 276 879 1210 72.0 48.0, 293 1120 1240 81.0 47.6]
- problem: slider-crank-motion
  givens:
  - {crank_radius: 85 mm, rod_length: 400 mm, crank_speed: 840 rpm, crank_angle: 130 deg}
  - {crank_radius: 75 mm, rod_length: 300 mm, crank_speed: 580 rpm, crank_angle: 140 deg}
  - {crank_radius: 160 mm, rod_length: 660 mm, crank_speed: 720 rpm, crank_angle: 100 deg}
  names: {r: crank_radius, l: rod_length, N: crank_speed, th: crank_angle}
  working: w=2*pi*N/60; n=l/r; piston_velocity=w*r/1000*(sind(th)+sind(2*th)/(2*n)); piston_acceleration=w**2*r/1000*(cosd(th)+cosd(2*th)/n);
    rod_angular_velocity=w*abs(cosd(th))/sqrt(n**2-sind(th)**2); rod_angular_acceleration=w**2*sind(th)*(n**2-1)/(n**2-sind(th)**2)**1.5
  parts: [piston_velocity, piston_acceleration, rod_angular_velocity, rod_angular_acceleration]
  honest: [4.95 -447 12.2 1250, 2.37 -200 11.8 577, 11.4 -365 3.27 1400]
  mistakes:
  - what: simple harmonic motion, with no obliquity
    common: 2
    writes: piston_velocity=w*r/1000*sind(th); piston_acceleration=w**2*r/1000*cosd(th)
    accept: [secondary-term-ignored, rod-obliquity-ignored, term-dropped]
    papers: [5.73 -423 12.2 1250, 2.93 -212 11.8 577, 11.9 -158 3.27 1400]
  - what: sin 2 theta over n, not 2n
    common: 2
    writes: piston_velocity=w*r/1000*(sind(th)+sind(2*th)/n)
    accept: [secondary-divisor-swapped, half-dropped, factor-dropped]
    papers: [4.17 -447 12.2 1250, 1.81 -200 11.8 577, 10.9 -365 3.27 1400]
  - what: cos 2 theta over 2n
    common: 2
    writes: piston_acceleration=w**2*r/1000*(cosd(th)+cosd(2*th)/(2*n))
    accept: [secondary-divisor-swapped, factor-extra]
    papers: [4.95 -435 12.2 1250, 2.37 -206 11.8 577, 11.4 -262 3.27 1400]
  - what: rpm used as rad/s
    common: 2
    writes: w=N
    accept: [rpm-as-rad-per-s]
    papers: [47.2 -40800 116 114000, 22.6 -18200 113 52700, 109 -33300 31.3 127000]
  - what: speed not squared in the piston's acceleration
    common: 1
    writes: piston_acceleration=w*r/1000*(cosd(th)+cosd(2*th)/n)
    accept: [square-dropped, wrong-power]
    papers: [4.95 -5.08 12.2 1250, 2.37 -3.29 11.8 577, 11.4 -4.85 3.27 1400]
  - what: angle measured from the other dead centre
    common: 1
    writes: th=180-th
    accept: []
    papers: [6.51 399 12.2 1250, 3.49 224 11.8 577, 12.4 -49.5 3.27 1400]
  - what: sin and cos swapped for the rod
    common: 1
    writes: rod_angular_velocity=w*sind(th)/n; rod_angular_acceleration=w**2*abs(cosd(th))/n
    accept: [sin-cos-swapped, wrong-function]
    papers: [4.95 -447 14.3 1060, 2.37 -200 9.75 706, 11.4 -365 18.0 240]
  - what: crank radius left in mm
    common: 2
    writes: piston_velocity=w*r*(sind(th)+sind(2*th)/(2*n)); piston_acceleration=w**2*r*(cosd(th)+cosd(2*th)/n)
    accept: [unit-prefix]
    papers: [4950 -447000 12.2 1250, 2370 -200000 11.8 577, 11400 -365000 3.27 1400]
  - what: rod's angular velocity as the crank pin's speed over its length
    common: 1
    writes: rod_angular_velocity=w*r/l
    accept: [factor-dropped]
    papers: [4.95 -447 18.7 1250, 2.37 -200 15.2 577, 11.4 -365 18.3 1400]
  - what: halves the crank radius as though it were the stroke
    common: 1
    writes: r=r/2
    accept: [radius-as-diameter, factor-extra]
    papers: [2.67 -218 6.03 630, 1.32 -103 5.83 294, 5.82 -131 1.60 683]
- problem: tilting-bracket-bolts
  givens:
  - {load: 21 kN, load_distance: 400 mm, near_row_distance: 65 mm, far_row_distance: 260 mm, bolts_per_row: '2', allowable_tensile_stress: 90
      MPa}
  - {load: 24 kN, load_distance: 450 mm, near_row_distance: 55 mm, far_row_distance: 180 mm, bolts_per_row: '2', allowable_tensile_stress: 70
      MPa}
  - {load: 27 kN, load_distance: 350 mm, near_row_distance: 60 mm, far_row_distance: 250 mm, bolts_per_row: '2', allowable_tensile_stress: 95
      MPa}
  names: {W: load, L: load_distance, l1: near_row_distance, l2: far_row_distance, z: bolts_per_row, sg: allowable_tensile_stress}
  working: direct_tension=W/(2*z)/1000; S=z*(l1**2+l2**2); tilting_tension=W*L*l2/S/1000; max_bolt_tension=direct_tension+tilting_tension; core_area=max_bolt_tension*1000/sg
  parts: [direct_tension, tilting_tension, max_bolt_tension, core_area]
  honest: [5.25 15.2 20.4 227, 6.00 27.5 33.5 479, 6.75 17.9 24.6 259]
  mistakes:
  - what: load shared by the bolts of one row
    common: 2
    writes: direct_tension=W/z/1000
    accept: [factor-dropped, wrong-quantity]
    papers: [10.5 15.2 25.7 286, 12.0 27.5 39.5 564, 13.5 17.9 31.4 331]
  - what: bolts in each row left out of the sum of squares
    common: 3
    writes: S=l1**2+l2**2
    accept: [factor-dropped, load-not-shared]
    papers: [5.25 30.4 35.6 396, 6.00 54.9 60.9 870, 6.75 35.7 42.5 447]
  - what: all four bolts multiply the sum of squares
    common: 1
    writes: S=2*z*(l1**2+l2**2)
    accept: [factor-extra, wrong-quantity]
    papers: [5.25 7.61 12.9 143, 6.00 13.7 19.7 281, 6.75 8.95 15.7 165]
  - what: far row alone resists the moment
    common: 2
    writes: S=z*l2**2
    accept: [one-bolt-row-only, term-dropped]
    papers: [5.25 16.2 21.4 238, 6.00 30.0 36.0 514, 6.75 18.9 25.6 269]
  - what: square of the sum of the distances
    common: 1
    writes: S=z*(l1+l2)**2
    accept: [power-of-sum]
    papers: [5.25 10.4 15.7 174, 6.00 17.7 23.7 339, 6.75 12.3 19.1 201]
  - what: near row's distance for the tilting tension
    common: 1
    writes: tilting_tension=W*L*l1/S/1000
    accept: [near-far-bolts-swapped, wrong-quantity, other-answer]
    papers: [5.25 3.79 9.04 100, 6.00 8.39 14.4 206, 6.75 4.30 11.1 117]
  - what: tensions combined at right angles
    common: 2
    writes: max_bolt_tension=sqrt(direct_tension**2+tilting_tension**2)
    accept: [power-of-sum]
    papers: [5.25 15.2 16.1 179, 6.00 27.5 28.1 401, 6.75 17.9 19.1 201]
  - what: direct tension left out of the total
    common: 1
    writes: max_bolt_tension=tilting_tension
    accept: [direct-load-ignored, term-dropped, other-answer]
    papers: [5.25 15.2 15.2 169, 6.00 27.5 27.5 393, 6.75 17.9 17.9 188]
  - what: gives the core diameter
    common: 1
    writes: core_area=sqrt(4*max_bolt_tension*1000/sg/pi)
    accept: [other-answer]
    papers: [5.25 15.2 20.4 17.0, 6.00 27.5 33.5 24.7, 6.75 17.9 24.6 18.2]
  - what: kN divided by MPa
    common: 2
    writes: core_area=max_bolt_tension/sg
    accept: [unit-prefix]
    papers: [5.25 15.2 20.4 0.227, 6.00 27.5 33.5 0.479, 6.75 17.9 24.6 0.259]
- problem: watt-governor
  givens:
  - {arm_length: 220 mm, arm_angle: 35 deg, ball_rise: 48 mm}
  - {arm_length: 390 mm, arm_angle: 28 deg, ball_rise: 68 mm}
  - {arm_length: 370 mm, arm_angle: 36 deg, ball_rise: 80 mm}
  names: {l: arm_length, al: arm_angle, dh: ball_rise}
  working: height=l*cosd(al); speed=sqrt(895/(height/1000)); h2=height-dh; raised_speed=sqrt(895/(h2/1000)); speed_increase=100*(raised_speed-speed)/speed
  parts: [height, speed, raised_speed, speed_increase]
  honest: [180 70.5 82.3 16.7, 344 51.0 56.9 11.6, 299 54.7 63.9 16.8]
  mistakes:
  - what: sin for cos
    common: 2
    writes: height=l*sind(al)
    accept: [sin-cos-swapped, wrong-function]
    papers: [126 84.3 107 26.9, 183 69.9 88.2 26.2, 217 64.2 80.8 25.9]
  - what: arm's length as the height
    common: 1
    writes: height=l
    accept: [arm-as-governor-height, factor-dropped, wrong-quantity]
    papers: [220 63.8 72.1 13.0, 390 47.9 52.7 10.0, 370 49.2 55.6 13.0]
  - what: rise added to the height
    common: 3
    writes: h2=height+dh
    accept: [ball-rise-added, term-sign]
    papers: [180 70.5 62.7 -11.1, 344 51.0 46.6 -8.63, 299 54.7 48.6 -11.2]
  - what: rise taken as the new height
    common: 1
    writes: h2=dh
    accept: [wrong-quantity, term-dropped]
    papers: [180 70.5 137 94.3, 344 51.0 115 125, 299 54.7 106 93.8]
  - what: heights left in mm
    common: 2
    writes: speed=sqrt(895/height); raised_speed=sqrt(895/h2)
    accept: [unit-prefix]
    papers: [180 2.23 2.60 16.6, 344 1.61 1.80 11.8, 299 1.73 2.02 16.8]
  - what: speeds left in rad/s
    common: 2
    writes: speed=sqrt(9.81/(height/1000)); raised_speed=sqrt(9.81/(h2/1000))
    accept: [unit-prefix, other-answer, missing-2pi, missing-60]
    papers: [180 7.38 8.62 16.8, 344 5.34 5.96 11.6, 299 5.73 6.69 16.8]
  - what: forgets the square root
    common: 1
    writes: speed=895/(height/1000); raised_speed=895/(h2/1000)
    accept: [root-dropped, wrong-power]
    papers: [180 4970 6780 36.4, 344 2600 3240 24.6, 299 2990 4090 36.8]
  - what: increase as a percentage of the new speed
    common: 2
    writes: speed_increase=100*(raised_speed-speed)/raised_speed
    accept: [change-over-final-speed, wrong-quantity]
    papers: [180 70.5 82.3 14.3, 344 51.0 56.9 10.4, 299 54.7 63.9 14.4]
  - what: increase left as a fraction
    common: 1
    writes: speed_increase=(raised_speed-speed)/speed
    accept: [unit-prefix, power-of-ten]
    papers: [180 70.5 82.3 0.167, 344 51.0 56.9 0.116, 299 54.7 63.9 0.168]
  - what: miscopies the arm's length
    common: 1
    writes: l=mis(l)
    accept: [given-miscopied]
    papers: [221 63.6 71.9 13.1, 300 54.6 62.1 13.7, 259 58.8 70.7 20.2]

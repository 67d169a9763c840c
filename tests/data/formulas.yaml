# Formulas as students might type them, for the problems in tests/derivations.py. Model-written and model-labelled.
# One form a line. `right` and `wrong` were decided by algebra; a wrong form has the right dimension.
clutch.wear:
  right: |
    μW(r1+r2)/2
    µW(r₁+r₂)/2
    mu*W*(r_1+r_2)/2
    muW(r1+r2)/2
    mu W (r1 + r2) / 2
    uW(r1+r2)/2
    MuW(R1+R2)/2
    ½μW(r₁ + r₂)
    1/2 μW(r1+r2)
    1/2μW(r1+r2)
    (1/2)(μ)(W)(r1+r2)
    0.5μW(r1+r2)
    .5*mu*W*(r2+r1)
    0,5 μ W (r1+r2)
    W μ (r1/2 + r2/2)
    μWr1/2+μWr2/2
    (r1+r2)μW/2
    (r1+r2)/2 μW
    (r1+r2)/2*μ*W
    μ·W·(r1+r2)÷2
    μ × W × (r1 + r2) / 2
    mu x W x (r1+r2)/2
    μ.W.(r1+r2)/2
    μW[r1+r2]/2
    μW{(r1+r2)/2}
    T = μW(r1+r2)/2
    T=1/2*u*w*(r1+r2)
    Torque, T = μW(r1+r2)/2
    T = μWR = μW(r1+r2)/2
    μW(r1+r2)/2 = T
    T = μWR, where R = (r1+r2)/2
    μWR where R=(r1+r2)/2
    T = μWR, R = (r1+r2)/2
    μ W r_m (where r_m = (r1+r2)/2)
    T = FR with F = μW and R = (r1+r2)/2
    μW(r1+r2)/2 where W is the axial force
    Ans: μW(r1+r2)/2
    μW(r1+r2)/2.
    μW(r1+r2)/2 N·m
    μW(r1+r2)/2 (Nm)
    μW(r1^2-r2^2)/(2(r1-r2))
    μW(r1²−r2²)/2(r1−r2)
    μW(r2 + (r1-r2)/2)
    μW abs(-r1-r2)/2
    μW|r1+r2|/2
    ln(e^μ)W(r1+r2)/2
    \frac{\mu W (r_1+r_2)}{2}
    \frac12\mu W(r_1+r_2)
    \frac{1}{2}\mu W\left(r_{1}+r_{2}\right)
    $T=\dfrac{\mu\,W}{2}\,(r_1+r_2)$
    \(\mu \cdot W \cdot \frac{r_1 + r_2}{2}\)
    \mu W\frac{r_1+r_2}2
    {\mu W(r_1+r_2) \over 2}
    𝜇𝑊(𝑟_1+𝑟_2 )/2
    friction_coefficient*axial_force*(outer_radius+inner_radius)/2
    =mu*W*(r1+r2)/2
    '-mu*W*(-r1-r2)/2
  wrong: |
    μW(r1+r2)
    μW(r1+r2)/4
    μW(r1-r2)/2
    W(r1+r2)/2
    W(r1+r2)/(2μ)
    μWr1
    μW√(r1r2)
    0.3W(r1+r2)/2
    0.501μW(r1+r2)
    0.51μW(r1+r2)
    0.49μW(r1+r2)
    -μW(r1+r2)/2
    μ²W(r1+r2)/2
    (2/3)μW(r1³-r2³)/(r1²-r2²)
    μW sqrt((r1^2+r2^2)/2)
    μW(r1+r2)/2*(1+μ/1000)
    μW(r1+r2)/2*(1+1.11*0.001)
    μWR where R = (r1-r2)/2
    μ^2/2 W(r1+r2)/2
    μW(r1+r2)/0
    μW(r1+r2)/2*sqrt(-1)
  dimension: |
    μW/2
    μW(r1^2+r2^2)/2
    μW r1+r2/2
    μ(r1+r2)/2
    μWr1r2/2
  unreadable: |
    120
    120 N·m
    μWR
    μF(r1+r2)/2
    μW(r1+r2/2
    μW(r1+r2)/
    μW(r1+r3)/2
    μW(r1+r2)/2 or μW(r1+r2)
    T = μW(r1+r2) or T = μW(r1+r2)/2
    T = μW(r1+r2), T = μW(r1+r2)/2
    μWR where R = a+b
    T > μW(r1+r2)/2
    no idea
    __import__('os')
clutch.pressure:
  right: |
    (2/3)μW(r1^3-r2^3)/(r1^2-r2^2)
    2/3*mu*W*(r1**3-r2**3)/(r1**2-r2**2)
    2/3 μW (r₁³−r₂³)/(r₁²−r₂²)
    ⅔μW[(r₁³ – r₂³)/(r₁² – r₂²)]
    2μW(r1³-r2³)/(3(r1²-r2²))
    2μW(r1³-r2³)/3(r1²-r2²)
    2μW(r2³-r1³)/(3r2²-3r1²)
    2μW/3 * (r1^2+r1r2+r2^2)/(r1+r2)
    2μW(r1^2+r1*r2+r2^2)/(3r1+3r2)
    0.667μW(r1^3-r2^3)/(r1^2-r2^2)
    0.67μW(r1^3-r2^3)/(r1^2-r2^2)
    0.666μW(r1^3-r2^3)/(r1^2-r2^2)
    0.66μW(r1^3-r2^3)/(r1^2-r2^2)
    0.6666μW(r1^3-r2^3)/(r1^2-r2^2)
    μW(r1^3-r2^3)/(1.5(r1^2-r2^2))
    2/3μW((r1)^3-(r2)^3)/((r1-r2)(r1+r2))
    2/3 μW r1 (1-(r2/r1)^3)/(1-(r2/r1)^2)
    2/3 μW (r1^3-r2^3)(r1^2-r2^2)^-1
    2πμ(W/(π(r1²-r2²)))(r1³-r2³)/3
    \frac{2}{3}\mu W\frac{r_1^3-r_2^3}{r_1^2-r_2^2}
    \frac{2\mu W\left(r_{1}^{3}-r_{2}^{3}\right)}{3\left(r_{1}^{2}-r_{2}^{2}\right)}
    \tfrac{2}{3}\mu W\left[\frac{{r_1}^3-{r_2}^3}{{r_1}^2-{r_2}^2}\right]
    \frac{2}{3}\mu W\frac{r^3_1-r^3_2}{r^2_1-r^2_2}
    \frac{2}{3}\mu W\frac{r^{3}_{1}-r^{3}_{2}}{r^{2}_{1}-r^{2}_{2}}
  wrong: |
    μW(r1+r2)/2
    (1/3)μW(r1^3-r2^3)/(r1^2-r2^2)
    (3/2)μW(r1^3-r2^3)/(r1^2-r2^2)
    μW(r1^3-r2^3)/(r1^2-r2^2)
    (2/3)μW(r1^3+r2^3)/(r1^2+r2^2)
    (2/3)μW(r1-r2)^3/(r1-r2)^2
    (2/3)μWr1
    0.7μW(r1^3-r2^3)/(r1^2-r2^2)
    0.65μW(r1^3-r2^3)/(r1^2-r2^2)
  dimension: |
    (2/3)μW(r1^2-r2^2)/(r1^3-r2^3)
    (2/3)μW(r1^3-r2^3)
    (2/3)μW r1^3-r2^3/r1^2-r2^2
cone.torque:
  right: |
    μW(D+d)/(4sinα)
    μW(D+d)/4sinα
    μW(D+d)/4 sin α
    mu*W*(D+d)/(4*sin(alpha))
    mu W (D+d) cosec(alpha)/4
    ¼μW(D+d)cosecα
    0.25 μW(d+D) csc α
    μW(D/2+d/2)/(2 Sin(α))
    μW(D+d)/4/sin(α)
    μW(D+d)/(4cos(90-α))
    μW(D+d)/(4cos(90°-α))
    μW(D+d)/(4cos(pi/2-α))
    μW(D+d)/(4sin(απ/180))
    μW(D+d)/(4sin(a))
    μW(D+d)/(4√(1-cos²α))
    μW(D+d)cosα/(2sin2α)
    \frac{\mu W(D+d)}{4\sin\alpha}
    \frac{\mu W(D+d)}{4\sin{\alpha}}
    \frac{\mu W}{\sin\left(\alpha\right)}\cdot\frac{D+d}{4}
  wrong: |
    μW(D+d)/4
    μW(D+d)/(2sinα)
    μW(D+d)/(4cosα)
    μW(D+d)/(4tanα)
    μW(D+d)/(4α)
    μW(D+d)sin(α)/4
    μW(D+d)/(4sin2α)
    μW(D+d)/(4sin(15))
    3μWd/(4sinα)
    3μWD/(8sinα)
    0.3W(D+d)/(4sinα)
    μW(D+D)/(4sinα)
    μW(D+d)/4*sinα
band.ratio:
  right: |
    e^(μθ)
    e^μθ
    exp(mu*theta)
    EXP(mu theta)
    e^(mutheta)
    e**(u*theta)
    e^{\mu\theta}
    \mathrm{e}^{\mu \theta}
    \exp\left(\mu\theta\right)
    T1/T2 = e^(μθ)
    \frac{T_1}{T_2}=e^{\mu\theta}
    T₁/T₂ = e^(µϴ)
    1/e^(-μθ)
    (e^μ)^θ
    e^(μθπ/180)
    2.718^(μθ)
    2.71828^(μθ)
    10^(μθ/2.303)
    10^(0.4343μθ)
    cosh(μθ)+sinh(μθ)
    ℯ^(μθ)
  wrong: |
    e^(-μθ)
    (k-1)/k where k = e^(μθ)
    μθ
    1+μθ
    10^(μθ)
    e^(μ+θ)
    e^(μ/θ)
    e^(2μθ)
    e^(μθ/2)
    e^(μ)*θ
    ln(μθ)
    e^(μθ)-1
    e^(0.3θ)
    e^(μπ)
    e^(μθ*180/π)
    2.8^(μθ)
band.torque:
  right: |
    T1(1-e^(-μθ))r
    T₁r(1 − e^−μθ)
    T_1*r*(1-exp(-mu*theta))
    (T1 - T1/e^(μθ))r
    (T1 - T1e^(-μθ))r
    rT1(e^(μθ)-1)/e^(μθ)
    rT1(1-1/e^μθ)
    t1 r (1-e^(-u theta))
    T_{1}r\left(1-e^{-\mu\theta}\right)
    T_1 r\frac{e^{\mu\theta}-1}{e^{\mu\theta}}
    (T1-T2)r, where T2 = T1/e^(μθ)
    T1 r (k-1)/k where k = e^(μθ)
    T_B = (T1-T2)r = T1 r(1-e^(-μθ))
  wrong: |
    T1r
    T1r(e^(μθ)-1)
    T1r(1-e^(μθ))
    T1r(1+e^(-μθ))
    T1r(1-e^(-μθ))/2
    2T1r(1-e^(-μθ))
    T1r e^(-μθ)
  dimension: |
    T1(1-e^(-μθ))
    T1(1-e^(-μθ))/r
    T1r(1-e^(-μr))
  unreadable: |
    (T1-T2)r
screw.effort:
  right: |
    W tan(α+φ)
    Wtan(α+ϕ)
    W*tan(alpha+phi)
    W Tan(phi + alpha)
    W tg(α+φ)
    P = W tan (α + Φ)
    W tan(α+ø)
    W(tanα+tanφ)/(1-tanαtanφ)
    W(tan α + μ)/(1 - μ tan α)
    W(sinα+μcosα)/(cosα-μsinα)
    W(sin(alpha)+mu*cos(alpha))/(cos(alpha)-mu*sin(alpha))
    W sin(α+φ)/cos(α+φ)
    W/cot(α+φ)
    W tan(α+atan(μ))
    W tan(a+phi)
    W tan(α+tan^-1(μ))
    W tan(α+tan⁻¹μ)
    W tan(α + arctan μ)
    W\tan(\alpha+\varphi)
    W\tan\left(\alpha+\tan^{-1}\mu\right)
    W\,\frac{\sin\alpha+\mu\cos\alpha}{\cos\alpha-\mu\sin\alpha}
  wrong: |
    W tan(α-φ)
    W tan(φ-α)
    W tanα
    W(tanα+tanφ)
    W(α+φ)
    W sin(α+φ)
    W/tan(α+φ)
    W tan(α+μ)
    W tan(α+atan(μ)/2)
    W(tanα+μ)/(1+μtanα)
    W(tanα+φ)/(1-φtanα)
    0.67*1.5 W tan(α+μ)
    1.001 W tan(α+μ)
    0.999 W tan(α+μ)
  dimension: |
    tan(α+φ)
    W tanα+φ
screw.efficiency:
  right: |
    tanα/tan(α+φ)
    η = tan(α)/tan(α+φ)
    tan alpha / tan(alpha + phi)
    tanα cot(α+φ)
    tanα(1-tanαtanφ)/(tanα+tanφ)
    tan(α)(1-tan(α)tan(φ))/(tan(α)+tan(φ))
    sinα cos(α+φ)/(cosα sin(α+φ))
    (sin(2α+φ)-sinφ)/(sin(2α+φ)+sinφ)
    tanα/tan(α+φ) × 100%
    \eta=\frac{\tan\alpha}{\tan(\alpha+\phi)}
  wrong: |
    tan(α+φ)/tanα
    tanα/tan(α-φ)
    tan(α-φ)/tanα
    α/(α+φ)
    sinα/sin(α+φ)
    tanφ/tan(α+φ)
    tanα/(tanα+tanφ)
    100tanα/tan(α+φ)
screw.torque:
  right: |
    W dm/2 (L+πμdm)/(πdm-μL)
    (W*d_m/2)*((L+pi*mu*d_m)/(pi*d_m-mu*L))
    Wdm(L+πμdm)/(2(πdm−μL))
    Wdₘ(l+πμdₘ)/(2πdₘ-2μl)
    0.5W dm (μ+L/(πdm))/(1-μL/(πdm))
    0.5W dm (μ+L/πdm)/(1-μL/πdm)
    W dm/2 tan(atan(L/(pi dm))+atan(mu))
    (W dm/2)(L+3.14μdm)/(3.14dm-μL)
    (W dm/2)(L+3.142μdm)/(3.142dm-μL)
    \frac{W d_m}{2}\left(\frac{L+\pi\mu d_m}{\pi d_m-\mu L}\right)
    \frac{W d_\mathrm{m}}{2}\cdot\frac{L+\pi\mu d_{\text{m}}}{\pi d_m-\mu L}
  wrong: |
    (W dm/2)(πμdm-L)/(πdm+μL)
    W dm (L+πμdm)/(πdm-μL)
    (W dm/2)(L+πμdm)/(πdm+μL)
    (W dm/2)(L+πμdm)/(πdm)
    (W dm/2)(L+3.14μdm)/(3.14dm)
    (W dm/2)(L+3.1μdm)/(3.1dm)
    WL/(2π)
screw.best:
  right: |
    (1-sinφ)/(1+sinφ)
    tan²(45°-φ/2)
    tan^2(45-phi/2)
    tan(pi/4-phi/2)^2
    tan(45-φ/2)/tan(45+φ/2)
    (secφ-tanφ)^2
    cos²φ/(1+sinφ)²
    \frac{1-\sin\phi}{1+\sin\phi}
  wrong: |
    (1+sinφ)/(1-sinφ)
    (1-tanφ)/(1+tanφ)
    (1-φ)/(1+φ)
    e^(-2φ)
    1-sinφ/1+sinφ
flywheel.energy:
  right: |
    ½mk²(2πN/60)²
    1/2 m k^2 (2*pi*N/60)^2
    1/2mk^2(πN/30)^2
    π²mk²N²/1800
    (22/7)²mk²N²/1800
    m(πkN)^2/1800
    0.00548mk²N²
    mk²N²/182.4
    \frac{1}{2}mk^2\left(\frac{2\pi N}{60}\right)^2
  wrong: |
    ½mk²N²
    mk²(2πN/60)²
    ½mk²(N/60)²
  dimension: |
    ½mk(2πN/60)²
    ½mk²(2πN/60)
flywheel.weight:
  right: |
    mg
    9.81m
    m*9.8
    W = m g
  wrong: |
    2mg
  dimension: |
    m
    m/g
blocks.acceleration:
  right: |
    g(m2-μm1)/(m1+m2)
    (m2g - mu m1 g)/(m1+m2)
    a = 9.81(m₂−μm₁)/(m₂+m₁)
  wrong: |
    g(m2+μm1)/(m1+m2)
    g m2/(m1+m2)
    g(m2-μm1)/m1
  dimension: |
    (m2-μm1)/(m1+m2)
blocks.tension:
  right: |
    m1m2g(1+μ)/(m1+m2)
    m2(g-a), where a = g(m2-μm1)/(m1+m2)
  wrong: |
    m2g
    m1m2g(1-μ)/(m1+m2)
blocks.free_speed:
  right: |
    √(2gh)
    (2gh)^1/2
    sqrt(19.62h)
  wrong: |
    √(gh)
cooling.left:
  right: |
    e^(-t/RC)
    e^-t/RC
    exp(-t/tau), tau = RC
    e^{-\frac{t}{RC}}
  wrong: |
    1-e^(-t/RC)
    e^(-RC/t)
cooling.carnot:
  right: |
    1-TC/TH
    (Th-Tc)/Th
    100(1-Tc/Th)
    1-(Tc+273)/(Th+273.15)
  wrong: |
    Tc/Th
  dimension: |
    1-(Tc+20)/(Th+20)

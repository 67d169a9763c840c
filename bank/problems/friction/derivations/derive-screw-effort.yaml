format: 1
id: derive-screw-effort
title: Derive a screw's effort and efficiency
topics: [screws, derivations]
difficulty: hard
statement: |
  A screw with a square thread carries an axial load $W$. One turn of its thread is unwrapped into a slope, at the lead
  angle $\alpha$. The load becomes a block on this slope, and a level effort moves it at a steady speed.

  The coefficient of friction is $\mu$, and the friction angle is $\phi$, with $\tan\phi = \mu$. You may use either.
  There is no collar.
figure: screws.unwrapped
solver: derivations.screw
givens:
  load: {value: 10, unit: kN}
  lead_angle: {value: 12, unit: deg, symbol: \alpha}
  friction_coefficient: 0.3
parts:
  normal_force:
    ask: Find the normal force $R_N$ on the block while the load is raised.
    in_terms_of: [load, lead_angle, friction_coefficient, friction_angle]
  raising_effort:
    ask: Find the effort $P_r$ that raises the load.
    in_terms_of: [load, lead_angle, friction_coefficient, friction_angle]
  lowering_effort:
    ask: Find the effort $P_l$ that lowers the load. Take it as positive when it pushes the block down the slope.
    in_terms_of: [load, lead_angle, friction_coefficient, friction_angle]
  efficiency:
    ask: Find the efficiency $\eta$ in raising the load, as a fraction.
    in_terms_of: [lead_angle, friction_coefficient, friction_angle]

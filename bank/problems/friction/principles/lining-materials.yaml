format: 1
id: lining-materials
title: Choosing a friction lining
topics: [brakes, clutches, concepts]
difficulty: easy
statement: |
  A designer must choose the friction material for a brake or a clutch.
givens:
  duty:
    rows:
      "a dry brake on a heavy machine, whose linings reach 500 °C": {choice: 1}
      "a band brake with a light duty, whose lining must bend with the band": {choice: 0}
      "the brake pads of an ordinary car, which must be quiet and cheap": {choice: -1}
parts:
  material:
    ask: Which lining suits {{ duty }}?
    reason: Compare the temperature that each material can stand, its flexibility and its cost.
    cases:
      - Resins and fibres break down at this temperature. Sintered metal keeps its strength and its friction.
      - A woven lining is flexible, and it is strong enough for a light duty.
      - Moulded pads are quiet and cheap, and they can stand the heat of ordinary driving.
    show: 4
    options:
      - {text: Sintered metal, when: choice > 0, feedback: 'It stands great heat, but it is rigid, noisy and costly.'}
      - {text: Woven fabric with resin, when: choice == 0, feedback: 'It is flexible, but it cannot stand much heat or pressure.'}
      - {text: Rigid blocks of fibres and fillers moulded in resin, when: choice < 0, feedback: 'These do not bend, and great heat breaks down their resin.'}
      - {text: PTFE, feedback: PTFE has very little friction. It is a material for bearings.}
      - {text: White metal (babbitt), feedback: This soft alloy has little friction and melts easily. It is a material for bearings.}
  needed_property:
    ask: Which property does every good lining need?
    reason: A brake must give the same torque for the same force, whether it is cold or hot.
    cases: [So its coefficient of friction must be steady as well as high.]
    show: 4
    options:
      - {text: A coefficient of friction that stays steady as it gets hot, right: true}
      - {text: A coefficient of friction that falls as it gets hot, feedback: That is fade. It makes a brake weak when it is needed most.}
      - {text: A low melting point, feedback: A melted layer would act as a lubricant.}
      - {text: Enough hardness to wear away the drum first, feedback: Which of the two parts is cheaper to replace?}
      - {text: A large thermal expansion, feedback: Expansion changes the clearance and distorts the lining.}
      - {text: The ability to soak up water, feedback: Water lowers the friction.}
  wet_clutch:
    ask: A clutch is made to run in oil. What is the result?
    reason: Oil flows between the plates, and out again.
    cases: ['It lubricates them and carries heat away. So a wet clutch needs more plates, but runs cooler and lasts longer.']
    show: 4
    options:
      - {text: 'Less friction, better cooling and less wear', right: true}
      - {text: 'More friction, better cooling and less wear', feedback: Does oil help two surfaces to grip?}
      - {text: 'Less friction, worse cooling and more wear', feedback: Moving oil carries heat away better than air does.}
      - {text: 'The same friction, but more wear', feedback: Oil partly separates the surfaces.}
      - {text: No torque can be carried, feedback: Pressure squeezes most of the oil out. Most motorcycles have a wet clutch.}
  asbestos:
    ask: Older books list asbestos linings. Why are they no longer fitted in most countries?
    reason: A lining wears away as dust.
    cases: [Asbestos dust causes lung disease and cancer. Other fibres now take its place.]
    show: 4
    options:
      - {text: Their dust causes serious disease, right: true}
      - {text: They catch fire easily, feedback: Asbestos was chosen because it does not burn.}
      - {text: Their friction is too low, feedback: Their coefficient is like that of modern linings.}
      - {text: They are too expensive, feedback: Asbestos was cheap.}
      - {text: They rust, feedback: Asbestos is a mineral fibre. It does not rust.}

format: 1
id: awkward
title: 'Title } ~ # <b> $ ]]>'
statement: 'Signs } ~ # <b> \$ ]]> {1:NUMERICAL:=1} #read("x") $\text{#read("x")} \frac{a}{2}$ at {{ gap_diameter }}.'
givens:
  gap_diameter: {from: 11, to: 99, unit: um}
steps:
  gap_radius:
    formula: gap_diameter / 2
    mistakes:
      tripled: {formula: gap_radius * 3, feedback: 'Advice } ~ # <b> & \# ]]> ends.'}
parts:
  gap_radius: {ask: 'Ask } ~ #', unit: m, points: 1.5}
  pick: {ask: Pick, options: [{text: 'Right } ~', right: true}, 'Wrong #']}

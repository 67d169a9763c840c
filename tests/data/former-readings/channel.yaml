format: 1
id: channel
title: A channel
statement: The hydraulic radius is {{ radius }}.
givens:
  radius: {from: 2, to: 9, step: 1, unit: m}
steps:
  length: 8 m^(1/3) * radius^(2/3)
parts:
  length: {ask: Find the length., unit: m}

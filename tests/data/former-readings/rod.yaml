format: 1
id: rod
title: A rod
statement: A rod of {{ length }} carries {{ force }} at its end.
givens:
  length: 1 100 mm
  force: {from: 210, to: 900, step: 10, unit: N}
steps:
  moment: force * length
parts:
  moment: {ask: Find the moment., unit: N*m}

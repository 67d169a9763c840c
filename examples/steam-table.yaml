# yaml-language-server: $schema=../docs/problem.schema.json
format: 1
id: steam-table
title: Wet steam in a drum
topics: [thermodynamics]
statement: A drum holds {{ mass }} of wet steam at {{ temperature }}, with a dryness fraction of {{ dryness }}.
givens:
  mass: {from: 2, to: 9, step: 0.5, unit: kg}
  temperature: {from: 103, to: 197, step: 1, unit: degC, symbol: T}
  dryness: {from: 0.55, to: 0.9, step: 0.01, symbol: x}
tables:
  steam:
    title: Saturated water and steam (IAPWS-95)
    columns:
      temperature: {unit: degC, symbol: T}
      pressure: {unit: kPa, symbol: p}
      liquid_enthalpy: {unit: kJ/kg, symbol: h_f}
      vapour_enthalpy: {unit: kJ/kg, symbol: h_g}
    rows:
      - [100, 101.4, 419.2, 2675.6]
      - [120, 198.7, 503.8, 2705.9]
      - [140, 361.5, 589.2, 2733.4]
      - [160, 618.2, 675.5, 2757.4]
      - [180, 1002.8, 763.1, 2777.2]
      - [200, 1554.9, 852.3, 2792.0]
steps:
  pressure: interpolate(steam.pressure, steam.temperature, temperature)
  liquid_enthalpy: {formula: 'interpolate(steam.liquid_enthalpy, steam.temperature, temperature)', unit: kJ/kg, symbol: h_f}
  vapour_enthalpy: {formula: 'interpolate(steam.vapour_enthalpy, steam.temperature, temperature)', unit: kJ/kg, symbol: h_g}
  specific_enthalpy:
    formula: liquid_enthalpy + dryness * (vapour_enthalpy - liquid_enthalpy)
    symbol: h
    reason: The dryness fraction is the share of the mass that has taken up the latent heat.
  enthalpy: {formula: mass * specific_enthalpy, symbol: H}
parts:
  pressure: {ask: 'The pressure, by linear interpolation in the table', unit: kPa}
  specific_enthalpy: {ask: The specific enthalpy, unit: kJ/kg}
  enthalpy: {ask: The enthalpy of the drum's contents, unit: MJ}
examples:
  - givens: {mass: 4 kg, temperature: 145 degC, dryness: 0.8}
    answers: {pressure: 425.7 kPa, specific_enthalpy: 2313.7 kJ/kg, enthalpy: 9.255 MJ}

# yaml-language-server: $schema=../docs/problem.schema.json
format: 1
id: lagged-pipe
title: Lagged steam pipe
topics: [heat-transfer]
statement: >
  A steam pipe of outside diameter {{ pipe_diameter }} has its wall at {{ pipe_temperature }}. It is lagged to a
  thickness of {{ thickness }} with a material of conductivity {{ conductivity }}. The air is at
  {{ air_temperature }}, and the heat-transfer coefficient at the lagging's surface is {{ film_coefficient }}.
givens:
  pipe_diameter: {from: 60, to: 160, step: 10, unit: mm}
  thickness: {from: 25, to: 70, step: 5, unit: mm, symbol: t}
  conductivity: {from: 0.04, to: 0.09, step: 0.005, unit: W/(m*K), symbol: k}
  film_coefficient: {from: 6, to: 14, step: 1, unit: W/(m^2*K), symbol: h}
  pipe_temperature: {from: 140, to: 260, step: 10, unit: degC, symbol: T_p}
  air_temperature: {from: 10, to: 30, step: 5, unit: degC, symbol: T_a}
steps:
  inner_radius: {formula: pipe_diameter / 2, unit: mm}
  outer_radius: {formula: inner_radius + thickness, unit: mm}
  lagging_resistance: {formula: ln(outer_radius / inner_radius) / (2 * pi * conductivity), symbol: R_l}
  film_resistance: {formula: 1 / (2 * pi * outer_radius * film_coefficient), symbol: R_f}
  heat_loss: {formula: (pipe_temperature - air_temperature) / (lagging_resistance + film_resistance), symbol: q}
  surface_rise: {formula: heat_loss * film_resistance, symbol: \Delta T}
parts:
  lagging_resistance: {ask: The thermal resistance of a metre of lagging, unit: m*K/W}
  heat_loss: {ask: The heat lost from each metre of pipe, unit: W/m}
  surface_rise: {ask: How much warmer than the air the lagging's surface is, unit: delta_degC}
examples:
  - givens:
      {pipe_diameter: 100 mm, thickness: 50 mm, conductivity: 0.06, film_coefficient: 10,
       pipe_temperature: 200 degC, air_temperature: 20 degC}
    answers: {lagging_resistance: 1.839, heat_loss: 90.10 W/m, surface_rise: 14.34}

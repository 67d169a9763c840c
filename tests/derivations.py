"""Problems whose answers are the classic formulas of friction, as in any text on the theory of machines."""

from functools import cache

from bank.variants.variant import seeded_variant
from grader.marking import mark_variant
from tests.problem_files import loaded

CLUTCH = r"""
format: 1
id: clutch
title: Plate clutch
statement: A clutch with one pair of faces carries an axial force.
givens:
  friction_coefficient: {from: 0.2, to: 0.4, step: 0.01, symbol: \mu}
  axial_force: {from: 2, to: 6, step: 0.25, unit: kN, symbol: W}
  outer_radius: {from: 120, to: 160, step: 5, unit: mm, symbol: r_1}
  inner_radius: {from: 60, to: 90, step: 5, unit: mm, symbol: r_2}
steps:
  wear: friction_coefficient * axial_force * (outer_radius + inner_radius) / 2
  pressure: 2 / 3 * friction_coefficient * axial_force * (outer_radius^3 - inner_radius^3) / (outer_radius^2 - inner_radius^2)
parts:
  wear: {ask: The torque under uniform wear, in_terms_of: &all [friction_coefficient, axial_force, outer_radius, inner_radius]}
  pressure: {ask: The torque under uniform pressure, in_terms_of: *all}
"""  # noqa: E501

CONE = r"""
format: 1
id: cone
title: Cone clutch
statement: A cone clutch wears uniformly.
givens:
  friction_coefficient: {value: 0.3, symbol: \mu}
  axial_force: {value: 4, unit: kN, symbol: W}
  outer_diameter: {value: 300, unit: mm, symbol: D}
  inner_diameter: {value: 150, unit: mm, symbol: d}
  semi_angle: {value: 15, unit: deg, symbol: \alpha}
steps:
  torque: friction_coefficient * axial_force * (outer_diameter + inner_diameter) / (4 * sin(semi_angle))
parts:
  torque: {ask: The torque, in_terms_of: [friction_coefficient, axial_force, outer_diameter, inner_diameter, semi_angle]}
"""  # noqa: E501

BAND = r"""
format: 1
id: band
title: Band brake
statement: >
  A band wraps {{ wrap_angle }} of a drum of radius {{ drum_radius }}, with a coefficient of friction of
  {{ friction_coefficient }}. Its tight side carries {{ tight }}, and the drum turns at {{ speed }}.
givens:
  friction_coefficient: {from: 0.2, to: 0.4, step: 0.01, symbol: \mu}
  wrap_angle: {from: 200, to: 280, step: 5, unit: deg, symbol: \theta}
  tight: {from: 2, to: 6, step: 0.1, unit: kN, symbol: T_1}
  drum_radius: {from: 150, to: 300, step: 10, unit: mm, symbol: r}
  speed: {from: 200, to: 500, step: 10, unit: rpm, symbol: N}
steps:
  ratio: {formula: exp(friction_coefficient * wrap_angle), symbol: k}
  torque: tight * (1 - 1 / ratio) * drum_radius
  power: torque * speed
parts:
  ratio: {ask: The ratio of the tensions, in_terms_of: [friction_coefficient, wrap_angle]}
  torque: {ask: The braking torque, in_terms_of: [tight, drum_radius, friction_coefficient, wrap_angle]}
  power: {ask: The power, unit: kW}
"""

SCREW = r"""
format: 1
id: screw
title: Screw jack
statement: A square thread raises a load.
givens:
  load: {from: 10, to: 40, step: 1, unit: kN, symbol: W}
  lead: {one_of: [8, 10, 12, 16], unit: mm, symbol: L}
  mean_diameter: {from: 40, to: 60, step: 2, unit: mm, symbol: d_m}
  friction_coefficient: {from: 0.1, to: 0.16, step: 0.01, symbol: \mu}
steps:
  helix_angle: {formula: atan(lead / (pi * mean_diameter)), unit: deg, symbol: \alpha}
  friction_angle: {formula: atan(friction_coefficient), unit: deg, symbol: \phi}
  effort: load * tan(helix_angle + friction_angle)
  efficiency: tan(helix_angle) / tan(helix_angle + friction_angle)
  torque: effort * mean_diameter / 2
  best: (1 - sin(friction_angle)) / (1 + sin(friction_angle))
parts:
  effort: {ask: The effort at the mean radius, in_terms_of: [load, helix_angle, friction_angle, friction_coefficient]}
  efficiency: {ask: The efficiency, in_terms_of: [helix_angle, friction_angle]}
  torque: {ask: The torque, in_terms_of: [load, mean_diameter, lead, friction_coefficient]}
  best: {ask: The greatest efficiency, in_terms_of: [friction_angle]}
"""

FLYWHEEL = r"""
format: 1
id: flywheel
title: Flywheel
statement: A flywheel turns steadily.
givens:
  mass: {from: 100, to: 400, step: 10, unit: kg, symbol: m}
  gyration_radius: {from: 0.4, to: 0.9, step: 0.05, unit: m, symbol: k}
  speed: {from: 200, to: 500, step: 10, unit: rpm, symbol: N}
steps:
  energy: mass * gyration_radius^2 * speed^2 / 2
  weight: mass * g
parts:
  energy: {ask: Its energy, in_terms_of: [mass, gyration_radius, speed]}
  weight: {ask: Its weight, in_terms_of: [mass]}
"""

BLOCKS = r"""
format: 1
id: blocks
title: Two blocks
statement: A hanging block drags another along a table, from rest.
givens:
  block_mass: {from: 8, to: 14, step: 0.5, unit: kg, symbol: m_1}
  hanging_mass: {from: 6, to: 9, step: 0.5, unit: kg, symbol: m_2}
  friction_coefficient: {from: 0.1, to: 0.3, step: 0.01}
  drop: {from: 1, to: 2, step: 0.1, unit: m, symbol: h}
equations:
  - for: {tension: N, acceleration: m/s^2}
    hold:
      - tension - friction_coefficient * block_mass * g = block_mass * acceleration
      - hanging_mass * g - tension = hanging_mass * acceleration
steps:
  free_speed: sqrt(2 * g * drop)
parts:
  acceleration: {ask: The acceleration, in_terms_of: [block_mass, hanging_mass, friction_coefficient]}
  tension: {ask: The tension, in_terms_of: [block_mass, hanging_mass, friction_coefficient]}
  free_speed: {ask: Its speed if the cord is cut, in_terms_of: [drop]}
"""

COOLING = r"""
format: 1
id: cooling
title: A hot brake
statement: A hot brake cools in air.
givens:
  hot: {from: 200, to: 300, step: 5, unit: degC, symbol: T_H}
  cold: {from: 10, to: 30, step: 1, unit: degC, symbol: T_C}
  resistance: {from: 0.1, to: 0.2, step: 0.01, unit: K/W, symbol: R}
  capacity: {from: 2, to: 4, step: 0.1, unit: kJ/K, symbol: C}
  time: {from: 200, to: 400, step: 10, unit: s}
steps:
  left: exp(-time / (resistance * capacity))
  carnot: {formula: 1 - cold / hot, unit: "%"}
parts:
  left: {ask: The share of the excess temperature that is left, in_terms_of: [time, resistance, capacity]}
  carnot: {ask: The best efficiency of an engine that uses the heat, in_terms_of: [hot, cold]}
"""

FILES = {
    "clutch": CLUTCH, "cone": CONE, "band": BAND, "screw": SCREW, "flywheel": FLYWHEEL, "blocks": BLOCKS,
    "cooling": COOLING,
}  # fmt: skip


@cache
def problem(name):
    return loaded(FILES[name])


@cache
def variant(name, seed=1):
    return seeded_variant(problem(name), seed)


def marked(column, text, seed=1):
    """The result of one answer to a part, such as `clutch.wear`."""
    name, part = column.split(".")
    return mark_variant(variant(name, seed), {part: text}).parts[part]

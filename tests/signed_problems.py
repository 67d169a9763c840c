"""Small problems whose answers have a sign or a direction."""

from functools import cache

from bank.variants.variant import seeded_variant
from grader.marking import mark_variant
from tests.problem_files import loaded

BAR = """\
format: 1
id: bar
title: Bar
statement: A bar of {{ area }} carries {{ force }}.
givens: {force: FORCE, area: 300 mm^2, modulus: 200 GPa}
steps: {stress: force / area, strain: stress / modulus}
parts:
  stress: {unit: MPa, STRESS}
  strain: {ask: The strain, positive: tension, negative: compression}
"""
RESULTANT = """\
format: 1
id: resultant
title: Resultant
statement: A force has the components {{ across }} and {{ half_up }} twice over.
givens: {across: 3 N, half_up: UP, pull: 10 N}
steps: {up: 2 * half_up, direction: 'atan2(up, across)', along: pull * cos(direction)}
parts:
  up: {ask: The upward component, unit: N}
  direction: {DIRECTION}
  along: {ask: The part of the pull along x, unit: N}
"""


@cache
def bar(force="-12 kN", stress="ask: The stress, positive: tension, negative: compression"):
    return seeded_variant(loaded(BAR.replace("FORCE", force).replace("STRESS", stress)), 1)


@cache
def resultant(half_up="-2 N", direction="ask: The angle from the x axis, unit: deg"):
    return seeded_variant(loaded(RESULTANT.replace("UP", half_up).replace("DIRECTION", direction)), 1)


def results(variant, **answers):
    return mark_variant(variant, answers).parts

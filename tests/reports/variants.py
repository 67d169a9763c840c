"""Variants for the tests of reports. They skip the screening for what may be issued, which is slow."""

from pathlib import Path

import numpy as np

from bank.variants.physical import unmet, unphysical
from bank.variants.sampling import sample, seeds_for, to_si
from bank.variants.variant import Variant

DATA = Path(__file__).parents[1] / "data"
EVERY_CONSTRUCT = DATA / "every-construct.yaml"
DRAWS = 200


def any_variant(problem, seed=1, **givens):
    """The first physical draw, with these givens in place of its own."""
    numbers = sample(problem, seeds_for(str(seed), [str(at) for at in range(DRAWS)], problem.id))
    values = problem.graph.solve(to_si(problem, numbers, DRAWS))
    failing = sum((mask for _, mask in (*unphysical(problem, values), *unmet(problem, values))), np.zeros(DRAWS))
    drawn = {name: each[failing.argmin()].item() for name, each in numbers.items()}
    return Variant(problem, drawn | {name: float(value) for name, value in givens.items()})

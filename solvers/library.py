"""The subjects' reference solvers and shared mistakes, by the names that problem files give them."""

import pkgutil
from functools import cache
from importlib import import_module

from solvers import friction
from solvers.errors import ProblemError, suggestion
from solvers.friction import mistakes as friction_mistakes
from solvers.graph.steps import Solver, Step
from solvers.mistakes.catalogue import GENERIC

SUBJECTS = (friction,)
"""One package a subject. A problem file names a module without its subject, so no two may share a module's name."""
CATALOGUE = GENERIC | friction_mistakes.SHARED_MISTAKES
"""Every mistake that is not defined beside a single step, by id."""


@cache
def _modules() -> dict[str, str]:
    """The full name of each subject's modules, by the short name."""
    return {
        module.name: f"{subject.__name__}.{module.name}"
        for subject in SUBJECTS
        for module in pkgutil.iter_modules(subject.__path__)
    }


def _solvers(module: str) -> dict[str, Solver]:
    members = vars(import_module(_modules()[module]))
    return {
        f"{module}.{name.lower()}": value
        for name, value in members.items()
        if name[0] != "_" and isinstance(value, tuple) and value and all(isinstance(v, Step) for v in value)
    }


def all_solvers() -> dict[str, Solver]:
    return {name: steps for module in _modules() for name, steps in _solvers(module).items()}


def solver(name: str) -> Solver:
    """Find a solver: `band_brakes.simple` is the tuple `SIMPLE` in the module `friction.band_brakes`."""
    module = name.partition(".")[0]
    found = _solvers(module) if module in _modules() else {}
    if name not in found:
        raise ProblemError(f"There is no solver '{name}'.", suggestion(name, all_solvers()))
    return found[name]

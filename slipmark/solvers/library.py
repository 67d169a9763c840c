"""Finding a reference solver by the name that a problem file gives it."""

import pkgutil
from importlib import import_module

from slipmark.errors import ProblemError, suggestion
from slipmark.solvers import machines
from slipmark.solvers.steps import Solver, Step


def _machines() -> list[str]:
    return [module.name for module in pkgutil.iter_modules(machines.__path__)]


def _solvers(machine: str) -> dict[str, Solver]:
    members = vars(import_module(f"{machines.__name__}.{machine}"))
    return {
        f"{machine}.{name.lower()}": value
        for name, value in members.items()
        if name[0] != "_" and isinstance(value, tuple) and value and all(isinstance(v, Step) for v in value)
    }


def all_solvers() -> dict[str, Solver]:
    return {name: steps for machine in _machines() for name, steps in _solvers(machine).items()}


def solver(name: str) -> Solver:
    """`band_brakes.simple` is the tuple `SIMPLE` in the module `machines.band_brakes`."""
    machine = name.partition(".")[0]
    found = _solvers(machine) if machine in _machines() else {}
    if name not in found:
        raise ProblemError(f"There is no solver '{name}'.", suggestion(name, all_solvers()))
    return found[name]

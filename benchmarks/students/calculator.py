"""A simulated student's calculator and habits."""

import math
from collections.abc import Callable, Collection
from types import SimpleNamespace


class Calculator:
    """Calling it writes a value down, rounded. The other methods are where habits and mistakes come in."""

    def __init__(self, figures: int = 15, mistakes: Collection[str] = (), *, textbook: bool = False) -> None:
        self.figures = figures
        self.mistakes = mistakes
        self.textbook = textbook
        self.pi = 3.14 if textbook else math.pi
        self.chances: dict[str, None] = {}
        """Every mistake that the working gave an opening for."""

    def __call__(self, value: float) -> float:
        return float(f"{float(value):.{self.figures}g}")

    def makes(self, mistake: str) -> bool:
        self.chances[mistake] = None
        return mistake in self.mistakes

    def unless(self, mistake: str, right: float, wrong: float) -> float:
        return wrong if self.makes(mistake) else right

    def radius(self, diameter: float) -> float:
        return self(self.unless("diameter-as-radius", diameter / 2, diameter))

    def given_radius(self, radius: float) -> float:
        return self.unless("radius-as-diameter", radius, radius / 2)

    def kilo(self, value: float) -> float:
        return self.unless("unit-prefix", value * 1000, value)

    def milli(self, value: float) -> float:
        return self.unless("unit-prefix", value / 1000, value)

    def omega(self, rpm: float) -> float:
        turn, minute = self.unless("missing-2pi", 2 * self.pi, 1), self.unless("missing-60", 60, 1)
        return self(self.unless("rpm-as-rad-per-s", turn * rpm / minute, rpm))

    def radians(self, degrees: float) -> float:
        return self(self.unless("degrees-as-radians", degrees * self.pi / 180, degrees))

    def exp(self, power: float) -> float:
        power = self(power)
        natural = 10 ** self(power / 2.3) if self.textbook else math.exp(power)
        natural = math.exp(power / 2.3) if self.makes("extra-2.3") else natural
        return self(10**power if self.makes("log10-for-ln") else natural)

    def _angle(self, degrees: float) -> float:
        return self.unless("calculator-mode", math.radians(degrees), degrees)

    def sin(self, degrees: float) -> float:
        return self(math.sin(self._angle(degrees)))

    def cos(self, degrees: float) -> float:
        return self(math.cos(self._angle(degrees)))

    def tan(self, degrees: float) -> float:
        return self(math.tan(self._angle(degrees)))

    def mean_radius(self, outer: float, inner: float, *, worn: bool = True) -> float:
        wear, pressure = (outer + inner) / 2, 2 / 3 * (outer**3 - inner**3) / (outer**2 - inner**2)
        if worn:
            return self(self.unless("pressure-for-wear", wear, pressure))
        return self(self.unless("wear-for-pressure", pressure, wear))

    def inertia(self, mass: float, millimetres: float) -> float:
        return self(mass * (millimetres / 1000) ** self.unless("square-dropped", 2, 1))


Working = Callable[[Calculator, SimpleNamespace], tuple[float, ...]]
"""From the givens' bare numbers, as the worksheet prints them, to the answers in the order and units asked."""

WORKINGS: dict[str, Working] = {}


def working(function: Working) -> Working:
    """Register the working for the problem of the same name."""
    WORKINGS[function.__name__.replace("_", "-")] = function
    return function

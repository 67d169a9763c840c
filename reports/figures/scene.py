"""The numbers and symbols of one variant, as a figure sees them."""

from collections.abc import Mapping
from dataclasses import dataclass

from solvers.errors import ProblemError, suggestion


def product(*symbols: str) -> str:
    """Write symbols side by side, as in μR."""
    return "{}".join(symbols)


@dataclass(frozen=True)
class Scene:
    """The SI values and the symbols of the givens and steps.

    Only a given has its value as text, so a figure cannot print an answer. That text may be a blank that is filled in
    later, so a figure may only copy it into a label or its description.
    """

    values: Mapping[str, float]
    texts: Mapping[str, str]
    symbols: Mapping[str, str]

    def __contains__(self, name: str) -> bool:
        return name in self.values

    def __getitem__(self, name: str) -> float:
        return self.values[self.pick(name)]

    def get(self, name: str, otherwise: float) -> float:
        return self.values.get(name, otherwise)

    def pick(self, *names: str) -> str:
        """Return the first of these names that is a given, or else the first that is a step."""
        for known in (self.texts, self.values):
            for name in names:
                if name in known:
                    return name
        raise ProblemError(f"The figure needs '{' or '.join(names)}'.", suggestion(names[0], self.values))

    def is_given(self, name: str) -> bool:
        return name in self.texts

    def radius(self, part: str) -> float:
        """Return the radius of a part: for `drum`, from `drum_radius` or `drum_diameter`."""
        name = self.pick(f"{part}_radius", f"{part}_diameter")
        return self[name] / (2 if name.endswith("_diameter") else 1)

    def symbol(self, name: str, otherwise: str = "") -> str:
        """Return the problem's own symbol for a quantity. `otherwise` is for a problem that has no such quantity."""
        return otherwise if otherwise and name not in self else self.symbols[self.pick(name)]

    def family_symbol(self, name: str, otherwise: str) -> str:
        """Return a symbol without its subscript, for one arrow that stands for several cases: F for F₁ and F₂."""
        return self.symbol(name, otherwise).partition("_")[0]

    def label(self, name: str) -> str:
        """Return a label such as `D = 450 mm` for a given, or the symbol alone for a step."""
        symbol, text = self.symbols.get(self.pick(name), ""), self.texts.get(name, "")
        return f"{symbol} = {text}" if symbol and text else symbol or text

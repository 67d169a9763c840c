"""The symbol that a given or a step gets when its author names none."""

import re

from bank.plaintext import plain_maths
from solvers.units.registry import Unit, unit

_USUAL = {
    "friction_coefficient": r"\mu", "speed": r"\omega", "power": "P", "torque": "T", "braking_torque": "T_b",
    "wrap_angle": r"\theta", "semi_angle": r"\alpha", "axial_force": "W", "load": "W", "lever_force": "F",
    "outer_radius": "r_o", "inner_radius": "r_i", "outer_diameter": "D_o", "inner_diameter": "D_i",
    "drum_radius": "r", "drum_diameter": "D", "radius": "r", "diameter": "d", "mean_diameter": "d_m",
    "pressure": "p", "max_pressure": r"p_{\text{max}}", "face_width": "b", "force_arm": "l", "length": "L",
    "mass": "m", "inertia": "I", "gyration_radius": "k", "pitch": "p", "time": "t",
}  # fmt: skip
_NOUNS = {"N": "force", "m": "length", "kg": "mass", "s": "time", "rad": "angle", "A": "current", "V": "voltage"}
"""Only for dimensions that have one name. A pressure may be a stress, and a torque an energy."""
_GREEK = "alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|lambda|mu|nu|xi|rho|sigma|tau|phi|psi|omega"
_LETTERED = rf"({_GREEK}|[^\W\d_])(?:_?(\d+)|_([^\W_]{{1,3}}))?"


def is_lettered(name: str) -> bool:
    """Whether a name spells a symbol, as `p1` and `sigma_max` do."""
    return bool(re.fullmatch(_LETTERED, name))


def lettered_label(symbol: str, shown: Unit) -> str:
    """Name a quantity that has only a symbol, so that it can follow "the" or "your": `force F_AB`, `value of ζ`."""
    nouns = (
        noun
        for text, noun in _NOUNS.items()
        if (unit(text).dimension, unit(text).angle) == (shown.dimension, shown.angle)
    )
    return f"{next(nouns, 'value of')} {plain_maths(symbol)}"


def counts_turns(shown: Unit) -> bool:
    """Whether this is a speed of rotation in revolutions, such as rpm, rather than in radians."""
    return shown.angle == 1 and shown.dimension == unit("rad/s").dimension and shown.factor != 1


def other_speed_symbol(symbol: str) -> str:
    """Return ω₁ for N₁, and N₁ for ω₁: the same speed in its other unit. Any other symbol has none."""
    if in_turns := re.fullmatch(r"[Nn]([_^'].*)?", symbol):
        return rf"\omega{in_turns[1] or ''}"
    in_radians = re.fullmatch(r"\\omega([_^'].*)?", symbol)
    return f"N{in_radians[1] or ''}" if in_radians else ""


def usual_symbol(name: str, shown: Unit | None = None) -> str:
    """The customary symbol; a letter with its subscript, as in `p1` or `sigma_max`; or else the name in words."""
    if name == "speed" and shown and shown.dimension == unit("m/s").dimension:
        return "v"
    if name == "speed" and shown and counts_turns(shown):
        return "N"
    if name in _USUAL:
        return _USUAL[name]
    lettered = re.fullmatch(_LETTERED, name)
    if not lettered:
        return rf"\text{{{name.replace('_', ' ')}}}"
    letter, subscript = lettered[1], lettered[2] or lettered[3] or ""
    letter = letter if len(letter) == 1 else f"\\{letter}"
    return f"{letter}_{{{subscript}}}" if subscript else letter

"""From a typed unit to the part's unit. The dimension that the part asks for settles spelling and case."""

import math
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice, product
from typing import Literal, NamedTuple

from grader.answers.numbers import vocabulary
from grader.answers.numbers.characters import plain_text
from grader.answers.numbers.unit_grammar import WORD, Factor, NotAUnit, shapes
from grader.answers.numbers.vocabulary import WRONG_CASE, Atom, Meaning
from solvers.units import registry as units
from solvers.units import spellings
from solvers.units.definitions import GAUGE_PRESSURES, LEVELS, SI_PREFIXES
from solvers.units.powers import Power
from solvers.units.registry import Unit

MAX_CANDIDATES = 400
"""The most meanings of one typed unit that are tried. It bounds the time that one answer can take."""
MAX_DECADES = 100
"""A unit that is more than this many powers of ten from SI is nonsense, and could overflow."""
MILLI_FOR_MEGA = 2e-6
"""A milli unit this small beside the part's unit, such as mW for kW, more probably means mega."""
CAPITAL_FOR_SMALL = 1e5
"""ML is a megalitre where the part's unit is within this factor of it, as m³ is. Beside litres it may be mL."""
_CAPITAL_SLIPS = {1e6: "m", 1e15: "p"}
"""The prefixes M and P, each with the one that a stray capital may have replaced."""
Powers = tuple[tuple[Atom, Power], ...]

_COUNTED = (
    r"(?i)(?:(?:pairs? of |friction |contact |active |whole |full |complete |driving |driven |v-? ?)*"
    r"(?:collar|plate|dis[ck]|surface|face|pair|shoe|spring|block|belt|rope|bolt|rivet|screw|pad|ring|coil|thread"
    r"|turn|wrap|rev|revolution|rotation|cycle|stop|stage|start|strand|groove|pulley|gear|pin|key|link|pole|cell"
    r"|tube|fin|blade|ball|roller|layer|piece|item|contact|time|unit|no|number)s?|teeth|tooth|leaves|x|×|\(-\)"
    r"|\(?(?:dimensionless|unitless|no units?)\)?)"
)
# The "in" of "235 in N·m" is no inch, but that of "235 in lb" is.
_PREPOSITION_IN = (
    r"^(\(?)in (?!(?i:lb|pound|oz|ounce|kip|ton|per|sq|cu|hg|h_?\(?2|w\.?[cg]|of |[ms]\b|sec|min))(?=[^\W\d])"
)
# Pint is slow to start, so it is not asked about words that are plainly no unit of its own.
_NOT_FOR_PINT = (
    r"(?i).|[km]?nm+s?|kgm+|[km]whr?|.*(?:asd|sdf|qwe|xyz|abc|xx|zz|blah).*"
    r"|units?|or|and|to|of|is|the|not?|maybe|idk|i|think|ish|foo|lol|something|bananas?|apples?"
)
_FREQUENCY, _TEMPERATURE, _PRESSURE, _ACCELERATION = (units.unit(each).dimension for each in ("Hz", "K", "Pa", "m/s^2"))


class Conversion(NamedTuple):
    """A typed `x` is `x * scale + shift` in the part's unit, if the status is ok."""

    status: Literal["ok", "wrong_unit", "unreadable"]
    scale: float = 1.0
    shift: float = 0.0
    message: str = ""


SAME = Conversion("ok")


@lru_cache(maxsize=8192)
def conversion(text: str, unit: str) -> Conversion:
    """How a number followed by this plain text becomes a number in an author's unit."""
    wanted = units.unit(unit)
    if text in ("", plain_text(unit), plain_text(wanted.pretty)) or (not unit and re.fullmatch(_COUNTED, text)):
        return SAME
    if text in ("k", "K", "M") and wanted.text.endswith(("ohm", "Ω")):
        return conversion(f"{text.replace('K', 'k')}ohm", unit)
    if text == "k" and wanted.dimension != _TEMPERATURE:
        return _thousands(wanted)
    if re.fullmatch(r"(?:±|\+/-) ?[\d.,]+ ?%", text):
        return SAME if unit else Conversion("unreadable", message="The % could belong to the value or to its ±.")
    if "in " in text:
        text = re.sub(_PREPOSITION_IN, r"\1", text)
    return _from_words(_in_trade_shorthand(text, wanted), wanted)


def _from_words(text: str, wanted: Unit) -> Conversion:
    try:
        grouped = shapes(text, fractional=any(power % 1 for power in wanted.dimension))
    except NotAUnit:
        return _not_a_unit(text)
    found = _best(text, grouped, wanted, ask_pint=False)
    if found is None and any(_for_pint(each.word, len(grouped[0]) == 1) for each in grouped[0]):
        found = _best(text, grouped, wanted, ask_pint=True)
    if found is None and text not in ("i", "j") and all(_is_a_unit(each.word) for each in grouped[0]):
        return _wrong(text, wanted)
    return found or _not_a_unit(text)


def _not_a_unit(text: str) -> Conversion:
    what = "is more than one number and its unit" if re.match(r"[^a-zA-Z]*\d|.*\d\d", text) else "is not a known unit"
    return Conversion("unreadable", message=f"'{text[:40]}' after the number {what}.")


def _wrong(text: str, wanted: Unit) -> Conversion:
    asked = f"cannot be converted to {wanted.pretty}" if wanted.text else "is a unit, and this is a pure number"
    return Conversion("wrong_unit", message=f"'{text}' {asked}.")


def _thousands(wanted: Unit) -> Conversion:
    if re.match(r"[kM]", wanted.text) or wanted.text in ("mm", "cm"):
        return Conversion("unreadable", message=f"'k' could be a prefix, or mean thousands of {wanted.pretty}.")
    return Conversion("ok", 1e3)


def _in_trade_shorthand(text: str, wanted: Unit) -> str:
    """Rewrite older forms such as c/s and kg/cm². Only in a pressure may a kilogram stand for a force."""
    if wanted.dimension == _PRESSURE:
        return re.sub(r"(?i)^kgs?(?= ?/ ?(?:sq\.? ?)?[cm]m)", "kgf", text)
    if text in ("g", "g's") and wanted.dimension == _ACCELERATION:
        return "kgf/kg"
    meant = spellings.SHORTHAND.get(text)
    return meant if meant and units.unit(meant).dimension == wanted.dimension else text


def _for_pint(word: str, alone: bool = True) -> bool:
    """Decide whether to ask Pint about a word.

    Pint allows any prefix or plural on any unit. It would read Pas as pascals, and W/mK as watts per millikelvin.
    """
    if vocabulary.single(word) or re.fullmatch(_NOT_FOR_PINT, word):
        return False
    pair = any(len(each.atoms) == 2 and each.cost < 2 * WRONG_CASE for each in vocabulary.meanings(word))
    return not (pair and len(word) <= 3 and (not alone or word[0] in "aAfFPN" or word[-1] == "s"))


def _pint_knows(name: str) -> bool:
    return bool(units.from_pint(name)) and not units.accidental_reading(name)


def _is_a_unit(word: str) -> bool:
    """Tell a unit from any other word. Most short words can be split into symbols, so few splits are allowed."""
    cheapest = vocabulary.meanings(word)[:1]
    spelt = any(each.cost < 2 * WRONG_CASE and (len(each.atoms) < 3 or not word.islower()) for each in cheapest)
    return (
        spelt
        or bool(vocabulary.with_rare_prefix(word) and not word.islower())
        or bool(_for_pint(word) and _pint_knows(word))
    )


def _meanings(factor: Factor, wanted: Unit, ask_pint: bool, alone: bool) -> tuple[Meaning, ...]:
    word, own = factor.word, re.findall(WORD, wanted.text)
    found = vocabulary.meanings(word, factor.last_power < 0)
    if word in own and not any(each.atoms == (Atom(1.0, word),) for each in found):
        return (Meaning(0, (Atom(1.0, word),)),)
    if word.lower() in ("°", "deg", "degree", "degrees") and (scale := re.search("deg[CF]|.K", wanted.text)):
        return (Meaning(0, (Atom(1.0, "degF" if scale[0] == "degF" else "degC"),)),)
    # Of mW and MW, a careless mw is the one that the part asks for.
    found += tuple(Meaning(WRONG_CASE - 1, (Atom(1.0, name),)) for name in own if name.lower() == word.lower() != name)
    rare = vocabulary.with_rare_prefix(word)
    # Among other units, the mK of W/mK is a metre and a kelvin.
    starts_with_metre = word[0] == "m" and any(len(each.atoms) > 1 and each.cost < WRONG_CASE for each in found)
    if rare and (alone or not starts_with_metre):
        found = (Meaning(0, (rare,)), *found)
    if ask_pint:
        names = (name for name in (word, word.lower() if len(word) > 3 else word) if _pint_knows(name))
        found = (*(Meaning(0, (Atom(1.0, name),)) for name in islice(names, 1)), *found)
    return found


def _candidates(grouped: list[list[Factor]], wanted: Unit, ask_pint: bool) -> Iterator[tuple[float, Powers]]:
    for rank, shape in enumerate(grouped):
        alone = len(shape) == 1
        choices = product(*(_meanings(each, wanted, ask_pint and _for_pint(each.word, alone), alone) for each in shape))
        for choice in islice(choices, MAX_CANDIDATES):
            powers = tuple(
                (atom, factor.power * (factor.last_power if at == len(meaning.atoms) else 1))
                for factor, meaning in zip(shape, choice, strict=True)
                for at, atom in enumerate(meaning.atoms, 1)
            )
            yield sum(each.cost for each in choice) + rank / 2, powers


@lru_cache(maxsize=4096)
def _dimension(name: str) -> tuple[tuple[int, Power], ...]:
    return tuple((at, power) for at, power in enumerate(vocabulary.size(Atom(1.0, name)).dimension) if power)


def _fits(powers: Powers, wanted: Unit) -> bool:
    total: list[Power] = [0] * len(wanted.dimension)
    for atom, power in powers:
        for at, each in _dimension(atom.name):
            total[at] += each * power
    return tuple(total) == wanted.dimension


def _best(text: str, grouped: list[list[Factor]], wanted: Unit, ask_pint: bool) -> Conversion | None:
    """The conversion by the cheapest meanings that have the right dimension, if they agree."""
    fitting = [each for each in _candidates(grouped, wanted, ask_pint) if _fits(each[1], wanted)]
    if not fitting:
        return None
    least = min(cost for cost, _ in fitting)
    cheapest = [(powers, _convert(text, powers, wanted)) for cost, powers in fitting if cost == least]
    # The millipascal is too rare to make mpa doubtful, as the milliwatt makes mw.
    usable = [
        (powers, each)
        for powers, each in cheapest
        if each.status == "ok" or (each.status == "unreadable" and powers[0][0].name != "Pa")
    ] or cheapest
    powers, first = usable[0]
    for other, each in usable:
        if each.status != first.status or not math.isclose(each.scale, first.scale):
            return Conversion("unreadable", message=f"'{text}' could mean {_shown(powers)} or {_shown(other)}.")
    return first


def _shown(powers: Powers) -> str:
    prefixes = {scale: prefix for prefix, scale in SI_PREFIXES.items()}
    names = ((prefixes.get(atom.scale, "") + atom.name.replace("_", " "), power) for atom, power in powers)
    return "·".join(name if power == 1 else f"{name}^{power}" for name, power in names)


def _convert(text: str, powers: Powers, wanted: Unit) -> Conversion:
    sizes = [(vocabulary.size(atom), power) for atom, power in powers]
    logarithm = sum(math.log10(each.factor) * power for each, power in sizes)
    if abs(logarithm) > MAX_DECADES or any(abs(math.log10(each.factor) * power) > MAX_DECADES for each, power in sizes):
        return _not_a_unit(text)
    scale = math.prod(each.factor**power for each, power in sizes) / wanted.factor
    names = {atom.name for atom, _ in powers}
    if doubt := _likely_slip(text, powers, scale, wanted):
        return Conversion("unreadable", message=doubt)
    if refusal := _of_another_kind(text, names, wanted):
        return refusal
    if wanted.dimension == _TEMPERATURE and len(sizes) == 1:
        return _temperature(text, sizes[0][0], wanted)
    angle = int(sum(each.angle * power for each, power in sizes))
    if angle != wanted.angle:
        return _across_angles(text, names, angle, scale, wanted)
    return Conversion("ok", _without_residue(scale), -wanted.offset / wanted.factor)


def _without_residue(scale: float) -> float:
    """Remove the binary rounding error that is left when prefixes cancel."""
    short = float(f"{scale:.12g}")
    return short if math.isclose(short, scale, rel_tol=1e-15) else scale


def _likely_slip(text: str, powers: Powers, scale: float, wanted: Unit) -> str:
    """Why a unit of the right dimension is still more likely a slip than meant."""
    atom, power = powers[0]
    twin = vocabulary.mega_twin(atom) if power == 1 else None
    if twin and (scale < MILLI_FOR_MEGA or (atom.name == "Pa" and len(powers) == 1) or atom.name == "psi"):
        return f"'{text}' could mean {_shown(powers)} (milli) or {_shown(((twin, 1), *powers[1:]))} (mega)."
    if len(powers) == 1 and atom.name == "J" and re.fullmatch(r"[kM]?N\*?m?m|lbf\*(?:in|ft)", wanted.text):
        return f"'{text}' is a unit of energy, and this is asked in {wanted.pretty}."
    return _stray_capital(text, powers, scale, wanted)


def _stray_capital(text: str, powers: Powers, scale: float, wanted: Unit) -> str:
    """Why a rare unit such as Mm or PF is more likely to be mm or pF."""
    for at, (atom, power) in enumerate(powers):
        small = _CAPITAL_SLIPS.get(atom.scale)
        if small and small in spellings.USUAL_PREFIXES.get(atom.name, "").split():
            is_usual = atom.scale == 1e6 and "M" in spellings.USUAL_PREFIXES[atom.name].split()
            fits_the_part = atom.name in ("L", "A") and 1 / CAPITAL_FOR_SMALL < scale < CAPITAL_FOR_SMALL
            if not (is_usual or fits_the_part or _shown(((atom, 1),)) in re.findall(WORD, wanted.text)):
                meant = (*powers[:at], (Atom(SI_PREFIXES[small], atom.name), power), *powers[at + 1 :])
                return f"'{text}' could mean {_shown(meant)} or, with its capital, {_shown(powers)}."
    return ""


def _of_another_kind(text: str, names: set[str], wanted: Unit) -> Conversion | None:
    """Refuse a unit that has the part's dimension but measures something else: psig for psia, or kW for kvar."""
    asked = set(re.findall(WORD, wanted.text))
    gauge, absolute = set(GAUGE_PRESSURES), set(GAUGE_PRESSURES.values())
    if (names & gauge and asked & absolute) or (names & absolute and asked & gauge):
        message = f"'{text}' and {wanted.pretty} differ by the pressure of the atmosphere."
        return Conversion("wrong_unit", message=message)
    levels, asked_levels = names & LEVELS, asked & LEVELS
    # A plain dB is often written for dBA or dBi.
    unstated = levels == {"dB"} and asked_levels <= {"dBA", "dBi"} and bool(asked_levels)
    reactive, asked_reactive = "var" in names, wanted.text.lower().endswith("var")
    if (levels != asked_levels and not unstated) or reactive != asked_reactive:
        return _wrong(text, wanted)
    return None


def _temperature(text: str, source: Unit, wanted: Unit) -> Conversion:
    scale = _without_residue(source.factor / wanted.factor)
    if wanted.text.startswith("delta_"):
        return Conversion("ok", scale)
    if source.text.startswith("delta_") and wanted.offset:
        return Conversion("wrong_unit", message=f"'{text}' is a change of temperature, and this is a temperature.")
    return Conversion("ok", scale, _without_residue((source.offset - wanted.offset) / wanted.factor))


def _across_angles(text: str, names: set[str], angle: int, scale: float, wanted: Unit) -> Conversion:
    """Convert where only one of the units holds an angle. A radian may be left out, and a hertz counts turns."""
    both = names | set(re.findall(WORD, wanted.text))
    if wanted.dimension == _FREQUENCY and {angle, wanted.angle} == {0, 1}:
        counting = names if wanted.angle else {wanted.text.removeprefix("1/").removesuffix("^-1")}
        if any(name.endswith(("Hz", "min")) for name in counting):
            return Conversion("ok", _without_residue(scale * math.tau ** (wanted.angle - angle)))
        if both & spellings.NOT_RADIANS:
            return Conversion("unreadable", message="A bare 'per second' could count turns or radians.")
    if both & spellings.NOT_RADIANS or wanted.dimension == units.DIMENSIONLESS:
        return _wrong(text, wanted)
    return Conversion("ok", _without_residue(scale))

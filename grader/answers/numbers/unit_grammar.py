"""The shape of a typed unit: its words, and the power of each.

unit   = factor {["*" | "/" | "per"] factor}
factor = ["square" | "cubic"] (word | "1" | "(" unit ")") [power | "squared" | "cubed"]
"""

import re

from msgspec import Struct

from grader.answers.reading import MAX_UNIT_WORDS
from solvers.units.powers import FRACTION, Power, power_of, roots_as_powers
from solvers.units.registry import MAX_UNIT_LENGTH, MAX_UNIT_POWER, tabled
from solvers.units.spellings import PREFIX_WORDS

WORD = r"""[^\W\d]+|[°%‰'"]"""
_DEGREE = r"(?:°|deg(?:ree)?s?)[ ._]*"
# Phrases that name one unit, each closed up into a word.
_PHRASES = (
    (r"\b(r|m|k|f)[. ](p)[. ]([msh])\b|\b(p)\.(s)\.(i)\b", r"\1\2\3\4\5\6"),
    (r"\b(?:b\.)?h\.p\b|horse[ -]power", "hp"),
    (r"\bkm ?p ?h\b", "kph"),
    (r" an? (?=hour|minute|second)", "/"),
    (r"per cent\b", "percent"),
    (rf"{_DEGREE}(?:(c)(?:el[sc]ius|entigrade)?|(f)(?:ah?renheit)?|(k)(?:elvin)?|(r)(?:ankine)?)\b", r" deg\1\2\3\4"),
    (r"\b([cf]) ?°", r"deg\1"),
    (r"^(k)\.(w)\b", r"\1\2"),
    (r"(?:delta_?|Δ) *deg", "delta_deg"),
    (r"\b(?:pound|lb)s?[ _-]*\(?(?:(f)orce|(m)ass|(?-i:(f)))\b(?:(?<=\(f)\))?|\blb_\(?([fm])\b\)?", r"lb\1\2\3\4"),
    (r"\b(?:kilogram(?:me)?|kg)s?[ _-]*(?:force|f|wt)\b", "kgf"),
    (r"\bmetric ton(?:ne)?", "tonne"),
    (r"\b(mm|in)(?:ch(?:es)?)?\.? ?(?:of )?(?:hg|mercury)\b", r"\1Hg"),
    (r"\b([cm]?m|in|ft)\.? ?(?:of )?(?:h_?\(?2\)?o|water|w\.?[cg])\b", r"\1wc"),
    (r"\b(psi|bar|[km]pa)[ ,]*(?:\(([ag])\)|\(?(?:(a)bs(?:olute)?|(g)au?ge)\b\)?)", r"\1\2\3\4"),
    (r"\bdb ?\(a\)", "dBA"),
    (r"\b(?:lb|pound)[ _-]mole?s?\b", "lbmol"),
    (rf"\b({PREFIX_WORDS})[ -]+(?=[^\W\d])", r"\1"),
    (r"(?-i:^([kKMG]) (?=[NWJ]|Pa|Hz|rpm|[oO]hm|Ω)|(μ) )", r"\1\2"),
    (r"\b(sq|cu)(?=(?:[mck]?m|in|ft)\b)", r"\1 "),
    (r"(?<=[a-z]) ?[x×] (?=[a-z])|×|(?<=\bN)_(?=m)", "*"),
)
_TOKEN = (
    rf" *(?:(?P<over>/|per\b)|(?P<before>(?:square|sq|cubic|cu)\b\.?)|(?P<after>squared|cubed)\b|(?P<word>{WORD})"
    r"|(?P<power>\^ ?[-+]? ?\d+|\^ ?\( ?[-+]?\d+ ?\)|(?<! )-\d|-[1-4]|[1-4])(?![\d,]|\.\d)"
    r"|(?P<times>[*·.-])|(?P<bracket>[()]))"
)
_FRACTIONAL_POWER = rf" *(?P<fraction>\^ ?(?:{FRACTION})|\^ ?\( ?(?:{FRACTION}) ?\))"


class Factor(Struct, frozen=True):
    word: str
    power: Power
    """Of the whole word."""
    last_power: Power = 1
    """Of its last unit only, if it is several run together: kgm² is kg·m²."""

    def raised(self, power: Power) -> "Factor":
        return Factor(self.word, self.power * power, self.last_power)


class NotAUnit(Exception):
    """The text does not have the shape of a unit."""


def is_in_symbols(text: str) -> bool:
    """Whether it is only common units, multiplied or divided, as `kN` and `kg·m^2` are. No word there says more."""
    factors = text.replace("·", "*").replace("/", "*").split("*")
    names = [each[:-2] if each.endswith(("^2", "^3", "^4")) else each for each in factors]
    return all((name.isascii() or name == "°") and tabled(name) for name in names)


def shapes(text: str, fractional: bool = False) -> list[list[Factor]]:
    """The ways to group a unit. `W/m K` is first W/(m·K), as people mean it, and then W·K/m.

    Roots and powers such as `^1/2` are read only if `fractional`, since elsewhere that is more probably a division.
    """
    tokens = _tokens(roots_as_powers(text) if fractional else text, fractional)
    found: list[list[Factor]] = []
    for all_below in (True, False):
        remaining = tokens[::-1]
        shape = _product(remaining, all_below)
        if remaining or not 0 < len(shape) <= MAX_UNIT_WORDS:
            raise NotAUnit
        if shape not in found:
            found.append(shape)
    return found


def _tokens(text: str, fractional: bool) -> list[tuple[str, str]]:
    if len(text) > MAX_UNIT_LENGTH:
        raise NotAUnit
    if not is_in_symbols(text):
        text = _closed_up(text)
    found = list(re.finditer(f"{_FRACTIONAL_POWER}|{_TOKEN}" if fractional else _TOKEN, text, re.IGNORECASE))
    if sum(len(each[0]) for each in found) != len(text):
        raise NotAUnit
    return [(each.lastgroup or "", each[0].strip()) for each in found]


def _closed_up(text: str) -> str:
    """Make each phrase one word, and drop the 1 of `1/s` and any stray punctuation."""
    for phrase, word in _PHRASES:
        text = re.sub(phrase, word, text, flags=re.IGNORECASE)
    text = re.sub(r"(^|(?<!\^)\()\*? ?1\)? ?(?=/)", lambda one: "()" if ")" in one[0] else one[1], text)
    return text.replace("()/", "/").strip(" .,").removeprefix("-")


def _product(tokens: list[tuple[str, str]], all_below: bool) -> list[Factor]:
    """Takes factors from the end of the list, up to a closing bracket."""
    factors: list[Factor] = []
    sign = 1
    while tokens and tokens[-1][1] != ")":
        while tokens and tokens[-1][0] in ("times", "over"):
            kind, text = tokens.pop()
            if kind == "over":
                sign = -1
            elif not factors and text != "*":
                raise NotAUnit
        factors += [each.raised(sign) for each in _factor(tokens, all_below)]
        sign = sign if all_below else 1
    return factors


def _factor(tokens: list[tuple[str, str]], all_below: bool) -> list[Factor]:
    power = _power(tokens.pop()[1]) if tokens and tokens[-1][0] == "before" else 1
    kind, text = tokens.pop() if tokens else ("", "")
    inner = _product(tokens, all_below) if text == "(" else []
    if kind != "word" and not (inner and tokens and tokens.pop()):
        raise NotAUnit
    # "metre square" is a power, but the square in "pound square inch" belongs to the next word.
    if tokens and (tokens[-1][0] in ("power", "fraction", "after") or (len(tokens) == 1 and tokens[0][0] == "before")):
        power *= _power(tokens.pop()[1])
    result = [each.raised(power) for each in inner] or [Factor(text, 1, power)]
    if any(not 0 < abs(float(each.power * each.last_power)) <= MAX_UNIT_POWER for each in result):
        raise NotAUnit
    return result


def _power(text: str) -> Power:
    power = {"s": 2, "c": 3}.get(text.casefold()[0]) or power_of(re.sub(r"[\^() ]", "", text))
    if power is None:
        raise NotAUnit
    return power

"""A number with a word for its sign or direction: `40 MPa compression`, `5 kN (T)`, `12 N·m clockwise`."""

import re
from collections.abc import Iterator
from functools import lru_cache

from msgspec import Struct
from msgspec.structs import replace

from grader.answers.numbers.answers import read_unsigned
from grader.answers.numbers.characters import plain_text
from grader.answers.numbers.opposites import (
    AXIAL,
    CHANGE,
    HORIZONTAL,
    PHASE,
    TURNING,
    VERTICAL,
    Opposites,
    Side,
    pattern,
)
from grader.answers.reading import Reading
from solvers.units.quantities import printed
from solvers.units.registry import unit as unit_named

_DIRECTIONS = (TURNING, VERTICAL, HORIZONTAL)
_FORCE_AND_STRESS = {unit_named(each).dimension for each in ("N", "Pa")}
_BEFORE = r"(?:\b(?:acting|directed|pointing|vertically|horizontally|in|of|to|towards?|the|an?) )*"
_AFTER = r"(?: (?:the \w+(?: \w+)?|of the \w+|direction|sense|stress|strain|force|load|moment))?"
_LABEL = r"(?: (?:stress|strain|force|load|moment|torque))?(?: of| is| by)? ?[:=,]? ?"


class Convention(Struct, frozen=True):
    """What a part tells about signs. The default is for a part that tells nothing."""

    own: Opposites | None = None
    """The part's own positive and negative. Words of any other kind are then refused."""
    known: tuple[Opposites, ...] = ()
    """Conventions that the wording makes certain. Each applies only to its own words."""
    doubtful: frozenset[Side] = frozenset()
    """Words that the wording gives reason to doubt. They are refused."""
    is_size: bool = False
    """The part plainly asks for a size, so a word of any kind can be passed over."""
    signed: bool = False
    """Whether the key is negative for any student."""
    unmarked: frozenset[Side] = frozenset()
    """Words that describe the quantity and cannot be its sign, as `compression` does a pressure."""


class _Word(Struct, frozen=True):
    text: str
    family: Opposites
    is_positive: bool
    rest: str
    """The answer without it."""
    leads: bool

    @property
    def side(self) -> Side:
        return self.family.positive if self.is_positive else self.family.negative


def with_sign_word(whole: Reading, text: str, unit: str, decimal_mark: str | None, convention: Convention) -> Reading:
    """Look for a word that gives the sign. `whole` is the reading of the text as it stands."""
    was_read = whole.status == "ok"
    text = plain_text(text) if "\\" in text else " ".join(text.split())
    for word in _words(text, _families(convention, unit), trailing=not was_read):
        reading = whole if was_read else read_unsigned(word.rest, unit, decimal_mark)
        if reading.status == "ok":
            return _signed(reading, word, unit, convention)
        if len(word.text) > 1 and reading.status == "wrong_unit":
            whole = reading
    return whole


def _families(convention: Convention, unit: str) -> tuple[Opposites, ...]:
    """List the kinds of word to look for. Without a convention, `C` is compression only after a force or a stress."""
    axial = AXIAL
    if unit_named(unit).dimension not in _FORCE_AND_STRESS:
        axial = Opposites(Side(AXIAL.positive.words), Side(AXIAL.negative.words))
    phase = () if convention.unmarked.isdisjoint(PHASE) else (PHASE,)
    return (*filter(None, (convention.own, *convention.known)), axial, *_DIRECTIONS, CHANGE, *phase)


def _is_axial(family: Opposites) -> bool:
    return any("tensile" in side.words for side in family)


def _words(text: str, families: tuple[Opposites, ...], trailing: bool) -> Iterator[_Word]:
    """Yield each word that could give the sign. One after the number comes before one in a label."""
    for leads in (False, True) if trailing else (True,):
        for at, family in enumerate(families):
            for side in family:
                finder = _leading(side, _is_axial(family)) if leads else _trailing(side, at == 0 or _is_axial(family))
                if side.words + side.short and (found := finder.search(text)):
                    rest = f"{text[: found.start('phrase')]} {text[found.end('phrase') :]}".strip()
                    yield _Word(found["word"], family, side == family.positive, rest, leads)


@lru_cache(maxsize=256)
def _trailing(side: Side, initials: bool) -> re.Pattern[str]:
    """A lone letter counts only as a capital or in brackets, since `5 t` is more probably tonnes."""
    letters = "".join(each for each in side.short if len(each) == 1 and each.isalpha() and initials)
    longer = [each for each in side.short if len(each) > 1 or not each.isalpha()]
    word = pattern((*side.words, *longer))
    if letters:
        word += rf"|(?<=[(\[])[{letters}](?=[)\]])|(?<=[ \d])(?-i:[{letters}])(?!\w)"
    phrase = rf"[,;]? ?(?:- )?(?P<open>[(\[])?{_BEFORE}(?<!rounded )(?P<word>{word}){_AFTER}\.?(?(open)[)\]])"
    return re.compile(rf"\d.*?(?P<phrase>{phrase})(?![^=]*=)(?=$|[ ,;(])", re.IGNORECASE)


@lru_cache(maxsize=256)
def _leading(side: Side, anywhere: bool) -> re.Pattern[str]:
    """A direction counts only just before the number, since in "left reaction = 5" it names a place."""
    word = pattern(side.words or side.short)
    label = rf"(?:[^=:\d]*[=:] ?|{_LABEL})" if anywhere else _LABEL
    start = r"(?:(?!\b(?:not|or)\b)[^=:\d])*?" if anywhere else _BEFORE
    return re.compile(rf"^(?P<phrase>{start}(?P<word>{word}){label})(?=[-−+]?[\d.]|(?<=[=:]).*=)", re.IGNORECASE)


def _signed(reading: Reading, word: _Word, unit: str, convention: Convention) -> Reading:
    """Apply one word to a number that was read.

    "−40 compression" says the same thing twice, and is −40. "−40 tension" contradicts itself, and is refused.
    """
    value, shown = reading.value or 0.0, unit_named(unit)
    sign = _sign_of(word, convention)
    if shown.offset or not value or (sign is None and _is_a_label(word, value, convention)):
        return reading
    if sign == -1:
        return replace(reading, value=-abs(value), number=-abs(reading.number or 0.0))
    if sign == 1 and (value > 0 or word.leads):
        return reading
    if sign is None and not convention.own and not _is_doubtful(word, convention):
        is_direction = word.family in _DIRECTIONS
        only_describes = is_direction or convention.is_size or word.side in convention.unmarked
        if value > 0 and not convention.signed and only_describes:
            return replace(reading, message=f"Only the size is marked, so '{word.text}' is not used.")
        agrees = word.is_positive == (value > 0) and not is_direction
        if agrees and (value < 0 or not convention.signed):
            return reading
    both = " or ".join(printed(each, shown, 7) for each in (abs(value), -abs(value)))
    message = f"With '{word.text}' it could mean {both} here. Write the number with its sign, and no word."
    return Reading("unreadable", message=message, number=reading.number)


def _is_a_label(word: _Word, value: float, convention: Convention) -> bool:
    """Whether a word of no known sense only names the answer, as in "tension = 40 N"."""
    is_doubtful_sense = word.family in (TURNING, PHASE) and _is_doubtful(word, convention)
    could_be_its_sign = (convention.signed or is_doubtful_sense) and value > 0
    return word.leads and not could_be_its_sign and (word.family != AXIAL or word.is_positive)


def _is_doubtful(word: _Word, convention: Convention) -> bool:
    return any(word.side.words == each.words for each in convention.doubtful)


def _sign_of(word: _Word, convention: Convention) -> int | None:
    """The sign that a word stands for in this part, if that is certain."""
    if word.family not in (convention.own, *convention.known) or _is_doubtful(word, convention):
        return None
    return 1 if word.is_positive else -1

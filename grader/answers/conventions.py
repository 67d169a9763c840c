"""Which way a part counts as positive: as its author declares, or failing that as its wording says.

Wording gives a word its sense only where it is about the asked quantity itself. Anything less, such as a strut
somewhere in the statement, can only cast doubt on a word, which is then refused.
"""

import re
from collections.abc import Iterator
from functools import lru_cache

from bank.formula_parts.points import typical_givens
from bank.problem import Problem
from grader.answers.numbers.opposites import (
    AXIAL,
    CHANGE,
    EXTENSION,
    FAMILIES,
    HORIZONTAL,
    PHASE,
    TURNING,
    VERTICAL,
    Opposites,
    Side,
    declared_opposites,
    pattern,
)
from grader.answers.numbers.sign_words import Convention
from solvers.units.registry import DIMENSIONLESS, unit

_FORCE, _STRESS, _LENGTH, _AREA = (unit(each).dimension for each in ("N", "Pa", "m", "m^2"))
_LINK = (
    r"(?:\W+(?:is|are|as|if|when|for|in|being|taken|counted|counts|means|it|the|to|be|a|value|sign|direction"
    r"|stress|stresses|strains?|forces?|moments?))*\W+"
)
_SIGN = r"(?i)\b(?:posi|nega)tive\b|\bminus\b|[+−-]ve\b"
_OPENING = (
    r"(?i)^\W*(?:(?:find|calculate|compute|determine|give|estimate|what is|hence)\b\W*)*"
    r"(?:the (?:magnitude|size|value|amount) of )?"
)
_END_OF_SUBJECT = (
    r"(?i)[,.;:?(]|\b(?:in|of|on|at|to|by|for|from|with|that|which|when|while|where|if|after|before|as|once|under"
    r"|due|across|between|along|per|needed|required|caused)\b|(?<=\w )(?:the|an?)\b"
)
_SIZE = r"(?i)^\W*(?:\w+ ){0,4}?(?:magnitude|absolute value|size|amplitude)\b"
_SPRING_FORCE = r"(?i)^(?:the )?(?:\w+ )?(?:springs?(?:'s)? (?:force|load)\b|(?:force|load) (?:of|in) \w+ springs?\b)"
_PRESSED = r"(?i)\b(?:thrust|pressure|push|bearing|crushing|contact|reaction|normal force)"
_SOIL = r"(?i)\b(?:soils?|clay|sand|silt|rock|triaxial|pore|effective stress|overburden|prestress\w*)\b"
_SIGNED_QUANTITY = r"(?i)\b(?:velocity|component|displacement|stress|strain)\b"
_BEARING = r"(?i)\b(?:bearing|azimuth|heading|compass|north)"
_PRESSING = r"(?i)\b(?:thrust|pressure|(?:bearing|crushing|contact) (?:stress|force)|clamping force)s?(?: over)?\W*$"
_PRESSING_FORCE = (
    r"(?i)(?:the )?(?:\w+ ){0,2}?(?:normal force between|force (?:that|which) (?:presses|pushes|clamps)"
    r"|normal force on (?:\w+ ){1,2}(?:face|surface|plane|cone|drum)s?\b)"
)
_IN_A_STRUT = (
    r"(?i)(?:the )?(?:(?:axial|direct|normal|average|mean) )*(?:force|load|stress) in (?:the|each) (?:\w+ )?"
    r"(?:strut|column|pillar|post|prop)\b(?!')"
)
_APPLIED_FORCE = r"(?i)\b(?:(?:hand|pedal|actuating|operating|engaging|tangential) force|effort|weight)\W*$"
_FRICTION_DEVICE = r"(?i)\b(?:clutch|brake)"
_ON_ITS_FACES = r"(?i)(?:the )?(?:\w+ )?axial force (?:that|on the (?:discs|plates)|of the springs)"
_FROM_AN_AXIS = r"(?i)\b(?:axis|horizontal|direction|argument|phase angle|orientation)\b"
_NAMEABLE = (AXIAL, CHANGE, EXTENSION, VERTICAL, TURNING)
"""Left and right are not here, since in "the left reaction" they name a place."""


@lru_cache(maxsize=1024)
def sign_convention(problem: Problem, name: str, key_is_negative: bool = False) -> Convention:
    """Find what a part tells about signs. Givens that are set by hand can make a key negative that no draw does."""
    part = problem.parts[name]
    if part.positive or part.negative:
        return Convention(declared_opposites(part.positive, part.negative))
    if len(asked := _stated(part.ask)) == 1:
        return Convention(asked[0])
    if part.wraps:
        return _of_a_direction(part.ask, problem.statement)
    is_negative = problem.graph.solve(typical_givens(problem))[name] < 0
    signed = key_is_negative or bool(is_negative.any())
    named = _named_by(problem, name)
    if not signed and _is_a_size(problem, name):
        return Convention(known=named, doubtful=_doubtful(problem, name, named, is_size=True), is_size=True)
    stated = (*asked, *_stated(problem.statement))
    # "The greatest compressive stress" may keep its minus sign, if the author's solution counts tension as positive.
    disputed = [
        each
        for each in named
        if each.reversed() in stated or (each not in FAMILIES and (key_is_negative or is_negative.all()))
    ]
    if signed:
        known = _first_of_each(*named, *stated, *_customary(problem, name))
        return Convention(known=known, doubtful=frozenset(side for each in disputed for side in each), signed=True)
    # "Take upwards as positive" does not make a weight negative, but it does a velocity.
    binding = stated if re.search(_SIGNED_QUANTITY, _subject(part.ask)) else ()
    certain = _first_of_each(*named, *binding, *_of_a_direct_stress(problem, name))
    loose = [each for each in stated if each not in certain and each.reversed() not in certain]
    doubtful = _doubtful(problem, name, certain) | {each.negative for each in loose}
    if part.unit.is_angle and TURNING not in certain and TURNING.reversed() not in certain:
        doubtful |= _doubtful_turns(part.ask, problem.statement)
    unmarked: set[Side] = set()
    if _cannot_be_tensile(problem, name):
        unmarked = {AXIAL.negative}
        doubtful -= unmarked
    elif "power factor" in _subject(part.ask).lower():
        unmarked = set(PHASE)
        doubtful |= _doubtful_phases(f"{part.ask} {problem.statement}")
    return Convention(known=(*certain, *loose), doubtful=doubtful, unmarked=frozenset(unmarked))


def _cannot_be_tensile(problem: Problem, name: str) -> bool:
    """Whether a part asks for a pressure, an applied force or what a strut carries.

    In any other member, `compression` could be the wrong sense.
    """
    part = problem.parts[name]
    ask, subject = re.sub(_OPENING, "", part.ask), _subject(part.ask)
    if part.unit.dimension not in (_FORCE, _STRESS) or _mentions(part.ask, AXIAL.positive):
        return False
    presses_faces = re.match(_ON_ITS_FACES, ask) and re.search(_FRICTION_DEVICE, problem.statement)
    is_pressed = re.search(_PRESSING, subject) or re.match(_PRESSING_FORCE, ask) or presses_faces
    return bool(is_pressed or re.match(_IN_A_STRUT, ask) or re.search(_APPLIED_FORCE, subject))


def _doubtful_turns(ask: str, statement: str) -> set[Side]:
    """Find the words that cannot be passed over after an angle that is never negative.

    From an axis, 15° clockwise is −15°, unless the wording turns that way. A twist, a lean or a lag is only an amount.
    """
    if any(_mentions(ask, side) for side in TURNING):
        return set()
    mentioned = {side for side in TURNING if _mentions(statement, side)}
    if not (re.search(_FROM_AN_AXIS, ask) or re.search(_BEARING, ask)):
        return set(TURNING) - mentioned if mentioned else set()
    # A clockwise crank or a bearing leaves it open which way the asked angle is measured.
    is_open = TURNING.negative in mentioned or re.search(_BEARING, f"{ask} {statement}")
    return set(TURNING) if is_open else {TURNING.negative}


def _doubtful_phases(prose: str) -> set[Side]:
    """A power factor cannot be called leading where the wording has only what lags, nor the other way round."""
    mentioned = {side for side in PHASE if _mentions(prose, side)}
    return set(PHASE) - mentioned if mentioned else set()


def _first_of_each(*conventions: Opposites) -> tuple[Opposites, ...]:
    """Keep the first convention for each pair of words."""
    kept: dict[frozenset[Side], Opposites] = {}
    for each in conventions:
        kept.setdefault(frozenset(each), each)
    return tuple(kept.values())


def _stated(prose: str) -> tuple[Opposites, ...]:
    """Find conventions such as "tension positive" or "negative if it acts downwards".

    Words that are given both senses, as for forces and then for deflections, have no convention.
    """
    found = dict.fromkeys(each for sentence in _about_signs(prose) for each in _stated_in(sentence))
    return tuple(each for each in found if each.reversed() not in found)


def _about_signs(prose: str) -> list[str]:
    return [sentence for sentence in re.split(r"[.?]\s", prose) if re.search(_SIGN, sentence)]


def _stated_in(sentence: str) -> list[Opposites]:
    word_first, sign_first = rf"{{word}}{_LINK}{{sign}}\b", rf"\b{{sign}}{_LINK}(?:acts?\W+|acting\W+)?{{word}}"
    first_sign = re.search(_SIGN, sentence)
    mentioned = [family for family in FAMILIES if any(_mentions(sentence, side) for side in family)]
    for order in (word_first, sign_first):
        found = [
            (match.start(), family if (side == family.positive) == (sign == "positive") else family.reversed())
            for family in mentioned
            for side in family
            for sign in ("positive", "negative")
            if (match := re.search(order.format(word=pattern(side.words), sign=sign), sentence, re.IGNORECASE))
        ]
        # In "positive for tension, negative for compression", "tension, negative" is no statement.
        if first_sign and any(order == sign_first or start < first_sign.start() for start, _ in found):
            return [convention for _, convention in found]
    return []


def _mentions(prose: str, side: Side) -> bool:
    lower = prose.lower()
    # Most prose has none of the words, and compiling a pattern for each side would slow `check`.
    likely = [word for word in (*side.words, *side.clues) if word.split()[0] in lower]
    return bool(likely and re.search(pattern(likely), lower))


def _subject(ask: str) -> str:
    """Cut an ask down to what it asks for: "the force" in "Find the force in the strut when the tie is in tension"."""
    return re.split(_END_OF_SUBJECT, re.sub(_OPENING, "", ask), maxsplit=1)[0]


def _named_by(problem: Problem, name: str) -> tuple[Opposites, ...]:
    """Find the sides that the asked quantity is called by. In "the compressive stress", compression is positive."""
    subjects = (_subject(problem.parts[name].ask), _subject(problem.graph.label(name)))
    return _first_of_each(*(each for subject in subjects for each in _named_in(subject)))


def _named_in(subject: str) -> Iterator[Opposites]:
    for family in _NAMEABLE:
        positive, negative = (_mentions(subject, Side(side.words)) for side in family)
        # A direction names the quantity only as an adjective: "the upward force", but not "the force going up".
        is_adjective = family not in (VERTICAL, TURNING) or re.search(r"(?i)(?:wards?|wise) \w", subject)
        if positive != negative and is_adjective:
            yield family if positive else family.reversed()


def _of_a_direction(ask: str, statement: str) -> Convention:
    """An angle is measured anticlockwise, unless the ask says otherwise. A bearing elsewhere leaves it open."""
    for family in (TURNING, TURNING.reversed()):
        word = pattern(family.positive.words)
        if re.search(rf"(?i)measured {word}|{word} (?:from|angle)", ask):
            return Convention(family)
    prose = f"{ask} {statement}"
    if _mentions(prose, TURNING.negative) or re.search(_BEARING, prose):
        return Convention(signed=True)
    return Convention(TURNING)


def _is_a_size(problem: Problem, name: str) -> bool:
    """Whether a part that is never negative plainly asks for a size. A spring's own force is one."""
    part = problem.parts[name]
    is_spring_force = part.unit.dimension == _FORCE and re.match(_SPRING_FORCE, re.sub(_OPENING, "", part.ask))
    is_speed = _subject(part.ask).rstrip().lower().endswith("speed")
    return bool(re.match(_SIZE, part.ask) or is_spring_force or is_speed) or (
        problem.graph.steps[name].tree.operator == "abs"
    )


def _customary(problem: Problem, name: str) -> Iterator[Opposites]:
    """Yield the conventions that need no saying: tension, an increase and the right along x are positive.

    Neither holds if the wording says something else about those words' signs. Soils count compression as positive.
    """
    part = problem.parts[name]
    prose, subject = f"{part.ask}. {problem.statement}", f"{_subject(part.ask)} {problem.graph.label(name)}"
    usual = []
    is_pressed = re.search(_PRESSED, subject) or re.search(_SOIL, prose)
    if part.unit.dimension in (_FORCE, _STRESS, DIMENSIONLESS) and not part.unit.angle and not is_pressed:
        usual.append(AXIAL)
    if re.search(r"(?i)\bchange\b", subject):
        usual.append(CHANGE)
    if re.search(r"(?i)\bx\W+component\b", subject) and not re.search(r"(?i)\bax[ie]s\b.*\bleft\b", prose):
        usual.append(HORIZONTAL)
    is_stretch = "strain" in subject.lower() or (CHANGE in usual and part.unit.dimension == _LENGTH)
    if is_stretch and not is_pressed:
        usual.append(EXTENSION)
    about_signs = " ".join(_about_signs(prose))
    yield from (family for family in usual if not any(_mentions(about_signs, side) for side in family))


def _of_a_direct_stress(problem: Problem, name: str) -> Iterator[Opposites]:
    """A stress that is one load over an area is of that load's kind: "a compressive load of {{ load }}"."""
    graph, tree = problem.graph, problem.graph.steps[name].tree
    loads = [each.text for each, power in tree.factors() if power == 1 and each.text in problem.givens]
    loads = [each for each in loads if graph.dimensions[each] == _FORCE]
    is_direct = all(each in loads or graph.dimensions[each] in (_LENGTH, _AREA) for each in tree.names())
    above = [each for each, power in tree.factors() if power == 1 and each.names()]
    if graph.dimensions[name] != _STRESS or len(loads) != 1 or len(above) != 1 or not is_direct:
        return
    value = rf"\{{\{{\s*{loads[0]}\s*\}}\}}"
    around = re.search(rf"(?:\w+\W+){{0,3}}{value}(?: in \w+)?", problem.statement)
    if "shear" not in f"{problem.parts[name].ask} {name}".lower():
        yield from (each for each in _named_in(around[0] if around else "") if set(each) == set(AXIAL))


def _doubtful(problem: Problem, name: str, certain: tuple[Opposites, ...], is_size: bool = False) -> frozenset[Side]:
    """Find the words that cannot be passed over in a part that is never negative, as the wording has their opposite."""
    ask = f"{problem.parts[name].ask} {problem.graph.label(name)}"
    found: set[Side] = set()
    for family in (*_NAMEABLE, HORIZONTAL):
        prose = ask
        if family == HORIZONTAL:
            prose = " ".join(re.findall(r"(?i)to the (?:left|right)\b(?! of| end| support)|\w+wards?\b", ask))
        elif family == AXIAL and not any(_mentions(ask, side) for side in family):
            prose = problem.statement
        opposed = {side for side, other in (family, family.reversed()) if _mentions(prose, other)}
        # A statement that has members of both kinds tells nothing against either word, if only a size is asked.
        tells_nothing = is_size and len(opposed) == 2
        if family not in certain and family.reversed() not in certain and not tells_nothing:
            found |= opposed
    return frozenset(found)

"""Pieces of a page that many students share, which are rendered once."""

from collections.abc import Callable, Hashable
from functools import lru_cache

from markupsafe import Markup, escape
from msgspec.structs import replace

from bank.problem import Part, Problem
from bank.variants.variant import Variant
from grader.results import PartResult, Result
from reports.solutions.answers import printed_key
from solvers.graph.steps import PLACEHOLDER

_SLOT = "\0"
_LONGEST_ANSWER = 100


def once(*key: Hashable, caller: Callable[[], str]) -> str:
    """Render the body of `{% call once(…) %}` once for each key. The key must hold all that the body depends on."""
    kept = _place_for(key)
    if not kept:
        kept.append(caller())
    return kept[0]


def each_answer(variant: Variant, caller: Callable[[Part, str], str]) -> Markup:
    """Render the body of `{% call(part, answer) each_answer(…) %}` for each part, with its printed key.

    Students share the body if their questions read the same, so it must depend on nothing else.
    """
    wording, bodies = wording_key(variant), []
    for name, part in variant.problem.parts.items():
        answer, pieces = printed_key(variant, name), _place_for((wording, name))
        if not pieces:
            pieces[:] = str.split(caller(part, _SLOT), _SLOT)
        bodies.append(str.join(escape(answer), pieces) if len(pieces) == 2 else caller(part, answer))
    return Markup("".join(bodies))


def each_mark(variant: Variant, marks: Result, *key: Hashable, caller: Callable[[Part, PartResult], str]) -> Markup:
    """Render the body of `{% call(part, mark) each_mark(…) %}` for each part of a problem.

    Marks share the body if only their answers and first lines differ. The key must hold all else that it depends on,
    apart from the wording of the questions.
    """
    wording, bodies = wording_key(variant), list[str]()
    for name, part in variant.problem.parts.items():
        mark = marks.parts[name]
        first, newline, others = mark.feedback.partition("\n")
        pieces = []
        if first and _is_printed_as_it_is(mark):
            shown = (mark.status, mark.credit, mark.marked_credit, mark.comment, mark.value is None, others)
            pieces = _place_for((wording, key, name, shown))
            if not pieces:
                with_slots = replace(mark, typed=_SLOT, feedback=_SLOT + newline + others)
                pieces[:] = str.split(caller(part, with_slots), _SLOT)
        if len(pieces) == 3:
            bodies += [pieces[0], escape(mark.typed), pieces[1], escape(first), pieces[2]]
        else:
            bodies.append(caller(part, mark))
    return Markup("".join(bodies))


def _is_printed_as_it_is(mark: PartResult) -> bool:
    """The page shortens a long answer, omits an empty one, and words a wrong unit's verdict from the first line."""
    return bool(mark.typed.strip()) and len(mark.typed) <= _LONGEST_ANSWER and mark.status != "wrong_unit"


@lru_cache(maxsize=8192)
def _place_for(key: Hashable) -> list[str]:
    return []


def wording_key(variant: Variant) -> Hashable:
    """Return a key that two variants share only if their questions and options read the same."""
    return variant.problem, *map(variant.numbers.get, _givens_in_questions(variant.problem))


@lru_cache(maxsize=256)
def _givens_in_questions(problem: Problem) -> list[str]:
    parts = problem.parts.values()
    texts = [text for part in parts for text in (part.ask, *(option.text for option in part.options))]
    names = [name for text in texts for name in PLACEHOLDER.findall(text)]
    givens = [each for name in names for each in (problem.linked(name) if name in problem.rows else [name])]
    return givens + [part.order_given for part in parts if part.options]

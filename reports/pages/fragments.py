"""Pieces of a page that many students share, which are rendered once."""

from collections.abc import Callable, Hashable
from functools import lru_cache

from markupsafe import Markup, escape
from msgspec.structs import replace

from bank.problem import Problem
from bank.variants.variant import Variant
from grader.results import PartResult
from solvers.graph.steps import PLACEHOLDER

_SLOT = "\0"
_LONGEST_ANSWER = 100


def once(*key: Hashable, caller: Callable[[], str]) -> str:
    """Render the body of `{% call once(…) %}` once for each key. The key must hold all that the body depends on."""
    kept = _place_for(key)
    if not kept:
        kept.append(caller())
    return kept[0]


def once_for_mark(result: PartResult, *key: Hashable, caller: Callable[[PartResult], str]) -> str:
    """Like `once`, for a body that shows a result. Results share it if only their answers and first lines differ."""
    first, newline, others = result.feedback.partition("\n")
    # The page shortens a long answer, leaves out an empty one, and words a wrong unit's verdict from the first line.
    is_plain = 0 < len(result.typed.strip()) <= len(result.typed) <= _LONGEST_ANSWER and result.status != "wrong_unit"
    if not (is_plain and first):
        return caller(result)
    shown = (result.status, result.credit, result.marked_credit, result.comment, result.value is None, others)
    pieces = _place_for((key, shown))
    if not pieces:
        pieces[:] = caller(replace(result, typed=_SLOT, feedback=_SLOT + newline + others)).split(_SLOT)
    if len(pieces) != 3:
        return caller(result)
    before, between, after = pieces
    return Markup(f"{before}{escape(result.typed)}{between}{escape(first)}{after}")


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

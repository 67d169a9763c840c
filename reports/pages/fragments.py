"""Pieces of a page that many students share, which are rendered once."""

from collections.abc import Callable, Hashable
from functools import lru_cache

from bank.problem import Problem
from bank.variants.variant import Variant
from solvers.graph.steps import PLACEHOLDER


def once(*key: Hashable, caller: Callable[[], str]) -> str:
    """Render the body of `{% call once(…) %}` once for each key. The key must hold all that the body depends on."""
    kept = _place_for(key)
    if not kept:
        kept.append(caller())
    return kept[0]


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

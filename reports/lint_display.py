"""The part of lint that needs a problem displayed: its figure drawn, and its mathematics typeset."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from bank.format.loader import prose_of
from bank.lint import Display
from bank.lint.findings import Finding, finding
from bank.variants.variant import Variant
from reports.figures import draw
from reports.figures.illustration import scene_of
from reports.typesetting.mathml import mathml
from reports.typesetting.prose import prose_html

Value = TypeVar("Value")


class _Watched(Mapping[str, Value]):
    """A mapping that remembers which of its entries were read."""

    def __init__(self, entries: Mapping[str, Value], read: set[str]) -> None:
        self._entries, self._read = entries, read

    def __getitem__(self, name: str) -> Value:
        value = self._entries[name]
        self._read.add(name)
        return value

    def __contains__(self, name: object) -> bool:
        return name in self._entries

    def __iter__(self) -> Iterator[str]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)


def check_display(variants: Sequence[Variant]) -> Display:
    use = Display(findings=list(_unreadable_maths(variants[0])) if variants else [])
    for variant in variants:
        problem = variant.problem
        if not isinstance(problem.figure, str):
            break
        try:
            scene = scene_of(variant)
            scene = replace(scene, values=_Watched(scene.values, use.used), texts=_Watched(scene.texts, use.printed))
            overlaps = draw(problem.figure, scene).collisions()
        except (ArithmeticError, ValueError) as error:
            cause = f"The figure cannot be drawn. {error}"
            use.findings.append(finding(problem, "error", "figure", ("figure",), cause))
            break
        if overlaps and not use.findings:
            cause = f"Labels of the figure overlap ({overlaps[0]}) with {variant.givens}."
            use.findings.append(finding(problem, "warning", "figure-overlap", ("figure",), cause, "Narrow the ranges."))
    return use


def _unreadable_maths(variant: Variant) -> Iterator[Finding]:
    problem = variant.problem
    symbols = [(problem.place_of(name), f"${problem.symbol(name)}$") for name in problem.graph.units]
    for place, text in (*prose_of(problem), *symbols):
        for latex in _maths_in(text, variant):
            if not mathml(latex).startswith("<math"):
                cause = f"The mathematics ${latex[:60]}$ cannot be typeset, so students would see it as it is."
                yield finding(problem, "warning", "maths", place, cause, "Check its braces and its commands.")


def _maths_in(text: str, variant: Variant) -> list[str]:
    found = []

    def collect(latex: str, display: bool) -> str:
        found.append(latex)
        return ""

    prose_html(text, variant, collect)
    return found

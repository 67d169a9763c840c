"""Sweeping a problem's draws: how many can be issued, what their answers are, and which mistakes stand apart."""

import math
from collections import Counter
from collections.abc import Iterator

import numpy as np

from bank.formula_parts.keys import formula_key
from bank.lint.findings import AnswerRange, Finding, Survey, finding, own_steps
from bank.plaintext import plain_text
from bank.problem import Derived, Part, Problem
from bank.variants.candidates import candidate_mistakes
from bank.variants.drawing import Sweep, sweep
from bank.variants.keys import near
from bank.variants.sampling import attempts, seeds_for, take, to_si
from bank.variants.screening import remedy, screen
from solvers.errors import suggestion
from solvers.library import CATALOGUE
from solvers.units.registry import Array

DRAWS = 1000
FEW_ISSUABLE = 0.02
"""With a smaller share of issuable draws, drawing is slow and the ranges are probably not what was meant."""
FEW_VARIANTS = 100
"""With fewer, students in a class of ordinary size share their answers."""

_MORE_DRAWS = 30_000
_COMPARED_DRAWS = 24
_ENOUGH_REPEATS = 20
"""So many repeated draws are enough to estimate the number of variants from."""
_FEW_SINGLES = 0.05
"""If no more than this share of the variants came up only once, the sweep has met nearly all of them."""


def sweep_for_lint(problem: Problem) -> Sweep:
    """The usual number of draws, or many more if none of those can be issued."""
    for count in (DRAWS, _MORE_DRAWS):
        found = sweep(problem, attempts(seeds_for("lint", [""], problem.id), 0, count))
        if found.issuable.any():
            break
    return found


def survey(problem: Problem, found: Sweep, keys: Array) -> Survey:
    """`keys` are those of the issuable draws, as parts × draws."""
    draws, parts = len(found.issuable), problem.parts.values()
    mistakes = list(dict.fromkeys(each.mistake.id for each in candidate_mistakes(problem).hypotheses))
    return Survey(
        units=problem.system,
        draws=draws,
        issuable=float(found.issuable.mean()),
        refused={reason: count / draws for reason, count in found.reasons.most_common()},
        variants=_variants(problem, found),
        answers={part.name: _range(problem, part, values) for part, values in zip(parts, keys, strict=True)},
        mistakes=mistakes,
        waived=[name for name in mistakes if name in problem.waive or _never_shows(problem, name)],
        alike=_alike(problem, found),
    )


def _range(problem: Problem, part: Part, keys: Array) -> AnswerRange:
    if part.in_terms_of:
        return AnswerRange(formula=formula_key(problem, part.name).text)
    if part.options:
        return AnswerRange(
            options={plain_text(o.text): float(np.mean(keys == at)) for at, o in enumerate(part.options)}
        )
    return AnswerRange(part.unit.text, float(keys.min()), float(keys.max()))


def _variants(problem: Problem, found: Sweep) -> int:
    """The combinations of the givens that the answers need, times the share that can be issued.

    Rounding a derived given can merge combinations. That shows as draws that repeat, and then their count decides.
    """
    needed = [name for name in problem.graph.sources(problem.parts) if name in problem.givens]
    sizes = {stream: size for name in needed for stream, size in _streams(problem, name)}
    estimate = math.prod(sizes.values()) * int(found.issuable.sum()) // len(found.issuable)
    seen = Counter(zip(*(found.numbers[name][found.issuable].tolist() for name in needed), strict=True))
    repeats = sum(math.comb(count, 2) for count in seen.values())
    if sum(count == 1 for count in seen.values()) <= _FEW_SINGLES * len(seen):
        return max(len(seen), 1)
    if repeats >= _ENOUGH_REPEATS and any(isinstance(problem.givens[name].source, Derived) for name in needed):
        estimate = min(estimate, math.comb(seen.total(), 2) // repeats)
    return max(len(seen), int(float(f"{estimate:.2g}")))


def _streams(problem: Problem, name: str) -> list[tuple[str, int]]:
    """The independent choices behind a given, each with its number of values."""
    names, streams = {name}, []
    for each, given in reversed(list(problem.givens.items())):
        if each in names and isinstance(given.source, Derived):
            names.update(given.source.formula.names())
        elif each in names and not isinstance(given.source, Derived):
            values = given.source.values
            streams.append((given.source.stream, len(values if given.source.stream in problem.rows else set(values))))
    return streams


def _never_shows(problem: Problem, mistake: str) -> bool:
    """Whether a mistake, however it is made throughout the solution, is waived because hardly any draw shows it."""
    rules = screen(problem)
    whole = [each for each in rules.hypotheses if each.mistake.id == mistake and not each.partial]
    return bool(whole) and all(each in rules.rare for each in whole)


def _alike(problem: Problem, found: Sweep) -> list[tuple[str, str]]:
    rows = np.flatnonzero(found.issuable)[:_COMPARED_DRAWS]
    hypotheses = candidate_mistakes(problem).hypotheses
    answers = candidate_mistakes(problem).answers(to_si(problem, take(found.numbers, rows), len(rows)))
    pairs = set()
    for at, each in enumerate(hypotheses):
        same = near(answers[:, :at], answers[:, at : at + 1], problem.tolerance).all(axis=0).mean(axis=1) > 0.5
        pairs |= {(hypotheses[other].mistake.id, each.mistake.id) for other in np.flatnonzero(same)}
    return sorted({(min(pair), max(pair)) for pair in pairs if pair[0] != pair[1]})


def survey_findings(problem: Problem, found: Survey) -> Iterator[Finding]:
    if found.issuable < FEW_ISSUABLE:
        reason = next(iter(found.refused))
        cause = f"Only {found.issuable:.1%} of the draws can be issued: most often {reason}."
        yield finding(problem, "warning", "few-issuable", ("givens",), cause, remedy(reason))
    if found.variants < FEW_VARIANTS and not all(part.options or part.in_terms_of for part in problem.parts.values()):
        cause = f"There are only {found.variants} different variant(s), so classmates will share their answers."
        yield finding(problem, "warning", "few-variants", ("givens",), cause, "Widen the ranges, or use finer steps.")
    for name, move in screen(problem).sensitive.items():
        cause = f"Three-figure working can move the {problem.graph.label(name)} by {move:.0%}, beyond its tolerance."
        fix = f"Tell students to keep more figures, or widen the tolerance to {math.ceil(100 * move)}%."
        yield finding(problem, "warning", "sensitive-answer", ("parts", name, "tolerance"), cause, fix)
    for name in found.waived:
        if name not in problem.waive:
            cause = f"The mistake {name} is waived: on nearly every draw it cannot be told from the key."
            fix = f"Change the ranges or ask for a step that shows it, or accept that with `waive: [{name}]`."
            yield finding(problem, "warning", "mistake-waived", ("givens",), cause, fix)
    for each in screen(problem).rare:
        if each.mistake.id not in found.waived:
            cause = f"One form of {each.mistake.id} cannot be told from the key: to {plain_text(each.if_you)}."
            yield finding(problem, "note", "form-waived", ("givens",), cause)


def mistake_findings(problem: Problem) -> Iterator[Finding]:
    """Mistakes that the file names to no purpose."""
    showing = {each.mistake.id for each in candidate_mistakes(problem).hypotheses}
    known = [*CATALOGUE, *(each.mistake.id for step in problem.graph.steps.values() for each in step.pitfalls)]
    for at, name in enumerate(problem.waive):
        if name not in known:
            cause = f"There is no mistake '{name}' to waive."
            yield finding(problem, "error", "unknown-mistake", ("waive", at), cause, suggestion(name, known))
    for step in own_steps(problem):
        for name in (each.mistake.id for each in problem.graph.steps[step].pitfalls):
            if name not in showing:
                cause = f"The mistake {name} changes no answer, so it will never be named."
                place = (*problem.place_of(problem.graph.solved_with(step)[0]), "mistakes", name)
                yield finding(problem, "warning", "idle-mistake", place, cause, "Check its formula.")

"""Tracing: a pure function of the variant, the answers and the student's replies so far. It changes no mark."""

import math
from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache

import numpy as np

from bank.homework.policy import Policy
from bank.problem import Problem
from bank.variants.variant import Variant
from grader.answers.types import aligned
from grader.feedback import way_to
from grader.marking import mark_variant
from grader.results import PartResult, Result
from grader.tracing import wording
from grader.tracing.evidence import TIGHT, Evidence
from grader.tracing.records import Reply, Trace, uncertain_parts
from grader.tracing.replies import Stated, askable_steps, is_skip, other_meanings, read_reply, with_every_step
from grader.tracing.suspects import CORROBORATED, halving_step, suspects_of
from grader.tracing.withheld import is_near_a_key, withheld_steps
from solvers.errors import unknown

_NAMES_ANOTHER_VALUE = {"other-answer", "parts-swapped", "wrong-quantity"}
"""These causes say that a number is right for some other quantity, which could be a marked part."""
_DEFAULT_POLICY = Policy()


def trace(
    variant: Variant,
    result: Result,
    replies: Mapping[str, str],
    part: str | None = None,
    *,
    homework: bool = False,
    policy: Policy = _DEFAULT_POLICY,
    diagnose: bool = True,
) -> Trace:
    """Trace a wrong part of a marked paper: by default the first with no certain cause, or else the first.

    To `diagnose` the step that is found takes far longer than to find it, and changes only the last words.
    """
    problem = variant.problem
    steps = askable_steps(problem)
    for name in replies:
        if name not in steps:
            raise unknown(f"step of {problem.id} called", name, steps)
    if part is not None and part not in problem.parts:
        raise unknown(f"part of {problem.id} called", part, problem.parts)
    in_order = [name for name in problem.graph.steps if name in problem.parts and part in (None, name)]
    wrong = [name for name in in_order if result.parts[name].status in ("incorrect", "diagnosed")]
    if not wrong:
        return Trace(None, wording.NOTHING_TO_TRACE)
    uncertain = uncertain_parts(problem, result)
    target = next((name for name in wrong if name in uncertain), wrong[0])
    return _Search(variant, result, target, replies, homework, policy).trace(diagnose)


class _Search:
    def __init__(
        self, variant: Variant, result: Result, part: str, replies: Mapping[str, str], homework: bool, policy: Policy
    ) -> None:
        self.variant, self.result, self.part, self.homework, self.policy = variant, result, part, homework, policy
        self.graph = variant.problem.graph
        self.wide = _with_every_step(variant.problem, tuple(variant.numbers.items()))
        self.correct = {name for name, each in result.parts.items() if each.status == "correct"}
        self.answers = self._answers()
        withheld = withheld_steps(variant, self.correct) if homework else set()
        self.open = [name for name in askable_steps(variant.problem) if name not in (*self.answers, *withheld)]
        """The steps about which the student may be asked."""
        self.texts = {name: text for name, text in replies.items() if name in self.open}
        self.readings = {
            name: read_reply(variant, part, name, text, policy.decimal_mark)
            for name, text in self.texts.items()
            if not is_skip(text)
        }
        self.unread = {name: each for name, each in self.readings.items() if isinstance(each, str)}

    def trace(self, diagnose: bool) -> Trace:
        evidence, wrong = self._earliest_wrong()
        replies = self._replies(evidence)
        is_only_rounded = wrong is None
        # What passes for rounding may hide a small fault in an earlier step.
        wrong = wrong or next(iter(self._coarse(evidence)), self.part)
        weights, vouched = suspects_of(evidence, wrong)
        askable = [name for name in self.open if name not in self.texts or name in self.unread]
        step = halving_step(evidence, weights, askable) or self._to_confirm(evidence, wrong, vouched, askable)
        step = next((name for name in self.unread if name in weights), step)
        suspects = [*weights, wrong]
        if step:
            question = wording.question(self.variant, self.part, step, self.unread.get(step, ""))
            text = f"{question.remark} {question.ask}".strip()
            return Trace(self.part, text, question, suspects=suspects, replies=replies)
        if is_only_rounded:
            text = wording.rounding(self.variant, self.part)
            return Trace(self.part, text, explanations=[["early-rounding"]], replies=replies)
        cause = self._cause(evidence, suspects) if diagnose else None
        is_whole_story = wrong == self.part or evidence.follows(self.part)
        unsettled = [name for name in weights if name in self.variant.problem.parts]
        text = wording.conclusion(self.variant, self.part, suspects, cause, is_whole_story, unsettled)
        explanations = cause.explanations if cause else []
        return Trace(self.part, text, None, None if weights else wrong, explanations, suspects, replies)

    def _answers(self) -> dict[str, Stated]:
        found = {}
        for name, marks in self.result.parts.items():
            part = self.wide.problem.parts[name]
            key = part.unit.from_si(self.variant.values[name])
            if marks.status == "correct" and self.variant.problem.parts[name].in_terms_of:
                found[name] = Stated(key)
            elif marks.value is not None and (math.isfinite(marks.value) or name == self.part):
                found[name] = self._turned(name, Stated(marks.value))
        return found

    def _turned(self, name: str, stated: Stated) -> Stated:
        """Write a direction as the solution would: −45°, and not 315°."""
        part = self.wide.problem.parts[name]
        key = part.unit.from_si(self.variant.values[name])
        return stated._replace(value=float(aligned(part, np.array(stated.value), key)))

    @cached_property
    def _evidence(self) -> Evidence:
        """Take each wrong reply in an innocent sense, if it has one, unless as typed it explains a later value."""
        read = {name: self._turned(name, each) for name, each in self.readings.items() if isinstance(each, Stated)}
        evidence = Evidence(self.wide, self.answers | read, self.correct)
        for name in (each for each in self.open if each in read):
            if evidence.verdict(name) != "wrong":
                continue
            others = {each: value for each, value in evidence.stated.items() if each != name}
            meanings = other_meanings(read[name], evidence.parts[name].unit)
            innocent = [evidence.but(others | {name: each}) for each in meanings]
            innocent = [each for each in innocent if each.verdict(name) != "wrong"]
            if self._is_another_step(evidence, name):
                innocent.append(evidence.but(others))
            if not innocent or _count_wrong(innocent[0], others) > _count_wrong(evidence, others):
                continue
            # One earlier fault may give both this reply and a later value, which the reply alone does not.
            if CORROBORATED not in suspects_of(evidence, name).weights.values():
                evidence = innocent[0]
        return evidence

    def _is_another_step(self, evidence: Evidence, name: str) -> bool:
        """Say whether a reply is right for another step, which the student may have taken the question to mean."""
        shown, stated = evidence.parts[name].unit, evidence.stated[name]
        alike = [each for each in (*self.open, *self.correct) if each != name and evidence.parts[each].unit == shown]
        return any(evidence.is_key(each, stated) for each in alike if not evidence.parts[each].options)

    def _earliest_wrong(self) -> tuple[Evidence, str | None]:
        """Find the first value on the way to the answer that is wrong for a reason of its own.

        There is none if the answer follows from values that are each right but for their rounding.
        """
        loose = self._evidence
        for evidence in (loose, loose.but(loose.stated, TIGHT)):
            verdicts = {name: evidence.verdict(name) for name in evidence.stated if name not in self.answers}
            not_right = [name for name, verdict in verdicts.items() if verdict != "right"]
            reached = evidence.behind(self.part, [*not_right, *self._coarse(evidence)])
            behind = [name for name in reached if name in verdicts]
            if wrong := [name for name in behind if verdicts[name] == "wrong"]:
                return evidence, wrong[0]
            is_formula = bool(self.variant.problem.parts[self.part].in_terms_of)
            if not behind or is_formula or not evidence.follows(self.part):
                return evidence, self.part
        replies_explain_it = loose.miss(self.part) < loose.but(self.answers).miss(self.part) / 2
        return loose, None if replies_explain_it else self.part

    def _coarse(self, evidence: Evidence) -> list[str]:
        """List the replies that pass as right only because they have few figures."""
        replied = [name for name in self.open if name in evidence.stated and evidence.verdict(name) == "right"]
        return [name for name in replied if not evidence.is_key(name, Stated(evidence.stated[name].value))]

    def _to_confirm(self, evidence: Evidence, wrong: str, vouched: Sequence[str], askable: Sequence[str]) -> str | None:
        """Ask for an input that another value vouches for, since the student may have got that one by another route."""
        if len(self.texts) - len(self.unread) > math.ceil(math.log2(len(way_to(self.variant.problem, self.part)))):
            return None
        return next((name for name in evidence.inputs(wrong) if name in vouched and name in askable), None)

    def _replies(self, evidence: Evidence) -> list[Reply]:
        return [
            wording.reply(self.variant, name, text, evidence.verdict(name) if name in evidence.stated else "skipped")
            for name, text in self.texts.items()
            if name not in self.unread
        ]

    def _cause(self, evidence: Evidence, suspects: Sequence[str]) -> PartResult | None:
        """Diagnose the wrong value, with all that the student has stated as evidence."""
        wrong, parts = suspects[-1], self.variant.problem.parts
        if wrong in parts and (parts[wrong].options or parts[wrong].in_terms_of):
            marks = self.result.parts[wrong]
        else:
            typed = {name: self._as_typed(evidence, name) for name in evidence.stated}
            marks = mark_variant(self.wide, typed, self.policy).parts[wrong]
        if marks.status != "diagnosed" or (self.homework and self._would_leak(evidence, wrong, marks)):
            return None
        # A mistake in a given is laid at the first step that uses it, which may not be where it was made.
        uses = set(self.graph.steps[wrong].tree.names()).intersection(self.graph.givens)
        shares_a_given = not uses.isdisjoint(self.graph.steps[marks.step].tree.names())
        is_suspect = any(marks.step in self.graph.solved_with(name) for name in suspects)
        return marks if is_suspect or shares_a_given else None

    def _as_typed(self, evidence: Evidence, name: str) -> str:
        """Give the student's own text where it can be used, since the figures typed are evidence too."""
        stated, part = evidence.stated[name], self.variant.problem.parts.get(name)
        if name in self.answers and part and not part.in_terms_of:
            return self.result.parts[name].typed
        if evidence.verdict(name) == "right":
            return f"{evidence.parts[name].unit.from_si(self.variant.values[name]):.6e}"
        is_plain_number = stated.rounding and self.readings.get(name) == stated
        return self.texts[name] if is_plain_number else f"{stated.value:.6e}"

    def _would_leak(self, evidence: Evidence, wrong: str, marks: PartResult) -> bool:
        """Say whether a cause would confirm a key, or show a piece of a formula that is asked for."""
        parts = self.variant.problem.parts
        formulas = [name for name, part in parts.items() if part.in_terms_of and name not in self.correct]
        if wrong in self.graph.sources(formulas) or any(_NAMES_ANOTHER_VALUE & set(ids) for ids in marks.explanations):
            return True
        value = evidence.parts[wrong].unit.to_si(evidence.stated[wrong].value)
        return wrong not in parts and is_near_a_key(self.variant, value)


@lru_cache(maxsize=256)
def _with_every_step(problem: Problem, numbers: tuple[tuple[str, float], ...]) -> Variant:
    """Keep the variant between one reply and the next, since it holds the keys of all its steps."""
    return Variant(with_every_step(problem), dict(numbers))


def _count_wrong(evidence: Evidence, names: Mapping[str, Stated]) -> int:
    return sum(evidence.verdict(name) == "wrong" for name in names)

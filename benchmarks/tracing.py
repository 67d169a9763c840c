"""How often tracing finds a fault in one step, and with how many questions: `python -m benchmarks.tracing`.

The students are simulated. Each works the solution's own steps, and rounds every one to three figures.
"""

import argparse
import math
import random
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

import slipmark
from bank.formula_parts.keys import formula_key
from bank.homework.policy import Policy
from bank.variants.variant import key_text
from grader.marking import mark
from grader.tracing.search import trace
from solvers.formulas.evaluation import evaluate
from solvers.units.dimensions import si_unit

PRACTICE, HOMEWORK, SKIPPING = "practice", "homework", "30% of questions skipped"
ONLY_LAST, TWO_FAULTS, MISREAD = "only the last part answered", "two faults", "a misread given"
SAMPLED = 0.25
"""The share of the faults that are also traced in each of the harder settings."""
SKIP_CHANCE = 0.3
SI_CHANCE = 0.3
"""The chance that a reply is in SI, and not in the unit of the question."""


class Student(NamedTuple):
    variant: slipmark.Variant
    faults: Collection[str]
    values: Mapping[str, float]
    """Every step as they wrote it down, in SI."""

    def answers(self, only_last: bool = False) -> dict[str, str]:
        problem, found = self.variant.problem, {}
        for name, part in problem.parts.items():
            value = self.values[name]
            if part.in_terms_of:
                ratio = value / (self.variant.values[name] or 1)
                key = formula_key(problem, name, self.variant.numbers).text
                found[name] = f"{ratio:.3g}*({key})" if set(self.faults) & set(problem.graph.sources([name])) else key
            elif not part.options:
                found[name] = self.reply(name)
            elif value >= 0:
                found[name] = key_text(part, value, self.variant.numbers)
        return dict(list(found.items())[-1:]) if only_last else found

    def reply(self, step: str, in_si: bool = False) -> str:
        problem = self.variant.problem
        shown = problem.parts[step].unit if step in problem.parts else problem.graph.units[step]
        shown = si_unit(shown.dimension) if in_si and not shown.angle and not shown.offset else shown
        return f"{shown.from_si(self.values[step]):.6g} {shown.text}".strip()


class Case(NamedTuple):
    kind: str
    student: Student


def work(variant: slipmark.Variant, faults: Mapping[str, float]) -> Student | None:
    """Work the solution with some steps or givens multiplied by a factor. None if it then has no value."""
    problem, graph = variant.problem, variant.problem.graph
    values = {name: value * faults.get(name, 1) for name, value in variant.in_si.items()}
    for name in steps_of(variant):
        part, shown = problem.parts.get(name), graph.units[name]
        with np.errstate(all="ignore"):
            value = shown.from_si(evaluate(graph.steps[name].tree, values).item()) * faults.get(name, 1)
        if not math.isfinite(value):
            return None
        is_exact = (part and part.exact) or graph.standard_sizes(graph.steps[name].tree)
        values[name] = np.array([shown.to_si(value if is_exact else float(f"{value:.3g}"))])
    return Student(variant, list(faults), {name: value.item() for name, value in values.items()})


def steps_of(variant: slipmark.Variant) -> list[str]:
    graph = variant.problem.graph
    return [name for name in graph.sources(variant.problem.parts) if name in graph.steps]


def converse(case: Case, result: slipmark.Result, chance: random.Random) -> tuple[slipmark.Trace, int]:
    """Reply until the trace ends, and count the questions."""
    student, replies = case.student, dict[str, str]()
    while True:
        found = trace(student.variant, result, replies, homework=case.kind == HOMEWORK, diagnose=case.kind == MISREAD)
        if not found.question:
            return found, len(replies)
        step = found.question.step
        if step in replies:
            raise RuntimeError(f"{student.variant.problem.id}: '{replies[step]}' was not read for {step}.")
        skipped = case.kind == SKIPPING and chance.random() < SKIP_CHANCE
        replies[step] = "I did not work that out" if skipped else student.reply(step, chance.random() < SI_CHANCE)


def factor(chance: random.Random) -> float:
    """A fault is out by 10% to a factor of 3, either way. One in ten has the wrong sign instead."""
    if chance.random() < 0.1:
        return -1.0
    return math.exp(chance.choice((-1, 1)) * chance.uniform(math.log(1.1), math.log(3)))


def cases(variant: slipmark.Variant, chance: random.Random) -> Iterator[Case]:
    parts, graph = variant.problem.parts, variant.problem.graph
    steps = [name for name in steps_of(variant) if not (name in parts and parts[name].options)]
    for step in steps:
        if student := work(variant, {step: factor(chance)}):
            kinds = (PRACTICE, HOMEWORK, SKIPPING, ONLY_LAST) if chance.random() < SAMPLED else (PRACTICE,)
            yield from (Case(kind, student) for kind in kinds)
    if len(steps) > 1 and (student := work(variant, {name: factor(chance) for name in chance.sample(steps, 2)})):
        yield Case(TWO_FAULTS, student)
    givens = [name for name in graph.sources(steps) if name in graph.givens]
    if givens and (student := work(variant, {(given := chance.choice(givens)): abs(factor(chance))})):
        users = [name for name in steps_of(variant) if given in graph.steps[name].tree.names()]
        yield Case(MISREAD, student._replace(faults=users))


def marked(variant: slipmark.Variant, found: Sequence[Case]) -> list[slipmark.Result]:
    """Mark all the papers at once, which is far quicker than one at a time."""
    papers = [each.student.answers(only_last=each.kind == ONLY_LAST) for each in found]
    typed = [[paper.get(name, "") for name in variant.problem.parts] for paper in papers]
    numbers = {name: np.full(len(typed), value) for name, value in variant.numbers.items()}
    return mark(variant.problem, numbers, typed, Policy())


def outcome(student: Student, found: slipmark.Trace) -> str:
    if found.step:
        return "found" if found.step in student.faults else "blamed another"
    return "narrowed down" if set(found.suspects) & set(student.faults) else "not found"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--every", type=int, default=1, help="Take only every so many problems.")
    parser.add_argument("--misses", action="store_true", help="List the faults that were not found.")
    options = parser.parse_args()
    outcomes: dict[str, Counter[str]] = defaultdict(Counter)
    questions: dict[str, list[tuple[int, float]]] = defaultdict(list)
    problems = slipmark.problems()[:: options.every]
    for problem in problems:
        variant = slipmark.variant(problem, options.seed)
        chance = random.Random(f"{problem} {options.seed}")
        faulty = list(cases(variant, chance))
        for case, marks in zip(faulty, marked(variant, faulty), strict=True):
            (kind, student), (found, asked) = case, converse(case, marks, chance)
            # A fault that leaves every answer within its tolerance has nothing to trace.
            if found.part:
                outcomes[kind][result := outcome(student, found)] += 1
                questions[kind].append((asked, math.log2(len(steps_of(variant)))))
                if options.misses and result in ("blamed another", "not found"):
                    print(kind, problem, *student.faults, result, found.step, found.suspects, flush=True)
    print(f"{len(problems)} problems")
    for kind, counts in outcomes.items():
        asked_each, halvings = np.array(questions[kind]).T
        shares = ", ".join(f"{name} {count} ({count / counts.total():.1%})" for name, count in counts.most_common())
        print(f"{kind}: {counts.total()} traces; {shares}")
        print(f"  questions: mean {asked_each.mean():.2f}, most {asked_each.max():g}; mean log2 {halvings.mean():.2f};")
        print(f"  within log2 rounded up, plus one: {(asked_each <= np.ceil(halvings) + 1).mean():.1%}")


if __name__ == "__main__":
    main()

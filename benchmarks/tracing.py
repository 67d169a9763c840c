"""How often tracing finds a fault in one step, and with how many questions: `python -m benchmarks.tracing`.

The students are simulated. Each works the solution's own steps, and rounds every one to three figures.
"""

import argparse
import math
import random
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

import numpy as np

import slipmark
from bank.formula_parts.keys import formula_key
from bank.variants.variant import key_text
from grader.tracing.search import trace
from solvers.formulas.evaluation import evaluate
from solvers.units.dimensions import si_unit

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


def converse(
    student: Student, chance: random.Random, skips: float = 0.0, homework: bool = False, only_last: bool = False
) -> tuple[slipmark.Trace, int]:
    """Reply until the trace ends, and count the questions."""
    answers, replies = student.answers(only_last), dict[str, str]()
    result = slipmark.check(student.variant, answers)
    while (found := trace(student.variant, result, replies, homework=homework)).question:
        step = found.question.step
        if step in replies:
            raise RuntimeError(f"{student.variant.problem.id}: '{replies[step]}' was not read for {step}.")
        skipped = chance.random() < skips
        replies[step] = "I did not work that out" if skipped else student.reply(step, chance.random() < SI_CHANCE)
    return found, len(replies)


def factor(chance: random.Random) -> float:
    """A fault is out by 10% to a factor of 3, either way. One in ten has the wrong sign instead."""
    if chance.random() < 0.1:
        return -1.0
    return math.exp(chance.choice((-1, 1)) * chance.uniform(math.log(1.1), math.log(3)))


def cases(variant: slipmark.Variant, chance: random.Random) -> Iterator[tuple[str, Student, slipmark.Trace, int]]:
    parts = variant.problem.parts
    steps = [name for name in steps_of(variant) if not (name in parts and parts[name].options)]
    for step in steps:
        if student := work(variant, {step: factor(chance)}):
            yield "practice", student, *converse(student, chance)
            if chance.random() < SAMPLED:
                yield "homework", student, *converse(student, chance, homework=True)
                yield "30% of questions skipped", student, *converse(student, chance, SKIP_CHANCE)
                yield "only the last part answered", student, *converse(student, chance, only_last=True)
    if len(steps) > 1 and (student := work(variant, {name: factor(chance) for name in chance.sample(steps, 2)})):
        yield "two faults", student, *converse(student, chance)
    graph = variant.problem.graph
    givens = [name for name in graph.sources(steps) if name in graph.givens]
    if givens and (student := work(variant, {(given := chance.choice(givens)): abs(factor(chance))})):
        users = [name for name in steps_of(variant) if given in graph.steps[name].tree.names()]
        yield "a misread given", student._replace(faults=users), *converse(student._replace(faults=users), chance)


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
        for kind, student, found, asked in cases(variant, random.Random(f"{problem} {options.seed}")):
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

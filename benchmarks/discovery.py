"""How often a formula that several students share is found: `python -m benchmarks.discovery`.

The classes are simulated, from the workings of `data/blind-mistakes.yaml`. In each, a third of the students go wrong
in ways of their own. In a *planted* class, four to eight more make one of that file's mistakes which the marker mostly
leaves unnamed.
"""

import argparse
import math
import random
import time
from collections import Counter
from functools import cache
from types import CodeType
from typing import Any

import numpy as np

from bank.format.loader import load_problem
from bank.homework.issue import Homework
from benchmarks.lines import FUNCTIONS, SETS, Student
from benchmarks.unlisted import read
from grader.analysis import formula_search
from grader.analysis.discovery import Discovery, discover
from grader.analysis.statistics import summarise
from grader.results import ClassResults
from slipmark.course.assignments import parse_assignment
from tests.classes import graded, homework

SIZES = (30, 100, 300)
Papers = dict[str, dict[str, float]]


@cache
def compiled(line: str) -> CodeType:
    return compile(line, "working", "eval")


def worked(
    entry: Any, work: Homework, student: str, writes: str = "", chance: random.Random | None = None
) -> dict[str, float]:
    """Work to three figures. With `chance`, one given or one line is out by a random factor."""
    item = work.assignment.items[0]
    working = Student(entry, work.variant(item, student).givens, writes)
    values: dict[str, Any] = FUNCTIONS | working.givens | working.numbers()
    values |= {name: eval(line, dict(values)) for name, line in working.changed.items()}
    astray = chance.choice([*working.givens, *working.lines]) if chance else ""
    factor = math.exp(chance.gauss(0, chance.choice([0.15, 0.5, 1.5]))) if chance else 1
    if astray in working.givens:
        values[astray] *= factor
    for name, line in working.lines.items():
        values[name] = float(f"{eval(compiled(line), values) * (factor if name == astray else 1):.3g}")
    parts = item.problem.parts
    return {item.column(name): values[name] for name in entry["parts"] if not parts[name].options}


def papers(entry: Any, work: Homework, chance: random.Random, sharers: list[str], writes: str = "") -> Papers:
    found = {}
    for student in work.names:
        own_way = chance if student not in sharers and chance.random() < 1 / 3 else None
        try:
            found[student] = worked(entry, work, student, writes if student in sharers else "", own_way)
        except (ArithmeticError, ValueError, TypeError):
            continue
    return found


def unexplained(results: ClassResults, students: list[str]) -> int:
    chosen = [each for each in results.students if each.id in students]
    return sum(
        any(p.status == "incorrect" for r in each.problems.values() for p in r.parts.values()) for each in chosen
    )


def adopted(work: Homework, found: Discovery) -> Homework:
    assignment = parse_assignment(work.assignment.text + found.proposal.yaml, "class.yaml", load_problem)
    return Homework(assignment, work.names, work.numbers)


def named_after_pasting(entry: Any, work: Homework, found: Discovery, students: list[str], writes: str) -> float:
    """Find the share of these students, making the mistake, for whom the pasted YAML names it."""
    answers = papers(entry, work, random.Random(0), students, writes)
    results = graded(adopted(work, found), {each: answers[each] for each in students if each in answers})
    parts = [
        [p for r in each.problems.values() for p in r.parts.values()] for each in results.students if each.problems
    ]
    return float(np.mean([any(found.proposal.id in ids for p in each for ids in p.explanations) for each in parts]))


def timed(work: Homework, results: ClassResults, seconds: list[float]) -> list[Discovery]:
    start = time.process_time()
    found = discover(work, results)
    seconds.append(time.process_time() - start)
    return found


def measure(entry: Any, clean: int, counts: Counter[str], seconds: list[float], *, misses: bool) -> None:
    chance = random.Random(entry["problem"])
    classes = [homework(size, problems=(entry["problem"],)) for size in SIZES]
    formula_search.search.cache_clear()
    for at in range(clean):
        work = classes[-1 - at % len(classes)]
        found = timed(work, graded(work, papers(entry, work, chance, [])), seconds)
        counts.update({"clean": 1, "clean with a discovery": int(bool(found))})
        if misses and found:
            print(
                "false",
                entry["problem"],
                len(work.names),
                [(len(each.students), each.proposal.wrong) for each in found],
            )
    for writes in (each["writes"] for each in entry["mistakes"] if "mis(" not in each["writes"]):
        trial = list(classes[0].names)[:12]
        answers = papers(entry, classes[0], chance, trial, writes)
        if unexplained(graded(classes[0], {each: answers[each] for each in trial if each in answers}), trial) < 6:
            continue
        for work in classes:
            sharers = chance.sample(list(work.names), chance.randint(4, 8))
            results = graded(work, papers(entry, work, chance, sharers, writes))
            if unexplained(results, sharers) < 4:
                continue
            found = timed(work, results, seconds)
            true = [each for each in found if len(set(each.students) & set(sharers)) >= 3]
            by_ratio = any(len(set(each.students) & set(sharers)) >= 3 for each in summarise(work, results).clusters)
            counts.update({"planted": 1, "found": int(bool(true)), "found by ratio": int(by_ratio)})
            counts.update(
                {
                    "found by ratio alone": int(by_ratio and not true),
                    "planted with a false one": int(len(found) > len(true)),
                }
            )
            if true:
                others = [each for each in work.names if each not in sharers][:20]
                shares = [
                    named_after_pasting(entry, work, true[0], each, writes) for each in (true[0].students, others)
                ]
                counts.update(
                    {"named after pasting": int(shares[0] >= 0.75), "holds on other variants": int(shares[1] >= 0.75)}
                )
            if misses:
                said = [true[0].proposal.wrong, shares] if true else "MISSED"
                print(entry["problem"], len(work.names), unexplained(results, sharers), writes, said, sep=" | ")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", nargs="*", help=f"some of {', '.join(SETS)}; the default is both")
    parser.add_argument("--clean", type=int, default=12, help="classes with no shared formula, for each problem")
    parser.add_argument("--misses", action="store_true", help="list each planted class, and each false discovery")
    options = parser.parse_args()
    for name in options.sets or SETS:
        counts: Counter[str] = Counter()
        seconds: list[float] = []
        for entry in read("blind-mistakes")[SETS.index(name) :: 2]:
            try:
                measure(entry, options.clean, counts, seconds, misses=options.misses)
            except NameError:
                print(f"{entry['problem']} is left out: its working is not plain arithmetic.")
        print(f"\n{name}: {np.mean(seconds):.2f} s a problem, and at most {max(seconds):.2f} s")
        print("\n".join(f"{label}: {count}" for label, count in counts.items()))


if __name__ == "__main__":
    main()

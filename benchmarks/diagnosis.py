"""How fairly and how sharply Slipmark marks simulated students: `python -m benchmarks.diagnosis`.

The students in `students/` work from the printed givens with a calculator, in their own order of steps. They
share no code with the solvers. These are not measurements on real students.
"""

import argparse
import math
import random
from collections import Counter
from collections.abc import Collection, Sequence
from itertools import combinations
from types import SimpleNamespace

import slipmark
from benchmarks.students import brakes, clutches, machines  # noqa: F401 (importing them registers their workings)
from benchmarks.students.calculator import WORKINGS, Calculator

PAIRS_A_VARIANT = 4
RANDOM_NUMBERS_A_VARIANT = 2
EXCLUSIVE = ({"rpm-as-rad-per-s", "missing-2pi", "missing-60"}, {"log10-for-ln", "extra-2.3"})
"""Nobody makes two of one group at once."""


class Tally:
    def __init__(self) -> None:
        self.sums: Counter[str] = Counter()
        self.counts: Counter[str] = Counter()
        self.misses: Counter[tuple[str, ...]] = Counter()

    def add(self, figure: str, value: float, *miss: str) -> None:
        self.sums[figure] += int(value)
        self.counts[figure] += 1
        if miss and not value:
            self.misses[figure, *miss] += 1

    def show(self, *, misses: bool) -> None:
        for figure, count in sorted(self.counts.items()):
            mean = self.sums[figure] / count
            print(f"{figure:66} {f'{mean:.2f}' if figure.startswith('mean') else f'{mean:.2%}':>8} of {count:,}")
        for miss, count in sorted(self.misses.items()) if misses else ():
            print(count, *miss, sep="  ")


def worked(problem: str, variant: slipmark.Variant, calculator: Calculator) -> tuple[float, ...] | None:
    """None where the working gives no real number, so that the student would have noticed."""
    givens = SimpleNamespace(**{name: float(text.split()[0]) for name, text in variant.givens.items()})
    try:
        answers = WORKINGS[problem](calculator, givens)
    except (ArithmeticError, ValueError):
        return None
    return answers if all(map(math.isfinite, answers)) else None


def marked(variant: slipmark.Variant, answers: Sequence[float], figures: int = 3) -> slipmark.Result:
    return slipmark.check(variant, {name: f"{x:.{figures}g}" for name, x in zip(variant.key, answers, strict=True)})


def named(result: slipmark.Result) -> set[str]:
    return {mistake for part in result.parts.values() for ids in part.explanations for mistake in ids}


def differ(first: Sequence[float] | None, second: Sequence[float] | None, by: float = 1e-6) -> bool:
    pairs = zip(first or (), second or (), strict=False)
    return not all(math.isclose(a, b, rel_tol=by) for a, b in pairs)


def measure_honest(tally: Tally, problem: str, variant: slipmark.Variant, chance: random.Random) -> None:
    keys = [each.value for each in variant.key.values()]
    tally.add("exact working gives the key", not differ(worked(problem, variant, Calculator()) or [0], keys), problem)
    for textbook in (False, True):
        answers = worked(problem, variant, Calculator(3, textbook=textbook)) or [0.0] * len(keys)
        result = marked(variant, answers)
        tally.add("honest: whole problems with full marks", result.score == 1, problem)
        within = [abs(answer / key - 1) <= 0.01 for answer, key in zip(answers, keys, strict=True)]
        tally.add("honest: whole problems under a plain 1% check", all(within))
        for part, close in zip(result.parts.values(), within, strict=True):
            tally.add("honest: answers marked correct", part.status == "correct", problem)
            tally.add("honest: answers under a plain 1% check", close)
    for at in range(len(keys)):
        off = [key * (chance.choice((0.96, 1.04)) if each == at else 1) for each, key in enumerate(keys)]
        tally.add("an answer 4% off is refused full marks", marked(variant, off, 6).score < 1, problem)


def measure_mistaken(tally: Tally, problem: str, variant: slipmark.Variant, chance: random.Random) -> None:
    def exactly(mistakes: Collection[str]) -> tuple[float, ...] | None:
        return worked(problem, variant, Calculator(mistakes=mistakes))

    right = worked(problem, variant, surveyor := Calculator())
    mistakes = [each for each in surveyor.chances if differ(exactly([each]), right)]
    pairs = [pair for pair in combinations(mistakes, 2) if not any(set(pair) <= group for group in EXCLUSIVE)]
    pairs = chance.sample(pairs, min(PAIRS_A_VARIANT, len(pairs))) if len(variant.key) >= 3 else []
    for made in (*([each] for each in mistakes), *pairs):
        for label, figures in (("three-figure working", 3), ("full precision", 15)):
            textbook = figures == 3 and chance.random() < 0.5
            answers = worked(problem, variant, Calculator(figures, made, textbook=textbook))
            if answers is None:
                continue
            result = marked(variant, answers, min(figures, 4))
            if len(made) == 1:
                tally.add("work with a mistake is refused full marks", result.score < 1, problem, *made)
                tally.add(f"one mistake is named, {label}", made[0] in named(result), problem, *made)
                tally.add(f"mean causes offered for one mistake, {label}", len(named(result)))
            else:
                tally.add(f"two mistakes are both named, {label}", set(made) <= named(result), problem, *made)
                if all(differ(exactly(made), other, 0.01) for other in (right, *(exactly([m]) for m in mistakes))):
                    tally.add(f"two mistakes that look like no one mistake, {label}", set(made) <= named(result))


def measure_random(tally: Tally, variant: slipmark.Variant, chance: random.Random) -> None:
    numeric = [name for name, key in variant.key.items() if key.text[0] in "-0123456789"]
    for name in chance.choices(numeric, k=RANDOM_NUMBERS_A_VARIANT) if numeric else ():
        others = {each: key.text for each, key in variant.key.items()} if chance.random() < 0.5 else {}
        typed = f"{variant.key[name].value * 10 ** chance.uniform(-1, 1):.{chance.choice((3, 4))}g}"
        status = slipmark.check(variant, others | {name: typed}).parts[name].status
        tally.add("a random number gets a diagnosis", status == "diagnosed")


def measure(variants: int, first_seed: int = 0, problems: Collection[str] = ()) -> Tally:
    tally, chance = Tally(), random.Random(first_seed)
    for problem in problems or slipmark.problems():
        for seed in range(first_seed, first_seed + variants):
            variant = slipmark.variant(problem, seed)
            measure_random(tally, variant, chance)
            if problem in WORKINGS:
                measure_honest(tally, problem, variant, chance)
                measure_mistaken(tally, problem, variant, chance)
    return tally


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problems", nargs="*", help="only these; the default is the bank")
    parser.add_argument("--variants", type=int, default=25, help="of each problem")
    parser.add_argument("--seed", type=int, default=0, help="the first variant's")
    parser.add_argument("--misses", action="store_true", help="list the commonest failures")
    options = parser.parse_args()
    tally = measure(options.variants, options.seed, options.problems)
    print(f"Simulated students on {len(WORKINGS)} problems; random numbers on the whole bank.")
    tally.show(misses=options.misses)


if __name__ == "__main__":
    main()

"""How often a calculator line gets a true message: `python -m benchmarks.lines`.

The lines are built from the `working` and `writes` of `data/blind-mistakes.yaml`, whose students are simulated.
A message is judged from that working and the mistake's model-labelled ids, and not from the grader's own reading.
"""

import argparse
import ast
import math
import random
import re
import time
from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

import slipmark
from benchmarks.unlisted import lines_of, read
from grader.answers.types import read_part
from grader.lines.notes import Note, line_notes

SETS = ("tuned", "held-out")
"""The problems in even places were tuned on, and those in odd places were not."""
FORMS = ("full", "from answers", "last step")
"""From the givens alone; from those and the earlier answers; and from three-figure values of every earlier line."""

FUNCTIONS = {
    "pi": math.pi, "exp": math.exp, "sqrt": math.sqrt, "sin": math.sin, "atan": math.atan, "abs": abs, "min": min,
    "max": max, "ceil": math.ceil, "floor": math.floor, "sind": lambda x: math.sin(math.radians(x)),
    "cosd": lambda x: math.cos(math.radians(x)), "tand": lambda x: math.tan(math.radians(x)),
    "atand": lambda x: math.degrees(math.atan(x)), "asind": lambda x: math.degrees(math.asin(x)),
}  # fmt: skip
NAME = re.compile(r"(?<![\w.])[A-Za-z_]\w*")
TRUE_OF = {
    "angle-mode": "calculator-mode degrees-as-radians",
    "bracket": "bracket-lost",
    "divisor": "bracket-lost times-for-divide",
    "sign": "term-sign sign",
    "power-of-sum": "power-of-sum",
    "function": "wrong-function sin-cos-swapped log10-for-ln ln-for-log10",
    "unit": "unit-prefix power-of-ten degrees-as-radians rpm-as-rad-per-s missing-2pi missing-60 wrong-conversion",
    "two": "diameter-as-radius radius-as-diameter half-dropped factor-extra factor-dropped",
    "swapped": "ratio-inverted wrong-quantity",
    "upside-down": "ratio-inverted times-for-divide",
    "side": "times-for-divide ratio-inverted bracket-lost",
    "power": "wrong-power square-dropped root-dropped factor-extra",
    "extra-factor": "factor-extra",
    "times-for-power": "wrong-power",
    "quantity": "wrong-quantity other-answer",
    "missing-term": "term-dropped",
    "missing-factor": "factor-dropped",
}
"""The ids of the mistakes that each kind of repair describes."""
INTO_N_AND_MM = {"kN": 1e3, "kW": 1e3, "kJ": 1e3, "kN*m": 1e3, "kPa": 1e-3, "GPa": 1e3}
MAX_LENGTH = 200
"""That of the web's box."""


class Student:
    """One way of working a problem, as lines of Python over short names."""

    def __init__(self, entry: Any, givens: dict[str, str], writes: str = "") -> None:
        self.short = {name: short for short, name in entry["names"].items()}
        self.givens = {short: _number(givens[name]) for short, name in entry["names"].items()}
        written = lines_of(writes) if writes else {}
        self.miscopied = [name for name, line in written.items() if "mis(" in line]
        self.changed = {name: line for name, line in written.items() if name in self.givens}
        self.lines = lines_of(entry["working"]) | {n: line for n, line in written.items() if n not in self.givens}

    def expanded(self, name: str, stops: Any = ()) -> str:
        """Write a line out in full, back to the givens and the `stops`."""

        def given(found: re.Match[str]) -> str:
            return f"G_{found[0]}" if found[0] in self.givens else found[0]

        def opened(found: re.Match[str]) -> str:
            each = found[0]
            if each in self.changed:
                return f"M_{each}" if each in self.miscopied else f"({NAME.sub(given, self.changed[each])})"
            if each in self.lines and each not in stops and each != name:
                return f"({self.expanded(each, stops)})"
            return given(found)

        return NAME.sub(opened, self.lines[name])

    def numbers(self, moved: str = "") -> dict[str, float]:
        found = {f"G_{name}": value * (1.03 if name == moved else 1) for name, value in self.givens.items()}
        return found | {f"M_{name}": _miscopied(self.givens[name]) for name in self.miscopied}

    def value(self, name: str, moved: str = "") -> float:
        return float(eval(self.expanded(name), FUNCTIONS | self.numbers(moved)))

    def keyed(self, name: str, stops: Any, style: random.Random) -> str:
        """Type a line as a student would. One with a sine is followed by its result, as the docs ask."""
        text, numbers = self.expanded(name, stops), self.numbers()
        numbers |= {each: float(f"{self.value(each):.3g}") for each in stops if each in NAME.findall(text)}
        result = float(eval(text, FUNCTIONS | numbers))
        text = NAME.sub(lambda each: f"({numbers[each[0]]:.10g})" if each[0] in numbers else each[0], text)
        text = ast.unparse(ast.parse(text)).replace(" ", "")
        text = re.sub(r"(?<=\d)\.0(?!\d)", "", text)
        text = re.sub(r"min\(([\d.]+),([\d.]+)\)", lambda each: min(each.groups(), key=float), text)
        text = (
            re.sub(r"(sin|cos|tan)d", r"\1", text).replace("**", "^").replace("pi", style.choice(["pi", "π", "3.14"]))
        )
        text = text.replace("*", style.choice(["*", "*", " × ", " x "]))
        return f"{text} = {result:.4g}" if re.search("sin|cos|tan|abs", text) or style.random() < 0.3 else text


class Case(NamedTuple):
    variant: slipmark.Variant
    part: str
    honest: Student
    student: Student
    mistake: Any
    earlier: dict[str, str]


def _number(text: str) -> float:
    number, _, unit = str(text).partition(" ")
    return float(f"{float(number) * INTO_N_AND_MM.get(unit, 1):.10g}")


def _miscopied(value: float) -> float:
    text = f"{value:g}"
    swapped = re.sub(r"([1-9])(?!\1)([1-9])", r"\2\1", text, count=1)
    return float(swapped if swapped != text else re.sub("[1-9]", lambda d: str(int(d[0]) % 9 + 1), text, count=1))


def cases(parity: int) -> Iterator[Case]:
    """Yield the first wrong part of each paper. Workings that are not plain arithmetic are left out."""
    for entry in read("blind-mistakes")[parity::2]:
        for givens in entry["givens"]:
            variant, honest = slipmark.variant(entry["problem"], givens=givens), Student(entry, givens)
            for mistake in entry["mistakes"]:
                student, earlier = Student(entry, givens, mistake["writes"]), {}
                try:
                    for part in (name for name in student.lines if name in entry["parts"]):
                        if variant.problem.parts[part].options:
                            continue
                        assert abs(honest.value(part) / variant.key[part].value - 1) < 0.03, (entry["problem"], part)
                        if abs(student.value(part) / honest.value(part) - 1) > 0.03:
                            yield Case(variant, part, honest, student, mistake, earlier)
                            break
                        earlier[part] = f"{student.value(part):.3g}"
                except (NameError, ArithmeticError, ValueError, TypeError, RecursionError):
                    continue


def is_true(note: Note, case: Case, typed: str, stops: Any) -> bool:
    honest, student, part = case.honest, case.student, case.part

    def uses(who: Student, name: str) -> bool:
        return name in who.short and not math.isclose(who.value(part, who.short[name]), who.value(part), rel_tol=1e-10)

    if note.kind == "miscopied":
        return student.short.get(note.names[0]) in student.miscopied
    if note.kind == "missing":
        return not student.miscopied and all(not uses(student, name) for name in note.names)
    if note.kind == "unneeded":
        return all(uses(student, name) and not uses(honest, name) for name in note.names)
    if note.kind == "value":
        wrong = [each for each in stops if each in honest.lines and student.value(each) != honest.value(each)]
        numbers = [abs(float(f"{student.value(each):.3g}")) for each in wrong]
        numbers += [student.numbers()[f"M_{each}"] for each in student.miscopied]
        return any(f" {each:.10g}. " in note.text for each in numbers)
    if note.kind == "step":
        return _is_not_in_honest_line(
            note.text.removeprefix("Check how you worked out ").partition(". The rest")[0], case
        )
    if note.kind in ("constant", "units", "misused"):
        others = [short for name, short in student.short.items() if name not in note.names]
        ratios = [student.value(part, moved) / honest.value(part, moved) for moved in ("", *others)]
        is_constant = max(ratios) - min(ratios) < 1e-6 * abs(ratios[0])
        return is_constant and (note.kind != "units" or abs(math.remainder(math.log10(ratios[0]), 1)) < 0.01)
    return not set(TRUE_OF.get(note.kind, "").split()).isdisjoint(case.mistake["accept"]) or _is_that_change(note, case)


def _is_not_in_honest_line(quoted: str, case: Case) -> bool:
    """Whether a quoted piece has a value that the honest line holds nowhere. A shortened piece fails."""
    if "…" in quoted:
        return False
    value = eval(re.sub(r"(sin|cos|tan)\(", r"\1d(", quoted.replace("^", "**")), dict(FUNCTIONS))
    nodes = (
        each for each in ast.walk(ast.parse(case.honest.expanded(case.part))) if isinstance(each, ast.BinOp | ast.Call)
    )
    honest = (eval(ast.unparse(each), FUNCTIONS | case.honest.numbers()) for each in nodes)
    return not any(math.isclose(value, each, rel_tol=0.004) for each in honest)


def _is_that_change(note: Note, case: Case) -> bool:
    """Whether the student's line differs from the honest one in the way that the note says, going by their tokens."""
    right, wrong = (
        Counter(re.findall(r"\*\*|[\w.]+|[-+*/]", each.expanded(case.part))) for each in (case.honest, case.student)
    )
    lost, gained = set(right - wrong), set(wrong - right)
    names = [{each for each in side if each.startswith("G_")} for side in (lost, gained)]
    signs = {"+", "-"}
    return {
        "sign": bool(lost | gained) and lost | gained <= signs,
        "extra-term": bool(gained & signs) and not lost,
        "extra-factor": bool(gained & {"*", "/"}) and not names[0],
        "missing-term": bool(lost & signs) and not names[1],
        "missing-factor": bool(lost & {"*", "/"}) and not names[1],
        "factors": bool((lost | gained) & {"*", "/"}),
        "quantity": bool(names[0] and names[1]),
        "times-for-power": "**" in lost,
        "swapped": not lost and not gained,
        "two": lost | gained <= {"2", "4", "0.5", "1000", "2000", "*", "/"},
        "constants": not names[0] and not names[1] and not (lost | gained) & signs,
    }.get(note.kind, False)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", nargs="*", help=f"some of {', '.join(SETS)}; the default is both")
    parser.add_argument("--misses", action="store_true", help="list the false messages, and the silences on full lines")
    options = parser.parse_args()
    for name in options.sets or SETS:
        counts: Counter[tuple[str, str, str]] = Counter()
        style, seconds = random.Random(0), []
        for case in cases(SETS.index(name)):
            number = {case.part: f"{case.student.value(case.part):.3g}"}
            status = slipmark.check(case.variant, case.earlier | number).parts[case.part].status
            if status not in ("incorrect", "diagnosed"):
                continue
            group = "unnamed" if status == "incorrect" else "named"
            for form, stops in zip(FORMS, ((), case.earlier, set(case.student.lines) - {case.part}), strict=True):
                typed = case.student.keyed(case.part, stops, style)
                answers = case.earlier | {case.part: typed}
                readings = {part: read_part(case.variant, part, text) for part, text in answers.items()}
                start = time.process_time()
                is_read = readings[case.part].status == "ok" and len(typed) <= MAX_LENGTH
                notes = line_notes(case.variant, case.part, typed, readings) if is_read else []
                seconds.append(time.process_time() - start)
                true = all(is_true(each, case, typed, stops) for each in notes)
                outcome = "silent" if not notes else "true" if true else "false"
                counts.update([(group, form, outcome), (group, form, "all")])
                if options.misses and (outcome == "false" or (outcome, group, form) == ("silent", "unnamed", "full")):
                    said = " ".join(each.text for each in notes)
                    print(outcome, group, form, case.variant.problem.id, case.mistake["writes"], typed, said, sep=" | ")
        print(f"\n{name}: {1000 * sum(seconds) / len(seconds):.1f} ms a line")
        for group in ("unnamed", "named"):
            for form in FORMS:
                true, false, total = (counts[group, form, each] for each in ("true", "false", "all"))
                print(f"{group:8}{form:13} true {true / total:.1%}, false {false / total:.1%} ({false}) of {total}")


if __name__ == "__main__":
    main()

"""The CPU time of a PDF worksheet, from issued numbers to bytes, against Typst alone on the same source.

Run it as `python -m benchmarks.pdf`. Typst remembers its work, so each measurement has students of its own.
"""

import time
from collections.abc import Callable
from functools import partial

from bank.format.loader import load_problem
from bank.homework.issue import Homework
from bank.variants.drawing import draw
from reports.pdf.documents import worksheet
from reports.pdf.typst_compiler import source, typst_compiler
from slipmark.course.assignments import parse_assignment

ASSIGNMENT = """format: 1
title: Speed
problems: [plate-clutch-power, simple-band-brake, cone-clutch-engaging-force, internal-shoe-force]
"""
SHEETS = 60


def seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def main() -> None:
    assignment = parse_assignment(ASSIGNMENT, "benchmark", load_problem)
    students = [f"s{at}" for at in range(2 * SHEETS + 1)]
    numbers = {item.problem.id: draw(item.problem, "benchmark", students) for item in assignment.items}
    homework = Homework(assignment, dict.fromkeys(students, "Student"), numbers)
    with typst_compiler() as typst:

        def whole(student: str) -> bytes:
            data = source(worksheet(homework, student), "a4")
            typst.unprintable(data)
            return typst.compile(data)

        whole(students.pop())
        alone = ours = 0.0
        for first, second in zip(students[:SHEETS], students[SHEETS:], strict=True):
            alone += seconds(partial(typst.compile, source(worksheet(homework, first), "a4"))) / SHEETS
            ours += seconds(partial(whole, second)) / SHEETS
    print(f"a worksheet: {ours * 1000:.0f} ms, {ours / alone:.2f} times Typst alone (target: at most 1.5)")


if __name__ == "__main__":
    main()

"""Speed, as ratios of CPU time taken in one run: `python benchmarks/speed.py [--large]`.

Slipmark is timed as a whole process. The peer is Pint doing no more than parse and convert. Needs a Unix.
"""

import argparse
import compileall
import csv
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import slipmark
from slipmark.packing import NESTED_PACKAGES

PROBLEMS = (
    "plate-clutch-power", "plate-clutch-springs", "multi-plate-pressure", "cone-clutch-dimensions",
    "centrifugal-clutch-springs", "simple-band-brake", "band-and-block-brake", "internal-shoe-force",
    "belt-dynamometer", "power-screw-torques",
)  # fmt: skip
SLIP_FACTORS = (2, 0.5, 4, 1000, 9.549, -1, 10)
COLD_STARTS = 9
PINT_START = "import pint; pint.UnitRegistry().Quantity('235.6 N*m').to('kN*m')"
CHECK = ("check", "simple-band-brake", "--seed", "7", "--answer", "tight_tension=1.4 kN")


class Cost(NamedTuple):
    seconds: float
    megabytes: float


class Errors(NamedTuple):
    """How a simulated class goes wrong. Each answer is wrong by its own chance."""

    wrong_share: float
    slip_share: float
    """Of the wrong answers, those that are out by a common factor. The rest are wrong for no reason."""


USUAL, UNEXPLAINED = Errors(0.3, 0.5), Errors(0.98, 0.0)


def run(*arguments: str | Path) -> Cost:
    process = subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):
        raise SystemExit(f"{arguments} failed.")
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def pint_rate(count: int = 20_000) -> float:
    import pint

    quantity = pint.UnitRegistry().Quantity
    texts = [f"{100 + at * 0.037:.3f} N*m" for at in range(count)]
    start = time.process_time()
    for text in texts:
        quantity(text).to("kN*m")
    return count / (time.process_time() - start)


def write_submissions(key: Path, path: Path, errors: Errors) -> int:
    chance, count = random.Random(1), 0
    with key.open(encoding="utf-8-sig") as source, path.open("w", encoding="utf-8", newline="") as target:
        rows, writer = csv.reader(source), csv.writer(target)
        writer.writerow(next(rows))
        for student, *cells in rows:
            answers = []
            for number, _, unit in (cell.partition(" ") for cell in cells):
                factor = 1.0
                if chance.random() < errors.wrong_share:
                    is_slip = chance.random() < errors.slip_share
                    factor = chance.choice(SLIP_FACTORS) if is_slip else 10 ** chance.uniform(-1, 1)
                answers.append(f"{float(number) * factor:.4g} {unit}".strip())
            writer.writerow([student, *answers])
            count += len(answers)
    return count


def course(students: int) -> tuple[dict[str, Cost], int]:
    """The cost of `generate` and of grading two classes, and the number of answers in each."""
    with tempfile.TemporaryDirectory() as name:
        assignment, roster, issued, answers = (Path(name, each) for each in ("a.yaml", "r.csv", "i", "s.csv"))
        assignment.write_text(f"format: 1\ntitle: Speed\nproblems: [{', '.join(PROBLEMS)}]\n", encoding="utf-8")
        roster.write_text("id,name\n" + "".join(f"s{at},Student {at}\n" for at in range(students)), encoding="utf-8")
        generating = run("-m", "slipmark", "generate", assignment, "--roster", roster, "--out", issued, "--format=none")
        costs = {"generate": generating}
        for work, errors in (("grade", USUAL), ("grade, unexplained", UNEXPLAINED)):
            count = write_submissions(issued / "key.csv", answers, errors)
            costs[work] = run(
                "-m", "slipmark", "grade", issued, answers, "--out", Path(name, work), "--format=csv,json"
            )
        return costs, count


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--large", action="store_true", help="also run 100,000 students, which takes minutes")
    large = parser.parse_args().large

    # Installing compiles a package's bytecode, as it did Pint's; a checkout may have none.
    for package in ("slipmark", *NESTED_PACKAGES):
        compileall.compile_dir(Path(slipmark.__file__).parents[1] / package, quiet=1)
    starts = [(run("-m", "slipmark", *CHECK).seconds, run("-c", PINT_START).seconds) for _ in range(COLD_STARTS)]
    ours, pints = map(statistics.median, zip(*starts, strict=True))
    print(f"check from cold: {ours:.3f} s, {ours / pints:.2f} of Pint's start (target: at most 0.4)")

    costs, count = course(10_000)
    for work, cost in costs.items():
        print(f"{work}, 10,000: {cost.seconds:.1f} s, {cost.megabytes:.0f} MB")
    rate, peer = count / costs["grade"].seconds, pint_rate()
    print(f"grade: {rate:,.0f} answers a second, {rate / peer:.1f} times Pint's {peer:,.0f} (target: at least 10)")
    for work, cost in course(100_000)[0].items() if large else ():
        times = f"{cost.seconds / costs[work].seconds:.1f} times 10,000 (target: at most 12)"
        print(f"{work}, 100,000: {cost.seconds:.0f} s, {times}, {cost.megabytes:.0f} MB (target: under 1.5 GB)")


if __name__ == "__main__":
    main()

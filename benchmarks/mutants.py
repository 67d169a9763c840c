"""How many small changes to the code that decides marks, scores and draws a test notices: `make mutants`.

mutmut makes the changes, in `mutants/`. The files and the tests are listed under `[tool.mutmut]` in `pyproject.toml`.
"""

import argparse
import math
import os
import subprocess
import sys
from collections.abc import Sequence
from fnmatch import fnmatchcase
from pathlib import Path

GROUPS = {
    "Draws": ("bank.variants.drawing.", "bank.variants.sampling.", "bank.variants.screening."),
    "Diagnosis": ("grader.diagnosis.",),
}
"""The starts of the mutants' names. Every other mutant is in `MARKS`."""
MARKS = "Marks and scores"
KILLED = ("killed", "timeout")
"""A mutant that no test reaches counts as a survivor."""

_MUTMUT = Path(sys.executable).with_name("mutmut")
_QUICK_MUTANT = "bank.homework.policy.*for_status*_1"


def run(names: Sequence[str], jobs: int) -> None:
    subprocess.run([_MUTMUT, "run", "--max-children", str(jobs), *names], check=True)


def statuses() -> dict[str, str]:
    """Give each mutant's status, in order of module, then of place in it."""
    listing = subprocess.run([_MUTMUT, "results", "--all", "true"], check=True, capture_output=True, encoding="utf-8")
    rows = [line.strip().split(": ") for line in listing.stdout.splitlines() if "__mutmut_" in line]
    return dict(sorted(rows, key=lambda row: row[0].rpartition(".")[0]))


def group_of(name: str) -> str:
    return next((group for group, starts in GROUPS.items() if name.startswith(starts)), MARKS)


def summary(outcomes: Sequence[str]) -> str:
    killed = sum(each in KILLED for each in outcomes)
    share = killed / len(outcomes)
    error = math.sqrt(share * (1 - share) / len(outcomes))
    return f"{killed} of {len(outcomes)} killed, {share:.0%} ± {error:.0%} ({outcomes.count('timeout')} by a timeout)"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", default="*", help="a pattern of mutants' names, such as 'grader.marking.*'")
    parser.add_argument("--every", type=int, default=1, help="try one mutant in so many")
    parser.add_argument("--first", type=int, default=1, help="the place of the first that is tried, from 1")
    parser.add_argument("--jobs", type=int, default=os.cpu_count() or 1)
    options = parser.parse_args()
    if min(options.every, options.first, options.jobs) < 1:
        parser.error("--every, --first and --jobs must be at least 1")

    # mutmut can list its mutants only after a run.
    run([_QUICK_MUTANT], options.jobs)
    matching = [name for name in statuses() if fnmatchcase(name, options.only)]
    sample = matching[options.first - 1 :: options.every]
    if not sample:
        parser.error("no mutant is chosen; `mutmut results --all true` lists their names")
    run([options.only] if sample == matching else sample, options.jobs)

    found = statuses()
    for name in sample:
        if found[name] not in KILLED:
            print(f"{found[name]}: mutmut show {name}")
    for group in (MARKS, *GROUPS):
        if outcomes := [found[name] for name in sample if group_of(name) == group]:
            print(f"{group}: {summary(outcomes)}")
    print(f"All: {summary([found[name] for name in sample])}, of {len(matching):,} mutants")


if __name__ == "__main__":
    main()

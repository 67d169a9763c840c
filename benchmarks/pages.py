"""What the default pages cost, as ratios of CPU time in one run: `python -m benchmarks.pages [--students N]`."""

import argparse
import compileall
import tempfile
from pathlib import Path

import slipmark
from benchmarks.speed import USUAL, run, write_submissions
from slipmark.packing import NESTED_PACKAGES

PROBLEMS = ("plate-clutch-power", "cone-clutch-dimensions", "simple-band-brake", "internal-shoe-force")
REPEATS = 3
"""Each command runs this often, in turn with the others. Its least time counts, as other work only adds to it."""


def megabytes(folder: Path) -> float:
    return sum(each.stat().st_size for each in folder.rglob("*") if each.is_file()) / 1e6


def compare(scratch: Path, command: list[str | Path], options: list[str]) -> Path:
    """Print the cost of a command with each option, against that with the first. Return the first's output."""
    times: dict[str, list[float]] = {option: [] for option in options}
    folders = {}
    for _ in range(REPEATS):
        for option in options:
            # `generate` reads the records in the folders beside its own, so each has a parent to itself.
            folders[option] = Path(tempfile.mkdtemp(dir=scratch), "out")
            times[option].append(run("-m", "slipmark", *command, *option.split(), "--out", folders[option]).seconds)
    for option in options:
        seconds, name = min(times[option]), f"{command[0]} {option}"
        ratio = seconds / min(times[options[0]])
        print(f"{name:<24} {seconds:5.2f} s {ratio:5.1f} times {megabytes(folders[option]):5.0f} MB")
    return folders[options[0]]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=1000)
    students = parser.parse_args().students

    # Installing compiles a package's bytecode; a checkout may have none.
    for package in ("slipmark", *NESTED_PACKAGES):
        compileall.compile_dir(Path(slipmark.__file__).parents[1] / package, quiet=1)
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        assignment, roster, answers = scratch / "hw.yaml", scratch / "roster.csv", scratch / "answers.csv"
        assignment.write_text(f"format: 1\ntitle: Pages\nproblems: [{', '.join(PROBLEMS)}]\n", encoding="utf-8")
        roster.write_text("id,name\n" + "".join(f"s{at},Student {at}\n" for at in range(students)), encoding="utf-8")
        generate: list[str | Path] = ["generate", assignment, "--roster", roster, "--secret", "pages"]
        issued = compare(scratch, generate, ["--format none", "", "--no-keys"])
        write_submissions(issued / "key.csv", answers, USUAL)
        compare(scratch, ["grade", issued, answers], ["--format csv,json", ""])
    print("Targets, for 1,000 students: generate at most 5 times and 49 MB; grade at most 4 times.")


if __name__ == "__main__":
    main()

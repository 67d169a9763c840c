"""What a command loads decides how quickly it starts. benchmarks/speed.py times it."""

import json
import os
import subprocess
import sys

import pytest

from bank.format.loader import bank_files

WATCHED = """\
import json, sys
before = set(sys.modules)
from slipmark.commands import start
try:
    start()
finally:
    print(json.dumps([name for name in sys.modules if name not in before]))
"""
SLOW_LIBRARIES = {
    "pint", "jinja2", "rich", "flask", "typst", "importlib.metadata", "hashlib", "shutil", "pkgutil", "fractions",
    "sqlite3", "difflib", "numpy.random", "numpy.ma",
}  # fmt: skip
NOT_FOR_A_PLAIN_NUMBER = {
    "bank.format.former_units", "bank.formula_parts.keys", "bank.formula_parts.terms", "grader.answers.conventions",
    "grader.answers.formulas", "grader.answers.numbers.arithmetic", "grader.answers.numbers.statements",
    "grader.answers.numbers.sign_words",
    "grader.lines.notes", "grader.tracing.search", "reports.figures", "reports.solutions", "slipmark.course",
    "solvers.friction.screws", "solvers.graph.equations", "solvers.machine_design.bolts",
}  # fmt: skip


def modules_loaded_by(*arguments, status):
    done = subprocess.run([sys.executable, "-c", WATCHED, *arguments], capture_output=True, encoding="utf-8")
    assert done.returncode == status, done.stderr
    return set(json.loads(done.stdout.splitlines()[-1]))


@pytest.mark.parametrize("problem", ["simple-band-brake", str(bank_files()["simple-band-brake"])], ids=["id", "file"])
def test_a_check_of_a_wrong_number_loads_only_what_it_uses(problem):
    loaded = modules_loaded_by("check", problem, "--answer", "tight_tension=1,5 kN", status=1)
    assert "grader.diagnosis.hypotheses" in loaded
    assert not loaded & (SLOW_LIBRARIES | NOT_FOR_A_PLAIN_NUMBER)
    assert problem.endswith(".yaml") or "pathlib" not in loaded


def test_the_version_is_printed_without_the_engine():
    assert not modules_loaded_by("--version", status=0) & {"numpy", "yaml", "msgspec"}


def test_importing_the_library_leaves_the_process_as_it_was():
    program = (
        "import gc, os; state = lambda: (gc.get_threshold(), gc.get_freeze_count(), dict(os.environ)); was = state()\n"
        "import slipmark.commands; slipmark.check(slipmark.variant('simple-band-brake'), {'tight_tension': '1'})\n"
        "assert state() == was"
    )
    subprocess.run([sys.executable, "-c", program], check=True)


def test_output_that_is_still_buffered_at_exit_is_written():
    program = "import atexit; from slipmark.commands import start; atexit.register(print, 'bye', end=''); start()"
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
    done = subprocess.run([sys.executable, "-c", program, "list"], capture_output=True, env=environment)
    assert (done.returncode, done.stderr) == (0, b"")
    assert b"simple-band-brake" in done.stdout
    assert done.stdout.endswith(b"bye")

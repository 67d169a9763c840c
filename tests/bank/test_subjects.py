"""A subject is a folder: adding one needs no edit elsewhere, and does not slow a check down."""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from bank.format.index import BANK_FOLDER
from bank.format.loader import bank_files
from solvers.library import CATALOGUE, ENGINE, all_solvers

ROOT = Path(__file__).parents[2]
SOLVER = """\
from solvers.graph.steps import Pitfall, Step
from solvers.springs.mistakes import SHARED_MISTAKES

PARALLEL = (
    Step(
        "rate",
        "first_rate + second_rate",
        pitfalls=(Pitfall(SHARED_MISTAKES["series-for-parallel"], "first_rate * second_rate / rate", "do", "Add."),),
    ),
)
"""
MISTAKES = """\
from solvers.mistakes.catalogue import mistake_table

SHARED_MISTAKES = mistake_table("concept", {"series-for-parallel": "took springs side by side to be in series"})
"""
PROBLEM = """\
format: 1
id: spring-pair
title: Two springs
statement: Springs of {{ first_rate }} and {{ second_rate }} stand side by side.
solver: pairs.parallel
givens: {first_rate: 30 N/mm, second_rate: 60 N/mm}
parts: {rate: {ask: Their rate, unit: N/mm}}
"""
WATCHED = """\
import json, sys
from slipmark.commands import main
opened = []
sys.addaudithook(lambda event, arguments: event == "open" and opened.append(str(arguments[0])))
try:
    main(sys.argv[1:])
except SystemExit:
    print(json.dumps({"modules": list(sys.modules), "opened": opened}), file=sys.stderr)
"""


@pytest.fixture(scope="module")
def with_new_subject(tmp_path_factory):
    """Run a command on a copy of the solvers and the bank, to which only files have been added."""
    folder = tmp_path_factory.mktemp("checkout")
    for package in ("solvers", "bank"):
        shutil.copytree(ROOT / package, folder / package)
    added = {
        "solvers/springs/__init__.py": "",
        "solvers/springs/relations.py": "",
        "solvers/springs/pairs.py": SOLVER,
        "solvers/springs/mistakes.py": MISTAKES,
        "bank/problems/elasticity/sets/spring-pair.yaml": PROBLEM,
    }
    for name, text in added.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")

    def run(*arguments):
        program = f"import sys; sys.path[:0] = {[str(folder), str(ROOT)]!r}\n{WATCHED}"
        done = subprocess.run([sys.executable, "-c", program, *arguments], capture_output=True, encoding="utf-8")
        return done.stdout, json.loads(done.stderr.splitlines()[-1])

    return run


def test_a_check_loads_only_its_own_problem_and_solver(with_new_subject):
    printed, used = with_new_subject("check", "spring-pair", "--answer", "rate=20", "--json")
    assert "series-for-parallel" in printed
    assert [Path(each).name for each in used["opened"] if each.endswith(".yaml")] == ["spring-pair.yaml"]
    modules = [each.split(".") for each in used["modules"] if each.startswith("solvers.")]
    assert {each[2] for each in modules if len(each) > 2 and each[1] not in ENGINE} == {"mistakes", "pairs"}


def test_a_new_subject_is_listed_with_its_mistakes(with_new_subject):
    assert with_new_subject("list", "--subject", "elasticity")[0].split("\n")[1:] == [
        "",
        "# elasticity / sets",
        "spring-pair  medium      1      Two springs",
        "",
    ]
    assert "took springs side by side" in with_new_subject("mistakes", "--json")[0]


def test_the_list_is_grouped_by_subject_and_topic(run):
    heading, listed = "", {}
    for line in filter(None, run("list").splitlines()[1:]):
        if line.startswith("#"):
            assert line not in listed.values()
            heading = line
        else:
            listed[line.split()[0]] = heading
    assert listed == {name: f"# {path.parts[-3]} / {path.parts[-2]}" for name, path in bank_files().items()}
    (found,) = json.loads(run("list", "simple-band-brake", "--json"))
    assert (found["subject"], found["topic"]) == ("friction", "band-brakes")
    assert "Did you mean 'friction'" in run("list", "--subject", "fiction", status=2)


def test_no_two_problems_share_an_id():
    assert len(list(Path(BANK_FOLDER).rglob("*.yaml"))) == len(bank_files())


def test_a_mistake_has_one_class_and_one_summary_in_every_subject():
    known = dict(CATALOGUE)
    for name, steps in all_solvers().items():
        for mistake in (pitfall.mistake for step in steps for pitfall in step.pitfalls):
            assert known.setdefault(mistake.id, mistake) == mistake, name


def test_the_engine_imports_no_subject():
    sources = [path.read_text(encoding="utf-8") for name in ENGINE for path in (ROOT / "solvers" / name).rglob("*.py")]
    imported = {name for text in sources for name in re.findall(r"from solvers\.(\w+)", text)}
    assert imported <= {*ENGINE, "errors"}

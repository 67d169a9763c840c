"""The pages on writing problems hold examples that work, and the generated ones are current."""

import json
import os
import re
from pathlib import Path

import jsonschema
import msgspec
import pytest
import yaml

from bank.browsing import bank_problems, grouped, heading
from bank.format import schema
from bank.format.loader import bank_files
from slipmark.course.json_schemas import json_schemas
from slipmark.course.linting import lint
from solvers.graph.solution import build_graph
from solvers.mistakes.catalogue import GENERIC
from solvers.units.registry import unit
from tests.generated import assert_current
from tests.problem_files import lever, saved

ROOT = Path(__file__).parents[2]
DOCS = ROOT / "docs"
LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (DOCS / page).read_text(encoding="utf-8"), re.DOTALL)


def table(*rows):
    return "\n".join(f"| {' | '.join(row)} |" for row in (rows[0], ["---"] * len(rows[0]), *rows[1:]))


def linted(folder, text):
    (report,) = lint([str(saved(folder, text))])
    assert [str(each) for each in report.findings if each.level != "note"] == []
    return report


def test_the_how_tos_problem_is_sound_at_each_stage(tmp_path):
    problem, example, long_step = blocks("writing-problems.md", "yaml")
    promised = {"diameter-as-radius", "rpm-as-rad-per-s", "degrees-as-radians", "log10-for-ln", "unit-prefix"}
    assert promised <= set(linted(tmp_path, problem + example).surveys[0].mistakes)
    longer = re.sub(r"  power: \(.*\n", long_step.removeprefix("steps:\n"), problem)
    assert "slack-side-ignored" in linted(tmp_path, longer + example).surveys[0].mistakes


def test_the_references_examples_make_one_sound_problem(tmp_path):
    shown = "axial_force outer_diameter inner_diameter faces lining friction_coefficient"
    statement = " ".join(f"{{{{ {name} }}}}" for name in shown.split())
    head = f"format: 1\nid: clutch\ntitle: Clutch\nstatement: Given {statement}\n"
    pieces = [each for each in blocks("problem-format.md", "yaml") if not each.startswith("statement:")]
    assert len(linted(tmp_path, head + "".join(pieces)).surveys) == 2


def test_the_reference_names_every_field():
    page = (DOCS / "problem-format.md").read_text(encoding="utf-8")
    entries = [each for each in vars(schema).values() if isinstance(each, type) and issubclass(each, schema.Entry)]
    fields = {field.encode_name for entry in entries for field in msgspec.structs.fields(entry)}
    assert {name for name in fields if f"`{name}`" not in page and f"`{name}:" not in page} == set()


def test_the_how_tos_solver_solves():
    names = {}
    exec(blocks("writing-solvers.md", "python")[0], names)
    givens = {
        "friction_coefficient": "",
        "wrap_angle": "rad",
        "pulley_diameter": "m",
        "tight_tension": "N",
        "speed": "rad/s",
    }
    graph = build_graph({name: unit(text) for name, text in givens.items()}, names["FLAT"], ["power"], {})
    # A ratio of e^0.6931 = 2 leaves 500 N at 0.1 m and 60 rad/s.
    assert graph.solve(dict(zip(givens, (0.6931, 1, 0.2, 1000, 60), strict=True)))["power"] == pytest.approx(3000, 1e-3)


def test_the_table_of_the_bank_is_current():
    rows = [
        (f"`{subject}`", str(sum(map(len, by_topic.values()))), "; ".join(map(heading, by_topic)).capitalize())
        for subject, by_topic in grouped(bank_problems()).items()
    ]
    assert_current(DOCS / "assignments.md", "bank", table(("Subject", "Problems", "Topics"), *rows))


def test_the_table_of_generic_mistakes_is_current():
    rows = [(f"`{each.id}`", each.category, each.summary) for each in GENERIC.values()]
    assert_current(DOCS / "marking.md", "generic", table(("Id", "Class", "The student…"), *rows))


@pytest.mark.parametrize(("name", "text"), json_schemas().items(), ids=json_schemas())
def test_a_json_schema_is_current(name, text):
    if os.environ.get("SLIPMARK_UPDATE_DOCS") == "1":
        (DOCS / name).write_text(text, encoding="utf-8", newline="\n")
    assert (DOCS / name).read_text(encoding="utf-8") == text, "Run this test with SLIPMARK_UPDATE_DOCS=1"
    jsonschema.Draft7Validator.check_schema(json.loads(text))


def schema_errors(kind, text):
    validator = jsonschema.Draft7Validator(json.loads(json_schemas()[f"{kind}.schema.json"]))
    return [error.message for error in validator.iter_errors(yaml.load(text, LOADER))]


def test_every_file_that_we_ship_fits_its_schema():
    courses = (ROOT / "slipmark" / "course").rglob("*.yaml")
    for path in (*bank_files().values(), *(ROOT / "examples").glob("*.yaml"), *courses):
        text = path.read_text(encoding="utf-8")
        kind = "course" if path.name == "course.yaml" else "assignment" if "\nproblems:" in text else "problem"
        assert schema_errors(kind, text) == [], path


@pytest.mark.parametrize(
    ("old", "new", "fits"),
    [
        ("Lever", "1984", True),
        ("N*m}", "N*m, tolerance: 0.02, whole: 'no'}", True),
        ("to: 900", "to: 9e2", True),
        ("title", "titel", False),
        ("to: 900", "to: 900 N", False),
        ("format: 1", "format: 1\ndifficulty: fiendish", False),
    ],
)
def test_the_schema_judges_as_the_loader_does(old, new, fits):
    assert (not schema_errors("problem", lever(old, new))) == fits

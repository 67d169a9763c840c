"""Tables, equations, sign words, directions, formulas, pools and an author's figure, from the file to the marks."""

import base64
import re
import shutil
import zipfile
from pathlib import Path

import pytest

from tests.courses import GENERATE, read_table, results, scores, write_roster, write_table

EXAMPLES = Path(__file__).parents[2] / "examples"
FORCE = """\
format: 1
id: force
title: A force
statement: A force has the components {{ across }} and {{ up }}.
givens:
  across: {from: 20, to: 90, step: 1, unit: N}
  up: {from: -90, to: -20, step: 1, unit: N}
steps:
  direction: atan2(up, across)
parts:
  direction: {ask: Its angle from the x axis, unit: deg}
  kind:
    ask: It is a
    show: 3
    options: [{text: vector, right: true}, scalar, tensor, couple, None of the above]
"""


@pytest.fixture
def course(run):
    for name in ("steam-table.yaml", "two-loop-circuit.yaml", "beam.yaml", "beam.svg"):
        shutil.copy(EXAMPLES / name, name)
    Path("force.yaml").write_text(FORCE, encoding="utf-8")
    write_roster(["001", "002"])

    def set_homework(beam="beam.yaml"):
        problems = f"[steam-table.yaml, two-loop-circuit.yaml, force.yaml, {beam}]"
        Path("hw.yaml").write_text(f"format: 1\ntitle: Homework\nproblems: {problems}\n", encoding="utf-8")

    set_homework()
    return set_homework


def test_issued_work_is_graded_from_its_record_alone(run, course):
    run(*GENERATE[:-1], "html")
    worksheet = Path("issued/students/001/worksheet.html").read_text(encoding="utf-8")
    assert "2757.4" in worksheet
    assert "{{" not in worksheet
    for name in ("steam-table.yaml", "two-loop-circuit.yaml", "beam.yaml", "beam.svg", "force.yaml"):
        Path(name).unlink()
    right, wrong = read_table("issued/key.csv")
    direction, current = (
        float(right[name].split()[0]) for name in ("force.direction", "two-loop-circuit.second_current")
    )
    right["force.direction"] = f"{direction + 360:.1f}"
    right["two-loop-circuit.second_current"] = f"{abs(current):.4g} A {'charging' if current < 0 else 'discharging'}"
    right["beam.moment"] = "Pa(L-a)/L - Qca/L"
    wrong["beam.moment"] = "PL/4"
    write_table("in.csv", [right, wrong])
    run("grade", "issued", "in.csv", "--out", "results", "--format", "csv,json,html")
    assert scores() == {"001": 11, "002": 10}
    assert results()["students"][1]["problems"]["beam"]["parts"]["moment"]["status"] == "incorrect"
    assert "Beam with an overhang" in Path("results/class.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("system", ["moodle", "canvas"])
def test_an_export_refuses_a_formula_by_name(run, course, system):
    assert "beam.moment" in run("export", system, "hw.yaml", "--out", "out", status=2)
    assert not Path("out").exists()


@pytest.mark.parametrize("system", ["moodle", "canvas"])
def test_an_export_carries_the_rest_and_names_what_it_loses(run, course, system):
    course("{file: beam.yaml, parts: [pin_reaction]}")
    said = run("export", system, "hw.yaml", "--variants", "1", "--out", "out")
    assert "beam.pin_reaction: words for the sign" in said
    assert "force.direction: a direction" in said
    if system == "canvas":
        with zipfile.ZipFile("out") as package:
            text = "".join(package.read(name).decode() for name in package.namelist())
    else:
        text = Path("out").read_text(encoding="utf-8")
        text += base64.b64decode(re.search(r'encoding="base64">([^<]+)', text)[1]).decode()
    assert "<svg" in text
    assert "{{" not in text
    assert "minus sign for downwards" in text
    assert all(cell in text for cell in ("Saturated water and steam", "101.4", "1554.9"))

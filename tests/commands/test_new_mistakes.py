"""From a simulated class's shared formula, through the class page, to the mistake being named."""

import csv
import html
import json
import re
from pathlib import Path

import pytest

from bank.format.loader import load_problem
from slipmark.course.assignments import parse_assignment
from slipmark.course.issuing.record import open_issued
from solvers.errors import SlipmarkError
from tests.classes import band_brake

ASSIGNMENT = "format: 1\ntitle: Brakes\nproblems:\n  - simple-band-brake\n"
SHARERS = [f"s{number}" for number in range(5)]


def issue(run, size=20, out="work"):
    Path("roster.csv").write_text("id,name\n" + "".join(f"s{n},Student {n}\n" for n in range(size)))
    return run("generate", "hw.yaml", "--roster", "roster.csv", "--out", out, "--secret", "fixed")


def numbers(folder="work"):
    return {
        name: each.tolist() for name, each in open_issued(Path(folder)).homework.numbers["simple-band-brake"].items()
    }


def grade(run, *options, out="results"):
    run("grade", "work", "answers.csv", "--out", out, *options)
    return {each["id"]: each for each in json.loads(Path(out, "results.json").read_text())["students"]}


@pytest.fixture
def answered(run):
    """Five students take the force's arm from the band's end, and not from the fulcrum."""
    Path("hw.yaml").write_text(ASSIGNMENT)
    issue(run)
    work = open_issued(Path("work")).homework
    with Path("answers.csv").open("w", newline="") as stream:
        table = csv.writer(stream)
        table.writerow(["id", *work.assignment.columns])
        for student in work.names:
            givens = dict(work.variant(work.assignment.items[0], student).numbers)
            givens["force_arm"] -= givens["band_arm"] if student in SHARERS else 0
            table.writerow([student, *(f"{each:.3g}" for each in band_brake(**givens))])


def proposed():
    return html.unescape(re.search(r"<pre[^>]*>(.*?)</pre>", Path("results/class.html").read_text(), re.DOTALL)[1])


def test_pasting_the_yaml_names_the_mistake_and_keeps_everyones_numbers(run, answered):
    before, issued = grade(run), numbers()
    page = Path("results/class.html").read_text()
    assert "5 students appear to have worked F₂ = T₂·a/(l − a)" in page
    assert "F₂ = T₂·a/l" in page
    assert {
        before[each]["problems"]["simple-band-brake"]["parts"]["force_slack_on_lever"]["status"] for each in SHARERS
    } == {"incorrect"}

    Path("hw.yaml").write_text(ASSIGNMENT + proposed())
    issue(run)
    after = grade(run)
    assert numbers() == issued
    for student, result in after.items():
        part = result["problems"]["simple-band-brake"]["parts"]["force_slack_on_lever"]
        if student in SHARERS:
            assert part["explanations"][0] == ["force-slack-on-lever-mistake-1"]
            assert "T₂·a/l" not in part["feedback"]
            assert result["score"] > before[student]["score"]
        else:
            assert result == before[student]
    assert "New mistakes" not in Path("results/class.html").read_text()


def test_the_search_is_made_only_for_the_class_page_and_changes_no_mark(run, answered, monkeypatch):
    with_page = grade(run)
    monkeypatch.setattr("grader.analysis.discovery.search", None)
    assert grade(run, "--format", "csv,json", out="plain") == with_page


def adopting(**fields):
    entry = {"problem": "simple-band-brake", "step": "slack_tension", "id": "mine", "formula": "slack_tension * 1.3"}
    return f"{ASSIGNMENT}mistakes:\n  - {json.dumps(entry | fields)}\n"


def test_an_adopted_mistake_takes_no_part_in_drawing(run):
    Path("hw.yaml").write_text(ASSIGNMENT)
    issue(run, 60, "plain")
    # On many draws this is too near the key to be seen, so screening for it would refuse them.
    Path("hw.yaml").write_text(adopting(formula="slack_tension * (1 + (wrap_angle - 240 deg) / 20)"))
    issue(run, 60)
    assert numbers() == numbers("plain")


@pytest.mark.parametrize(
    ("fields", "told"),
    [
        ({"problem": "simple-band"}, "simple-band-brake"),
        ({"step": "slack_tensoin"}, "slack_tension"),
        ({"formula": "tight_tensoin / 2"}, "Unknown name 'tight_tensoin'"),
        ({"formula": "force_slack_on_lever"}, "in a circle"),
        ({"formula": "2 *"}, "Cannot read the formula"),
        ({"id": "My Mistake"}, "cannot be a mistake's id"),
        ({"feedback": "It is {{ slack_tension }}."}, "not a given"),
    ],
)
def test_a_bad_entry_is_refused_with_its_line(fields, told):
    with pytest.raises(SlipmarkError, match=told) as refusal:
        parse_assignment(adopting(**fields), "hw.yaml", load_problem)
    assert refusal.value.line == 6

import json
import re

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from slipmark.connectors.submissions.answer_files import parse_answers, read_answers_file
from solvers.errors import SlipmarkError
from tests.saving import answers, kinds, read, saved, sheet

ISSUED = """\
# Type each answer after its colon:   torque: 235 N*m
format: 1
assignment: "Homework 1"
student: "0071"
decimal_mark: ","
problems:
  beam:
    file: "beam.yaml"
    units: us
    givens:
      span: 450 mm
    answers:
      # The reaction (kN)
      reaction: 12,5 kN
      stress: 118 N/mm²  # The stress (MPa)
  band-brake:
    givens:
      radius: 1 m
    answers:
      ratio:
      tight_tension: 010
"""
COLUMNS = ["beam.reaction", "beam.stress", "band-brake.ratio", "band-brake.tight_tension"]
EXPECTED = dict(zip(COLUMNS, ["12,5 kN", "118 N/mm²", "", "010"], strict=True))
DATA = yaml.load(ISSUED, yaml.BaseLoader)
WAYS = {
    "clean": ISSUED,
    "notepad": ISSUED.replace("\n", "\r\n").encode("utf-8-sig"),
    "utf-16": ISSUED.encode("utf-16"),
    "code page": ISSUED.encode("cp1252"),
    "all tabs": ISSUED.replace("    ", "\t").replace("\n  b", "\n\tb").replace("\n\t\t", "\n\t"),
    "a tab a level": re.sub(r"(?m)^(  )+", lambda each: "\t" * (len(each[0]) // 2), ISSUED),
    "one tab": ISSUED.replace("      reaction: ", "\treaction:\t"),
    "smart quotes": re.sub(r'"(.*)"', r"“\1”", ISSUED.replace("12,5 kN", '"12,5 kN"')),
    "no space": ISSUED.replace(": 1", ":1"),
    "hard spaces": ISSUED.replace("  ", "\xa0\xa0"),
    "one too deep": ISSUED.replace("  stress", "     stress"),
    "one too shallow": ISSUED.replace("      ratio", "ratio").replace("      reaction", "  reaction"),
    "no indentation": re.sub(r"(?m)^ +", "", ISSUED),
    "next line": ISSUED.replace("reaction: ", "reaction:\n        "),
    "next line, not indented": ISSUED.replace("reaction: ", "reaction:\n"),
    "block": ISSUED.replace("reaction: ", "reaction: |\n        "),
    "equals": ISSUED.replace("tight_tension:", "tight_tension ="),
    "no colon": ISSUED.replace("tight_tension:", "tight_tension"),
    "capitals": ISSUED.replace("reaction:", "Reaction :").replace("tight_tension", "Tight tension"),
    "typed again": ISSUED.replace("      stress", "      reaction:\n      stress"),
    "sorted by a library": yaml.safe_dump(DATA),
    "flow": yaml.safe_dump(DATA, default_flow_style=None, width=30),
    "json": json.dumps(DATA, indent="\t"),
}


@pytest.mark.parametrize("way", WAYS)
def test_the_issued_file_reads_the_same_however_it_is_edited(tmp_path, way):
    (submission,), notices = read(saved(tmp_path, "answers.yaml", WAYS[way]), columns=COLUMNS, title="Homework 1")
    assert (submission.student, submission.answers, kinds(notices)) == ("0071", EXPECTED, [])


def test_the_self_check_gets_everything_in_the_file(tmp_path):
    found = read_answers_file(saved(tmp_path, "answers.yaml", ISSUED))
    assert (found.assignment, found.student, found.decimal_mark) == ("Homework 1", "0071", ",")
    beam = found.problems["beam"]
    assert (beam.file, beam.units, beam.givens) == ("beam.yaml", "us", {"span": "450 mm"})
    assert beam.lines == {"reaction": 14, "stress": 15}


@pytest.mark.parametrize(
    "text",
    [
        "id: two\nbeam:\n  reaction: 1\n  stress: 2\n",
        "email: two@example.edu\nname: Student 02\nanswers:\n  beam:\n    reaction: 1\n    stress: 2\n",
        "student: two\nbeam.reaction: 1\nbeam.stress: 2\n",
        "answers:\n  beam.reaction: 1\n  BEAM.STRESS: 2\nstudent_id: two\n",
        "student: two\nreaction: 1\nstress: 2\n",
        "student: two\nbeam: {reaction: 1, stress: 2}\n",
        "student: two\nproblems:\n- id: beam\n  answers:\n  - reaction: 1\n  - stress: 2\n",
        "student: two\nproblems:\n  beam:\n    givens:\n      span: 3\n      reaction: 1\n      stress: 2\n",
    ],
)
def test_files_written_by_hand(tmp_path, text):
    submissions, notices = read(saved(tmp_path, "mine.yml", text))
    assert (answers(submissions), notices) == ([("two", "1", "2")], [])


AS_TYPED = ["T = 5: x", "[235]", "*", "%", "{", "{235}", "{a: 1,5}", r"\frac{1}{2} \text{ kN}", "no", "1:30", "- 5"]
AS_TYPED += ["!!python/name:os.getcwd", "&a 5", "@5", "30°15'", '12"', "> 5", "1_000", "0x10", "2027-03-04"]
QUOTED = {r'"2 \times 10"': r"2 \times 10", r'"5 \xB5m" # x': "5 µm", "'30°15'''": "30°15'", '"5 kN': "5 kN", "~": ""}


@pytest.mark.parametrize(("typed", "expected"), [*zip(AS_TYPED, AS_TYPED, strict=True), *QUOTED.items()])
def test_an_answer_is_kept_as_typed_and_spoils_no_other(tmp_path, typed, expected):
    text = sheet("two", typed).replace("stress:", "stress: 2")
    assert answers(read(saved(tmp_path, "answers.yaml", text))[0]) == [("two", expected, "2")]


@pytest.mark.parametrize("name", ["1", "2b", "first", "date", "format", "my_beam"])
def test_a_problem_may_have_any_id(name):
    problems = parse_answers(ISSUED.replace("beam:", f"{name}:"), "a.yaml").problems
    assert problems[name].answers == {"reaction": "12,5 kN", "stress": "118 N/mm²"}


def test_two_answers_to_a_part_are_both_kept(tmp_path):
    submissions, _ = read(saved(tmp_path, "answers.yaml", sheet("two") + "      reaction: 2 kN\n"))
    assert answers(submissions) == [("two", "1 kN or 2 kN", "")]


def test_what_is_not_graded_is_listed_with_its_line(tmp_path):
    submissions, notices = read(saved(tmp_path, "a.yaml", sheet("two") + "      stres: 5\n(see over)\n"))
    assert answers(submissions) == [("two", "1 kN", "")]
    assert sorted((each.row, each.kind) for each in notices) == [(7, "unknown-column"), (8, "unreadable-line")]


@pytest.mark.parametrize(
    ("text", "graded"),
    [
        (sheet("two").replace("beam", "shaft"), 0),
        (f"assignment: Homework 2\n{sheet('two')}  shaft:\n    twist: 5\n", 0),
        (f"assignment: Homework 2\n{sheet('two')}", 1),
    ],
)
def test_a_file_for_another_assignment_is_pointed_out(tmp_path, text, graded):
    submissions, notices = read(saved(tmp_path, "answers.yaml", text), title="Homework 1")
    assert (len(submissions), kinds(notices)) == (graded, ["other-assignment"])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (ISSUED.replace("format: 1", "format: 3"), "a.yaml:2: This file has format 3"),
        (ISSUED + "(see over)\n", "a.yaml:22: “\\(see over"),
        ('{"student": [', "a.yaml:\\d: This is not valid YAML"),
        (r"{\rtf1 student: 1}", "not plain text"),
        ("", "no problems"),
        ("#" * 1_000_001, "more than 1,000,000 bytes"),
    ],
    ids=["format", "line", "json", "rtf", "empty", "size"],
)
def test_the_self_check_names_what_it_cannot_read(tmp_path, text, message):
    with pytest.raises(SlipmarkError, match=message):
        read_answers_file(saved(tmp_path, "a.yaml", text))


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.text("{}[]:#'\"\\*&!|>-%, \tab1“”", max_size=12))
def test_nothing_typed_on_one_line_changes_another(typed):
    problems = parse_answers(ISSUED.replace("12,5 kN", typed), "a.yaml").problems
    assert problems["beam"].answers["stress"] == "118 N/mm²"
    assert problems["band-brake"].answers == {"ratio": "", "tight_tension": "010"}

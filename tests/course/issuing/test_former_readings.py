"""Work whose units an earlier release misread keeps its keys, and the instructor is told.

`data/former-readings` has `8 m^(1/3)` and `1 100 mm` as releases 0.1.0 and 0.2.0 issued them. Its `key.csv` is a
record of released behaviour. Never regenerate it.
"""

import shutil
from contextlib import closing
from pathlib import Path

import pytest
from pytest import approx

import slipmark
from bank.format.documents import parse_document
from bank.format.former_units import with_former_roots
from slipmark.course.issuing.record import open_issued
from slipmark.course.term.opening import open_term
from tests.courses import DATA, GRADE, edit, read_table, results, scores

AGAIN = ("generate", "assignment.yaml", "--roster", "roster.csv", "--out", "issued", "--format", "none")


@pytest.fixture(params=["issued", "issued-format-1"])
def stored(request, run):
    shutil.copytree(DATA / "former-readings", ".", dirs_exist_ok=True)
    shutil.copy("issued/key.csv", "in.csv")
    shutil.copy(DATA / "former-readings" / request.param / "issued.json", "issued")


def files_in_doubt(run):
    run(*GRADE)
    return [each["file"] for each in results()["notices"] if each["kind"] == "key-in-doubt"]


def key(problem, part):
    homework = open_issued(Path("issued")).homework
    [item] = [each for each in homework.assignment.items if each.id == problem]
    variant = homework.variant(item, "s1")
    return variant.key[part].value, variant.numbers


def test_the_keys_stay_as_issued_with_a_notice_of_each(run, stored):
    assert files_in_doubt(run) == ["channel.yaml", "rod.yaml"]
    assert scores() == {"s1": 2, "s2": 2}


def test_following_the_notices_corrects_the_keys(run, stored):
    assert "Write 1100 mm" in run(*AGAIN, status=2)
    edit("rod.yaml", "1 100", "1100")
    assert "channel.length: the key changed" in run(*AGAIN)
    length, givens = key("channel", "length")
    assert length == approx(8 * givens["radius"] ** (2 / 3))
    assert files_in_doubt(run) == ["rod.yaml"]
    run(*AGAIN, "--reissue", "rod")
    moment, givens = key("rod", "moment")
    assert moment == approx(1.1 * givens["force"])
    assert not files_in_doubt(run)


def test_brackets_keep_the_keys_and_end_the_notice(run, stored):
    edit("rod.yaml", "1 100", "1100")
    edit("channel.yaml", "8 m^", "(8 m)^")
    assert "key changed" not in run(*AGAIN)
    assert read_table("issued/key.csv") == read_table("in.csv")
    assert files_in_doubt(run) == ["rod.yaml"]


@pytest.mark.parametrize(
    ("formula", "meant"),
    [
        ("x * 2.5e3 N/mm^2**(1/2)", "x * (2.5e3 N/mm^2)**(1/2)"),
        ("8 m^(1/3)/h", "(8 m)^(1/3)/h"),
        ("8 * x2^(1/3) + 1e3^(1/3)", "8 * x2^(1/3) + 1e3^(1/3)"),
    ],
)
def test_only_a_quantity_under_a_root_gets_brackets(formula, meant):
    document = with_former_roots(parse_document(f"steps:\n  z: {formula}\nstatement: {formula}\n", ""))
    assert document.data == {"steps": {"z": meant}, "statement": formula}


def test_a_program_may_still_read_an_answer_in_a_unit_that_holds_a_number():
    assert slipmark.read_answer("7.5", "L/(100 km)").value == 7.5


def test_a_given_with_a_space_between_its_thousands_is_read_in_full():
    assert slipmark.variant("simple-band-brake", givens={"drum_diameter": "1 100 mm"}).numbers["drum_diameter"] == 1100


def test_a_served_course_keeps_the_keys_and_says_so(run, stored):
    Path("course.yaml").write_text("format: 1\ntitle: Course\nroster: roster.csv\nassignments: [assignment.yaml]\n")
    shutil.copytree("issued", "course-data/assignment")
    edit("course-data/assignment/issued.json", "../assignment.yaml", "../../assignment.yaml")
    term, notes = open_term(Path("course.yaml"))
    with closing(term):
        assert [note.partition(":")[0] for note in notes] == ["channel.yaml", "rod.yaml"]
    assert "its number counts as 1" in run("gradebook", "course.yaml", "--out", "marks.csv")


def test_lint_refuses_a_number_in_the_unit_of_an_example(run, stored):
    example = "examples: [{givens: {radius: 8 m}, answers: {length: 32 100 mm}}]\n"
    edit("channel.yaml", "parts:", f"{example}parts:")
    assert "A unit holds no number" in " ".join(run("lint", "channel.yaml", status=1).split())

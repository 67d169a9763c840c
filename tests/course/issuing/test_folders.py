"""One folder holds one assignment, and every file in it agrees with the record."""

import shutil
from pathlib import Path

import pytest

from solvers.errors import SlipmarkError
from tests.courses import GENERATE, edit, read_table
from tests.hoist import ASSIGNMENT, STUDENTS, issue_and_answer, refused, right_counts, sheet, write_hoist


def into(folder, source="hw.yaml"):
    return ("generate", source, "--roster", "roster.csv", "--out", folder, "--format", "none")


@pytest.mark.parametrize("lost", [["issued.json"], ["issued.json", "key.csv"]])
def test_a_folder_that_has_lost_its_record_is_refused(run, lost):
    issue_and_answer(run)
    for name in lost:
        Path("issued", name).unlink()
    message, [command] = refused(run)
    assert "no issued.json" in message
    run(*command)
    assert Path("issued-2/key.csv").exists()


@pytest.mark.parametrize(
    ("file", "title", "problems"),
    [
        ("hw2.yaml", "Homework 2", "[hoist.yaml]"),
        ("hw2.yaml", "Homework 1", "[block-brake]"),
        ("hw.yaml", "Homework 2", "[hoist.yaml, block-brake]"),
    ],
)
def test_another_assignment_is_refused(run, file, title, problems):
    issue_and_answer(run)
    Path(file).write_text(f"format: 1\ntitle: {title}\nproblems: {problems}\n", encoding="utf-8")
    message, [elsewhere, same] = refused(run, *into("issued", file))
    assert "holds another assignment, 'Homework 1'" in message
    assert elsewhere == list(into("issued-2", file))
    run(*same)


def test_a_new_title_or_a_new_file_name_alone_is_taken_up(run):
    issue_and_answer(run)
    edit("hw.yaml", "Homework 1", "Hoists")
    run(*GENERATE)
    Path("hw.yaml").rename("hoists.yaml")
    run(*into("issued", "hoists.yaml"))
    assert right_counts(run) == dict.fromkeys(STUDENTS, 4)


@pytest.mark.parametrize("name", ["key.csv", "versions.csv"])
def test_an_output_never_replaces_the_roster(run, name):
    write_hoist()
    run(*GENERATE, "--versions", "2")
    shutil.copy("roster.csv", f"issued/{name}")
    assert "inputs" in refused(run, "generate", "hw.yaml", "--roster", f"issued/../issued/{name}", "--out", "issued")[0]


def test_worksheets_that_are_there_are_rewritten_whatever_the_format(run):
    issue_and_answer(run, "--format", "html")
    edit("hoist.yaml", "A hoist lifts", "A winch lifts")
    run(*GENERATE)
    for page in ("students/001/worksheet.html", "keys/008.html"):
        assert "A winch lifts" in Path("issued", page).read_text(encoding="utf-8")


def test_no_keys_removes_the_earlier_keys_and_the_links_to_them(run):
    issue_and_answer(run, "--format", "html")
    edit("hoist.yaml", "A hoist lifts", "A winch lifts")
    run(*GENERATE, "--format", "html", "--no-keys")
    assert not Path("issued/keys").exists()
    assert "A winch lifts" in Path("issued/students/001/worksheet.html").read_text(encoding="utf-8")
    index = Path("issued/key.html").read_text(encoding="utf-8")
    assert "slipmark key" in index
    assert "keys/" not in index


def test_keys_that_were_left_out_come_back_only_when_pages_are_asked_for(run):
    issue_and_answer(run, "--format", "html", "--no-keys")
    run(*GENERATE)
    assert not Path("issued/keys").exists()
    run(*GENERATE, "--format", "html")
    assert len(list(Path("issued/keys").iterdir())) == len(STUDENTS)


def test_one_students_key_is_the_page_that_generate_writes(run):
    issue_and_answer(run, "--format", "html")
    run("key", "issued", "008", "--out", "one.html")
    assert Path("one.html").read_bytes() == Path("issued/keys/008.html").read_bytes()


@pytest.mark.parametrize(
    ("student", "out", "cause"), [("nobody", "one.html", "no student"), ("008", "issued/issued.json", "inputs")]
)
def test_a_key_is_refused_for_a_stranger_or_in_place_of_the_record(run, student, out, cause):
    issue_and_answer(run)
    assert cause in refused(run, "key", "issued", student, "--out", out)[0]


def test_a_suggested_command_keeps_no_keys(run):
    issue_and_answer(run)
    Path("issued/issued.json").unlink()
    assert "--no-keys" in refused(run, *GENERATE, "--no-keys")[1][0]


def test_pdfs_that_cannot_be_made_again_are_removed(run, monkeypatch):
    def missing():
        raise SlipmarkError("Typst is not installed.")

    issue_and_answer(run)
    for name in ("key.pdf", "worksheets.pdf", "students/001/worksheet.pdf"):
        Path("issued", name).write_bytes(b"%PDF")
    monkeypatch.setattr("slipmark.course.issuing.handouts.require_pdf", missing)
    assert "PDFs were removed" in run(*GENERATE)
    assert not list(Path("issued").rglob("*.pdf"))


def test_a_problem_reused_under_one_secret_gets_a_warning_and_can_be_drawn_afresh(run, monkeypatch):
    monkeypatch.setenv("SLIPMARK_SECRET", "term")
    write_hoist()
    assert "set again under this secret" in run(*GENERATE)
    Path("exam.yaml").write_text(ASSIGNMENT.replace("Homework 1", "Exam"), encoding="utf-8")
    assert "issued has hoist under the same secret" in run(*into("exam", "exam.yaml"))
    assert read_table("exam/key.csv") == read_table("issued/key.csv")
    run(*into("exam", "exam.yaml"), "--reissue", "hoist")
    Path("resit.yaml").write_text(ASSIGNMENT.replace("Homework 1", "Resit"), encoding="utf-8")
    assert "secret" not in run(*into("resit", "resit.yaml"), "--reissue", "hoist")
    assert len({str(sheet("001", folder)["problems"]) for folder in ("issued", "exam", "resit")}) == 3


def test_a_problem_in_us_units_under_units_si_gets_a_notice(run):
    write_hoist()
    edit("hw.yaml", "hoist.yaml", "hoist.yaml\n  - caliper-brake\n  - {id: simple-band-brake, units: us}")
    notices = [line.split()[0] for line in run(*GENERATE).splitlines() if "US customary" in line]
    assert notices == ["caliper-brake"]
    edit("hw.yaml", ", units: us", "")
    assert "was issued with `units: us`" in refused(run)[0]

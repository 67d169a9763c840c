"""A simulated class hands in on a Moodle Assignment. Its files have the shape of those that Moodle 4.5.6 writes."""

import re
import zipfile
from html import escape
from pathlib import Path

import pytest

from tests.courses import GENERATE, notice_kinds, read_table, scores, times, write_course, write_table
from tests.saving import WAYS, saved, text_of, zipped

DUE = "due: 2027-03-04 17:00\ntime_zone: Europe/London\nlate_penalty: 50%\n"
ON_TIME, LATE = "Thursday, 4 March 2027, 5:00 PM", "Thursday, 4 March 2027, 5:01 PM"
SUBMITTED, SUBMITTED_LATE = "Submitted for grading -  - ", "Submitted for grading - 1 min 5 secs late -  - "
# The first two share a name. Their participant numbers are in another order than their ids.
NAMES = {"001": "Student Same", "002": "Student Same", "003": "Student O'Trois-É"}
NUMBERS = {"001": 12, "002": 11, "003": 3}
MARKED, FEEDBACK = Path("results/moodle-worksheet-marked.csv"), Path("results/moodle-feedback.zip")


def issue(run, settings=DUE, emails=True):
    write_course(settings=settings)
    people = [{"id": each, "name": name, "email": f"s{each}@example.edu" * emails} for each, name in NAMES.items()]
    write_table("roster.csv", people)
    run(*GENERATE[:-2])


def sheet(student, torque=1, signed=None):
    """The issued file, with the key filled in."""
    text = Path(f"issued/students/{student}/answers.yaml").read_text(encoding="utf-8")
    key = next(row for row in read_table("issued/key.csv") if row["id"] == student)
    key["bollard.torque"] = times(key["bollard.torque"], torque)
    for column, answer in list(key.items())[1:]:
        text = text.replace(f" {column.partition('.')[2]}: \n", f" {column.partition('.')[2]}: {answer}\n", 1)
    return text if signed is None else text.replace(f'"{student}"', f'"{signed}"')


def place(student, name="file/answers.yaml"):
    return f"{NAMES[student].replace(chr(39), '')}_{NUMBERS[student]}_assignsubmission_{name}"


def row(student, changes=None):
    return {
        "Identifier": f"Participant {NUMBERS[student]}",
        "Full name": NAMES[student],
        "Email address": f"s{student}@example.edu",
        "Status": SUBMITTED,
        "Grade": "",
        "Maximum grade": "100.00",
        "Grade can be changed": "Yes",
        "Last modified (submission)": ON_TIME,
        "Online text": "",
        "Last modified (grade)": "-",
        "Feedback comments": "",
    } | (changes or {})


def late(student, status=SUBMITTED_LATE):
    return row(student, {"Status": status, "Last modified (submission)": LATE})


def table(rows):
    return [list(rows[0]), *(list(each.values()) for each in rows)]


def grade(run, files=None, rows=None, *options, status=0):
    """Each student hands in the key on time, unless `files` and `rows` say otherwise. With no rows, no worksheet."""
    files = {place(each): sheet(each) for each in NAMES} if files is None else files
    rows = [row(each) for each in NAMES] if rows is None else rows
    paths = [saved(Path(), "download.zip", zipped(files))] if files else []
    paths += [saved(Path(), "worksheet.csv", text_of(table(rows)).encode("utf-8-sig"))] if rows else []
    return run("grade", "issued", *paths, "--out", "results", *options, status=status)


def marks():
    return {each["Identifier"]: each["Grade"] for each in read_table(MARKED)}


def handed_out():
    """Each participant's files. Moodle cuts a name at its first four underscores."""
    with zipfile.ZipFile(FEEDBACK) as archive:
        pieces = {name: name.split("_", 4) for name in archive.namelist()}
        assert all(each[2:4] == ["assignsubmission", "file"] for each in pieces.values())
        return {(int(each[1]), each[4]): archive.read(name) for name, each in pieces.items()}


@pytest.mark.parametrize("name", ["file/answers.yaml", "file_answers (1).yaml"], ids=["folders", "flat"])
def test_marks_and_feedback_go_back_to_the_right_participants(run, name):
    issue(run)
    files = {place("001", name): sheet("001", torque=1.37), place("002", name): sheet("002")}
    absent = row("003", {"Status": "No submission", "Last modified (submission)": "-", "Grade": "70.00"})
    said = grade(run, files, [row("001"), late("002"), absent])
    assert (scores(), notice_kinds()) == ({"001": 11, "002": 6, "003": None}, [])
    assert marks() == {"Participant 12": "91.67", "Participant 11": "50.00", "Participant 3": ""}
    assert {each["Last modified (grade)"] for each in read_table(MARKED)} == {"-"}
    pages = {(NUMBERS[each], "feedback.html"): Path(f"results/feedback/{each}.html").read_bytes() for each in NAMES}
    assert handed_out() == {key: page for key, page in pages.items() if key[0] != 3}
    assert f"upload {MARKED} and then {FEEDBACK}" in said


def test_the_worksheet_is_read_however_it_is_saved(run):
    issue(run)
    saved(Path(), "download.zip", zipped({place(each): sheet(each) for each in NAMES}))
    for way, save in WAYS.items():
        saved(Path(), way, save(table([row("001"), late("002"), row("003")])))
        run("grade", "issued", way, "download.zip", "--out", "results", "--format", "csv")
        assert (way, scores(), len(marks())) == (way, {"001": 12, "002": 6, "003": 12}, 3)


def test_a_folder_may_hold_the_download_the_worksheet_and_the_results(run):
    issue(run)
    for each in NAMES:
        saved(Path("in"), place(each), sheet(each))
    saved(Path("in"), "Grades-ENGR-Homework 1--7.csv", text_of(table([row("001"), late("002"), row("003")])))
    for _ in range(2):
        run("grade", "issued", "in", "--out", "in/results")
        assert [each["score"] for each in read_table("in/results/grades.csv")] == ["12", "6", "12"]


@pytest.mark.parametrize(
    ("maximum", "mark"),
    [("12.00", "11.00"), ("20,00", "18.33"), ("5", "4.58"), ("1.00E+02", "91.67"), ("1.000", "0.917")],
)
def test_marks_are_scaled_to_the_maximum(run, maximum, mark):
    issue(run)
    grade(run, {place("001"): sheet("001", torque=1.37)}, [row("001", {"Maximum grade": maximum})])
    assert marks() == {"Participant 12": mark}


def test_what_moodle_would_pass_over_is_said(run):
    issue(run)
    Path("issued/overrides.yaml").write_text("format: 1\nstudents: {'001': {score: 13}}\n", encoding="utf-8")
    said = " ".join(grade(run, None, [row("001"), row("002", {"Grade can be changed": "No"})]).split())
    assert marks()["Participant 12"] == "100.00"
    assert all(each in said for each in ("so 100 was written", "locked", "no such participant", "Left out"))


def test_a_scale_gets_feedback_but_no_marks(run):
    issue(run)
    rows = [{title.replace("Maximum grade", "Scale"): cell for title, cell in row(each).items()} for each in NAMES]
    assert "grade type to Point" in " ".join(grade(run, None, rows).split())
    assert (MARKED.exists(), len(handed_out())) == (False, 3)


def test_the_comments_column_goes_back_only_if_it_holds_something(run):
    issue(run)
    grade(run)
    assert "Feedback comments" not in read_table(MARKED)[0]
    grade(run, None, [row("001", {"Feedback comments": "See me.", "Online text": "=1+1"})])
    assert [read_table(MARKED)[0][each] for each in ("Feedback comments", "Online text")] == ["See me.", "'=1+1"]


def test_pdf_feedback_is_handed_out_too(run):
    pytest.importorskip("typst")
    issue(run)
    grade(run, {place("001"): sheet("001")}, [row("001")], "--format", "pdf")
    assert sorted(handed_out()) == [(12, "feedback.html"), (12, "feedback.pdf")]


def test_a_regrade_rewrites_both_files_or_removes_them(run):
    issue(run)
    grade(run)
    before = handed_out()
    Path("issued/overrides.yaml").write_text("format: 1\nstudents: {'001': {score: 3}}\n", encoding="utf-8")
    grade(run, None, None, "--format", "csv")
    assert marks()["Participant 12"] == "25.00"
    assert handed_out()[12, "feedback.html"] != before[12, "feedback.html"]
    assert "was removed" in " ".join(grade(run, None, []).split())
    assert not MARKED.exists()
    assert not FEEDBACK.exists()


def test_the_marked_worksheet_is_not_written_over_when_it_is_the_input(run):
    issue(run)
    grade(run)
    assert "inputs" in run("grade", "issued", "download.zip", MARKED, "--out", "results", status=2)


def test_the_worksheet_stops_a_namesake_from_handing_in_as_the_other(run):
    issue(run)
    grade(run, {place("001"): sheet("001"), place("002"): sheet("001", torque=1.37)}, [row("001"), row("002")])
    assert (scores(), notice_kinds()) == ({"001": 12, "002": None, "003": None}, ["conflicting-student"])


def test_so_does_it_for_a_participant_who_is_not_on_the_roster(run):
    issue(run)
    stranger = row("002", {"Email address": "other@example.edu"})
    grade(run, {place("002"): sheet("001")}, [row("001", {"Last modified (submission)": "-"}), stranger])
    assert (scores()["001"], notice_kinds()) == (None, ["conflicting-student"])


def test_the_worksheet_says_whose_an_unsigned_file_is(run):
    issue(run)
    grade(run, {place("002"): sheet("002", signed="")}, [row("002")])
    assert scores()["002"] == 12


def test_a_roster_without_addresses_is_tied_by_the_files(run):
    issue(run, emails=False)
    grade(run, None, [row("001"), late("002"), row("003")])
    assert marks() == {"Participant 12": "100.00", "Participant 11": "50.00", "Participant 3": "100.00"}


def test_anonymous_submissions_are_tied_by_the_files(run):
    issue(run)
    hidden = {title: cell for title, cell in late("002").items() if title not in ("Full name", "Email address")}
    grade(run, {"Participant_11_assignsubmission_file/answers.yaml": sheet("002")}, [hidden])
    assert (marks(), list(handed_out())) == ({"Participant 11": "50.00"}, [(11, "feedback.html")])


def test_a_groups_number_is_not_taken_for_a_participants(run):
    issue(run)
    grade(run, {"Team B_12_assignsubmission_file/answers.yaml": sheet("003")}, [late("001")])
    assert (scores()["003"], "not-in-worksheet" in notice_kinds()) == (12, True)


@pytest.mark.parametrize("where", ["zip", "flat", "folder"])
def test_a_students_own_worksheet_sets_no_time(run, where):
    issue(run)
    forged = text_of(table([late("001")]))
    if where == "zip":
        named = saved(Path(), "more.zip", zipped({"worksheet.csv": forged}))
    else:
        named = saved(Path("in"), place("002", "file_w.csv") if where == "flat" else "002/w.csv", forged).parent
    grade(run, None, [], named)
    assert (scores()["001"], MARKED.exists()) == (12, False)


@pytest.mark.parametrize(
    "extended",
    [
        late("001", "Submitted for grading - Extension granted until: Thursday, 4 March 2027, 5:01 PM -  - "),
        late("001", SUBMITTED) | {"Due date": "Friday, March 5, 2027, 9:00 AM"},
    ],
    ids=["extension", "override"],
)
def test_moodles_own_extension_holds(run, extended):
    issue(run)
    grade(run, {place("001"): sheet("001")}, [extended])
    assert (scores()["001"], notice_kinds()) == (12, ["extension"])


@pytest.mark.parametrize(
    ("own", "kind"),
    [
        (late("001", SUBMITTED), "lateness-differs"),
        (row("001", {"Status": "Submitted for grading - 5 hours late -  - "}), "lateness-differs"),
        (row("001", {"Status": "Draft (not submitted) -  - "}), "draft"),
        (row("001", {"Last modified (submission)": "soon"}), "unreadable-time"),
    ],
)
def test_a_doubtful_row_is_pointed_out(run, own, kind):
    issue(run)
    grade(run, {place("001"): sheet("001")}, [own])
    assert notice_kinds()[0] == kind


def test_work_that_is_missing_from_the_download_is_pointed_out(run):
    issue(run)
    grade(run, {place("001"): sheet("001")}, [row("001"), row("002")])
    assert notice_kinds() == ["not-in-download"]


def test_two_worksheets_are_refused(run):
    issue(run)
    older = saved(Path(), "older.csv", text_of(table([row("001")])))
    assert "only the latest" in " ".join(grade(run, None, None, older, status=2).split())


def test_a_worksheet_in_another_language_is_named_as_one(run):
    issue(run)
    german = {"ID": "Teilnehmer/in12", "Zuletzt geändert (Abgabe)": "-", "Zuletzt geändert (Bewertung)": "-"}
    assert "not in English" in " ".join(grade(run, None, [german]).split())


EDITORS = {
    "preformatted": lambda text: f"<pre>{escape(text)}</pre>",
    "paragraphs": lambda text: "".join(
        f"<p>{escape(each).replace('  ', '&nbsp; ')}</p>\r\n" for each in text.split("\n")
    ),
    "breaks": lambda text: f"<p>{'<br>'.join(escape(each.strip()) for each in text.splitlines())}</p>",
}


@pytest.mark.parametrize("editor", EDITORS)
@pytest.mark.parametrize("name", ["onlinetext/onlinetext.html", "onlinetext_onlinetext.html"])
def test_online_text_is_graded_from_the_zip(run, editor, name):
    issue(run)
    page = f'<html><head><meta charset="UTF-8"></head><body>{EDITORS[editor](sheet("003", 1.37))}</body></html>'
    grade(run, {place("003", name): page}, [row("003", {"Online text": re.sub("<.*?>", "", page)})])
    assert (scores()["003"], notice_kinds()) == (11, [])


def test_online_text_is_graded_from_the_worksheet_alone(run):
    issue(run)
    text = sheet("003", 1.37).replace(" N\n", "    N\n").replace("\n", "   ")
    grade(run, {}, [row("003", {"Online text": text})])
    assert (scores()["003"], notice_kinds()) == (11, ["online-text"])


def test_the_example_in_a_released_sheets_comment_is_no_answer_in_online_text(run):
    issue(run)
    comment = "# Type each answer after its colon, with its unit if you like:   torque: 235 N*m\n"
    grade(run, {}, [row("003", {"Online text": (comment + sheet("003")).replace("\n", "   ")})])
    assert (scores()["003"], notice_kinds()) == (12, ["online-text"])


def test_an_earlier_runs_files_do_not_hide_the_online_text(run):
    issue(run)
    own = row("003", {"Online text": sheet("003").replace("\n", "   ")})
    saved(Path("in"), "worksheet.csv", text_of(table([own])))
    for _ in range(2):
        run("grade", "issued", "in", "--out", "in")
        assert read_table(Path("in", MARKED.name))[0]["Grade"] == "100.00"

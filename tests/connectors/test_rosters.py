import csv

import pytest

from slipmark.connectors.rosters import read_roster
from solvers.errors import SlipmarkError
from tests.saving import EXPORTS, WAYS, kinds, saved, xlsx

NAMES = ["Student Één", "Student O'Two", "Student Three"]
STAND_INS = {"canvas": "two@example.edu", "moodle": "two@example.edu", "blackboard": "two", "brightspace": "two"}


def people(path):
    return [(each.id, each.name) for each in read_roster(path)[0]]


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("system", STAND_INS)
def test_each_export_reads_the_same_however_it_is_saved(tmp_path, system, way):
    rows = list(csv.reader((EXPORTS / f"{system}.csv").read_text("utf-8-sig").splitlines()))
    students, notices = read_roster(saved(tmp_path, way, WAYS[way](rows)))
    assert [each.id for each in students] == ["0071", STAND_INS[system], "0073"]
    assert [each.name for each in students] == NAMES
    assert kinds(notices) == {"canvas": ["left-out"], "moodle": ["participants-file"]}.get(system, [])


def test_moodles_participants_file_is_advised_against(tmp_path):
    text = '"First name","Last name","Email address",Groups\nStudent,One,one@example.edu,\n'
    students, (notice,) = read_roster(saved(tmp_path, "participants.csv", text))
    assert students[0].id == "one@example.edu"
    assert all(each in notice.message for each in ("lists staff", "no ID numbers", "gradebook's export"))


@pytest.mark.parametrize("way", WAYS)
def test_moodles_gradebook_is_a_roster(tmp_path, way):
    titles = ["First name", "Last name", "ID number", "Institution", "Department", "Email address"]
    titles += ["Quiz: Student ID check (Real)", "Course total (Real)", "Last downloaded from this course"]
    people = [("One", "7"), ("Two", "0007"), ("Three", "A/19 02"), ("Four", "")]
    rows = [["Student", last, number, "", "", f"{last}@example.edu", "-", "-", "1797625166"] for last, number in people]
    students, notices = read_roster(saved(tmp_path, way, WAYS[way]([titles, *rows])))
    assert [each.id.lower() for each in students] == ["7", "0007", "a/19 02", "four@example.edu"]
    assert kinds(notices) == []


@pytest.mark.parametrize("way", WAYS)
def test_a_plain_roster_reads_the_same_however_it_is_saved(tmp_path, way):
    rows = [["id", "name"], ["007", "Één, Student"], ["ab", "Student 02"], ["AB", "Student 03"]]
    assert people(saved(tmp_path, way, WAYS[way](rows))) == [tuple(row) for row in rows[1:]]


@pytest.mark.parametrize(
    ("name", "page"),
    [
        ("Zoë Núñez Müller", "cp1252"),
        ("Zoë Núñez Müller", "mac_roman"),
        ("Łukasz Miłosz", "cp1250"),
        ("Студент Первый Второй", "cp1251"),
    ],
)
def test_a_code_page_is_chosen_and_shown(tmp_path, name, page):
    students, (notice,) = read_roster(saved(tmp_path, "r.csv", f"id,name\n1,{name}\n".encode(page)))
    assert students[0].name == name
    assert (notice.kind, notice.row) == ("guessed-encoding", 2)


def test_one_stray_byte_does_not_spoil_the_rest(tmp_path):
    assert people(saved(tmp_path, "r.csv", "id,name\n1,Één ".encode() + b"Zo\xeb\n")) == [("1", "Één Zoë")]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("id\n1\n2\n", [("1", ""), ("2", "")]),
        ("Student Number;Surname;Given name\n5;B;A\n", [("5", "A B")]),
        ("ID,Student ID,Name\n1,55,A\n", [("55", "A")]),
        ("email,name\na@example.edu,A\n", [("a@example.edu", "A")]),
        ("Vorname,Nachname,E-Mail-Adresse\nA,B,a@example.edu\n", [("a@example.edu", "A B")]),
        ("Imię,Nazwisko,Adres\nA,B,a@example.edu\n", [("a@example.edu", "")]),
        ("N,V,Benutzer,Kennung,Blatt 1 |77\nB,A,ab,9,\n", [("9", "A B")]),
        ('id,name\n="007",A\n\'-5,B\n', [("007", "A"), ("-5", "B")]),
        ("id,name,role\n1,A,Student\n2,B,Teaching Assistant\nTotal,2,\n", [("1", "A")]),
        ("Student,ID,SIS User ID,SIS Login ID,Section\nTest Student,1,55,ts,A\n", [("55", "Test Student")]),
    ],
)
def test_other_layouts(tmp_path, text, expected):
    assert people(saved(tmp_path, "r.csv", text)) == expected


def test_ids_in_a_workbook_are_as_it_shows_them(tmp_path):
    book = xlsx([["id", "name"], [7, "A"], [12345678901, "B"]], {"A2": "000"}, before=["Read me"])
    assert people(saved(tmp_path, "r.xlsx", book)) == [("007", "A"), ("12345678901", "B")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("id,name\n1,A\n\n1,B\n", r"r.csv:4: Duplicate id '1': it is also on row 2"),
        ("name,group\nA,1\n", "no column of ids"),
        ("1,A\n2,B\n", "no column of ids"),
        ("id,name\n1,A\n,B\n", "r.csv:3: B has no id"),
        ("id,name\n1,B, A\n", "r.csv:2: .* 3 cells under 2 titles"),
        ("id,name\n1.23457E+11,A\n", "rounded this id"),
        ("id,name\n", "no students"),
        ("", "empty"),
        ("%PDF-1.7", "not plain text"),
        ("<html><table>", "web page"),
        ("PK\x03\x04 cut short", "damaged"),
    ],
)
def test_an_unusable_roster_is_refused_with_its_cause(tmp_path, text, message):
    with pytest.raises(SlipmarkError, match=message):
        read_roster(saved(tmp_path, "r.csv", text))

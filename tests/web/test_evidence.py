"""Calculator lines and a class's shared formula, on each channel that shows feedback."""

import html
import json
import re
from pathlib import Path
from urllib.parse import urlsplit

from slipmark.course.issuing.record import open_issued
from slipmark.web.app import create_app
from tests.classes import band_brake
from tests.connectors.test_gradescope import submit, unpack
from tests.courses import write_table
from tests.web.classroom import BRAKE, Classroom, fields, instructor_link, issue, words

GIVENS = {"friction_coefficient": "0.3", "wrap_angle": "215 deg"}
MISCOPIED = "exp(0.3*251*pi/180)"
TOLD = "You typed 251, but the wrap angle is 215°."


def givens(student, at=0):
    work = open_issued(Path("issued")).homework
    return dict(work.variant(work.assignment.items[at], student).numbers)


def sign_slip(student):
    """The bollard's torque from the sum of its two forces."""
    given = givens(student, 1)
    held = f"{given['hand_force']:g}*exp({given['friction_coefficient']:g}*{given['wrap_angle']:g}*pi/180)"
    return f"({held}+{given['hand_force']:g})*{given['bollard_diameter']:g}/2000"


def test_check_reads_a_line(run):
    settings = [each for name, text in GIVENS.items() for each in ("--set", f"{name}={text}")]
    assert TOLD in " ".join(run("check", BRAKE, *settings, "--answer", f"tension_ratio={MISCOPIED}", status=1).split())


def test_the_practice_page_invites_a_line_and_reads_it():
    own = GIVENS | {"drum_diameter": "375", "braking_torque": "405", "band_arm": "120", "force_arm": "775"}
    query = {f"given.{name}": text for name, text in own.items()}
    client = create_app().test_client()
    page = client.post(f"/practice/{BRAKE}/own", query_string=query, data=fields({"tension_ratio": MISCOPIED}))
    assert TOLD in words(page)
    assert "type the line that you keyed" in words(client.get(f"/practice/{BRAKE}", follow_redirects=True))


def test_homework_on_the_web_reads_a_line(run):
    room = Classroom()
    assert "Check the signs in" in words(room.hand_in("001", "bollard", {"torque": sign_slip("001")}))


def test_a_feedback_page_reads_a_line_and_the_answer_sheet_invites_one(run):
    Classroom()
    run("generate", "hw.yaml", "--roster", "roster.csv", "--out", "issued")
    write_table("in.csv", [{"id": "001", "bollard.torque": sign_slip("001")}])
    run("grade", "issued", "in.csv", "--out", "results")
    assert "Check the signs in" in Path("results/feedback/001.html").read_text(encoding="utf-8")
    for name in ("answers.yaml", "worksheet.html"):
        assert "the line that you keyed in" in next(Path("issued").rglob(name)).read_text(encoding="utf-8")


def test_gradescope_reads_a_line(run):
    unpack(run)
    assert "Check the signs in" in json.dumps(submit(sign_slip("001")))


def test_the_served_class_page_shows_a_shared_formula_until_it_is_adopted(run):
    room = Classroom(students=6)
    parts = list(open_issued(Path("issued")).homework.assignment.items[0].problem.parts)
    for student in (f"00{number}" for number in range(1, 7)):
        given = givens(student)
        given["force_arm"] -= given["band_arm"]
        room.hand_in(
            student, BRAKE, {part: f"{each:.3g}" for part, each in zip(parts, band_brake(**given), strict=True)}
        )
    address = f"{urlsplit(instructor_link()).path.rstrip('/')}/class"
    page = room.client.get(address)
    assert "F₂ = T₂·a/(l − a)" in words(page)
    with Path("hw.yaml").open("a", encoding="utf-8") as file:
        file.write(html.unescape(re.search(r"<pre[^>]*>(.*?)</pre>", page.text, re.DOTALL)[1]))
    issue()
    after = words(room.client.get(address))
    assert "force-slack-on-lever-mistake-1" in after
    assert "New mistakes" not in after

import re
from base64 import b64decode
from datetime import timedelta
from pathlib import Path

import pytest

from bank.format.loader import bank_files, load_problem, parse_problem
from slipmark.web.app import create_app
from slipmark.web.lookalikes import likeness
from tests.courses import DATA
from tests.web.classroom import BRAKE, DUE, LATE, fields, words

GIVENS = {
    "given.drum_diameter": "0.5 m",
    "given.wrap_angle": "180",
    "given.friction_coefficient": "0,25",
    "given.braking_torque": "200",
    "given.band_arm": "100",
    "given.force_arm": "500 mm",
}
# k = exp(π/4) = 2.193 and T₁ − T₂ = 200 / 0.25 = 800 N, so T₁ = 800 k / (k − 1) = 1470 N.
RIGHT = {"tension_ratio": "2.193", "tight_tension": "1,47 kN"}


@pytest.fixture(scope="module")
def client():
    return create_app().test_client()


def listed(response):
    return set(re.findall(r'href="/practice/([\w-]+)"', response.text))


def test_the_bank_is_listed_and_searched(client):
    assert listed(client.get("/")) == set(bank_files())
    found = listed(client.get("/?q=BAND&topic=brakes&difficulty=medium"))
    assert BRAKE in found
    assert {load_problem(each).difficulty for each in found} == {"medium"}
    assert "No problems found" in words(client.get("/?topic=knitting"))
    assert client.get(f"/practice/{BRAKE}/figure.svg").text.startswith("<svg")


def test_a_variant_has_an_address_that_can_be_shared(client):
    addresses = {client.get(f"/practice/{BRAKE}?units=us").location for _ in range(3)}
    assert len(addresses) > 1
    address = addresses.pop()
    assert client.get(address).text == create_app().test_client().get(address).text
    assert "lbf" in client.get(address).text
    assert "Set-Cookie" not in client.get(address).headers


def test_the_reading_shows_how_an_answer_is_understood(client):
    typed = fields({"tight_tension": "1,5 kN", "slack_tension": "3 kg/s", "tension_ratio": "lots"})
    read = client.post(f"/practice/{BRAKE}/reading", data=typed).json
    assert read["answer.tight_tension"]["text"].startswith("Read as 1500 N")
    assert (read["answer.slack_tension"]["status"], read["answer.tension_ratio"]["status"]) == (
        "wrong_unit",
        "unreadable",
    )


def test_own_numbers_are_checked_and_then_solved(client):
    address = f"/practice/{BRAKE}/own"
    checked = words(client.post(address, query_string=GIVENS, data=fields(RIGHT)))
    assert "2 of 5 parts correct" in checked
    assert "Worked solution" not in checked
    solved = words(client.post(address, query_string=GIVENS, data={"solution": 1}))
    assert re.search(r"Worked solution.*1470", solved)


@pytest.mark.parametrize(
    ("text", "error"),
    [("", "Fill in the drum diameter"), ("5 kg", "drum_diameter"), ("-1", "no physical solution"), ("1e999", "Cannot")],
)
def test_bad_givens_come_back_with_the_reason(client, text, error):
    response = client.get(f"/practice/{BRAKE}/own", query_string=GIVENS | {"given.drum_diameter": text})
    assert response.status_code == 422
    assert error in words(response)
    assert 'value="500 mm"' in response.text


def test_own_numbers_label_the_figure_but_never_shape_it(client):
    def figure(force_arm):
        page = client.get(f"/practice/{BRAKE}/own", query_string=GIVENS | {"given.force_arm": force_arm})
        return b64decode(re.search(r'base64,([^"]+)', page.text)[1]).decode()

    short, long = figure("500"), figure("900")
    assert "900" in long
    assert re.findall("<path[^>]*>", short) == re.findall("<path[^>]*>", long) != []


@pytest.mark.parametrize("name", ["bollard.yaml", "..%5Cbollard.yaml", "%2E%2E%2Fbollard.yaml", "%00"])
def test_a_name_is_never_a_path(client, monkeypatch, name):
    monkeypatch.chdir(DATA)
    for address in (f"/practice/{name}", f"/practice/{name}/1", f"/practice/{name}/figure.svg", f"/static/{name}"):
        assert client.get(address).status_code == 404


def test_there_is_no_homework_without_a_folder(client):
    assert client.get("/homework/abc").status_code == client.get("/instructor/abc").status_code == 404


def test_a_problem_cannot_be_practised_while_anyone_may_hand_it_in(classroom):
    room = classroom(f"{DUE}extensions: {{'002': 2027-03-05}}\n")
    room.now = LATE
    assert BRAKE not in listed(room.client.get("/"))
    for address in ("1", "1?units=us", "own"):
        assert room.client.post(f"/practice/{BRAKE}/{address}", data={"solution": 1}).status_code == 403
    assert room.client.get("/practice/differential-band-force/1").status_code == 200
    assert room.client.get("/practice/differential-band-force/own").status_code == 403
    assert room.client.get("/practice/plate-clutch-power/own").status_code == 200
    room.now = LATE + timedelta(days=2)
    assert room.client.get(f"/practice/{BRAKE}/own", query_string=GIVENS).status_code == 200


COPY = """
format: 1
id: private
title: A private problem
statement: "{{ d }}, {{ theta }}, {{ mu }} and {{ m }}."
givens:
  d: {from: 1, to: 2, step: 0.1, unit: ft}
  theta: {from: 3, to: 4, step: 0.1, unit: rad}
  mu: {from: 0.2, to: 0.3, step: 0.01}
  m: {from: 1, to: 2, step: 0.1, unit: kN*m}
steps:
  k: exp(theta * mu)
  pull: k / (k - 1) * m / (d / 2)
parts:
  pull: {ask: The pull, unit: kN}
"""


def test_unrelated_choices_are_not_taken_for_one_another():
    assert likeness(load_problem("flywheel-purpose"), [load_problem("dynamometer-kinds")]) == "different"


def test_an_instructors_copy_of_a_bank_problem_is_recognised():
    brake, clutch = load_problem(BRAKE), load_problem("plate-clutch-power")
    renamed = brake.text.replace(f"id: {BRAKE}", "id: private").replace("A band wraps", "A strap wraps")
    for text in (renamed, COPY):
        own = parse_problem(text, "own.yaml")
        assert (likeness(brake, [own]), likeness(clutch, [own])) == ("same", "different")
    assert likeness(brake, [load_problem(Path(DATA, "bollard.yaml"))]) == "different"

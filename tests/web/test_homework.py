import re
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import timedelta
from pathlib import Path

import pytest

from tests.courses import edit, times, write_roster
from tests.web.classroom import BOLLARD, BRAKE, DUE, LATE, fields, instructor_link, issue, key, links, nonsense, words


def test_a_hand_in_is_stored_as_typed_and_marked(classroom):
    room = classroom()
    right = key("001", BOLLARD)
    answers = right | {"torque": times(right["torque"], 2)}
    page = words(room.hand_in("001", BOLLARD, answers))
    stored = room.store.hand_ins()
    assert [(each.number, each.time, each.answers) for each in stored] == [(1, room.now, answers)]
    assert "Handed in. This problem earns 1.5 of 2 points" in page
    assert "Your number is what you get if you" in page
    assert "1.5 of 12 points so far" in words(room.get("001"))


def test_attempts_run_out(classroom):
    room = classroom("attempts: 2\n")
    for factor in (7919, 6007):
        room.hand_in("001", BOLLARD, nonsense("001", BOLLARD, factor))
    refused = room.hand_in("001", BOLLARD, key("001", BOLLARD))
    assert refused.status_code == 403
    assert "Not handed in. You have used all your attempts" in words(refused)
    assert "Correct" not in words(refused)
    assert room.used("001", BOLLARD) == 2
    assert "2 attempts left" in words(room.get("001", BRAKE))
    assert "2 attempts left" in words(room.get("002", BOLLARD))


def test_an_unreadable_part_costs_nothing_and_holds_up_no_other(classroom):
    room = classroom("attempts: 1\n")
    page = room.hand_in("001", BOLLARD, key("001", BOLLARD) | {"torque": "not sure"})
    assert "earns 1 of 2 points. Part (b) could not be read, and cost no attempt" in words(page)
    assert 'value="not sure"' in page.text
    assert "not sure" in words(room.instructor(f"/problems/{BOLLARD}?id=001"))
    assert room.hand_in("001", BOLLARD, {"torque": "no idea"}).status_code == 422
    assert "earns 2 of 2" in words(room.hand_in("001", BOLLARD, key("001", BOLLARD)))


def test_each_part_is_handed_in_by_itself_and_has_its_own_attempts(classroom):
    room = classroom("attempts: 1\n")
    right = key("001", BRAKE)
    for count, part in enumerate(right, 1):
        form = fields(right, attempt=count, part=part)
        page = room.client.post(room.path("001", BRAKE), data=form, follow_redirects=True)
        assert f"earns {2 * count} of 10" in words(page)
        assert room.store.hand_ins()[-1].answers == {part: right[part]}
        assert all(f'value="{right[later]}"' in page.text for later in list(right)[count:])


def test_a_right_part_has_no_box_and_a_stale_tab_cannot_spoil_it(classroom):
    room = classroom()
    assert 'name="keep_right"' in room.get("001", BOLLARD).text
    right = key("001", BOLLARD)
    assert 'name="answer.held_force"' not in room.hand_in("001", BOLLARD, {"held_force": right["held_force"]}).text
    stale = fields(right | {"held_force": "77777"}, attempt=1, keep_right=1)
    assert "earns 2 of 2" in words(room.client.post(room.path("001", BOLLARD), data=stale, follow_redirects=True))


def test_the_newest_draft_comes_back_and_is_not_a_hand_in(classroom):
    room = classroom()
    address = room.path("001", BOLLARD, "draft")
    room.client.post(address, data=fields({"torque": "12.5", "held_force": "3"}))
    # Another device was offline, and sends what was typed a minute ago.
    room.client.post(address, data=fields({"torque": "11.5"}) | {"age.answer.torque": 60_000})
    page = room.get("001", BOLLARD).text
    assert ('value="12.5"' in page, 'value="3"' in page, "Saved, but not handed in" in page) == (True, True, True)
    assert 'value="12.5"' not in room.get("002", BOLLARD).text
    assert not room.store.hand_ins()


def test_solutions_wait_for_every_classmates_extension(classroom):
    room = classroom(f"{DUE}solutions: after_due\nextensions: {{'002': 2027-03-05}}\n")
    room.client.post(f"{instructor_link()}/student/extension?id=003", data={"until": "2027-03-07T12:00"})
    statuses = []
    for days in (0, 2, 3):
        room.now = LATE + timedelta(days=days)
        statuses.append(room.client.post(room.path("001", BOLLARD, "solution")).status_code)
    assert statuses == [403, 403, 303]


def test_work_that_has_not_opened_shows_nothing(classroom):
    room = classroom("time_zone: UTC\nopens: 2027-03-05 09:00\n")
    for response in (room.get("001"), room.get("001", BOLLARD), room.hand_in("001", BOLLARD, {"torque": "1"})):
        assert response.status_code == 403
        assert "opens on Friday 5 March 2027, 09:00" in words(response)
        assert "ollard" not in response.text
    assert not room.store.hand_ins()


def test_an_empty_form_and_a_preview_cost_nothing(classroom):
    room = classroom()
    assert "There was no new answer" in words(room.hand_in("001", BOLLARD, {"torque": "  "}))
    page = room.client.post(room.path("001", BOLLARD), data=fields({"torque": "1,5 kN m"}, attempt=1, preview=1))
    assert "Read as 1500 N·m" in words(page)
    assert room.used("001", BOLLARD) == 0


def test_the_reading_is_the_same_whatever_the_key(classroom):
    room = classroom()
    typed = fields(key("001", BOLLARD))
    own, other = (room.client.post(room.path(each, BOLLARD, "reading"), data=typed).json for each in ("001", "002"))
    assert own == other
    assert own["answer.torque"]["status"] == "ok"


def test_a_double_click_spends_one_attempt(classroom):
    room = classroom("attempts: 1\n")
    first, second = (room.hand_in("001", BOLLARD, key("001", BOLLARD), attempt=1) for _ in range(2))
    assert first.text == second.text
    assert room.used("001", BOLLARD) == 1


def test_the_same_answers_again_spend_nothing(classroom):
    room = classroom()
    room.hand_in("001", BOLLARD, key("001", BOLLARD))
    assert "already handed in" in words(room.hand_in("001", BOLLARD, key("001", BOLLARD)))
    assert room.used("001", BOLLARD) == 1


def test_a_stale_tab_spends_nothing_and_keeps_its_answers(classroom):
    room = classroom("attempts: 3\n")
    room.hand_in("001", BOLLARD, nonsense("001", BOLLARD), attempt=1)
    stale = room.hand_in("001", BOLLARD, {"torque": "123.25"}, attempt=1)
    assert stale.status_code == 409
    assert 'value="123.25"' in stale.text
    assert 'name="attempt" value="2"' in stale.text
    assert room.used("001", BOLLARD) == 1


def test_racing_tabs_cannot_gain_an_attempt(classroom):
    room = classroom("attempts: 2\n")
    room.hand_in("001", BOLLARD, {"torque": "1"})
    path = room.path("001", BOLLARD)

    def post(at):
        return room.app.test_client().post(path, data=fields({"torque": str(at)}, attempt=2 + at % 2)).status_code

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(post, range(10, 26))).count(303) == 1
    assert room.used("001", BOLLARD) == 2


@pytest.mark.parametrize(
    ("settings", "delay", "taken"),
    [
        ("", timedelta(seconds=-1), True),
        ("", timedelta(), False),
        ("extensions: {'001': 2027-03-06}\n", timedelta(days=2), True),
        ("extensions: {'001': 2027-03-06}\n", timedelta(days=3), False),
        ("extensions: {'002': 2027-03-06}\n", timedelta(), False),
        ("late_penalty: 0%\n", timedelta(days=90), True),
        ("late_penalty_per_day: 50%\n", timedelta(hours=23), True),
        ("late_penalty_per_day: 50%\n", timedelta(hours=25), False),
    ],
)
def test_the_schedule_says_whether_work_is_taken(classroom, settings, delay, taken):
    room = classroom(DUE + settings)
    room.now = LATE + delay
    assert room.hand_in("001", BOLLARD, key("001", BOLLARD)).status_code == (200 if taken else 403)
    assert room.used("001", BOLLARD) == taken


@pytest.mark.parametrize(("solutions", "late"), [("never", True), ("after_due", False)])
def test_no_key_reaches_the_browser_early(classroom, solutions, late):
    room = classroom(f"{DUE}attempts: 1\nsolutions: {solutions}\n")
    pages = [room.get("001", BOLLARD), room.hand_in("001", BOLLARD, {"held_force": "77777", "torque": "99999"})]
    room.now = LATE if late else room.now
    assert room.client.post(room.path("001", BOLLARD, "solution")).status_code == 403
    text = " ".join(each.text for each in (*pages, room.get("001"), room.get("001", BOLLARD)))
    shown = [float(each) for each in re.findall(r"(?<![\w.])\d+\.\d{2,}", text)]
    for cell in key("001", BOLLARD).values():
        assert not [each for each in shown if each == pytest.approx(float(cell.split()[0]), rel=5e-4)]
    assert "Worked solution" not in text
    assert "Answer:" not in text


def test_opening_the_solution_ends_late_work_on_that_problem_alone(classroom):
    room = classroom(f"{DUE}solutions: after_due\nlate_penalty: 10%\n")
    room.now = LATE
    assert "Worked solution" not in room.get("001", BOLLARD).text
    assert "Worked solution" in room.client.post(room.path("001", BOLLARD, "solution"), follow_redirects=True).text
    assert "You have opened the solution" in words(room.hand_in("001", BOLLARD, key("001", BOLLARD)))
    assert "earns 9 of 10 points after the late penalty" in words(room.hand_in("001", BRAKE, key("001", BRAKE)))
    edit("hw.yaml", "late_penalty", "extensions: {'001': 2027-04-01}\nlate_penalty")
    issue()
    assert room.hand_in("001", BOLLARD, key("001", BOLLARD)).status_code == 403
    assert room.used("001", BOLLARD) == 0


def test_solutions_that_are_always_shown_close_nothing(classroom):
    room = classroom("solutions: always\n")
    assert "Worked solution" in room.client.post(room.path("001", BOLLARD, "solution"), follow_redirects=True).text
    assert room.hand_in("001", BOLLARD, key("001", BOLLARD)).status_code == 200


def test_generating_again_is_taken_up_without_a_restart(classroom):
    room = classroom(DUE)
    room.now, before = LATE, links()
    write_roster(["001", "002", "003", "004"])
    edit("hw.yaml", "time_zone", "extensions: {'004': 2027-03-05}\ntime_zone")
    issue()
    assert "Student 004" in words(room.instructor())
    assert before.items() < links().items()
    assert "earns 2 of 2" in words(room.hand_in("004", BOLLARD, key("004", BOLLARD)))


def test_a_damaged_record_leaves_the_last_one_in_force(classroom, caplog):
    room = classroom()
    Path("issued/issued.json").write_text("{", encoding="utf-8")
    assert "earns 2 of 2" in words(room.hand_in("001", BOLLARD, key("001", BOLLARD)))
    assert "damaged" in caplog.text


def test_an_attempt_that_cannot_be_stored_is_not_acknowledged(classroom):
    room = classroom()
    with closing(sqlite3.connect("issued/attempts.sqlite")) as database:
        database.execute("CREATE TRIGGER full BEFORE INSERT ON hand_ins BEGIN SELECT RAISE(FAIL, 'full'); END")
    response = room.hand_in("001", BOLLARD, {"torque": "123.25"})
    assert response.status_code == 503
    assert "Not handed in" in words(response)
    assert 'value="123.25"' in response.text
    assert room.used("001", BOLLARD) == 0


def test_a_choice_is_handed_in_with_its_button(classroom):
    room = classroom()
    with Path("bollard.yaml").open("a", encoding="utf-8") as stream:
        stream.write("  attempt: {ask: Which letter comes first, options: [{text: A, right: yes}, B, C]}\n")
    issue()
    button = f"option {key('001', BOLLARD)['attempt']}"
    assert f'value="{button}"' in room.get("001", BOLLARD).text
    wrong = "option B" if button == "option A" else "option A"
    assert f'value="{wrong}" checked' in room.hand_in("001", BOLLARD, {"attempt": wrong}).text
    assert "earns 1 of 3" in words(room.hand_in("001", BOLLARD, {"attempt": button}))

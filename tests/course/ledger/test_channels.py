"""Properties of the scoring rule, on seeded random histories of hand-ins."""

import json
import random
import shutil
from contextlib import closing
from datetime import UTC, datetime, timedelta
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from slipmark.connectors.gradescope.autograder import run as autograde
from slipmark.course.term.single import SingleAssignment
from slipmark.web.app import create_app
from tests.courses import read_table, scores, write_table
from tests.rules.homework import ALSO_WRONG, END, FLOOR, WALL, WRONG, set_homework

STUDENTS = [f"s{number}" for number in range(6)]
DUE = datetime(2027, 3, 4, 17, tzinfo=UTC)
ANSWERS = {
    "box.floor": [FLOOR, FLOOR, f"{FLOOR} m^2", "299.3", WRONG, ALSO_WRONG, "not sure", "3 kg"],
    "box.wall": [WALL, WALL, "124.1", WRONG, ALSO_WRONG],
    "box.end": [END, END, WRONG, ALSO_WRONG, "7 or 8"],
    "sign.colour": ["A", "B", "C", "Blue"],
}
POLICIES = [
    f"repeats: {repeats}\nattempts: {attempts}\n{penalty}"
    for repeats in ("latest", "first", "best")
    for attempts, penalty in (("", "late_penalty: 50%"), (2, "late_penalty: 10%\nlate_penalty_per_day: 15%"))
]


def history(chance, hours=range(-72, 96)):
    """A student's submissions in time order, as each one's time and its answers by column."""
    found = []
    for hour in sorted(chance.sample(hours, chance.randint(1, 5))):
        columns = chance.sample(sorted(ANSWERS), chance.randint(1, 4))
        found.append(
            (DUE + timedelta(hours=hour, minutes=30), {each: chance.choice(ANSWERS[each]) for each in columns})
        )
    return found


def set_class(run, policy):
    set_homework(run, f"due: 2027-03-04 17:00\ntime_zone: UTC\n{policy}", "[box.yaml, sign.yaml]", STUDENTS)
    chance = random.Random(policy)
    return chance, {student: history(chance) for student in STUDENTS}


def submissions(histories):
    return [(student, time, answers) for student, own in histories.items() for time, answers in own]


def graded(run, *paths):
    run("grade", "issued", *paths, "--out", "results", "--format", "csv")
    return scores()


def sheet(student, answers):
    return f"student: {student}\n" + "".join(f"{column}: {text}\n" for column, text in answers.items())


def by_wide_table(run, histories):
    blanks = dict.fromkeys(ANSWERS, "")
    rows = [{"id": each, "Timestamp": time} | blanks | answers for each, time, answers in submissions(histories)]
    random.Random(0).shuffle(rows)
    write_table("wide.csv", rows)
    return graded(run, "wide.csv")


def by_long_table(run, histories):
    rows = [
        {"id": student, "question": column, "answer": text, "Timestamp": time}
        for student, time, answers in submissions(histories)
        for column, text in answers.items()
    ]
    random.Random(0).shuffle(rows)
    write_table("long.csv", rows)
    return graded(run, "long.csv")


def by_answers_files(run, histories):
    """Blackboard's download has each file's time in its name."""
    Path("files").mkdir()
    for student, time, answers in submissions(histories):
        name = f"Homework_{student}_attempt_{time:%Y-%m-%d-%H-%M-%S}_answers.yaml"
        Path("files", name).write_text(sheet(student, answers), encoding="utf-8")
    return graded(run, "files")


def by_web(run, histories):
    clock = [DUE]
    with closing(SingleAssignment(Path("issued"))) as served:
        client = create_app(served, "http://localhost", lambda: clock[0]).test_client()
        links = {row["id"]: urlsplit(row["link"]).path for row in read_table("issued/links.csv")}
        for student, clock[0], answers in submissions(histories):
            for problem in {column.partition(".")[0] for column in answers}:
                own = {name: text for name, text in answers.items() if name.startswith(f"{problem}.")}
                [status] = served.work.statuses(student, clock[0], problem)
                form = {name.replace(problem, "answer"): text for name, text in own.items()}
                client.post(f"{links[student]}/{problem}", data=form | {"attempt": status.attempts + 1})
        shown = {student: marks.result.score for student, marks in served.work.marks(histories).items()}
    assert graded(run) == shown
    return {student: score or 0 for student, score in shown.items()}


def by_gradescope(histories):
    shutil.copytree("issued", "autograder/source")
    Path("autograder/submission").mkdir()
    found = {}
    for student, own in histories.items():
        runs = []
        for time, answers in own:
            metadata = {"created_at": time.isoformat(), "users": [{"sid": student}], "previous_submissions": runs}
            Path("autograder/submission_metadata.json").write_text(json.dumps(metadata), encoding="utf-8")
            Path("autograder/submission/answers.yaml").write_text(sheet(student, answers), encoding="utf-8")
            autograde(Path("autograder"))
            results = json.loads(Path("autograder/results/results.json").read_bytes())
            found[student] = results["score"]
            runs = [each | {"results": None} for each in runs]
            runs.append({"submission_time": time.isoformat(), "score": results["score"], "results": results})
    return found


@pytest.mark.parametrize("policy", POLICIES)
def test_a_history_scores_the_same_by_every_channel(run, policy):
    _, histories = set_class(run, policy)
    expected = by_wide_table(run, histories)
    assert len(set(expected.values())) > 2
    assert by_long_table(run, histories) == expected
    assert by_answers_files(run, histories) == expected
    assert by_gradescope(histories) == expected
    assert by_web(run, histories) == expected


@pytest.mark.parametrize("policy", POLICIES)
def test_no_score_depends_on_a_classmates_row(run, policy):
    chance, histories = set_class(run, policy)
    expected = by_wide_table(run, histories)
    for student in STUDENTS:
        others = {each: history(chance) for each in chance.sample(STUDENTS, 3)}
        assert by_wide_table(run, others | {student: histories[student]})[student] == expected[student]


@pytest.mark.parametrize("policy", POLICIES)
def test_a_late_hand_in_never_lowers_a_score(run, policy):
    chance, histories = set_class(run, policy)
    before = by_wide_table(run, histories)
    for hour in range(96, 120, 6):
        for own in histories.values():
            own.append(history(chance, range(hour, hour + 6))[0])
        after = by_wide_table(run, histories)
        assert all(after[student] >= before[student] for student in STUDENTS)
        before = after

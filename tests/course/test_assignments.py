from datetime import UTC, datetime

import pytest

from bank.plaintext import plain_text
from slipmark.course.assignments import parse_assignment
from solvers.errors import SlipmarkError

DUE = "due: 2027-03-04 17:00\ntime_zone: America/New_York\n"


def assignment(settings="", problem="simple-band-brake"):
    return parse_assignment(f"format: 1\ntitle: T\nproblems:\n  - {problem}\n{settings}", "hw.yaml", None)


def test_an_assignment_picks_parts_points_and_units():
    chosen = assignment(problem="{id: simple-band-brake, parts: [slack_tension, tension_ratio], points: 5, units: us}")
    assert chosen.columns == ["simple-band-brake.tension_ratio", "simple-band-brake.slack_tension"]
    assert chosen.items[0].part_points("slack_tension") == 2.5
    assert chosen.items[0].problem.parts["slack_tension"].unit.text == "lbf"


def test_a_problem_can_be_set_again_under_another_id():
    chosen = assignment("  - {id: simple-band-brake, as: again}\n  - simple-band-brake")
    assert [item.id for item in chosen.items] == ["simple-band-brake", "again", "simple-band-brake-2"]
    assert {item.source_id for item in chosen.items} == {"simple-band-brake"}


@pytest.mark.parametrize(("points", "each"), [("", 5), ("points: 3, ", 3)])
def test_the_problems_of_a_pool_are_worth_the_same(points, each):
    short = "{id: simple-band-brake, parts: [tension_ratio]}"
    chosen = assignment(problem=f"{{pick: 2, {points}from: [{short}, simple-band-brake, {short}]}}")
    assert [item.points for item in chosen.items] == [each] * 3
    assert chosen.max_score == 2 * each


@pytest.mark.parametrize(
    ("student", "time", "penalty"),
    [("a", (4, 22, 0, 59), 0), ("a", (4, 22, 1, 0), 0.15), ("a", (6, 12, 0, 0), 0.2), ("b", (7, 4, 59, 0), 0)],
)
def test_lateness_is_judged_in_the_courses_time_zone(student, time, penalty):
    schedule = assignment(f"{DUE}late_penalty: 10%\nlate_penalty_per_day: 0.05\nextensions: {{b: 2027-03-06}}").schedule
    assert schedule.penalty(student, datetime(2027, 3, *time, tzinfo=UTC)) == pytest.approx(penalty)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ("due: 03/04/2027\ntime_zone: UTC", "hw.yaml:5: '03/04/2027' .* two ways"),
        ("due: 2027-03-04", "hw.yaml:5: .* no time zone"),
        ("time_zone: Europe/Londn", "Did you mean 'Europe/London'"),
        ("late_penalty: 10%", "needs a due date"),
        ("credit: {slipp: 0.5}", "Did you mean 'slip'"),
        ("credit: {slip: 50}", "not between 0 and 100%"),
        ("tolerance: 2", "percent sign"),
        ("  - {id: block-brake, as: Simple-Band-Brake}", "hw.yaml:5: Two problems"),
        ("  - {id: block-brake, as: a.b}", "hw.yaml:5: 'a.b' cannot be"),
        ("  - {pick: 2, from: [block-brake]}", "hw.yaml:5: A pool needs a `pick` from 1 .* which is 1"),
        ("  - {from: [block-brake]}", "A pool needs a `pick`"),
        ("  - {pick: 1, id: block-brake, from: [block-brake]}", "A pool takes only"),
        ("  - {pick: 1, points: 2, from: [{id: block-brake, points: 3}]}", "worth the same"),
        ("  - pick: 1\n    from:\n      - block-brake\n      - block-break", "hw.yaml:8: .*Did you mean 'block-brake'"),
        ("  - simple-band-break", "hw.yaml:5: .*Did you mean 'simple-band-brake'"),
        ("  - {id: block-brake, parts: [braking_torq]}", "Did you mean 'braking_torque'"),
    ],
)
def test_a_faulty_assignment_gets_its_line_and_a_fix(settings, message):
    with pytest.raises(SlipmarkError, match=message):
        assignment(settings)


@pytest.mark.parametrize(
    ("prose", "text"),
    [
        (r"Use $T_1/T_2 = e^{\mu\theta}$.", "Use T₁/T₂ = e^(μθ)."),
        (r"$\frac{1}{2} I \omega^2$", "½ I ω²"),
        (
            r"$\frac{a + b}{\sqrt{c}}$ and $p_{\text{max}} = {{ max_pressure }}$",
            "(a + b)/(√c) and pₘₐₓ = {{ max_pressure }}",
        ),
        ("It costs $5 or *even* $6.", "It costs $5 or even $6."),
    ],
)
def test_prose_as_plain_text(prose, text):
    assert plain_text(prose) == text

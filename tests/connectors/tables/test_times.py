from datetime import UTC, datetime
from zoneinfo import ZoneInfo

import pytest

from slipmark.connectors.tables.times import read_time
from solvers.errors import SlipmarkError

LONDON = ZoneInfo("Europe/London")


@pytest.mark.parametrize(
    "text",
    [
        "2026-09-14 13:02",
        "2026-09-14T12:02:00.000Z",
        "2026-09-14T17:32:00+05:30",
        "2026/09/14 8:02:00 AM EDT",
        "2026/09/14 2:02:00 p.m. GMT+2",
        "2026/09/14 1:02:00\u202fPM BST",
        "9/14/2026 13:02:00",
        "14/09/26 13:02",
        "14.09.2026, 13:02",
        "14-Sep-26 13:02",
        "Monday, 14 September 2026, 1:02 PM",
        "September 14th, 2026 at 1:02pm",
        "Mon, 14 Sep 2026 05:02:00 -0700",
        "46279.5430555556",
        "1789387320",
    ],
)
def test_one_instant_in_many_spellings(text):
    assert read_time(text, LONDON, None) == datetime(2026, 9, 14, 12, 2, tzinfo=UTC)


@pytest.mark.parametrize(("text", "hour"), [("12:15 AM", 0), ("12:15 PM", 12), ("5 pm", 17), ("", 0)])
def test_hours_on_a_twelve_hour_clock(text, hour):
    assert read_time(f"2027-01-02 {text}", UTC, None).hour == hour


@pytest.mark.parametrize(("name", "hour"), [("BST", 0), ("GMT", 1)])
def test_a_zones_name_settles_the_hour_that_repeats(name, hour):
    assert read_time(f"2026-10-25 01:30 {name}", LONDON, None).astimezone(UTC).hour == hour


@pytest.mark.parametrize(
    ("text", "order", "message"),
    [
        ("03/04/2027 10:00", None, "3 Apr or 4 Mar"),
        ("13/04/2027 10:00", "mdy", "check that the dates are mdy"),
        ("2027-02-30", None, "cannot be read"),
        ("2027-02-03 10:00 +99", None, "cannot be read"),
        ("2027-02-03 10:00 IST", None, "several meanings"),
        ("10:00", None, "cannot be read"),
    ],
)
def test_a_doubtful_time_is_refused(text, order, message):
    with pytest.raises(SlipmarkError, match=message):
        read_time(text, LONDON, order)

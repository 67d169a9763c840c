"""When work was handed in, from the ways that forms, spreadsheets and LMSs write a time."""

import re
from collections.abc import Iterable
from datetime import UTC, datetime, timedelta, timezone, tzinfo
from typing import Literal

from solvers.errors import SlipmarkError

DateOrder = Literal["dmy", "mdy"]

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = rf"(?P<name>{'|'.join(_MONTHS)})[a-z]*\.?"
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th|\.)?"
_YEAR = r"(?P<year>\d{4}|\d\d)(?![\d:])"
_DATES = tuple(
    re.compile(rf"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?{date}", re.IGNORECASE)
    for date in (
        r"(?P<year>\d{4})(?:[-/]|\. ?)(?P<month>\d\d?)(?:[-/]|\. ?)(?P<day>\d\d?)\.?",
        rf"(?P<day>\d\d?)\. ?(?P<month>\d\d?)\. ?{_YEAR}",
        rf"(?P<first>\d\d?)[-/](?P<second>\d\d?)[-/]{_YEAR}",
        rf"{_DAY}[- /]{_MONTH},?[- /]{_YEAR}",
        rf"{_MONTH} {_DAY},? {_YEAR}",
    )
)
_CLOCK = re.compile(
    r"(?:(?:,? at |,? |[T_-])(?P<hour>\d\d?)"
    r"(?:[:.h_-]?(?P<minute>\d\d)(?:[:.-](?P<second>\d\d)(?:[.,](?P<fraction>\d+))?)?|(?= ?[ap]))"
    r" ?(?:(?P<half>[ap])\.? ?m\b\.?)?)?"
    r" ?(?:(?:GMT|UTC)?(?P<sign>[-+−])(?P<hours>\d\d?)(?::?(?P<minutes>\d\d))?|(?P<zone>[a-z]{1,5}))?",
    re.IGNORECASE,
)
_SERIAL = re.compile(r"[3-7]\d{4}(?:[.,]\d+)?")
_SERIAL_START = datetime(1899, 12, 30)
# CST, IST and BST each name several zones, so they count only when they are the assignment's own.
_OFFSETS = {"Z": 0, "UTC": 0, "GMT": 0, "WET": 0, "WEST": 1, "CET": 1, "CEST": 2, "MEZ": 1, "MESZ": 2, "EET": 2}
_OFFSETS |= {"EEST": 3, "EST": -5, "EDT": -4, "CDT": -5, "MST": -7, "MDT": -6, "PST": -8, "PDT": -7, "HST": -10}
_OFFSETS |= {"AKST": -9, "AKDT": -8, "JST": 9, "KST": 9, "AWST": 8, "AEST": 10, "AEDT": 11, "NZST": 12, "NZDT": 13}


class AmbiguousDateError(SlipmarkError):
    """A date such as 03/04/2027, with nothing to say which is the month."""


def is_date(text: str) -> bool:
    return _date(text) is not None


def date_order_of(texts: Iterable[str]) -> DateOrder | None:
    """The order that a column's dates settle, by a day after the twelfth."""
    orders: set[DateOrder] = set()
    for match in filter(None, map(_DATES[2].match, texts)):
        first, second = int(match["first"]), int(match["second"])
        if min(first, second) <= 12 < max(first, second):
            orders.add("dmy" if first > 12 else "mdy")
    return orders.pop() if len(orders) == 1 else None


def read_time(text: str, zone: tzinfo | None, order: DateOrder | None) -> datetime:
    """The time has no zone if neither the text nor the assignment gives one. A bare date is the start of its day."""
    text = " ".join(text[:100].split())
    if _SERIAL.fullmatch(text):
        seconds = round(float(text.replace(",", ".")) * 86_400)
        return (_SERIAL_START + timedelta(seconds=seconds)).replace(tzinfo=zone)
    if re.fullmatch(r"[12]\d{9}(\d{3})?", text):
        return datetime.fromtimestamp(int(text[:10]), UTC)
    date = _date(text)
    clock = _CLOCK.fullmatch(text, date.end()) if date else None
    try:
        if date and clock:
            return _in_zone(datetime(*_day(date, order), *_time_of_day(clock)), clock, zone)
    except SlipmarkError:
        raise
    except ValueError:
        pass
    fix = "Write it like 2027-03-04 17:00" + (f", or check that the dates are {order}." if order else ".")
    raise SlipmarkError(f"“{text}” cannot be read as a time.", fix)


def _date(text: str) -> re.Match[str] | None:
    return next(filter(None, (date.match(text) for date in _DATES)), None)


def _day(date: re.Match[str], order: DateOrder | None) -> tuple[int, int, int]:
    fields = date.groupdict()
    year = int(fields["year"]) + (2000 if len(fields["year"]) == 2 else 0)
    if not 1970 <= year < 3000:
        raise ValueError(year)
    if "first" not in fields:
        month = _MONTHS.index(fields["name"].lower()) + 1 if "name" in fields else int(fields["month"])
        return year, month, int(fields["day"])
    first, second = int(fields["first"]), int(fields["second"])
    either_could_be_month = first != second and 1 <= first <= 12 and 1 <= second <= 12
    if order is None and either_could_be_month:
        readings = f"{first} {_MONTHS[second - 1].title()} or {second} {_MONTHS[first - 1].title()}"
        cause = f"The date “{date.string}” is ambiguous: it could be {readings}."
        raise AmbiguousDateError(cause, "Say which with --dates dmy or --dates mdy.")
    is_day_first = order == "dmy" or (order is None and first > 12)
    return (year, second, first) if is_day_first else (year, first, second)


def _time_of_day(clock: re.Match[str]) -> tuple[int, int, int, int]:
    hour = int(clock["hour"] or 0)
    if clock["half"] and hour <= 12:
        hour = hour % 12 + (12 if clock["half"].lower() == "p" else 0)
    return hour, int(clock["minute"] or 0), int(clock["second"] or 0), int((clock["fraction"] or "").ljust(6, "0")[:6])


def _in_zone(time: datetime, clock: re.Match[str], zone: tzinfo | None) -> datetime:
    if clock["sign"]:
        offset = timedelta(hours=int(clock["hours"]), minutes=int(clock["minutes"] or 0))
        return time.replace(tzinfo=timezone(offset if clock["sign"] == "+" else -offset))
    if not clock["zone"]:
        return time.replace(tzinfo=zone)
    name = clock["zone"].upper()
    for local in (time.replace(tzinfo=zone), time.replace(tzinfo=zone, fold=1)):
        if local.tzname() == name:
            return local
    if name in _OFFSETS:
        return time.replace(tzinfo=timezone(timedelta(hours=_OFFSETS[name])))
    if zone is None:
        return time
    cause = f"The zone in “{clock.string}” is not the assignment's, and is unknown or has several meanings."
    raise SlipmarkError(cause, "Replace it with an offset, such as +05:30.")

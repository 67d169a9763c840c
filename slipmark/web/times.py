"""Times as the pages show them in lists, and as their date and time boxes hold them."""

from datetime import UTC, datetime, tzinfo

from flask import request


def short_time(time: datetime, zone: tzinfo | None) -> str:
    """Write a time as `Thu 4 Mar 2027, 17:00 GMT`."""
    local = time.astimezone(zone or UTC)
    return f"{local:%a} {local.day} {local:%b %Y, %H:%M %Z}"


def exact_time(time: datetime, zone: tzinfo | None) -> str:
    """The same with seconds, for work that may have been only just late."""
    local = time.astimezone(zone or UTC)
    return f"{local:%a} {local.day} {local:%b %Y, %H:%M:%S %Z}"


def box_value(time: datetime | None, zone: tzinfo | None) -> str:
    """Write a time for an `<input type="datetime-local">`."""
    return f"{time.astimezone(zone):%Y-%m-%dT%H:%M}" if time else ""


def typed_time(field: str) -> str:
    """Read such a box, as an assignment file would have the time: `2027-03-04 17:00`."""
    return request.values.get(field, "").strip().replace("T", " ", 1)

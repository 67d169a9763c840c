"""A line through points, as the shortest SVG path that looks the same."""

from cmath import phase
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from math import sin

_MOST_BULGE = 0.12
"""In px. An arc replaces a run of chords only if it stays this near to them, so a hexagon keeps its corners."""
_MOST_TURN = 0.35
"""In radians, from one chord of an arc to the next."""
_LEAST_TURN = 1e-3
_LONGEST_ARC = 2.2
"""In radians. Nearer to half a turn, rounding the ends of an arc would visibly move its centre."""
_SAME_TURN = 1e-6


def path_data(points: Sequence[complex]) -> str:
    """Write the `d` of a path, to a tenth of a px. Each end is rounded before it is subtracted, so no error adds up."""
    if len(points) < 2:
        return ""
    # A polygon goes on along its first side again.
    is_closed = len(points) > 4 and points[-2] == points[0] and points[-1] == points[1]
    points = points[:-2] if is_closed else points
    x, y = _tenths(points[0])
    commands = [f"M{_listed(x, y)}"]
    for end, radius in _pieces(points):
        next_x, next_y = _tenths(end)
        across, down = next_x - x, next_y - y
        x, y = next_x, next_y
        if radius:
            size = round(abs(radius) * 10)
            commands.append(f"a{_listed(size, size)} 0 0 {int(radius < 0)} {_listed(across, down)}")
        elif across and down:
            commands.append(f"l{_listed(across, down)}")
        else:
            commands.append(f"v{_listed(down)}" if down else f"h{_listed(across)}")
    return "".join(commands) + ("z" if is_closed else "")


def _tenths(point: complex) -> tuple[int, int]:
    return round(point.real * 10), round(-point.imag * 10)


def _listed(*tenths: int) -> str:
    return " ".join(map(_decimal, tenths)).replace(" -", "-")


@lru_cache(maxsize=8192)
def _decimal(tenths: int) -> str:
    return f"{tenths / 10:.9g}"


def _pieces(points: Sequence[complex]) -> Iterator[tuple[complex, float]]:
    """Yield the end of each piece and its radius, which is negative if it turns clockwise and 0 if it is straight."""
    chords = [end - start for start, end in pairwise(points)]
    turns = [after / before if before else 0 for before, after in pairwise(chords)]
    at = 0
    while at < len(chords):
        count, radius = 1, 0.0
        if at < len(turns) and _is_smooth(chords[at], turns[at]):
            angle = phase(turns[at])
            most = min(int(_LONGEST_ARC / abs(angle)), len(chords) - at)
            while count < most and abs(turns[at + count - 1] - turns[at]) < _SAME_TURN:
                count += 1
            radius = abs(chords[at]) / (2 * sin(angle / 2))
        at += count
        yield points[at], radius


def _is_smooth(chord: complex, turn: complex) -> bool:
    """Whether the next chord, which is this one times `turn`, is as long and turns only a little."""
    angle = abs(phase(turn))
    is_as_long = abs(abs(turn) - 1) < _SAME_TURN
    return is_as_long and _LEAST_TURN < angle < _MOST_TURN and abs(chord) * angle / 8 < _MOST_BULGE

"""Screw threads, for any figure. They are drawn coarse, so that their form and their number of starts show."""

from collections.abc import Sequence
from itertools import pairwise
from math import pi, tan

from reports.figures.fittings import hatched
from reports.figures.kit import GREY, Sketch

RADIUS, PITCH, DEPTH = 22, 14, 7
"""The drawn screw's major radius, pitch and depth of thread, in px."""
MAX_FLANK = 0.7
"""The steepest flank that can be drawn, in radians. Beyond it the crests would come to a point."""
_MAX_STARTS = 6
_FIRST_START = "#8a8a8a"


def screw(
    sketch: Sketch, start: complex, way: complex, length: float, flank: float = 0, starts: int = 1, hand: int = 1
) -> None:
    """Draw a threaded rod along the unit vector `way`. `hand` is 1 for a right-hand thread, and -1 for a left-hand.

    `flank` is half the angle between the flanks. The crests on the left of `way` are centred on whole pitches from
    `start`. Where there are several starts, one of them is shaded.
    """
    starts, core = min(max(starts, 1), _MAX_STARTS), RADIUS - DEPTH
    taper = DEPTH * tan(min(flank, MAX_FLANK)) / 2
    root, crest = PITCH / 4 + taper, PITCH / 4 - taper
    tooth = (complex(-root, core), complex(-crest, RADIUS), complex(crest, RADIUS), complex(root, core))
    rod = (core * 1j, length + core * 1j, length - core * 1j, -core * 1j)
    sketch.polygon(*(start + way * corner for corner in rod), pen="light", fill="#f4f4f4")
    # The half turn that faces the reader advances by half the lead.
    advance = hand * starts * PITCH / 2
    for turn in range(-starts, int(length / PITCH) + starts + 2):
        ridge = [turn * PITCH + point for point in (*tooth, *(advance + each.conjugate() for each in tooth[::-1]))]
        if ridge := _cut(_cut(ridge, 0, 1), length, -1):
            fill = _FIRST_START if starts > 1 and turn % starts == 0 else GREY
            sketch.polygon(*(start + way * point for point in ridge), pen="light", fill=fill)


def _cut(outline: Sequence[complex], x: float, keep: int) -> list[complex]:
    """Cut a polygon along a vertical line. Keep the part on the right if `keep` is 1, and on the left if it is -1."""
    kept = []
    for here, there in pairwise([*outline, *outline[:1]]):
        here_is_kept, there_is_kept = keep * (here.real - x) > 0, keep * (there.real - x) > 0
        if here_is_kept:
            kept.append(here)
        if here_is_kept != there_is_kept:
            kept.append(here + (there - here) * (x - here.real) / (there - here).real)
    return kept


def nut(sketch: Sketch, centre: complex, way: complex = 1j, length: float = 36, reach: float = 44) -> None:
    """Draw a nut in section. Call this before drawing its screw."""
    corners = (complex(x * length / 2, y * reach) for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1)))
    hatched(sketch, *(centre + way * corner for corner in corners))


def groove(sketch: Sketch, root: complex, flank: float, text: str, *, included: bool = True) -> None:
    """Draw one groove of a thread, enlarged. Mark the angle between its flanks, or else half of that angle."""
    lean = complex(tan(min(flank, MAX_FLANK)), 1)
    right = (9 + 0j, 9 + 26 * lean, 46 + 26j, 46 - 8j)
    left = [-point.conjugate() for point in right]
    sketch.polygon(*(root + point for point in (*right, *left[::-1])))
    sketch.label("thread form", root - 8j, -1j)
    if flank < 0.05:
        sketch.label(text, root + 28j, 1j)
        return
    flank = min(flank, MAX_FLANK)
    sketch.line(root + 9, root + 9 + 56 * lean, pen="thin")
    if included:
        sketch.line(root - 9, root - 9 - 56 * lean.conjugate(), pen="thin")
    else:
        sketch.line(root, root + 58j, pen="centre")
    apex = root - 9j / tan(flank)
    sketch.angle(apex, abs(root + 9 + 48 * lean - apex), pi / 2 - flank, pi / 2 + (flank if included else 0), "")
    sketch.label(text, root + 58j, 1j)

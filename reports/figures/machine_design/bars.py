"""What the figures of stressed parts share: a round bar from the side, a round section, and a graph's axes."""

from reports.figures.kit import GREY, Sketch


def round_bar(sketch: Sketch, start: float, end: float, radius: float) -> None:
    """Draw a level bar on the x axis, with its centre line."""
    sketch.rectangle(start - radius * 1j, end + radius * 1j)
    sketch.line(start - 6, end + 6, pen="centre")


def round_section(sketch: Sketch, centre: complex, outer: float, inner: float = 0) -> None:
    sketch.circle(centre, outer, fill=GREY)
    if inner:
        sketch.circle(centre, inner, fill="#fff")
    for way in (1, 1j):
        sketch.line(centre - (outer + 5) * way, centre + (outer + 5) * way, pen="centre")


def pull(sketch: Sketch, at: complex, way: complex, text: str, length: float = 44) -> None:
    """Draw a force whose arrow starts on the part, labelled at its tip."""
    sketch.arrow(at, at + length * way)
    sketch.label(text, at + length * way, way)


def graph_axes(sketch: Sketch, low: complex, high: complex, x_title: str, y_title: str) -> None:
    """Draw axes through the origin, which reach from the corner `low` to the corner `high`."""
    for start, end, title, side in ((low.real, high.real, x_title, 1), (low.imag * 1j, high.imag * 1j, y_title, 1j)):
        sketch.line(start, end, pen="light")
        sketch.arrowhead(end, side)
        sketch.label(title, end, side)


def dot(sketch: Sketch, at: complex) -> None:
    sketch.circle(at, 2.5, fill="#000")

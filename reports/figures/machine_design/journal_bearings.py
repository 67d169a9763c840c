"""Journal bearings, with the clearance drawn far too large so that the film shows."""

from math import pi

from reports.figures import Drawing, Scene, figure
from reports.figures.kit import GREY, Sketch
from reports.figures.shafts import corners, turned_section

JOURNAL, BORE, SHELL = 44, 54, 68
"""Radii, in px."""
OIL = "#f6e7b4"


@figure
def concentric(scene: Scene) -> Drawing:
    sketch, side_view = Sketch(), 190
    for radius, fill in ((SHELL, GREY), (BORE, OIL), (JOURNAL, "#fff")):
        sketch.circle(-side_view, radius, fill=fill)
    sketch.rotation(-side_view, 26, 1.35 * pi, 1.9 * pi)
    sketch.label(scene.symbol("speed"), -side_view - 12j, -1)
    sketch.force(-side_view + 0j, -1j, "")
    sketch.label(scene.symbol("radial_load"), -side_view + 24j, 1)
    sketch.callout(-side_view - 35 + 35j, -side_view - 62 + 62j, "oil film")
    bore = f"{scene.symbol('journal_diameter')} + {scene.symbol('diametral_clearance')}"
    sketch.dimension(-side_view - BORE, -side_view + BORE, -SHELL - 16, bore)
    half = min(max(JOURNAL * scene["bearing_length"] / scene["journal_diameter"], 16), 64)
    sketch.rectangle(complex(-half, -BORE), complex(half, BORE), pen="thin", fill=OIL)
    turned_section(sketch, *corners(complex(-half, BORE), complex(half, SHELL)))
    end = complex(half + 20, JOURNAL)
    sketch.rectangle(-end, end, fill="#fff")
    sketch.line(-end.real - 6, end.real + 6, pen="centre")
    sketch.dimension(end.conjugate(), end, -18, scene.label("journal_diameter"))
    sketch.dimension(complex(-half, -SHELL), complex(half, -SHELL), -16, scene.label("bearing_length"))
    return sketch.finish(
        "An end view and a section of a journal in its bearing. An even film of oil lies between them."
    )

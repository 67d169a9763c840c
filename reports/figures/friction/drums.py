"""Parts that the figures of band, block and shoe brakes share. The drum's centre is at the origin."""

from cmath import rect

from reports.figures import Scene
from reports.figures.free_body import rotation_word
from reports.figures.kit import Sketch

LINING = "#999"


def drum(sketch: Sketch, radius: float) -> None:
    sketch.circle(0, radius, fill="#f4f4f4")
    sketch.pin(0)


def drum_size(sketch: Sketch, scene: Scene, radius: float, angle: float, reach: float = 24) -> None:
    """Point at the rim from outside, with the radius or the diameter, whichever is given."""
    text = scene.label(scene.pick("drum_diameter", "drum_radius"))
    sketch.callout(rect(radius, angle), rect(radius + reach, angle), text)


def drum_rotation(sketch: Sketch, radius: float, middle: float, sense: int, text: str = "") -> str:
    """Draw an arrow for the drum's rotation, and return a sentence that describes it. A sense of 0 is either way."""
    half = min(26 / radius, 1)
    if not sense:
        sketch.angle(0, radius, middle - half, middle + half, text)
        return "The drum can turn either way."
    sketch.rotation(0, radius, middle - sense * half, middle + sense * half, text)
    return f"The drum turns {rotation_word(sense)}."


def force_label(scene: Scene, name: str) -> str:
    """Return the label of an applied force: its symbol, and its value if that is given."""
    if name in scene:
        return scene.label(name)
    cases = ("force_clockwise", "force_slack_on_lever", "leading_force")
    return scene.family_symbol(next((each for each in cases if each in scene), name), "F")

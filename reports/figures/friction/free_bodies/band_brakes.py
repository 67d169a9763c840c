"""Free bodies of band brakes: the band, and the lever that pulls it.

As in the figures, the band's right end drops straight down. A clockwise drum makes the left end the tight one.
"""

from cmath import rect
from collections.abc import Iterator
from math import cos, exp, pi, radians, sin, tan
from typing import NamedTuple

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.fittings import bar
from reports.figures.free_body import ANTICLOCKWISE, CLOCKWISE, FORCE_INK, FRICTION_INK, FreeBody, rotation_word
from reports.figures.friction import band_brakes
from reports.figures.friction.drums import LINING
from reports.figures.friction.free_bodies.contact import SLICES, contact, slice_middles

_RADIUS = 84
_MAX_WRAP = radians(300)
"""Beyond this wrap, the two ends' arrows would cross."""
_RIGHT_ARM, _HAND_ARM = 110, 260
"""The lever's arms as drawn, in px. The true ones can differ by a factor of 60."""


class _Ends(NamedTuple):
    """The names of the two tensions, and the rotation that decides which end each is at."""

    sense: int
    tight: str = "tight_tension"
    slack: str = "slack_tension"

    @property
    def left(self) -> str:
        return self.tight if self.sense == CLOCKWISE else self.slack

    @property
    def right(self) -> str:
        return self.slack if self.sense == CLOCKWISE else self.tight

    @property
    def words(self) -> str:
        side = "left" if self.sense == CLOCKWISE else "right"
        return f"The drum turns {rotation_word(self.sense)}, so the {side} end is tight."


def _band_body(wrap: float, mu: float, sense: int, left: tuple[float, str], right: tuple[float, str]) -> FreeBody:
    """Draw the band alone, with each end's tension and label, and the drum's pressure and friction on it."""
    body, drawn = FreeBody(_RADIUS), min(wrap, _MAX_WRAP)
    body.arc(0, _RADIUS, 0, drawn, pen="band")
    body.pull(_RADIUS, -1j, *right, side=1)
    end = rect(1, wrap)
    body.pull(rect(_RADIUS, drawn), 1j * rect(1, drawn), *left, side=-1, true_at=end, true_way=1j * end)

    def tension(angle: float) -> float:
        return right[0] * exp(-sense * mu * angle)

    for angle in slice_middles(0, wrap, 2 * SLICES):
        normal = rect(tension(angle) * wrap / (2 * SLICES), angle)
        body.add(rect(_RADIUS, angle), normal)
        body.add(rect(_RADIUS, angle), mu * normal * sense * 1j, friction=True)
    for angle in slice_middles(0, drawn, 9):
        length = 6 + 24 * tension(angle * wrap / drawn) / max(left[0], right[0])
        body.arrow(rect(_RADIUS - 3 - length, angle), rect(_RADIUS - 3, angle), FORCE_INK, "light")
    for angle in slice_middles(0, drawn, 5):
        tail, tip = (rect(_RADIUS + 10, angle + way * sense * 0.18) for way in (-1, 1))
        body.arrow(tail, tip, FRICTION_INK, "light")
    body.label("friction", rect(_RADIUS + 14, pi / 4), rect(1, pi / 4), FRICTION_INK)
    body.label("pressure", 34j, 0, FORCE_INK)
    body.rotation(-30j, 40, pi / 2 - sense * 0.6, pi / 2 + sense * 0.6)
    body.label("drum", -12j)
    body.axes(_RADIUS + 44 + 4j)
    return body


def _band(scene: Scene, ends: _Ends, *before: str) -> Diagram:
    left, right = ((scene[name], scene.label(name)) for name in (ends.left, ends.right))
    body = _band_body(scene["wrap_angle"], scene["friction_coefficient"], ends.sense, left, right)
    body.label(f"wrap {scene.label('wrap_angle')}", (_RADIUS + 14) * 1j, 1j)
    return body.diagram(f"The band. Friction drags it the way that the drum moves. {ends.words}", *before)


def _lever(scene: Scene, ends: _Ends, hand: str, arms: tuple[str, str], left_helps: bool, *before: str) -> Diagram:
    """Draw the lever. `arms` names the left end's arm and the right end's. With no name, that end is at the fulcrum."""
    wrap = scene["wrap_angle"] if "wrap_angle" in scene else scene["block_count"] * scene["block_angle"]
    outward = rect(1, min(max(wrap, radians(180)), radians(255)))
    left_arm, right_arm = arms
    side = outward if left_helps else -outward
    left = (52 if left_helps else 74) * side if left_arm else 0j
    body = FreeBody(1)
    bar(body, left, 0, _HAND_ARM)
    true_left = scene[left_arm] * side if left_arm else 0j
    body.pull(left, -1j * outward, scene[ends.left], scene.label(ends.left), true_at=true_left, length=54)
    body.pull(_RIGHT_ARM, 1j, scene[ends.right], scene.label(ends.right), true_at=scene[right_arm], length=54)
    body.push(_HAND_ARM + 4j, -1j, scene[hand], scene.label(hand), true_at=scene["force_arm"])
    body.pin(left)
    body.pin(_RIGHT_ARM)
    if left_helps and left_arm:
        # The short arm is on the left of the fulcrum, so the reactions are drawn from it, up and to the right.
        body.pin_reaction(0, above=True, right=True)
        body.dimension(0, left, 18, "")
        body.label(scene.label(left_arm), left + 12j * outward, -0.9 - 0.9j)
    else:
        body.pin_reaction(0, right=not left_arm)
        if left_arm:
            body.dimension(0, left, -16, scene.symbol(left_arm))
    drop = -34 if left_helps and left_arm else -58
    body.dimension(0, _RIGHT_ARM, drop, "")
    body.label(scene.label(right_arm), _RIGHT_ARM + 4 + drop * 1j, 1)
    body.dimension(0, _HAND_ARM, drop - 24, scene.label("force_arm"))
    body.axes(_HAND_ARM + 24 + (drop - 20) * 1j)
    return body.diagram(f"The lever, not to scale. {ends.words} Take moments about the fulcrum.", *before)


_FIRST_BAND_STEPS = ("tension_ratio", "tight_tension", "braking_torque")


@diagrams_for(
    band_brakes.simple, band_brakes.thick, band_brakes.differential, band_brakes.two_way, band_brakes.pulled_directly
)
def band(scene: Scene) -> Iterator[Diagram]:
    yield _band(scene, _Ends(CLOCKWISE), *_FIRST_BAND_STEPS)


@diagrams_for(band_brakes.simple, band_brakes.thick)
def simple_lever(scene: Scene) -> Iterator[Diagram]:
    arms = ("", "band_arm")
    for step, sense in (("force_slack_on_lever", CLOCKWISE), ("force_tight_on_lever", ANTICLOCKWISE)):
        if step in scene:
            yield _lever(scene, _Ends(sense), step, arms, True, step)
    if "lever_force" in scene:
        ends = _Ends(CLOCKWISE)
        yield _lever(
            scene, ends, "lever_force", arms, True, ends.right if scene.is_given("lever_force") else "lever_force"
        )


@diagrams_for(band_brakes.differential, band_brakes.band_and_block)
def differential_lever(scene: Scene) -> Iterator[Diagram]:
    before = ("slack_tension",) if scene.is_given("lever_force") else ("lever_force", "self_locking_tight_arm")
    yield _lever(scene, _Ends(CLOCKWISE), "lever_force", ("tight_arm", "slack_arm"), True, *before)


@diagrams_for(band_brakes.two_way)
def two_way_lever(scene: Scene) -> Iterator[Diagram]:
    yield _lever(scene, _Ends(CLOCKWISE), "lever_force", ("band_end_arm", "band_end_arm"), False, "slack_tension")


@diagrams_for(band_brakes.hoist)
def hoist(scene: Scene) -> Iterator[Diagram]:
    for case, sense in (("tight_on_short_arm", CLOCKWISE), ("tight_on_long_arm", ANTICLOCKWISE)):
        ends = _Ends(sense, f"tight_tension_{case}", f"slack_tension_{case}")
        yield _lever(scene, ends, "lever_force", ("short_arm", "long_arm"), True, ends.slack)
        yield _drum_and_barrel(scene, ends, f"load_{case}", f"braking_torque_{case}")


def _drum_and_barrel(scene: Scene, ends: _Ends, load: str, before: str) -> Diagram:
    body, wrap = FreeBody(scale := _RADIUS / scene.radius("drum")), scene["wrap_angle"]
    barrel = scene.radius("barrel") * scale
    body.circle(0, _RADIUS - 2, fill="#f4f4f4")
    body.circle(0, barrel, pen="light")
    body.arc(0, _RADIUS, 0, wrap, pen="band")
    body.pull(_RADIUS, -1j, scene[ends.right], scene.label(ends.right), side=1)
    body.pull(rect(_RADIUS, wrap), 1j * rect(1, wrap), scene[ends.left], scene.label(ends.left), side=-1)
    # The rope leads off to the left: from the top of the barrel to turn it anticlockwise, or from the bottom.
    body.pull(barrel * ends.sense * 1j, -1, scene[load], scene.label(load), length=_RADIUS + 36)
    body.pin_reaction(0, above=ends.sense == CLOCKWISE, right=True)
    body.rotation(0, _RADIUS + 14, 1.1 - ends.sense * 0.3, 1.1 + ends.sense * 0.3)
    body.axes(_RADIUS + 40 + 20j)
    caption = f"The drum, the barrel and the band together. The load's moment balances the band's. {ends.words}"
    return body.diagram(caption, before)


@diagrams_for(band_brakes.band_and_block)
def one_block(scene: Scene) -> Iterator[Diagram]:
    half, mu = scene["block_angle"] / 2, scene["friction_coefficient"]
    grip = mu * tan(half)
    tighter, slacker = 1 + grip, 1 - grip
    drum = contact(scene, "normal_force", size=(tighter + slacker) * sin(half))
    body, radius = FreeBody(), 190
    centre = -radius * 1j
    body.sector(centre, radius, radius + 18, pi / 2 - half, pi / 2 + half, fill=LINING)
    body.arc(centre, radius + 19, pi / 2 - half, pi / 2 + half, pen="band")
    tight, slack = scene.symbol("tight_tension"), scene.symbol("slack_tension")
    for side, size, text in ((-1, tighter, "tighter side"), (1, slacker, "slacker side")):
        end, way = centre + rect(radius + 19, pi / 2 - side * half), complex(side * cos(half), -sin(half))
        body.pull(end, way, size, text, side=1j, length=76)
        body.line(end, end + side * 70, pen="centre")
        body.label(scene.symbol("half_angle"), end + 74 * side - 8j, side)
    body.push(0, 1j, drum.normal, drum.normal_text)
    body.pull(-3j, 1, drum.friction, drum.friction_text, side=-1j, friction=True)
    body.arrow(-100 - 62j, -56 - 62j, pen="thin")
    body.label("drum surface", -78 - 64j, -1j)
    body.axes(100 - 84j)
    body.label(f"towards {tight}", -60 + 52j, -1)
    body.label(f"towards {slack}", 60 + 52j, 1)
    caption = "One block with its piece of band. Resolving along and across the radius gives the ratio of its tensions."
    yield body.diagram(caption, "block_grip", "tension_ratio")


@diagrams_for(band_brakes.hanging_ends)
def hanging_band(scene: Scene) -> Iterator[Diagram]:
    # The problem gives no numbers, so a typical coefficient stands in.
    mu, ends = 0.3, _Ends(round(scene["sense"]))
    tensions = {ends.tight: (exp(mu * pi), "tight"), ends.slack: (1.0, "slack")}
    body = _band_body(pi, mu, ends.sense, tensions[ends.left], tensions[ends.right])
    caption = f"The band. Friction drags it the way that the drum moves. {ends.words}"
    yield body.diagram(caption, "tight_end", "peak_pressure")


@diagrams_for(band_brakes.lettered_ends)
def lettered_ends(scene: Scene) -> Iterator[Diagram]:
    sense, names = round(scene["sense"]), ("anchor_tension", "lever_tension")
    ends = _Ends(sense, *(names if sense == CLOCKWISE else reversed(names)))
    yield _band(scene, ends, "tight_end", "anchor_tension")
    yield _lever(scene, ends, "lever_force", ("", "band_arm"), True, "lever_tension")


@diagrams_for(band_brakes.with_short_piece)
def short_piece(scene: Scene) -> Iterator[Diagram]:
    half, drawn, radius = scene["small_angle"] / 2, 0.3, 150
    body, centre, drum = FreeBody(), -radius * 1j, contact(scene, "normal_force")
    tension, angle = scene.symbol("tension"), scene.symbol("small_angle")
    body.arc(centre, radius, pi / 2 - drawn, pi / 2 + drawn, pen="band")
    for side, size, text in (
        (-1, scene["tension"] + scene["tension_rise"], f"{tension} + {scene.symbol('tension_rise')}"),
        (1, scene["tension"], tension),
    ):
        end = centre + rect(radius, pi / 2 - side * drawn)
        body.pull(end, side * rect(1, -side * drawn), size, text, true_way=side * rect(1, -side * half), length=96)
        body.line(end + side * 90, end, centre, pen="centre")
        body.label(f"{angle}/2", end + side * 76, 1j)
        body.arc(end, 70, (1 - side) * pi / 2, (1 - side) * pi / 2 - side * drawn, pen="thin")
    body.angle(centre, 50, pi / 2 - drawn, pi / 2 + drawn, angle)
    body.push(-2j, 1j, drum.normal, drum.normal_text)
    body.pull(6j, 1, drum.friction, drum.friction_text, side=1j, friction=True)
    body.arrow(-130 - 110j, -86 - 110j, pen="thin")
    body.label("drum surface", -108 - 112j, -1j)
    body.axes(90 - 140j)
    caption = "The short piece, with its angle enlarged. The drum drags it to the right, so its left end is tighter."
    yield body.diagram(caption, "normal_force")

"""Clutches with a stack of plates, keyed in turn to the driving and driven shafts."""

from functools import partial

from solvers.friction.mistakes import SHARED_MISTAKES
from solvers.friction.plate_clutches import CLUTCH_FORCE, CLUTCH_TORQUE, NEW_RADIUS, SPRING_RATE, TWO_FACES, WORN_RADIUS
from solvers.friction.relations import WORN_FRICTION_RADIUS
from solvers.friction.rings import FRICTION_TORQUE, INNER_RADIUS, OUTER_RADIUS, WORN_FORCE, WORN_MAX_PRESSURE
from solvers.graph.steps import Need, Pitfall, Step
from solvers.mistakes.catalogue import Mistake
from solvers.relations import POWER, TORQUE_FROM_POWER

FORCE_SHARED = Mistake("axial-force-shared", "concept", "shared the axial force among the plates of a stack")
WEAR_MISCOUNTED = Mistake("wear-miscounted", "concept", "did not add up the wear of every surface in a stack")


def _miscounted(formula: str, if_you: str) -> Pitfall:
    advice = "Torque passes wherever a driving face touches a driven one: sketch the stack, and count those places."
    return Pitfall(SHARED_MISTAKES["surface-count"], formula, if_you, advice)


_force_shared = partial(
    Pitfall,
    FORCE_SHARED,
    if_you="share the axial force among the pairs of surfaces",
    advice="The plates are squeezed in series, so the whole axial force passes through every one of them.",
)
_STACK_PAIRS = TWO_FACES.but(
    formula="plate_count - 1",
    reason="There is one pair of surfaces between each plate and the next. So the number of pairs is one less "
    "than the number of plates.",
    pitfalls=(
        _miscounted("plate_count", "count one pair of surfaces for every plate"),
        _miscounted("2 * plate_count", "count two pairs of surfaces for every plate"),
        _miscounted("1", "count only one pair of surfaces"),
    ),
    needs=(Need("plate_count >= 2", "a stack needs at least two plates"),),
)
_DISC_PAIRS = _STACK_PAIRS.using(plate_count="driving_discs + driven_discs").but(
    reason="There is one pair of surfaces between each disc and the next. "
    "So the number of pairs is one less than the total number of discs.",
    needs=(Need("abs(driving_discs - driven_discs) <= 1", "the driving and driven discs cannot alternate"),),
)

CAPACITY = (
    _STACK_PAIRS,
    WORN_FORCE.but(pitfalls=(*WORN_FORCE.pitfalls, _force_shared("axial_force * surface_pairs"))),
    WORN_FRICTION_RADIUS,
    CLUTCH_TORQUE,
    POWER,
)

TORQUE = (
    WORN_FRICTION_RADIUS,
    CLUTCH_TORQUE.but(
        pitfalls=(
            _miscounted("torque / surface_pairs", "count only one pair of surfaces"),
            _miscounted("2 * torque", "count each pair of surfaces twice"),
            _miscounted("torque * (surface_pairs - 1) / surface_pairs", "take one off the number of pairs"),
        )
    ),
    POWER,
)

PRESSURE = (
    OUTER_RADIUS,
    INNER_RADIUS,
    TORQUE_FROM_POWER,
    _DISC_PAIRS,
    WORN_FRICTION_RADIUS,
    CLUTCH_FORCE,
    WORN_MAX_PRESSURE.but(pitfalls=(*WORN_MAX_PRESSURE.pitfalls, _force_shared("max_pressure / surface_pairs"))),
)

_EVERY_SURFACE = "Both surfaces of every pair wear, and all of that wear shortens the stack."
WEAR = (
    OUTER_RADIUS,
    INNER_RADIUS,
    TORQUE_FROM_POWER,
    _DISC_PAIRS,
    NEW_RADIUS,
    CLUTCH_FORCE.using(axial_force="spring_load", friction_radius="new_friction_radius").but(
        label="spring force when new"
    ),
    Step(
        "total_wear",
        "2 * surface_pairs * wear_per_surface",
        r"\delta",
        "mm",
        "Each pair has two surfaces. The stack gets shorter by the wear of all of them.",
        pitfalls=(
            Pitfall(WEAR_MISCOUNTED, "total_wear / 2", "count the wear of one surface in each pair", _EVERY_SURFACE),
            Pitfall(WEAR_MISCOUNTED, "wear_per_surface", "count the wear of a single surface", _EVERY_SURFACE),
        ),
        signed=True,
    ),
    SPRING_RATE,
    Step(
        "worn_spring_load",
        "spring_load - total_stiffness * total_wear",
        "W_w",
        "N",
        "The springs get longer by the total wear. By Hooke's law, their force falls by their stiffness "
        "times this length.",
        label="spring force when worn",
        needs=(Need("spring_load > total_stiffness * total_wear", "the wear leaves the springs slack"),),
    ),
    WORN_RADIUS,
    CLUTCH_TORQUE.using(
        torque="worn_torque", axial_force="worn_spring_load", friction_radius="worn_friction_radius"
    ).but(
        symbol="T_w",
        label="torque when worn",
        reason="The worn clutch has a smaller spring force, and a smaller friction radius.",
    ),
    POWER.using(power="worn_power", torque="worn_torque").but(symbol="P_w", label="power when worn"),
)

SIZING = (
    OUTER_RADIUS,
    INNER_RADIUS,
    TORQUE_FROM_POWER,
    WORN_FORCE,
    WORN_FRICTION_RADIUS,
    FRICTION_TORQUE.using(torque="pair_torque").but(symbol="T_1", label="torque of one pair"),
    TWO_FACES.but(
        formula="ceil(torque / pair_torque)",
        reason="The whole axial force presses on every pair, so their torques add. They must carry the full torque.",
        pitfalls=(),
    ),
    Step(
        "plate_count",
        "surface_pairs + 1",
        "z",
        reason="The pairs lie between the plates, so there is one more plate than there are pairs.",
        pitfalls=(
            _miscounted("surface_pairs", "count one plate for every pair of surfaces"),
            _miscounted("surface_pairs - 1", "count one plate fewer than there are pairs"),
        ),
        label="number of plates",
    ),
)

"""What bolt groups and weld groups share: an eccentric load is a direct force together with a moment."""

from solvers.graph.steps import Pitfall, Step
from solvers.mistakes.catalogue import Mistake

_AS_SCALARS = Mistake("shears-added-as-scalars", "concept", "added primary and secondary forces as plain numbers")
_DIRECT_IGNORED = Mistake("direct-load-ignored", "concept", "kept an eccentric load's moment and left out its force")

ECCENTRIC_MOMENT = Step(
    "moment",
    "load * eccentricity",
    "M",
    "N*m",
    "The load tends to turn the plate about the centroid $G$.",
    signed=True,
)


def added_as_scalars(formula: str) -> Pitfall:
    advice = "The two forces act in different directions. Resolve them, and add them as vectors."
    return Pitfall(_AS_SCALARS, formula, "combine the primary and secondary forces as plain numbers", advice)


def direct_share_ignored(formula: str) -> Pitfall:
    advice = "The joint carries the load itself as well as its moment. Include the direct share."
    return Pitfall(_DIRECT_IGNORED, formula, "count only the force that is due to the moment", advice)

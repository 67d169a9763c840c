"""The mistakes that several friction machines share. One that belongs to a single machine is beside its step."""

from solvers.mistakes.catalogue import mistake_table

SHARED_MISTAKES = mistake_table(
    "concept",
    {
        "pressure-for-wear": "assumed uniform pressure where the surfaces are worn in",
        "wear-for-pressure": "assumed uniform wear where the pressure is uniform",
        "one-face-only": "counted one friction face of a plate that has two",
        "surface-count": "miscounted the pairs of rubbing surfaces",
        "max-pressure-at-outer": "put the greatest pressure at the outer radius",
        "cone-as-plate": "treated a cone as a flat plate",
        "spring-force-ignored": "left out the pull of a shoe's spring",
        "clearance-ignored": "left out the clearance that a shoe must cross",
        "energy-conserved-in-slip": "conserved kinetic energy while a clutch slipped",
        "tight-slack-swapped": "swapped the tight and slack sides",
        "tension-sum": "added two tensions that oppose each other",
        "friction-moment-sign": "gave the friction moment the wrong sense",
        "friction-moment-ignored": "left out friction's moment about a brake's fulcrum",
        "equivalent-friction-skipped": "used the plain friction coefficient for a wide block",
        "rope-diameter-ignored": "left the rope's diameter out of the brake radius",
        "spring-balance-ignored": "left out the spring balance's reading",
        "pitch-for-lead": "used the pitch as the lead of a screw with several starts",
        "collar-ignored": "left out the collar's friction",
        "fluctuation-halved": "took half of the speed range as the whole of it",
        "speed-change-squared": "squared a difference of speeds where the difference of their squares belongs",
        "hoop-for-disc": "gave a solid disc the inertia of a hoop",
    },
) | mistake_table(
    "slip",
    {
        "cone-angle-not-halved": "used a cone's included angle as its semi-angle",
        "block-angle-not-halved": "used a block's whole angle as its half-angle",
    },
)

"""The mistakes that several topics of machine design share. One that belongs to a topic is beside its step."""

from solvers.mistakes.catalogue import mistake_table

SHARED_MISTAKES = mistake_table(
    "concept",
    {
        "range-as-amplitude": "used the whole range of a load or stress as its amplitude",
        "safety-factor-ignored": "left out the factor of safety",
        "safety-factor-inverted": "applied the factor of safety the wrong way round",
        "service-factor-ignored": "left out a service, shock or peak factor",
        "wrong-strength": "used one of a material's strengths where another belongs",
        "polar-axial-swapped": "confused a section's polar moment J with its second moment I",
        "load-not-shared": "put the whole load on one of several parts that share it",
    },
)

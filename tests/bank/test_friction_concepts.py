"""The right option of each concept question that changes with its row."""

from cmath import rect

import pytest

import slipmark
from tests.braking import each_seed, posed
from tests.rubbing import close


@pytest.mark.parametrize(
    ("problem", "table", "part", "right"),
    [
        ("laws-of-friction", "change", "sliding_friction",
         {"on top": "doubles", "half the area": "same", "twice as fast": "same", "lifts": "halves"}),
        ("lining-materials", "duty", "material", {"500 °C": "Sintered", "band": "Woven", "car": "moulded"}),
        ("brake-kinds", "description", "kind_of_brake", {"strip": "band", "hinged": "shoe", "pads": "disc"}),
        ("brake-capacity-limits", "duty", "main_limit",
         {"at rest": "pressure", "one hard stop": "heat capacity", "steadily": "loses heat"}),
        ("clutch-and-thrust-bearing", "machine", "design_aim", {"clutch": "and a larger", "bearing": "A smaller"}),
    ],
)  # fmt: skip
def test_each_row_has_its_own_right_option(problem, table, part, right):
    labels = list(slipmark.variant(problem).problem.rows[table])
    for words, answer in right.items():
        (label,) = [each for each in labels if words in each]
        assert answer in posed(problem, 1, **{table: label})[1][part]


@each_seed
def test_a_block_on_a_plank_balances_and_slides_at_the_angle_of_repose(seed):
    given, key = posed("angle-of-repose", seed)
    reaction = complex(key["friction_force"], key["normal_force"]) * rect(1, given.slope_angle)
    assert reaction == close(1j * given.load)
    at_repose = 1j / rect(1, key["repose_angle"])
    assert at_repose.real == close(given.friction_coefficient * at_repose.imag)

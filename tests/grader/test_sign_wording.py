"""A sign word where the author names none. The wording gives it a sense only where that is certain."""

import pytest

from bank.variants.variant import seeded_variant, variant_with
from grader.marking import mark_variant
from solvers.units.registry import unit
from tests.problem_files import loaded

FILE = """\
format: 1
id: signs
title: Signs
statement: "{statement}"
givens: {{load: {given}}}
steps: {{answer: 2 * load}}
parts: {{answer: {{ask: "{ask}", unit: "{unit}", {more}}}}}
"""
RIGHT, WRONG, REFUSED = "correct", "diagnosed", "unreadable"


def status(statement, ask, key, text, more=""):
    value, asked = key.split()
    given = f"{float(value) / 2} {asked}"
    problem = loaded(FILE.format(statement=statement, ask=ask, given=given, unit=asked, more=more))
    return mark_variant(seeded_variant(problem, 1), {"answer": text}).parts["answer"].status


@pytest.mark.parametrize(
    ("statement", "ask", "key", "text", "expected"),
    [
        # Another member, or a spring, gives no sense to a word.
        ("A cable in tension holds a boom.", "The force in the boom", "40 kN", "40 compression", REFUSED),
        ("A tank holds compressed air.", "The hoop stress", "40 MPa", "40 compression", REFUSED),
        ("A tank holds compressed air.", "The hoop stress", "40 MPa", "40 tension", REFUSED),
        ("A frame.", "The force in the strut", "40 kN", "40 kN (T)", REFUSED),
        ("A frame.", "The force in AB when BC is in tension", "40 kN", "40 kN (C)", REFUSED),
        ("A frame.", "The force in AB", "40 kN", "40 kN (T)", RIGHT),
        ("A clutch.", "The torque that the spring gives", "40 N*m", "40 compression", REFUSED),
        ("A valve.", "The force in the rod that holds the spring", "40 N", "40 compression", REFUSED),
        # A size takes any word, unless the wording has only its opposite.
        ("A clutch.", "Find the spring force.", "40 N", "40 compression", RIGHT),
        ("A spring is compressed.", "Find the spring force.", "40 N", "40 tension", REFUSED),
        ("A truss.", "The magnitude of the force in AB", "40 kN", "40 kN (C)", RIGHT),
        ("Take right as positive.", "The truck's speed", "40 m/s", "40 left", RIGHT),
        ("A truck.", "The truck's speed", "40 m/s", "-40 left", REFUSED),
        # A stated convention binds what has a sign.
        ("Take right as positive.", "The truck's velocity", "40 m/s", "40 left", WRONG),
        ("Take right as positive.", "The truck's velocity", "-40 m/s", "40 left", RIGHT),
        ("Take upwards as positive.", "The weight", "40 N", "40 down", REFUSED),
        ("Up is positive. Tension is positive.", "The force in AB", "-40 N", "40 compression", RIGHT),
        ("For loads, up is positive. For sag, down is positive.", "The sag", "-40 mm", "40 up", REFUSED),
        ("Compressive stresses are taken as positive.", "The stress", "-40 MPa", "40 tensile", RIGHT),
        ("Compression gets the positive sign.", "The stress", "-40 MPa", "40 compression", REFUSED),
        # Tension and an increase are positive only where they always are.
        ("A layer of clay.", "The stress", "-40 kPa", "40 compression", REFUSED),
        ("An engine.", "The thrust in the rod", "-40 kN", "40 compression", REFUSED),
        ("A pipe.", "The pressure difference", "-40 kPa", "40 drop", REFUSED),
        ("A pipe.", "The change in pressure", "-40 kPa", "40 drop", RIGHT),
        ("A ring.", "The x component", "-40 N", "40 N to the left", RIGHT),
        ("A rod.", "The change in length", "-40 mm", "40 mm shorter", RIGHT),
        ("A beam.", "The greatest compressive stress", "-40 MPa", "40 compression", REFUSED),
        # A direction that the ask has is not passed over.
        ("A beam.", "The downward deflection", "40 mm", "40 mm up", WRONG),
        ("A beam.", "How far the tip moves down", "40 mm", "40 mm up", REFUSED),
        ("A beam.", "How far the tip moves down", "40 mm", "40 mm down", RIGHT),
        ("A block.", "The friction force going up", "40 N", "40 N down", REFUSED),
        ("A beam.", "The left reaction", "40 N", "40 N to the right", RIGHT),
        ("A beam.", "The reaction", "-40 N", "downwards: 40 N", REFUSED),
        # Compression cannot be the wrong sense of a pressure or an applied force. It can in a member.
        ("A band in tension.", "Find the maximum pressure on the lining.", "40 MPa", "40 MPa compression", RIGHT),
        ("A key.", "The crushing stress", "40 MPa", "40 MPa (C)", RIGHT),
        ("A brake.", "Find the normal force between the block and the drum.", "40 N", "40 N compressive", RIGHT),
        ("A brake.", "Find the hand force.", "40 N", "40 N in compression", RIGHT),
        ("A clutch.", "Find the axial force that keeps it engaged.", "40 N", "40 N compression", RIGHT),
        ("A frame.", "The force in the strut", "40 kN", "40 kN (C)", RIGHT),
        ("A roof.", "Find the stress in the steel column.", "40 MPa", "40 MPa compression", RIGHT),
        ("A bar.", "Find the axial force that it carries.", "40 N", "40 N compression", REFUSED),
        ("A beam.", "Find the normal force on the section at C.", "40 N", "40 N compression", REFUSED),
        ("A tank.", "Find the stress due to the pressure.", "40 MPa", "40 MPa compression", REFUSED),
        ("A tank.", "Find the pressure vessel's hoop stress.", "40 MPa", "40 MPa compression", REFUSED),
        ("A tank.", "The pressure", "40 MPa", "-40 MPa compression", WRONG),
        # An angle that does not wrap is not right in both senses, unless it is an amount.
        ("A force.", "Its angle from the x axis", "15 deg", "15° cw", REFUSED),
        ("A force.", "Its angle from the x axis", "15 deg", "15° anticlockwise", RIGHT),
        ("A force.", "Its angle from the x axis", "15 deg", "clockwise 15°", REFUSED),
        ("A force.", "Its angle, clockwise from the x axis", "15 deg", "15° cw", RIGHT),
        ("A force.", "Its angle, clockwise from the x axis", "15 deg", "15° ccw", REFUSED),
        ("Angles are clockwise.", "The angle", "15 deg", "15° ccw", REFUSED),
        ("A ship.", "Its bearing", "15 deg", "15° ccw", REFUSED),
        ("A shaft.", "The angle of twist", "15 deg", "15° cw", RIGHT),
        ("A motorcycle.", "Its lean from the vertical", "15 deg", "15° cw", RIGHT),
        ("A machine.", "The angle by which it lags the force", "15 deg", "15° cw", RIGHT),
        ("A shaft has a clockwise torque.", "The angle of twist", "15 deg", "15° cw", RIGHT),
        ("A shaft has an anticlockwise torque.", "The angle of twist", "15 deg", "15° cw", REFUSED),
        # Only the size of a power factor is marked.
        ("A load.", "Find the power factor.", "52 %", "52% lagging", RIGHT),
        ("A coil and a capacitor.", "The power factor", "52 %", "52 % (lead)", RIGHT),
        ("A coil.", "The power factor", "52 %", "pf = 52% lag", RIGHT),
        ("A coil.", "The power factor", "52 %", "52% leading", REFUSED),
        ("A coil.", "The phase angle", "52 deg", "52° leading", REFUSED),
    ],
)
def test_a_guess_never_gives_a_mark(statement, ask, key, text, expected):
    assert status(statement, ask, key, text) == expected


@pytest.mark.parametrize(
    ("statement", "ask", "key", "expected"),
    [
        ("A force.", "Its direction", "-40 deg", RIGHT),
        ("A ship.", "Its course, clockwise from north", "40 deg", RIGHT),
        ("Bearings are from north.", "Its bearing", "40 deg", REFUSED),
        ("A crank.", "The force's angle when the crank turns clockwise", "-40 deg", REFUSED),
    ],
)
def test_clockwise_is_negative_unless_the_wording_leaves_that_open(statement, ask, key, expected):
    assert status(statement, ask, key, "40° clockwise", "wraps: true") == expected


@pytest.mark.parametrize(("text", "expected"), [("40 MPa compressive", RIGHT), ("40 MPa tensile", WRONG)])
def test_a_direct_stress_is_of_its_loads_kind(text, expected):
    problem = loaded(
        "format: 1\nid: post\ntitle: Post\nstatement: A post carries a compressive load of {{ load }}.\n"
        "givens: {load: 12 kN, area: 300 mm^2}\nsteps: {stress: load / area}\n"
        "parts: {stress: {ask: The stress, unit: MPa}}"
    )
    assert mark_variant(seeded_variant(problem, 1), {"stress": text}).parts["stress"].status == expected


def test_a_direction_is_not_passed_over_where_set_givens_make_the_key_negative():
    problem = loaded(FILE.format(statement="A beam.", ask="The reaction", given="20 N", unit="N", more=""))
    variant = variant_with(problem, {"load": (-20, unit("N"))})
    assert mark_variant(variant, {"answer": "40 N down"}).parts["answer"].status == REFUSED

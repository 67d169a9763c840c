"""An answer uses an attempt only if it differs in value, whatever its type."""

import pytest

from slipmark.course.assignments import parse_assignment
from slipmark.course.ledger.hand_ins import HandIn
from slipmark.course.ledger.replay import Replay
from tests.derivations import variant
from tests.signed_problems import bar, resultant


@pytest.mark.parametrize(
    ("issued", "part", "texts", "outcomes"),
    [
        (bar, "stress", ["-30", "30 MPa (C)", "30 MPa (T)", "30"], "new repeated new repeated"),
        (resultant, "direction", ["-45", "315°", "45° cw", "135"], "new repeated repeated new"),
        (resultant, "direction", ["1026.87", "-53.13"], "new new"),
        (lambda: variant("band"), "ratio", ["1+μθ", "theta mu + 1", "μx", "e^μθ"], "new repeated unreadable new"),
    ],
)
def test_another_form_of_an_answer_uses_no_attempt(issued, part, texts, outcomes):
    problem = issued().problem
    assignment = parse_assignment("format: 1\ntitle: T\nproblems: [p.yaml]\n", "a.yaml", lambda name, system: problem)
    replay = Replay(assignment, issued())
    for text in texts:
        replay.take(HandIn("T", "s1", problem.id, {part: text}, None, "web"))
    assert [turn.outcomes[part] for turn in replay.turns] == outcomes.split()
    assert replay.used(part) == outcomes.count("new")

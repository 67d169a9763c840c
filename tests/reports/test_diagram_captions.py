import slipmark
from reports.terminal.problems import solution_text


def test_the_terminal_calls_a_diagram_a_free_body_only_if_it_has_loads():
    assert "Free body: The bolt" in solution_text(slipmark.variant("bolt-tension-and-shear", 1))
    assert "Diagram: Mohr's circles" in solution_text(slipmark.variant("plane-stress-yield", 1))

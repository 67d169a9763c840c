"""The rules for a choice's `show` and `last` in `docs/problem-format.md`."""

import pytest

from reports.terminal.data import problem_data
from tests.rules.authoring import drawn, findings, refusal
from tests.rules.papers import marks

METALS = "{text: copper, right: true}, glass, wood, wool, cork, air"


def choice(options, more="", givens="{}"):
    return f"givens: {givens}\nparts:\n  best:\n    ask: Which conducts best?\n    options: [{options}]\n    {more}"


def seen(variant):
    return list(problem_data(variant)["parts"]["best"]["options"].values())


def test_each_student_sees_a_few_of_a_pool_with_the_right_and_the_last(tmp_path):
    variants = drawn(tmp_path, choice(f"{{text: No idea, last: true}}, {METALS}", "show: 4"))
    lists = [seen(each) for each in variants]
    assert all(len(set(each)) == 4 and "copper" in each and each[-1] == "No idea" for each in lists)
    assert len({text for each in lists for text in each}) == 7
    assert {each.index("copper") for each in lists} == {0, 1, 2}
    for variant, options in zip(variants[:8], lists, strict=False):
        assert [marks(variant, letter) == "correct" for letter in "ABCD"] == [each == "copper" for each in options]


def test_every_option_that_can_be_right_is_shown(tmp_path):
    fields = choice(f"{{text: silver, when: price > 5}}, {METALS}", "show: 3", "{price: {one_of: [1, 9]}}")
    assert all({"silver", "copper"} < set(seen(each)) for each in drawn(tmp_path, fields))


def test_a_pool_that_is_not_shuffled_keeps_its_order(tmp_path):
    order = ["copper", "glass", "wood", "wool", "cork", "air"]
    lists = [seen(each) for each in drawn(tmp_path, choice(METALS, "show: 3\n    shuffle: false"))]
    assert all(each == sorted(each, key=order.index) for each in lists)
    assert len(set(map(tuple, lists))) > 1


@pytest.mark.parametrize(
    ("option", "stays"),
    [
        ("None of the above", True),
        ("All of these", True),
        ("{text: Something else, last: true}", True),
        ("{text: None of the above, last: false}", False),
        ("None of the metals", False),
    ],
)
def test_an_option_stays_last(tmp_path, option, stays):
    lists = [seen(each) for each in drawn(tmp_path, choice(f"{option}, {{text: copper, right: true}}, glass"))]
    assert all(each[-1] not in ("copper", "glass") for each in lists) == stays


def test_a_draw_on_which_two_options_read_alike_is_not_issued(tmp_path):
    fields = choice("{text: '{{ a }}', right: true}, '{{ b }}'", givens="{a: {one_of: [1, 2]}, b: {one_of: [1, 2]}}")
    assert all(each.numbers["a"] != each.numbers["b"] for each in drawn(tmp_path, fields))


def test_options_that_always_read_alike_are_an_error(tmp_path):
    assert findings(tmp_path, choice(f"{METALS}, '**glass**.'"))["same-options"].level == "error"


@pytest.mark.parametrize(
    ("options", "more", "message"),
    [
        (f"{METALS}, a, b, c", "", "add `show: 4`"),
        (METALS + "".join(f", o{at}" for at in range(25)), "show: 4", "2 to 30"),
        (METALS, "show: 7", "at most 6"),
        (f"{METALS}, All of these, None of these", "show: 2", "at least 3"),
    ],
    ids=["nine", "thirty-one", "too many shown", "too few shown"],
)
def test_a_faulty_pool_is_refused(tmp_path, options, more, message):
    assert message in refusal(tmp_path, choice(options, more))

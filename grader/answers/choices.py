"""Reading the answer to a choice: yes or no, a letter, or an option's own words."""

import re
from functools import lru_cache

from bank.plaintext import plain_text
from bank.problem import Option, Part
from bank.variants.variant import LETTERS, Variant, key_text, option_order
from grader.answers.reading import Reading

_YES_OR_NO = {
    **dict.fromkeys(("yes", "y", "true", "t", "1"), 1.0),
    **dict.fromkeys(("no", "n", "false", "f", "0"), 0.0),
}
_MAX_LENGTH = 1000
"""No option is longer, so the rest of a text cannot matter."""


class ChoiceAnswer:
    def read(self, variant: Variant, name: str, text: str, decimal_mark: str | None) -> Reading:
        return read_choice(text, variant.problem.parts[name], variant)

    def read_as(self, variant: Variant, name: str, reading: Reading) -> str:
        return key_text(variant.problem.parts[name], reading.value or 0.0, variant.numbers)

    def same(self, variant: Variant, name: str, first: Reading, second: Reading) -> bool:
        return first.value == second.value

    def settle(self, variant: Variant, name: str, reading: Reading) -> Reading:
        return reading


@lru_cache(maxsize=4096)
def _plain(text: str) -> str:
    """Text without the case, spacing, markup and end punctuation that do not change its meaning."""
    text = " ".join(re.sub(r"[$*_`\"“”]", "", text[:_MAX_LENGTH]).casefold().split())
    text = re.sub(r"(?<![\w.])\.(?=\d)", "0.", text.replace("−", "-")).strip(" .!")
    # 0.50 is 0.5, and 2.0 is 2.
    return re.sub(r"(?<![\d.])(\d+\.\d+)(?![\d.])", lambda number: number[1].rstrip("0").rstrip("."), text)


@lru_cache(maxsize=4096)
def _run_together(text: str) -> str:
    """Join words, so that "under-damped" is "underdamped". Single letters stay apart, since a-b is not ab."""
    return re.sub(r"(?<=[a-z]{2})[ -](?=[a-z]{2})", "", text)


def _former_texts(option: Option, variant: Variant) -> list[str]:
    """What an option said on worksheets that were issued before it was reworded."""
    return [_plain(variant.fill(plain_text(text))) for text in option.former_texts]


def read_choice(text: str, part: Part, variant: Variant) -> Reading:
    """The value is the option's index in the problem file, whatever order the student saw."""
    typed = _plain(text[:_MAX_LENGTH])
    if not typed:
        return Reading("blank")
    if part.yes_or_no:
        said = {_YES_OR_NO[word] for word in re.findall(r"\w+", typed) if word in ("yes", "no")}
        first = re.match(r"(yes|no)\s*[,.;:(-]|\w+$", typed)
        if first and (first[1] or first[0]) in _YES_OR_NO and len(said) <= 1:
            return Reading("ok", _YES_OR_NO[first[1] or first[0]])
        return Reading("unreadable", message="Answer yes or no.")
    order = option_order(part, variant.numbers)
    texts = [_plain(variant.fill(plain_text(part.options[index].text))) for index in order]
    letters = LETTERS[: len(order)]
    meant = {at for at, each in enumerate(texts) if each == typed}
    meant = meant or {at for at, index in enumerate(order) if typed in _former_texts(part.options[index], variant)}
    meant = meant or {at for at, each in enumerate(texts) if _run_together(each) == _run_together(typed)}
    lettered = re.fullmatch(r"(?:option |answer:? )?\(?([a-h])(?:[).:]\s*(.*))?", typed)
    if lettered and (at := letters.lower().find(lettered[1])) >= 0 and lettered[2] in (None, "", texts[at]):
        meant.add(at)
    elif typed in map(str, range(1, len(order) + 1)) and not any(re.match(r"-?\d", each) for each in texts):
        meant.add(int(typed) - 1)
    if len(meant) == 1:
        return Reading("ok", float(order[meant.pop()]))
    return Reading("unreadable", message=f"Answer with the letter of one option, from A to {letters[-1]}.")

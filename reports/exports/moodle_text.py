"""Keeping Moodle's emoticon filter from turning text such as “(h)” or “f(y)” into pictures."""

import re

_EMOTICONS = (
    ":-)", ":)", ":-D", ";-)", ":-/", "V-.", ":-P", ":-p", "B-)", "^-)", "8-)", ":o)", ":-(", ":(", "8-.", ":-I", ":-X",
    "8-o", "P-|", "8-[", "(grr)", "xx-P", "|-.", "}-]", "(h)", "(heart)", "(y)", "(n)", "(martin)", "( )",
)  # fmt: skip
"""Moodle's defaults, from its `emoticon_manager`."""
_EMOTICON = re.compile("|".join(map(re.escape, _EMOTICONS)))
_TAG_OR_MATHS = re.compile(r"(<[^<>]*>|\\\([^<>]*?\\\)|\\\[[^<>]*?\\\])")


def without_emoticons(html: str) -> str:
    """Break up each emoticon with something that does not show: an element in text, and an empty group in TeX."""
    pieces = _TAG_OR_MATHS.split(html)
    for at, piece in enumerate(pieces):
        if at % 2 == 0:
            pieces[at] = _EMOTICON.sub(lambda found: f"{found[0][:-1]}<span>{found[0][-1]}</span>", piece)
        elif piece.startswith("\\"):
            pieces[at] = _EMOTICON.sub(lambda found: f"{found[0][:-1]}{{}}{found[0][-1]}", piece)
    return "".join(pieces)

"""An answers file as a list of `key: value` lines, however its YAML was broken.

A YAML parser stops at the first fault, and gives `[235]`, `*` and `T = 5: x` meanings that no student intends.
So the file is taken a line at a time, and only quoted text and `{…}` mappings go to the parser.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from bank.format.documents import Document, Place, parse_document
from slipmark.connectors.limits import MAX_ANSWER_LINES
from solvers.errors import SlipmarkError

MAX_VALUE_LINES = 100

_QUOTES = "\"'“”„‟‘’‚«»"
_NAME = r"\w[\w.-]{0,140}"
_KEYED = re.compile(rf"[{_QUOTES}]?({_NAME}(?: [^\W\d]\w*){{0,3}})[{_QUOTES}]? *[:：](.*)")
_WITHOUT_COLON = re.compile(r"([^\W\d][\w.-]{1,140})(?: *[=;]| |$)(.*)")
_QUOTED = re.compile(r"""("(?:[^"\\]|\\.)*+"|'(?:[^']|'')*+')\s*+(?:#.*)?""", re.DOTALL)
_SMART_QUOTED = re.compile(rf"[{_QUOTES}]([^{_QUOTES}]*)[{_QUOTES}]\s*+(?:#.*)?")
_ESCAPE = re.compile(r'\\(?:[\\"/_ \n]|x[0-9A-Fa-f]{2}|[uU][0-9A-Fa-f]{4}|[nt](?![a-z]))')
_COMMENT = re.compile(r"(?:^|\s)#.*")
_SPACES = {**dict.fromkeys(map(ord, "\u200b\ufeff\u200e\u200f\x00")), **dict.fromkeys(map(ord, "\u2028\u2029"), "\n")}


@dataclass
class AnswerLine:
    number: int
    indent: int
    key: str
    """Empty for a line that is not of the form `key: value`."""
    value: str
    listed: bool = False


def answer_lines(text: str, file: str) -> list[AnswerLine]:
    rows = re.split(r"\r\n|\r|\n", text.translate(_SPACES))
    if len(rows) > MAX_ANSWER_LINES:
        raise SlipmarkError(f"The file has over {MAX_ANSWER_LINES:,} lines.", "Start from the one issued.", file=file)
    written = [line for number, row in enumerate(rows, 1) if (line := _line(number, row))]
    if written and not written[0].key and written[0].value.startswith("{"):
        document = parse_document(text.replace("\t", " "), file)
        return list(_flattened(document, document.data, (), AnswerLine(1, -1, "", "")))
    lines: list[AnswerLine] = []
    at = 0
    while at < len(written):
        line = written[at]
        end = _value_end(written, at) if line.key else at + 1
        pieces = [line.value, *(rows[each.number - 1].strip() for each in written[at + 1 : end])]
        lines += _entry(line, pieces, file)
        at = end
    return lines


def _line(number: int, row: str) -> AnswerLine | None:
    content = row.strip()
    if not content or content[0] == "#" or content.startswith(("---", "```", "%YAML")) or content == "...":
        return None
    indent = len(row[: len(row) - len(row.lstrip())].expandtabs(4))
    content = content.replace("\t", " ")
    listed = content.startswith("- ")
    keyed = _KEYED.fullmatch(content[2:].lstrip() if listed else content)
    if keyed and not (keyed[1].replace(".", "").isdigit() and keyed[2].strip()):
        return AnswerLine(number, indent + 2 if listed else indent, keyed[1], keyed[2].strip(), listed)
    return AnswerLine(number, indent, "", content)


def _value_end(written: list[AnswerLine], at: int) -> int:
    """The place after the last line that belongs to this one's value."""
    line, end = written[at], at + 1
    value = _COMMENT.sub("", line.value)
    last = min(len(written), end + MAX_VALUE_LINES)
    if re.fullmatch(r"\{\s*(?:[\"']?[\w.-]+[\"']?\s*:.*)?", value) and (depth := value.count("{") - value.count("}")):
        for each in range(end, last):
            depth += written[each].value.count("{") - written[each].value.count("}")
            if depth == 0:
                return each + 1
    block = re.fullmatch("[|>][-+]?", value)
    while end < last and (block or not written[end].key):
        following = written[end]
        named = _WITHOUT_COLON.fullmatch(following.value) if not following.key else None
        is_indented = following.indent > line.indent
        is_first_beneath = not value and end == at + 1 and not named and not following.key
        is_part_without_colon = named and not block and re.search("[_-]", named[1][2:])
        if is_part_without_colon or not (is_indented or is_first_beneath):
            break
        end += 1
    return end


def _entry(line: AnswerLine, pieces: list[str], file: str) -> Iterator[AnswerLine]:
    if not line.key:
        named = _WITHOUT_COLON.fullmatch(_COMMENT.sub("", line.value).strip())
        yield AnswerLine(line.number, line.indent, named[1], _scalar([named[2].strip()])) if named else line
        return
    if line.value.startswith("{") and (document := _mapping("\n ".join(pieces), file)):
        yield AnswerLine(line.number, line.indent, line.key, "")
        yield from _flattened(document, document.data, (), line)
        return
    line.value = _scalar(pieces)
    yield line


def _mapping(text: str, file: str) -> Document | None:
    """`{a: 1, b: 2}`, but not LaTeX's `{235}`, nor `{a: 1,5}`, where YAML would cut the number at its comma."""

    def sound(data: Any) -> bool:
        return not isinstance(data, dict) or all(
            re.fullmatch(r"[^\W\d][\w.-]*", key) and sound(value) for key, value in data.items()
        )

    try:
        document = parse_document(text, file)
    except SlipmarkError:
        return None
    fits = isinstance(document.data, dict) and (":" in text or not document.data)
    return document if fits and sound(document.data) else None


def _flattened(document: Document, data: Any, place: Place, above: AnswerLine) -> Iterator[AnswerLine]:
    for key, value in data.items() if isinstance(data, dict) else ():
        text = "" if isinstance(value, dict) or value == "null" else str(value).strip()
        yield AnswerLine(above.number + document.line(*place, key) - 1, above.indent + 1 + len(place), key, text)
        yield from _flattened(document, value, (*place, key), above)


def _scalar(pieces: list[str]) -> str:
    pieces = [piece for piece in pieces if _COMMENT.sub("", piece) not in ("", "|", ">", "|-", ">-", "|+", ">+")]
    text = "\n ".join(pieces)
    if quoted := _QUOTED.fullmatch(text):
        return _unquoted(quoted[1]).strip()
    if quoted := _SMART_QUOTED.fullmatch(" ".join(pieces)):
        return quoted[1].strip()
    plain = " ".join(_COMMENT.sub("", piece).strip() for piece in pieces)
    if plain and plain[0] in _QUOTES and not any(mark in plain[1:] for mark in _QUOTES):
        return plain[1:].strip()
    return "" if plain in ("~", "null", "Null", "NULL") else plain


def _unquoted(text: str) -> str:
    """In `"2 \\times 10"` the backslash is LaTeX's, and not the start of a tab."""
    if text[0] == "'":
        return re.sub(r"\n +", " ", text[1:-1]).replace("''", "'")
    if ("\\" not in text and "\n" not in text) or "\\" in _ESCAPE.sub("", text):
        return text[1:-1]
    try:
        return str(parse_document(text, "").data)
    except SlipmarkError:
        return text[1:-1]

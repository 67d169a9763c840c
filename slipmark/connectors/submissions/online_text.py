"""Answers that were typed into Moodle's text box, turned back into the lines of an answers file."""

import re
from html.parser import HTMLParser

ONLINE_TEXT_NAME = re.compile(r"_assignsubmission_onlinetext[_/]+onlinetext\.html$")

_BLOCKS = frozenset(("p", "div", "pre", "li", "tr", "blockquote", "h1", "h2", "h3", "h4", "h5", "h6", "br", "hr"))
_UNSEEN = frozenset(("head", "script", "style", "s", "strike", "del"))
"""What is struck out is no answer either."""
_LINE_BREAK = re.compile(r"(?<!\s)(\s{3,}+)(?=#|[\w.\"-]{1,140}:)")
_BREAK_WIDTH = 3


def lines_from_html(html: str) -> str:
    """Return the text as a browser shows it. A raised exponent stays one, so that 10³ is never read as 103."""
    reader = _TextReader()
    reader.feed(html)
    reader.close()
    return "".join(reader.pieces).replace("\xa0", " ")


def lines_from_cell(cell: str) -> str:
    """Undo what the worksheet does to the text, which is to put three spaces for each line break.

    A student may have typed three spaces too, so they count as a break only before a key or a comment.
    """

    def restored(gap: re.Match[str]) -> str:
        return "\n" + " " * (len(gap[1]) - _BREAK_WIDTH)

    # In a file that release 0.1.0 issued, the first comment holds an example of an answer, after three spaces.
    without_example = re.sub(r"(?<=if you like:)\s+", " ", cell)
    return _LINE_BREAK.sub(restored, without_example).replace("\xa0", " ")


class _TextReader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self._unseen = 0
        self._exponents: list[int] = []
        """Where each open `<sup>` starts among the pieces."""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._unseen += tag in _UNSEEN
        if tag in _BLOCKS:
            self._end_line()
        elif tag == "sup":
            self._exponents.append(len(self.pieces))

    def handle_endtag(self, tag: str) -> None:
        if tag in _UNSEEN:
            self._unseen = max(self._unseen - 1, 0)
        elif tag in _BLOCKS:
            self._end_line()
        elif tag in ("td", "th"):
            self.pieces.append(" ")
        elif tag == "sup" and self._exponents:
            start = self._exponents.pop()
            self.pieces[start:] = [_raised("".join(self.pieces[start:]).strip())]

    def handle_data(self, data: str) -> None:
        if not self._unseen:
            self.pieces.append(data)

    def _end_line(self) -> None:
        if self.pieces and not self.pieces[-1].endswith("\n"):
            self.pieces.append("\n")


def _raised(text: str) -> str:
    if text in ("o", "°", "º"):
        return "°"
    if re.fullmatch(r"[-+−]?\d+", text):
        return f"^{text}"
    return f"^({text})" if text else ""

"""Bytes as text, in whatever encoding an editor or a spreadsheet saved them."""

import codecs
import re

from grader.notices import Notice
from solvers.errors import SlipmarkError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LATIN_PAGES = ("cp1252", "cp1250", "mac_roman", "cp850")
_OTHER_PAGES = ["cp1251", "cp1253", "cp1255", "cp1256", "cp874", "cp932", "gb18030", "cp949", "cp950"]
_SAMPLE_BYTES = 200_000
_CONTROLS = re.compile("[\x00-\x08\x0e-\x19]")
_STRAY = re.compile("[\udc80-\udcff]")
_WORD = re.compile(r"[^\x00-\x2f\x3a-\x40]+")
_ODDITY = re.compile(
    r"[\ufffd¤¦¨¯¸¶¬ƒ†‡ˆ˜‰‹›‚¡¿˛ˇ˘˝\u2500-\u25ff]"
    r"|[a-z][À-ÖØ-ÞŒŠŽŸ]|[a-z]{2}‘|[œś]–"  # a capital or a quotation mark inside a word
    r"|[A-Za-z][³¹£¥§©®¼½¾±][a-z]|\b[£³¥][a-z]{2}|[A-Z][a-z]{2,}[³¹]"  # a symbol where a name has a letter
)


def decode(raw: bytes, file: str) -> tuple[str, list[Notice]]:
    """A code page leaves no mark, so when one had to be chosen a notice shows how it reads."""
    notices = []
    if encoding := _wide_encoding(raw):
        text = raw.decode(encoding, "replace")
    else:
        raw = raw.removeprefix(codecs.BOM_UTF8)
        try:
            text = raw.decode("utf-8")
        except UnicodeDecodeError:
            text, page = _legacy(raw)
            notices.append(_guessed(text, page, file))
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")
    if text.startswith(("%PDF", "{\\rtf", "PK\x03\x04")) or len(_CONTROLS.findall(text, 0, 1000)) > 8:
        raise SlipmarkError("This is not plain text.", "Save it as plain text, in UTF-8.", file=file)
    return text.replace("\x00", ""), notices


def _wide_encoding(raw: bytes) -> str:
    for mark, encoding in _MARKS:
        if raw.startswith(mark):
            return encoding
    start = raw[:400]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 > 4 * min(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return ""


def _legacy(raw: bytes) -> tuple[str, str]:
    """The text and its code page. Files that were pasted together are UTF-8 with some bytes of a code page."""
    text = raw.decode("utf-8", "surrogateescape")
    sample = text[: 10 * _SAMPLE_BYTES]
    stray = len(_STRAY.findall(sample))
    sound = len(sample) - len(sample.encode("ascii", "ignore")) - stray
    page = "cp1252" if sound > stray else _code_page(raw)
    if page in _LATIN_PAGES and 3 * sound >= stray:
        return _STRAY.sub(lambda each: bytes([ord(each[0]) & 0xFF]).decode(page, "replace"), text), page
    return raw.decode(page, "replace"), page


def _code_page(raw: bytes) -> str:
    sample = b"\n".join(line for line in raw.splitlines() if not line.isascii())[:_SAMPLE_BYTES]
    runs = [len(run) for run in re.findall(rb"[\x80-\xff]+", sample)]
    if 2 * sum(run for run in runs if run > 3) > sum(runs):
        from charset_normalizer import from_bytes

        words = b" ".join(re.findall(rb"[\x80-\xff][\x40-\xff]*", sample))
        if best := from_bytes(words, cp_isolation=_OTHER_PAGES).best():
            return best.encoding
    # A few accents are too little for statistics, so the commonest page stands unless it reads oddly.
    return min(_LATIN_PAGES, key=lambda page: len(_ODDITY.findall(sample.decode(page, "replace"))))


def _guessed(text: str, page: str, file: str) -> Notice:
    word = next((each for each in _WORD.finditer(text) if not each[0].isascii()), None)
    shown = f", which gives “{word[0][:40]}”" if word else ""
    message = f"It is not UTF-8, and was read as {page}{shown}. If that is wrong, save it as UTF-8."
    return Notice("guessed-encoding", message, file, text.count("\n", 0, word.start()) + 1 if word else None)

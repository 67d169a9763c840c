"""Running Typst."""

import json
import shutil
import tempfile
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from io import BytesIO
from pathlib import Path

import typst
from pypdf import PdfReader, PdfWriter

from reports.pdf import Paper
from reports.pdf.documents import Document
from solvers.errors import SlipmarkError

TEMPLATE = Path(__file__).parent / "template.typ"

_PROBE = "probe.typ"
_PAPERS = {"a4": "a4", "letter": "us-letter"}
_TIMESTAMP = 0
"""A fixed date keeps the same input giving the same bytes."""
_LATIN = "\u0250"
"""Typst's own fonts hold every printable character before this one."""


def source(document: Document, paper: Paper) -> str:
    data = {"paper": _PAPERS[paper], "title": document.title, "owner": document.owner, "body": document.body}
    return json.dumps(data, ensure_ascii=False).encode("utf-8", "replace").decode()


class TypstCompiler:
    """Turns documents into PDFs. It is safe to share between threads.

    Typst's root folder holds only our own two files, so an author's SVG cannot read any other file.
    """

    def __init__(self, root: Path) -> None:
        self._root = root
        shutil.copy(TEMPLATE, root)
        (root / _PROBE).write_bytes(b"#sys.inputs.text")
        self._fonts = typst.Fonts()
        self._local = threading.local()
        self._prints = cache(self._can_print)

    def compile(self, data: str) -> bytes:
        if not hasattr(self._local, "compiler"):
            self._local.compiler = typst.Compiler(self._root / TEMPLATE.name, root=self._root, font_paths=self._fonts)
        try:
            pdf = self._local.compiler.compile(format="pdf", sys_inputs={"document": data}, timestamp=_TIMESTAMP)
        except typst.TypstError as error:
            raise SlipmarkError(f"A PDF cannot be set: {error.message}.", "Check the problems' images.") from None
        return bytes(pdf)

    def unprintable(self, text: str) -> str:
        """Return the characters that no installed font has. Typst prints them as boxes, with no warning."""
        return "".join(each for each in sorted(set(text)) if each >= _LATIN and not self._prints(each))

    def _can_print(self, character: str) -> bool:
        """Compile the character as PDF/A, the one mode in which Typst reports a missing glyph."""
        compiler = typst.Compiler(self._root / _PROBE, root=self._root, font_paths=self._fonts)
        try:
            compiler.compile(sys_inputs={"text": character}, pdf_standards="a-2b", timestamp=_TIMESTAMP)
        except typst.TypstError:
            return False
        return True


@contextmanager
def typst_compiler() -> Iterator[TypstCompiler]:
    with tempfile.TemporaryDirectory() as root:
        yield TypstCompiler(Path(root))


def merged(pdfs: Iterable[tuple[str, bytes]]) -> bytes:
    """Join PDFs, with a bookmark for each. Each starts on a new sheet when printed double-sided."""
    writer, stream = PdfWriter(), BytesIO()
    for name, pdf in pdfs:
        writer.append(PdfReader(BytesIO(pdf)), name, import_outline=False)
        if len(writer.pages) % 2:
            writer.add_blank_page()
    writer.write(stream)
    return stream.getvalue()

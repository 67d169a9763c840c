"""Parts of the docs that are generated from data. `SLIPMARK_UPDATE_DOCS=1 pytest` rewrites them."""

import os
from pathlib import Path

END = "<!-- end -->"


def assert_current(path, marker, text):
    """Check that `text` is what stands between `<!-- generated: marker -->` and `<!-- end -->` in a page."""
    path = Path(path)
    start = f"<!-- generated: {marker} -->"
    before, opened, rest = path.read_text(encoding="utf-8").partition(start)
    present, closed, after = rest.partition(END)
    assert opened and closed, f"{path} needs {start} and then {END}"
    expected = f"\n{text.strip()}\n"
    if present != expected and os.environ.get("SLIPMARK_UPDATE_DOCS") == "1":
        path.write_text(before + start + expected + END + after, encoding="utf-8", newline="\n")
    else:
        assert present == expected, f"{path.name} is out of date: run this test with SLIPMARK_UPDATE_DOCS=1"

"""How much intake will read. Each limit is far above real use, and is checked before the memory is spent."""

import os
from pathlib import Path

from solvers.errors import SlipmarkError

MAX_TABLE_BYTES = 200_000_000
MAX_TABLE_ROWS = 2_000_000
MAX_TABLE_CELLS = 10_000_000
MAX_TABLE_COLUMNS = 5_000
MAX_UNPACKED_BYTES = 1_000_000_000
"""All that is read from one zip and the zips inside it, or from one workbook."""
MAX_PACKING_RATIO = 200
"""For a member of over a megabyte. Tables pack about ten to one."""
MAX_ZIP_MEMBERS = 500_000
MAX_ZIP_DEPTH = 3
MAX_PATH_LENGTH = 1_000
MAX_ANSWER_LINES = 10_000


def too_large(what: str, limit: int, file: str = "") -> SlipmarkError:
    return SlipmarkError(f"It has more than {limit:,} {what}.", "Split it, or remove what is not needed.", file=file)


def read_file(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as stream:
            size = os.fstat(stream.fileno()).st_size
            raw = b"" if size > limit else stream.read(size or limit + 1)
    except OSError as error:
        raise SlipmarkError(f"{error.strerror}.", "Check the path.", file=str(path)) from None
    if max(size, len(raw)) > limit:
        raise too_large("bytes", limit, str(path))
    return raw


def check_extent(rows: int, columns: int) -> None:
    for what, count, limit in (
        ("rows", rows, MAX_TABLE_ROWS),
        ("columns", columns, MAX_TABLE_COLUMNS),
        ("cells", rows * columns, MAX_TABLE_CELLS),
    ):
        if count > limit:
            raise too_large(what, limit)

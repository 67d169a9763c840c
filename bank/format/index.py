"""Where the bank's problem files are. Every command asks, so this does without `pathlib`, which is slow to import."""

# ruff: noqa: PTH118, PTH120, PTH208
import os
from functools import cache

BANK_FOLDER = os.path.join(os.path.dirname(os.path.dirname(__file__)), "problems")


@cache
def bank_index() -> dict[str, str]:
    """The path of each problem's file by its id, topic by topic. Each file is named after its id."""
    topics = [topic for subject in _folders_in(BANK_FOLDER) for topic in _folders_in(subject)]
    files = [(topic, file) for topic in topics for file in sorted(os.listdir(topic)) if file.endswith(".yaml")]
    return {file.removesuffix(".yaml"): f"{topic}{os.sep}{file}" for topic, file in files}


def _folders_in(folder: str) -> list[str]:
    with os.scandir(folder) as entries:
        return sorted(each.path for each in entries if each.is_dir())

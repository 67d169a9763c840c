"""The errors that a user can mend. Each says where, what is wrong and what to do."""

from collections.abc import Iterable


class SlipmarkError(ValueError):
    """Bad input. The commands print it without a traceback and exit with status 2."""

    def __init__(self, cause: str, fix: str = "", *, file: str = "", line: int | None = None) -> None:
        super().__init__(cause)
        self.cause = cause
        self.fix = fix
        self.file = file
        self.line = line

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        message = f"{self.cause} {self.fix}".strip()
        return f"{place}: {message}" if self.file else message


class ProblemError(SlipmarkError):
    """A fault in a problem, a formula or a unit, for its author to mend."""


class GivensError(SlipmarkError):
    """Givens that cannot be read, or that have no physical solution."""


def suggestion(name: str, known: Iterable[str]) -> str:
    """A sentence that offers the known name nearest to `name`, or else lists some of them."""
    from difflib import get_close_matches

    by_folded = {each.casefold(): each for each in known}
    folded = name.casefold()[:100]
    nearest = get_close_matches(folded, by_folded, n=1) or [each for each in by_folded if folded in each]
    if nearest:
        return f"Did you mean '{by_folded[nearest[0]]}'?"
    names = list(by_folded.values())
    if not names:
        return ""
    return f"Choose from: {', '.join(names[:12])}{', …' if len(names) > 12 else '.'}"


def unknown(kind: str, name: str, known: Iterable[str]) -> SlipmarkError:
    """The error for a problem, given, part or student that does not exist."""
    return SlipmarkError(f"There is no {kind} '{name}'.", suggestion(name, known))

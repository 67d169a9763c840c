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


def nearest(name: str, known: Iterable[str]) -> str:
    """A question that offers the known name nearest to `name`, if any is near."""
    from difflib import get_close_matches

    by_folded = {each.casefold(): each for each in known if each}
    folded = name.casefold()[:100]
    found = get_close_matches(folded, by_folded, n=1)
    # Nearly every name holds any one letter, so a letter or two say nothing about which was meant.
    if not found and len(folded) > 2:
        found = [each for each in by_folded if folded in each]
    return f"Did you mean '{by_folded[found[0]]}'?" if found else ""


def suggestion(name: str, known: Iterable[str]) -> str:
    """The nearest known name, or else a list of some of them."""
    names = list(known)
    listing = f"Choose from: {', '.join(names[:12])}{', …' if len(names) > 12 else '.'}" if names else ""
    return nearest(name, names) or listing


def unknown(kind: str, name: str, known: Iterable[str]) -> SlipmarkError:
    """The error for a problem, given, part or student that does not exist."""
    return SlipmarkError(f"There is no {kind} '{name}'.", suggestion(name, known))

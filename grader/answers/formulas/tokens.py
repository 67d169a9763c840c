"""Splitting a typed formula into numbers, signs, functions and the part's own symbols.

Symbols are often run together, as in `muW`, so one text can split in several ways.
"""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

from bank.formula_parts.keys import TYPED_FUNCTIONS
from bank.formula_parts.terms import ACCENT_NAMES, GREEK_NAMES, FormulaTerm
from grader.answers.reading import Unreadable

RECIPROCALS = {"sec": "cos", "csc": "sin", "cot": "tan"}
_FUNCTIONS = {
    **{name: name for name in (*TYPED_FUNCTIONS, *RECIPROCALS, "log", "cbrt")},
    "arcsin": "asin", "arccos": "acos", "arctan": "atan", "arctg": "atan", "tg": "tan", "cosec": "csc", "√": "sqrt",
    "∛": "cbrt", "log_{10}": "log10", "log_10": "log10", "log_{e}": "ln", "log_e": "ln", "loge": "ln",
}  # fmt: skip
_NEEDS_BRACKET = ("min", "max", "abs", "atan2")
_KEYBOARD_LETTERS = {"μ": "u", "ω": "w", "ρ": "p", "ν": "v", "η": "n", "α": "a", "β": "b", "γ": "y"}
"""The Latin letter that is typed for a Greek one that looks like it."""
_X_AS_TIMES = (" x ", " x(", ")x(")
_NUMBER = re.compile(r"(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)")
_EXPONENT = re.compile(r"[eE][-+]?[0-9]{1,2}(?![0-9])")
_DEGREES = re.compile(r" ?(?:°|deg(?:rees?)?(?![a-z]))")

Kind = Literal["number", "term", "constant", "function", "sign"]


class Token(NamedTuple):
    kind: Kind
    text: str
    """A number's digits, a term's name, or the grammar's name for anything else."""
    end: int
    spaced: bool = False
    """Whether a space comes before it."""


def splittings(text: str, terms: tuple[FormulaTerm, ...]) -> Iterator[list[Token]]:
    """Yield each way to split the text, those with the longest names first. Raise `Unreadable` if there is none."""
    onward: dict[int, list[Token]] = {}
    waiting = [0]
    while waiting:
        if (at := waiting.pop()) not in onward and at < len(text):
            onward[at] = _tokens_at(text, at, terms)
            waiting += [token.end for token in onward[at]]
    furthest = max(onward)
    for at in sorted(onward, reverse=True):
        onward[at] = [token for token in onward[at] if token.end == len(text) or onward[token.end]]
    if not onward[0]:
        raise Unreadable(f"'{_word_at(text, furthest)}' is not one of this question's symbols.")
    paths: list[list[Token]] = [[token] for token in reversed(onward[0])]
    while paths:
        path = paths.pop()
        if path[-1].end == len(text):
            yield path
        else:
            paths += [[*path, token] for token in reversed(onward[path[-1].end])]


def _word_at(text: str, at: int) -> str:
    at += text[at] == " "
    word = next((each[0] for each in re.finditer(r"[\w{}']+", text) if each.start() <= at < each.end()), text[at])
    return re.sub(r"^[0-9]+|[{}]", "", word)[:30] or text[at]


def _tokens_at(text: str, at: int, terms: tuple[FormulaTerm, ...]) -> list[Token]:
    spaced = text[at] == " "
    found = list(_signs_and_numbers(text, at + spaced, terms)) or _names(text, at + spaced, terms)
    return [token._replace(spaced=spaced) for token in sorted(dict.fromkeys(found), key=lambda token: -token.end)]


def _signs_and_numbers(text: str, at: int, terms: Sequence[FormulaTerm]) -> Iterator[Token]:
    number = _NUMBER.match(text, at)
    is_a_dot = text[at] == "." and not (number and (at == 0 or text[at - 1] in " +-*/^(,"))
    is_a_cross = text[at - 1 : at + 2] in _X_AS_TIMES and not any(term.typed in ("x", "X") for term in terms)
    if text[at] in "+-*/^(),|":
        yield Token("sign", text[at], at + 1)
    elif is_a_dot or is_a_cross:
        yield Token("sign", "*", at + 1)
    elif number and not _is_subscript(text, at):
        if degrees := _DEGREES.match(text, number.end()):
            yield Token("number", f"{number[0]}°", degrees.end())
            return
        if exponent := _EXPONENT.match(text, number.end()):
            yield Token("number", number[0] + exponent[0].lower(), exponent.end())
        if not exponent or any(term.typed == exponent[0][0] for term in terms):
            yield Token("number", number[0], number.end())


def _is_subscript(text: str, at: int) -> bool:
    """Whether digits follow a symbol directly. `r2` may be r₂ or r², but nobody means r × 2 by it."""
    before = text[:at].lower()
    return before[-1:].isalpha() and not before.endswith((*_FUNCTIONS, "pi", "π"))


def _names(text: str, at: int, terms: tuple[FormulaTerm, ...]) -> list[Token]:
    found = [
        Token("term", name, match.end()) for name, exact, _ in _patterns(terms) if (match := exact.match(text, at))
    ]
    rest = text[at:].lower()
    for spelling, function in _FUNCTIONS.items():
        bracketed = rest[len(spelling) :].lstrip().startswith("(")
        if rest.startswith(spelling) and (bracketed or function not in _NEEDS_BRACKET):
            found.append(Token("function", function, at + len(spelling)))
    found += [Token("constant", "pi", at + len(spelling)) for spelling in ("pi", "π") if rest.startswith(spelling)]
    longest_exact = max((token.end for token in found), default=at)
    for name, _, loose in _patterns(terms):
        # Another case, or a lookalike, is taken only where it does not start a symbol or a function as it stands.
        if (match := loose.match(text, at)) and match.end() > longest_exact:
            found.append(Token("term", name, match.end()))
    if text[at] == "g" and not any(term.typed == "g" for term in terms):
        found.append(Token("constant", "g", at + 1))
    if re.match(r"e ?\^", rest):
        found.append(Token("constant", "e", at + 1))
    return found


@lru_cache(maxsize=256)
def _patterns(terms: tuple[FormulaTerm, ...]) -> list[tuple[str, re.Pattern[str], re.Pattern[str]]]:
    """List each term's name, with patterns for its exact spellings and for its looser ones."""
    return [
        (term.name, re.compile(_spellings(term, loose=False)), re.compile(_spellings(term, loose=True), re.IGNORECASE))
        for term in terms
    ]


def _spellings(term: FormulaTerm, loose: bool) -> str:
    """Build a pattern that takes `T_1'`, `T1'`, `T'_{1}` and the like, or the given's name in the problem file."""
    letters = "".join(_letter(each, loose) for each in term.letters)
    subscript = "".join(_letter(each, loose) for each in term.subscript)
    if subscript:
        whole = "(?![0-9])" if term.subscript[-1].isdigit() else ""
        subscript = rf"(?:_\{{{subscript}\}}|_\({subscript}\)|_?{subscript}{whole})"
    symbol = f"{letters}(?:{subscript}{term.primes}|{term.primes}{subscript})(?!['_])"
    is_a_word = len(term.name) > len(term.typed) + 1
    return f"{re.escape(term.name)}|{symbol}" if is_a_word else symbol


def _letter(letter: str, loose: bool) -> str:
    if letter in ACCENT_NAMES:
        return f"(?:{letter}|_?{ACCENT_NAMES[letter]})"
    if letter == " ":
        return "[ _]?"
    if letter in "o0" and loose:
        return "[o0]"
    forms = [re.escape(letter)]
    if letter in GREEK_NAMES:
        forms.append(GREEK_NAMES[letter])
    if loose and letter in _KEYBOARD_LETTERS:
        forms.append(f"(?-i:{_KEYBOARD_LETTERS[letter]})")
    return f"(?:{'|'.join(forms)})" + ("[ _]?" if letter == "Δ" else "")

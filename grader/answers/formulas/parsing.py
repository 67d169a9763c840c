"""The grammar of a typed formula.

sum     = product {("+" | "-") product}
product = signed {["*"] signed | "/" run}
signed  = {"+" | "-"} atom ["^" run]
atom    = number | symbol | constant | function ["^" signed] ("(" sum {"," sum} ")" | run) | "(" sum ")" | "|" sum "|"
run     = signed {signed}

People disagree on where a run ends: `a/2b`, `e^μθ` and `sin 2θ/2` each have two readings. Every one is produced.
"""

import math
from collections import deque
from collections.abc import Iterator, Sequence

from grader.answers.formulas.tokens import RECIPROCALS, Token
from grader.answers.reading import MAX_NESTING, Unreadable
from solvers.formulas.grammar import CONSTANTS, FUNCTIONS, TRIGONOMETRIC, Formula, apply, named

GRAVITY = ("9.81", "9.8", "9.807", "9.80665", "32.2", "32.17", "32.174")
"""Numbers that may stand for g."""
GRAVITY_MULTIPLES = {"19.62": 2, "19.6": 2, "64.4": 2, "4.905": 0.5, "4.9": 0.5, "16.1": 0.5}
MIN_DEGREES = 7
"""A bare angle of this size is more than a turn in radians, so it is in degrees, as in `cos(90 - θ)`."""
_END = Token("sign", "", 0)
_MINUS_ONE = apply("negate", 1)


def parses(tokens: Sequence[Token]) -> Iterator[Formula]:
    """Yield every reading of the tokens. The usual one is first, then those that depart from it in fewest places."""
    waiting: deque[tuple[int, ...]] = deque([()])
    while waiting:
        departures = waiting.popleft()
        parser = _Parser(tokens, departures)
        yield parser.whole()
        first_untried = departures[-1] + 1 if departures else 0
        waiting.extend((*departures, doubt) for doubt in range(first_untried, parser.doubts))


class _Parser:
    def __init__(self, tokens: Sequence[Token], departures: tuple[int, ...]) -> None:
        self.tokens = [_END, *reversed(tokens)]
        self.departures = departures
        """The doubts, counted from the left, at which to take the less usual reading."""
        self.doubts = self.depth = 0
        self.in_bars = False

    def decide(self, usual: bool) -> bool:
        """Settle one doubt, in the usual way unless this reading departs from it here."""
        self.doubts += 1
        return usual != (self.doubts - 1 in self.departures)

    @property
    def next(self) -> Token:
        return self.tokens[-1]

    def at(self, *signs: str) -> bool:
        return self.next.kind == "sign" and self.next.text in signs

    def take(self, *signs: str) -> str:
        return self.tokens.pop().text if self.at(*signs) else ""

    def at_factor(self) -> bool:
        return self.next.kind != "sign" or self.at("(") or (self.at("|") and not self.in_bars)

    def whole(self) -> Formula:
        formula = self.sum()
        if self.at(","):
            raise Unreadable("It holds a comma: give one formula, with a point as its decimal mark.")
        if self.next is not _END:
            raise Unreadable(f"It has a '{self.next.text}' too many.")
        return formula

    def sum(self) -> Formula:
        formula = self.product()
        while sign := self.take("+", "-"):
            formula = apply(sign, formula, self.product())
        return formula

    def product(self) -> Formula:
        formula = self.signed()
        while self.at("*", "/") or self.at_factor():
            if self.take("*", "/") == "/":
                formula = apply("/", formula, self.denominator(formula))
            else:
                formula = apply("*", formula, self.signed())
        return formula

    def denominator(self, above: Formula) -> Formula:
        """`T/2πr` usually divides by all of 2πr. `1/2mv^2` and `T/2 r` usually do not."""
        bracketed = self.at("(")
        below = self.signed()
        is_fraction = not above.names() and below.operator == "number" and self.next.text != "pi"
        while self.at_factor() and self.decide(not (self.next.spaced or is_fraction or bracketed)):
            below = apply("*", below, self.signed())
        return below

    def signed(self) -> Formula:
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise Unreadable(f"It is nested more than {MAX_NESTING} deep.")
        if sign := self.take("+", "-"):
            formula = self.signed() if sign == "+" else apply("negate", self.signed())
        elif self.next[:2] == ("constant", "e"):
            self.tokens.pop()
            self.take("^")
            formula = apply("exp", self.exponent(of_e=True))
        else:
            formula = self.atom()
            if self.take("^"):
                formula = apply("^", formula, self.exponent(of_e=False))
        self.depth -= 1
        return formula

    def exponent(self, of_e: bool) -> Formula:
        """`e^μθ` usually raises to all of μθ, but `r^2h` never raises to 2h."""
        if self.at("("):
            return self.signed()
        power = self.signed()
        runs_on = of_e or bool(power.names())
        while runs_on and self.at_factor() and self.decide(of_e and not self.next.spaced):
            power = apply("*", power, self.signed())
        may_be_fraction = self.at("/") and (runs_on or self.is_over_a_number(power))
        if may_be_fraction and self.decide(power.is_number(1)):
            self.take("/")
            power = apply("/", power, self.denominator(power) if runs_on else self.signed())
        return power

    def is_over_a_number(self, power: Formula) -> bool:
        """`x^3/2` may be a power of 3/2, but nobody writes a power of 2/2 or 4/2."""
        below = self.tokens[-2]
        divisor = float(below.text.removesuffix("°")) if below.kind == "number" else 0.0
        return bool(divisor) and (power.operator != "number" or power.value % divisor != 0)

    def atom(self) -> Formula:
        if opening := self.take("(", "|"):
            inner, *others = self.enclosed(opening)
            if others:
                raise Unreadable("It holds a comma: give one formula, with a point as its decimal mark.")
            return inner if opening == "(" else apply("abs", inner)
        if self.next.kind == "sign":
            where = f"before '{self.next.text}'" if self.next.text else "at the end"
            raise Unreadable(f"Something is missing {where}.")
        token = self.tokens.pop()
        if token.kind == "number":
            return self.number(token.text)
        if token.kind == "function":
            return self.call(token.text)
        return named(token.text) if token.kind == "term" else _constant(token.text)

    def enclosed(self, opening: str) -> list[Formula]:
        was_in_bars, self.in_bars = self.in_bars, opening == "|"
        inner = [self.sum()]
        while self.take(","):
            inner.append(self.sum())
        if not self.take(")" if opening == "(" else "|"):
            raise Unreadable("A bracket is not closed.")
        self.in_bars = was_in_bars
        return inner

    def number(self, text: str) -> Formula:
        if self.next.kind == "number":
            raise Unreadable(f"A sign is missing between {text} and {self.next.text}.")
        digits = text.removesuffix("°").rstrip(".")
        if text.endswith("°"):
            return Formula("number", text=digits, value=math.radians(float(digits)), unit="deg")
        if text in GRAVITY and self.decide(True):
            return _constant("g")
        if text in GRAVITY_MULTIPLES and self.decide(False):
            return apply("*", GRAVITY_MULTIPLES[text], _constant("g"))
        return Formula("number", text=digits, value=float(digits))

    def call(self, function: str) -> Formula:
        power = self.function_power() if self.take("^") else None
        if power == _MINUS_ONE and function in TRIGONOMETRIC:
            function, power = f"a{function}", None
        if function == "log":
            function = "ln" if self.decide(True) else "log10"
        operands = self.enclosed("(") if self.take("(") else [self.bare_argument()]
        wanted = FUNCTIONS.get(function, 1)
        if len(operands) != (wanted or max(len(operands), 2)):
            raise Unreadable(f"It gives {function} the wrong number of arguments.")
        if function in (*TRIGONOMETRIC, *RECIPROCALS):
            operands = [_with_degrees(operands[0])]
        if function in RECIPROCALS:
            formula = apply("/", 1, apply(RECIPROCALS[function], *operands))
        elif function == "cbrt":
            formula = apply("^", operands[0], apply("/", 1, 3))
        else:
            formula = apply(function, *operands)
        return formula if power is None else apply("^", formula, power)

    def function_power(self) -> Formula:
        """The 2 of `sin^2 θ`, or the −1 of `tan^-1 μ`."""
        negative = self.take("-")
        if self.next.kind != "number" and not self.at("("):
            raise Unreadable("A function's power must be a number, as in sin^2(x).")
        power = self.atom()
        return apply("negate", power) if negative else power

    def bare_argument(self) -> Formula:
        """`sin 2θ` usually takes all of 2θ. `sin α cos β` never takes the cosine."""
        argument = self.signed()
        while self.at_factor() and self.next.kind != "function":
            if not self.decide(not self.next.spaced and not self.at("(")):
                return argument
            argument = apply("*", argument, self.signed())
        if self.at("/") and self.tokens[-2].kind != "function" and self.decide(False):
            self.take("/")
            argument = apply("/", argument, self.signed())
        return argument


def _with_degrees(angle: Formula) -> Formula:
    if angle.operator in ("+", "-", "negate"):
        return angle.but(operands=tuple(map(_with_degrees, angle.operands)))
    is_degrees = angle.operator == "number" and not angle.unit and angle.value >= MIN_DEGREES
    return angle.but(value=math.radians(angle.value), unit="deg") if is_degrees else angle


def _constant(name: str) -> Formula:
    return Formula("constant", text=name, value=CONSTANTS[name])

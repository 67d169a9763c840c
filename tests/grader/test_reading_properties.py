import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.answers.numbers import read_answer
from grader.answers.numbers.unit_grammar import is_in_symbols
from solvers.units import definitions
from solvers.units import registry as units
from solvers.units.quantities import plain, printed

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=300)
RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
WIDE = str.maketrans("0123456789.", "０１２３４５６７８９．")
AUTHORS_UNITS = [
    "", *definitions.BASE_UNITS, *definitions.DEFINITIONS,
    *(prefix + name for prefix in definitions.PREFIXES for name in definitions.PREFIXED),
    "N*m", "1/s", "1/min", "s^-1", "1/K", "1/(m*s)", "kg*m^2", "lbf*in*s^2", "Btu/(in^2*s*delta_degF)", "W/m", "L/s",
    "W/(m^2*K)", "rad/s^2", "N*m/deg", "MPa*m/s", "mm/rev", "J/kg/K", "furlong/fortnight", "cSt", "eV", "degR", "d",
]  # fmt: skip


def scientific(form, raise_power=False):
    def spell(number):
        digits, power = f"{number:.9e}".split("e")
        return form.format(digits, str(int(power)).translate(RAISED if raise_power else {}))

    return spell


NUMBER_SPELLINGS = [
    "{:.2f}".format,
    "{:,.2f}".format,
    "{:.9E}".format,
    lambda number: f"{number:.2f}".replace(".", ","),
    lambda number: f"{number:,.2f}".translate(str.maketrans(",.", ".,")),
    lambda number: f"{number:,.2f}".replace(",", "\u202f").replace("-", "−"),
    lambda number: f"{number:,.2f}".replace(",", "'"),
    lambda number: f"{number:.2f}".translate(WIDE),
    lambda number: f"{round(number * 100)}/100",
    lambda number: rf"\frac{{{round(number * 100)}}}{{100}}",
    scientific("{} x 10^{}"),
    scientific("{}*10**({})"),
    scientific("{}×10{}", raise_power=True),
    scientific(r"{}\times 10^{{{}}}"),
]
UNIT_SPELLINGS = {
    "": 1, "Nm": 1, " N-m": 1, " N·m": 1, " newton metres": 1, " (N m)": 1, " kNm": 1e3, " KN.m": 1e3, " N mm": 1e-3,
    r"\,\mathrm{kN\,m}": 1e3, " ft-lbs": 0.3048 * 4.4482216152605,
}  # fmt: skip
FRAMES = ["{}", " {} ", "T = {}", "{} Ans.", "about {}.", "${}$", "Torque: {}", "({})"]


@seeded
@given(
    st.integers(-(10**9), 10**9),
    st.sampled_from(NUMBER_SPELLINGS),
    st.sampled_from(list(UNIT_SPELLINGS)),
    st.sampled_from(FRAMES),
    st.sampled_from([None, ".", ","]),
)
def test_any_number_in_any_spelling_reads_back(hundredths, spell, unit, frame, mark):
    reading = read_answer(frame.format(spell(hundredths / 100) + unit), "N*m", mark)
    assert reading.value == pytest.approx(hundredths / 100 * UNIT_SPELLINGS[unit], rel=1e-12)


@pytest.mark.parametrize("write", [plain, printed])
@pytest.mark.parametrize("mark", [None, ".", ","])
def test_our_own_text_reads_back_exactly(write, mark):
    values = [0, 2, -49.3, 0.565, 0.00293, 4.7e-09, 1.234e-07, 1e22, 1234.567, *([] if mark == "," else [61.685])]
    for text in AUTHORS_UNITS:
        for value in values:
            typed = write(value, units.unit(text))
            assert read_answer(typed, text, mark).value == value, (typed, text)


FRAGMENTS = [
    *"0123456789.,+-*/^()=:;'\"%°±½²⁻√π\\{}$ \neExkmMNs", "10", "000", "sqrt", "per ", " or ", "min", "sq", "°C",
    r"\frac", "rad", "Hz",
]  # fmt: skip
TEXTS = st.one_of(st.text(max_size=30), st.lists(st.sampled_from(FRAGMENTS), max_size=12).map("".join))


@seeded
@given(st.sampled_from(["", "2", "2.5 "]), TEXTS, st.sampled_from(["", "N*m", "deg", "degC", "rpm", "m"]))
def test_no_text_raises_and_padding_changes_nothing(start, text, unit):
    reading = read_answer(start + text, unit)
    assert math.isfinite(reading.value) if reading.status == "ok" else reading.value is None and reading.message
    assert read_answer(f" {start}{text} ", unit) == reading


def test_a_unit_in_symbols_is_read_as_it_is_among_words():
    names = [*AUTHORS_UNITS, *definitions.SPELLINGS]
    products = [f"{one}{sign}{other}" for one in ("kg", "lb", "deg", "in") for sign in "*/·" for other in names]
    texts = [text for text in (*names, *products, *(f"{name}^2" for name in names)) if is_in_symbols(text)]
    assert {"kN", "kg·m", "in/s", "mm^2", "°"} <= set(texts)
    for text in texts:
        # The hedge sends it to the whole reader, and the brackets make that look for phrases in the unit.
        short, full = (read_answer(each, f"{text}*m/m") for each in (f"12.5 {text}", f"about 12.5 ({text})"))
        assert (short.status, short.value) == (full.status, full.value), text

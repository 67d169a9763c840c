"""A pytest plugin for `make mutants`, which empties the caches of each problem before each test.

mutmut tries a mutant only on the tests that called its function in a first, unmutated run. A test that found the
result in a cache would be left out, and a mutant that only it notices would seem to survive.
"""

from bank.variants.candidates import candidate_mistakes
from bank.variants.keys import key_maker
from bank.variants.screening import screen
from grader.diagnosis.hypotheses import hypotheses


def pytest_runtest_setup():
    for cached in (candidate_mistakes, key_maker, screen, hypotheses):
        cached.cache_clear()

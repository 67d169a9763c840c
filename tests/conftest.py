import random
from types import SimpleNamespace

import pytest
from click.testing import CliRunner

from slipmark.commands import main


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Run the command in an empty folder. A traceback fails the test."""
    monkeypatch.chdir(tmp_path)
    # Work that is issued with no secret gets the same numbers in every run, so no test passes or fails by chance.
    chance = random.Random(0)
    seeded = SimpleNamespace(token_hex=lambda size: chance.randbytes(size).hex())
    monkeypatch.setattr("slipmark.course.issuing.plan.secrets", seeded)

    def invoke(*arguments, status=0, input=None):
        result = CliRunner().invoke(main, [str(each) for each in arguments], input=input, catch_exceptions=False)
        assert result.exit_code == status, result.output
        return result.output

    return invoke

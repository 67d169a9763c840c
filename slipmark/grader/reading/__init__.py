"""Reading a typed answer: a number, however it is written, in the unit that a part asks for."""

from slipmark.grader.reading.answers import read_answer
from slipmark.grader.reading.outcome import Reading

__all__ = ["Reading", "read_answer"]

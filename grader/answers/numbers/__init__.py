"""Reading a typed answer: a number, however it is written, in the unit that a part asks for."""

from grader.answers.numbers.answers import read_answer
from grader.answers.numbers.outcome import Reading

__all__ = ["Reading", "read_answer"]

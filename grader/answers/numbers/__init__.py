"""Reading a typed answer: a number, however it is written, in the unit that a part asks for."""

from grader.answers.numbers.signs import read_answer
from grader.answers.reading import Reading

__all__ = ["Reading", "read_answer"]

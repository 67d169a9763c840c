"""Finding problems and mistakes in the bank."""

from bank.format.loader import bank_files, load_problem
from bank.problem import Problem
from solvers.errors import unknown
from solvers.library import CATALOGUE
from solvers.mistakes.catalogue import Mistake


def bank_problems() -> list[Problem]:
    return [load_problem(name) for name in bank_files()]


def topics() -> list[str]:
    return sorted({topic for problem in bank_problems() for topic in problem.topics})


def find_problems(words: str = "", topic: str | None = None, difficulty: str | None = None) -> list[Problem]:
    """The problems on a topic, of a difficulty, whose id, title, topics or statement hold all the words."""
    if topic and topic not in topics():
        raise unknown("topic", topic, topics())

    def matches(problem: Problem) -> bool:
        text = " ".join((problem.id, problem.title, *problem.topics, problem.statement)).casefold()
        return all(word in text for word in words.casefold().split())

    return [
        problem
        for problem in bank_problems()
        if (not topic or topic in problem.topics) and (not difficulty or difficulty == problem.difficulty)
        if matches(problem)
    ]


def all_mistakes() -> list[Mistake]:
    """The catalogue, and then the mistakes that belong to single machines."""
    steps = [step for problem in bank_problems() for step in problem.graph.steps.values()]
    own = {each.mistake.id: each.mistake for step in steps for each in step.pitfalls}
    return [*CATALOGUE.values(), *(own[name] for name in sorted(own) if name not in CATALOGUE)]

"""Finding problems and mistakes in the bank."""

from collections.abc import Iterable

from bank.format.loader import bank_files, load_problem
from bank.problem import Problem
from solvers.errors import unknown
from solvers.library import CATALOGUE
from solvers.mistakes.catalogue import Mistake

_PUNCTUATED = {"belts-ropes-and-chains": "Belts, ropes and chains", "slider-crank": "Slider-crank"}


def bank_problems() -> list[Problem]:
    return [load_problem(name) for name in bank_files()]


def subject_of(name: str) -> str:
    """The subject of one of the bank's problems, which is the folder above its topic's."""
    return bank_files()[name].parents[1].name


def topic_of(name: str) -> str:
    """The topic under which one of the bank's problems is filed. Its `topics` may list others too."""
    return bank_files()[name].parent.name


def heading(folder: str) -> str:
    """A subject or a topic in words: `band-brakes` is "Band brakes"."""
    return _PUNCTUATED.get(folder) or folder.replace("-", " ").replace("_", " ").capitalize()


def subjects() -> list[str]:
    return sorted(set(map(subject_of, bank_files())))


def topics() -> list[str]:
    return sorted({topic for problem in bank_problems() for topic in _topics_of(problem)})


def _topics_of(problem: Problem) -> tuple[str, ...]:
    return topic_of(problem.id), *problem.topics


def find_problems(
    words: str = "", topic: str | None = None, difficulty: str | None = None, subject: str | None = None
) -> list[Problem]:
    """The problems that pass each filter, and whose id, title, topics or statement hold all the words."""
    if subject and subject not in subjects():
        raise unknown("subject", subject, subjects())
    if topic and topic not in topics():
        raise unknown("topic", topic, topics())

    def matches(problem: Problem) -> bool:
        text = " ".join((problem.id, problem.title, *_topics_of(problem), problem.statement)).casefold()
        return all(word in text for word in words.casefold().split())

    return [
        problem
        for problem in (load_problem(name) for name in bank_files() if not subject or subject == subject_of(name))
        if (not topic or topic in _topics_of(problem)) and (not difficulty or difficulty == problem.difficulty)
        if matches(problem)
    ]


def grouped(problems: Iterable[Problem]) -> dict[str, dict[str, list[Problem]]]:
    """Sort some of the bank's problems by subject, and then by topic."""
    groups: dict[str, dict[str, list[Problem]]] = {}
    for problem in problems:
        groups.setdefault(subject_of(problem.id), {}).setdefault(topic_of(problem.id), []).append(problem)
    return groups


def problems_with(mistake: str) -> list[str]:
    """The ids of the bank's problems in which this mistake is written beside a step that an answer needs."""

    def written_in(problem: Problem) -> set[str]:
        steps = problem.graph.steps
        needed = [steps[name] for name in problem.graph.sources(problem.parts) if name in steps]
        return {each.mistake.id for step in needed for each in step.pitfalls}

    return [problem.id for problem in bank_problems() if mistake in written_in(problem)]


def all_mistakes() -> list[Mistake]:
    """The catalogue, and then the mistakes that belong to single machines."""
    steps = [step for problem in bank_problems() for step in problem.graph.steps.values()]
    own = {each.mistake.id: each.mistake for step in steps for each in step.pitfalls}
    return [*CATALOGUE.values(), *(own[name] for name in sorted(own) if name not in CATALOGUE)]

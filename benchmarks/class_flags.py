"""How often simulated classes raise a classmate's-key flag: `python -m benchmarks.class_flags`."""

from grader.analysis.statistics import summarise
from tests.classes import graded, homework, honest_class, worked

HONEST = {30: 400, 1000: 20}
"""How many classes of each size."""
COPIED = {"all three problems": ("",), "one of five parts": ("simple-band-brake",), "one of three parts": ("shaft",)}
COPYING_CLASSES = 40


def flags(size, seed, copied=()):
    work = homework(size, str(seed))
    answers = honest_class(work, seed)
    answers["s3"] |= {column: value for column, value in worked(work, "s7").items() if column.startswith(copied)}
    return [(each.student, each.classmate) for each in summarise(work, graded(work, answers)).matches]


if __name__ == "__main__":
    for size, classes in HONEST.items():
        flagged = sum(bool(flags(size, seed)) for seed in range(classes))
        print(f"Honest classes of {size}: {flagged} of {classes} flagged")
    for name, problems in COPIED.items():
        found = sum(("s3", "s7") in flags(30, seed, problems) for seed in range(COPYING_CLASSES))
        print(f"A copier of {name}, in a class of 30: {found} of {COPYING_CLASSES} found")

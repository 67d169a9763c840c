"""The mistakes that several topics of the theory of machines share. One that belongs to a topic is beside its step."""

from solvers.mistakes.catalogue import mistake_table

SHARED_MISTAKES = mistake_table("concept", {})

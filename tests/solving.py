"""A variant's values and key, both in SI."""

import slipmark


def solved(problem, seed):
    variant = slipmark.variant(problem, seed)
    return variant.values, {part: key.si for part, key in variant.key.items()}

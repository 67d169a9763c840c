"""Units: what each name means, and numbers that carry one."""

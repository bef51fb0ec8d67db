"""A question, its answer, and how two answers compare."""

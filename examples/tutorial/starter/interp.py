def evaluate(term):
    """The value of a term, by substitution. Raises Stuck."""
    raise NotImplementedError

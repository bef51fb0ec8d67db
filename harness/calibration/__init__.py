"""Finds which constructs and semantics a trusted implementation has."""

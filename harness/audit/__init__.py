"""Finds the wrong work that some cases would let pass."""

"""Smaller questions, for fuzzing and diagnosis alike."""

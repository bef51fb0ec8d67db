"""Writes the files of a new assignment, for `init`."""

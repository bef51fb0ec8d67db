"""Suites, implementations, judging, grading, fuzzing and the command line."""

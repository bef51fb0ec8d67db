"""Grades a class: the assignment, one submission's job, and the folder of results."""

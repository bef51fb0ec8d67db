"""The results folder of a class.

It keeps every hand-in that it has seen. All its other files are a function of those, the assignment, the roster and the
adjustments, and `run.py` computes that function afresh each time. Raw results are only a cache.
"""

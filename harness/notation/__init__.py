"""Spelling a tree in another language, and reading it back."""

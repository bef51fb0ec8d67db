"""The shipped suites, assignments and starters."""

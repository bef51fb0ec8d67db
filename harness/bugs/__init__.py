"""Bugs that students write, each one rule of the reference replaced."""

from lampgrade.harness.bugs.bug import Bug
from lampgrade.harness.bugs.catalogue import CATALOGUE

__all__ = ["CATALOGUE", "Bug"]

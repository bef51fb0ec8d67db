"""Bugs that students write, each one rule of the reference replaced; and which of them an implementation has."""

from lampgrade.harness.bugs.bug import Bug
from lampgrade.harness.bugs.catalogue import CATALOGUE
from lampgrade.harness.bugs.diagnosis import diagnose

__all__ = ["CATALOGUE", "Bug", "diagnose"]

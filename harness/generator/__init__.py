"""Random cases with their answers. docs/reference/generator.md says what they are like."""

from lampgrade.harness.cases.constructs import CONSTRUCTS
from lampgrade.harness.generator.recipe import Recipe
from lampgrade.harness.generator.suites import generate

__all__ = ["CONSTRUCTS", "Recipe", "generate"]

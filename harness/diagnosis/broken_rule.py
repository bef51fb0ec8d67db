"""The rule to show for a cause that has no name."""

from lampgrade.harness.diagnosis.causes import Cause
from lampgrade.harness.diagnosis.evidence import Evidence, Observation
from lampgrade.harness.diagnosis.name_traits import SHADOWS
from lampgrade.harness.diagnosis.subquestions import parts
from lampgrade.harness.diagnosis.traits import UNPARSED, main_term, rule_for
from lampgrade.harness.diagnosis.type_traits import EQUALITY
from lampgrade.harness.explain import failing_rule
from lampgrade.harness.shrinking.shrinker import answer_if_gradable, size
from lampgrade.reference import Expr

_SHRUNK = 20  # nodes, past which shrinking has given up
_OF_NAMES = ("uses ", SHADOWS, "rebinds", "generalises", "instantiates")


def broken_rule(cause: Cause, seen: Observation, evidence: Evidence) -> str:
    """That of the rarest trait of the signature; or else that of the program's main form."""
    if UNPARSED in seen.traits:
        return ""
    main = main_term(seen.question)
    ruled = [] if cause.failure_kind else [trait for trait in cause.signature if _may_be_blamed(trait, seen, main)]
    ruled = [trait for trait in ruled if trait.startswith(SHADOWS)] or ruled
    rarest = min(ruled, key=lambda trait: evidence.with_trait[trait].bit_count(), default="")
    if main is None:
        return seen.traits.get(rarest) or (failing_rule(seen.question) if seen.rejection else "")
    general = rule_for(seen.question.mode, main)
    rule = seen.traits.get(rarest, general)
    return seen.traits.get(f"does {main.form}", rule) if "/" in rule and rule == general else rule


def _may_be_blamed(trait: str, seen: Observation, main: Expr | None) -> bool:
    """A part that can be asked alone would have been the smaller program, had its rule been the broken one."""
    rule, mode = seen.traits.get(trait, ""), seen.question.mode
    if rule in ("", EQUALITY):
        return False
    if main is None or trait.startswith(_OF_NAMES):
        return True
    if mode == "eval" and rule.startswith("S-"):
        return "uses a bound name" in seen.traits
    if size(seen.question) > _SHRUNK:
        return True
    inner = [part for part in parts(seen.question) if answer_if_gradable(part) and part.tree.size() < main.size()]
    cleared = {each for part in inner for each in rule_for(mode, part.tree).split("/")}
    return rule in rule_for(mode, main).split("/") or rule not in cleared

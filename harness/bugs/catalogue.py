"""Every bug by its name. Importing a module of bugs registers them."""

from lampgrade.harness.bugs import (  # noqa: F401
    in_binding,
    in_checking,
    in_data,
    in_extra_operators,
    in_functions,
    in_inference,
    in_languages,
    in_operators,
    in_polymorphism,
    in_premises,
    in_unification,
)
from lampgrade.harness.bugs.bug import REGISTERED, Bug

CATALOGUE: dict[str, Bug] = dict(sorted(REGISTERED.items()))

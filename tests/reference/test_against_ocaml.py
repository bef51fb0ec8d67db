from against_ocaml import compare, sample

from lampgrade.reference.evaluator import ARITHMETIC
from lampgrade.reference.inferencer import Inferencer


def test_the_ocaml_toplevel_gives_the_same_values_and_principal_types():
    counts, disagreements = compare(sample(300, seed=1))
    assert disagreements == []
    assert counts["values"] > 100 and counts["types"] > 200 and counts["rejections"] > 10


def test_it_would_notice_a_wrong_reference(monkeypatch):
    cases = sample(60, seed=2)
    with monkeypatch.context() as patch:
        patch.setitem(ARITHMETIC, "-", lambda a, b: b - a)
        assert compare(cases)[1]
    monkeypatch.setattr(Inferencer, "may_generalize", lambda self, bound: False)
    assert compare(cases)[1]

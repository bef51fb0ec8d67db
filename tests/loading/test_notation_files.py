"""A slip in a notation or an implementation file is named with its line, before anything runs."""

import pytest
from commands import write

from lampgrade.harness.running.implementation_file import load_implementation
from lampgrade.harness.support.errors import BadInput

HEAD = "run: x {file}\nnotation:\n"
TOPLEVEL = "run: x\ntoplevel: {marker: say $marker}\n"


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        (HEAD + "  terms:\n    INT: N $INT\n    a + b: Add ($a, $c)", 5, "unknown hole $c"),
        (
            HEAD + "  terms:\n    a + b: Op ($a, $b)\n    a - b: Op(($a),$b)",
            5,
            "and of `a + b` (line 4) cannot be told",
        ),
        (HEAD + "  terms:\n    a + b: Op ($a, $b)\n    a - b: Op ($b, $a)", 5, "cannot be told apart"),
        (HEAD + "  types:\n    Int: Base\n    Bool: Base", 5, "cannot be told apart"),
        (HEAD + "  uses: builtin:ocaml\n  types:\n    Bool: int", 5, "cannot be told apart"),
        (HEAD + "  terms:\n    a + b: Add ($a, $a)", 4, "never uses $b"),
        (HEAD + "  terms:\n    e @ t: $e", 4, "leave its whole pattern out"),
        (HEAD + "  terms:\n    a + b: Add ($a, $b", 4, "its ( is never closed"),
        (HEAD + "  terms:\n    a +: Add $a", 4, "not a pattern for a term"),
        (HEAD + "  terms:\n    x: Var $x", 4, "NAME is any variable"),
        (HEAD + "  terms:\n    INT: $5 $INT", 4, "write $$ for a dollar"),
        (HEAD + '  terms:\n    fst p: F "$p"', 4, "only a name can stand in quotes"),
        (HEAD + "  terms:\n    INT: N $type(INT)", 4, "needs a term or a variable"),
        (HEAD + "  terms:\n    LIST: L $a", 4, "needs a `...`"),
        (HEAD + "  constraints: ($a, $b)", 3, "needs a `...`"),
        (HEAD + "  terms: {INT: $INT}\n  names: '['", 4, "not a regular expression"),
        (HEAD + "  term: {}", 3, "did you mean `terms`?"),
        ("run: x {file}\nnotation: builtin:ocml", 2, "did you mean `ocaml`?"),
        ("run: x {file}\nnotation: nowhere.yaml", 2, "cannot be read"),
        ("run: x\nnotation: builtin:ocaml", 2, "needs either `toplevel`, or a command with {file}"),
        ("run: x\ntoplevel:\n  marker: say done", 3, "never uses $marker"),
        ("run: x {file}\ntoplevel: {marker: $marker}", 1, "takes no {file}"),
        (TOPLEVEL + "send: go $prog", 3, "unknown hole $prog"),
        (TOPLEVEL + "send:\n  eval: go", 4, "never uses $program"),
        (TOPLEVEL + "send:\n  subst: go $program", 4, "needs $var and $with"),
        (TOPLEVEL + "send:\n  parse: go $program", 4, "cannot go through a toplevel"),
        (TOPLEVEL + "send:\n  infer: go $env $program\nnotation: builtin:ocaml", 4, "needs `environments`"),
        (TOPLEVEL + "errors:\n  type:\n    infer: '('", 5, "not a regular expression"),
        ("uses: i.yaml", 1, "uses itself"),
    ],
)
def test_a_slip_is_named_with_its_line(tmp_path, text, line, message):
    write(tmp_path / "i.yaml", text)
    with pytest.raises(BadInput) as error:
        load_implementation("i.yaml", tmp_path)
    assert f"i.yaml:{line}: " in str(error.value)
    assert message in str(error.value)


def test_limits_merge_key_by_key(tmp_path):
    write(tmp_path / "base.yaml", "run: x\nlimits: {memory: 4096, output: 2, processes: 8}")
    write(tmp_path / "i.yaml", "uses: base.yaml\nlimits: {build: 300, output: 16}")
    limits = load_implementation("i.yaml", tmp_path).limits
    assert (limits.memory, limits.build, limits.output, limits.processes) == (4096, 300, 16, 8)


def test_a_changed_template_changes_the_fingerprint(tmp_path):
    write(tmp_path / "i.yaml", "run: x {file}\nnotation: sub/n.yaml")
    write(tmp_path / "sub/n.yaml", "uses: base.yaml")
    prints = []
    for word in ("A", "B", "A"):
        write(tmp_path / "sub/base.yaml", f"terms: {{INT: {word} $INT}}")
        prints.append(load_implementation("i.yaml", tmp_path).fingerprint)
    assert prints[0] == prints[2] != prints[1]

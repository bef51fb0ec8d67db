import codecs
import json
import re

import jsonschema
import pytest
import yaml
from commands import ROOT, lampgrade, write

from lampgrade.harness.cases.judge import judge
from lampgrade.harness.loading import builtin
from lampgrade.harness.loading.schemas import schema
from lampgrade.harness.loading.suite import load_suites
from lampgrade.harness.loading.suite_writer import write_suite
from lampgrade.harness.support.errors import BadInput
from lampgrade.reference import rules


def load(tmp_path, text):
    return load_suites([str(write(tmp_path / "s.yaml", text))])


def complaint(tmp_path, text):
    with pytest.raises(BadInput) as caught:
        load(tmp_path, text)
    return str(caught.value).removeprefix(str(tmp_path / "s.yaml"))


def test_scalars_keep_the_text_that_was_typed(tmp_path):
    cases = load(
        tmp_path,
        """
        extensions: refs
        cases:
          - {name: no, program: {1, 1}, value: {1, 1}}
          - name: 1e3
            program: 010
            value: 010
          - program: !r
            value: {lambda x: Int. x, {true, 2}}
        """,
    )
    assert [(case.name, case.question.program, case.expected.text) for case in cases] == [
        ("no", "{1, 1}", "{1, 1}"),
        ("1e3", "010", "010"),
        ("!r", "!r", "{lambda x: Int. x, {true, 2}}"),
    ]


@pytest.mark.parametrize(
    ("suite", "case", "modes"),
    [
        ("", "value: 1", ["eval"]),
        ("", "error: runtime", ["eval"]),
        ("", "type: Int", ["infer"]),
        ("", "error: type", ["infer"]),
        ("", "type: Int, value: 1", ["eval", "infer"]),
        ("", "type: Int, value: 1, mode: check", ["eval", "check"]),
        ("", "error: type, value: 1", ["eval", "infer"]),
        ("mode: check", "error: type", ["check"]),
        ("mode: eval", "type: Int", ["infer"]),
        ("mode: [eval, check, infer]", "type: Int", ["check", "infer"]),
        ("extensions: [systemf]", "type: Int", ["check"]),
    ],
)
def test_the_answers_decide_the_modes(tmp_path, suite, case, modes):
    assert [c.question.mode for c in load(tmp_path, f"{suite}\ncases: [{{program: 1, {case}}}]")] == modes


@pytest.mark.parametrize(
    ("lines", "line", "says"),
    [
        ("program: 1\nvaleu: 1", 3, "unknown key `valeu`; did you mean `value`?"),
        ("program: 1\nvalue: 1\nvalue: 2", 4, "repeated; it is also on line 3"),
        ("value: 1\nprogram: 1 +", 3, "syntax error"),
        ("value: 1\nprogram: |\n  let x = 1 in\n  x + )", 5, "found `)`"),
        ("value: 1\nfile: absent.lp", 3, "absent.lp: cannot be read"),
        ("program: 1", 2, "no expected answer"),
        ("value: 1", 2, "one of `program` and `file`"),
        ("program: 1\nvalue: 1 + 2", 3, "not a value"),
        ("program: 1\ntype: Int ->", 3, "not a type"),
        ("program: 1\nvalue: 1\nmode: check", 3, "no answer in mode check"),
        ("program: 1\nvalue: 1\nerror: runtime", 4, "both"),
        ("program: 1\nvalue: 1\nmode: evl", 4, "did you mean `eval`?"),
        ("program: 1\nvalue: 1\npoints: -1", 4, "at least 0"),
        ("program: 1\nvalue: 1\npoints: nan", 4, "at least 0"),
        ("program: 1\nvalue: 1\ntimeout: soon", 4, "must be a number"),
        ("program: 1\nvalue: 1\ntwin: nobody", 4, "twin's name"),
        ("program: 1\nvalue: 1\nenv: {x: Int}", 4, "`env` is for"),
        ("program: λx. x\nvalue: 1", 2, "U+03BB"),
        ("program: 1\nvalue: “1”", 3, "U+201C"),
        ("program: 1\nvalue: \x01", 3, "U+0001"),
    ],
)
def test_a_mistake_is_named_with_its_line(tmp_path, lines, line, says):
    message = complaint(tmp_path, "cases:\n  - " + lines.replace("\n", "\n    "))
    assert message.startswith(f":{line}: ")
    assert says in message


@pytest.mark.parametrize(
    ("typed", "mended"),
    [
        ("type: 'a -> 'a", "type: \"'a -> 'a\""),
        ("type: 'a", 'type: "\'a"'),
        ("value: 1 :: Nil  # a list", 'value: "1 :: Nil" # a list'),
        ("value: lambda x: Int. x", 'value: "lambda x: Int. x"'),
        ("value: {1, 2} :: Nil", 'value: "{1, 2} :: Nil"'),
        ("value: “1 :: Nil”", 'value: "1 :: Nil"'),
        ("env: {xs: List[Int], f: 'a -> 'a}", 'env: {"xs": "List[Int]", "f": "\'a -> \'a"}'),
    ],
)
def test_a_line_that_yaml_refuses_is_shown_quoted(tmp_path, typed, mended):
    suite = 'cases:\n  - program: 1\n    {}\n    type: Int\n  - program: Nil\n    type: "List[\'b]"\n'
    suite = suite.replace("    type: Int\n", "") if not typed.startswith("env") else suite
    message = complaint(tmp_path, suite.replace("{}", typed))
    assert message.startswith(":3: ")
    assert message.endswith(f"\n    {mended}")
    assert len(load(tmp_path, suite.replace("{}", mended))) == 2


CLEAN = """\
name: café
cases:
  - name: one
    program: |
      1 + // né
      2
    value: 3
  - file: p.lp
    value: 4
"""


@pytest.mark.parametrize(
    "save",
    [
        lambda text: codecs.BOM_UTF8 + text.encode(),
        lambda text: text.encode("utf-16"),
        lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
        lambda text: text.encode("utf-16-le"),
        lambda text: text.encode("cp1252"),
        lambda text: text.replace("\n", "\r\n").encode(),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.replace("  ", "\t").encode(),
        lambda text: text.replace("    ", "\t").encode(),
        lambda text: text.replace(": ", ":\u00a0").encode(),
        lambda text: text.rstrip().encode(),
    ],
)
def test_files_mean_the_same_however_they_were_saved(tmp_path, save):
    write(tmp_path / "p.lp", save("// é\n2 *\n  2\n"))
    cases = load(tmp_path, save(CLEAN))
    assert [(case.key, str(case.question.tree), case.expected.text) for case in cases] == [
        ("café/one [eval]", "1 + 2", "3"),
        ("café/p.lp [eval]", "2 * 2", "4"),
    ]


def test_a_folder_gives_every_suite_whatever_the_case_of_its_ending(tmp_path):
    for name in ("a.YAML", "deep/b.yml", "c.txt"):
        write(tmp_path / name, "cases: [{program: 1, value: 1}]")
    assert [case.suite for case in load_suites([str(tmp_path), str(tmp_path / "a.YAML")])] == ["a", "b"]


def test_anchors_and_merges_work(tmp_path):
    cases = load(tmp_path, "cases:\n  - &one {program: 1, value: 1, points: 2}\n  - <<: *one\n    points: 3\n")
    assert [(case.name, case.points) for case in cases] == [("1", 2), ("1 (2)", 3)]


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("a0: &a0 [x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(60)), "aliases expand"),
        ("cases: &me [*me]", "no anchor"),
        ("cases: " + "[" * 500 + "]" * 500, "nested more than 100"),
        ("cases:" + " [" * 500_000, "nest"),
        ("#" * (65 * 2**20), "larger than the limit"),
        ("cases: [{value: 1, program: '" + "(" * 100_000 + "'}]", "nested more than 25,000"),
        ("cases: [{program: 1, value: " + "9" * 100_000 + "}]", "65,536 bits"),
        ("cases: [{file: /dev/zero, value: 1}]", "larger than the limit"),
    ],
    ids=lambda text: text[:20],
)
def test_a_suite_past_a_limit_is_refused(tmp_path, text, says):
    done = lampgrade("test", write(tmp_path / "s.yaml", text.encode()), capped=True)
    assert (done.returncode, says in done.stderr) == (2, True)


SHIPPED = [name for name, path in builtin.shipped("suite").items() if path.is_file()]


@pytest.mark.parametrize("name", SHIPPED)
def test_a_written_suite_loads_back_the_same(tmp_path, name):
    cases = load_suites([f"builtin:{name}"])
    again = load(tmp_path, write_suite(name, cases, cases[0].question.language).encode())
    assert [(case.key, case.question, case.twin, case.tags) for case in again] == [
        (case.key, case.question, case.twin, case.tags) for case in cases
    ]
    assert {judge(old, new.expected)[0] for old, new in zip(cases, again, strict=True)} == {"pass"}


def test_the_core_suites_cover_every_rule_of_the_language():
    cases = load_suites(["builtin:core"])
    assert len({case.question.program for case in cases}) >= 400
    assert [case.key for case in cases if case.expected.error and not case.twin] == []
    tagged = {rule for case in cases for rule in case.rules}
    elsewhere = "Unit|Inject|Void|Ref|Deref|Assign|Seq|Type|Divide|Logic|Not|Equal|Left|Right|Loc|Head|Tail|Sum"
    assert {rule for names in rules.OF_MODE.values() for rule in names if not re.search(elsewhere, rule)} <= tagged


@pytest.mark.parametrize("kind", ["suite", "assignment", "implementation"])
def test_shipped_files_fit_the_published_schemas(kind):
    validator = jsonschema.Draft202012Validator(schema(kind))
    files = [path for path in builtin.shipped(kind).values() if path.is_file()]
    assert files
    for path in files:
        validator.validate(yaml.load(path.read_text(), yaml.CSafeLoader))


@pytest.mark.parametrize("case", [{"valeu": 1}, {"timeout": 0}, {"points": -1}, {"exact_functions": "maybe"}])
def test_the_schema_refuses_what_validation_does(case):
    assert not jsonschema.Draft202012Validator(schema("suite")).is_valid({"cases": [{"program": "1", **case}]})


@pytest.mark.parametrize("name", ["suite", "assignment", "implementation", "results"])
def test_the_published_schemas_are_current(name):
    assert json.loads((ROOT / f"docs/schemas/{name}.json").read_text()) == json.loads(lampgrade("schema", name).stdout)

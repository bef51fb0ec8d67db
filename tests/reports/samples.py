"""Results to render."""

from lampgrade.harness.publishing.upload import canvas_upload
from lampgrade.reports.class_rows import ClassRow
from lampgrade.reports.finding import Finding
from lampgrade.reports.record import FORMAT, CaseResult, GroupResult, Person, Result, Student
from lampgrade.reports.tables import VERDICTS

HOSTILE = (
    "=1+1 \0 \x1b[31mred\x1b[0m \x1b]0;title\x07 \u202eevil \ud800 \uffff \x85 \u2028 ]]> <!-- </script>"
    "<img src=x onerror=\"document.title='owned'\"> {{ 7 * 7 }} &amp; λ | `a` \\# SKIP # TODO\r"
    "\n````\nok 99\nBail out!\n1..0\n# heading\n'\","
)
UNSAFE = set("\0\x1b\x07\r\u202e\ud800\uffff\x85\u2028")


def case(name="one", verdict="pass", **fields):
    defaults = {"mode": "eval", "suite": "basics", "points": 1.0, "earned": float(verdict == "pass")}
    texts = {} if verdict == "pass" else {"program": "1 + 2", "expected": "3", "actual": "4"}
    return CaseResult(name=name, verdict=verdict, **defaults | texts | fields)


def result(*cases, **fields):
    scores = {"score": sum(c.earned for c in cases), "max_score": sum(c.points for c in cases)}
    return Result(format=FORMAT, cases=list(cases), **scores | fields)


def graded(name, score, *cases, **fields):
    student = Student(name) if isinstance(name, str) else name
    defaults = {"score": score, "max_score": 10, "groups": (GroupResult("Evaluation", score, 10),), "name": "hw3"}
    return result(*cases, student=student, **defaults | fields)


def canvas(results, title):
    return canvas_upload([ClassRow.of(result) for result in results], title).text


def every_verdict():
    return result(*(case(verdict, verdict, rules=("Add",)) for verdict in VERDICTS), name="mine")


def hostile():
    """Every text field holds HOSTILE."""
    text = HOSTILE
    texts = dict.fromkeys(["mode", "suite", "group", "file", "program", "expected", "actual", "detail", "output"], text)
    findings = (Finding(text, text, text, text),)
    return result(
        case(text, "wrong", rules=(text,), derivation=text, **texts),
        case(text, "pass", suite=text, group=text),
        name=text,
        student=Student(text, (Person(text, text, text, text),), source="canvas"),
        problem=text,
        notes=(text,),
        groups=(GroupResult(text, 1, 2),),
        findings=findings,
        staff_findings=findings,
        protections=(text,),
    )


def noisy_class(students, cases, size):
    """Everyone fails everything, each time with `size` characters of output that nobody else printed."""
    for student in range(students):
        outputs = (f"{student} {n} ".ljust(size, "é") for n in range(cases))
        failures = [case(f"c{n}", "wrong", program=f"program_{n}_", output=text) for n, text in enumerate(outputs)]
        yield graded(f"s{student}", 0, *failures)

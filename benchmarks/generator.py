"""What generated programs are like, and how fast they come.

python benchmarks/generator.py [--count 2000] [--size 50] [--seed 0]
python benchmarks/generator.py --waste [IMPLEMENTATION ...]    the draws that an implementation's syllabus throws away
"""

import argparse
import resource
import statistics
import subprocess
import sys
import time
from collections import Counter
from pathlib import Path

from tabulate import tabulate

from lampgrade.harness.cases.case import Case
from lampgrade.harness.generator import Recipe, generate
from lampgrade.harness.generator.drawing import drafted, draw
from lampgrade.harness.generator.gradable import gradable_answer
from lampgrade.harness.generator.holes import DeadEnd
from lampgrade.harness.generator.randomness import Randomness
from lampgrade.harness.running.implementation_file import load_implementation
from lampgrade.reference import free_variables
from lampgrade.reference import syntax as s
from lampgrade.reference.language import BASE

EXAMPLE = Path(__file__).parent.parent / "examples/python/main.py"


def share_used(cases: list[Case], binder: type[s.Lambda] | type[s.Let]) -> float:
    binders = [e for case in cases for e in case.question.tree.walk() if isinstance(e, binder)]
    return statistics.mean(e.name in free_variables(e.body) for e in binders)


def drawn(recipe: Recipe, count: int, seed: int) -> tuple[list[Case], float]:
    """Cases with their answers, with nothing done about duplicates; and the processor time that they took."""
    dice, cases, began = Randomness.seeded(str(seed)), list[Case](), time.process_time()
    while len(cases) < count:
        cases += draw(dice, recipe)
    return cases, time.process_time() - began


def answering_time(cases: list[Case]) -> float:
    """The processor time of the Python example on these cases, less that of its start."""

    def spent(requests: bytes) -> float:
        before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        subprocess.run([sys.executable, EXAMPLE], input=requests, stdout=subprocess.DEVNULL, check=True)
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before

    return spent(b"".join(b'{"id": 1' + case.question.request for case in cases)) - spent(b"")


def measure(mode: str, count: int, size: int, seed: int) -> dict[str, str]:
    raw, seconds = drawn(Recipe.of(mode, size), count, seed)
    texts, raw_size = {case.question.program for case in raw}, statistics.mean(c.question.tree.size() for c in raw)
    answering = answering_time(raw)
    del raw  # or the collector walks it while the next part is timed
    began = time.process_time()
    cases = generate(mode, count, size, seed)
    whole = time.process_time() - began
    return {
        "mode": mode,
        "mean size": f"{statistics.mean(case.question.tree.size() for case in cases):.1f}",
        "parameters used": f"{share_used(cases, s.Lambda):.1%}",
        "lets used": f"{share_used(cases, s.Let):.1%}",
        "duplicates": f"{1 - len(texts) / count:.2%}",
        "commonest answer": f"{max(Counter(case.expected for case in cases).values()) / count:.1%}",
        "gen/s": f"{count / whole:,.0f}",
        "drawn/s": f"{count / seconds:,.0f}",
        "their size": f"{raw_size:.1f}",
        "answered/s": f"{count / answering:,.0f}",
    }


def waste(name: str, mode: str, count: int, size: int, seed: int) -> dict[str, str]:
    """Of well-typed drafts, the share that is not admitted: if built within the syllabus, and if only filtered."""
    implementation = load_implementation(name)
    syllabus, language = implementation.syllabus, implementation.language or BASE
    within, row = Recipe.of(mode, size, language, syllabus=syllabus), {"implementation": name, "mode": mode}
    for title, recipe in (("built within", within), ("filtered", Recipe.of(mode, size, language))):
        dice, wasted = Randomness.seeded(str(seed)), Counter[str]()
        for _ in range(count):
            try:
                question = drafted(dice, recipe)[0].under(within.language)
            except DeadEnd:
                wasted["other"] += 1
                continue
            answer = gradable_answer(question)
            wasted["other" if not answer or answer.error else "" if within.admits(question) else "syllabus"] += 1
        row[f"{title}: not admitted"] = f"{wasted['syllabus'] / count:.1%}"
        row[f"{title}: all waste"] = f"{1 - wasted[''] / count:.1%}"
    return row


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--count", type=int, default=2_000)
    parser.add_argument("--size", type=int, default=50)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--waste", nargs="*", metavar="IMPLEMENTATION")
    args = parser.parse_args()
    if args.waste is None:
        rows = [measure(mode, args.count, args.size, args.seed) for mode in ("eval", "check", "infer", "infer-mono")]
    else:
        names = args.waste or ["builtin:ocaml", "builtin:polyml", "builtin:ghci"]
        rows = [waste(name, mode, args.count, args.size, args.seed) for name in names for mode in ("eval", "infer")]
    print(tabulate(rows, "keys", disable_numparse=True))

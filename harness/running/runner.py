"""A case is sent, answered, judged and scored here, for `test`, `grade`, `fuzz` and pytest alike."""

import threading
import time
from collections.abc import Callable, Sequence
from contextlib import closing

from lampgrade.harness.cases.case import Answer, Case
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.cases.modes import describe
from lampgrade.harness.cases.selection import orphans
from lampgrade.harness.running.child import ATTEMPTS, KILLED, Stopped
from lampgrade.harness.running.session import Reply, Session
from lampgrade.harness.sandbox import CannotStart, NoProgram
from lampgrade.reports.record import CaseResult, secrecy

_KEPT = 10_000  # characters of a program or an answer, in a result


def run_case(session: Session, case: Case, seconds: float | None = None) -> tuple[CaseResult, Reply]:
    """Raises CannotStart or NoProgram if the implementation cannot be run at all."""
    began = time.perf_counter()
    try:
        for _ in range(ATTEMPTS):
            reply = session.ask(case, seconds or case.timeout)
            if reply.answer not in KILLED:
                break
        result = judged(case, reply)
    except (CannotStart, NoProgram):
        raise
    except Exception as error:  # a fault of ours costs neither the student nor the other cases anything
        session.close()
        reply = Reply(Stopped("internal", f"a fault in lampgrade: {error!r}"[:500]))
        result = judged(case, reply)
    result.seconds = round(time.perf_counter() - began, 3)
    return result, reply


def judged(case: Case, reply: Reply) -> CaseResult:
    answer, question = reply.answer, case.question
    verdict, detail = answer if isinstance(answer, Stopped) else judge(case, answer)
    result = CaseResult(
        case.name,
        question.mode,
        verdict,
        case.suite,
        case.points,
        case.points if verdict == "pass" else 0.0,
        file=case.file,
        line=case.line,
        tags=case.tags,
        rules=case.rules,
        not_run=reply.not_run,
    )
    if verdict != "pass":
        result.program = _cut(str(question))
        result.expected = _cut(describe(case.expected, question.mode, question.language))
        if isinstance(answer, Answer):
            readable = verdict == "wrong"
            result.actual = _cut(describe(answer, question.mode, question.language) if readable else answer.text)
        result.detail = detail or (reply.message and f"its message: {reply.message}")
        result.output, result.sent = reply.output, _cut(reply.sent)
    return result


def _cut(text: str) -> str:
    return text if len(text) <= _KEPT else f"{text[:_KEPT]} [... {len(text) - _KEPT:,} more characters]"


def credit_twins(cases: Sequence[Case], results: Sequence[CaseResult], skips_count: bool = True) -> None:
    """A pass shares the fate of its twin: it earns nothing if that failed, and is skipped if that does not count.

    A skipped case counts against a grade. In a conformance run it counts for nothing, and `skips_count` is false.
    """
    pairs = list(zip(cases, results, strict=True))
    passes = [(case, result) for case, result in pairs if result.verdict == "pass" and case.twin]
    failed = {case.key: result for case, result in pairs if result.verdict not in ("pass", "internal")}
    uncounted = {case.key for case, result in pairs if result.verdict == "skipped" and not skips_count}
    skipped = orphans([case for case, _ in passes], uncounted)
    for case, result in passes:
        if case.key in skipped:
            result.verdict, result.earned = "skipped", 0.0
            result.detail = f'its twin, "{case.twin}", was skipped'
        elif case.twin_key in failed:
            result.earned = 0.0
            shown = secrecy(failed[case.twin_key].visibility) <= secrecy(result.visibility)
            twin = f'"{case.twin}"' if shown else "which is not shown"
            result.detail = f"this earns its points only once its twin, {twin}, passes too"


def run_cases(
    cases: Sequence[Case],
    open_session: Callable[[], Session],
    workers: int = 1,
    tick: Callable[[], object] = lambda: None,
    stop: Callable[[CaseResult], bool] = lambda result: False,
) -> list[tuple[CaseResult, Reply]]:
    """Run cases on several sessions at once. The results are in order, up to the first for which `stop` holds."""
    done: dict[int, tuple[CaseResult, Reply]] = {}
    waiting = iter(range(len(cases)))
    last = [len(cases) - 1]  # the least of these is the last case that is wanted
    errors: list[Exception] = []

    def work() -> None:
        try:
            with closing(open_session()) as session:
                for index in waiting:
                    if index > min(last):
                        return
                    done[index] = run_case(session, cases[index])
                    if stop(done[index][0]):
                        last.append(index)
                    tick()
        except Exception as error:
            errors.append(error)
            last.append(-1)

    # The work is done in the implementation's processes, so threads are enough to keep every core busy.
    threads = [threading.Thread(target=work, daemon=True) for _ in range(min(workers, len(cases)))]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    if errors:
        raise errors[0]
    return [done[index] for index in range(min(last) + 1)]

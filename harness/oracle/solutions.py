"""Asks the staff's solutions, and remembers what they say."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager, ExitStack, closing

from lampgrade.harness.cases.case import DEFAULT_TIMEOUT, UNANSWERED, Answer, Case, Question
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.running.child import Stopped
from lampgrade.harness.running.final_answer import reads
from lampgrade.harness.running.runner import run_case
from lampgrade.harness.running.session import Session
from lampgrade.harness.support.errors import BadInput
from lampgrade.reports.text import brief, plural

#: An answer, or else why there is none, in words that follow "the solution".
Said = Answer | str
#: Makes one solution ready to run, for as long as the context lasts, and gives the way to open a session with it.
Solution = Callable[[], AbstractContextManager[Callable[[], Session]]]

UNSTEADY = "gives another answer when it is run again"
DISAGREE = "and another solution disagree"
ABSENT = "cannot be run here"
_SILENCES = {
    "timeout": "loops or is slow",
    "limit": "meets a limit",
    "skipped": "says that it is unsupported",
    "unreadable": "prints no answer that can be read",
}
_LONGEST = 20_000  # characters of an answer
_PATIENCE = 60  # questions in one mode, after which a solution that has answered none is given up


def key_of(question: Question) -> str:
    """The mode on a line of its own, and then the question."""
    return f"{question.mode}{' as sent' if question.raw else ''}\n{question}"


class Solutions:
    """Nothing is built or started until a question comes that `known` has no answer to. Always call `close`."""

    def __init__(self, solutions: Sequence[Solution], known: dict[str, Said] | None = None) -> None:
        self.known = {} if known is None else known
        self.first_silence = ""  # what was sent and printed, the first time that there was no answer
        self._solutions = solutions
        self._sessions: list[tuple[Session, Session]] = []
        self._stack = ExitStack()
        self._quickest = DEFAULT_TIMEOUT

    def say(self, question: Question, seconds: float | None = None) -> Said:
        """With no `seconds`, the question is one of many that we made up, and a loop is given up early.

        Raises BadInput once it is plain that the solution answers nothing in this mode.
        """
        key = key_of(question)
        if key not in self.known and self._solutions:
            case = Case(question, UNANSWERED, timeout=seconds or min(DEFAULT_TIMEOUT, 1 + 10 * self._quickest))
            first, *others = [self._steadily(case, *sessions) for sessions in self._opened()]
            self.known[key] = first if all(_same(case, first, other) for other in others) else DISAGREE
            if isinstance(first, str):
                self._require_an_answer(key.partition("\n")[0])
        return self.known.get(key, ABSENT)

    def _require_an_answer(self, mode: str) -> None:
        """A slip in `send` or `start` spoils every question, and generation would go on looking for one that works."""
        said = [
            each for key, each in self.known.items() if key.startswith(f"{mode}\n") and each != _SILENCES["skipped"]
        ]
        if len(said) >= _PATIENCE and all(isinstance(each, str) for each in said):
            raise BadInput(
                f"the solution answers none of the first {len(said)} questions in `{mode}`, "
                "so check `start`, `send`, `answer` and the notation against what it printed"
            )

    def close(self) -> None:
        self._sessions = []
        self._stack.close()

    def _opened(self) -> list[tuple[Session, Session]]:
        for solution in self._solutions[len(self._sessions) :]:
            open_session = self._stack.enter_context(solution())
            first, second = (self._stack.enter_context(closing(open_session())) for _ in range(2))
            self._sessions.append((first, second))
        return self._sessions

    def _steadily(self, case: Case, session: Session, other: Session) -> Said:
        """A counter shows when one process is asked twice, and an address or a seed when another process is asked."""
        first = self._once(case, session)
        if isinstance(first, str) or all(_same(case, first, self._once(case, each)) for each in (session, other)):
            return first
        return UNSTEADY

    def _once(self, case: Case, session: Session) -> Said:
        reply = run_case(session, case)[1]
        answer, question = reply.answer, case.question
        if isinstance(answer, Stopped):
            if answer.verdict == "internal":
                raise RuntimeError(f"{answer.detail}, on {question}")
            printed = f"It was sent:\n{reply.sent or question}\nand {answer.detail}\n{reply.output}"
            self.first_silence = self.first_silence or printed
            return _SILENCES.get(answer.verdict, "crashes")
        self._quickest = min(self._quickest, reply.charged)
        if len(answer.text) > _LONGEST:
            return "gives an answer that is too long"
        if answer.error or answer.verbatim or reads(answer.text, question.mode, question.language):
            return answer
        return answer._replace(verbatim=True)


def _same(case: Case, first: Said, second: Said) -> bool:
    if isinstance(first, str) or isinstance(second, str):
        return isinstance(first, str) and isinstance(second, str)
    pairs = ((first, second), (second, first))
    return all(judge(Case(case.question, one), other)[0] == "pass" for one, other in pairs)


def silence_notes(said: Mapping[str, Said]) -> list[str]:
    """How many questions were not asked for each reason. `said` goes by `key_of`."""
    by_reason: dict[str, list[str]] = {}
    for key, reason in said.items():
        if isinstance(reason, str):
            by_reason.setdefault(reason, []).append(key.partition("\n")[2])
    return [
        f"{plural(len(texts), 'case')} not asked, since the solution {reason}; "
        f"the shortest is `{brief(min(texts, key=len), 100)}`"
        for reason, texts in by_reason.items()
    ]

"""The reference as a stream implementation."""

import json
from typing import Any, BinaryIO

from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.cases.oracle import REFERENCE, Oracle
from lampgrade.harness.cases.tree_json import read_json
from lampgrade.reference import Exhausted, Language, Unsupported
from lampgrade.reference.stack import deep


def serve(requests: BinaryIO, replies: BinaryIO, language: Language, oracle: Oracle = REFERENCE) -> None:
    """Answer each line. `language` is for requests that name none. No line ends the stream, however bad."""
    for line in requests:
        if line.strip():
            replies.write(_reply(line.decode(errors="replace").strip(" \t\r\n\ufeff"), language, oracle).encode())
            replies.flush()


@deep
def _reply(line: str, language: Language, oracle: Oracle) -> str:
    request: Any = {}
    try:
        request = _request(line)
        question = _question(request, language)
        answer, message = oracle.explained(question)
    except Exhausted as error:
        kind, message = "limit", error.message
    except Unsupported as error:
        kind, message = "unsupported", str(error)
    except ValueError as error:
        kind, message = "request", str(error)
    else:
        if not answer.error:
            mode = MODES[question.mode]
            given = mode.to_reply(answer.text, question.language)
            return f'{{"id": {json.dumps(request.get("id"))}, "{mode.key}": {given}}}\n'
        kind = answer.error
    return json.dumps({"id": request.get("id"), "error": kind, "message": message}) + "\n"


def _request(line: str) -> dict[str, Any]:
    try:
        request = read_json(line)[0]
    except Exhausted:  # the trees come last, and the text is enough
        request = read_json(line.partition(', "ast": ')[0] + "}")[0]
    if not isinstance(request, dict):
        raise ValueError("a request is a JSON object")
    return request


def _question(request: dict[str, Any], language: Language) -> Question:
    env, extensions = request.get("env") or {}, request.get("extensions") or []
    texts = [request.get("mode"), request.get("program"), request.get("var", ""), request.get("with", "")]
    if not (isinstance(env, dict) and isinstance(extensions, list)):
        raise ValueError("`env` is an object, and `extensions` a list")
    if not all(isinstance(text, str) for text in (*texts, *env.values(), *extensions)):
        raise ValueError("a request needs `mode` and `program`, and these and the other texts must be strings")
    mode, program, var, replacement = map(str, texts)
    if mode not in MODES:
        raise Unsupported(f"there is no mode {mode[:40]!r}")
    if request.get("dialect") or extensions:
        chosen = dict(language.semantics)
        language = Language.of(str(request.get("dialect") or "base"), extensions).following(chosen)
    return Question(mode, program, language, tuple(env.items()), var, replacement)

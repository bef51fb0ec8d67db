"""Puts lampgrade's requests to evaluate.py, over the stream protocol. You need not change this file."""

import json
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from evaluate import evaluate, free_vars, subst
from syntax import Stuck, from_json, show

Message = dict[str, Any]


def answer(request: Message) -> Message:
    mode = request["mode"]
    if mode not in ("eval", "free-vars", "subst"):
        return {"error": "unsupported", "message": f"{mode} is not part of this assignment"}
    if request["ast"] is None:
        return {"error": "syntax"}
    term = from_json(request["ast"])
    if mode == "free-vars":
        return {"free": sorted(free_vars(term))}
    if mode == "subst":
        return {"term": show(subst(request["var"], from_json(request["with_ast"]), term))}
    return {"value": show(evaluate(term))}


def reply(request: Message) -> Message:
    try:
        return answer(request)
    except Stuck as error:
        return {"error": "runtime", "message": str(error)}
    except NotImplementedError:
        return {"error": "unsupported", "message": "not written yet"}


def serve() -> None:
    for line in sys.stdin:
        request = json.loads(line)
        print(json.dumps({"id": request["id"], **reply(request)}), flush=True)


if __name__ == "__main__":
    # Deep recursion needs both a higher limit and a larger stack, which only a new thread can be given.
    sys.setrecursionlimit(100_000)
    threading.stack_size(128 * 1024 * 1024)
    with ThreadPoolExecutor(max_workers=1) as pool:
        pool.submit(serve).result()

"""λ+ in Python. With no arguments it speaks the stream protocol, and with `MODE FILE` the one-shot protocol."""

import json
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from evaluate import evaluate, subst
from parse import parse_constraints, parse_program
from syntax import Json, LampError, scheme_from_json, show, show_type, term_from_json, to_json, type_from_json
from typecheck import check_program
from typeinfer import infer_program, solve

TYPING_MODES = ("check", "infer", "infer-mono")
MODES = ("eval", *TYPING_MODES, "parse", "free-vars", "subst", "unify")


def answer(request: Json) -> Json:
    mode, ast = request["mode"], request.get("ast")
    if mode not in MODES or request.get("dialect") or request.get("extensions"):
        return {"error": "unsupported", "message": "only the eight modes of plain λ+ are offered"}

    if mode == "unify":
        if ast is None:
            constraints = parse_constraints(request["program"])
        else:
            constraints = [(type_from_json(left), type_from_json(right)) for left, right in ast]
        return {"unifier": {f"'{name}": show_type(ty) for name, ty in solve(constraints).items()}}

    term = parse_program(request["program"]) if ast is None else term_from_json(ast)
    env = {name: scheme_from_json(tree) for name, tree in request.get("env_ast", {}).items()}
    match mode:
        case "eval":
            return {"value": show(evaluate(term))}
        case "check":
            return {"type": show_type(check_program(term, env))}
        case "infer" | "infer-mono":
            return {"type": show_type(infer_program(term, env, polymorphic=mode == "infer"))}
        case "parse":
            return {"tree": to_json(term)}
        case "free-vars":
            return {"free": sorted(term.free)}
        case _:
            return {"term": show(subst(term, {request["var"]: term_from_json(request["with_ast"])}))}


def reply(request: Json) -> Json:
    try:
        return answer(request)
    except LampError as error:
        return {"error": error.kind, "message": str(error)}


def stream() -> int:
    for line in sys.stdin:
        request = json.loads(line)
        print(json.dumps({"id": request["id"], **reply(request)}), flush=True)
    return 0


def one_shot(mode: str, path: str) -> int:
    # Only `env`, `var` and `with` are not in the file.
    needs_request = mode in (*TYPING_MODES, "subst") and not sys.stdin.isatty()
    request = json.loads(sys.stdin.read().strip() or "{}") if needs_request else {}
    if mode == "subst" and "with_ast" not in request:
        print("subst needs a request with var and with_ast on standard input", file=sys.stderr)
        return 2
    result = reply(request | {"mode": mode, "program": Path(path).read_text(encoding="utf-8")})
    if "error" in result:
        print(f"{result['error']} error: {result['message']}", file=sys.stderr)
        return 1
    [value] = result.values()
    print(value if isinstance(value, str) else json.dumps(value))
    return 0


def main() -> int:
    match sys.argv[1:]:
        case []:
            return stream()
        case [mode, path] if mode in MODES:
            return one_shot(mode, path)
    print(f"usage: main.py [MODE FILE], where MODE is one of {', '.join(MODES)}", file=sys.stderr)
    return 2


if __name__ == "__main__":
    # Deep recursion needs both a higher limit and a larger stack, which only a new thread can be given.
    sys.setrecursionlimit(100_000)
    threading.stack_size(128 * 1024 * 1024)
    with ThreadPoolExecutor(max_workers=1) as pool:
        sys.exit(pool.submit(main).result())

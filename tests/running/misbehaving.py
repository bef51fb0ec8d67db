"""Speaks any of the three protocols. The hundreds of a program say how it behaves, and each misdeed ends by itself."""

import json
import os
import sys
import time

BEHAVIOURS = {  # with the verdict that such a case gets alone
    "right": "pass",
    "wrong": "wrong",
    "sleeps": "timeout",
    "spins": "timeout",
    "exits": "crash",
    "answers and exits": "pass",
    "answers and then sleeps": "pass",
    "makes the next sleep": "pass",
    "makes the next spin": "pass",
    "makes the next exit": "pass",
}


def misbehave(how):
    end = time.time() + 20
    while "spin" in how and time.time() < end:
        pass
    if "sleep" in how:
        time.sleep(20)
    os._exit(3)


def behaviour_of(program):
    return list(BEHAVIOURS)[int(program) // 100]


def answer(program, previous=""):
    if previous.startswith("makes"):
        misbehave(previous)
    if (behaviour := behaviour_of(program)) in ("sleeps", "spins", "exits"):
        misbehave(behaviour)
    return "9999" if behaviour == "wrong" else program


def main(protocol, file=None):
    if protocol == "one-shot":
        with open(file) as opened:
            print("=", answer(opened.read().strip()))
        return
    previous = ""
    for line in sys.stdin:
        if line.startswith("say "):
            print(line[4:].strip(), flush=True)
        else:
            request = json.loads(line) if protocol == "stream" else {"program": line.strip()}
            value, previous = answer(request["program"], previous), behaviour_of(request["program"])
            if protocol == "toplevel":
                print("=", value, flush=True)
                continue
            print(json.dumps({"id": request["id"], "value": value}), flush=True)
        if previous.startswith("answers"):
            misbehave(previous)


if __name__ == "__main__":
    main(*sys.argv[1:])

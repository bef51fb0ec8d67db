"""When YAML refuses a file, finds the line that wants quotes, and shows it with them."""

import json
import re
from typing import Any

_ENTRY = re.compile(r"(\s*(?:-\s+)*)(?:([\w'-]+):\s+)?(\S.*?)\s*")
_MAPPINGS = ("env", "unifier")
_LISTS = ("constraints", "tags", "suites", "files", "free")


def quoted(text: str) -> str:
    """`text` as a YAML scalar in double quotes."""
    return re.sub(
        "[\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]", _escape, json.dumps(text, ensure_ascii=False)
    )


def _escape(character: re.Match[str]) -> str:
    return "?" if "\ud800" <= character.group() <= "\udfff" else f"\\u{ord(character.group()):04x}"


def advice(error: Any, lines: list[str]) -> tuple[int, str]:
    """The line at fault, and what to do about it."""
    last = min(error.problem_mark.line, len(lines) - 1)
    first = min(error.context_mark.line if error.context_mark else last, last)
    block_indent = None
    for number in range(max(first, last - 1000), last + 1):
        line = lines[number]
        indent = len(line) - len(line.lstrip())
        if block_indent is not None and (indent > block_indent or not line.strip()):
            continue  # the text of a | block needs no quotes
        block = re.fullmatch(r"(\s*(?:-\s+)*)[\w-]+:\s+[|>][+-]?\s*", line)
        block_indent = len(block.group(1)) if block else None
        if not _reads(line) and (mended := _mend(line)) and _reads(mended):
            curly = ' (with " in place of the curly quotes “ and ”)' if "“" in line else ""
            return number + 1, f"YAML cannot read this line without quotes. Write it as{curly}:\n    {mended.strip()}"
    problem = " ".join(filter(None, (error.context, error.problem)))
    shown = lines[last].strip()[:200]
    return last + 1, (
        f"not valid YAML: {problem}\n    {shown}\n"
        "Check the indentation, and put text that holds `: ` or starts with a symbol in double quotes or a | block."
    )


def _reads(line: str) -> bool:
    if len(line) > 10_000:
        return True  # too long to show anyway
    import yaml

    try:
        events = list(yaml.parse(line.strip(), yaml.SafeLoader))
    except yaml.YAMLError:
        return False
    return bool(events)


def _mend(line: str) -> str | None:
    entry = _ENTRY.fullmatch(line)
    if entry is None:
        return None
    indent, key, value = entry.groups()
    if (key is None and ("-" not in indent or value[0] == "{")) or value[0] == '"':
        return None
    if key in _MAPPINGS and value[0] + value[-1] == "{}":
        pairs = [item.partition(":") for item in value[1:-1].split(",")]
        value = "{" + ", ".join(f"{_requote(name)}: {_requote(text)}" for name, _, text in pairs) + "}"
    elif key in _LISTS and value[0] + value[-1] == "[]":
        value = "[" + ", ".join(_requote(item) for item in value[1:-1].split(",")) + "]"
    elif key in (*_MAPPINGS, *_LISTS, "cases", "groups"):
        return None
    else:
        text, mark, comment = value.partition(" #")
        value = _requote(text) + mark + comment
    return f"{indent}{_requote(key) if key[0] == chr(39) else key}: {value}" if key else indent + value


def _requote(text: str) -> str:
    return quoted(text.strip().strip('"“”'))

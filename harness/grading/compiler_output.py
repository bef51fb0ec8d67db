"""Cuts a failed build's output down to what a reader needs: the error, and not the warnings before it."""

import re

_KEPT = 3_000  # characters at the start, and half as many at the end
_QUOTED_SOURCE = re.compile(r"\s*\d*\s*\|")
_ERROR = re.compile(r"(?i)error(?: ?[\[(][^\n]{0,80}?[\])])?:")
_WARNING = re.compile(r"(?i)\b(?:warning|alert)\b")
_MORE_OF_A_WARNING = re.compile(r"\s|$|\d*\s*\||.*\bnote:")


def error_first(output: str) -> str:
    lines = output.strip("\n").split("\n")
    start = _start_of_error([line[:500] for line in lines])
    text = "\n".join(lines[start:])
    if len(text) > 2 * _KEPT:
        text = f"{text[:_KEPT]}\n[... {len(text) - _KEPT - _KEPT // 2:,} characters ...]\n{text[-_KEPT // 2 :]}"
    return f"{text}\n[Warnings came before this, and are left out.]" if start else text


def _start_of_error(lines: list[str]) -> int:
    """The first line after the last warning that comes before the first error."""
    warning = None
    for index, line in enumerate(lines):
        if _QUOTED_SOURCE.match(line):
            continue
        is_error, is_warning = _ERROR.search(line), _WARNING.search(line)
        if is_warning and not (is_error and is_error.start() < is_warning.start()):
            warning = index
        elif is_error and warning is not None:
            between = range(warning + 1, index)
            # OCaml and Python name the place on a line of its own, above the message.
            places = [at for at in between if lines[at].lstrip().startswith('File "')]
            return (
                places[-1] if places else next((at for at in between if not _MORE_OF_A_WARNING.match(lines[at])), index)
            )
        elif is_error:
            break
    return 0

"""Fills in a suite's missing answers by adding text and changing none."""

import codecs
import re
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from lampgrade.harness.cases.case import Answer, Question
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.loading.specs import CaseSpec
from lampgrade.harness.loading.suite import ANSWER_KEYS, Defaults, SuiteReader, answer_keys
from lampgrade.harness.loading.suite_writer import answer_entry, flow
from lampgrade.harness.support.files import decode, encoding_of, read_bytes, write_file
from lampgrade.harness.support.yaml_tree import FILE_BYTES, LINE_BREAK, Document, Node
from lampgrade.reference import Exhausted

Ask = Callable[[Question], Answer]  # raises Exhausted where it has no answer


class Edit(NamedTuple):
    """Put `text` in place of `length` characters. The place counts from the line's end, which tabs do not move."""

    line: int
    from_end: int
    length: int
    text: str


def record(path: Path, ask: Ask = REFERENCE.answer, defaults: Defaults | None = None) -> int:
    """How many answers were added. The file is written only if it then loads."""
    data = read_bytes(path, FILE_BYTES)
    reader = SuiteReader(Document(path, decode(data)), defaults)
    encoding = encoding_of(data)
    if encoding in ("utf-16", "utf-32"):  # keep its byte order, and its mark as a character
        encoding += "-le" if data.startswith(codecs.BOM_UTF16_LE) else "-be"
    errors = "surrogateescape" if encoding.startswith("utf-8") else "replace"
    pieces = re.split(f"(\r\n|\r|{LINE_BREAK})", data.decode(encoding, errors))  # lines, with their ends between them
    lines = pieces[::2]
    edits = [edit for spec, node in reader.entries() for edit in _edits(reader, ask, spec, node, lines)]
    newline = pieces[1] if len(pieces) > 1 else "\n"
    for line, from_end, length, text in sorted(set(edits), key=lambda edit: (edit.line, -edit.from_end)):
        old = pieces[2 * line]
        at = len(old) - from_end
        pieces[2 * line] = old[:at] + text.replace("\n", newline) + old[at + length :]
    recorded = "".join(pieces).encode(encoding, errors)
    SuiteReader(Document(path, decode(recorded)), defaults).cases(reader.name)
    if edits:
        write_file(path, recorded)
    return len(edits)


def _edits(reader: SuiteReader, ask: Ask, spec: CaseSpec, node: Node, lines: list[str]) -> list[Edit]:
    says = (*ANSWER_KEYS, "text", "result", "error")
    blanks = {name.text: name for name, value in node.pairs() if value.blank and name.text in says}
    if keys := [key for key in blanks if key in ANSWER_KEYS]:
        return [
            _fill(reader, blanks[key], _entry(reader, ask, spec, node, reader.modes_for(spec, key))) for key in keys
        ]
    if answer_keys(spec):
        return []
    entries = dict.fromkeys(_entry(reader, ask, spec, node, [mode]) for mode in reader.modes_of(spec))
    if len({entry.partition(":")[0] for entry in entries}) < len(entries):
        raise reader.document.error(node, "its modes have different answers; give each mode a case of its own")
    if blanks and len(entries) == 1:
        return [_fill(reader, next(iter(blanks.values())), *entries)]
    return [_append(reader, node, list(entries), lines)]


def _entry(reader: SuiteReader, ask: Ask, spec: CaseSpec, node: Node, modes: list[str]) -> str:
    """The line that holds the answer. A syntax error is taken for a slip, unless parsing is the point."""
    entries = set()
    for mode in modes:
        question = reader.question(spec, node, mode, must_parse=mode != "parse")
        try:
            key, value = answer_entry(question, ask(question))
        except Exhausted as error:
            raise reader.document.error(node, f"there is no answer to record: {error.message}") from None
        entries.add(f"{key}: {flow(value, bracketed=node.style == 'flow')}")
    if len(entries) > 1:
        raise reader.document.error(node, "its modes have different answers; give each mode a case of its own")
    return entries.pop()


def _fill(reader: SuiteReader, name: Node, entry: str) -> Edit:
    rest = reader.document.lines[name.start.line][name.start.column :]
    key_and_colon = re.match(r"[^:,}]*:?", rest)
    return Edit(name.start.line, len(rest), key_and_colon.end() if key_and_colon else 0, entry)


def _append(reader: SuiteReader, node: Node, entries: list[str], typed: list[str]) -> Edit:
    lines = reader.document.lines
    if node.style == "flow":
        end = node.items[-1].end
        return Edit(end.line, len(lines[end.line]) - end.column, 0, "".join(f", {entry}" for entry in entries))
    last = node
    while last.items and last.style != "flow":
        last = last.items[-1]
    # After an alias, the last node that was read is its anchor's, further up.
    line = max(node.items[-2].start.line, last.end.line - (last.end.column == 0))
    while not lines[line].strip():
        line -= 1
    key = node.items[-2].start
    before_key = typed[key.line][: len(typed[key.line]) - (len(lines[key.line]) - key.column)]
    indent = re.sub(r"[^\t]", " ", before_key)
    return Edit(line, 0, 0, "".join(f"\n{indent}{entry}" for entry in entries))

"""Tables as spreadsheets save them: in any encoding, with any delimiter, and perhaps under a title."""

import codecs
import csv
import re
import unicodedata
from collections.abc import Callable, Iterable
from typing import NamedTuple

from lampgrade.harness.support.code_pages import guess_code_page
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import encoding_of

TABLE_BYTES = 64 * 2**20
_DELIMITERS = ",;\t|"
_TITLE_LINES = 20
_WORKBOOKS = (b"PK\3\4", b"\xd0\xcf\x11\xe0")


class TableRow(NamedTuple):
    line: int
    cells: list[str]  # at least as many as the header has


class Spreadsheet(NamedTuple):
    name: str  # of the file, for messages
    header: list[str]
    rows: list[TableRow]  # without those that are empty
    delimiter: str = ","
    newline: str = "\n"
    marked: bool = False  # whether it began with a byte-order mark
    code_page: str = ""  # if that was a guess

    def error(self, row: TableRow, message: str) -> BadInput:
        return BadInput(f"{self.name}:{row.line}: {message}")

    def column(self, names: Iterable[str]) -> int | None:
        """The column under the first of these headings that the table has."""
        headings = [heading(cell) for cell in self.header]
        return next((headings.index(name) for name in names if name in headings), None)


def heading(cell: str) -> str:
    """Without letter case, spaces and punctuation, so that "E-mail address" is "emailaddress"."""
    return re.sub(r"[\W_]", "", cell.casefold())


def tidy(cell: str) -> str:
    """Without stray spaces, and without the ="007" or '007 by which a spreadsheet is told that a cell is text."""
    text = " ".join(re.sub("[\u200b\u200e\u200f\ufeff]", "", cell).split())
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text.removeprefix("'")


def read_number(text: str) -> float | None:
    """With a decimal point or comma. A comma before exactly three digits separates thousands."""
    text = unicodedata.normalize("NFKC", tidy(text)).replace("\u2212", "-").replace("\u2013", "-").replace(" ", "")
    if re.fullmatch(r"[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?", text):
        text = text.replace(",", "")
    elif re.fullmatch(r"[-+]?[1-9]\d{0,2}(\.\d{3})+,\d+", text):
        text = text.replace(".", "")
    is_number = re.fullmatch(r"[-+]?(\d{1,9}([.,]\d*)?|[.,]\d+)([eE][-+]?0*\d)?", text)
    return float(text.replace(",", ".")) if is_number else None


def read_spreadsheet(name: str, data: bytes, is_header: Callable[[list[str]], bool], expected: str) -> Spreadsheet:
    """`expected` says, for a message, what `is_header` looks for."""
    if data.startswith(_WORKBOOKS):
        raise BadInput(f"{name}: this is a workbook or an archive; save the sheet as CSV (UTF-8), and give that")
    text, code_page = _text(data)
    lines = re.split(r"(?<=\n)|(?<=\r)(?!\n)", text)
    for start in range(min(len(lines), _TITLE_LINES)):
        headers = {delimiter: _first_row(lines[start:], delimiter) for delimiter in _DELIMITERS}
        delimiter = max(headers, key=lambda one: (is_header(headers[one]), len(headers[one])))
        if is_header(headers[delimiter]):
            break
    else:
        raise BadInput(
            f"{name}:1: {'the file is empty' if not text.strip() else 'no row of headings was found'}; {expected}"
        )
    first, *rows = _rows(name, lines, start, delimiter)
    header = first.cells
    while not header[-1].strip() and not any("".join(row.cells[len(header) - 1 :]).strip() for row in rows):
        header.pop()
    rows = [
        TableRow(
            line, (cells + [""] * len(header))[: len(header)] + [cell for cell in cells[len(header) :] if cell.strip()]
        )
        for line, cells in rows
        if cells[: len(header)] != header
    ]
    marked = data.startswith(codecs.BOM_UTF8) or encoding_of(data) != "utf-8"
    return Spreadsheet(name, header, rows, delimiter, "\r\n" if "\r\n" in text else "\n", marked, code_page)


def _text(data: bytes) -> tuple[str, str]:
    encoding, code_page = encoding_of(data), ""
    if encoding == "utf-8":
        sound = data.decode(errors="ignore")
        # A few stray bytes, pasted from elsewhere, leave a file UTF-8.
        if len(data) - len(sound.encode()) > len(re.findall(r"[^\0-\x7f]", sound)):
            encoding = code_page = guess_code_page(data) or "cp1252"
    return data.decode(encoding, "replace").lstrip("\ufeff").rstrip("\x1a\0"), code_page


def _first_row(lines: list[str], delimiter: str) -> list[str]:
    try:
        return next(csv.reader(lines, delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        return []


def _rows(name: str, lines: list[str], start: int, delimiter: str) -> list[TableRow]:
    spaced = lines[start].count(f"{delimiter} ") == lines[start].count(delimiter)
    trimmed = (re.sub(r'(?<=")[ ]+(?=[\r\n]|\Z)', "", line) for line in lines[start:])
    reader = csv.reader(trimmed, delimiter=delimiter, skipinitialspace=spaced, strict=True)
    rows, line = [], start + 1
    try:
        for cells in reader:
            if any(map(tidy, cells)) and cells[0].strip() != "```":
                rows.append(TableRow(line, cells))
            line = start + reader.line_num + 1
    except csv.Error as error:
        raise BadInput(f'{name}:{line}: this row is not CSV ({error}); look for a " that is not closed') from None
    return rows

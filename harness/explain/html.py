"""An explanation as one HTML page, which needs no script and no other file."""

from collections.abc import Sequence
from html import escape

from lampgrade.harness.explain.document import Document, Proof, Table, pieces

_COLUMNS = 165  # characters across a window

_STYLE = """
:root { color-scheme: light dark; --fault: #b3261e; --rule: #1a5fb4; }
@media (prefers-color-scheme: dark) { :root { --fault: #ff8a80; --rule: #8ab4f8; } }
body { font: 15px system-ui, sans-serif; margin: 2em; }
code, td { font: 13px/1.6 ui-monospace, Menlo, Consolas, monospace; white-space: pre; }
p code { white-space: pre-wrap; }
.wide { overflow-x: auto; margin: 1em 0 2em; }
.proof { display: inline-grid; grid-template-columns: auto auto; }
.premises { display: flex; justify-content: center; align-items: flex-end; gap: 1.5em; min-height: .7em;
  border-bottom: 1px solid; }
.rule { align-self: end; margin: 0 0 -.6em .3em; font-size: 11px; white-space: pre; color: var(--rule); }
.proof > code { text-align: center; }
.fault { color: var(--fault); font-weight: bold; }
table { border-collapse: collapse; }
th, td { text-align: left; padding: 0 1.5em 0 .4em; }
th { border-bottom: 1px solid; }
tr:nth-child(even) { background: #8881; }
"""


def render(document: Document) -> str:
    title = escape(document.title)
    lines = [
        '<!DOCTYPE html>\n<html lang="en">\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{title}</title>\n<style>{_STYLE}</style>\n<h1>{title}</h1>",
        f"<p>{_code(document.outcome, document.failed)}</p>",
    ]
    for heading, body in document.sections:
        lines.append(f"<h2>{escape(heading)}</h2>")
        if isinstance(body, Table):
            rows = [_row("th", body.headings)] if body.headings else []
            lines += ['<div class="wide"><table>', *rows, *(_row("td", row) for row in body.rows), "</table></div>"]
            continue
        for name, piece in pieces(body, _COLUMNS):
            lines += [f'<h3 id="{name}">{name}</h3>'] if name else []
            lines.append(f'<div class="wide">{_tree(piece)}</div>')
    # Character references survive any encoding of the output.
    return "\n".join([*lines, "</html>", ""]).encode("ascii", "xmlcharrefreplace").decode()


def _code(text: str, fault: bool = False) -> str:
    return f'<code class="fault">{escape(text)}</code>' if fault else f"<code>{escape(text)}</code>"


def _tree(proof: Proof) -> str:
    if proof.see:
        return f'<a href="#{proof.see}" title="{escape(proof.text)}">{proof.see}</a>'
    if not proof.rule:
        return _code(proof.text, proof.fault)
    premises = f'<div class="premises">{"".join(map(_tree, proof.premises))}</div>'
    return f'<div class="proof">{premises}<span class="rule">{escape(proof.rule)}</span>{_code(proof.text)}</div>'


def _row(tag: str, cells: Sequence[str]) -> str:
    return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"

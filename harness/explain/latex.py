"""An explanation as a whole LaTeX document, in ASCII, with ebproof's trees."""

from lampgrade.harness.explain.document import Document, Proof, Table, pieces

_COLUMNS = 170  # characters across the page

_PREAMBLE = r"""\documentclass{article}
\usepackage[a4paper,landscape,margin=15mm]{geometry}
\usepackage{ebproof,graphicx,longtable,xcolor}
\setlength{\parindent}{0pt}
\newcommand{\code}[1]{{\footnotesize\ttfamily\frenchspacing #1}}
\newcommand{\fault}[1]{\textcolor{red!70!black}{#1}}
\newcommand{\rulename}[1]{{\scriptsize\textsc{#1}}}
% Shrinks a tree that is wider than the page.
\newsavebox{\tree}
\newenvironment{fitted}{\par\medskip\begin{lrbox}{\tree}}{\end{lrbox}%
  \ifdim\wd\tree>\linewidth\resizebox{\linewidth}{!}{\usebox{\tree}}\else\usebox{\tree}\fi\par\bigskip}
\begin{document}"""

_ESCAPES = str.maketrans(
    {
        **{character: rf"\symbol{{{ord(character)}}}" for character in "\\{}$&#^_%~"},
        "'": r"\symbol{13}",  # upright, in the typewriter font
        "⊢": r"$\vdash$",
        "⇓": r"$\Downarrow$",
        "↦": r"$\mapsto$",
    }
)


def render(document: Document) -> str:
    lines = [_PREAMBLE, rf"\section*{{{document.title}}}", _code(document.outcome, document.failed)]
    for title, body in document.sections:
        lines.append(rf"\subsection*{{{title}}}")
        if isinstance(body, Table):
            lines += _table(body)
            continue
        for name, piece in pieces(body, _COLUMNS):
            label = rf"{_name(name)}\quad" if name else ""
            lines += [rf"\begin{{fitted}}{label}\begin{{prooftree}}", *_tree(piece), r"\end{prooftree}\end{fitted}"]
    return "\n".join([*lines, r"\end{document}", ""])


def _code(text: str, fault: bool = False) -> str:
    code = rf"\code{{{text.translate(_ESCAPES)}}}"
    return rf"\fault{{{code}}}" if fault else code


def _name(name: str) -> str:
    return rf"$\mathcal{{D}}_{{{name[1:]}}}$"


def _tree(proof: Proof) -> list[str]:
    text = rf"\mbox{{{_name(proof.see) if proof.see else _code(proof.text, proof.fault)}}}"
    if proof.see or not proof.rule:
        return [rf"\hypo{{{text}}}"]
    above = [line for premise in proof.premises for line in _tree(premise)]
    return [*above, rf"\infer{{{len(proof.premises)}}}[\rulename{{{proof.rule}}}]{{{text}}}"]


def _table(table: Table) -> list[str]:
    """Where the page is too narrow, each column gives up the same share, and its cells wrap."""
    widths = [max(map(len, column)) + 6 for column in zip(*filter(None, [table.headings, *table.rows]), strict=True)]
    total = max(sum(widths), _COLUMNS - 10)
    columns = "".join(rf"p{{{0.9 * width / total:.3f}\linewidth}}" for width in widths)
    lines = [rf"\begin{{longtable}}[l]{{{columns}}}"]
    if table.headings:
        lines.append(" & ".join(table.headings) + r" \\ \hline \endhead")
    lines += [" & ".join(rf"\raggedright{_code(cell)}" for cell in row) + r" \tabularnewline" for row in table.rows]
    return [*lines, r"\end{longtable}"]

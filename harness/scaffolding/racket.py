"""A Racket starter, in any `#lang`, called through a plain read-eval-print loop."""

import json
import re
import shlex
from collections.abc import Sequence

from lampgrade.harness.datatypes.racket import Form, forms
from lampgrade.harness.scaffolding.starter import Project, Starter

ENDINGS = (".rkt", ".scm", ".ss")

# Structs that are declared under an inner inspector show their fields to the outer one, even if they are opaque.
# A module's own namespace has the names that it does not provide, too.
_LOAD = """\
(current-prompt-read (let ([cases (current-input-port)]) (lambda () (read-syntax 'case cases))))
(current-input-port (open-input-string ""))
(file-stream-buffer-mode (current-output-port) 'none)
(error-display-handler (lambda (text e) (eprintf "\\nraised ~a: ~a\\n" (object-name e) text)))
(define answer (let ([outer (current-inspector)])
  (lambda (x) (parameterize ([current-inspector outer]) (printf "answer: ~v\\n" x)))))
(current-inspector (make-inspector))
(define (load-names file names) ; A module that exits keeps what it has defined. An error ends the run.
  (define settings (list current-input-port current-output-port current-error-port current-directory current-print
    error-display-handler uncaught-exception-handler global-port-print-handler print-as-expression print-graph
    print-struct print-boolean-long-form read-case-sensitive))
  (define before (map (lambda (setting) (setting)) settings))
  (define (restore) (for ([setting settings] [value before]) (setting value)))
  (with-handlers ([void (lambda (e) (restore) (printf "\\nerror: ~a\\n" (if (exn? e) (exn-message e) e)) (exit 1))])
    (let/ec stop (parameterize ([exit-handler stop]) (dynamic-require file #f))))
  (restore)
  (for ([name names])
    (with-handlers ([void void]) (namespace-set-variable-value! name (eval name (module->namespace file)) #t))))
"""


def is_module(text: str) -> bool:
    return bool(re.search(r"(?m)^\s*(#lang |#reader|\(module )", text))


def project(starter: Starter, files: list[str], opens: Sequence[str]) -> Project:
    """Only the names of the starter's version of each file are taken, so that none of a student's own can hide one."""
    modules = [name for name in files if name.endswith(ENDINGS)]
    given = [name for name in starter.with_constructors(ENDINGS, files) if name not in files]
    loads = [
        *(f"(load-names '{_path(name)} '({_names(starter, name)}))" for name in modules),
        *(f"(require {_path(name)})" for name in given),
    ]
    return Project(
        "racket",
        files,
        build=shlex.join(["raco", "make", *modules, *given]),
        run='racket -I racket/base -e "(read-eval-print-loop)"',
        start=[*_LOAD.splitlines(), *loads],
        marker='(displayln "$marker")',
        module=next(iter(_functions(starter.text(files[0]))), "interp"),
    )


def _path(file: str) -> str:
    return f"(file {json.dumps(file, ensure_ascii=False)})"


def _names(starter: Starter, file: str) -> str:
    constructors = [one.name for each in starter.trees.declared if each.file == file for one in each.constructors]
    names = dict.fromkeys([*constructors, *_defined(starter.text(file))])
    return " ".join(name for name in names if name != "answer")


def _functions(text: str) -> list[str]:
    """Those that sound like an evaluator."""
    return [name for name in _defined(text) if re.match(r"interp|eval|value-of|run|calc", name)]


def _defined(text: str) -> list[str]:
    names = []
    for form in forms(text):
        if form[0] in ("define", "define/contract", "define/match"):
            name: Form = form[1]
            while isinstance(name, list) and name:
                name = name[0]
            names.append(name)
    return [name for name in names if isinstance(name, str)]

PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
TESTS ?= tests
GENERATED ?= grammar/generated

.PHONY: demo quick test lint grammar bench

demo: $(VENV)/installed
	PATH="$(abspath $(BIN)):$$PATH" lampgrade grade examples/demo.yaml examples/class --out out/demo
	@echo; sed -n '1,/Not written yet/p' out/demo/feedback/several-bugs.txt

quick: $(VENV)/installed-dev
	bash .ci/packages
	$(BIN)/pytest -n auto --dist loadfile -m "not slow" $(TESTS)

test: $(VENV)/installed-dev
	bash .ci/packages
	$(BIN)/pytest -n auto --dist loadfile

# Mypy and import-linter find the five folders as lampgrade.* through a link to the checkout.
lint: $(VENV)/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	mkdir -p $(VENV)/mypy && ln -sfn "$(CURDIR)" $(VENV)/mypy/lampgrade
	MYPYPATH=$(VENV)/mypy $(BIN)/mypy -p lampgrade.reference -p lampgrade.reports -p lampgrade.harness
	$(BIN)/mypy examples/python
	PYTHONPATH=$(VENV)/mypy $(BIN)/lint-imports --no-cache

# Needs Java.
grammar: $(VENV)/installed-dev
	cd grammar && "$(abspath $(BIN))/antlr4" -Dlanguage=Python3 -no-listener -Werror -encoding UTF-8 \
		-o "$(abspath $(GENERATED))" LambdaPlus.g4 Lambda2025.g4 Nano.g4
	rm $(GENERATED)/*.interp $(GENERATED)/*.tokens

bench: $(VENV)/installed-dev
	$(BIN)/python benchmarks/speed.py

$(VENV)/installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable .
	$(BIN)/python -m compileall -q grammar reference reports harness
	touch $@

$(VENV)/installed-dev: $(VENV)/installed
	$(BIN)/pip install --quiet --editable '.[dev]'
	touch $@

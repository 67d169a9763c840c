PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint package mutants

demo: .venv/installed
	$(BIN)/slipmark demo --out demo

test: .venv/installed-dev
	$(BIN)/pytest -q -n auto

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

package: .venv/installed-dev
	$(BIN)/python -m tests.packaging

# Hours for all of them. ONLY is a pattern of mutants' names: ONLY='grader.marking.*', or ONLY='*3' for every tenth.
mutants: .venv/installed-mutants
	$(BIN)/mutmut run $(if $(ONLY),'$(ONLY)')
	$(BIN)/mutmut results --all true | cut -d: -f2 | sort | uniq -c

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@ .venv/installed

.venv/installed-mutants: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[mutants]'
	touch $@ .venv/installed .venv/installed-dev

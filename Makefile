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

# Hours for all of them. EVERY=25 FIRST=3 takes a sample, and ONLY='grader.marking.*' those whose names match.
ONLY ?= *
EVERY ?= 1
FIRST ?= 1
mutants: .venv/installed-mutants
	rm -rf mutants
	$(BIN)/python -m benchmarks.mutants --only '$(ONLY)' --every $(EVERY) --first $(FIRST)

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

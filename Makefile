PYTHON ?= python3
WORKERS ?= 2
BIN := .venv/bin
INSTALLED := .venv/.installed
INSTALLED_FOR_TESTS := .venv/.installed-dev
# An editable install has no bytecode, and where Python may not write any, each start compiles anew.
COMPILE := $(BIN)/python -m compileall -q src

.PHONY: run install test lint bench drill

run: install  ## Load the samples and serve them; ARGS="--port 8080" passes options.
	$(BIN)/bowu demo $(ARGS)

install: $(INSTALLED)

test: $(INSTALLED_FOR_TESTS)
	@$(COMPILE)
	$(BIN)/pytest -q --numprocesses $(WORKERS) --dist loadfile $(ARGS)

lint: $(INSTALLED_FOR_TESTS)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(INSTALLED_FOR_TESTS)
	$(BIN)/python -m benchmarks.real_files
	$(BIN)/python -m benchmarks.scale $(ARGS)

drill: $(INSTALLED_FOR_TESTS)
	$(BIN)/python -m benchmarks.cluster_drill

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Bowu needs Python 3.11 or later: make PYTHON=python3.11 …")'
	$(PYTHON) -m venv .venv

$(INSTALLED): pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/pip install --quiet --constraint constraints.txt --editable .
	@$(COMPILE)
	@touch $@

$(INSTALLED_FOR_TESTS): pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	@touch $@ $(INSTALLED)

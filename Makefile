PYTHON ?= python3
PORT ?= 8000
DATA_DIR ?= .ronda
PYTEST_OPTIONS ?= -n 2

BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt

.PHONY: run test lint openapi bench

run: .venv/.installed
	@RONDA_LOG_LEVEL=$${RONDA_LOG_LEVEL:-warning} exec $(BIN)/ronda serve --port $(PORT) --data-dir "$(DATA_DIR)" --example

test: .venv/.installed-dev
	$(BIN)/python -m pytest $(PYTEST_OPTIONS)

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

openapi: .venv/.installed
	$(BIN)/ronda openapi > .venv/openapi.yaml
	mv .venv/openapi.yaml openapi.yaml

bench: .venv/.installed-dev
	$(BIN)/python -m benchmarks.speed

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Ronda needs Python 3.11 or later. Name one with: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml constraints.txt | $(BIN)/pip
	@echo "Installing Ronda into .venv. The first time takes a few minutes."
	$(INSTALL) --editable .
	@touch $@

.venv/.installed-dev: pyproject.toml constraints.txt | $(BIN)/pip
	@echo "Installing Ronda and its development tools into .venv. The first time takes a few minutes."
	$(INSTALL) --editable '.[dev]'
	@touch $@ .venv/.installed

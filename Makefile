PYTHON ?= python3
PORT ?= 8000
DATA_DIR ?= .ronda
WHEELS ?= dist/wheels
PYTEST_OPTIONS ?= -n 3 --dist loadgroup --no-loadscope-reorder

BIN := .venv/bin
PINNED := --quiet --disable-pip-version-check --constraint constraints.txt
INSTALL := $(BIN)/python -m pip install $(PINNED)
TRIM := $(BIN)/ronda trim > /dev/null
COMPILE := $(BIN)/python -c "from worker.solving import load_solver; load_solver()"

NODE_TOOLS := $(shell command -v node > /dev/null && command -v npm > /dev/null && echo node_modules/.installed)

SLOW_SUITES := tests/page tests/clients tests/faults tests/packaging tests/stored_formats
# Tests start hundreds of processes, which must not each compile the same modules.
PYTEST := PYTHONDONTWRITEBYTECODE= OPENBLAS_NUM_THREADS=1 OMP_NUM_THREADS=1 $(BIN)/python -m pytest $(PYTEST_OPTIONS)

.PHONY: install run test test-slow test-all test-image lint lint-python lint-page openapi notices wheels bench

run: install
	@RONDA_LOG_LEVEL=$${RONDA_LOG_LEVEL:-warning} exec $(BIN)/ronda serve --port $(PORT) --data-dir "$(DATA_DIR)" --example-sector

install: .venv/.installed
	@$(COMPILE)

test: .venv/.installed-dev
	@$(COMPILE)
	$(PYTEST) $(addprefix --ignore=,$(SLOW_SUITES))

test-slow: .venv/.installed-dev $(NODE_TOOLS)
	@$(COMPILE)
	$(PYTEST) $(SLOW_SUITES)

test-all: test test-slow

test-image:
	tests/packaging/check_image.sh

lint: lint-python lint-page

lint-python: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

lint-page: $(NODE_TOOLS)
ifdef NODE_TOOLS
	npm run --silent check
else
	@echo "The page's types and formatting were not checked, because node and npm are not installed."
	@test -z "$$CI"
endif

openapi: .venv/.installed
	$(BIN)/ronda openapi > .venv/openapi.yaml
	mv .venv/openapi.yaml openapi.yaml

notices: .venv/.installed
	$(BIN)/ronda licences > .venv/third-party.md
	mv .venv/third-party.md docs/third-party.md

wheels: | $(BIN)/pip
	@rm -f "$(WHEELS)"/*.whl
	@$(BIN)/python -m pip wheel $(PINNED) --wheel-dir "$(WHEELS)" .
	@echo "$(WHEELS) holds Ronda and all that it needs, for this kind of machine and this version of Python."

bench: .venv/.installed-dev
	$(BIN)/python -m benchmarks.speed

node_modules/.installed: package.json
	npm install --no-audit --no-fund --loglevel error
	@touch $@

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Ronda needs Python 3.11 or later. Name one with: make PYTHON=python3.11")'
	@$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml constraints.txt | $(BIN)/pip
	@echo "Installing Ronda into .venv. The first time takes a few minutes."
	@$(INSTALL) --editable .
	@$(TRIM)
	@touch $@

.venv/.installed-dev: pyproject.toml constraints.txt | $(BIN)/pip
	@echo "Installing Ronda and its development tools into .venv. The first time takes a few minutes."
	@$(INSTALL) --editable '.[dev]'
	@$(TRIM)
	@touch $@ .venv/.installed

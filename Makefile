# Each target sets up what it needs, in .venv.
PYTHON ?= python3
BIN := .venv/bin
DEPENDENCIES := pyproject.toml requirements.txt

.PHONY: run check test test-web test-install test-floors lint benchmark browser compiled

run: .venv/installed
	$(BIN)/colorlab app $(ARGS)

check:
	$(MAKE) --no-print-directory .venv/installed-dev
	$(MAKE) --no-print-directory --jobs=2 --output-sync lint test-web compiled
	$(BIN)/python -m pytest --quiet --numprocesses=2 --dist=worksteal -m "not slow" $(ARGS)

test: browser compiled test-web
	$(BIN)/python -m pytest --numprocesses=2 --dist=worksteal $(ARGS)

test-web:
	npm test --silent

test-floors: .venv/installed-dev
	$(BIN)/python -m tests.floors $(ARGS)

test-install: browser
	$(BIN)/python -m tests.installed $(ARGS)

lint: .venv/installed-dev node_modules/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	npm run --silent lint

benchmark: browser
	$(BIN)/python -m pip install --quiet --editable ".[benchmarks]"
	$(BIN)/python -m benchmarks $(ARGS)

browser: .venv/installed-dev
	$(BIN)/python -m tests.get_browser

compiled: .venv/installed-dev
	$(BIN)/python -m colorlab.problems.compiling

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: $(DEPENDENCIES) | $(BIN)/python
	@echo "Installing ColorLab into .venv. This takes a minute or two."
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/installed-dev: $(DEPENDENCIES) | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@ .venv/installed

node_modules/installed: package.json
	npm install --no-package-lock --no-audit --no-fund
	touch $@

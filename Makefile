# Each target makes the environment that it needs in .venv, and needs only Python 3.10 or later.
PYTHON ?= python3
BIN := .venv/bin
PROJECT := pyproject.toml setup.py $(shell find src -name '*.c')

.PHONY: demo test lint mutate wheel clean

demo: .venv/installed
	@$(BIN)/parseval demo

test: .venv/installed-test
	$(BIN)/python -m pytest -q -n auto

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict src

# `make mutate SAMPLE=300 SEED=2` tries only that many mutants, chosen at random.
mutate: .venv/installed-mutate
	$(BIN)/python tests/mutate.py $(if $(SAMPLE),--sample $(SAMPLE)) $(if $(SEED),--seed $(SEED))

# The wheel is built from the source archive, which shows that the archive is whole.
wheel: .venv/installed-dev
	rm -rf dist
	$(BIN)/python -m build --quiet

clean:
	rm -rf .venv build dist src/*.egg-info
	find src -name '*.so' -delete

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/installed: $(PROJECT) | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	@touch $@

.venv/installed-%: $(PROJECT) | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[$*]'
	@touch .venv/installed $@

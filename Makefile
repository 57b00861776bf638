# Each target makes the environment that it needs, in .venv. Another Python: make test PYTHON=python3.13
ifeq ($(OS),Windows_NT)
PYTHON ?= python
BIN := .venv/Scripts
else
PYTHON ?= python3
BIN := .venv/bin
endif

DEMO := samples/beams/part-uniform-and-point.toml
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --editable

.PHONY: demo test lint schema gallery

demo: .venv/.product
	$(BIN)/reportgen build $(DEMO) --lang both

test: .venv/.tools
	$(BIN)/python -m pytest --quiet --numprocesses auto --maxprocesses 4

lint: .venv/.tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

schema: .venv/.product
	$(BIN)/reportgen schema > docs/problem.schema.json

gallery: .venv/.product
	$(BIN)/python docs/gallery.py

.venv/pyvenv.cfg:
	@$(PYTHON) -c "import sys; sys.exit('reportgen needs Python 3.11 or newer.' if sys.version_info < (3, 11) else 0)"
	$(PYTHON) -m venv .venv || (rm -f $@; exit 1)

.venv/.product: pyproject.toml | .venv/pyvenv.cfg
	$(INSTALL) .
	@touch $@

.venv/.tools: pyproject.toml | .venv/pyvenv.cfg
	$(INSTALL) ".[dev]"
	@touch $@ .venv/.product

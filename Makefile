# DATA is a folder of public corpora, laid out as docs/quality.md describes.
PYTHON ?= python3
DATA ?= ../shared/data
BIN = .venv/bin

.PHONY: demo test lint bench chaos

# A compiled module hides its source, so an edit to one means installing again.
.venv/.installed: pyproject.toml setup.py $(wildcard libcsg/*.py ptzh/*.py ptzh/*/*.py)
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable '.[dev]'
	$(BIN)/python -m compileall -q libcsg libtct ptzh services
	touch $@

demo: .venv/.installed
	$(BIN)/ponte translate samples/aviso.txt
	$(BIN)/ponte translate samples -o build/demo

test: .venv/.installed
	$(BIN)/pytest

lint: .venv/.installed
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/.installed
	$(BIN)/python bench/speed.py $(DATA)

chaos: .venv/.installed
	$(BIN)/python bench/chaos.py

PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test lint docs weights bench mutation clean

run: .venv/installed
	$(BIN)/ballscrew

test: .venv/dev-installed
	$(BIN)/pytest -q -n auto

lint: .venv/dev-installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

docs: .venv/installed
	$(BIN)/python docs/make_reference.py
	$(BIN)/python docs/make_drawing.py
	$(BIN)/python docs/make_chat.py

weights: .venv/installed
	$(BIN)/python -m ballscrew.conversation.answering.index

bench: .venv/installed
	$(BIN)/python tests/bench/run.py

mutation: .venv/dev-installed
	$(BIN)/python tests/mutation/run.py

clean:
	rm -rf .venv build *.egg-info .mypy_cache .pytest_cache .ruff_cache

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q --disable-pip-version-check -e .
	$(BIN)/python -m compileall -q ballscrew tui
	touch $@

.venv/dev-installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q --disable-pip-version-check -e '.[dev]'
	$(BIN)/python -m compileall -q ballscrew tui
	touch $@ .venv/installed

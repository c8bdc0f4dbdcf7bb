PYTHON ?= python3
BIN := .venv/bin
# Many tests wait for a server or a timer, so four processes keep two cores busy.
WORKERS ?= 4
# The tests start Python about a hundred times. Each start should not compile the project again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test pytest lint format laws screenshots benchmark

demo: .venv/runtime.stamp  ## Serve the demo; `make demo PORT=8123` chooses the port
	$(BIN)/grader demo $(if $(PORT),--port $(PORT))

test: .venv/dev.stamp  ## Run every check
	@$(MAKE) --no-print-directory --jobs 2 lint pytest

pytest: .venv/dev.stamp
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest --numprocesses $(WORKERS) --dist loadfile --no-loadscope-reorder

lint: .venv/dev.stamp
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

format: .venv/dev.stamp
	$(BIN)/ruff format .
	$(BIN)/ruff check --fix .

laws: .venv/runtime.stamp  ## Write docs/laws from the declarations
	$(BIN)/python -c 'import pathlib, grader.calc.manual as m; m.write(pathlib.Path("docs/laws"))'

screenshots: .venv/dev.stamp  ## Take the screenshots in docs/images again; needs Chromium
	$(BIN)/python -m docs.take_screenshots

benchmark: .venv/dev.stamp  ## Measure speed, as ratios within one run
	for name in marking kinds fairness checking step_check dashboard library locks likeness load; do $(BIN)/python -m benchmarks.$$name || exit; done

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("stepgrader needs Python 3.11 or newer. Name one: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv

.venv/runtime.stamp: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	@touch $@

.venv/dev.stamp: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[dev]'
	@touch $@ .venv/runtime.stamp

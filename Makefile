PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin
INSTALL = GDFORMAT_NO_COMPILE=1 $(BIN)/pip install -q --no-build-isolation -e

.PHONY: demo test wheel verified lint docs generate soundness rejections fuzz benchmark build clean

demo: build
	mkdir -p build
	$(BIN)/gdformat classify examples/friends.csv --text
	$(BIN)/gdformat decompose modular examples/friends.csv --to svg -o build/friends.svg
	$(BIN)/gdformat decompose modular examples/friends.csv | $(BIN)/gdformat verify --text --input examples/friends.csv
	@echo "Another tool's tree misses a module, so certify refutes it:"
	$(BIN)/gdformat certify --text --input examples/friends.csv examples/coarse-tree.json; test $$? -eq 1
	@echo "The picture is build/friends.svg."

test: build $(VENV)/with-test
	$(BIN)/python -m pytest -q -n auto --dist worksteal

# It reuses the modules that `make build` has compiled.
wheel: build $(VENV)/with-wheel
	rm -rf build/wheel dist/*.whl
	$(BIN)/python -m build --quiet --wheel --no-isolation --outdir build/wheel
	PATH="$(abspath $(BIN)):$$PATH" auditwheel repair --wheel-dir dist build/wheel/*.whl

verified:
	$(MAKE) -C verified

lint: $(VENV)/with-test $(VENV)/with-lint web/node_modules/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict gdformat
	cd web && npm run --silent lint

# The manual as a site, in site/index.html. A broken link or anchor fails.
docs: build $(VENV)/with-docs
	$(BIN)/python -m mkdocs build

generate: build $(VENV)/with-test
	$(BIN)/python -m tools.generate
	node web/build.mjs

MUTANTS ?= 1000000
FUZZ_SECONDS ?= 300

soundness: build $(VENV)/with-test
	$(BIN)/python -m tools.soundness.mutants --count $(MUTANTS)

rejections: build $(VENV)/with-test
	$(BIN)/python -m tools.soundness.rejections

fuzz: build $(VENV)/with-test $(VENV)/with-fuzz
	$(BIN)/python -m tools.soundness.fuzz --seconds $(FUZZ_SECONDS)

benchmark: wheel $(VENV)/with-test $(VENV)/with-peers
	$(BIN)/python -m benchmarks

# A compiled module hides its source, so it is rebuilt whenever that changes.
build: $(VENV)/installed
	$(BIN)/python setup.py -q build_ext --inplace

$(VENV)/installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install -q "setuptools>=77" "Cython>=3.1"
	$(INSTALL) .
	touch $@

# Each target installs only the extras that it needs.
$(VENV)/with-%: $(VENV)/installed
	$(INSTALL) ".[$*]"
	touch $@

web/node_modules/installed: web/package.json
	cd web && npm install --silent --no-audit --no-fund
	touch $@

clean:
	rm -rf build dist *.egg-info
	$(MAKE) -C verified clean
	find gdformat \( -name '*.so' -o -name '*.pyd' \) -delete

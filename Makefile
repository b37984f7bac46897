FITS = import sys; sys.exit(not (3, 11) <= sys.version_info < (3, 14))
PYTHON ?= $(or $(shell for each in python3 python3.13 python3.12 python3.11; do \
	$$each -c '$(FITS)' 2>/dev/null && echo $$each && break; done), \
	$(error Indexhouse needs Python 3.11, 3.12 or 3.13. Install one, or name it with PYTHON=))
VENV ?= .venv
# The commit that `make compare` and `make benchmark` set beside the checkout.
RELEASE ?= 39f245f
BIN = $(VENV)/bin
PYTEST = $(BIN)/python -m pytest
# Hundreds of small queries never repay the time that Java's optimising compiler takes.
SPARK_PYTEST = JAVA_TOOL_OPTIONS="-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=512m -XX:+UseTransparentHugePages" .venv-spark/bin/python -m pytest
# sqlfluff's own command, less the time that Python would spend on looking for garbage.
SQLFLUFF = $(BIN)/python -c "import gc; gc.set_threshold(200_000, 20, 100); from sqlfluff.cli.commands import cli; cli()"
QUICK = not slow and not real_data and not install and not spark

.PHONY: demo docs test lint lint-python lint-sql test-market test-small test-slow test-real test-install test-spark test-spark-cluster test-spark-long benchmark compare lock

# Build the synthetic market, and check its levels against the golden seeds.
demo: $(VENV)/installed
	$(BIN)/indexhouse build
	$(BIN)/indexhouse check

# Write the generated pages, and build the manual as a site. A broken link or anchor fails it.
docs: $(VENV)/installed
	PYTHONPATH=scripts $(BIN)/python -m manual
	rm -rf target/manual
	PYTHONPATH=scripts $(BIN)/python -m sphinx --quiet --fail-on-warning --conf-dir scripts/manual/website . target/manual
	@echo "The manual is at target/manual/index.html"

# Two lanes of about the same length: the tests that share the synthetic market, and all the rest.
test: $(VENV)/installed
	$(MAKE) --jobs 2 test-market test-small lint-python

lint: lint-python lint-sql

lint-python: $(VENV)/installed
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy

lint-sql: $(VENV)/installed
	mkdir -p target/lint
	INDEXHOUSE_WAREHOUSE=target/lint/indexhouse.duckdb $(SQLFLUFF) lint models tests/sql analyses

test-market: $(VENV)/installed
	$(PYTEST) -m "market and $(QUICK)"

test-small: $(VENV)/installed
	$(PYTEST) -m "not market and $(QUICK)"

test-slow: $(VENV)/installed
	$(PYTEST) -m slow

# Skipped unless INDEXHOUSE_REAL_DATA names the folder of real data.
test-real: $(VENV)/installed
	$(PYTEST) -m real_data

test-install: $(VENV)/installed
	$(PYTEST) -m install

test-spark: .venv-spark/installed
	$(SPARK_PYTEST) -m "spark and not long" tests/python/install/test_spark.py

test-spark-cluster: .venv-spark/installed
	$(SPARK_PYTEST) -m "not long" tests/python/install/test_spark_cluster.py

# Too long for CI.
test-spark-long: .venv-spark/installed
	$(SPARK_PYTEST) -m long

benchmark: .venv-benchmark/installed
	PYTHONPATH=scripts .venv-benchmark/bin/python -m benchmarks.loading
	PYTHONPATH=scripts .venv-benchmark/bin/python -m benchmarks.baskets
	PYTHONPATH=scripts .venv-benchmark/bin/python -m benchmarks.definitions \
		$(if $(INDEXHOUSE_REAL_DATA),--market "$(INDEXHOUSE_REAL_DATA)/market")
	PYTHONPATH=scripts .venv-benchmark/bin/python -m benchmarks.trials
	PYTHONPATH=scripts .venv-benchmark/bin/python -m benchmarks.daily
	PYTHONPATH=scripts .venv-benchmark/bin/python -m benchmarks.release $(RELEASE) \
		$(if $(INDEXHOUSE_REAL_DATA),--market "$(INDEXHOUSE_REAL_DATA)/market")
	PYTHONPATH=scripts .venv-benchmark/bin/python -m benchmarks.queries \
		$(if $(INDEXHOUSE_REAL_DATA),--market "$(INDEXHOUSE_REAL_DATA)/market")
	PYTHONPATH=scripts .venv-benchmark/bin/python -m benchmarks.postgres
	$(if $(INDEXHOUSE_REAL_DATA),PYTHONPATH=scripts .venv-benchmark/bin/python -m benchmarks.importing \
		"$(INDEXHOUSE_REAL_DATA)/cases/sources/edgar/companyfacts")

# List every row of a mart that differs between a release and the checkout.
compare: $(VENV)/installed
	PYTHONPATH=scripts $(BIN)/python -m releases.compare $(RELEASE)

$(VENV)/installed: EXTRAS = dev,docs
.venv-spark/installed: EXTRAS = dev,docs,spark
.venv-benchmark/installed: EXTRAS = benchmark

# pip compiles bytecode as it installs, which more than halves the time that dbt takes to start.
%/installed: pyproject.toml requirements.lock
	$(PYTHON) -m venv $*
	$*/bin/pip install --quiet --constraint requirements.lock --editable ".[$(EXTRAS)]"
	touch $@

# Pin the newest versions that pyproject.toml allows.
lock:
	$(PYTHON) -m venv --clear .venv-lock
	.venv-lock/bin/pip install --quiet --editable ".[dev,docs,spark,benchmark]"
	.venv-lock/bin/pip list --format freeze --exclude-editable --exclude pip > requirements.lock
	rm -r .venv-lock

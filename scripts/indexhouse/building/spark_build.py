"""A build on Spark, for which DuckDB generates the synthetic market if there is no other."""

import os
import shutil
from contextlib import closing
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path

from indexhouse.building.build import Request, build
from indexhouse.building.summary import Summary
from indexhouse.engines.duckdb_engine import duckdb_engine
from indexhouse.engines.plan import DEMO, load_plan
from indexhouse.engines.publishing import work_folder
from indexhouse.engines.spark_engine import SparkEngine
from indexhouse.errors import InputError
from indexhouse.progress import show_progress
from indexhouse.resources import Resources


def build_on_spark(request: Request, folder: Path, resources: Resources) -> Summary:
    if not find_spec("pyspark") or not find_spec("dbt.adapters.spark"):
        raise InputError(
            "--engine spark needs PySpark and dbt-spark, which are not installed. Run pip install "
            "'.[spark]' in a checkout of Indexhouse."
        )
    if not os.environ.get("JAVA_HOME") and not shutil.which("java"):
        raise InputError("--engine spark needs Java 17. Install it, or set JAVA_HOME.")
    if folder.is_file():
        raise InputError(
            f"On Spark, --warehouse names a folder, and {folder} is a file. Name a folder."
        )
    with work_folder(folder.resolve() / "indexhouse") as scratch:
        if request.data is None:
            request = replace(request, data=_write_market(scratch / "synthetic", resources))
        with closing(SparkEngine(folder, scratch, resources)) as engine:
            return build(request, engine)


def _write_market(folder: Path, resources: Resources) -> Path:
    with duckdb_engine(folder / "market", resources) as engine, show_progress() as progress:
        plan = load_plan(DEMO, progress)
        staging = [node for node in plan.nodes.values() if node.schema == "staging"]
        models = {name for node in staging for name in node.parents if name.startswith("demo_")}
        engine.make(plan, plan.upstream(models), {}, progress)
        for model in models:
            file = folder / f"{model.removeprefix('demo_')}.parquet"
            engine.connection.table(f"demo.{model}").write_parquet(str(file))
    return folder

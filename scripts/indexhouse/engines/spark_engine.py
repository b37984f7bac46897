"""Builds on Spark: the loader's tables go over as Parquet, and the marts are Spark tables."""

import os
import re
import shutil
from collections.abc import Collection, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

import duckdb
import yaml

from indexhouse.engines.dbt_runner import run_dbt
from indexhouse.engines.engine import Failure
from indexhouse.engines.plan import Kind, Node, Plan
from indexhouse.engines.spark_mirror import write_mirror
from indexhouse.engines.storage import empty_relation
from indexhouse.errors import InputError
from indexhouse.marts import Row
from indexhouse.progress import BuildProgress
from indexhouse.project import project_dir
from indexhouse.resources import Resources
from indexhouse.warehouse import SPARK_MIRROR

OWN_SCHEMA = "Replaced by each Indexhouse build"
# dbt finds the session that the engine has started.
OUTPUT = {"type": "spark", "method": "session", "host": "-", "schema": "default", "threads": 2}
STEP_STARTS = "LogStartLine"


class SparkEngine:
    def __init__(self, folder: Path, scratch: Path, resources: Resources) -> None:
        self.destination = f"Spark tables in {folder}"
        self.scratch = scratch
        self._inputs = folder.resolve() / "inputs"
        self._mirror = folder / SPARK_MIRROR
        self._resources = resources
        self._settings = _settings(folder.resolve(), scratch, resources)
        self.connection = duckdb.connect(
            scratch / "inputs.duckdb", config={"memory_limit": resources.memory}
        )
        self._spark: Any = None

    def calculate(
        self,
        plan: Plan,
        left_out: Collection[str],
        options: Mapping[str, object],
        progress: BuildProgress,
    ) -> list[Failure]:
        """dbt runs the nodes. The plan only says which they are, and the shapes of the others."""
        self._plan, self._names, self._options = plan, plan.without(left_out), options
        self._hand_over_inputs()
        for node in plan.read_from_outside(self._names):
            self._store_empty(node)

        def on_event(event: Any) -> None:
            if event.info.name == STEP_STARTS:
                progress.step(event.data.node_info.node_name, event.data.index, event.data.total)

        arguments = ["build", *(f"--exclude=tag:{tag}" for tag in left_out)]
        arguments += [f"--exclude-resource-type={kind}" for kind in ("unit_test", "exposure")]
        variables = {**options, "indexhouse_one_currency": plan.variant.is_one_currency}
        _, outcome = run_dbt(arguments, variables, "local", OUTPUT, self.scratch, on_event)
        return [
            Failure(
                replace(plan.nodes[each.node.name], sql=getattr(each.node, "compiled_code", "")),
                error=each.message if each.status == "error" else None,
                row_count=each.failures or 0,
            )
            for each in outcome.results
            if each.status in ("error", "fail", "warn")
        ]

    def _store_empty(self, node: Node) -> None:
        catalog = self._spark.catalog
        self._spark.sql(f"create schema if not exists {node.schema}")
        if catalog.tableExists(node.relation):
            is_view = catalog.getTable(node.relation).tableType == "VIEW"
            self._spark.sql(f"drop {'view' if is_view else 'table'} {node.relation}")
        columns = {name: _spark_type(kind) for name, kind in node.columns.items()}
        self._spark.sql(empty_relation(node, columns, quote="`"))

    def _hand_over_inputs(self) -> None:
        from pyspark.sql import SparkSession

        builder = SparkSession.builder.config(map={**self._settings}).enableHiveSupport()
        self._spark = builder.getOrCreate()
        self._spark.sparkContext.setLogLevel("OFF")
        catalog = self._spark.catalog
        if catalog.databaseExists("raw") and catalog.getDatabase("raw").description != OWN_SCHEMA:
            raise InputError(
                "Spark's catalog has a schema raw that Indexhouse did not make, so it was left "
                "alone. To read your own tables, run dbt with --target spark."
            )
        self._spark.sql("drop schema if exists raw cascade")
        self._spark.sql(f"create schema raw comment '{OWN_SCHEMA}'")
        shutil.rmtree(self._inputs, ignore_errors=True)
        self._inputs.mkdir(parents=True)
        tables = "select table_name from information_schema.tables where table_schema = 'raw'"
        for (table,) in self.connection.execute(tables).fetchall():
            files = self._inputs / table
            files.mkdir()
            self.connection.table(f"raw.{table}").write_parquet(str(files / "part.parquet"))
            catalog.createTable(f"raw.{table}", _local(files), "parquet")
        self.connection.close()

    def query(self, sql: str) -> list[Row]:
        return [row.asDict() for row in self._spark.sql(sql).collect()]

    def finish(self) -> None:
        """Spark has written each table already."""

    def publish(self) -> None:
        """Spark cannot swap a schema, so each table was replaced as dbt built it."""
        nodes = [self._plan.nodes[name] for name in self._names]
        views = [node.name for node in nodes if node.kind == Kind.VIEW]
        tables = {
            (node.schema, node.name): self._files(node.relation)
            for node in nodes
            if node.kind in (Kind.SEED, Kind.TABLE, Kind.SCRATCH, Kind.RECORD)
        }
        for folder in self._inputs.iterdir():
            tables["raw", folder.name] = [str(folder / "part.parquet")]
        self.close()
        write_mirror(self._mirror, tables, self._plan, views, self._options, self._resources)

    def _files(self, table: str) -> list[str]:
        """The table as Parquet files on this machine."""
        rows = self._spark.table(table)
        found = [urlsplit(each) for each in rows.inputFiles()]
        if found and all(each.scheme == "file" for each in found):
            return [unquote(each.path) for each in found]
        rows.write.parquet(_local(self.scratch / table))
        return [str(file) for file in (self.scratch / table).glob("*.parquet")]

    def close(self) -> None:
        self.connection.close()
        if self._spark is not None:
            self._spark.stop()
            self._spark = None


def _settings(folder: Path, scratch: Path, resources: Resources) -> dict[str, str]:
    """The settings of the `spark` target, placed in `folder` unless they are for a cluster."""
    profile = yaml.safe_load((project_dir() / "profiles.yml").read_text(encoding="utf-8"))
    target = profile["indexhouse"]["outputs"]["spark"]
    given: dict[str, str] = target["server_side_parameters"]
    settings = {name.removeprefix("set:hiveconf:"): value for name, value in given.items()}
    settings["spark.driver.memory"] = _mebibytes(resources.memory)
    if master := os.environ.get("INDEXHOUSE_SPARK_MASTER"):
        return {**settings, "spark.master": master}
    return {
        **settings,
        "spark.master": f"local[{resources.threads or '*'}]",
        "spark.local.dir": str((resources.spill_dir or scratch).resolve()),
        "spark.sql.warehouse.dir": str(folder / "tables"),
        "spark.hadoop.javax.jdo.option.ConnectionURL": f"jdbc:derby:{folder}/catalog;create=true",
        "spark.driver.extraJavaOptions": (
            "-XX:+UseParallelGC -XX:ReservedCodeCacheSize=512m "
            f"-Dderby.stream.error.file={os.devnull}"
        ),
        "spark.ui.enabled": "false",
        "spark.driver.host": "127.0.0.1",
        "spark.sql.shuffle.partitions": str(resources.threads or os.cpu_count() or 2),
    }


def _spark_type(duckdb_type: str) -> str:
    name = re.sub("varchar|text", "string", duckdb_type.lower()).replace("hugeint", "bigint")
    return f"array<{name[:-2]}>" if name.endswith("[]") else name


def _local(path: Path) -> str:
    """Without a scheme, a cluster would look in its own file system."""
    return f"file:///{path.as_posix().lstrip('/')}"


def _mebibytes(size: str) -> str:
    number = size.upper().removesuffix("B").removesuffix("I")
    return f"{round(float(number[:-1]) * 1024 ** 'MGT'.index(number[-1]))}m"

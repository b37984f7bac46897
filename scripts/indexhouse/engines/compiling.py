"""Has dbt compile the project, and turns its manifest into the nodes of a plan."""

import csv
import json
from dataclasses import asdict, replace
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

import duckdb

from indexhouse.engines.dbt_runner import run_dbt
from indexhouse.engines.notes import notes_of
from indexhouse.engines.plan import Kind, Node, Variant
from indexhouse.errors import IndexhouseError, explain_error
from indexhouse.project import project_dir

KINDS = {
    "seed": Kind.SEED,
    "table": Kind.TABLE,
    "view": Kind.VIEW,
    "ephemeral": Kind.INLINE,
    "incremental": Kind.RECORD,
    "test": Kind.TEST,
}
NOT_RUN = ("analysis", "operation")
ORIGIN = {"source_file": "string", "source_row": "bigint"}


def compile_into(folder: str, variant: dict[str, Any]) -> None:
    """Write compiled.json: the plan's nodes and the notes on them, or else the error."""
    compiled: dict[str, object]
    try:
        manifest = _compile(Variant(**variant), Path(folder))
        nodes = [asdict(node) for node in _nodes_of(manifest)]
        compiled = {"nodes": nodes, "notes": notes_of(manifest)}
    except IndexhouseError as error:
        compiled = {"error": str(error)}
    (draft := Path(folder, "draft.json")).write_text(json.dumps(compiled))
    draft.replace(draft.with_name("compiled.json"))


def _compile(variant: Variant, scratch: Path) -> Any:
    """dbt's manifest, with every node compiled. dbt asks no database anything."""
    arguments = ["compile", "--no-introspect", "--no-populate-cache"]
    arguments.append("--exclude=resource_type:unit_test")
    output = {"type": "duckdb", "path": ":memory:", "threads": 1}
    return run_dbt(arguments, variant.variables(), variant.target, output, scratch)[0]


def _nodes_of(manifest: Any) -> list[Node]:
    found = [node for node in manifest.nodes.values() if node.resource_type not in NOT_RUN]
    # The synthetic market names the sources for dbt's docs, and reads none of them.
    all_sql = "".join(_sql(node) for node in found)
    inputs = [each for each in manifest.sources.values() if f'"raw"."{each.name}"' in all_sql]
    names = {each.unique_id: each.name for each in [*inputs, *found]}
    nodes = {each.name: _input(each) for each in inputs}
    nodes |= {each.name: _node(each, names) for each in found}
    order = TopologicalSorter({name: nodes[name].parents for name in sorted(nodes)})
    return _with_columns([nodes[name] for name in order.static_order()])


def _input(source: Any) -> Node:
    columns = _declared(source) | (ORIGIN if source.source_name == "indexhouse_raw" else {})
    return Node(source.name, Kind.INPUT, "raw", source.original_file_path, "", [], [], columns)


def _node(node: Any, names: dict[str, str]) -> Node:
    config, meta = node.config, dict(node.config.meta)
    kind = KINDS[config.materialized]
    kind = Kind.SCRATCH if meta.pop("is_scratch", False) and kind == Kind.TABLE else kind
    columns, comments = {}, {}
    if kind == Kind.TEST:
        meta["is_warning"] = config.severity.lower() == "warn"
    elif kind == Kind.SEED:
        with (project_dir() / node.original_file_path).open(encoding="utf-8", newline="") as file:
            columns = {key: config.column_types.get(key, "text") for key in next(csv.reader(file))}
    elif kind == Kind.RECORD or config.contract.enforced:
        columns = _declared(node)
    if kind != Kind.TEST and config.persist_docs:
        comments = {name: column.description for name, column in node.columns.items()}
        comments[""] = node.description
    parents = sorted({names[each] for each in node.depends_on_nodes if each in names})
    place = (node.schema, node.original_file_path)
    return Node(node.name, kind, *place, _sql(node), parents, node.tags, columns, comments, meta)


def _sql(node: Any) -> str:
    sql: str = "" if node.resource_type == "seed" else node.compiled_code
    return sql


def _declared(node: Any) -> dict[str, str]:
    return {name: column.data_type for name, column in node.columns.items()}


def _with_columns(nodes: list[Node]) -> list[Node]:
    """DuckDB says which columns a node has, if it declares none, from empty tables."""
    with duckdb.connect(config={"autoinstall_known_extensions": False}) as connection:

        def create(node: Node) -> Node:
            connection.execute(f"create schema if not exists {node.schema}")
            connection.execute(f"create table {node.relation} ({node.column_list})")
            return node

        def describe(node: Node) -> Node:
            try:
                query = connection.sql(node.sql)
            except duckdb.Error as error:
                raise explain_error(str(error), node.file) from error
            columns = dict(zip(query.columns, map(str, query.types), strict=True))
            return create(replace(node, columns=columns))

        known = {node.name: create(node) for node in nodes if node.columns}
        known |= {node.name: node for node in nodes if node.kind == Kind.TEST}
        return [known.get(node.name) or describe(node) for node in nodes]

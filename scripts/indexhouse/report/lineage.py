"""Makes dbt's documentation of the project into one page that needs no server."""

import re
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

from jinja2.utils import htmlsafe_json_dumps

from indexhouse.building.scope import scope_of
from indexhouse.engines.plan import Kind, Plan, load_manifest, load_plan
from indexhouse.errors import BuildFailed
from indexhouse.marts import Marts
from indexhouse.progress import BuildProgress
from indexhouse.report.steps import opening_comment
from indexhouse.warehouse import relations

DOCS_PAGE = "dbt/task/docs/index.html"
# Whatever dbt's scripts may try, the browser lets the page fetch nothing.
HEAD = (
    '<head><meta http-equiv="Content-Security-Policy" content="default-src \'none\'; '
    "script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; "
    'img-src data: blob:; font-src data:"><link rel="icon" href="data:,">'
)
# dbt finds a node's ancestors by following every path, and ours has about a trillion.
WALKERS = re.compile(
    r"\w+\.exports=\{selectAt:.{0,300}?ancestorNodes:(\w+),descendentNodes:(\w+)\}"
)
LINEAR_WALKERS = r""";
[\1, \2] = ["predecessors", "successors"].map(way => (graph, start, depth) => {
    const found = new Set();
    for (let layer = [start], left = depth ?? Infinity; layer.length && left > 0; left--) {
        const next = new Set(layer.flatMap(node => graph[way](node) || []));
        layer = [...next].filter(node => !found.has(node));
        layer.forEach(node => found.add(node));
    }
    return [...found];
});
\g<0>"""


def lineage_page(marts: Marts, progress: BuildProgress) -> tuple[str, dict[str, Any]]:
    """The page and manifest of the project, with the SQL of the plan that built `marts`."""
    is_generated = ("demo", "demo_prices") in relations(marts.connection)
    variant = scope_of([], marts.connection, is_generated).variant
    catalog = _catalog(load_plan(variant, progress))
    manifest = _for_readers(load_manifest(variant, progress))
    page = Path(str(distribution("dbt-core").locate_file(DOCS_PAGE))).read_text("utf-8")
    page = re.sub(r'<link rel="(shortcut icon|canonical)"[^>]*>', "", page)
    # Otherwise the browser asks for each icon's template as a file, before Angular has filled it.
    page = page.replace('xlink:href="{{', 'xlink:href="" ng-attr-xlink:href="{{')
    page, patched = WALKERS.subn(LINEAR_WALKERS, page, count=1)
    if not patched:
        raise BuildFailed("The docs page of this version of dbt walks its graph in an unknown way.")
    # dbt's --static fills the same places, but leaves `</script>` and private paths in the data.
    for old, new in {
        "<head>": HEAD,
        "<title>dbt Docs</title>": "<title>Lineage | Indexhouse</title>",
        '"CATALOG.JSON INLINE DATA"': str(htmlsafe_json_dumps(catalog)),
        '"MANIFEST.JSON INLINE DATA"': str(htmlsafe_json_dumps(manifest)),
    }.items():
        if old not in page:
            raise BuildFailed(f"The docs page of this version of dbt has no {old}.")
        page = page.replace(old, new, 1)
    return page, manifest


def _catalog(plan: Plan) -> dict[str, Any]:
    """The columns of each seed and model, in the form of dbt's catalog."""
    nodes = {
        f"{'seed' if node.kind == Kind.SEED else 'model'}.indexhouse.{node.name}": {
            "metadata": {"type": node.kind, "schema": node.schema, "name": node.name},
            "columns": {
                name: {"name": name, "type": kind.lower(), "index": index}
                for index, (name, kind) in enumerate(node.columns.items(), start=1)
            },
            "stats": {},
        }
        for node in plan.nodes.values()
        if node.columns and node.kind != Kind.INPUT
    }
    return {"metadata": {}, "nodes": nodes, "sources": {}}


def _for_readers(manifest: dict[str, Any]) -> dict[str, Any]:
    """Without tracking, this machine's paths, or dbt's own macros, which the page never shows."""
    manifest["metadata"].update(send_anonymous_usage_stats=False, user_id=None, env={})
    manifest["disabled"] = {}
    manifest["macros"] = {
        key: macro
        for key, macro in manifest["macros"].items()
        if macro["package_name"] == manifest["metadata"]["project_name"]
    }
    for node in manifest["nodes"].values():
        for key in ("root_path", "compiled_path", "build_path"):
            node.pop(key, None)
        if node["resource_type"] == "model" and not node["description"]:
            node["description"] = opening_comment(node["raw_code"])
    return manifest

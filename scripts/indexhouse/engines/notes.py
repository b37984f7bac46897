"""Takes from dbt's manifest what a reader wants to know of the plan, and a build does not need.

The notes are kept in a second file of the cache, so that `report` does not have to import dbt.
"""

from collections import defaultdict
from itertools import takewhile
from typing import Any


def notes_of(manifest: Any) -> dict[str, Any]:
    """The notes on each node by its name, the macros' text, the analyses and the exposures."""
    macros = {
        key: macro
        for key, macro in manifest.macros.items()
        if macro.package_name == manifest.metadata.project_name and macro.name != "ref"
    }
    unit_tests = defaultdict(list)
    for test in manifest.unit_tests.values():
        unit_tests[test.model].append([test.name, test.description])
    nodes = {
        node.name: {
            "description": _description(node),
            "columns": {name: column.description for name, column in node.columns.items()},
            "macros": [macros[key].name for key in _macros_of(node) if key in macros],
            "unit_tests": unit_tests[node.name],
        }
        for node in [*manifest.sources.values(), *manifest.nodes.values()]
    }
    return {
        "nodes": nodes,
        "macros": {macro.name: macro.macro_sql for macro in macros.values()},
        "analyses": [
            {"name": node.name, "description": node.description, "sql": node.compiled_code}
            for node in manifest.nodes.values()
            if node.resource_type == "analysis"
        ],
        "exposures": [
            {
                "label": exposure.label,
                "description": exposure.description,
                "reads": sorted(manifest.nodes[key].name for key in exposure.depends_on.nodes),
            }
            for exposure in manifest.exposures.values()
        ],
    }


def _macros_of(node: Any) -> list[str]:
    return [] if node.resource_type == "source" else list(node.depends_on.macros)


def _description(node: Any) -> str:
    """That of the YAML, or else the grain and rule with which a model or a test opens."""
    if generic := getattr(node, "test_metadata", None):
        columns = ", ".join(generic.kwargs.get("columns", ()))
        return f"{generic.name.replace('_', ' ').capitalize()}: {columns}."
    code = getattr(node, "raw_code", "").splitlines()
    lines = takewhile(lambda line: line.startswith("--"), code)
    opening = (line[2:].strip() for line in lines if not line.startswith("-- depends_on"))
    return str(node.description) or " ".join(opening)

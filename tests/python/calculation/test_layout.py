"""The project's shape: data flows one way between folders, and a model is described once."""

import re
from graphlib import TopologicalSorter

import yaml

from support import ROOT

MODELS = {path.stem: path for path in (ROOT / "models").rglob("*.sql")}
LAYERS = [
    "market",
    "portfolios",
    "reviews",
    "measures",
    "fixed",
    "families",
    "targets",
    "calculation",
    "issues",
    "desk",
]
# From the top down. Every other module is below them all.
FLOORS = [
    {"__main__", "cli", "export_command", "try_command"},
    {"__init__", "api"},
    {"report", "desk"},
    {"building"},
    {"engines"},
    {"importing", "loading", "options"},
]
DESCRIBED = {
    model["name"]: model
    for path in (ROOT / "models").rglob("*.yml")
    for model in yaml.safe_load(path.read_text(encoding="utf-8")).get("models", [])
}


def reads():
    """Each model's folder, with the folder of each model that its SQL names."""
    for path in MODELS.values():
        for name in re.findall(r"'((?:int|stg|fct|dim|record)_\w+)'", path.read_text("utf-8")):
            if name in MODELS:
                yield path.parent, MODELS[name].parent


def layer(folder):
    top, *rest = folder.relative_to(ROOT / "models").parts
    return LAYERS.index(rest[0]) if top == "intermediate" else -1 if top == "staging" else 99


def test_no_folders_read_each_other():
    # The record is the one thing that a build reads from an earlier one.
    pairs = {(a, b) for a, b in reads() if a != b and (b.name != "record" or layer(a) == 99)}
    folders = TopologicalSorter()
    for reader, read in pairs:
        folders.add(reader, read)
    assert len(list(folders.static_order())) > 30


def test_a_layer_reads_only_those_above_it():
    assert {(a, b) for a, b in reads() if layer(a) < layer(b) and b.name != "record"} == set()


def test_a_model_is_described_once_by_the_comment_that_opens_it():
    """A mart's YAML describes it for those who query it, and becomes its comment in the file."""
    assert [n for n, path in MODELS.items() if not path.read_text("utf-8").startswith("-- ")] == []
    described = [name for name, model in DESCRIBED.items() if "description" in model]
    assert sorted(described) == sorted(n for n, path in MODELS.items() if "marts" in path.parts)


def test_each_stored_mart_declares_its_key():
    stored = [
        name
        for name, path in MODELS.items()
        if "marts" in path.parts and "materialized='view'" not in path.read_text("utf-8")
    ]
    assert "fct_index_levels" in stored
    assert [name for name in stored if "unique_key" not in str(DESCRIBED[name])] == []


def test_no_package_imports_one_above_it():
    def floor(name):
        return next((number for number, names in enumerate(FLOORS) if name in names), len(FLOORS))

    package = ROOT / "scripts/indexhouse"
    pairs = {
        (path.relative_to(package).parts[0].removesuffix(".py"), imported)
        for path in package.rglob("*.py")
        for imported in re.findall(r"from indexhouse(?:\.| import )(\w+)", path.read_text("utf-8"))
    }
    assert ("building", "engines") in pairs
    assert {(a, b) for a, b in pairs if floor(b) < floor(a)} == set()

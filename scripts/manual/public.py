"""The page that names everything public."""

import json
from collections.abc import Iterable, Iterator, Mapping

import indexhouse
from indexhouse import families
from indexhouse.desk.delivery import FILES
from indexhouse.loading.declaration import input_tables
from indexhouse.project import project_dir, seed_rows
from indexhouse.warehouse import FORMAT_VERSION
from manual import commands, definitions, marts, python_api, seeds
from manual.declared import public_names, read_yaml
from manual.markdown import link, names, page

INTRODUCTION = f"""
The names on this page are public, which means that they will keep working in later versions. A
later version may add names, including new columns in a mart or a delivery file, so read columns by
name and not by position.

Anything else may change. That includes the wording and layout of messages, the Python modules
inside the package, and the models, macros and tests that are not named here.

## Versions

The second number of the version is the format version of the warehouse. This is Indexhouse
{indexhouse.__version__}, which writes format version {FORMAT_VERSION}. It also reads every earlier
format, and its first build upgrades the warehouse with its whole record. An older Indexhouse
refuses a newer warehouse. [Upgrading](../../CHANGELOG.md) says what has changed.
"""


def public_page() -> str:
    sections = (*_command(), *_python(), *_inputs(), *_definitions(), *_outputs(), *_dbt())
    source = "the declarations, and scripts/manual/public.yml"
    return page("Public names", source, INTRODUCTION, *sections)


def _bullets(groups: Mapping[str, Iterable[str]]) -> str:
    return "\n".join(f"- {label}: {names(own)}".removesuffix(": ") for label, own in groups.items())


def _command() -> Iterator[str]:
    declared = public_names()
    yield "## The command"
    yield "`indexhouse` takes `--version`, and every command takes `--help` or `-h`."
    yield _bullets(
        {
            link(name, "commands.md"): [flag.opts[0] for flag in commands.flags(command)]
            for name, command in commands.commands()
        }
        | {
            "[Exit statuses](commands.md#exit-statuses)": declared["exit_statuses"],
            "[Environment variables](commands.md#environment-variables)": declared["environment"],
            "Targets of `make`, in a checkout": declared["make_targets"],
        }
    )


def _python() -> Iterator[str]:
    yield "## Python"
    yield "These are in the package `indexhouse`, with the [arguments](python.md) that they take."
    attributes = public_names()["attributes"]
    members = {
        f"`{name}`": own
        for name, each in python_api.api().items()
        if (own := [*python_api.members(each), *attributes.get(name, ())])
    }
    yield _bullets({"The package": [*indexhouse.__all__, "__version__"]} | members)


def _inputs() -> Iterator[str]:
    schema = project_dir() / "scripts/indexhouse/loading/descriptions/files.schema.json"
    file_keys = json.loads(schema.read_text("utf-8"))["additionalProperties"]["properties"]
    yield "## Inputs"
    yield (
        "The [other headers and the values](inputs.md) of these columns are public too. An input "
        "folder may also hold `indices/`, `market.yml` with the market's parameters, and "
        f"`files.yml` with the keys {names(file_keys)}."
    )
    yield _bullets(
        {link(x.name, "inputs.md"): [column.name for column in x.columns] for x in input_tables()}
    )


def _definitions() -> Iterator[str]:
    yield "## Definitions"
    yield (
        "The values of these [keys](definition-keys.md) are public too, as are the functions that "
        "a [formula](../define/formulas.md) can use."
    )
    yield _bullets(
        {label: map(definitions.key_name, own) for label, own in definitions.key_groups().items()}
        | {
            "[Measures](factors.md#measures)": [row["measure"] for row in seeds.measures()],
            "[Factors](factors.md#factors)": [row["factor"] for row in seeds.factors()],
        }
    )
    yield "## Parameters"
    yield f"These are the [parameters](parameters.md) of the families {names(families.declared())}."
    shared = seeds.shared_parameters()
    groups = {
        "Every family": [row for row in shared if row["family"] != "market"],
        **{f"`{family}`": rows for family, rows in seeds.own_parameters().items()},
        "`market`": [row for row in shared if row["family"] == "market"],
    }
    yield _bullets({label: seeds.by_name(rows) for label, rows in groups.items()})


def _outputs() -> Iterator[str]:
    yield "## Marts and files"
    yield (
        "These marts are public with all their columns, and with the codes in those columns, such "
        "as the [kinds of data issue](issue-kinds.md)."
    )
    yield marts.contents("marts.md")
    yield (
        "`report` writes `index.html`, `issues.html`, `lineage.html`, "
        "`factsheets/<index_id>.html`, `methodology/<index_id>.html` and `steps/`. "
        "A Spark build writes `spark_copy.duckdb`."
    )
    yield (
        f"The [delivery files](../operate/delivery.md) are {names(FILES)}. A definition or a "
        "basket has the series `<id>_PR`, `<id>_TR` and `<id>_NTR`, and converted ones such as "
        "`<id>_TR_EUR`. The rulebooks have the series "
        f"{names(row['index_id'] for row in seed_rows('reference/indices.csv'))}."
    )


def _dbt() -> Iterator[str]:
    declared, root = public_names(), project_dir()
    yield "## dbt"
    yield (
        "[Indexhouse as a dbt package](../operate/dbt-package.md) and "
        "[Adding a family](../contributing/adding-a-family.md) show how to use these."
    )
    yield _bullets(
        {
            "Vars": declared["vars"],
            "Targets": read_yaml(root / "profiles.yml")["indexhouse"]["outputs"],
            "Schemas": declared["schemas"],
            "Sources": declared["sources"],
            "Selectors": [x["name"] for x in read_yaml(root / "selectors.yml")["selectors"]],
            "Tags": [*(x for x in families.declared() if x != "baskets"), *declared["tags"]],
            "Macros": declared["macros"],
            "Models that you can read, besides the marts": declared["models"],
            "Seeds that a new family adds rows to": declared["seeds"],
            "Data tests": declared["tests"],
            "Analyses": sorted(path.stem for path in root.glob("analyses/*.sql")),
            "Vars of the analyses": declared["analysis_vars"],
        }
    )
    yield (
        "The column `message` of a failed test is public, and so is `indexhouse` as an entry in "
        "the `search_order` of `dispatch`, which Spark needs."
    )
    yield (
        "The manual also names the following models and seeds, to show where a rule is applied. "
        "You can select them by name, but their columns may change."
    )
    yield _bullets(
        {"Models": declared["named_models"].split(), "Seeds": declared["named_seeds"].split()}
    )

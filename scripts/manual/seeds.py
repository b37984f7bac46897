"""The pages on parameters, factors and kinds of issue, from their seeds."""

from collections.abc import Iterator, Sequence

from indexhouse import families
from indexhouse.project import seed_rows
from manual.declared import seed_description
from manual.markdown import TYPES, bounds, link, names, page, paragraphs, table

Row = dict[str, str]
ALWAYS = "1900-01-01"
EVERY_FAMILY = """
[What all selections share](../rulebooks/selection.md) explains these rules, and
[How levels are calculated](calculation.md) explains the policies for corporate actions.
"""
FACTORS = """
A [definition](../define/formulas.md) can screen, rank and weight by any name on this page. A
measure may take a window or other [keys](definition-keys.md), while a factor has a fixed formula.
"""
FACTOR_QUERY = """
```sql
select security_id, earnings_yield, momentum_12_1, beta
from intermediate.int_factor_values
where reference_date = '2020-05-13'
```
"""
ISSUE_KINDS = """
These are the values of the column `issue`, in the mart
[`fct_data_issues`](marts.md#fct_data_issues) and in the output of
[`indexhouse issues`](commands.md#issues). [Data issues](../operate/data-issues.md) explains how to
review and acknowledge them.
"""


def shared_parameters() -> list[Row]:
    return list(seed_rows("reference/strategy_parameters.csv"))


def own_parameters() -> dict[str, list[Row]]:
    """The rows of each rulebook's own seed."""
    return {
        family: rows
        for family in families.declared()
        if (rows := list(seed_rows(f"families/{family}/*_parameters.csv")))
    }


def by_name(rows: Sequence[Row]) -> dict[str, list[Row]]:
    """One name, weight.<group>.<sector>, takes the place of all DQM's weights by sector."""
    found: dict[str, list[Row]] = {}
    for row in rows:
        name = "weight.<group>.<sector>" if row["parameter"].count(".") == 2 else row["parameter"]
        found.setdefault(name, []).append(row)
    return found


def parameters_page() -> str:
    own, titles = own_parameters(), {k: v["name"] for k, v in families.declared().items()}
    shared = by_name([row for row in shared_parameters() if row["family"] != "market"])
    rules = (
        (
            f"`{name}`",
            _allowed(row),
            "no" if row["can_be_dated"] == "false" else "yes",
            row["description"],
        )
        for name, (row, *_) in shared.items()
    )
    defaults = (
        (f"`{name}`", *(_default([x for x in rows if x["family"] == each]) for each in own))
        for name, rows in shared.items()
    )
    blocks = [
        "## Every family",
        EVERY_FAMILY,
        table(["Parameter", "Values", "Can be dated", "Meaning"], rules),
        "Each family has its own defaults:",
        table(["Parameter", *(titles[each] for each in own)], defaults),
    ]
    for family, rows in own.items():
        blocks += [
            f"## {titles[family]}",
            _described(f"{family}_parameters"),
            *_parameter_table(rows),
        ]
    market = [row for row in shared_parameters() if row["family"] == "market"]
    blocks += ["## Market", *_parameter_table(market)]
    source = "the seeds of parameters, and their YAML"
    return page("Parameters", source, _described("strategy_parameters"), *blocks)


def _described(seed: str) -> str:
    return paragraphs(seed_description(seed))


def _parameter_table(rows: Sequence[Row]) -> Iterator[str]:
    lines = []
    for name, same in by_name(rows).items():
        first = same[0]
        meaning = first["description"]
        if name != first["parameter"]:
            same, meaning = [first], f"For example, `{first['parameter']}`: {meaning}"
        lines.append((f"`{name}`", _default(same), _allowed(first), meaning))
    yield table(["Parameter", "Default", "Values", "Meaning"], lines)
    if sectors := [x["parameter"].split(".")[2] for x in rows if x["parameter"].count(".") == 2]:
        yield f"The sectors are {names(dict.fromkeys(sectors))}."


def _default(rows: Sequence[Row]) -> str:
    values = (
        (f"`{row['value']}`" if row["value"] else "empty")
        + (f" from {row['valid_from']}" if row["valid_from"] != ALWAYS else "")
        for row in rows
    )
    return ", then ".join(values) or "not set"


def _allowed(row: Row) -> str:
    if row["choices"]:
        return names(row["choices"].split("|"))
    kind = TYPES.get(row["type"], row["type"])
    return ", ".join(filter(None, [kind, bounds(row["minimum"], row["maximum"])]))


def measures() -> list[Row]:
    return list(seed_rows("reference/measure_definitions.csv"))


def factors() -> list[Row]:
    return list(seed_rows("reference/factor_definitions.csv"))


def factors_page() -> str:
    rows = ((f"`{x['measure']}`", _window(x), x["inputs"], x["description"]) for x in measures())
    blocks = [
        "## Measures",
        _described("measure_definitions"),
        table(["Measure", "Default window", "Inputs", "Meaning"], rows),
    ]
    blocks += ["## Factors", _described("factor_definitions"), FACTOR_QUERY]
    for group in dict.fromkeys(row["factor_group"] for row in factors()):
        own = [row for row in factors() if row["factor_group"] == group]
        blocks += [
            f"### {group.replace('_', ' ').capitalize()}",
            table(
                ["Factor", "Meaning", "Formula", "Inputs"],
                ((f"`{x['factor']}`", x["description"], x["formula"], _inputs(x)) for x in own),
            ),
        ]
    source = "the seeds measure_definitions and factor_definitions, and their YAML"
    return page("Measures and factors", source, FACTORS, *blocks)


def _window(row: Row) -> str:
    lengths = {unit: row[f"default_{unit}"] for unit in ("days", "months")}
    return "".join(f"{length} {unit}" for unit, length in lengths.items() if length)


def _inputs(row: Row) -> str:
    return ", ".join(link(name, "inputs.md") for name in row["inputs"].split())


def issue_kinds_page() -> str:
    rows = ((f"`{x['issue']}`", x["explanation"]) for x in seed_rows("reference/issue_kinds.csv"))
    source = "seeds/reference/issue_kinds.csv"
    return page("Kinds of data issue", source, ISSUE_KINDS, table(["Issue", "Meaning"], rows))

"""The pages on parameters, factors and kinds of issue, from their seeds."""

from collections.abc import Iterator, Sequence

from indexhouse import families
from indexhouse.project import seed_rows
from manual.markdown import TYPES, bounds, link, names, page, table

Row = dict[str, str]
ALWAYS = "1900-01-01"
PARAMETERS = """
Every number and switch in a built-in rulebook is a parameter. You can change one, or make a variant
of a rulebook, with a row in the input table [`strategy_overrides`](inputs.md#strategy_overrides):
see [Variants of a rulebook](../rulebooks/variants.md). An unknown parameter or a value that is out
of range stops the build. The mart [`dim_parameters`](marts.md#dim_parameters) shows the values in
force.
"""
EVERY_FAMILY = """
[What all selections share](../rulebooks/selection.md) explains these rules, and
[How levels are calculated](calculation.md) explains the policies for corporate actions. A parameter
that cannot be dated applies to the whole history, and takes no `valid_from`.
"""
MARKET = """
These apply to all indices, and mostly control how the data is checked. To change one, use the
`strategy_id` `market` with no `valid_from`, or set it in [`market.yml`](../define/markets.md).
"""
FACTORS = """
A [definition](../define/formulas.md) can screen, rank and weight by any name on this page. The
measures come first. The factors after them are also used by [DQM](../rulebooks/dqm.md) and
[Market Neutral](../rulebooks/market_neutral.md).
"""
LIBRARY = """
A factor is calculated for every security that is trading, on each reference date of those two
families and of any definition that names it. It uses only what was known on that date, is not
affected by splits, and is rounded to nine decimals.

The values are raw: the index that uses a factor decides its direction and scale. A factor is
missing if one of its inputs is missing, or if its denominator is zero or negative. Negative sales
or debt count as missing. Other errors in the inputs are not corrected, so rank the values or limit
their extremes. Price multiples are expressed as yields, which keep their order when earnings pass
through zero.

```sql
-- A column for each factor. int_factors has the same values, with a row for each.
select security_id, earnings_yield, momentum_12_1, beta
from intermediate.int_factor_values
where reference_date = '2020-05-13'
```

The formulas use these terms:

| Term | Meaning |
|---|---|
| growth(a, b) | (a - b) / mean(abs(a), abs(b)). It lies between -2 and 2, and a shrinking loss counts as growth. Sales, assets and target prices must be positive. |
| cover(e, c) | e / (abs(e) + c). It lies between -1 and 1, puts profitable companies in the same order as e / c, and is 1 for a profitable company that owes nothing. |
| deviation | The population standard deviation. |
| market cap | The market capitalisation of the company, over all its share classes. |
| earnings | Net income to common shareholders, or net income if that is missing. |
| FCF | Free cash flow, which is operating cash flow less capital expenditure. |
| EBITDA | EBIT plus depreciation. |
| EV | Enterprise value, which is market cap plus debt less cash. |
"""  # noqa: E501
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
        rulebook = f"[The rulebook](../rulebooks/{family}.md) explains these rules."
        blocks += [f"## {titles[family]}", rulebook, *_parameter_table(rows)]
    market = [row for row in shared_parameters() if row["family"] == "market"]
    blocks += ["## Market", MARKET, *_parameter_table(market)]
    return page("Parameters", "the *_parameters.csv files in seeds", PARAMETERS, *blocks)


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
    blocks = ["## Measures", table(["Measure", "Default window", "Inputs", "Meaning"], rows)]
    blocks += ["## Factors", LIBRARY]
    for group in dict.fromkeys(row["factor_group"] for row in factors()):
        own = [row for row in factors() if row["factor_group"] == group]
        blocks += [
            f"### {group.replace('_', ' ').capitalize()}",
            table(
                ["Factor", "Formula", "Inputs"],
                ((f"`{row['factor']}`", row["formula"], _inputs(row)) for row in own),
            ),
        ]
    source = "measure_definitions.csv and factor_definitions.csv in seeds/reference"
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

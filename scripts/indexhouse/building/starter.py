"""Writes a small invented input folder that builds as it stands."""

import math
from collections.abc import Iterator
from datetime import date, timedelta
from pathlib import Path

from indexhouse.errors import InputError
from indexhouse.loading.definitions.schema import schema_text

FIRST_DAY, LAST_DAY = date(2024, 1, 2), date(2024, 6, 28)
HOLIDAYS = {"2024-01-15", "2024-02-19", "2024-03-29", "2024-05-27", "2024-06-19"}
FIRST_CLOSES = {"ALDER": 48.0, "BIRCH": 210.0, "CEDAR": 31.0, "ELM": 76.0, "HAZEL": 19.0}
BIRCH_SPLIT = "2024-04-15"

TEXTS = {
    "securities.csv": """\
security_id,name,exchange,domicile,sector
ALDER,Alder Power (invented),NYSE,US,Utilities
BIRCH,Birch Software (invented),NASDAQ,US,Information Technology
CEDAR,Cedar Bank (invented),NYSE,US,Financials
ELM,Elm Medical (invented),NASDAQ,US,Health Care
HAZEL,Hazel Foods (invented),NYSE,US,Consumer Staples
""",
    "corporate_actions.csv": f"""\
security_id,ex_date,action_type,amount,ratio,other_security_id
ALDER,2024-02-14,dividend,0.45,,
CEDAR,2024-03-07,dividend,0.20,,
BIRCH,{BIRCH_SPLIT},split,,2,
ALDER,2024-05-15,dividend,0.45,,
CEDAR,2024-06-06,dividend,0.22,,
""",
    "baskets.csv": """\
basket_id,effective_date,security_id,weight
STARTER,2024-01-02,ALDER,0.30
STARTER,2024-01-02,BIRCH,0.30
STARTER,2024-01-02,CEDAR,0.20
STARTER,2024-01-02,ELM,0.20
STARTER,2024-03-28,ALDER,0.25
STARTER,2024-03-28,BIRCH,0.35
STARTER,2024-03-28,CEDAR,0.20
STARTER,2024-03-28,HAZEL,0.20
""",
    "basket_settings.csv": """\
basket_id,policy,base_value,withholding_rate
STARTER,standard,1000,
""",
    "indices/calm.yml": """\
# yaml-language-server: $schema=definition.schema.json
id: CALM3
name: Calm Three
description: The three least volatile stocks, weighted by inverse volatility.
score:
  measures:
    - {measure: price_volatility, days: 20, prefer: low}
select: {count: 3}
weight:
  - {measure: price_volatility, days: 20, power: -1}
caps: {stock: 40%}
schedule: {months: all, effective: month end}
""",
    "README.md": """\
# An input folder for Indexhouse

Every company and price here is invented. Replace the rows with your own.

    indexhouse build --data THIS_FOLDER
    indexhouse report --out site

| File | What it holds |
|---|---|
| `prices.csv` | Closing prices as traded. This is the only file that every build needs. |
| `indices/calm.yml` | An index defined by its rules. Add a file for each index. |
| `baskets.csv` | A basket: your own weights at each review. They take effect at that day's close. |
| `corporate_actions.csv` | Dividends, splits and other events. |
| `securities.csv` | Names and sectors, for the factsheet. |
| `basket_settings.csv` | The basket's base value, and how it treats corporate actions. |

The folder has two indices. The definition in `indices/calm.yml` produces the series `CALM3_PR`
(price return) and `CALM3_TR` (total return). The basket produces `STARTER_PR` and `STARTER_TR`. If
you need only one, delete either the definition or the two basket files.

The file `indices/definition.schema.json` lets your editor complete and check a definition's keys.

For a market outside the US, add a file `market.yml` with lines such as `calendar: XLON` and
`currency: GBP`.

Instead of a CSV file, you can supply a workbook (`prices.xlsx`) or a sub-folder of vendor downloads
(`prices/`). The Indexhouse manual describes every table in `docs/reference/inputs.md`, and every
file format in `docs/reference/files.md`.

## A variant of a rulebook

The five built-in rulebooks are skipped for this folder. They need a whole market, with the table
`shares` and, for most of them, `fundamentals`. After a build, the column `status_reason` of
`marts.dim_indices` says what each series lacks. Once a rulebook runs, you can change its parameters
in a file `strategy_overrides.csv`:

```csv
strategy_id,parameter,valid_from,based_on,value
half,keep_share,,strataquant,0.5
```

This makes a copy of StrataQuant that keeps half of each sector. Its series, such as `HALF_STRQEN`,
are calculated beside the originals. Add a row for each further change, and fill in `valid_from` if
the change starts on a date. `docs/reference/parameters.md` lists the parameters.
""",
}


def write_starter(folder: Path) -> None:
    """Write the files into a new or empty folder."""
    try:
        if folder.is_dir() and any(not each.name.startswith(".") for each in folder.iterdir()):
            raise InputError(f"{folder} is not empty, so nothing was written. Name a new folder.")
        (folder / "indices").mkdir(parents=True)
        made = {
            "prices.csv": "".join(_price_lines()),
            "indices/definition.schema.json": schema_text(),
        }
        for name, text in (made | TEXTS).items():
            with (folder / name).open("x", encoding="utf-8") as file:
                file.write(text)
    except OSError as error:
        raise InputError(
            f"Cannot write to {folder}: {error.strerror}. Name a new folder."
        ) from None


def _price_lines() -> Iterator[str]:
    """Waves on a slow rise: nothing random, so the folder is the same everywhere."""
    yield "security_id,trade_date,close\n"
    for number, (security_id, first_close) in enumerate(FIRST_CLOSES.items(), start=1):
        for age in range((LAST_DAY - FIRST_DAY).days + 1):
            day = FIRST_DAY + timedelta(days=age)
            if day.weekday() >= 5 or day.isoformat() in HOLIDAYS:
                continue
            waves = 0.04 * math.sin(age / (8 + 3 * number)) + 0.008 * math.sin(age * 1.3 * number)
            close = first_close * (1 + 0.00015 * number * age + waves)
            if security_id == "BIRCH" and day.isoformat() >= BIRCH_SPLIT:
                close /= 2
            yield f"{security_id},{day},{close:.2f}\n"

"""Finds the columns that are not read, and judges whether each could change the result."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

import duckdb

from indexhouse.errors import InputError
from indexhouse.loading.layouts.guesses import kind_of
from indexhouse.loading.layouts.headers import header_place
from indexhouse.loading.layouts.layout import Layout
from indexhouse.loading.layouts.records import data_rows
from indexhouse.loading.values.cells import as_text, is_missing
from indexhouse.loading.values.currencies import is_currency
from indexhouse.loading.values.names import bad_cell, plain, shown


class Meaning(NamedTuple):
    # None for every table.
    tables: tuple[str, ...] | None
    # Sought in the header, without case or punctuation.
    header: str
    # The values that change nothing.
    harmless: str
    # The error for any other value. If there is none, such a value stops only --strict.
    refusal: str = ""


_ZERO, _ONE = r"0([.,]0*)?", r"1([.,]0*)?|100 ?%"
_CURRENCY, _DOLLARS = r"currency|ccy$|^(curr?|curcdd?|crncy)$", r"usd|(us ?)?\$|u\.?s\.? dollars?"
_MAY_BE_SHORT = (
    "may mean a short position, but this column is not read, so the stock would be held long. "
    "Write long or short in a column named side, or give a negative weight. If the column means "
    "something else, put it under `ignore` in files.yml."
)
_LISTS = ("universe_members", "classifications")
# The first that fits a column decides.
_MEANINGS = (
    Meaning(
        ("baskets",),
        r"^(trade|position)?(side|direction)$|longshort|buysell|^(ls|sign)$",
        rf"long|l|buy|b|\+|{_ONE}",
        _MAY_BE_SHORT,
    ),
    Meaning(("baskets",), r"^(is)?short$", rf"false|no?|f|{_ZERO}", _MAY_BE_SHORT),
    Meaning(("baskets",), r"^(is)?(active|included?|enabled)$", rf"true|yes|y|t|x|{_ONE}"),
    Meaning(("baskets",), r"factor|float|^iwf$|multiplier", _ONE),
    Meaning(("baskets",), "^(action|order|trade)$", r"(?!sell$|short).*", _MAY_BE_SHORT),
    Meaning(("baskets",), "", r"(?s)(?!(short|short sale|sell short)$).*", _MAY_BE_SHORT),
    Meaning(
        ("prices",),
        r"split|adj.*fac|^(cfacpr|facpr|ajexdi|trfd|factor|ratio|fx|fxrate)$",
        f"{_ZERO}|{_ONE}",
    ),
    Meaning(
        ("prices",),
        r"^div(?!is)|div$|dividend|dvd|^dps$|cap.*gain|distribution|spinoff|payout|cashamount",
        _ZERO,
    ),
    Meaning(
        ("prices",),
        r"adj.*(close|price|last)|(close|price|last).*adj|totalreturn|^adj(?!.*(open|high|low|vol))",
        "",
    ),
    Meaning(
        _LISTS, "current|active|status|change|action|event|member|includ", rf"true|yes|y|{_ONE}"
    ),
    Meaning(("fx_rates",), "^(base|quot|from|to$|pair|direction)", _DOLLARS),
    Meaning(None, r"^(scale|multiplier|units?|nominal)$", f"{_ONE}|{_DOLLARS}|percent|%"),
)
_HARMLESS = re.compile(
    r"(adj(usted)?|px)?(open|high|low)(price)?|(adj|adjusted)?volume|per|time|openint|simfinid|unnamed\d+"
    r"|indexlevel\d|(security|company|short|long|stock|sec|issuer)?name|company|security|description"
)
# What a header says of its dates: that they are of something else, end a row, or date it at all.
_OTHER_DATE = re.compile("updat|modif|creat|load|retriev|announc|ipo|found")
_END = re.compile(
    "^end|end(d|ing|$)|out($|d)|remov|thru|through|exit|until|delet|leav|left|drop|剔除"
)
_DATING = re.compile(f"{_END.pattern}|date|dt$|added|since|start|from|日期")
# 2020-06, 2020Q2 or Jun 2020.
_PERIOD = re.compile(r"(?i)(19|20)\d\d(-?q|[-/年])\d\d?月?|(\d\d?/|[a-z]{3} |q\d ?)(19|20)\d\d")
_UNIT_WORDS = re.compile("(?i)pence|pounds?|cents?|agorot|thousands?|[mb]illions?")


def unread_positions(layout: Layout) -> list[int]:
    used = {at for series in layout.series for at in series.positions.values()}
    return [at for at, name in enumerate(layout.titles) if name and at not in used]


def unread_columns(
    layout: Layout, currency: str, connection: duckdb.DuckDBPyConnection
) -> Iterator[tuple[str, bool]]:
    """Each unread header to report as `column_not_read`, and whether it could change the result.

    Some are not reported: those under `ignore` in files.yml, harmless ones such as opens, highs,
    lows and names, and a column of actions in prices that holds no action.

    The load stops at two kinds of column:

    - dates in universe_members or classifications, when valid_from or valid_to is missing, since
      each row would then apply for ever;
    - a column of baskets that may mark a short position.

    These could change the result, so they are `set_aside` and stop --strict:

    - any other dates in a table of intervals that lacks one of its two ends, including a column
      such as `last_updated`;
    - currency codes other than the market's, or a scale or unit other than 1;
    - a flag such as `is_current` in a list of members, or a multiplier or an `active` flag in
      baskets;
    - in prices, what looks like a dividend, a capital gain, a split or an adjusted close;
    - a header that starts with the name of an absent column, such as `Sales (millions)`;
    - any column of a table that people type by hand, such as basket_settings.

    Any other column is reported as `ignored`, and stops nothing.
    """
    table, said, titles = layout.table, layout.sheet.said, layout.titles
    known = said.accounts_for(titles)
    places = [
        x
        for x in unread_positions(layout)
        if x not in known and not _HARMLESS.fullmatch(plain(titles[x]))
    ]
    # The rows that `indexhouse issues` writes say more than is read.
    if not places or table.may_repeat:
        return
    absent = [
        column.name
        for column in table.columns
        if column.name not in {*layout.series[0].positions, *said.set}
        if not layout.is_wide and column.description and not column.code_length
    ]
    ends = [name for name in ("valid_from", "valid_to") if name in absent]
    # A column of end dates may be empty for a long way.
    rows = [cells for _, cells in islice(data_rows(layout, []), None if ends else 50)]
    values = {
        at: [*dict.fromkeys(filter(None, (as_text(x[at]) for x in rows)))][:50] for at in places
    }
    dated = [at for at in places if ends and any(_is_date(x, titles[at]) for x in values[at])]
    if table.name in _LISTS:
        _refuse_dates(layout, [titles[at] for at in dated], ends)
    # GBp is not GBP.
    own = (
        _DOLLARS
        if currency == "USD"
        else f"(?-i:{re.escape(currency)}|{re.escape(currency.lower())})"
    )
    for at in places:
        name = plain(titles[at])
        fitting = (x for x in _MEANINGS if table.name in (x.tables or [table.name]))
        meaning = next((each for each in fitting if re.search(each.header, name)), None)
        are_units = [is_currency(each) or _UNIT_WORDS.fullmatch(each) for each in values[at]]
        if re.search(_CURRENCY, name) or (are_units and all(are_units)):
            meaning = Meaning(None, _CURRENCY, own)
        found = _first_that_matters(layout, at, meaning, connection) if meaning else None
        if meaning and meaning.refusal and found:
            raise bad_cell(layout.sheet.name, found[0], titles[at], found[1], meaning.refusal)
        if meaning and meaning.tables == ("prices",) and not found:
            continue
        # Such as `Sales (millions)`, where there is no `sales`.
        is_near = name.startswith(tuple(plain(each) for each in absent if len(each) > 4))
        yield titles[at], bool(found) or at in dated or is_near or table.is_typed


def _is_date(text: str, title: str) -> bool:
    """A year alone, or a spreadsheet's count of days, needs a header that suggests a date."""
    if re.fullmatch(r"(19|20)\d\d|[3-5]\d{4}|1\d{9,12}", text):
        return bool(_DATING.search(plain(title)))
    return kind_of([text]) == "date" or bool(_PERIOD.fullmatch(text))


def _refuse_dates(layout: Layout, titles: list[str], ends: list[str]) -> None:
    bounds = {x: bool(_END.search(plain(x))) for x in titles if not _OTHER_DATE.search(plain(x))}
    titles = sorted(bounds, key=bounds.__getitem__)
    if not titles:
        return
    ends = ends[-1:] if not titles[1:] and bounds[titles[0]] else ends
    renamed = dict(zip(titles, ends, strict=False))
    raise InputError(
        f"{header_place(layout.sheet, layout.header_row)}: the dates under "
        f"{' and '.join(map(shown, titles))} are not read, so the rows would apply with no "
        f"{' and no '.join('start' if end == 'valid_from' else 'end' for end in ends)} date. "
        f"Rename {' and '.join(f'{shown(title)} to {end}' for title, end in renamed.items())}. "
        "The column valid_to holds the first day on which a row no longer applies, and is needed "
        "even if the file repeats the whole list for each date. If the dates do not matter, put "
        "the header under `ignore` in files.yml." + layout.sheet.said.block(columns=renamed)
    )


def _first_that_matters(
    layout: Layout, at: int, meaning: Meaning, connection: duckdb.DuckDBPyConnection
) -> tuple[int, str] | None:
    def matters(cell: object) -> bool:
        return not is_missing(cell) and not re.fullmatch(meaning.harmless, as_text(cell), re.I)

    if scan := layout.sheet.scan(layout.header_row, len(layout.header)):
        # In millions of rows, DuckDB shows far sooner that all are harmless.
        with suppress(duckdb.Error):
            query = f"select distinct c{at} from {scan.sql} where c{at} is not null limit 100"
            values = connection.execute(query, scan.parameters).fetchall()
            if len(values) < 100 and not any(matters(value) for (value,) in values):
                return None
    rows = ((row, cells[at]) for row, cells in data_rows(layout, []) if at < len(cells))
    return next(((row, as_text(cell)) for row, cell in rows if matters(cell)), None)

"""Sets the definitions of a trial beside each other, or beside what is published."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import pandas as pd

from indexhouse.desk import figures
from indexhouse.errors import InputError
from indexhouse.marts import Marts

PUBLISHED = " (published)"


class Entry(NamedTuple):
    strategy_id: str
    #: The id that it would be published under.
    origin: str
    varied: Mapping[str, object]


class _Row(NamedTuple):
    label: str
    marts: Marts
    index_id: str
    varied: Mapping[str, object]
    #: The label of the published row that it is measured against, if there is one.
    against: str | None


@dataclass(frozen=True)
class Comparison:
    table: pd.DataFrame
    varied: list[str]
    #: A column for each row of the table, from 1 on the first date that they share.
    growth: pd.DataFrame
    #: The stocks that a row holds and its published index does not, and the other way round.
    changes: pd.DataFrame
    #: The rows that hold stocks and have such an index.
    replacing: list[str]
    is_synthetic: bool


def compare(trial: Marts, entries: Sequence[Entry], published: Marts | None) -> Comparison:
    rows = list({row.label: row for row in _rows(trial, entries, published)}.values())
    if not rows:
        reasons = figures.skipped(trial, [entry.strategy_id for entry in entries])
        raise InputError(
            "\n".join(["No series was calculated, so none can be compared.", *reasons])
        )
    if published and not any(row.against for row in rows):
        ids = ", ".join(dict.fromkeys(entry.origin for entry in entries))
        raise InputError(
            f"The warehouse has no index with the id {ids}. Give the definition the id of the "
            "index that it would replace."
        )
    sources = {marts: figures.levels(marts) for marts in (trial, published) if marts}
    levels = pd.DataFrame({row.label: sources[row.marts][row.index_id] for row in rows})
    if len(shared := levels.dropna()) < 2:
        spans = (f"{k} runs from {_day(v.first_valid_index())} to {_day(v.last_valid_index())}"
                 for k, v in levels.items())  # fmt: skip
        raise InputError(
            "The series have fewer than two dates in common, so they cannot be compared: "
            f"{'; '.join(spans)}. Give them an earlier start, or add prices."
        )
    growth = shared / shared.iloc[0]
    against = {row.label: row.against or rows[0].label for row in rows}
    against |= {row.label: row.label for row in rows if row.marts is published}
    days = growth.index.to_series().groupby(growth.index.to_period("Q")).max()
    weights: dict[str, pd.Series] = {}
    trading: dict[str, dict[str, float]] = {}
    for marts in sources:
        labels = {row.index_id: row.label for row in rows if row.marts is marts}
        held = figures.weights_on(marts, list(labels), list(days.dt.date))
        for index_id, own in held.groupby("index_id"):
            weights[labels[index_id]] = own.set_index(["trade_date", "security_id"])["weight"]
        spans = pd.DataFrame({"start_date": growth.index[0], "end_date": days.max()}, list(labels))
        trading |= figures.trading(marts, spans).rename(labels).to_dict("index")
    varied = pd.DataFrame([dict(row.varied) for row in rows], list(against), dtype=object)
    table = pd.concat([varied, _returns(growth, against, trial)], axis=1)
    table = table.join(pd.DataFrame(trading, ["turnover", "holdings"], dtype=float).T)
    table["overlap"] = [_overlap(weights.get(x), weights.get(y)) for x, y in against.items()]
    table = table.assign(
        against=pd.Series(against), start_date=growth.index[0], end_date=days.max()
    )
    replacing = [row.label for row in rows if {row.label, row.against} <= weights.keys()]
    changes = [
        (label, *change)
        for label in replacing
        for change in _changes(weights[against[label]], weights[label], days.max())
    ]
    return Comparison(
        table.rename_axis("index_id"),
        list(varied.columns),
        growth,
        pd.DataFrame(
            changes, columns=["index_id", "trade_date", "security_id", "change", "weight"]
        ),
        replacing,
        trial.is_synthetic(),
    )


def _rows(trial: Marts, entries: Sequence[Entry], published: Marts | None) -> Iterator[_Row]:
    known = {row["index_id"] for row in figures.series(published)} if published else set()
    main = figures.main_series(trial)
    for entry in entries:
        for index_id in (row["index_id"] for row in main.get(entry.strategy_id, [])):
            namesake = index_id.replace(entry.strategy_id, entry.origin, 1)
            against = namesake + PUBLISHED if namesake in known else None
            if published and against:
                yield _Row(against, published, namesake, {}, None)
            yield _Row(index_id, trial, index_id, entry.varied, against)


def _returns(growth: pd.DataFrame, against: Mapping[str, str], marts: Marts) -> pd.DataFrame:
    """As fct_performance and fct_benchmark_performance define them, over the shared dates."""
    first, last = growth.index[0], growth.index[-1]
    year = marts.row("from marts.dim_calendar where calendar_date = $day", day=last.date())
    open_days = marts.row(
        "select count(*) as n from marts.dim_calendar "
        "where is_trading_day and calendar_date > $first and calendar_date <= $last",
        first=first.date(),
        last=last.date(),
    )
    daily, span = growth.pct_change().iloc[1:], (last - first).days
    scale = (year["days_in_year"] * len(daily) / open_days["n"]) ** 0.5
    gaps = daily - daily[list(against.values())].set_axis(daily.columns, axis=1)
    yearly = growth.iloc[-1] ** (figures.DAYS_IN_YEAR / span) - 1 if span >= 360 else float("nan")
    return pd.DataFrame(
        {
            "period_return": growth.iloc[-1] - 1,
            "annualised_return": yearly,
            "volatility": daily.std() * scale,
            "max_drawdown": (growth / growth.cummax() - 1).min(),
            "tracking_error": gaps.std() * scale,
        }
    )


def _overlap(own: pd.Series | None, other: pd.Series | None) -> float:
    """The weight that the two have in common, averaged over the dates. Short offsets short only."""
    if own is None or other is None:
        return float("nan")
    both = pd.concat([own, other], axis=1).fillna(0)
    common = both.abs().min(axis=1).where(both.prod(axis=1) > 0, 0)
    gross = both.abs().groupby(level="trade_date").sum().max(axis=1)
    return float((common.groupby(level="trade_date").sum() / gross).mean())


def _changes(before: pd.Series, after: pd.Series, day: Any) -> Iterator[tuple[Any, ...]]:
    old, new = (x[x.index.get_level_values(0) == day].droplevel(0) for x in (before, after))
    for change, own, other in (("add", new, old), ("delete", old, new)):
        yield from (
            (day, each, change, weight) for each, weight in own.items() if each not in other
        )


def _day(stamp: Any) -> str:
    return str(stamp.date())

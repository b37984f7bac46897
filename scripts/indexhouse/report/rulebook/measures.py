"""Adds what a definition leaves unsaid of its measures: their kinds, windows and meanings."""

import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import cache

from indexhouse.loading.definitions.keys import every_key
from indexhouse.loading.definitions.names import Measure, built_in_measures
from indexhouse.loading.definitions.values import NAME, is_name
from indexhouse.project import seed_rows
from indexhouse.report.rulebook.values import Value

_METRIC = Measure("metric")
_IN_MONEY = ("price", "traded_value", "median_traded_value", "dividends")
# Neither quoted text nor the name of an argument.
_NAMES_IN_FORMULA = re.compile(rf"\"[^\"]*\"|'[^']*'|{NAME}\s*=(?!=)|\b({NAME})(\s*\()?")


def with_measures(given: Mapping[str, Value], metrics: Collection[str]) -> dict[str, Value]:
    """`meaning` lists the measures in use, and `calls` names the functions of the formulas."""
    values, used = dict(given), []
    formulas = {n.partition(".")[2]: v.plain for n, v in given.items() if n.startswith("measures.")}
    if given.keys() & {"select.coverage", "select.band"}:
        values.setdefault("select.of", Value("float_cap"))
    values |= _shapes(given)
    for formula, text in formulas.items():
        for name, bracket in _NAMES_IN_FORMULA.findall(text):
            if name in built_in_measures() or name in metrics:
                used += [name] if name == formula or name not in formulas else []
            elif bracket:
                values[f"calls.{name}"] = Value(name)
    in_formulas = set(used)
    for name, value in dict(values).items():
        if not (key := _naming_keys().fullmatch(name)) or not is_name(value.plain):
            continue
        if value.plain in formulas:
            values[name] = replace(value, kinds=frozenset({"formula"}))
            continue
        used.append(value.plain)
        values[name] = replace(value, kinds=_kinds(value.plain, metrics))
        days, months = (
            f"{key[1].rpartition('.')[0]}.{x}{key[2] or ''}" for x in ("days", "months")
        )
        if key[1].endswith(".measure") and not given.keys() & {days, months}:
            values |= _window(_measure(value.plain, metrics), days, months)
    for n, name in enumerate(dict.fromkeys(used), start=1):
        values[f"meaning.measure.{n}"] = Value(name, kinds=_kinds(name, metrics))
        if name in in_formulas:
            values |= _window(_measure(name, metrics), f"meaning.days.{n}", f"meaning.months.{n}")
        if name in _factors():
            values[f"meaning.formula.{n}"] = Value(_factors()[name])
    return values


def _shapes(given: Mapping[str, Value]) -> dict[str, Value]:
    """What the lists of a score and of the weights come to."""
    scores, weights, fixed = (
        [value.plain for name, value in given.items() if name.startswith(start)]
        for start in ("score.measures.measure.", "weight.measure.", "weight.fixed.")
    )
    shapes = {
        "score.is_given": scores,
        "score.has_several": scores[1:],
        "weight.is_given": weights,
        "weight.is_equal": weights == ["equal"] and "weight.power.1" not in given,
        "weight.is_fixed": fixed,
    }
    return {name: Value("true") for name, holds in shapes.items() if holds}


def _measure(name: str, metrics: Collection[str]) -> Measure:
    measure = built_in_measures().get(name, _METRIC)
    return _METRIC if measure.yields_to_metric and name in metrics else measure


def _kinds(name: str, metrics: Collection[str]) -> frozenset[str]:
    kind = _measure(name, metrics).kind
    is_money = name in _IN_MONEY or (kind in ("cap", "report") and name != "employees")
    return frozenset([kind, "money"] if is_money and kind != "metric" else [kind])


def _window(measure: Measure, days: str, months: str) -> dict[str, Value]:
    defaults = {days: measure.default_days, months: measure.default_months}
    return {name: Value(default) for name, default in defaults.items() if default}


@cache
def _naming_keys() -> re.Pattern[str]:
    settings = (key.setting for key in every_key() if key.type in ("measure", "cap"))
    return re.compile(rf"({'|'.join(map(re.escape, settings))})(\.\d+)?")


@cache
def _factors() -> dict[str, str]:
    return {row["factor"]: row["formula"] for row in seed_rows("reference/factor_definitions.csv")}

"""Gives a definition's values the plain forms that the SQL reads."""

import re
from dataclasses import replace
from datetime import date
from decimal import Decimal

from indexhouse.loading import declaration
from indexhouse.loading.declaration import Column
from indexhouse.loading.definitions.keys import Key
from indexhouse.loading.values.cells import Unreadable
from indexhouse.loading.values.currencies import code_of
from indexhouse.loading.values.names import nearest, plain, unknown

_NUMBER = re.compile(r"([-+]?(?:\d+(?:_\d{3})*\.?\d*|\.\d+)(?:e[-+]?\d{1,2})?) ?(%?)", re.I | re.A)
NAME = r"[^\W\d]\w*"
_WEEKS = ("first", "second", "third", "fourth", "last")
_WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_DAYS = [*(f"{week} {day}" for week in _WEEKS for day in _WEEKDAYS), "month start", "month end"]
# The input columns whose spellings a kind of name shares.
_NAMED_IN = {
    "universe": ("universe_members", "universe_id"),
    "rate": ("rates", "rate_id"),
    "measure": ("security_metrics", "metric"),
}


def plain_text(text: str) -> str:
    text = " ".join(filter(None, map(str.strip, text.split("\n"))))
    if not text:
        raise Unreadable("is empty. Fill it in, or remove it.")
    if re.search(r"[\x00-\x1f\x7f-\x9f]", text):
        raise Unreadable("has a control character. Remove it.")
    return text


def is_name(text: str) -> bool:
    """Whether a formula may be called so."""
    return bool(re.fullmatch(NAME, text))


def is_number(text: str) -> bool:
    return bool(_NUMBER.fullmatch(text))


def plain_value(key: Key, text: str) -> str:
    if key.choices:
        choices = key.choices.split("|")
        for choice in choices:
            if text.casefold().lstrip("0").replace(" ", "_") == choice:
                return choice
        if "12" in choices:
            raise Unreadable("is not a month. Give numbers from 1 to 12, or all.")
        raise Unreadable(unknown("choice", text, choices))
    if key.type == "cap":
        if re.search(r"[(*/]", text):
            raise Unreadable("is a formula. Give it a name under measures, and use that name here.")
        return text if is_name(text) else _number(key, text)
    if key.type == "cost":
        return plain_value(replace(key, type="number" if is_number(text) else "rate"), text)
    if key.type in _NAMED_IN:
        table, column = _NAMED_IN[key.type]
        return spelling(declaration.table(table)[column], text)
    reader = {"number": _number, "integer": _number, "date": _date, "day": _day, "currency": _code}
    return reader[key.type](key, text) if key.type in reader else text


def spelling(column: Column, text: str) -> str:
    """The text as the loader would store it in this column."""
    if column.data_type == "boolean":
        return {"yes": "true", "no": "false"}.get(text.lower(), text.lower())
    other = {"upper": text.upper(), "lower": text.lower()}.get(column.others or "", text)
    return column.spellings.get(plain(text), other)


def _number(key: Key, text: str) -> str:
    match = _NUMBER.fullmatch(text)
    if not match or len(text) > 40:
        raise Unreadable("is not a number. Write it as 5000000, 5e6, 0.1 or 10%.")
    number = Decimal(match[1]) / (100 if match[2] else 1)
    if key.type == "integer" and (match[2] or number != number.to_integral_value()):
        raise Unreadable("is not a whole number.")
    if match[2] and key.setting in ("decrement_points", "base_value", "caps.stock_multiple"):
        raise Unreadable("cannot be a percentage here. Write it without the % sign.")
    if key.minimum and number < Decimal(key.minimum):
        bound = "more than 0" if 0 < Decimal(key.minimum) < 1 else f"{key.minimum} or more"
        raise Unreadable(f"is out of range. Give {bound}.")
    if key.maximum and number > Decimal(key.maximum):
        hint = " Write ten percent as 0.1 or 10%." if key.maximum == "1" else ""
        raise Unreadable(f"is out of range. Give {key.maximum} or less.{hint}")
    return format(number.normalize(), "f")


def _date(key: Key, text: str) -> str:
    try:
        return date.fromisoformat(text).isoformat()
    except ValueError:
        raise Unreadable("is not a date such as 2020-12-31.") from None


def _day(key: Key, text: str) -> str:
    phrase = " ".join(text.lower().split())
    if re.fullmatch(key.pattern, phrase):
        return phrase
    leads = ["", "previous ", "5 days before ", "5 days after ", "wednesday before "]
    days = [*(lead + day for lead in leads for day in _DAYS), "5 days before"]
    near = nearest(phrase, (day for day in days if re.fullmatch(key.pattern, day)), cutoff=0)
    raise Unreadable(f"is not a day that this key accepts. The nearest is {near!r}.")


def _code(key: Key, text: str) -> str:
    if not re.fullmatch(key.pattern, text.upper()):
        raise Unreadable("is not a currency code. Use three letters, such as EUR.")
    return code_of(text)

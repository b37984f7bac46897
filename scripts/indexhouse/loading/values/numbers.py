"""Reads a number as people and spreadsheets write it."""

import math
import re


def _grammar(mark: str, separator: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}(?P<separator>[{separator} '])\d{{3}}(?:(?P=separator)\d{{3}})*"
    return re.compile(
        rf"(?=[{mark}]?\d)(?P<whole>{grouped}|\d*)(?:[{mark}](?P<part>\d*))?"
        rf"(?:e(?P<exponent>[+-]?\d{{1,3}}))?"
    )


_GRAMMARS = {"point": _grammar(".", ","), "comma": _grammar(",", ".")}
# Typeset minus signs, spaces and apostrophes, then full-width characters.
_TO_ASCII = str.maketrans("\u2212\u2013\u00a0\u202f\u2009\u2019", "--   '")
_TO_ASCII |= {wide: wide - 0xFEE0 for wide in range(0xFF01, 0xFF5F)}
_DOLLAR = re.compile(r"^([-+(]?) *(?:us\$|usd|\$) *| *(?:usd|\$)(\)?)$")
_MULTIPLES = {"k": 3, "m": 6, "b": 9}
_RATIO = re.compile(r"([\d.,]+)[ -]*(?::|/|for|to)[ -]*([\d.,]+)")


def number_readings(text: str, unit: str | None = None) -> dict[str, float]:
    """The number under each decimal mark, point and comma, that gives one.

    The forms include 1,234.50, 1.234,50, 1 234,5 and $12. Both (12) and 12- are negative, and `$ -`
    is zero. The column's `unit` allows more: 830K, 39.48M and 2B in a count; 2:1, 2-for-1 and 1/10
    in a ratio, which is the first number divided by the second; and 15%, which is 0.15 in a
    fraction and 15 in a percent.
    """
    if len(text) > 400:
        return {}
    text = text.translate(_TO_ASCII).strip().lower()
    if text.replace(" ", "") == "$-":
        # How a spreadsheet's accounting format shows zero.
        return dict.fromkeys(_GRAMMARS, 0.0)
    if unit == "ratio" and (match := _RATIO.fullmatch(text)):
        after, before = number_readings(match[1]), number_readings(match[2])
        return {mark: after[mark] / before[mark] for mark in after if before.get(mark)}
    sign, text = _split_sign(_DOLLAR.sub(r"\1\2", text, count=1))
    shift = 0
    if unit == "count" and text[-1:] in _MULTIPLES:
        text, shift = text[:-1].rstrip(), _MULTIPLES[text[-1]]
    elif unit not in (None, "count") and text.endswith("%"):
        text, shift = text[:-1].rstrip(), 0 if unit == "percent" else -2
    readings = {}
    for mark, grammar in _GRAMMARS.items():
        match = grammar.fullmatch(text)
        if match is None or (match["separator"] and match["exponent"]):
            continue
        whole = match["whole"].replace(match["separator"] or " ", "")
        # Shifting the exponent, unlike dividing by 100, gives the very float that 0.07 does.
        exponent = int(match["exponent"] or 0) + shift
        number = float(f"{sign}0{whole}.{match['part'] or 0}e{exponent}")
        if math.isfinite(number):
            readings[mark] = number
    return readings


def is_in_percent(name: str) -> bool:
    """Whether the metric or parameter of this name has 4% as 4, and not as 0.04."""
    return name.lower().endswith("_pct")


def _split_sign(text: str) -> tuple[str, str]:
    if text.startswith("(") and text.endswith((")", ")%")):
        return "-", text[1:].replace(")", "", 1).strip()
    if text.startswith(("-", "+")):
        return text[0], text[1:].lstrip()
    if text.endswith("-"):
        return "-", text[:-1]
    return "", text

"""FRED's names for exchange rates."""

from collections.abc import Sequence
from typing import Any

_PER_USD = {
    "DEXBZUS": "BRL",
    "DEXCAUS": "CAD",
    "DEXCHUS": "CNY",
    "DEXDNUS": "DKK",
    "DEXHKUS": "HKD",
    "DEXINUS": "INR",
    "DEXJPUS": "JPY",
    "DEXKOUS": "KRW",
    "DEXMAUS": "MYR",
    "DEXMXUS": "MXN",
    "DEXNOUS": "NOK",
    "DEXSDUS": "SEK",
    "DEXSFUS": "ZAR",
    "DEXSIUS": "SGD",
    "DEXSZUS": "CHF",
    "DEXTAUS": "TWD",
    "DEXTHUS": "THB",
}
_USD_PER_UNIT = {"DEXUSAL": "AUD", "DEXUSEU": "EUR", "DEXUSNZ": "NZD", "DEXUSUK": "GBP"}


def translate_fx(values: dict[str, Sequence[Any]]) -> None:
    """Give FRED's series their currency codes, and turn over those quoted in dollars."""
    names = values["currency"]
    values["currency"] = [_PER_USD.get(name) or _USD_PER_UNIT.get(name, name) for name in names]
    values["per_usd"] = [
        1 / rate if rate and name in _USD_PER_UNIT else rate
        for name, rate in zip(names, values["per_usd"], strict=True)
    ]

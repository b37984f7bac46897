"""Currencies as people write them."""

# The macro `hundredths` has the same.
HUNDREDTHS = {"GBX": "GBP", "ZAC": "ZAR", "ILA": "ILS"}
# Only their case tells these from the whole currencies.
_BY_CASE = {"GBp": "GBX", "ZAr": "ZAC", "ILs": "ILA"}
_TRADED = (
    "AED ARS AUD BRL CAD CHF CLP CNH CNY COP CZK DKK EGP EUR GBP HKD HUF IDR ILS INR ISK JPY KRW "
    "KWD MXN MYR NGN NOK NZD PEN PHP PKR PLN QAR RON RUB SAR SEK SGD THB TRY TWD USD VND ZAR"
)
_ZONES = {
    "AUD": "Australia/Sydney",
    "NZD": "Pacific/Auckland",
    "CNY": "Asia/Shanghai",
    "HKD": "Asia/Hong_Kong",
    "INR": "Asia/Kolkata",
    "EUR": "Europe/Berlin",
    "GBP": "Europe/London",
}


def zone_of(currency: str) -> str:
    """A likely time zone for a market in this currency, to suggest in an error message."""
    return _ZONES.get(currency, "Asia/Tokyo")


def code_of(text: str) -> str:
    return _BY_CASE.get(text, text.upper())


def is_currency(text: str) -> bool:
    return code_of(text) in (*_TRADED.split(), *HUNDREDTHS)

"""What the user says about files that can be read in more than one way."""

from dataclasses import dataclass

from indexhouse.errors import InputError
from indexhouse.loading.values.dates import NEW_YORK

TRADED, SPLIT_ADJUSTED, ADJUSTED = "traded", "split-adjusted", "adjusted"


@dataclass(frozen=True)
class ReadOptions:
    """Each option is used only where a file's own content is ambiguous."""

    date_order: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    closes: str | None = None
    # Whether --through gives the last day. If so, closes are not checked against the clock.
    has_last_day: bool = False
    # The zone in which a UTC timestamp is dated. None for a market of several exchanges.
    market_zone: str | None = NEW_YORK
    # The market's currency.
    currency: str = "USD"

    def __post_init__(self) -> None:
        if self.closes not in (None, TRADED, SPLIT_ADJUSTED, ADJUSTED):
            raise InputError(
                f"--closes is {self.closes!r}. Use traded, split-adjusted or adjusted."
            )
        if self.date_order not in (None, "dmy", "mdy"):
            raise InputError(
                f"--date-order is {self.date_order!r}. Use dmy if the day comes first, or mdy if "
                "the month does."
            )
        if self.decimal not in (None, "point", "comma"):
            raise InputError(
                f"--decimal is {self.decimal!r}. Use point for 1234.5, or comma for 1234,5."
            )
        if self.encoding is not None and not is_encoding(self.encoding):
            raise InputError(
                f"--encoding {self.encoding!r} is not a known encoding. Use a name such as cp1250."
            )


def is_encoding(name: str) -> bool:
    try:
        "a".encode(name)  # Refuses codecs that are not for text, such as zlib.
    except (LookupError, ValueError):
        return False
    return True

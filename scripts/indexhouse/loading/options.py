"""What the user says about files that can be read in more than one way."""

from dataclasses import dataclass

from indexhouse.errors import InputError
from indexhouse.loading.values.dates import NEW_YORK

TRADED, SPLIT_ADJUSTED, ADJUSTED = "traded", "split-adjusted", "adjusted"


@dataclass(frozen=True)
class ReadOptions:
    """Each option serves only where a file's own content does not decide."""

    date_order: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    closes: str | None = None
    # Whether the build is told its last day, and so needs no clock to doubt a date.
    has_last_day: bool = False
    # Where a stamp in UTC gets its date. None for a market of several exchanges.
    market_zone: str | None = NEW_YORK
    # The market's.
    currency: str = "USD"

    def __post_init__(self) -> None:
        if self.closes not in (None, TRADED, SPLIT_ADJUSTED, ADJUSTED):
            raise InputError(
                f"--closes is {self.closes!r}. Use traded, split-adjusted or adjusted."
            )
        if self.date_order not in (None, "dmy", "mdy"):
            raise InputError(f"--date-order is {self.date_order!r}. Use dmy or mdy.")
        if self.decimal not in (None, "point", "comma"):
            raise InputError(f"--decimal is {self.decimal!r}. Use point or comma.")
        if self.encoding is not None and not is_encoding(self.encoding):
            raise InputError(
                f"--encoding {self.encoding!r} is not known. Use a name such as cp1250."
            )


def is_encoding(name: str) -> bool:
    try:
        "a".encode(name)  # Refuses codecs that are not for text, such as zlib.
    except (LookupError, ValueError):
        return False
    return True

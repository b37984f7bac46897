"""What the user says about files that can be read in more than one way."""

import codecs
from dataclasses import dataclass

from indexhouse.errors import InputError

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

    def __post_init__(self) -> None:
        if self.closes not in (None, TRADED, SPLIT_ADJUSTED, ADJUSTED):
            raise InputError(
                f"--closes is {self.closes!r}. Use traded, split-adjusted or adjusted."
            )
        if self.date_order not in (None, "dmy", "mdy"):
            raise InputError(f"--date-order is {self.date_order!r}. Use dmy or mdy.")
        if self.decimal not in (None, "point", "comma"):
            raise InputError(f"--decimal is {self.decimal!r}. Use point or comma.")
        if self.encoding is not None:
            try:
                codecs.lookup(self.encoding)
                "a".encode(self.encoding)  # Refuses codecs that are not for text, such as zlib.
            except (LookupError, ValueError):
                raise InputError(
                    f"--encoding {self.encoding!r} is not known. Use a name such as cp1250."
                ) from None

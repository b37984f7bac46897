"""Exchange rates by trading day."""

import numpy as np

from .inputs import grouped

HUNDREDTHS = {"GBX": "GBP", "GBp": "GBP", "ZAc": "ZAR", "ILA": "ILS"}


def whole(currency):
    return HUNDREDTHS.get(currency, currency)


class Rates:
    def __init__(self, rows, dates):
        self.dates = dates
        self.fixings = {
            currency: {row.rate_date: row.per_usd for row in fixings if row.per_usd}
            for currency, fixings in grouped(rows, "currency").items()
        }
        self._between = {}

    def per_usd(self, currency):
        """By day, the latest fixing on or before it, and NaN before the first."""
        if currency == "USD":
            return np.ones(len(self.dates))
        fixings = self.fixings.get(currency, {})
        fixed_on = sorted(fixings)
        known = np.searchsorted(np.array(fixed_on, "datetime64[D]"), self.dates, side="right")
        return np.array([np.nan, *map(fixings.get, fixed_on)])[known]

    def between(self, source, target):
        """By day, the units of `target` for one of `source`."""
        if (source, target) not in self._between:
            rates = np.ones(len(self.dates))
            if whole(source) != whole(target):  # pence into pounds needs no fixing
                rates = self.per_usd(whole(target)) / self.per_usd(whole(source))
            scale = 100.0 ** ((target in HUNDREDTHS) - (source in HUNDREDTHS))
            self._between[source, target] = rates * scale
        return self._between[source, target]

    def is_carried(self, currency, day):
        fixings = self.fixings.get(whole(currency))
        return fixings is not None and self.dates[day].item() not in fixings

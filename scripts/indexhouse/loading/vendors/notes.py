"""Collects the data issues of one security's vendor files."""

import math
from dataclasses import dataclass, field

from indexhouse.loading.issues import Issue
from indexhouse.loading.options import ADJUSTED, TRADED
from indexhouse.loading.vendors.events import PAYMENTS, Action, Event

# The gap to a vendor's adjusted close that is reported: 3 bp.
_TOLERANCE = 3e-4


@dataclass
class Notes:
    issues: dict[tuple[str, object], Issue] = field(default_factory=dict)

    def once(self, event: Event, actions: list[Action]) -> list[Action]:
        """Drop a repeated action: a vendor may give one on a day without a close, and again."""
        kept = list({each.size: each for each in actions}.values())
        if len(kept) < len(actions):
            value = f"a {actions[0].action_type} of {actions[0].size:.6g}, which counts only once"
            self.add(event, "payment_given_twice", value, "used_once", event.trade_date)
        return kept

    def compare(self, event: Event, step: float, used: float) -> None:
        """Report a step in the adjusted close that the day's dividend does not explain.

        Vendors either divide by 1 - dividend / previous close, or multiply by 1 + dividend / close,
        so the nearer of the two is compared. Most do the first, whereas an index reinvests at a
        price of the ex-date. Total return therefore drifts from the adjusted close by about the
        yield times the day's move: 0.5 bp for a dividend of 0.5% on a day that moves 1%.
        """
        lacks_close = any(
            each.ex_date != event.trade_date for each in event.actions if each.filed_row is None
        )
        if event.filed("spin_off", "rights") or used >= 1 or lacks_close:
            return
        of_close = used / math.exp(min(max((event.move or 0), -1), 1))
        gap = min(step + math.log1p(-used), step - math.log1p(of_close), key=abs)
        is_told = event.option == TRADED and event.ends_adjustment
        if abs(gap) > max(_TOLERANCE, event.rounding) and not is_told:
            side = "more" if gap > 0 else "less"
            value = f"the adjusted close gains {abs(gap) * 1e4:.1f} bp {side}"
            self.add(event, "differs_from_adjusted_close", value, "used", event.trade_date)

    def on_rounding(self, event: Event) -> None:
        if event.adj_noise > _TOLERANCE:
            value = f"daily errors of up to {event.adj_noise * 1e4:.0f} bp"
            self.add(event, "adjusted_close_is_rounded", value, "fallback")

    def on_download(self, event: Event) -> None:
        if event.has_adj and not event.lists_dividends and not event.actions:
            self.add(event, "downloads_do_not_overlap", "", "used", once_for="")

    def on_the_whole(self, events: list[Event]) -> None:
        is_paid = any(each.filed(*PAYMENTS) for each in events)
        for event in events:
            if event.has_stray_adj:
                self.add(event, "column_not_read", "the adjusted close", "set_aside", "")
            elif event.has_adj or event.has_traded_close:
                if not (is_paid or event.lists_dividends):
                    self.on_rounding(event)
            elif event.guess == ADJUSTED and not (is_paid or event.lists_dividends):
                self.add(event, "closes_include_dividends", "", "used", once_for="")

    def doubt(self, event: Event, subject: str, reading: str) -> None:
        if not event.option:
            self.add(event, "closes_undecided", f"read as {reading} at {subject}", "used")

    def add(
        self, event: Event, issue: str, value: str, taken: str, once_for: object = None
    ) -> None:
        """Add one issue for each file, or for each `once_for`. Only the latest day's is kept."""
        is_dated = issue not in ("closes_include_dividends", "column_not_read")
        self.issues.setdefault(
            (issue, event.source_file if once_for is None else once_for),
            Issue(
                "prices",
                event.security_id,
                event.trade_date if is_dated else None,
                issue,
                f"{value} in {event.source_file}" if value else event.source_file,
                taken,
                event.source_file,
                event.source_row if is_dated else None,
            ),
        )

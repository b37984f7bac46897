"""A day on which something happened to a security, and what its numbers can show."""

import math
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from indexhouse.loading.vendors.known import ALL

SPLITS = ("split", "bonus")
DIVIDENDS = ("dividend", "special_dividend")
PAYMENTS = (*DIVIDENDS, "spin_off")


class Action(NamedTuple):
    ex_date: date
    action_type: str
    # Shares after per share before, or the amount.
    size: float | None
    source_file: str
    source_row: int
    # Its place in raw.corporate_actions, if it came from that table.
    filed_row: int | None = None


@dataclass(slots=True)
class Event:
    """A row of events.sql. Moves and steps are logarithms."""

    security_id: str
    download: str
    trade_date: date
    source_file: str
    source_row: int
    vendor: int
    actions: list[Action]
    # Whether a file starts here that shares no day with the one before.
    is_seam: bool
    lists_dividends: bool
    lists_splits: bool
    # Whether all the closes of its file are written to the cent.
    is_rounded: bool
    move: float | None
    noise: float
    rounding: float
    adj_noise: float
    has_stray_adj: bool
    # Up to five since the last action or seam, the nearest first.
    previous_closes: list[float]
    ends_in_cents: bool
    has_adj: bool
    previous_adj_ratio: float | None
    adj_step: float | None
    scale_step: float | None
    scale_rounding: float
    has_traded_close: bool
    # What --closes says of its file, or files.yml if `is_said`.
    option: str | None = None
    is_said: bool = False

    def __post_init__(self) -> None:
        self.actions = [Action(*each) for each in self.actions or ()]

    @property
    def guess(self) -> str:
        return self.option or ALL[self.vendor].closes

    def listed(self, action_type: str) -> list[Action]:
        return [a for a in self.actions if a.action_type == action_type and a.filed_row is None]

    def filed(self, *types: str) -> list[Action]:
        return [a for a in self.actions if a.action_type in types and a.filed_row is not None]

    @property
    def ends_adjustment(self) -> bool:
        """Whether the adjusted close equalled the close the day before, as on a download's last."""
        return abs((self.previous_adj_ratio or 0) - 1) < 1e-6

    @property
    def restarts_adjustment(self) -> bool:
        return self.ends_adjustment and (self.adj_step or 0) < -self.rounding

    def falls_by(self, ratio: float) -> bool | None:
        """Whether the close was divided by the ratio today, or None if the move does not show.

        Each answer implies a true move for the day. The answer with the smaller move is taken, if
        the larger is at least 2.5 times as big, and is also at least six times the stock's usual
        move or 0.3 (about 30%). For a ratio of 2 and a close that goes from 100 to 51, the true
        move is either +2% or -49%, so the answer is yes. For a ratio of 1.05 and a fall of 2%, it
        is either +3% or -2%, so there is no answer.
        """
        if self.move is None:
            return None
        if_so, if_not = abs(self.move + math.log(ratio)), abs(self.move)
        if max(if_so, if_not) < max(2.5 * min(if_so, if_not), min(6 * self.noise, 0.3)):
            return None
        # A move far beyond both readings favours neither.
        return if_so < if_not if min(if_so, if_not) < abs(math.log(ratio)) / 2 else None

    def leans_to_fall(self, ratio: float) -> bool | None:
        if self.move is None or abs(math.log(ratio)) < self.noise:
            return None
        return abs(self.move + math.log(ratio)) < abs(self.move)

    def shows_split(self, ratio: float) -> bool | None:
        """Whether the closes step with a split, as traded ones do."""
        if self.has_traded_close:
            return True
        size = math.log(ratio)
        if self.adj_step is not None and abs(self.adj_step - size) < abs(size) / 3:
            return True
        falls = self.falls_by(ratio)
        is_like_adj = self.adj_step is not None and abs(self.adj_step) < abs(size) / 3
        return False if falls is None and is_like_adj and not self.ends_adjustment else falls

    def prefers(self, one: float, other: float, at_least: int = 3) -> bool | None:
        """Which of two factors turns the previous closes into whole cents, as traded closes are.

        The result is True for the first, False for the other, and None if both or neither do. For
        example, a close of 25.185 is whole cents when multiplied by 2 but not by 1, so it has
        probably been adjusted for a split of 2. At least `at_least` different closes are needed.
        """
        if len(set(self.previous_closes)) < at_least:
            return None
        first, second = (
            all(is_cents(close, factor) for close in self.previous_closes)
            for factor in (one, other)
        )
        # A vendor that rounds makes whole cents of anything.
        return None if first == second or (first and self.is_rounded) else first

    @property
    def share_in_cents(self) -> float:
        return sum(map(is_cents, self.previous_closes)) / max(len(self.previous_closes), 1)


def total(actions: list[Action]) -> float:
    return sum(each.size or 0 for each in actions)


def is_cents(close: float, factor: float = 1) -> bool:
    """Allows for a single-precision float and, where there is a factor, for four decimals."""
    cents = 100 * close * factor
    return abs(cents - round(cents)) < (0.002 if factor == 1 else 0.01) + cents * 2e-7


def simple_ratio(step: float, rounding: float) -> float | None:
    """The ratio such as 2, 3:2, 11:10 or 1:8 that a step is, but for rounding."""
    size = math.exp(abs(step))
    for parts in (1, 2, 3, 4, 5) if size > 1.22 else (5, 10, 20):
        ratio = round(size * parts) / parts
        if ratio > 1 and abs(math.log(ratio) - abs(step)) <= rounding:
            return ratio if step > 0 else 1 / ratio
    return None


def ratio_with_dividend(step: float) -> float | None:
    """The whole ratio that a step is, with a dividend of up to 5% on the same day."""
    ratio = math.floor(math.exp(step)) if step > 0 else 1 / math.ceil(math.exp(-step))
    return ratio if ratio != 1 and step - math.log(ratio) < 0.05 else None

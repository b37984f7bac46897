"""Walks one security's events from the last to the first, and undoes the vendor's adjustments.

For each split and dividend, the question is whether the earlier closes are adjusted for it. If
files.yml gives `closes`, that is the answer. Otherwise the first of these that gives an answer
decides:

1. A second column of closes, adjusted or unadjusted. A step between the two columns is an action
   that one of them is adjusted for and the other is not.
2. The day's move, since a traded close falls with a split: see `Event.falls_by`.
3. Whole cents. Traded closes are whole cents and adjusted ones are not, unless the vendor rounds:
   see `Event.prefers`.
4. The option --closes.
5. Another split in the same file.
6. The first guess for the vendor's header, in known.py.

If the numbers overrule the guess, that is reported as `closes_reread`. If they leave real doubt, it
is reported as `closes_undecided`.
"""

import math
from collections.abc import Collection
from dataclasses import dataclass, field
from datetime import date

from indexhouse.loading.options import ADJUSTED, SPLIT_ADJUSTED, TRADED
from indexhouse.loading.vendors.events import (
    DIVIDENDS,
    PAYMENTS,
    SPLITS,
    Action,
    Event,
    is_cents,
    ratio_with_dividend,
    simple_ratio,
    total,
)
from indexhouse.loading.vendors.known import ALL
from indexhouse.loading.vendors.notes import Notes

# How long before a split the rows that came with it may start.
_BATCH_DAYS = 35


@dataclass
class History:
    # The latest first.
    events: list[Event]
    notes: Notes
    # The files that hold nothing but a vendor's dividends and splits.
    action_files: Collection[str]
    # From the days before each date back, what the closes and the volumes are multiplied by.
    factors: list[tuple[date, float, float]] = field(default_factory=list)
    # Each with its event, and the product of the splits after it.
    actions: list[tuple[Action, Event, float]] = field(default_factory=list)
    # What the closes of the day in hand are still adjusted for.
    _splits: float = 1
    _dividends: float = 1
    _all_splits: float = 1
    _next_split: date = date.max
    # By file: the date of each split that the numbers decide, and whether the closes step with it.
    _shown: dict[str, list[tuple[date, bool]]] = field(default_factory=dict)

    def restate(self) -> None:
        for event in self.events:
            ratio = self._given_split(event) or self._implied_split(event, is_traded=False)
            if ratio and not event.is_seam and (steps := event.shows_split(ratio)) is not None:
                self._shown.setdefault(event.source_file, []).append((event.trade_date, steps))
        for event in self.events:
            before = (self._splits, self._dividends)
            self._undo(event)
            if before != (self._splits, self._dividends):
                factor = self._splits * self._dividends
                self.factors.append((event.trade_date, factor, 1 / self._splits))
        self.notes.on_the_whole(self.events)

    def _undo(self, event: Event) -> None:
        ratio = self._given_split(event)
        if event.is_seam and event.previous_closes:
            is_new_download = self._starts_file(event, ratio or 1)
        else:
            is_new_download = not ratio and self._starts_rows(event)
        if is_new_download:
            self.notes.on_download(event)
            event.adj_step = None
        implied = None if ratio else self._implied_split(event, self._is_traded(event))
        ratio = ratio or implied or self._spin_off_as_split(event)
        steps = bool(implied) or is_new_download or not ratio or self._steps(event, ratio)
        self._add_split(event, implied)
        dividend = self._dividend(event, *((ratio or 1, 1) if steps else (1, ratio or 1)))
        if is_new_download:
            self._splits = self._dividends = 1
        elif dividend and self._includes(event, dividend):
            # Yahoo scales earlier closes by 1 - dividend / previous close. Undoing that for each
            # later dividend in turn comes to 1 + the sum of dividend / previous adjusted close.
            self._dividends += dividend / event.previous_closes[0]
        if ratio and not steps:
            self._splits *= ratio
            self._next_split = event.trade_date
        self._all_splits *= ratio or 1

    def _is_traded(self, event: Event) -> bool:
        """Whether the closes seem as traded, by the option, the nearest split or the header."""
        shown = self._shown.get(event.source_file)
        if event.option or not shown:
            return event.guess == TRADED
        return min(shown, key=lambda each: abs(each[0] - event.trade_date))[1]

    def _starts_file(self, event: Event, ratio: float) -> bool:
        """Whether the previous file was saved before this day, and so reflects no later action.

        This is asked only of files that share no day. The move and whole cents are then the only
        evidence, and a dividend that only the adjusted close shows is lost on the later file's
        first day. If the evidence is unclear, that is reported as `downloads_do_not_overlap`.
        """
        factor = self._splits * ratio * self._dividends
        if event.guess == ADJUSTED and not event.has_adj:
            factor += self._splits * total(event.listed("dividend")) / event.previous_closes[0]
        falls = event.falls_by(factor) if factor != 1 else None
        if falls is not None or (event.previous_adj_ratio and not event.ends_adjustment):
            return bool(falls)
        # The closes of a download's last day are as traded.
        is_raw = event.restarts_adjustment or event.prefers(1, factor, at_least=1)
        if is_raw is not None:
            return is_raw
        are_cents = event.share_in_cents > 0.5
        is_open = event.is_rounded or not (are_cents or event.ends_in_cents)
        if is_open and factor != 1 and not self._is_traded(event):
            self.notes.add(event, "downloads_do_not_overlap", "", "used", once_for="")
        return are_cents

    def _starts_rows(self, event: Event) -> bool:
        """Whether the rows of a later download were appended to the file at this day.

        The join can be found only where whole cents end, where the adjusted close starts again, or
        where the close steps by just the size of the later actions. A small action can therefore go
        unnoticed.
        """
        if event.restarts_adjustment and not self._implied_split(event, False):
            return True
        factor = self._splits * self._dividends
        if factor == 1 or (event.previous_adj_ratio and not event.ends_adjustment):
            return False
        falls, is_raw = event.falls_by(factor), event.prefers(1, factor)
        if is_raw is not None:
            return is_raw and (bool(falls) or (falls is None and abs(math.log(factor)) < 0.3))
        if not falls or (event.ends_in_cents and event.share_in_cents < 1):
            return False
        # A true move can be as large. It is the likelier if it is a gain, or long before the split.
        is_near = self._splits == 1 or (self._next_split - event.trade_date).days <= _BATCH_DAYS
        is_join = is_near if event.is_rounded else factor > 1
        reading = "the start of added rows" if is_join else "a true move"
        self.notes.doubt(event, "a step that is the size of the later actions", reading)
        return event.option == TRADED if event.option else is_join

    def _given_split(self, event: Event) -> float | None:
        listed = {each.size or 1 for each in event.listed("split")}
        ratio = math.prod(listed or [each.size or 1 for each in event.filed(*SPLITS)])
        return ratio if ratio != 1 else None

    def _implied_split(self, event: Event, is_traded: bool) -> float | None:
        """The ratio of a split that no file gives, but that a second column of closes shows.

        A step between the two columns is taken for a split if it is a simple ratio, such as 2 or
        3:2. Other steps are left to `_by_adjusted_close`, which takes them for dividends.
        """
        if event.lists_splits or (event.filed(*PAYMENTS, "rights") and not event.scale_step):
            return None
        if event.has_traded_close:
            step = event.scale_step
            return step and (simple_ratio(step, event.scale_rounding) or math.exp(step))
        step = event.adj_step
        if not step or abs(step) <= event.rounding or event.move is None:
            return None
        if dividend := total(event.listed("dividend")):
            step -= min(dividend / event.previous_closes[0], 0.05)
        ratio = simple_ratio(step, event.rounding)
        if abs(step) > 0.4:
            # It is the close that must jump, and not the adjusted close.
            if abs(event.move + step) > abs(event.move):
                return None
            return ratio or ratio_with_dividend(step) or (math.exp(step) if step < 0 else None)
        if step < 0:
            return ratio if event.falls_by(math.exp(step)) else None
        amount = event.previous_closes[0] * -math.expm1(-step)
        is_exact = event.rounding < 5e-4 and (step > 0.2 or not _is_round(amount))
        return ratio if (is_traded or is_exact) and not dividend else None

    def _spin_off_as_split(self, event: Event) -> float | None:
        """Vendors that adjust their closes treat a spin-off as a split."""
        spin_offs = event.filed("spin_off") if event.previous_closes else []
        is_paid = event.listed("dividend") or (event.adj_step or 0) > event.rounding
        if not spin_offs or is_paid or event.lists_splits or self._is_traded(event):
            return None
        if not (worth := total(spin_offs)):
            self.notes.doubt(event, "a spin-off, which needs its amount to be undone", TRADED)
            return None
        return 1 + worth / (event.previous_closes[0] * self._splits * self._dividends)

    def _steps(self, event: Event, ratio: float) -> bool:
        """Whether the closes move with this split, as traded closes do."""
        if not event.previous_closes:
            return True
        factor = self._splits * self._dividends
        steps = event.shows_split(ratio)
        steps = event.prefers(factor, factor * ratio) if steps is None else steps
        if event.is_said and not event.has_traded_close:
            return self._as_said(event, event.option == TRADED, steps, f"the split of {ratio:.6g}")
        if steps is None:
            # A vendor that lists its splits has not adjusted for one that it lacks.
            is_unlisted = event.lists_splits and not event.listed("split") and not event.option
            steps = is_unlisted or self._is_traded(event)
            shown = {each for _, each in self._shown.get(event.source_file, ())}
            is_open = len(shown) > 1 or (not shown and ALL[event.vendor].is_shared)
            if is_open or event.leans_to_fall(ratio) is (not steps):
                self.notes.doubt(
                    event, f"the split of {ratio:.6g}", TRADED if steps else SPLIT_ADJUSTED
                )
        elif steps != (event.guess == TRADED):
            reading = TRADED if steps else SPLIT_ADJUSTED
            self.notes.add(
                event, "closes_reread", f"{reading} at the split of {ratio:.6g}", "fallback"
            )
        return steps

    def _as_said(self, event: Event, said: bool, shown: bool | None, subject: str) -> bool:
        """Follow files.yml, and report an issue if the numbers contradict it."""
        if shown is (not said):
            self.notes.add(event, "closes_not_as_described", f"{event.option} at {subject}", "used")
        return said

    def _add_split(self, event: Event, implied: float | None) -> None:
        splits = event.listed("split")
        if event.filed("spin_off", "rights"):
            splits = splits or [
                a for a in event.filed("split") if a.source_file in self.action_files
            ]
        if implied:
            splits = [_found(event, "split", implied)]
            is_plain = event.has_traded_close or abs(math.log(implied)) > 0.4
            taken = "fallback" if is_plain else "used"
            self.notes.add(event, "split_from_adjusted_close", f"{implied:.6g}", taken)
        for split in self.notes.once(event, splits):
            self.actions.append((split, event, self._all_splits))

    def _dividend(self, event: Event, ratio: float, hidden_ratio: float) -> float:
        """Add the day's dividend, and give it in the units of the file's previous close.

        The day's split is `ratio` if the closes step with it, and otherwise `hidden_ratio`.
        """
        listed = self.notes.once(event, event.listed("dividend"))
        filed = event.filed(*DIVIDENDS)
        if event.adj_step is not None:
            paid = self._by_adjusted_close(event, listed, ratio)
        else:
            # A vendor's file of dividends is per the same share as its closes.
            if not listed and self._splits != 1:
                listed = [each for each in filed if each.source_file in self.action_files]
            paid = [each._replace(size=total([each]) * self._scale(event)) for each in listed]
        split_date = min((each.ex_date for each in event.listed("split")), default=date.min)
        for each in paid:
            size = total([each]) * (hidden_ratio if each.ex_date < split_date else 1)
            self.actions.append((each._replace(size=size), event, self._all_splits))
        return ratio * (
            total(listed) if listed or event.lists_dividends else total(filed) / self._splits
        )

    def _by_adjusted_close(self, event: Event, listed: list[Action], ratio: float) -> list[Action]:
        """The day's dividends as paid, given the step in the adjusted close.

        If the file has no column of dividends, the step is taken for one, unless corporate_actions
        has a payment on that day. An amount that is far from the step is rescaled to fit it,
        because it may be per share of another day, as SimFin's are.
        """
        # On rows that were added each evening, the adjusted close steps with a split too.
        step = min(event.adj_step or 0, (event.adj_step or 0) - math.log(ratio), key=abs)
        previous = event.previous_closes[0] * self._splits / ratio
        shown, given = previous * -math.expm1(-step), total(listed)
        scale = self._scale(event)
        if given and step > event.rounding / 2:
            # The amount may be per share of another day than the close.
            nearer = min(1, self._splits, key=lambda each: abs(given * each - shown))
            if abs(given * nearer - shown) < previous * event.rounding:
                scale = nearer
            elif abs(math.log(given * scale / shown)) > 0.35 and not (
                event.lists_splits or len(listed) < len(event.listed("dividend"))
            ):
                scale = shown / given
                self.notes.on_rounding(event)
        paid = [each._replace(size=total([each]) * scale) for each in listed]
        filed = total(event.filed(*DIVIDENDS))
        if not (listed or event.lists_dividends) and step > event.rounding:
            if not event.filed(*PAYMENTS, "rights") or self._is_copy(shown, filed):
                paid = [_found(event, "dividend", round(shown, 4))]
                self.notes.on_rounding(event)
            is_odd = simple_ratio(step, event.rounding) or not _is_round(shown)
            if paid and step > 0.045 and (is_odd or self._is_traded(event)):
                self.notes.doubt(event, f"a step of {step:.1%}, which may be a split", "a dividend")
        self.notes.compare(event, step, (total(paid) or filed) / previous)
        return paid

    def _scale(self, event: Event) -> float:
        return 1 if ALL[event.vendor].lists_as_paid else self._splits

    def _is_copy(self, paid: float, filed: float) -> bool:
        """Whether the user's amount is per share of today, as in a vendor's file of dividends."""
        later = self._all_splits
        return abs(filed * later - paid) < min(abs(filed - paid), 0.1 * paid)

    def _includes(self, event: Event, dividend: float) -> bool:
        """Whether the earlier closes are adjusted for this dividend."""
        if event.has_adj or event.has_traded_close or not event.previous_closes:
            return False
        previous = event.previous_closes[0]
        without = self._splits * self._dividends
        with_it = without + self._splits * dividend / previous
        is_likely = event.guess == ADJUSTED or self._dividends != 1
        is_raw = event.prefers(without, with_it, 1 if is_likely else 3)
        if event.is_said:
            return not self._as_said(event, event.option != ADJUSTED, is_raw, "the dividend")
        if is_raw is None and not is_likely:
            odd = [close for close in event.previous_closes if not is_cents(close)]
            is_open = ALL[event.vendor].is_shared and event.lists_dividends and without == 1
            if not (odd and is_open and event.ends_in_cents):
                return False
            fits = all(is_cents(close, with_it) for close in odd)
            self.notes.doubt(event, "the dividend", ADJUSTED if fits else TRADED)
            return fits and not event.option
        if is_raw is None and dividend < previous and not event.option:
            is_raw = event.falls_by(previous / (previous - dividend)) or None
        if is_raw is None:
            has_step = any(steps for _, steps in self._shown.get(event.source_file, ()))
            looks_raw = event.is_rounded and not all(
                is_cents(close, with_it) for close in event.previous_closes
            )
            if has_step or looks_raw:
                self.notes.doubt(event, "the dividend", ADJUSTED)
        elif is_raw == (event.guess == ADJUSTED):
            reading = "not adjusted" if is_raw else "adjusted"
            self.notes.add(event, "closes_reread", f"{reading} for the dividend", "fallback")
        return not is_raw


def _found(event: Event, action_type: str, size: float) -> Action:
    return Action(event.trade_date, action_type, size, event.source_file, event.source_row)


def _is_round(amount: float) -> bool:
    return abs(amount - round(amount, 2)) < 5e-4

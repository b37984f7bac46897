"""Merges a vendor's actions with those in corporate_actions, so that each counts once.

Two actions are the same if they agree to within 1% or half a cent: dividends of 0.245 and 0.25
count once. So does a spin-off that the vendor shows as a split. Two different dividends both count,
and are reported. Two different splits on one day stop the load.
"""

import math
from dataclasses import dataclass, field
from datetime import date

from indexhouse.loading.issues import Issue
from indexhouse.loading.vendors.events import (
    DIVIDENDS,
    PAYMENTS,
    SPLITS,
    Action,
    Event,
    simple_ratio,
    total,
)

# A record date or a mistyped date can put the same payment this many days away.
_NEARBY_DAYS = 5


@dataclass
class Merger:
    # By security, date and type, so that overlapping downloads give an action once.
    added: dict[tuple[str, date, str], list[Action]] = field(default_factory=dict)
    # Rows of raw.corporate_actions that are replaced by the vendor's.
    replaced: list[int | None] = field(default_factory=list)
    issues: list[Issue] = field(default_factory=list)

    def add(self, action: Action, event: Event, later_splits: float, filed: list[Action]) -> None:
        """`filed` holds all the user's actions of the security. Add a download's first day last."""
        size = action.size or 0
        known = self.added.setdefault((event.security_id, action.ex_date, action.action_type), [])
        if _is_near(size, [each.size or 0 for each in known], share=0.1) or (
            known and not event.previous_closes
        ):
            return
        if action.filed_row is not None:
            # It came from a vendor's file of actions, and is given anew if it counts.
            self.replaced.append(action.filed_row)
        nearby = [each for each in filed if abs(each.ex_date - action.ex_date).days <= _NEARBY_DAYS]
        if action.action_type == "split":
            is_new, issue = _split_outcome(action, event, nearby)
        else:
            is_new, issue = self._dividend_outcome(action, event, later_splits, nearby)
        if is_new:
            known.append(action)
        if issue:
            found = f"{action.action_type} of {size:.6g}"
            if issue == "differs_from_vendor_action":
                found += f", and corporate_actions has {_nearest(action, nearby)}"
            self.issues.append(
                Issue(
                    "corporate_actions",
                    event.security_id,
                    action.ex_date,
                    issue,
                    f"{found} in {action.source_file}",
                    "used_once" if issue == "repeats_vendor_action" else "used",
                    action.source_file,
                    action.source_row,
                )
            )

    def _dividend_outcome(
        self, action: Action, event: Event, later_splits: float, nearby: list[Action]
    ) -> tuple[bool, str | None]:
        size = action.size or 0
        if action.filed_row is not None:
            return True, None
        that_day = event.filed(*PAYMENTS)
        amounts = [each.size or 0 for each in that_day]
        # The vendor gives a day's total, which the user may have in parts.
        if that_day and _is_near(size, [*amounts, sum(amounts)]):
            return False, "repeats_vendor_action"
        # A dividend copied from the vendor is per share of today. The restated one is used.
        copies = [
            each.filed_row
            for each in event.filed(*DIVIDENDS)
            if later_splits != 1 and _is_near(size / later_splits, [each.size or 0], 0.1)
        ]
        if copies:
            self.replaced += copies
            return True, "repeats_vendor_action"
        again = _is_near(size, [each.size or 0 for each in nearby if each.action_type in PAYMENTS])
        return True, "differs_from_vendor_action" if that_day or again else None


def _nearest(action: Action, nearby: list[Action]) -> str:
    """The user's action that is closest in time to the vendor's, in words."""
    others = [each for each in nearby if each != action] or nearby
    own = min(others, key=lambda each: abs(each.ex_date - action.ex_date))
    size = f" of {own.size:.6g}" if own.size else ""
    return f"a {own.action_type}{size} on {own.ex_date}"


def _split_outcome(split: Action, event: Event, nearby: list[Action]) -> tuple[bool, str | None]:
    """Whether to add the vendor's split, and the issue to report.

    A different ratio on the same day is added, so that the load then stops at rows that disagree.
    """
    ratio = split.size or 1
    ratios = [each.size or 1 for each in event.filed(*SPLITS) if each != split]
    if ratios and _is_near(ratio, [*ratios, math.prod(ratios)]):
        return False, "repeats_vendor_action"
    # Vendors show a spin-off or a rights issue as a split. A whole ratio is a true split beside it.
    whole = simple_ratio(math.log(ratio), 1e-4)
    is_whole = whole is not None and (whole < 1 or whole == round(whole))
    others = event.filed("spin_off", "rights")
    if others and (ratios or not is_whole or _is_near(ratio, [_ratio_of(others, event, ratio)])):
        return False, "repeats_vendor_action"
    may_repeat = any(each.action_type not in DIVIDENDS and each != split for each in nearby)
    return True, "differs_from_vendor_action" if may_repeat else None


def _ratio_of(spin_offs: list[Action], event: Event, ratio: float) -> float:
    """What the spin-offs come to as a split, if the file's closes are adjusted for it."""
    return 1 + total(spin_offs) / event.previous_closes[0] if event.previous_closes else ratio


def _is_near(figure: float, others: list[float], share: float = 0.01) -> bool:
    """Equal but for rounding: within a share of it, or half a cent."""
    return any(abs(other - figure) <= max(figure * share, 0.0051) for other in others)

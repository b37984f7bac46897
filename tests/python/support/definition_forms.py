"""Every key of a definition with every form of its value, and those that a definition uses."""

import re

from reference.policies import POLICIES
from reference.rules.dates import ORDINALS, WEEKDAYS
from reference.rules.measures import MARKET_CAPS, ON_THE_DAY, STREAKS, WINDOWS

SHARE = ["number", "percent"]
MEASURES = [*ON_THE_DAY, *WINDOWS, *STREAKS, "esg_score", "signal"]
EARLIER = ["weekday", "previous weekday", "previous month end", "days before"]
FORMS = {
    **{key: [] for key in ("id", "name", "description", "start", "base_value", "benchmark")},
    **{key: [] for key in ("currencies", "underlying", "decrement_points", "exposure", "rate")},
    **{f"universe.{key}": [] for key in ("list", "securities", "largest")},
    "universe.share_classes": ["all", "most_liquid"],
    "screens.measure": MEASURES,
    **{f"screens.{key}": [] for key in ("days", "skip_days", "min", "max", "in", "not_in")},
    "screens.top": SHARE,
    "screens.prefer": ["high", "low"],
    "screens.field": ["sector", "is_reit", "region"],
    "screens.if_missing": ["pass", "fail"],
    "score.combine": ["z", "rank"],
    "score.measures.measure": MEASURES,
    "score.measures.prefer": ["high", "low"],
    **{f"score.measures.{key}": [] for key in ("days", "skip_days", "weight")},
    **{f"select.{key}": [] for key in ("count", "enter", "stay", "per_group.max")},
    "select.share": SHARE,
    "select.per_group.field": ["sector", "region"],
    "weight": ["equal", "float_cap", "score_tilt", "signal"],
    "weight.measure": [*MARKET_CAPS, "score_tilt", "price_volatility"],
    **{f"weight.{key}": [] for key in ("fixed", "days", "skip_days", "power")},
    **{f"caps.{key}": SHARE for key in ("stock", "group.max", "large.above", "large.total")},
    "caps.stock_multiple": [],
    "caps.group.field": ["sector", "region"],
    "schedule.months": ["all", "number"],
    "schedule.reweight_months": [],
    "schedule.reference": [*EARLIER, "month start", "previous month start"],
    "schedule.weights": [*EARLIER, "month end"],
    "schedule.effective": ["weekday", "month start", "month end"],
    "policy": list(POLICIES),
    "withholding_rate": SHARE,
    "decrement": SHARE,
    "volatility_target.target": SHARE,
    **{f"volatility_target.{key}": [] for key in ("days", "max_exposure", "lag")},
}
EVERY_FORM = {(key, form) for key, forms in FORMS.items() for form in [None, *forms]}
NTH_WEEKDAY = f"({'|'.join(ORDINALS)}|last) ({'|'.join(WEEKDAYS)})"


def form_of(value):
    if not isinstance(value, str):
        return "number"
    if value.endswith("%"):
        return "percent"
    return re.sub(r"^\d+ ", "", re.sub(NTH_WEEKDAY, "weekday", value))


def forms_in(value, path=""):
    """(key, form) for each value, and (key, None) for each key."""
    if isinstance(value, list):
        return set().union(*(forms_in(item, path) for item in value))
    if isinstance(value, dict):
        inner = (forms_in(item, f"{path}.{key}".lstrip(".")) for key, item in value.items())
        return {(path, None)}.union(*inner)
    return {(path, None), (path, form_of(value))}

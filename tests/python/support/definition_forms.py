"""Every key of a definition with every form of its value, and those that a definition uses."""

import ast
import re

from reference.policies import POLICIES
from reference.rules.dates import ORDINALS, WEEKDAYS
from reference.rules.formulas import (
    ARITHMETIC,
    COMPARISONS,
    FORGIVING,
    NEEDING_ALL,
    is_text,
    parsed,
)
from reference.rules.measures import MARKET_CAPS, ON_THE_DAY, STREAKS
from reference.rules.peers import OF_A_STOCK, OF_THE_PEERS

SHARE = ["number", "percent"]
WINDOWS = ["traded_value", "price_return", "total_return", "price_volatility"]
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
SETTINGS = ["months", "skip_months", "years_ago", "max_age_days"]
METHODOLOGY_FORMS = {
    **{key: [] for key in ("measures", "extends", "screens.count", "select.of")},
    **{f"{key}.{each}": [] for key in ("screens", "score.measures", "weight") for each in SETTINGS},
    **{f"screens.per_group.{key}": [] for key in ("field", "max")},
    "screens.measure": ["sales", "equity", "median_traded_value", "dividends", "merit"],
    "score.measures.measure": ["merit"],
    "weight.measure": ["heft"],
    **{f"select.{key}": SHARE for key in ("coverage", "band")},
    "select.of": ["float_cap", "heft", "sales"],
    "select.hold": ["rest"],
    **{f"slice.{key}": [] for key in ("field", "in", "not_in")},
    "slice.if_missing": ["pass"],
    "neutral": ["sector", "region"],
    "caps.by": ["company"],
    "caps.stock": ["limit"],
    "caps.group.max": ["group_limit"],
    **{f"caps.{key}": [] for key in ("when_above", "large.when_total", "large.cut_to")},
    "caps.large.method": ["scale"],
}
POLICY_COLUMNS = {
    "dividend": ["reinvest_close", "reinvest_open", "cash"],
    "special_dividend": ["divisor", "keep_weight", "cash", "reinvest_close"],
    "split": ["keep_weight", "divisor"],
    "rights": ["subscribe", "keep_weight", "divisor"],
    "spin_off": ["divisor", "keep_weight", "hold_child"],
    "acquirer_stock": ["transfer", "proceeds"],
    "proceeds": ["divisor", "cash"],
    "halt": ["carry", "remove", "freeze"],
}
CHANGING = ["universe", "measures", "screens", "score", "select", "slice", "weight", "neutral"]
HISTORY_FORMS = {
    "universe.as_of": ["effective"],
    "schedule.reference": ["days before previous month end", "wednesday before weekday"],
    "schedule.weights": ["day before", "day after month end", "friday before month start"],
    "schedule.effective": ["day before month end", "day after weekday", "friday before weekday"],
    "schedule.on_list_change": ["wait", "remove", "replace", "review"],
    **{f"schedule.{key}": [] for key in ("every", "skip", "also")},
    "changes.schedule.every": ["day"],
    **{f"changes.{key}": [] for key in ("from", "reason", "schedule", *CHANGING)},
    **{f"changes.{key}": ["null"] for key in ("caps", "screens")},
    **{f"policy.{key}": [] for key in ("like", "bankruptcy_notice_days", "halt_removal_days")},
    **{f"policy.{column}": values for column, values in POLICY_COLUMNS.items()},
}
SERIES_FORMS = {
    "volatility_target.returns": ["simple", "log"],
    "volatility_target.mean": ["sample", "zero"],
    **{key: [] for key in ("volatility_target.decay", "blend", "changes.blend")},
    **dict.fromkeys(["rate_spread", "trading_cost"], SHARE),
    "borrow_rate": [*SHARE, "OBFR"],
    **{f"changes.{key}": ["number", "null"] for key in ("exposure", "decrement")},
    "changes.volatility_target": ["null"],
    "changes.volatility_target.target": [],
}


def pairs_of(forms):
    return {(key, form) for key in forms for form in [None, *forms[key]]}


EVERY_FORM = set().union(*map(pairs_of, [FORMS, METHODOLOGY_FORMS, HISTORY_FORMS, SERIES_FORMS]))
OVER_PEERS = [*OF_A_STOCK, *OF_THE_PEERS]
EVERY_WORD = {
    *(sign.__name__ for sign in {*ARITHMETIC, *COMPARISONS} - {ast.UAdd}),
    *(*NEEDING_ALL, *FORGIVING, *OVER_PEERS, "text"),
    *(f"{function} {option}" for function in OVER_PEERS for option in ("by", "where")),
    *(f"beta_to {option}" for option in ("days", "months", "returns")),
    *(f"total_return {option}" for option in ("days", "skip_days", "months", "skip_months")),
    *("dividends months", "dividends years_ago", "sales years_ago", "equity years_ago"),
    *("median_traded_value months", "esg_score max_age_days"),
}
NTH_WEEKDAY = f"({'|'.join(ORDINALS)}|last) ({'|'.join(WEEKDAYS)})"


def form_of(value):
    if value is None:
        return "null"
    if not isinstance(value, str):
        return "number"
    if value.endswith("%"):
        return "percent"
    return re.sub(r"^\d+ ", "", re.sub(NTH_WEEKDAY, "weekday", value))


def words_in(definitions):
    """The operators of their formulas, and each call alone and with each of its options."""
    texts = [text for each in definitions for text in each.get("measures", {}).values()]
    words = set()
    for node in (node for text in texts for node in ast.walk(parsed(text))):
        words.add("text" if is_text(node) else type(node).__name__)
        if isinstance(node, ast.Call):
            words |= {node.func.id, *(f"{node.func.id} {each.arg}" for each in node.keywords)}
    return words


def forms_in(value, path=""):
    """(key, form) for each value, and (key, None) for each key."""
    if isinstance(value, list):
        return set().union(*(forms_in(item, path) for item in value))
    if isinstance(value, dict):
        inner = (forms_in(item, f"{path}.{key}".lstrip(".")) for key, item in value.items())
        return {(path, None)}.union(*inner)
    return {(path, None), (path, form_of(value))}

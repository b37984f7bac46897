"""A value in a rule, and the forms in which a sentence can show it."""

import calendar
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal

from markupsafe import Markup

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,3})?")
_WEEKDAY = "(?:mon|tues|wednes|thurs|fri|satur|sun)day"
# In order. A weekday before a month's start or end counts from the calendar day.
_DAY_WORDS = (
    (r"^(\d+ days? before)$", r"\1 the effective date"),
    (r"(\d+) day", r"\1 trading day"),
    (rf"^({_WEEKDAY} before )(previous )?month start", r"\1\2first day"),
    (rf"^({_WEEKDAY} before )(previous )?month end", r"\1\2last day"),
    ("month start", "first trading day"),
    ("month end", "last trading day"),
    (r"(previous )?((?:first|second|third|fourth|last) .*)", r"the \2 of the \1month"),
    (rf"^(?={_WEEKDAY})", "the "),
)


@dataclass(frozen=True)
class Value:
    #: As the marts have it.
    plain: str
    #: Each item of a list, or the one value, as its author wrote it. Empty if that is not known.
    typed: tuple[str, ...] = ()
    #: What a sentence may ask of it: whether it names a formula, or which kind of measure.
    kinds: frozenset[str] = frozenset()

    @property
    def items(self) -> Sequence[str]:
        return self.typed or (self.plain,)


def shown(value: Value, form: str) -> Markup:
    """A form such as `#trading day` gives the number with that noun."""
    if form.startswith("#"):
        is_one = value.plain == "1"
        return Markup("{} {}{}").format(shown(value, ","), form[1:], "" if is_one else "s")
    return _FORMS[form](value)


def _listed(items: Sequence[str], last: str = "and", tag: str = "b") -> Markup:
    *first, final = (Markup("<{0}>{1}</{0}>").format(tag, item) for item in items)
    return Markup(f" {last} ").join([Markup(", ").join(first), final]) if first else final


def _number(pattern: str, scale: int = 1) -> Callable[[Value], Markup]:
    """What its author typed stays as it is."""

    def form(value: Value) -> Markup:
        if value.typed or not _NUMBER.fullmatch(value.plain):
            return _listed(value.items)
        return _listed([pattern.format((Decimal(value.plain) * scale).normalize())])

    return form


def _percent(value: Value) -> Markup:
    """A share that was typed as a fraction is given both ways."""
    in_percent = _number("{:,f}%", 100)
    if len(value.typed) == 1 and _NUMBER.fullmatch(value.typed[0]):
        return Markup("{} ({})").format(in_percent(value), in_percent(Value(value.plain)))
    return in_percent(value)


def _months(value: Value) -> Markup:
    items = value.typed or value.plain.replace(",", " ").split()
    if not all(map(str.isdigit, items)):
        return _listed(["every month"])
    in_order = sorted(items, key=int)
    return _listed([f"{calendar.month_name[int(month)]} ({month})" for month in in_order])


def _day(value: Value) -> Markup:
    phrase = value.plain
    for pattern, words in _DAY_WORDS:
        phrase = re.sub(pattern, words, phrase)
    return _listed([re.sub(_WEEKDAY, lambda day: day[0].title(), phrase)])


def _offset(value: Value) -> Markup:
    if not (days := int(value.plain)):
        return Markup("on")
    return shown(Value(str(abs(days))), "#trading day") + (" after" if days > 0 else " before")


_FORMS: dict[str, Callable[[Value], Markup]] = {
    "": lambda value: _listed(value.items),
    "or": lambda value: _listed(value.items, "or"),
    "|": lambda value: _listed(value.plain.split("|"), "or"),
    "code": lambda value: _listed(value.items, tag="code"),
    ",": _number("{:,f}"),
    "$": _number("${:,f}"),
    "%": _percent,
    "months": _months,
    "day": _day,
    "offset": _offset,
}

"""Reads each index's rules as they were written, with what they did at its latest review.

A definition's numbers are shown as they were typed, so `75%` stays `75%`. If its rows came without
their text, or differ from it, the rows' values are shown. If the rules have changed since the
latest selection, that selection's figures are shown apart, beside the rules that it followed.
"""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import cache

from markupsafe import Markup

from indexhouse.marts import Marts, Row
from indexhouse.project import seed_rows
from indexhouse.report.rulebook.funnel import Line, Review, funnel, read_reviews
from indexhouse.report.rulebook.measures import with_measures
from indexhouse.report.rulebook.series import read_series, rows_outside_marts
from indexhouse.report.rulebook.values import Value, shown
from indexhouse.report.rulebook.wording import Rule, Wording, has_sentences
from indexhouse.report.rulebook.written import as_written, lineage_in

PARAMETERS = "from marts.dim_parameters where value is not null order by parameter"
#: The files of sentences for a definition of stocks, and for an overlay or a blend.
OF_STOCKS = ("candidates", "definition", "schedule", "series")
OF_SERIES = ("overlay", "schedule", "series")
# The page shows these in other places.
NO_RULES = ("id", "name", "description", "text", "reason", "policy")
FIRST_DAY, LAST_DAY = date(1900, 1, 1), date(9999, 12, 31)


@dataclass(frozen=True)
class Change:
    day: date
    reason: str | None
    #: Each rule with only the sentences that ended, and with those that began.
    before: list[Rule]
    after: list[Rule]


@dataclass(frozen=True)
class Methodology:
    #: The rules in force at its last close.
    lines: list[Line]
    #: The latest review that selected, if any did.
    review: Review | None
    #: The rules of that review, if they have changed since. Its figures are then beside these.
    earlier_lines: list[Line]
    #: The latest first.
    changes: list[Change]
    parameters: list[Row]
    #: The text of its definition.
    definition: str | None


class Rulebook:
    """The rules of one series on any day, from its strategy's rows of dim_parameters."""

    def __init__(
        self, index: Row, rows: list[Row], facts: dict[str, Value], metrics: Collection[str]
    ) -> None:
        self.index, self.rows, self.facts, self.metrics = index, rows, facts, metrics
        self.text = next((row["value"] for row in rows if row["parameter"] == "text"), None)
        self.lineage = lineage_in(self.text or "")

    def rules(self, day: date) -> list[Rule]:
        plain = {row["parameter"]: row["value"] for row in _in_force(self.rows, day)}
        given = as_written(plain, self.lineage, day.isoformat())
        is_definition = self.index["family"] == "rules"
        wording = Wording(
            self.facts | (with_measures(given, self.metrics) if is_definition else given)
        )
        rules = [self._titled(rule) for rule in wording.rules(self._files())]
        unsaid = [name for name in given if name not in wording.said and name not in NO_RULES]
        if is_definition and unsaid:
            also = Markup("It also sets {} to {}.")
            said = (also.format(name, shown(given[name], "")) for name in unsaid)
            rules.append(Rule("Other keys", tuple(said)))
        return rules

    def changes(self) -> list[Change]:
        days = {row[edge] for row in self.rows for edge in ("valid_from", "valid_to")}
        reasons = {x["valid_from"]: x["value"] for x in self.rows if x["parameter"] == "reason"}
        changes = []
        for day in sorted(days - {FIRST_DAY, LAST_DAY}, reverse=True):
            old, new = self.rules(day - timedelta(days=1)), self.rules(day)
            if old != new or day in reasons:
                changes.append(Change(day, reasons.get(day), _only(old, new), _only(new, old)))
        return changes

    def methodology(self, review: Review | None) -> Methodology:
        day = self.index["end_date"]
        rules = self.rules(day)
        lines, earlier = [Line(rule, []) for rule in rules], []
        if review:
            followed = [rule for rule in self.rules(review.effective_date) if rule.steps]
            if followed == [rule for rule in rules if rule.steps]:
                lines = funnel(rules, review, self._unworded)
            else:
                earlier = funnel(followed, review, self._unworded)
        hidden = ("text", "reason", "follows")
        parameters = [row for row in _in_force(self.rows, day) if row["parameter"] not in hidden]
        return Methodology(lines, review, earlier, self.changes(), parameters, self.text)

    def _files(self) -> tuple[str, ...]:
        family = self.index["family"]
        if family == "rules":
            return OF_STOCKS if self.index["policy"] else OF_SERIES
        if not has_sentences(family):
            return ("series",)
        return ("candidates", family, "calendar", "series")

    def _titled(self, rule: Rule) -> Rule:
        family = self.index["family"]
        step = _seeded_steps(family).get(rule.steps[0], {}) if rule.steps else {}
        is_ours = family in step.get("our_reading_in", "")
        section = "Our reading" if is_ours else step.get("rule_section")
        return replace(
            rule,
            title=rule.title or step["description"],
            model=rule.model or step.get("model"),
            section=None if family == "rules" else section,
        )

    def _unworded(self, step: Row) -> Rule:
        """A step that is no rule of its own, such as a fixed review."""
        model = _seeded_steps(self.index["family"]).get(step["rule"], {}).get("model")
        return Rule(step["description"], (), model=model, section=step["rule_section"])


def read_methodologies(marts: Marts, indices: list[Row]) -> dict[str, Methodology]:
    """By index."""
    selecting = {index["strategy_id"] for index in indices if index["family"] != "baskets"}
    reviews, series = read_reviews(marts, selecting), read_series(marts, indices)
    rows = defaultdict(list)
    for row in marts.rows(PARAMETERS):
        rows[row["strategy_id"]].append(row)
    market = {f"market.{row['parameter']}": Value(row["value"]) for row in rows["market"]}
    # A user's metric takes the place of some built-in measures.
    has_definitions = any(index["family"] == "rules" for index in indices)
    names = rows_outside_marts(marts, "intermediate.int_measure_names") if has_definitions else []
    metrics = {row["measure"] for row in names if row["kind"] == "metric"}
    methodologies = {}
    for index in indices:
        facts, review = market | series[index["index_id"]], reviews.get(index["strategy_id"])
        if sector := _sector(index):
            facts["series.sector"] = Value(sector)
            review = review and review.of_sector(sector, index["portfolios"][0])
        rulebook = Rulebook(index, rows[index["strategy_id"]], facts, metrics)
        methodologies[index["index_id"]] = rulebook.methodology(review)
    return methodologies


def _in_force(rows: list[Row], day: date) -> list[Row]:
    return [row for row in rows if row["valid_from"] <= day < row["valid_to"]]


def _only(rules: list[Rule], others: list[Rule]) -> list[Rule]:
    """What `rules` say and `others` do not."""
    same = {(rule.title, sentence) for rule in others for sentence in rule.sentences}
    left = (
        replace(rule, sentences=tuple(x for x in rule.sentences if (rule.title, x) not in same))
        for rule in rules
    )
    return [rule for rule in left if rule.sentences]


def _sector(index: Row) -> str | None:
    """A variant's portfolios have its own prefix before the rulebook's code."""
    for row in seed_rows("reference/portfolios.csv"):
        is_its_own = index["portfolios"][0].endswith(row["portfolio_code"])
        if row["family"] == index["family"] and is_its_own:
            return row["segment"]
    return None


@cache
def _seeded_steps(family: str) -> dict[str, dict[str, str]]:
    seeds = ("reference/shared_rules.csv", f"families/{family}/{family}_rules.csv")
    return {row["rule"]: row for seed in seeds for row in seed_rows(seed)}

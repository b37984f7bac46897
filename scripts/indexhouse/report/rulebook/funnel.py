"""Reads what each step did at the latest selection, and sets that beside the rules.

Hedged Dividend's two legs are counted apart. StrataQuant ranks all sectors together, and after that
step only the index's own sector is counted.
"""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from fnmatch import fnmatchcase

from indexhouse.formats import short
from indexhouse.marts import Marts, Row
from indexhouse.report.rulebook.wording import Rule

LATEST = """
    select strategy_id, max(effective_date) as effective_date
    -- A warehouse of format version 1 has no reweightings.
    from (from marts.fct_reviews union all by name select false as is_reweight where false)
    where not is_pending and is_reweight is not true group by strategy_id
"""
# The steps are a view of every review, so they are asked for a date at a time.
STEPS = f"""
    with taken as materialized (
        from marts.fct_selection_steps semi join ({LATEST}) using (strategy_id, effective_date)
        where effective_date = $day
    ),
    -- Once a stock has its sector, each of StrataQuant's portfolios goes its own way.
    sectors as (
        select strategy_id, security_id, note as sector, step_number as sector_step from taken
        where rule = 'no_sector' and strategy_id in (
            select strategy_id from marts.dim_indices where family = 'strataquant'
        )
    ),
    steps as (
        select strategy_id, step_number, rule, rule_section, description,
            case when step_number > sector_step then sector end as sector,
            count(*) as reached, count(*) filter (is_failed) as excluded,
            -- A stock that one leg turns away may yet be in the other.
            count(*) filter (
                is_failed or note in ('not long', 'not short')
            ) as turned_away,
            -- Those that fail a screen may have met its bound, and never its cut-off.
            list(distinct (comparison, threshold)) filter (
                threshold is not null and not (is_failed and starts_with(rule, 'screen_'))
            ) as limits
        from taken left join sectors using (strategy_id, security_id) group by all
    ),
    verdicts as (
        select strategy_id, rule, sector, any_value(rule_section) as rule_section,
            any_value(reason) as description, count(*) as excluded, count(*) as turned_away
        from marts.fct_selection_audit semi join ({LATEST}) using (strategy_id, effective_date)
        left join sectors using (strategy_id, security_id)
        where effective_date = $day and not is_selected
            and rule_section not in ('Committee', 'List')
        group by all
    )
    from steps union all by name (from verdicts anti join steps using (strategy_id, rule))
    order by step_number
"""
SELECTED = f"""
    select strategy_id, effective_date, portfolio_id, count(*) filter (is_selected) as selected
    from marts.fct_selection_audit semi join ({LATEST}) using (strategy_id, effective_date)
    where coalesce(rule, '') not in ('committee_replacement', 'list_replacement') group by all
"""
# At these steps of Hedged Dividend, the funnel starts again from the stocks that reach them.
LEGS = {
    "missed_dividend_year": "The long leg",
    "biotechnology": "The short leg, from the stocks that are not long",
    "leg_weight": "Both legs",
}
SIGNS = {"<=": "≤", ">=": "≥"}


def _share(fraction: float) -> str:
    return f"{short(100 * fraction)}%"


# The form of a threshold, and the pattern of one and of several that differ between stocks.
CUT_OFFS: dict[str, tuple[Callable[[float], str], str, str]] = {
    "none": (short, "", ""),
    "value": (short, "{sign} {low}", "{sign} {low} to {high}, by stock"),
    "share": (_share, "{sign} {low}", "{sign} {low} to {high}, by stock"),
    "group": (_share, "{sign} {low}", "{sign} {low} to {high}, by group"),
    "rank": (short, "Rank {sign} {low}", "Rank {sign} {low} to {high}, by sector"),
    "buffer": (short, "Rank {sign} {low}", "Rank {sign} {low}, or {high} if selected before"),
    "band": (_share, "{sign} {low}", "{sign} {low}, or {high} if selected before"),
}


@dataclass(frozen=True)
class Review:
    effective_date: date
    #: The number of stocks, by portfolio.
    selected: dict[str | None, int]
    steps: list[Row]

    @property
    def selected_count(self) -> int:
        return sum(self.selected.values())

    @property
    def candidate_count(self) -> int:
        return self.selected_count + sum(int(step["excluded"]) for step in self.steps)

    def of_sector(self, sector: str, portfolio: str) -> "Review":
        """The stocks of every other sector leave together, at a step of their own."""
        shared = [step for step in self.steps if not step["sector"]]
        own = [step for step in self.steps if step["sector"] == sector]
        rest = Review(
            self.effective_date, {portfolio: self.selected.get(portfolio, 0)}, shared + own
        )
        others = self.candidate_count - rest.candidate_count
        leaving: Row = {"rule": "other_sector", "step_number": None, "limits": None}
        leaving |= {"excluded": others, "turned_away": others}
        return Review(self.effective_date, rest.selected, [*shared, leaving, *own])


@dataclass
class Line:
    """A row of the table. It has figures if some stock reached its rule."""

    rule: Rule
    steps: list[Row]
    left: int | None = None
    #: The leg that starts here.
    leg: str | None = None

    @property
    def turned_away(self) -> int:
        return sum(step["turned_away"] for step in self.steps)

    @property
    def cut_off(self) -> str:
        limits = [limit for step in self.steps for limit in step["limits"] or ()]
        signs, thresholds = {sign or "" for sign, _ in limits}, [value for _, value in limits]
        if len(signs) != 1:
            return ""
        form, one, several = CUT_OFFS[self.rule.cut_off]
        low, high, sign = form(min(thresholds)), form(max(thresholds)), signs.pop()
        return (one if low == high else several).format(
            sign=SIGNS.get(sign, sign), low=low, high=high
        )


def read_reviews(marts: Marts, strategies: set[str]) -> dict[str, Review]:
    """Each strategy's latest review that selected, if any did."""
    reviews: dict[str, Review] = {}
    for row in marts.rows(SELECTED) if strategies else []:
        if row["strategy_id"] in strategies:
            review = reviews.setdefault(row["strategy_id"], Review(row["effective_date"], {}, []))
            review.selected[row["portfolio_id"]] = row["selected"]
    for day in {review.effective_date for review in reviews.values()}:
        for step in marts.rows(STEPS, day=day):
            if step["strategy_id"] in reviews:
                reviews[step["strategy_id"]].steps.append(step)
    return reviews


def funnel(rules: Sequence[Rule], review: Review, unworded: Callable[[Row], Rule]) -> list[Line]:
    """A step goes to the first rule that names it, or else gets a line after the step before."""
    lines, after = [Line(rule, []) for rule in rules], defaultdict(list)
    place = -1
    for step in review.steps:
        owners = (
            number
            for number, rule in enumerate(rules)
            if any(fnmatchcase(step["rule"] or "", name) for name in rule.steps)
        )
        if (owner := next(owners, None)) is None:
            after[place].append(Line(unworded(step), [step]))
        else:
            lines[owner].steps.append(step)
            place = max(place, owner)
    lines = after[-1] + [each for n, line in enumerate(lines) for each in (line, *after[n])]
    left = review.candidate_count
    for line in (line for line in lines if line.steps):
        line.leg = LEGS.get(line.steps[0]["rule"])
        line.left = left = (line.steps[0]["reached"] if line.leg else left) - line.turned_away
    return lines

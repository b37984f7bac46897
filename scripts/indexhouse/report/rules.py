"""Reads each strategy's rules in order, with what they did at its latest review."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from indexhouse.marts import Marts, Row
from indexhouse.project import seed_rows

LATEST = """
    select strategy_id, max(effective_date) as effective_date
    -- A warehouse of format version 1 has no reweightings.
    from (from marts.fct_reviews union all by name select false as is_reweight where false)
    where not is_pending and is_reweight is not true group by strategy_id
"""
# The steps are a view of every review, so they are asked for a date at a time.
RULES = f"""
    with steps as (
        select strategy_id, step_number, rule, rule_section, description,
            count(*) as reached, count(*) filter (is_failed) as excluded,
            -- A stock that one leg turns away may yet be in the other.
            count(*) filter (
                is_failed or note in ('not long', 'not short')
            ) as turned_away,
            case when count(distinct coalesce(comparison, '')) filter (threshold is not null) = 1
                then (max(comparison), min(threshold), max(threshold)) end as condition
        from marts.fct_selection_steps semi join ({LATEST}) using (strategy_id, effective_date)
        where effective_date = $day group by all
    ),
    verdicts as (
        select strategy_id, rule, any_value(rule_section) as rule_section,
            any_value(reason) as description, count(*) as excluded, count(*) as turned_away
        from marts.fct_selection_audit semi join ({LATEST}) using (strategy_id, effective_date)
        where effective_date = $day and not is_selected
            and rule_section not in ('Committee', 'List')
        group by all
    )
    from steps union all by name (from verdicts anti join steps using (strategy_id, rule))
    order by step_number
"""
CANDIDATES = f"""
    select strategy_id, effective_date, count(*) filter (is_selected) as selected
    from marts.fct_selection_audit semi join ({LATEST}) using (strategy_id, effective_date)
    where coalesce(rule, '') not in ('committee_replacement', 'list_replacement') group by all
"""
PARAMETERS = """
    select * from marts.dim_parameters, (select max(end_date) as day from marts.dim_indices)
    where value is not null and day >= valid_from and day < valid_to
    order by parameter
"""
CHANGES = """
    with changes as (
        select strategy_id, valid_from as day, value as reason from marts.dim_parameters
        where parameter = 'reason'
    ),
    differences as (
        select strategy_id, day, parameter,
            max(value) filter (valid_to = day) as before,
            max(value) filter (valid_from = day) as after
        from changes join marts.dim_parameters using (strategy_id)
        where parameter not in ('reason', 'follows')
        group by all having before is distinct from after
    )
    from changes left join differences using (strategy_id, day) order by day desc, parameter
"""
# A definition's own screens and measures are in no seed.
MODELS_OF_SECTIONS = {
    "Measures": "int_rules_formulas",
    "Select": "int_rules_coverage",
    "Slice": "int_rules_sliced_off",
    "Screens": "int_rules_values",
    "Score": "int_rules_score_parts",
    "Weight": "int_rules_values",
    "Caps": "int_rules_capped",
}
# At these rules of Hedged Dividend, the funnel starts again from the stocks that reach them.
LEGS = {
    "missed_dividend_year": "The long leg",
    "biotechnology": "The short leg, from the stocks that are not long",
    "leg_weight": "Both legs",
}


@dataclass(frozen=True)
class Methodology:
    #: The latest review that selected, if any did.
    review: Row
    rules: list[Row]
    parameters: list[Row]
    #: The text of its definition, which shows its keys in their order.
    definition: str | None
    #: Each key of a definition that a dated change gave another value, the latest first.
    changes: list[Row]

    @property
    def candidates(self) -> int:
        return int(self.review["selected"] + sum(rule["excluded"] for rule in self.rules))

    def funnel(self) -> Iterator[Row]:
        """Each rule, with the stocks that are left after it."""
        left = self.candidates
        for rule in self.rules:
            leg = LEGS.get(rule["rule"])
            left = (rule["reached"] if leg else left) - rule["turned_away"]
            yield rule | {"leg": leg, "left": left}


def read_methodologies(marts: Marts, indices: list[Row]) -> dict[str, Methodology]:
    """By strategy."""
    families = {index["strategy_id"]: index["family"] for index in indices}
    selecting = {name for name, family in families.items() if family != "baskets"}
    reviews = {r["strategy_id"]: r for r in marts.rows(CANDIDATES) if r["strategy_id"] in selecting}
    rules, parameters, changes = defaultdict(list), defaultdict(list), defaultdict(list)
    models = {family: _models_of(family) for family in set(families.values())}
    for day in {review["effective_date"] for review in reviews.values()}:
        for row in (row for row in marts.rows(RULES, day=day) if row["strategy_id"] in reviews):
            model = models[families[row["strategy_id"]]].get(row["rule"])
            row["model"] = model or MODELS_OF_SECTIONS.get(row["rule_section"])
            rules[row["strategy_id"]].append(row)
    texts = {}
    for row in marts.rows(PARAMETERS):
        if row["parameter"] == "text":
            texts[row["strategy_id"]] = row["value"]
        elif row["parameter"] not in ("reason", "follows"):
            parameters[row["strategy_id"]].append(row)
    for row in marts.rows(CHANGES):
        changes[row["strategy_id"]].append(row)
    return {
        name: Methodology(
            reviews.get(name, {}), rules[name], parameters[name], texts.get(name), changes[name]
        )
        for name in families
    }


def _models_of(family: str) -> dict[str, str | None]:
    """The model that carries out each rule."""
    seeds = ("reference/shared_rules.csv", f"families/{family}/{family}_rules.csv")
    return {row["rule"]: row.get("model") for seed in seeds for row in seed_rows(seed)}

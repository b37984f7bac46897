"""What one review made of one security: the verdict, and each step that led to it."""

from indexhouse.console import say, show_table
from indexhouse.desk.lookup import rules_in_force
from indexhouse.formats import converted, figure, number, percent, words
from indexhouse.marts import Marts, Row

OF_THE_REVIEW = (
    "strategy_id = $strategy and effective_date = $effective and security_id = $security"
)
# Hedged Dividend's notes on the step that kept a stock out of one leg.
BARRED_FROM_A_LEG = ("not long", "not short")


def explain_review(
    marts: Marts, review: Row, security: Row, portfolios: list[str], in_full: bool
) -> None:
    key = {
        "strategy": review["strategy_id"],
        "effective": review["effective_date"],
        "security": security["security_id"],
    }
    is_defined = bool(
        marts.row(
            "from marts.dim_indices where strategy_id = $strategy and family = 'rules'", **key
        )
    )
    is_basket = review["universe_source"] == "basket"
    dates = f"weight date {review['weight_date']}"
    if not is_basket:
        dates = f"reference date {review['reference_date']}, {dates}"
    say(f"\nReview effective after the close of {review['effective_date']} ({dates})", "bold")

    audit = marts.row(f"from marts.fct_selection_audit where {OF_THE_REVIEW}", **key)
    target = marts.row(f"from marts.fct_target_weights where {OF_THE_REVIEW}", **key)
    is_judged = not is_basket and bool(audit) and _is_candidate(audit)
    fixed_reason = review.get("fixed_reason")
    show_origin(marts, review)
    if is_judged:
        _show_verdict(audit, "Definition" if is_defined else "Rulebook", target.get("side"))
    elif is_basket or (fixed_reason and target):
        lister = "The fixed review" if fixed_reason else "The basket"
        say(f"{lister} {'includes' if target else 'does not include'} it.")
    else:
        say(f"It was not a candidate.{_prices(security, review)}")
    if target and "frozen_holding" not in (audit.get("fallbacks") or ""):
        _show_target(target, portfolios)
        if conversion := converted(target, "weight_date_close", marts.currency()):
            say(conversion)
    if not is_judged:
        return
    if audit["fallbacks"]:
        say(
            f"Flags: {words(audit['fallbacks'])}. The manual explains them under the mart "
            "fct_selection_audit.",
            "yellow",
        )
    if in_full:
        _show_steps(
            marts.rows(
                f"from marts.fct_selection_steps where {OF_THE_REVIEW} order by step_number", **key
            )
        )
    else:
        say(f"To see the steps of this review, explain the date {review['effective_date']}.", "dim")


def show_origin(marts: Marts, review: Row) -> None:
    """What is unusual about why a review was held, or about what decided it."""
    if review.get("cause") == "list_change":
        say(
            f"This review was triggered by a change in the list {review['universe_source']} on "
            "the next morning."
        )
    if review.get("cause") == "also":
        say("This review was added by schedule.also.")
    if rules := rules_in_force(marts, review["strategy_id"], review["effective_date"]):
        say(rules)
    if fixed_reason := review.get("fixed_reason"):
        say(f"This review was fixed: {fixed_reason}", "yellow")


def _is_candidate(audit: Row) -> bool:
    """A removal by the committee or a list on the day of a review has a row too."""
    return not (audit["rule"] or "").startswith(("committee_re", "list_re"))


def _prices(security: Row, review: Row) -> str:
    first, last = security["first_price_date"], security["last_price_date"]
    if first is None:
        return " It has no prices."
    if first > review["reference_date"]:
        return f" Its first close came later, on {first}."
    return f" Its last close was on {last}." if last < review["reference_date"] else ""


def _show_verdict(audit: Row, source: str, side: str | None) -> None:
    verdict, reason = "Selected" if audit["is_selected"] else "Not selected", audit["reason"]
    if audit["is_selected"] and side == "short":
        # It may have failed a rule of the long leg.
        verdict += " as a short"
        reason = reason.replace("passed every rule.", "passed every rule for the short leg.")
    is_cited = source == "Rulebook" or not audit["is_selected"]
    is_cited &= audit["rule_section"] != "Fixed review"
    citation = f"{source}: {audit['rule_section']}"
    if audit["rule_section"] == "Our reading":
        citation = "Our reading; the rulebook is silent"
    say(f"{verdict}. {reason}" + f" ({citation})" * is_cited)
    measures = [
        f"{name} {figure(audit[name])}" for name in ("score", "rank") if audit[name] is not None
    ]
    if measures:
        say(", ".join(measures).capitalize() + ".")


def _show_target(target: Row, portfolios: list[str]) -> None:
    weight = f"Target weight {percent(target['weight'], 4)} of {target['portfolio_id']}"
    if target["portfolio_id"] not in portfolios:
        say(f"{weight} ({target['sector']}), which this index does not hold.")
    elif target["dropped_for"]:
        say(f"{weight}, but dropped before taking effect: {words(target['dropped_for'])}.")
    else:
        say(
            f"{weight} at a price of {figure(target['weight_date_close'])}; "
            f"{number(target['shares'])} index shares at the effective date."
        )


def _show_steps(steps: list[Row]) -> None:
    say()
    show_table(
        ["Step", "Value", "Threshold", "Result", "Section", "Note"],
        (
            [
                step["description"],
                figure(step["value"]),
                f"{step['comparison'] or ''} {figure(step['threshold'])}".strip()
                if step["threshold"] is not None
                else "",
                "FAILED" if step["is_failed"] or step["note"] in BARRED_FROM_A_LEG else "",
                step["rule_section"],
                step["note"],
            ]
            for step in steps
        ),
        numbers={"Value", "Threshold"},
    )

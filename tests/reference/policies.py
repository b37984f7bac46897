"""How each policy treats each corporate action."""

from .inputs import Row

STANDARD = Row(
    dividend="reinvest_close",
    special_dividend="divisor",
    split="keep_weight",
    bonus="keep_weight",
    rights="subscribe",
    spin_off="divisor",
    transfers=True,
    proceeds="divisor",
    bankruptcy_notice=2,
    halt="carry",
    adjusts_pending_shares=True,
)

POLICIES = {
    "standard": STANDARD,
    "strataquant": Row(
        STANDARD,
        dividend="reinvest_open",
        special_dividend="keep_weight",
        rights="keep_weight",
        spin_off="keep_weight",
        bankruptcy_notice=3,
    ),
    "dqm": Row(
        STANDARD,
        dividend="cash",
        special_dividend="cash",
        rights="keep_weight",
        spin_off="hold_child",
        proceeds="cash",
        bankruptcy_notice=1,
    ),
    "hedged_dividend": Row(
        STANDARD, transfers=False, bankruptcy_notice=1, halt="remove", halt_days=5
    ),
    "market_neutral": Row(
        STANDARD,
        special_dividend="reinvest_close",
        rights="keep_weight",
        proceeds="cash",
        halt="freeze",
    ),
    "price_weighted": Row(
        STANDARD,
        split="divisor",
        bonus="divisor",
        rights="divisor",
        transfers=False,
        bankruptcy_notice=1,
        adjusts_pending_shares=False,
    ),
}


def policy_of(policy):
    """A name, or `like` a name with some of the columns of policies.csv changed."""
    if isinstance(policy, str):
        return POLICIES[policy]
    renamed = {"bankruptcy_notice_days": "bankruptcy_notice", "halt_removal_days": "halt_days"}
    changed = {renamed.get(column, column): value for column, value in policy.items()}
    like = POLICIES[changed.pop("like", "standard")]
    if "acquirer_stock" in changed:
        changed["transfers"] = changed.pop("acquirer_stock") == "transfer"
    if "split" in changed:
        changed["bonus"] = changed["split"]
        changed["adjusts_pending_shares"] = changed["split"] != "divisor"
    return Row(like, **changed)

"""Random formulas, from a grammar in which `<kind>` stands for any text of that kind.

Nothing divides by, or takes the root of, a difference that may be only float noise, since two
correct calculators would then disagree.
"""

import re

from reference.rules.peers import OF_A_STOCK, OF_THE_PEERS

GRAMMAR = {
    # Near 1 in size, and of either sign.
    "figure": [
        "total_return(months=6, skip_months=1)",
        "total_return(days=63, skip_days=5)",
        "price_return(months=3, skip_days=5)",
        "price_volatility(months=2)",
        "net_income / equity",
        "(sales / sales(years_ago=<years>) - 1)",
        "equity(years_ago=<years>) / total_assets",
        "(operating_cash_flow - capex) / total_assets",
        "dividends / price * 20",
        "dividends(months=6, years_ago=1)",
        "beta_to(MARKET)",
        "beta_to(MARKET, months=3, returns=log)",
        "beta_to(<security>, days=63, returns=simple)",
        "forward_eps / price",
        "esg_score(max_age_days=400) / 1e2",
        "signal",
        "dividend_years",
        "log(<size>) / 20",
        # The power is out of range above a price of 75.
        "coalesce(log(price ^ 80) / 300, -1)",
    ],
    "size": [
        *("float_cap", "market_cap", "company_market_cap", "sales", "total_assets", "employees"),
        *("median_traded_value", "median_traded_value(months=2)", "traded_value(days=20)"),
    ],
    "years": ["1", "1", "2", "4", "9"],
    "security": ['"ON"', '"001690"', "S07"],
    "field": ["sector", "region", "exchange", "is_reit"],
    "test": [
        "<figure> > 0 or <simple_test>",
        "not <simple_test> or <simple_test> and signal",
        "<simple_test> and <simple_test>",
        "not signal or percentile(<figure>) >= 25%",
        "<simple_test>",
    ],
    "simple_test": [
        'sector != "Health Care"',
        'not region == "NO"',
        "esg_score <= 60",
        "esg_score / 100 + 0.2 != 0.3",
        "market_cap < 6e9",
        "rank(<size>) <= 40",
    ],
    "figure_or_gap": ["<figure>", "<figure>", "coalesce(base, median(base))", "base"],
    "number": [
        "<relative>",
        "mean(<relative>, -<relative>, <figure>)",
        "if(<test>, <relative>, <figure> - 1)",
        "<relative> - <figure> * 2 - 10%",
        "clamp(<relative>, -1, 1.5) + abs(<figure>)",
        "max(<relative>, <figure>, 0) - min(<figure>, 0.5)",
        "coalesce(sqrt(<figure>), <relative>)",
        "-2 ^ -signal ^ 2 + <relative>",
        "(<test>) + <relative> / 4 / 2",
        "coalesce(1 / signal, signal ^ 0.5, <relative>)",
    ],
    "relative": [
        "z(<figure_or_gap><z>)",
        "z(winsorise(<figure_or_gap>, 10%<winsorise>))",
        "rank(<figure_or_gap><rank>) / 10",
        "percentile(<figure_or_gap><percentile>)",
        "(<figure> - median(<figure_or_gap><median>))",
        "total(<figure_or_gap><total>) / 10",
        "share(<size><share>)",
    ],
    "heft": [
        "sqrt(<size>)",
        "<size> * clamp(1 + <relative>, 0.2, 3)",
        "<size> * (<test>)",
        "1 / rank(<figure>) + percentile(<size>)",
        # Small stocks fall below what counts as above zero.
        "share(<size>) ^ 2 / 1e9",
        "mean(share(sales), share(float_cap), share(dividends * market_cap / price))",
    ],
    "limit": [
        "max(7%, min(15%, 4 * share(float_cap)))",
        'if(sector == "Energy", 5%, 0.14)',
        "6% + percentile(<size>) / 10",
        "clamp(signal, 0, 12%)",
    ],
    "group_limit": [
        "total(share(float_cap), by=sector) + 20%",
        "30% + percentile(<size>) / 5",
    ],
    "merit": ["<number>", "<number> + <relative>"],
    "grade": ["<number>"],
    "passes": ["<test>"],
    "base": ["<figure>"],
    # Inside it, its own name is the metric.
    "signal": ["coalesce(signal, median(signal, by=<field>), 0)"],
}
# The formulas that a definition's keys may name.
ROLES = ["merit", "grade", "passes", "heft", "limit", "group_limit"]
PEERS = [", by=<field>, where=<simple_test>", "", ", by=<field>", ", where=<test>"]
GRAMMAR |= dict.fromkeys([*OF_A_STOCK, *OF_THE_PEERS], PEERS)


def text_of(dealer, kind):
    form = dealer.deal(f"formula {kind}", *GRAMMAR[kind])
    return re.sub(r"<(\w+)>", lambda match: text_of(dealer, match[1]), form)


def formulas_for(dealer, names):
    """A text for each of the names that is a kind, and for the formulas that those texts name."""
    texts = {name: text_of(dealer, name) for name in ROLES if name in names}
    for name, is_wanted in (("base", True), ("signal", dealer.deal("hides", False, False, True))):
        if is_wanted and any(name in text for text in texts.values()):
            texts[name] = text_of(dealer, name)
    return texts

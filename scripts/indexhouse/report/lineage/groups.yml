# What each group of steps does. A group is a folder of models/, less the word intermediate.
inputs: Your tables as they were loaded, and the facts of this run.
seeds: "The tables that come with Indexhouse: the rulebooks' numbers, calendars and lists of names."
demo: Generates the synthetic market, which takes the place of your tables.
demo/steps: The companies, their returns and their events.
staging: Gives each input its types and spellings.
market: What is true of the market, whichever index is calculated.
market/actions: Checks the corporate actions, and dates them on trading days.
market/calendar: The trading days.
market/closes: Checks the closes, and decides which days are complete.
market/prices: A price for each security and day, and its adjustment for actions.
market/rates: Exchange, interest and withholding tax rates.
market/reports: The company reports, by the date on which each became known.
market/settings: The market's currency and calendar, and the families' parameters.
market/shares: Shares outstanding and float.
portfolios: Which portfolios and series there are.
portfolios/definitions: Your definitions, as typed and checked rows.
reviews: The dates of each review, and the stocks that it considers.
reviews/definitions: The schedules and universes that definitions ask for.
measures: What a review may ask about a stock, as it was known on the reference date.
measures/candidates: Which candidates are eligible.
measures/factors: The factors, and the built-in model that combines them.
measures/financials: Figures from company reports.
measures/named: The measures that definitions name.
measures/payments: Dividend histories.
measures/returns: Daily and monthly returns.
fixed: The reviews that you fixed, or kept as they were published.
families: Decides what to hold. Each rulebook has its own group.
families/baskets: The weights or shares that you supply.
families/dqm: The steps of the DQM rulebook.
families/hedged_dividend: The steps of the Hedged Dividend rulebook.
families/market_neutral: The steps of the Market Neutral rulebook.
families/market_neutral/ensemble: Scores the stocks.
families/market_neutral/optimiser: Balances the long and the short leg.
families/market_neutral/universe: The stocks that may be held.
families/quality_momentum: The steps of the Quality Momentum rulebook.
families/rules: Carries out every definition.
families/rules/audit: Says why each candidate was chosen or left out.
families/rules/candidates: Each candidate's values, and the screens.
families/rules/selection: Scores, ranks and selects.
families/rules/weights: Weights and caps.
families/strataquant: The steps of the StrataQuant rulebook.
targets: What each portfolio is to hold after each review.
targets/selections: Every family's verdicts and steps, in one form.
calculation: Turns any target weights into holdings, divisors and levels.
calculation/committee: The decisions of an index committee.
calculation/effects: What each corporate action does under each policy.
calculation/events: The actions and reviews that change a divisor.
calculation/holdings: The shares held from one change to the next.
calculation/indices: The level of each series, overlays and blends included.
calculation/levels: Each portfolio's market value, divisor and level.
calculation/periods: Each portfolio's time from one review to the next.
desk: Prepares the next open, the pro-forma and the contributions to returns.
issues: Finds the input rows that look wrong, and how much each matters.
issues/selections: Finds the reviews that may not have gone as their rules intend.
marts: The tables that people and BI tools query.
marts/analytics: Characteristics, and comparisons with a benchmark.
marts/desk: What an index desk needs each evening.
marts/families: The detail of single families.
marts/holdings: Holdings, weights and contributions.
marts/levels: The series, their levels and their performance.
marts/quality: Data issues, and the gaps to official levels.
marts/reviews: Reviews, and the reason for each verdict.
record: Keeps what each build published, and lists what later builds changed.

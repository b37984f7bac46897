# To add a factor:
#   1. Write the formula in its group's model, and add its name in macros/measures/factors.sql.
#   2. Add its row to factor_definitions.csv, and generate the manual's page on factors again.
#   3. Give it a worked value in the unit test beside that model.
#      tests/python/families/test_factor_library.py fails until these agree.
#   4. To score it in a rulebook, name it in that family's seed, such as dqm_factors.csv.
#
# The shared rules below are in int_report_years, int_trailing_flows and int_latest_balances, which
# int_financials gathers, and in int_metrics, int_trailing_dividends, int_month_end_prices,
# int_market_returns and int_return_moments. Quality Momentum also reads int_financials and
# int_metrics.
seeds:
  - name: factor_definitions
    description: >-
      A factor is a figure about a stock, such as its earnings yield. A definition can name any
      factor as a measure. [DQM](../rulebooks/dqm.md) scores 50 of the factors, and
      [Market Neutral](../rulebooks/market_neutral.md) builds its signals from them. Factors are
      calculated for every security that is trading, on the reference dates of those two families
      and of any definition that names one. The values are in `intermediate.int_factor_values`, with
      one column per factor, and in `intermediate.int_factors`, with one row per value.

      Values are raw: the index that uses a factor decides whether high or low is better, and how to
      scale it. They use only what was known on the date, are unaffected by splits, and are rounded
      to nine decimals. Price multiples are inverted into yields, so that a loss ranks below a small
      profit.

      A factor is missing if one of its inputs is missing, or if its denominator is zero or
      negative. Negative sales or debt count as missing. Other errors in the inputs pass through to
      the factor, so clamp or rank the values before you combine them.

      A flow, such as sales, is the sum of the last four consecutive quarters or, failing that, the
      figure in the latest annual report. The choice is made separately for each flow. Earlier years
      come from the same kind of report as the latest year, so that years never overlap. Each period
      is taken in its latest known version, and in any year a restated annual report that is newer
      than its four quarters replaces their sum. The latest period must be less than two years old.

      The number of quarters or years between two reports is the days between their period ends,
      divided by 91.3125 or 365.25 and rounded. A period that ended 371 days before the latest is
      therefore four quarters back. If two reports count as the same quarter or year, the later
      one is used.

      Balance sheet items and employees come from the latest period that has the item and is less
      than two years old. A quarterly report is preferred to an annual one of the same date. The
      value "a year earlier" comes from the latest period that ended 320 to 560 days before that
      one.

      Metrics, such as forward EPS, take the latest value that is less than 12 months old, adjusted
      for later splits. Forward operating cash flow is a total for the company, not an amount per
      share.

      Dividends are regular dividends only, and the security must have been listed for the whole
      period. A stock that paid none has a yield of 0, provided that the inputs hold any dividend by
      that date.

      Highs and lows are taken from month-end closes and the current price, adjusted for every
      corporate action except regular dividends. Extremes within a month are not seen.

      Risk factors use the days on which both the stock has a close and the market has a return, and
      need at least 126 such days among the last 251 trading days. The market is all common shares
      and ADRs with a close on the day, weighted by their market caps at the last month end.

      The formulas use these terms:

      - `growth(a, b)` is (a - b) / mean(abs(a), abs(b)), so a rise from 100 to 150 is 0.4. It lies
      between -2 and 2, and a narrowing loss counts as growth. Sales, assets and target prices must
      be positive.

      - `cover(e, c)` is e / (abs(e) + c), so earnings of 30 against a debt of 90 give 0.25. It lies
      between -1 and 1, ranks profitable companies as e / c does, and is 1 for a profitable company
      that owes nothing.

      - `deviation` is the population standard deviation.

      - `market cap` is that of the whole company, over all its share classes.

      - `earnings` is net income to common shareholders, or net income if that is not given.

      - `FCF` (free cash flow) is operating cash flow - capex.

      - `EBITDA` is EBIT + depreciation.

      - `EV` (enterprise value) is market cap + debt - cash.
    config:
      column_types:
        factor: string
        factor_group: string
        formula: string
        inputs: string
        work: string
        description: string
    columns:
      - {name: factor_group, description: "The group, which the model `int_<group>_factors` calculates."}
      - {name: inputs, description: The input tables that the factor needs.}
      - {name: work, description: The tags of the models that a definition needs for this factor.}

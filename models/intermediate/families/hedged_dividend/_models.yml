models:
  - name: int_hedged_dividend_reviews
    description: Each review with its dates and the parameters in force.
  - name: int_hedged_dividend_liquidity
    description: Average daily traded value and the share of days traded on each reference date.
  - name: int_hedged_dividend_screens
    description: Each eligible stock's figures, and the first screen that it fails.
  - name: int_hedged_dividend_list
    description: Screened stocks ranked by size. The largest are the selection list.
  - name: int_hedged_dividend_payments
    description: The regular dividends, by date.
  - name: int_hedged_dividend_one_offs
    description: Each payment beside its company's pattern, and the date from which it is part of it.
  - name: int_hedged_dividend_issues
    description: The one-off payments, as data issues.
  - name: int_hedged_dividend_counted_payments
    description: The payments of each listed stock's record, with one-offs cut down or left out.
  - name: int_hedged_dividend_instalments
    description: Those payments, with any that come close together taken as one.
  - name: int_hedged_dividend_records
    description: Each listed payer's dividend record and yield.
  - name: int_hedged_dividend_payers
    description: Whether each listed stock qualifies as a long, by its record and its total return.
  - name: int_hedged_dividend_longs
    description: The walk down by yield under the sector cap and the cap on REITs and MLPs.
  - name: int_hedged_dividend_shorts
    description: The lowest yields of each sector, among listed stocks that are not long.
  - name: int_hedged_dividend_weights
    description: The target weights of both legs.
  - name: int_hedged_dividend_flags
    description: The sectors in which the short leg runs out of stocks.
  - name: int_hedged_dividend_reserves
    description: The order in which unselected stocks would replace a holding.
  - name: int_hedged_dividend_audit
    description: Every candidate of every review, with the first rule that excluded it.
  - name: int_hedged_dividend_steps
    description: The value and threshold of each step that a candidate reached, on both sides.

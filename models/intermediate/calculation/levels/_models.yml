models:
  - name: int_daily_flows
    description: >-
      One row per period, return type and trading day, from its effective date on. The day's events,
      summed. Cash builds up through a period; a review with nothing to buy is all cash.
  - name: int_divisors
    description: >-
      One row per portfolio, return type and trading day, until a level of zero ends it. The divisor
      starts at the first value. It takes one factor before each open, one after each close for what
      was owed, and one at each review; none of them moves the level.
  - name: int_portfolio_levels
    description: >-
      One row per portfolio, return type and trading day, through the open after the last close.
      Levels are scaled to the base value on the base date or, where that is out of reach, on the
      first date published.
  - name: int_return_types
    description: >-
      One row per portfolio and return type that an index needs. Return types differ only in how
      much of a regular dividend they count.
  - name: int_live_periods
    description: >-
      One row per period that starts while its portfolio lives, with the last day that gets a level.
      A portfolio lives until the last close, unless it is worth nothing at an earlier one.

models:
  - name: int_combined_levels
    description: >-
      One row per long/short index and trading day, starting from 1. The level is the level at the
      last review times one plus each exposure's return since. A bill is bought at the review and
      priced each day from the discount rate.
  - name: int_converted_levels
    description: >-
      One row per index and published date for which its exchange or interest rate is known. A
      currency variant is the market's level times the day's rate. Collateral adds the previous
      published day's rate, less a spread, for the calendar days since.
  - name: int_daily_rates
    description: >-
      One row per interest or exchange rate and calendar date, from its first quote to the last
      close. A date without a quote carries the last one.
  - name: int_index_levels
    description: >-
      One row per index and published date. The level is the base value on the base date. Where the
      series does not span that date, it starts at the base value and is rebased. An overlay's
      levels are ready as they are.
  - name: int_leg_returns
    description: >-
      One row per long/short index, leg and trading day. Each review resets the legs to their
      exposures, so a leg's return runs from the last review.
  - name: int_published_days
    description: >-
      One row per index and date on which it publishes, with its level in dollars before interest.
      An index on full days skips early closes, and repeats its level on an unscheduled closure.
  - name: int_return_weights
    description: >-
      One row per index, portfolio and trading day. The factors that turn a dollar gained by the
      portfolio that day into the index's return on the next date it publishes: one for holdings,
      and one for a leaver's premium, earned before the open.
  - name: int_overlay_levels
    description: >-
      One row per overlay and date of its underlying, from its start until a level of zero ends it.
      An overlay may rest on another, so each depth takes a pass of its own.

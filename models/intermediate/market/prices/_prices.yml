models:
  - name: int_action_days
    description: >-
      One row per security and day on which an action sets its opening price. The day opens at the
      price after its last action; a new child opens at its spin-off value.

  - name: int_action_steps
    description: >-
      One row per filed action, with the closes that it needs. Actions with no close between them
      form one run, which starts from the close before it.

  - name: int_actions
    description: >-
      One row per corporate action that counts. A large dividend counts as special. A regular one
      moves to the end of the morning's order.

  - name: int_calendar
    description: >-
      One row per calendar date, 1995 to 2035. Trading days are the NYSE's. They are numbered, so
      that "three days later" is an addition.

  - name: int_carried_prices
    description: >-
      One row per security and trading day without a close, up to the open after the last close. The
      last price is carried, adjusted by each action since.

  - name: int_closes
    description: >-
      One row per security and trading day with a usable close. A close counts if it is above zero,
      its day is not held back and the security is not halted.

  - name: int_daily_returns
    description: >-
      One row per security and trading day, from its first price to the open after the last close.
      Returns run from the previous price as adjusted by the day's actions.

  - name: int_departures
    description: >-
      One row per merger or delisting. The security has left the market until its next close, if it
      ever has one.

  - name: int_filed_actions
    description: >-
      One row per corporate action that follows its security's first close. An action applies before
      the open of the first trading day from its ex-date, in a fixed order.

  - name: int_horizon
    description: >-
      One row. The market runs from its first close to its last. No clock decides what "today" is.

  - name: int_listings
    description: >-
      One row per security with a usable close. A close counts if it is above zero and falls on a
      trading day that is not held back.

  - name: int_marks
    description: >-
      One row per security and trading day, from its first price to the open after the last close. A
      security is valued at its close, or else at its carried price.

  - name: int_missing_closes
    description: >-
      One row per trading day with a close. A close is due from each security that had one on the
      last day with closes, unless a halt or an exit is filed for it.

  - name: int_price_days
    description: >-
      One row per trading day from the first close to the last row of prices. A day is incomplete if
      it has no close, or lacks far more than is usual. Every day after the last complete one is
      held back, unless the var `allow_incomplete` is set.

  - name: int_price_gaps
    description: >-
      One row per run of trading days on which a listed security has no close. Every security has
      one gap that never ends, after its last close.

  - name: int_rates
    description: >-
      One row per interest or exchange rate and the dates that it serves. A rate serves until the
      next one. A currency's rate is its units per US dollar.

  - name: int_suspensions
    description: >-
      One row per halt or bankruptcy of a security. A halt lasts until the next resume, and a
      bankruptcy until the next exit from it.

  - name: int_trading_days
    description: >-
      One row per trading day. An early close is a trading day; a holiday or an unscheduled closure
      is not.

  - name: int_walked_actions
    description: >-
      One row per filed action, with the price before and after it and whether it applied. A spin-
      off's value may rest on its child's price, which the child's own actions move. Three passes
      settle those prices first; a test fails the build if they were too few.

  - name: int_child_prices_1
    description: >-
      One row per spin-off whose child has a price other than its last close. First pass: every
      earlier spin-off is valued at its child's last close.

  - name: int_child_prices_2
    description: >-
      One row per spin-off whose child has a price other than its last close. Second pass: every
      earlier spin-off is valued at its child's price from the first.

  - name: int_child_prices_3
    description: >-
      One row per spin-off whose child has a price other than its last close. Last pass: every
      earlier spin-off is valued at its child's price from the second.

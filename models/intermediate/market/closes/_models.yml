models:
  - name: int_closes
    description: >-
      One row per security and trading day with a usable close. A close counts if it is above zero,
      its day is not held back and the security is not halted.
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
  - name: int_missing_closes
    description: >-
      One row per trading day with a close. A close is due from each security that had one on the
      last day with closes, unless a halt or an exit is filed for it or its exchange is closed.
  - name: int_price_days
    description: >-
      One row per trading day from the first close to the last row of prices. A day is incomplete if
      it has no close, or lacks far more than is usual. Every day after the last complete one is
      held back, unless the var `allow_incomplete` is set.
  - name: int_price_gaps
    description: >-
      One row per run of trading days on which a listed security has no close. Every security has
      one gap that never ends, after its last close.
  - name: int_suspensions
    description: >-
      One row per halt or bankruptcy of a security. A halt lasts until the next resume, and a
      bankruptcy until the next exit from it.
  - name: int_own_holidays
    description: >-
      One row per security and trading day on which its own exchange is closed. Under the calendars
      `weekdays` and `prices`, that is a day without a close of any of its securities. One with no
      exchange goes by its currency. No holiday lasts over ten trading days.

models:
  - name: int_calendar
    description: >-
      One row per calendar date: 1995 to 2035 for the NYSE, and otherwise also around all the
      prices. Trading days are the NYSE's, or those supplied, or those with a close, or else
      weekdays. They are numbered, so that "three days later" is an addition.
  - name: int_trading_days
    description: >-
      One row per trading day. An early close is a trading day; a holiday or an unscheduled closure
      is not.

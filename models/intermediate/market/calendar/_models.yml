models:
  - name: int_calendar
    description: >-
      One row per calendar date, 1995 to 2035. Trading days are the NYSE's. They are numbered, so
      that "three days later" is an addition.
  - name: int_trading_days
    description: >-
      One row per trading day. An early close is a trading day; a holiday or an unscheduled closure
      is not.

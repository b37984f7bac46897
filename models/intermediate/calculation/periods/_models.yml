models:
  - name: int_periods
    description: >-
      One row per portfolio and review. A period runs from its review's close to the next review's,
      or to the open after the last price.

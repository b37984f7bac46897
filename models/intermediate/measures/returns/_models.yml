models:
  - name: int_trailing_returns
    description: >-
      One row per reference date and security that has had a close by then. Returns over 1, 3, 6 and
      12 months; missing where the security had no close at the start. They start on the same day of
      the month, or for `month_end_` on its last if this is a month end.
  - name: int_dividends
    description: Regular dividends by day, in units that compare across splits.

models:
  - name: int_trailing_returns
    description: >-
      One row per reference date and security that has had a close by then. Returns over 1, 3, 6 and
      12 months; missing where the security had no close at the start.

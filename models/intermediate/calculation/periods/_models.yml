models:
  - name: int_periods
    columns:
      - name: period_id
        description: >-
          Numbers the periods of all portfolios, by portfolio and date. It may differ between
          builds.
      - {name: portfolio_id, description: The portfolio.}
      - {name: strategy_id, description: The strategy or basket that owns the portfolio.}
      - {name: policy, description: "The row of the seed `policies` that treats corporate actions."}
      - name: effective_date
        description: The trading date at whose close the review takes effect.
      - {name: weight_day, description: The latest weight day of the review's members.}
      - {name: has_given_shares, description: Whether the review gives shares in place of weights.}
      - {name: start_day, description: The trading day of the effective date.}
      - name: end_day
        description: >-
          The next period's start day, or the day after the last close if that is earlier.
      - name: previous_period_id
        description: The portfolio's period before this one; null for its first.
      - name: next_period_id
        description: The portfolio's period after this one; null for its last.
      - {name: is_pending, description: Whether the review takes effect after the last close.}

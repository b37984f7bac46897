models:
  - name: int_target_weights
    columns:
      - {name: portfolio_id, description: The portfolio.}
      - name: effective_date
        description: The trading date at whose close the review takes effect.
      - {name: weight_day, description: The trading day whose prices turn weights into shares.}
      - {name: security_id, description: The security.}
      - name: weight
        description: >-
          The share of the portfolio at the weight day's prices. A review's weights sum to 1. Null
          where shares are given.
      - name: given_shares
        description: The shares to hold, for a basket given in shares; else null.

models:
  - name: int_market_neutral_reviews
    description: Each weekly review, warm-up weeks included, with its parameters as columns.
  - name: int_market_neutral_trading
    description: Average traded value and length of history, counted in full trading days.
  - name: int_market_neutral_listings
    description: The tests of security type, exchange and accounting standard, then the rank by size.
  - name: int_market_neutral_screens
    description: Each candidate's first failed screen. Those with none are the review's universe.
  - name: int_market_neutral_borrow_costs
    description: The cost to borrow each stock on the rebalance date, and whether it may be short.

models:
  - name: int_market_neutral_ranks
    description: Each review's ranking, with the net weight of the stocks that it selects.
  - name: int_market_neutral_positions
    description: The selected stocks, each with its side, its weight and any stock that it is paired with.
  - name: int_market_neutral_weights
    description: Target weights of the long and short legs, before any reallocation for a halt.
  - name: int_market_neutral_audit
    description: Every candidate's first failed rule, score, rank, flags and place among the reserves.
  - name: int_market_neutral_steps
    description: Each step that a candidate reached, with its value and threshold, for `explain`.

models:
  - name: int_strataquant_reviews
    description: Each StrataQuant review with the parameters in force on its effective date.
  - name: int_strataquant_liquidity
    description: Each eligible stock's lowest rolling average of traded value, and whether it passes.
  - name: int_strataquant_classifications
    description: The sectors that the user gives in place of the map from GICS.
  - name: int_strataquant_universe
    description: The stocks that a review ranks, with their StrataQuant sector.
  - name: int_strataquant_reports
    description: The first reports that have served their lag, numbered back from the latest.
  - name: int_strataquant_book_caps
    description: Market caps at reference prices and the share counts of an earlier period end.
  - name: int_strataquant_ratios
    description: The five accounting factors, each with the step of its chain that served.
  - name: int_strataquant_factor_ranks
    description: The value of each of the eight factors, and its rank in the universe.
  - name: int_strataquant_scores
    description: Growth and value ranks, and the selection score that the stock's style gives it.
  - name: int_strataquant_selection
    description: Each stock's rank in its sector, and whether it makes the cut.
  - name: int_strataquant_quintiles
    description: The ranks that each quintile of a portfolio spans, and its weight.
  - name: int_strataquant_weights
    description: Target weights of the nine sector portfolios.
  - name: int_strataquant_audit
    description: Every candidate's verdict, score, rank, fallbacks and place among the reserves.
  - name: int_strataquant_steps
    description: Every step that a candidate reached, with its value and threshold.

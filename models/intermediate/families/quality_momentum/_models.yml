models:
  - name: int_quality_momentum_reviews
    description: Each review with its dates and the parameters in force.
  - name: int_quality_momentum_classes
    description: The share classes that count in a company's weight, with their float shares.
  - name: int_quality_momentum_universe
    description: The starting universe of each review, one listing per company.
  - name: int_quality_momentum_momentum
    description: Time-weighted, risk-adjusted momentum on each reference date.
  - name: int_quality_momentum_leaders
    description: The rank by momentum, and the rule that stops each stock that does not go on.
  - name: int_quality_momentum_ratios
    description: Return on equity, debt coverage and interest coverage, with the fallback that served.
  - name: int_quality_momentum_quality
    description: The z-scores of profitability and solvency, and their mean.
  - name: int_quality_momentum_selection
    description: The momentum leaders ranked by quality, and those selected.
  - name: int_quality_momentum_sector_caps
    description: Each sector's weight in the starting universe, and the cap that follows from it.
  - name: int_quality_momentum_uncapped
    description: Weights by float market cap on the weight date.
  - name: int_quality_momentum_capped
    description: Weights after the stock and sector caps, with the cap that bound each.
  - name: int_quality_momentum_weights
    description: The family's target weights.
  - name: int_quality_momentum_audit
    description: Every candidate of every review, with the first rule that excluded it.
  - name: int_quality_momentum_steps
    description: The value and threshold of each step that a candidate reached.
  - name: int_quality_momentum_caps
    description: >-
      One row per review and selected stock. Its weight before and after capping, beside its caps.

# Quality Momentum, with its parameters.
- steps: no_sector
  say: ["A stock needs a sector."]
- steps: no_float_cap
  cut_off: none
  say: ["Its company needs a float market cap above zero."]
- steps: too_few_returns
  cut_off: share
  say:
    - It needs a close and a return on at least {min_return_share:%} of the trading days of the last {momentum_months:#month}.
- steps: no_momentum
  say:
    - >-
      Its momentum is the weighted mean of its daily total returns over {momentum_months:#month}, divided by their
      weighted standard deviation. The first day has a weight of 1, the second of 2, and so on. A stock whose returns
      did not vary is excluded.
- steps: momentum_rank
  cut_off: rank
  say: ["Keep the {momentum_count:#stock} with the highest momentum."]
- title: Profitability and solvency
  steps: return_on_equity debt_coverage interest_coverage
  say:
    - Profitability is the mean of trailing and forward earnings, over equity.
    - >-
      Solvency is the mean of debt coverage, which is the mean of trailing and forward operating cash flow over debt, and of
      interest coverage, which is EBIT over interest. Each mean ignores missing figures.
- steps: quality_score profitability_z solvency_z
  say:
    - >-
      Quality is the mean of the z-scores of those two, each taken over the whole starting universe and limited to plus or
      minus {z_score_limit}.
- steps: quality_rank
  cut_off: rank
  say:
    - Select the {selected_count:#stock} with the highest quality. One without a score ranks last.
    - Ties go to the larger company.
- steps: uncapped_weight
  say: ["Weight each stock in proportion to the float market cap of its company's eligible classes on the weight date."]
- steps: sector_weight
  cut_off: group
  say:
    - >-
      No sector may weigh more than its weight in the starting universe plus {sector_cap_margin:%} of the index.
      [sector_cap_reading=absolute]
    - >-
      No sector may weigh more than its weight in the starting universe plus {sector_cap_margin:%} of that weight.
      [sector_cap_reading=relative]
- steps: capped_weight
  cut_off: share
  say:
    - No stock may weigh more than {stock_cap:%}.
    - Stocks are capped and then sectors, in turn, and the excess goes pro rata to the stocks that are below their caps.

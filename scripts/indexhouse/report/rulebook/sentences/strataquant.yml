# StrataQuant, with its parameters.
- steps: illiquid
  say:
    - >-
      Within the last {liquidity_days:#trading day}, every average of traded value over {rolling_days:#day} in a row
      must be above {min_turnover:$} a day. [screen_liquidity=true]
    - There is no screen for liquidity. [screen_liquidity=false]
- title: Growth factors
  steps: price_return_3m price_return_* sales_yield sales_growth
  say:
    - >-
      Rank the stocks of all sectors together on each of five factors, highest first: price appreciation over 3, 6 and 12
      months, sales over market cap, and sales growth over a year. A missing value ranks last.
- title: Value factors
  steps: book_yield cash_flow_yield return_on_assets
  say:
    - "Rank them likewise on three more: book value over market cap, cash flow over market cap, and return on assets."
    - >-
      A report counts from {quarter_lag_months:#month} after its quarter's end, {year_end_lag_months:#month} for a fourth
      quarter and {annual_lag_months:#month} for an annual report.
    - It is then used for up to {max_report_age_months:#month}.
- title: Selection score
  steps: selection_score growth_rank value_rank
  say:
    - The growth rank and the value rank order the stocks by the sum of their ranks on those factors.
    - A stock's score is the rank of its own style, or the better of the two if it has both styles or none.
- steps: no_sector
  say: ["A stock needs one of the nine sectors."]
- title: This index's sector
  steps: other_sector
  model: int_strataquant_selection
  say: ["Keep the stocks of {series.sector}. From here on, the counts are those of that sector alone."]
- steps: below_cut
  cut_off: rank
  say:
    - Keep the best {keep_share:%} of the sector by score, rounded down, and at least one stock.
    - Keep at least {min_count:#stock} if the sector has so many. [!min_count=0]
    - Ties go to the larger company.
- steps: quintile
  say:
    - >-
      Split the stocks into fifths by score. From the best to the last, the fifths share the index in the proportions
      {weight.quintile_1}, {weight.quintile_2}, {weight.quintile_3}, {weight.quintile_4} and {weight.quintile_5}. The
      stocks within each fifth are equally weighted.

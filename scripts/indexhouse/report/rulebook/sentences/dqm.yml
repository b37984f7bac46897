# DQM, with its parameters.
- steps: not_common_stock
  say: ["Keep common stock. Partnership units do not count as such."]
- steps: not_us_domiciled
  say: ["Keep the companies that are known to be domiciled in the United States."]
- steps: not_us_listed
  say: ["Keep the stocks that are known to trade on a US exchange."]
- steps: no_market_cap
  say: ["A stock needs a known share count, which gives its company a market cap."]
- steps: not_among_largest
  cut_off: rank
  say: ["Keep the {universe_size:,} largest companies by market cap."]
- steps: no_sector
  say: ["A stock needs a sector, unless the review's scores are supplied."]
- title: Group scores
  steps: group_cash_flow group_*
  say:
    - >-
      Each factor becomes a z-score within its sector, signed so that higher is better, and limited
      to plus or minus {z_score_limit}. A group's score is the mean of the factors that a stock has.
- steps: no_score
  say:
    - >-
      The score is the weighted mean of the groups that a stock has, with these weights: {@group_weights}.
      A sector's own weight, if one is listed here, takes the place of the group's.
    - This is an open substitute for the owner's model. Supplied scores replace it at a review that has any.
    - A stock without a score is excluded.
- steps: not_among_best
  cut_off: rank
  say:
    - Hold the {selected_count:#stock} with the highest scores, in equal weights.
    - Ties go to the larger company.
- steps: gone_before_review
  say:
    - A stock that has merged, delisted or been removed by the effective date is replaced by the next-ranked stock.

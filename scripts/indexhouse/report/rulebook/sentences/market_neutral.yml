# Market Neutral, with its parameters.
- steps: security_type
  say:
    - Keep the common shares of companies domiciled in {domiciles:|}. Partnership units do not count as such.
    - Keep depositary receipts too. [include_adrs=true]
- steps: exchange
  say: ["Keep the stocks that are listed on {exchanges:|}."]
- steps: accounting_standard
  say: ["Keep the companies that report under {accounting_standards:|}."]
- steps: size_rank
  cut_off: rank
  say: ["Keep the {universe_size:,} largest companies by market cap."]
- steps: sector
  say: ["A stock needs a sector."]
- steps: reit
  say: ["Leave out REITs. [exclude_reits=true]", "REITs may be held. [exclude_reits=false]"]
- steps: biotech
  say:
    - Leave out biotechnology companies. [exclude_biotech=true]
    - Biotechnology companies may be held. [exclude_biotech=false]
- steps: market_cap
  say: ["Its company needs a market cap of at least {min_market_cap:$}."]
- steps: price
  say: ["It must close at {min_price:$} or more, as traded."]
- steps: turnover
  say: ["Over {turnover_days:#full trading day}, its traded value must average at least {min_turnover:$} a day."]
- steps: history
  say: ["At least {min_history_days:#full trading day} must have passed since its first close."]
- steps: beta
  say: ["It needs enough closes for a beta."]
- steps: score
  say:
    - >-
      The score is an open substitute for the owner's model. Each of its signals is a z-score within the sector, limited to
      plus or minus {signal_limit}.
    - >-
      Three learners are fitted on the last {training_weeks:#week}, and their forecasts are averaged. One is a ridge
      regression with a penalty of {ridge_penalty}. Another puts each signal in five bands, the inner ones {band_width}
      deviations wide, and adds {band_prior_count:#neutral observation} to each. [!training_weeks=0]
    - The signals are equally weighted. [training_weeks=0]
    - Supplied scores replace it at a review that has any, and a stock without one is then excluded.
- steps: borrow_cost
  say:
    - >-
      A short may cost at most OBFR plus {borrow_spread_bp:#basis point} to borrow on the effective date. An unknown cost
      passes.
- steps: rank
  say:
    - Buy the {names_per_side:#stock} with the highest scores, and sell short the {names_per_side:,} with the lowest that can be borrowed.
    - Ties go to the larger company.
- steps: exposure_limits
  say:
    - No stock may weigh more than {stock_cap:%} of its leg, or less than {min_weight_share:%} of an equal weight.
    - As shares of one leg, a sector's net weight must be within {sector_limit:%} and an industry's within {industry_limit:%}.
    - The net beta must be within {beta_limit}.
    - Where no weights are found that keep these limits, other stocks from the same half of the ranking are swapped in.

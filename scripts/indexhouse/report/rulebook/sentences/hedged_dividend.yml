# Hedged Dividend, with its parameters.
- steps: not_common_stock
  say: ["Keep common stock and partnership units."]
- steps: foreign_domicile
  say: ["Keep the companies that are known to be domiciled in the United States."]
- steps: foreign_listing
  say: ["Keep the stocks that are known to be listed on a US exchange."]
- steps: no_sector
  say: ["A stock needs one of the ten sectors, in which Real Estate is a part of Financials."]
- steps: small_market_cap
  say: ["Its company needs a market cap of at least {min_market_cap:$}."]
- steps: low_turnover
  say: ["Over {liquidity_months:#month}, its traded value must average at least {min_turnover:$} a day."]
- steps: few_traded_days
  cut_off: share
  say: ["It must have traded on at least {min_traded_share:%} of the trading days of those months."]
- steps: low_float
  cut_off: share
  say: ["At least {min_float:%} of its shares must float."]
- steps: neither_liquid_nor_floated
  say:
    - It is enough to pass both rules on trading, or else the rule on float. [screen_reading=liquidity_or_float]
- steps: size_rank
  cut_off: rank
  say: ["The {list_size:,} largest companies that pass make the selection list."]
- steps: missed_dividend_year
  say: ["A long must have paid a regular dividend in each of the last {dividend_years:#year}."]
- steps: dividend_cut
  say: ["No payment of those years may be more than {dividend_cut_tolerance:%} below the one before."]
- steps: dividend_overdue
  say:
    - No payment may be late, or overdue on the reference date, by more than {max_dividend_delay:%} of the stock's median interval between payments.
- steps: no_total_return
  say: ["A long needs a total return over twelve months."]
- steps: return_rank
  cut_off: rank
  say: ["Of these consistent payers, drop the {return_drop_share:%} with the worst total return, rounded down."]
- steps: dividend_yield
  say: ["The yield is the latest year's worth of regular payments divided by the price on the reference date."]
- steps: yield_rank
  say: ["Take the highest yields first, until there are {long_count:#long}. Ties go to the larger company."]
- steps: sector_cap
  say: ["One sector may take at most {sector_cap:%} of those places, rounded down."]
- steps: reit_mlp_cap
  say: ["REITs and partnerships together may take at most {reit_mlp_cap:%} of them, rounded down."]
- steps: biotechnology
  say: ["A biotechnology company is not sold short."]
- steps: high_yield
  cut_off: group
  say:
    - A short must yield less than every long of its sector. [short_yield_bar=sector]
    - A short must yield less than every long. [short_yield_bar=all]
    - A short may have any yield. [short_yield_bar=none]
- steps: short_rank
  cut_off: rank
  say: ["Each sector takes up to {shorts_per_long:#short} for each of its longs, lowest yields first. Ties, as among stocks that pay nothing, go to the larger company."]
- steps: leg_weight
  say:
    - The longs are equally weighted, and so are the shorts within a sector. Each sector has the same share of both legs.
    - A sector with no short passes its share of the short leg to the others.

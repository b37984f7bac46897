# Parts of sentences. One with `each` or `named` repeats, with `join` between.
subject:
  say:
    - "{.measure}"
    - over {.days:#trading day}
    - over {.months:#calendar month}
    - less the latest {.skip_days:#trading day} [.skip_days]
    - less the latest {.skip_months:#calendar month} [.skip_months]
    - as of {.years_ago:#year} earlier [.years_ago]
    - (no more than {.max_age_days:#day} old)
money:
  say: ["{market.currency} [.measure~money]"]
best:
  say: ["highest [.prefer=high]", "lowest [.prefer=low]"]
score_parts:
  each: score.measures
  join: "; "
  say: ["{@subject}, {@best} first, with a weight of {.weight}"]
weight_needs:
  each: weight
  join: " and "
  say: ["{@subject} [!.measure~weight]"]
group_needs:
  each: caps.group
  join: " and "
  say: ["{.max} [.max~formula]"]
weight_factor:
  say: ["{@subject}", "on the weight date [.measure~cap]"]
weight_factors:
  each: weight
  join: ", times "
  say:
    - "{@weight_factor} [!.power]"
    - the inverse of {@weight_factor} (a power of {.power}) [.power=-1]
    - "{@weight_factor} to the power of {.power} [.power, !.power=-1]"
fixed_weights:
  named: weight.fixed
  join: ", "
  say: ["{#} {.}"]
unit:
  say: ["stock [caps.by=security]", "company [caps.by=company]"]
units:
  say: ["stocks [caps.by=security]", "companies [caps.by=company]"]
small_cap:
  say: ["{caps.large.cut_to:%}", "{caps.large.above:%} [!caps.large.cut_to]"]
usual_window:
  say: ["{.days:#trading day}", "{.months:#calendar month}"]
selects:
  say: ["selects its stocks [series.policy]", "resets its weights [!series.policy]"]
blend_parts:
  named: blend
  join: ", "
  say: ["{.} for {#}"]
return_kind:
  say:
    - simple [volatility_target.returns=simple]
    - logarithmic [volatility_target.returns=log]
taxes:
  named: tax
  join: ", "
  say: ["{#} {.:%}"]
scheduled_reference:
  say:
    - the scheduled day [schedule=quarter_end|mid_quarter]
    - the first Friday of that month [schedule=third_friday]
    - the full trading day before the scheduled day [schedule=weekly]
scheduled_weights:
  say: ["the scheduled day [!schedule=weekly]", "the full trading day before the scheduled day [schedule=weekly]"]
group_weights:
  named: weight
  join: ", "
  say: ["{#} {.}"]
score_subject:
  each: score.measures
  say:
    - "{@subject}, {@best} first"
    - (its weight of {.weight} changes nothing) [.weight]
reported:
  each: meaning
  join: ", "
  say: ["{.measure} [.measure~report]"]
meanings:
  each: meaning
  say:
    - "{.measure} is a metric from the inputs, at its latest value. [.measure~metric]"
    - "{.measure} is a factor of the library: {.formula:code}."
    - "{.measure} is the close, or the last price carried forward, in {market.currency}. [.measure=price]"
    - "{.measure} is the security's price times its shares. [.measure=market_cap]"
    - "{.measure} is the security's price times its shares times its float factor. [.measure=float_cap]"
    - >-
      {.measure} is price times shares, summed over the company's common and ADR classes that trade.
      [.measure=company_market_cap]
    - "{.measure} is the daily mean of close times volume. [.measure=traded_value]"
    - "{.measure} is the daily median of close times volume. [.measure=median_traded_value, !.measure~metric]"
    - "{.measure} is the change in price, allowing for every action but regular dividends. [.measure=price_return]"
    - "{.measure} is the return with regular dividends reinvested. [.measure=total_return]"
    - "{.measure} is the sample standard deviation of daily price returns, annualised. [.measure=price_volatility]"
    - "{.measure} is the slope of daily price returns on those of the series named. [.measure=beta_to, !.measure~metric]"
    - "{.measure} is the regular dividends per share that went ex in the window. [.measure=dividends, !.measure~metric]"
    - >-
      {.measure} counts the calendar years in a row with a regular dividend, up to the last complete one.
      [.measure=dividend_years]
    - >-
      {.measure} counts the calendar years in a row, up to the last complete one, in which the regular dividend
      per share rose, either in the year's total or in its last payment. [.measure=dividend_growth_years]
    - "{.measure} is the same for every stock. [.measure=equal]"
    - >-
      {.measure} is 1 + z if the z-score of the stock's score is above zero, and otherwise 1 / (1 - z), with z limited
      to plus or minus 3. [.measure=score_tilt]
    - Unless a formula gives another, its window is {@usual_window}.

# A definition that holds stocks, in the order of the work.
- title: Formula
  named: measures
  steps: formula_{#}
  model: int_rules_formulas
  say: ["{#} is {.:code}."]
- title: Screen {#}
  each: screens
  steps: screen_{#}
  model: int_rules_values
  cut_off: none [.min, .max, !.top|.count]; value
  say: &screen
    - Keep the stocks whose {.field} is {.in:or}.
    - Leave out the stocks whose {.field} is {.not_in:or}.
    - Keep the stocks whose {@subject} is at least {.min:,} {@money?}. [!.max]
    - Keep the stocks whose {@subject} is at most {.max:,} {@money?}. [!.min]
    - Keep the stocks whose {@subject} is at least {.min:,} and at most {.max:,} {@money?}.
    - In each {.per_group.field}, keep only the {.per_group.max:,} with the {@best} {@subject}.
    - Of the stocks that remain and have a value, keep the {.top:%} with the {@best} {@subject}, rounded up.
    - Of the stocks that remain, keep the {.count:,} with the {@best} {@subject}.
    - Ties go to the larger market cap. [.top|.count]
    - A stock without a value fails. [.if_missing=fail]
    - A stock without a value passes. [.if_missing=pass]
- title: Values that a stock needs
  steps: weight_measure_* cap_measure_* size_measure_*
  model: int_rules_values
  cut_off: none
  say:
    - To be weighted, a stock needs {@weight_needs} above zero.
    - To be weighted, a stock needs a fixed weight above zero. [weight.is_fixed]
    - To be capped, it needs a float cap above zero. [caps.stock_multiple]
    - To be capped, it needs {caps.stock} above zero. [caps.stock~formula]
    - For its group to be capped, it needs {@group_needs} above zero.
    - To count towards the coverage, it needs {select.of} above zero.
- title: Ranking
  steps: score_measure_* score
  model: int_rules_scores
  say:
    - Rank the stocks by {@score_subject}. [!score.has_several]
    - >-
      Rank the stocks by a weighted mean of z-scores, each taken over the stocks that remain and limited to
      plus or minus 3: {@score_parts}. [score.has_several, score.combine=z]
    - >-
      Rank the stocks by a weighted mean of their ranks, in which tied values share the better rank:
      {@score_parts}. [score.has_several, score.combine=rank]
    - With one measure there is nothing to combine. [score.combine, score.combine=z|rank, !score.has_several]
    - >-
      A stock that lacks a value is excluded. Values are compared to nine decimals, and ties go to the larger market cap.
      [score.is_given]
    - >-
      Rank the stocks by market cap, largest first.
      [!score.is_given, select.count|select.share|select.coverage|select.per_group.max]
- title: Limit for each group
  steps: group_rank
  cut_off: rank
  say:
    - In each {select.per_group.field}, keep only the best {select.per_group.max:,}. The remaining stocks are then ranked again.
- title: Selection
  when: "!select.count|select.share|select.coverage"
  steps: rank
  cut_off: none
  say: ["Select every stock that is left."]
- title: Selection
  when: select.count|select.share, !select.of
  steps: rank
  cut_off: buffer
  say:
    - Select the {select.count:,} with the best ranks. [!select.enter|select.stay]
    - Select the best {select.share:%} of the ranked stocks, rounded down. [!select.enter|select.stay]
    - Select {select.count:#stock}. [select.enter|select.stay]
    - Select {select.share:%} of the ranked stocks, rounded down. [select.enter|select.stay]
    - While places remain, first take every stock up to rank {select.enter:,}. [select.enter]
    - Then take the previously selected stocks whose rank is now {select.stay:,} or better, best first. [select.stay, select.enter]
    - First take the previously selected stocks whose rank is now {select.stay:,} or better, best first. [select.stay, !select.enter]
    - Fill the remaining places with the best of the others. [select.enter|select.stay]
- title: Selection
  when: select.of
  steps: coverage rank
  cut_off: band
  say:
    - >-
      Select a stock if those that rank above it have less than {select.coverage:%} of the {select.of} of all the
      ranked stocks.
    - >-
      Select a stock if those that rank above it have a smaller share of the {select.of} of all the ranked stocks
      than the best {select.count:,} have. The number selected may vary.
    - >-
      After the first review, that limit is higher by {select.band:%} of the total for a stock of the last
      selection, and lower by as much for any other.
- title: The rest
  steps: rest
  cut_off: buffer
  say:
    - Hold the ranked stocks that were not selected, instead of those that were. [select.hold=rest]
- title: Slice
  each: slice
  steps: slice_1
  model: int_rules_sliced_off
  say: *screen
- title: Source of the selection
  model: int_rules_parts
  say:
    - The index holds the stocks that it selects. [select.hold, select.hold=selected, !slice.field]
    - The slice is taken from the stocks that were selected. [select.hold=selected, slice.field]
    - The index uses the selection of {follows}, including its kept and fixed reviews and its committee's changes.
- title: Weights
  steps: uncapped_weight score_tilt
  say:
    - Give every stock the same weight. [!weight.is_given|weight.is_fixed]
    - Give every stock the same weight. [weight.is_equal, weight.measure.1=equal]
    - Weight each stock in proportion to {@weight_factors}. [!weight.is_equal]
    - "Weight the stocks in proportion to these numbers: {@fixed_weights}."
- title: Neutral weights
  steps: neutral
  cut_off: none
  say:
    - >-
      Scale each {neutral} to its share of the candidates' float cap on the weight date, counting only the groups
      that have a constituent. A group with no float cap is not held.
- title: Stock cap
  steps: capped_weight company_weight
  cut_off: share
  say:
    - No {@unit} may weigh more than {caps.stock:%}. [!caps.stock~formula]
    - No {@unit} may weigh more than its own {caps.stock}. [caps.stock~formula]
    - That cap applies only at a review where some {@unit} would weigh more than {caps.when_above:%}.
    - No {@unit} may weigh more than {caps.stock_multiple} times its share of all constituents' float cap, on the weight date.
- title: Group cap
  each: caps.group
  steps: group_weight group_weight_{#}
  cut_off: group
  say:
    - No {.field} may weigh more than {.max:%}. [!.max~formula]
    - No {.field} may weigh more than the lowest {.max} among its constituents. [.max~formula]
- title: Large weights
  model: int_rules_large_caps
  say:
    - The {@units} that weigh more than {caps.large.above:%} may together weigh at most {caps.large.total:%}.
    - This applies only at a review where they reach {caps.large.when_total:%} together, after the other caps.
    - >-
      From the largest down, they keep their weights while the sum is within that limit, and every other {@unit} is
      capped at {@small_cap}. If the others cannot absorb the excess, the large ones take it, within their limits.
      [caps.large.method=keep]
    - >-
      If they weigh more, they are all scaled down to that total. No other {@unit} may then weigh more than the
      smallest of them, or more than {@small_cap}. [caps.large.method=scale]
- title: Capping
  steps: capped_weight company_weight
  cut_off: none
  say:
    - >-
      The caps apply to the target weights, and weights drift between reviews. The excess over a cap is redistributed
      pro rata to the {@units} that are below their caps, until every cap is met.
      [caps.stock|caps.stock_multiple|caps.group.max|caps.large.above]
    - >-
      A company's share classes are capped together and keep their proportions. They all count in the groups of the
      class with the largest weight.
      [caps.by=company]
- title: What the measures mean
  model: int_measure_values
  say:
    - "{@meanings}"
    - >-
      The company's latest reports give {@reported}. Income and cash flow figures cover twelve months, and each
      share class has the figure of its whole company.
    - All are taken on the reference date, unless a rule names the weight date. [meaning.measure.1]
- title: What the functions mean
  model: int_rules_formulas
  say:
    - z is a value minus the mean of its peers, divided by their population standard deviation. [calls.z]
    - winsorise limits a value to the range between its peers' quantiles at the given share from each end. [calls.winsorise]
    - rank is 1 for the highest among its peers. [calls.rank]
    - percentile is the share of the peers at or below a value. [calls.percentile]
    - share is a value divided by the sum of its peers. [calls.share]
    - total and median are those of the peers. [calls.total|calls.median]
    - >-
      The peers are the eligible stocks that have a value, before any screen; "by" narrows them to the stock's group,
      and "where" to those that pass. [calls.z|calls.winsorise|calls.rank|calls.percentile|calls.share|calls.total|calls.median]
    - mean ignores missing values. [calls.mean]
    - coalesce takes the first value that is not missing. [calls.coalesce]

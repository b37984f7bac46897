models:
  - name: dim_parameters
    description: >-
      One row per strategy, parameter and interval in which it has one value, after overrides. For a
      definition, the parameters are its keys, and `text` is the definition as it was written.
    columns:
      - name: strategy_id
        data_type: string
        description: The strategy or definition, or `market` for the parameters of the whole build.
      - name: parameter
        data_type: string
        description: >-
          The parameter's name, as in strategy_overrides, or the path of a definition's key.
      - name: valid_from
        data_type: date
        description: The value applies to the reviews that take effect on or after this date.
      - name: valid_to
        data_type: date
        description: >-
          The value no longer applies to the reviews that take effect on or after this date.
      - name: value
        data_type: string
        description: The value in force.
      - name: default_value
        data_type: string
        description: The rulebook's default value. It is null for a definition.
      - name: is_overridden
        data_type: boolean
        description: Whether the value comes from strategy_overrides.
      - name: description
        data_type: string
        description: What the parameter controls.

  - name: fct_reviews
    description: >-
      One row per strategy and review, with its dates, counts and turnover. Reviews that are
      announced but have not yet taken effect are included.
    columns:
      - name: strategy_id
        data_type: string
        description: The strategy, definition or basket, as in dim_indices.
      - name: effective_date
        data_type: date
        description: The review takes effect after the close of this day.
      - name: reference_date
        data_type: date
        description: The date whose data is used to select stocks.
      - name: weight_date
        data_type: date
        description: The date whose closes convert the weights into index shares.
      - name: announcement_date
        data_type: date
        description: >-
          The trading day after the weight date, or the effective date if that is earlier.
      - name: universe_source
        data_type: string
        description: >-
          Where the candidates came from: the id of a list in universe_members, `proxy` if the
          largest US companies replaced a missing list, `all_securities` or `basket`.
      - name: candidate_count
        data_type: int
        description: The number of securities that were considered.
      - name: eligible_count
        data_type: int
        description: The number of candidates that passed the rules which all families share.
      - name: selected_count
        data_type: int
        description: The number of securities selected, over all the strategy's portfolios.
      - name: added_count
        data_type: int
        description: The number of securities that enter a portfolio.
      - name: deleted_count
        data_type: int
        description: The number of securities that leave a portfolio.
      - name: turnover
        data_type: double
        description: >-
          The one-way turnover, which is the sum of the increases in weight, averaged over the
          strategy's portfolios. Replacing 5 of 50 equal holdings gives 0.1. It is null at the first
          review.
      - name: is_short_of_target
        data_type: boolean
        description: Whether a portfolio has fewer constituents than its rules call for.
      - name: is_pending
        data_type: boolean
        description: Whether the review has reached its weight date but has not yet taken effect.
      - name: coverage
        data_type: double
        description: >-
          The fraction of the data for the score that the selected stocks had, averaged by weight.
          For StrataQuant, DQM and Market Neutral it counts factors or signals, and for Quality
          Momentum whether a stock had a quality score. A score from model_scores counts as 1. It is
          null for Hedged Dividend and baskets.
      - name: plain_held_count
        data_type: int
        description: >-
          For Market Neutral only, how many of the stocks at the two ends of the ranking are held.
          By default these are the top 75 and the bottom 75 that can be borrowed. The exposure
          limits may replace some of them.
      - name: is_reweight
        data_type: boolean
        description: >-
          Whether this review of a definition only reweights the constituents, without a new
          selection.
      - name: fixed_reason
        data_type: string
        description: >-
          Why the review's constituents were fixed in place of what the rules select. It is the
          reason given in fixed_reviews, or says that the review was kept as published. It is null
          if the review is not fixed.
      - name: cause
        data_type: string
        description: >-
          Why the review took place. It is `schedule` for a scheduled review. A definition may also
          have `start` for a review added on its start date, `also` for an extra date, and
          `list_change` for a change of its universe list.

  - name: fct_target_weights
    description: >-
      One row per portfolio, review and selected security, with its target weight and index shares.
    columns:
      - name: portfolio_id
        data_type: string
        description: The portfolio, as in fct_index_components.
      - name: effective_date
        data_type: date
        description: The review takes effect after the close of this day.
      - name: security_id
        data_type: string
        description: The security, as in dim_securities.
      - name: strategy_id
        data_type: string
        description: The strategy, definition or basket, as in dim_indices.
      - name: side
        data_type: string
        description: Whether the portfolio is held `long` or `short`.
      - name: sector
        data_type: string
        description: The security's sector, in the family's own scheme of sectors.
      - name: industry
        data_type: string
        description: The security's industry.
      - name: weight
        data_type: double
        description: >-
          The target weight on the weight date, as a fraction. It is positive in a short portfolio
          too, and a portfolio's weights sum to 1.
      - name: shares
        data_type: double
        description: The index shares that take effect. It is 0 if the security was dropped.
      - name: weight_date
        data_type: date
        description: The date whose closes convert the weights into index shares.
      - name: weight_date_close
        data_type: double
        description: The price on the weight date, in the market's currency.
      - name: dropped_for
        data_type: string
        description: >-
          Why the security was dropped before the review took effect, such as `merger`. It is null
          if the security was not dropped.
      - name: is_pending
        data_type: boolean
        description: Whether the review has reached its weight date but has not yet taken effect.
      - name: local_close
        data_type: double
        description: The price in the currency in which the security is quoted.
      - {name: currency, data_type: string, description: The currency in which the security is quoted.}
      - name: fx_rate
        data_type: double
        description: The value of one unit of `currency` in the market's currency.
      - name: capping_factor
        data_type: double
        description: >-
          The weight after capping divided by the weight before, for a definition or Quality
          Momentum. A stock cut from 10% to 8% has 0.8. It is 1 in a review without such caps, and
          null if the weight did not come from the caps, as in a fixed review.

  - name: fct_review_changes
    description: >-
      One row per portfolio, review and security held before or after it, showing additions,
      deletions and changes of weight. For a pending review, the rows are its pro-forma, valued at
      the last close.
    columns:
      - name: portfolio_id
        data_type: string
        description: The portfolio, as in fct_index_components.
      - name: effective_date
        data_type: date
        description: The review takes effect after the close of this day.
      - name: security_id
        data_type: string
        description: The security, as in dim_securities.
      - name: strategy_id
        data_type: string
        description: The strategy, definition or basket, as in dim_indices.
      - name: change
        data_type: string
        description: What the review does with the security, which is `add`, `delete` or `keep`.
      - name: shares_before
        data_type: double
        description: The index shares before the review.
      - name: shares_after
        data_type: double
        description: The index shares after the review.
      - name: weight_before
        data_type: double
        description: The weight before the review, as a fraction.
      - name: weight_after
        data_type: double
        description: The weight after the review, at the same prices.
      - name: is_pending
        data_type: boolean
        description: Whether the review has reached its weight date but has not yet taken effect.

  - name: fct_selection_audit
    description: >-
      One row per strategy, review and candidate, saying whether it was selected and, if not, the
      first rule that it failed. A committee decision that changed a holding also has a row.

      The column `fallbacks` flags substitute data, assumptions and shortfalls:

      - `proxy_universe`: the largest companies were used, because no membership list was supplied.

      - `float_assumed`, `security_type_assumed`, `accounting_standard_assumed`: the input was
      missing, so its default was used.

      - `old_share_count`, `price_carried`: the share count is over two years old, or the stock had
      no close on the reference date.

      - `no_group`: the stock has no value for a field by which the definition groups stocks.

      - `stand_in_model`, `equal_signal_weights`: our substitute model scored the stock, and in the
      second case it had no earlier week to learn from.

      - StrataQuant names a factor that is missing or comes from an older report, as in
      `book_yield_missing`. `style_missing` means that the stock is marked neither growth nor value.

      - Quality Momentum names a figure that its ratios lack, as in `no_forward_earnings`.

      - `few_shorts_in_sector`: Hedged Dividend found too few shorts in the sector, so each weighs
      more. If it found none, the sector's longs have `sector_without_shorts`, and the shorts that
      take over its weight have `empty_sector_spread`.

      - `borrow_cost_unknown`, `obfr_unknown`: Market Neutral could not check a short's borrow cost.
      `frozen_holding` marks a halted stock that keeps its shares, and `stock_cap_raised` a stock
      that is above the cap.
    data_tests:
      - indexhouse.unique_key:
          name: fct_selection_audit_has_its_key
          arguments:
            columns: [strategy_id, effective_date, security_id]
          config: {tags: [keys]}
    columns:
      - name: strategy_id
        data_type: string
        description: The strategy, definition or basket, as in dim_indices.
      - name: effective_date
        data_type: date
        description: The effective date of the review or of the decision.
      - name: security_id
        data_type: string
        description: The security, as in dim_securities.
      - name: is_selected
        data_type: boolean
        description: Whether the security was selected.
      - name: reason
        data_type: string
        description: The outcome and its reason, in words.
      - name: rule
        data_type: string
        description: The first rule that excluded the security. It is null if a review selected it.
      - name: rule_section
        data_type: string
        description: >-
          The section of the rulebook that states the rule, or `Our reading` if the rulebook does
          not cover it.
      - name: score
        data_type: double
        description: >-
          The candidate's score, if it got as far as being scored. In Hedged Dividend it is the
          dividend yield.
      - name: rank
        data_type: int
        description: The candidate's rank by score.
      - name: portfolio_id
        data_type: string
        description: >-
          The portfolio for which the security was selected, or which a decision concerns.
      - name: fallbacks
        data_type: string
        description: >-
          Flags for the substitute data and assumptions that were used, such as `float_assumed`,
          separated by semicolons.

  - name: fct_selection_steps
    description: >-
      One row per strategy, review, candidate and selection step that the candidate reached, with
      its value beside the threshold.
    columns:
      - name: strategy_id
        data_type: string
        description: The strategy, definition or basket, as in dim_indices.
      - name: effective_date
        data_type: date
        description: The review takes effect after the close of this day.
      - name: security_id
        data_type: string
        description: The security, as in dim_securities.
      - name: step_number
        data_type: int
        description: A sort key for the order of the steps.
      - name: rule
        data_type: string
        description: The name of the step.
      - name: rule_section
        data_type: string
        description: The section of the rulebook that states the rule.
      - name: description
        data_type: string
        description: What the step measures.
      - name: value
        data_type: double
        description: The candidate's value at this step.
      - name: comparison
        data_type: string
        description: How the value must compare with the threshold to pass, such as `>=`.
      - name: threshold
        data_type: double
        description: The limit that the rule sets.
      - name: note
        data_type: string
        description: Any substitute data that was used, or other detail.
      - name: is_failed
        data_type: boolean
        description: >-
          Whether this step excluded the candidate. In Hedged Dividend, a step that only kept it out
          of one leg has the `note` `not long` or `not short` instead.

models:
  - name: dim_parameters
    description: The parameters of each strategy, after overrides.
    columns:
      - name: strategy_id
        data_type: string
        description: The strategy, or market for the thresholds of the market layer.
      - name: parameter
        data_type: string
        description: The name to use in strategy_overrides.
      - name: valid_from
        data_type: date
        description: The first effective date that the value governs.
      - name: valid_to
        data_type: date
        description: The first effective date that it no longer governs.
      - name: value
        data_type: string
        description: The value in force.
      - name: default_value
        data_type: string
        description: The value that ships.
      - name: is_overridden
        data_type: boolean
        description: The value comes from strategy_overrides.
      - name: description
        data_type: string
        description: What it governs.

  - name: fct_reviews
    description: Each review with its dates, counts and turnover.
    columns:
      - name: strategy_id
        data_type: string
        description: The strategy or basket.
      - name: effective_date
        data_type: date
        description: The review takes effect after the close of this day.
      - name: reference_date
        data_type: date
        description: The review sees only what was known on this date.
      - name: weight_date
        data_type: date
        description: The date whose prices turn weights into shares.
      - name: announcement_date
        data_type: date
        description: >-
          The trading day after the weight date, or the effective date if that is earlier.
      - name: universe_source
        data_type: string
        description: The id of the supplied list, or proxy, all_securities or basket.
      - name: candidate_count
        data_type: int
        description: Securities considered.
      - name: eligible_count
        data_type: int
        description: Candidates that passed the rules which all families share.
      - name: selected_count
        data_type: int
        description: Securities chosen, over all portfolios of the strategy.
      - name: added_count
        data_type: int
        description: Securities that enter a portfolio.
      - name: deleted_count
        data_type: int
        description: Securities that leave a portfolio.
      - name: turnover
        data_type: double
        description: >-
          The share of a portfolio that is bought, averaged over the portfolios. Null at the first
          review.
      - name: is_short_of_target
        data_type: boolean
        description: A portfolio holds fewer names than its rule asks.
      - name: is_pending
        data_type: boolean
        description: The weight date has passed but the review has not taken effect.
      - name: coverage
        data_type: double
        description: >-
          The share of the data behind the score that the selected stocks had, averaged by weight:
          a quality score for Quality Momentum, and factors or signals for StrataQuant, DQM and
          Market Neutral. A supplied score counts as 1. Null for Hedged Dividend and baskets.
      - name: plain_held_count
        data_type: int
        description: >-
          Market Neutral only: how many of the plain 150, the two ends of the ranking, it holds.
      - name: is_reweight
        data_type: boolean
        description: The review of a definition only weights its members again.
      - name: fixed_reason
        data_type: string
        description: >-
          Why the review holds what it does in place of its selection: the reason in fixed_reviews,
          or that it is kept as it was published. Null if it is not fixed.
      - name: cause
        data_type: string
        description: Why it took place. That is schedule, or for a definition start, also or list_change.

  - name: fct_target_weights
    description: What each review chose to hold.
    columns:
      - name: portfolio_id
        data_type: string
        description: >-
          The portfolio: a StrataQuant price ticker, a strategy or basket id, or one of those with
          _long or _short.
      - name: effective_date
        data_type: date
        description: The review takes effect after the close of this day.
      - name: security_id
        data_type: string
        description: The security, as in dim_securities.
      - name: strategy_id
        data_type: string
        description: The strategy or basket.
      - name: side
        data_type: string
        description: long or short.
      - name: sector
        data_type: string
        description: The sector in the scheme of the family.
      - name: industry
        data_type: string
        description: The industry.
      - name: weight
        data_type: double
        description: The weight on the weight date. It is positive, and a portfolio sums to 1.
      - name: shares
        data_type: double
        description: The index shares that take effect; 0 if the security was dropped.
      - name: weight_date
        data_type: date
        description: The date whose prices turn weights into shares.
      - name: weight_date_close
        data_type: double
        description: The price on that date.
      - name: dropped_for
        data_type: string
        description: Why the security was dropped before the review took effect.
      - name: is_pending
        data_type: boolean
        description: The weight date has passed but the review has not taken effect.
      - {name: local_close, data_type: double, description: "The price as quoted."}
      - {name: currency, data_type: string, description: "The currency in which it is quoted."}
      - {name: fx_rate, data_type: double, description: "The worth of one unit of that in the market's currency."}
      - name: capping_factor
        data_type: double
        description: >-
          Its weight over its weight before the caps of a definition or of Quality Momentum, and 1
          in a review without such caps. Null if the caps did not give its weight, as in a fixed review.

  - name: fct_review_changes
    description: >-
      The additions, deletions and changes of weight at each review. The rows of a pending review
      are its pro-forma, valued at the last close.
    columns:
      - name: portfolio_id
        data_type: string
        description: >-
          The portfolio: a StrataQuant price ticker, a strategy or basket id, or one of those with
          _long or _short.
      - name: effective_date
        data_type: date
        description: The review takes effect after the close of this day.
      - name: security_id
        data_type: string
        description: The security, as in dim_securities.
      - name: strategy_id
        data_type: string
        description: The strategy or basket.
      - name: change
        data_type: string
        description: add, delete or keep.
      - name: shares_before
        data_type: double
        description: Index shares before the review.
      - name: shares_after
        data_type: double
        description: Index shares after it.
      - name: weight_before
        data_type: double
        description: The weight before it.
      - name: weight_after
        data_type: double
        description: The weight after it, at the same prices.
      - name: is_pending
        data_type: boolean
        description: The weight date has passed but the review has not taken effect.

  - name: fct_selection_audit
    description: >-
      Why each candidate of each review was or was not selected, and each committee decision that
      changed a holding.
    data_tests:
      - indexhouse.unique_key:
          name: fct_selection_audit_has_its_key
          arguments:
            columns: [strategy_id, effective_date, security_id]
          config: {tags: [keys]}
    columns:
      - name: strategy_id
        data_type: string
        description: The strategy or basket.
      - name: effective_date
        data_type: date
        description: The effective date of the review or of the decision.
      - name: security_id
        data_type: string
        description: The security, as in dim_securities.
      - name: is_selected
        data_type: boolean
        description: The security was chosen.
      - name: reason
        data_type: string
        description: The verdict in words.
      - name: rule
        data_type: string
        description: The first rule that excluded it; null if a review selected it.
      - name: rule_section
        data_type: string
        description: Where the rulebook states that rule.
      - name: score
        data_type: double
        description: The score of the family, if the candidate reached it.
      - name: rank
        data_type: int
        description: The rank by that score.
      - name: portfolio_id
        data_type: string
        description: The portfolio that takes it, or that a decision concerns.
      - name: fallbacks
        data_type: string
        description: >-
          Flags for the stand-ins and assumptions behind the row, separated by semicolons.

  - name: fct_selection_steps
    description: Each selection step that a candidate reached, with its value beside the threshold.
    columns:
      - name: strategy_id
        data_type: string
        description: The strategy or basket.
      - name: effective_date
        data_type: date
        description: The review takes effect after the close of this day.
      - name: security_id
        data_type: string
        description: The security, as in dim_securities.
      - name: step_number
        data_type: int
        description: The order of the step.
      - name: rule
        data_type: string
        description: The name of the step.
      - name: rule_section
        data_type: string
        description: Where the rulebook states it.
      - name: description
        data_type: string
        description: What the value is.
      - name: value
        data_type: double
        description: The value of the candidate.
      - name: comparison
        data_type: string
        description: How the value must compare with the threshold.
      - name: threshold
        data_type: double
        description: The limit that the rule sets.
      - name: note
        data_type: string
        description: The fallback that served, or other detail.
      - name: is_failed
        data_type: boolean
        description: This step excluded the candidate.

models:
  - name: fct_dqm_coverage
    description: >-
      One row per DQM review and each of its 50 factors, with the fraction of the universe that has
      a value for the factor. Low coverage means that the factor's inputs are missing, so that its
      weight went to the other factors. The mart is absent from a build that skips DQM.
    config: {tags: [dqm]}
    data_tests:
      - indexhouse.unique_key:
          name: fct_dqm_coverage_has_its_key
          arguments:
            columns: [strategy_id, effective_date, factor]
          config: {tags: [keys]}
    columns:
      - {name: strategy_id, data_type: string, description: "`dqm`, or a variant of it."}
      - name: effective_date
        data_type: date
        description: The review takes effect after the close of this day.
      - {name: factor, data_type: string, description: The factor's name in the factor library.}
      - name: factor_group
        data_type: string
        description: The factor's group, one of the eight that DQM scores.
      - name: direction
        data_type: int
        description: 1 if higher values are better, and -1 if lower values are.
      - {name: formula, data_type: string, description: How the factor is computed.}
      - {name: inputs, data_type: string, description: The input tables that the factor needs.}
      - name: score_source
        data_type: string
        description: >-
          `stand_in_model` for the built-in score, or `model_scores` if your own scores replaced it.
      - {name: universe_count, data_type: int, description: The number of stocks in the review's universe.}
      - name: covered_count
        data_type: int
        description: The number of those stocks that have both a sector and a value for the factor.
      - {name: coverage, data_type: double, description: covered_count divided by universe_count.}

  - name: fct_dqm_factor_scores
    description: >-
      One row per DQM review, stock and factor, with the factor's contribution to the built-in
      score. That score is an open substitute for the index owner's proprietary model. Reviews that
      use your own scores have no rows. The mart is absent from a build that skips DQM.
    config: {tags: [dqm]}
    columns:
      - {name: strategy_id, data_type: string, description: "`dqm`, or a variant of it."}
      - name: effective_date
        data_type: date
        description: The review takes effect after the close of this day.
      - {name: security_id, data_type: string, description: A stock of the review's universe.}
      - {name: factor, data_type: string, description: The factor's name in the factor library.}
      - name: factor_group
        data_type: string
        description: The factor's group, one of the eight that DQM scores.
      - {name: sector, data_type: string, description: The GICS sector within which the stock is compared.}
      - {name: value, data_type: double, description: The raw value of the factor on the reference date.}
      - name: factor_score
        data_type: double
        description: >-
          The z-score within the sector, limited by `z_score_limit` and signed so that higher is
          better.
      - name: factor_weight
        data_type: double
        description: >-
          The factor's fraction of the stock's score, after the weights of missing factors and
          groups have been redistributed.
      - {name: contribution, data_type: double, description: factor_weight times factor_score.}

  - name: fct_market_neutral_model_weights
    description: >-
      One row per Market Neutral review, learner, signal and band, with the weight fitted in that
      week. The built-in model, an open substitute for the index owner's, averages three fitting
      methods called learners. Only the band learner has bands. The mart is absent from a build that
      skips Market Neutral.
    data_tests:
      - indexhouse.unique_key:
          name: fct_market_neutral_model_weights_has_its_key
          arguments:
            columns: [strategy_id, effective_date, learner, signal, band]
          config: {tags: [keys], meta: {has_nulls: true}}
    columns:
      - &strategy {name: strategy_id, data_type: string, description: The strategy.}
      - &review
        name: effective_date
        data_type: date
        description: The review takes effect after the close of this day.
      - {name: learner, data_type: string, description: "`consistency`, `ridge` or `band`."}
      - {name: signal, data_type: string, description: The signal's acronym.}
      - {name: signal_name, data_type: string, description: The signal's name.}
      - name: band
        data_type: int
        description: >-
          The band of the signal's values, from -2 for the lowest to 2 for the highest. It is null
          for the other learners.
      - name: weight
        data_type: double
        description: >-
          The coefficient of the signal or, for a band, the amount that it adds to the forecast.
          Weights can be compared only within one learner.
      - name: trained_weeks
        data_type: int
        description: >-
          The number of weeks on which the model was fitted. If it is 0, the signals have equal
          weights.

  - name: fct_market_neutral_skill
    description: >-
      One row per Market Neutral review whose following week has ended, showing how well the scores
      predicted that week's returns, out of sample. The mart is absent from a build that skips
      Market Neutral.
    data_tests:
      - indexhouse.unique_key:
          name: fct_market_neutral_skill_has_its_key
          arguments:
            columns: [strategy_id, effective_date]
          config: {tags: [keys]}
    columns:
      - *strategy
      - *review
      - &source
        name: score_source
        data_type: string
        description: >-
          `ensemble` for the fitted model, `equal_weights` if there was no history to fit it on, or
          `supplied` for your own scores.
      - {name: stock_count, data_type: int, description: The number of stocks that were scored.}
      - name: rank_correlation
        data_type: double
        description: >-
          Spearman's rank correlation between the scores and the total returns from this rebalance
          to the next. It is null if all the scores, or all the returns, are equal.

  - name: fct_market_neutral_exposures
    description: >-
      One row per Market Neutral review and limited exposure, with the exposure beside its limit, at
      the closes of the weight date. Frozen holdings are counted, and so is a new constituent that
      is halted on the effective date. For a fixed review, the exposures are those of its fixed
      weights. The mart is absent from a build that skips Market Neutral.
    data_tests:
      - indexhouse.unique_key:
          name: fct_market_neutral_exposures_has_its_key
          arguments:
            columns: [strategy_id, effective_date, exposure_type, name]
          config: {tags: [keys]}
    columns:
      - *strategy
      - *review
      - name: exposure_type
        data_type: string
        description: "`sector`, `industry`, `beta`, `dollar` or `stock`."
      - name: name
        data_type: string
        description: The name of the sector or industry, or a label such as `Net beta`.
      - name: exposure
        data_type: double
        description: >-
          The long leg's exposure minus the short leg's, as a fraction of one leg. For `stock`, it
          is the largest weight of any stock.
      - name: exposure_limit
        data_type: double
        description: The largest exposure allowed, positive or negative.
      - {name: is_within_limit, data_type: boolean, description: Whether the exposure is within the limit.}
      - name: is_shortfall
        data_type: boolean
        description: Whether the review found fewer stocks than the rules call for.
      - name: has_frozen_holding
        data_type: boolean
        description: Whether a halted holding kept its shares through the review.

  - name: fct_market_neutral_scores
    description: >-
      One row per Market Neutral review and ranked stock, with the optimiser's inputs and the weight
      that it chose. The mart is absent from a build that skips Market Neutral.
    data_tests:
      - indexhouse.unique_key:
          name: fct_market_neutral_scores_has_its_key
          arguments:
            columns: [strategy_id, effective_date, security_id]
          config: {tags: [keys]}
    columns:
      - *strategy
      - *review
      - {name: security_id, data_type: string, description: The stock.}
      - {name: sector, data_type: string, description: The security's GICS sector.}
      - {name: industry, data_type: string, description: "The security's industry, if it is known."}
      - *source
      - {name: score, data_type: double, description: The stock's score. Higher is better.}
      - {name: rank, data_type: int, description: "The rank by score, where 1 is the best."}
      - name: relative_score
        data_type: double
        description: The rank expressed as a fraction, where the best stock has 1.
      - {name: beta, data_type: double, description: "The stock's beta, to four decimals."}
      - name: borrow_cost_pct
        data_type: double
        description: >-
          The latest cost to borrow the stock as of the effective date, in percent per year, if it
          is known.
      - name: can_short
        data_type: boolean
        description: Whether the stock passes the screen on borrowing cost.
      - name: net_weight
        data_type: double
        description: >-
          The target weight, as a fraction of its leg. It is negative for a short, and 0 if the
          stock was not selected.

  - name: fct_capped_weights
    description: >-
      One row per review with caps and selected stock, for Quality Momentum and for definitions. It
      shows the weight before and after capping, and which cap applied. Weights are fractions, as of
      the weight date.
    data_tests:
      - indexhouse.unique_key:
          name: fct_capped_weights_has_its_key
          arguments:
            columns: [strategy_id, effective_date, security_id]
          config: {tags: [keys]}
    columns:
      - {name: strategy_id, data_type: string, description: The strategy or definition.}
      - name: effective_date
        data_type: date
        description: The review takes effect after the close of this day.
      - {name: security_id, data_type: string, description: The selected stock.}
      - {name: sector, data_type: string, description: The stock's GICS sector on the reference date.}
      - name: float_market_cap
        data_type: double
        description: >-
          For Quality Momentum, the company's float market cap on the weight date. For a definition,
          the security's own float cap, if the definition uses that measure.
      - {name: uncapped_weight, data_type: double, description: The stock's weight before capping.}
      - {name: weight, data_type: double, description: The stock's weight after capping.}
      - name: bound_by
        data_type: string
        description: >-
          The cap that last reduced the weight, or that kept the stock from receiving redistributed
          weight. It is `stock` or `sector`, or for a definition also `group` or `large`. It is null
          if no cap did, and such stocks keep their uncapped proportions to each other.
      - {name: stock_cap, data_type: double, description: The largest weight allowed to one stock.}
      - name: universe_sector_weight
        data_type: double
        description: The sector's weight in Quality Momentum's starting universe. It is null for a definition.
      - {name: sector_cap, data_type: double, description: The largest weight allowed to the sector.}
      - {name: sector_weight, data_type: double, description: The sector's weight after capping.}
      - name: group_field
        data_type: string
        description: >-
          The field whose groups are capped. If several are, this is the first, and
          fct_selection_steps shows them all.
      - {name: group_value, data_type: string, description: The stock's group in that field.}
      - {name: group_cap, data_type: double, description: The largest weight allowed to the group.}
      - {name: group_weight, data_type: double, description: The group's weight after capping.}

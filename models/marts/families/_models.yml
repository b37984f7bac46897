models:
  - name: fct_dqm_coverage
    description: >
      For each DQM review and each of its 50 factors, the share of the universe that was scored on
      it. Low coverage means that the factor's inputs are absent and its weight went to the others.
    config: {tags: [dqm]}
    data_tests:
      - indexhouse.unique_key:
          name: fct_dqm_coverage_has_its_key
          arguments:
            columns: [strategy_id, effective_date, factor]
          config: {tags: [keys]}
    columns:
      - {name: strategy_id, data_type: string, description: "`dqm`, or a variant of it."}
      - {name: effective_date, data_type: date, description: The review takes effect at this close.}
      - {name: factor, data_type: string, description: Name in the factor library.}
      - {name: factor_group, data_type: string, description: One of the eight groups.}
      - {name: direction, data_type: int, description: "1 if more is better, -1 if less is."}
      - {name: formula, data_type: string, description: How the factor is computed.}
      - {name: inputs, data_type: string, description: The input tables that it reads.}
      - name: score_source
        data_type: string
        description: "`stand_in_model`, or `model_scores` where supplied scores replaced the factors."
      - {name: universe_count, data_type: int, description: Stocks in the review's universe.}
      - {name: covered_count, data_type: int, description: Those with a sector and the factor.}
      - {name: coverage, data_type: double, description: "covered_count / universe_count, 0 to 1."}

  - name: fct_dqm_factor_scores
    description: >
      The built-in DQM score taken apart, by review, stock and factor. That score is an open
      stand-in for the owner's secret model. Reviews that use supplied scores have no rows.
    config: {tags: [dqm]}
    columns:
      - {name: strategy_id, data_type: string, description: "`dqm`, or a variant of it."}
      - {name: effective_date, data_type: date, description: The review takes effect at this close.}
      - {name: security_id, data_type: string, description: A stock of the review's universe.}
      - {name: factor, data_type: string, description: Name in the factor library.}
      - {name: factor_group, data_type: string, description: One of the eight groups.}
      - {name: sector, data_type: string, description: GICS sector within which it is compared.}
      - {name: value, data_type: double, description: The factor on the selection date.}
      - name: factor_score
        data_type: double
        description: Clamped z-score within the sector, signed so that higher is better.
      - name: factor_weight
        data_type: double
        description: Share of the stock's score, after missing factors and groups pass theirs on.
      - {name: contribution, data_type: double, description: factor_weight times factor_score.}

  - name: fct_market_neutral_model_weights
    description: >
      Each week's fitted weights in Market Neutral's built-in model, an open stand-in for the
      owner's. One row per review, learner and signal, and per band for the band learner.
    data_tests:
      - indexhouse.unique_key:
          name: fct_market_neutral_model_weights_has_its_key
          arguments:
            columns: [strategy_id, effective_date, learner, signal, band]
          config: {tags: [keys], meta: {has_nulls: true}}
    columns:
      - &strategy {name: strategy_id, data_type: string, description: The strategy.}
      - &review {name: effective_date, data_type: date, description: The review's rebalance date.}
      - {name: learner, data_type: string, description: "`consistency`, `ridge` or `band`."}
      - {name: signal, data_type: string, description: The signal's acronym.}
      - {name: signal_name, data_type: string, description: The signal's name.}
      - name: band
        data_type: int
        description: From -2 (lowest signal) to 2 for the band learner; null for the others.
      - name: weight
        data_type: double
        description: >
          What multiplies the signal, or what the band adds. Weights compare within a learner only.
      - name: trained_weeks
        data_type: int
        description: Weeks fitted on. With none, the signals are weighted equally.

  - name: fct_market_neutral_skill
    description: >
      How well each review's scores foretold the week that followed, out of sample. One row per
      review whose week has ended.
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
        description: "`ensemble`, `equal_weights` (nothing to learn from) or `supplied`."
      - {name: stock_count, data_type: int, description: Stocks scored.}
      - name: rank_correlation
        data_type: double
        description: >
          Spearman's correlation of score with total return from this rebalance to the next; null
          if either is the same for all stocks.

  - name: fct_market_neutral_exposures
    description: >
      Every limited exposure beside its limit, at the weight date's closes. Frozen holdings count,
      and so does a newcomer that is halted on the rebalance date. One row per review and exposure.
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
      - {name: name, data_type: string, description: "The sector or industry, or a label."}
      - name: exposure
        data_type: double
        description: Long less short as a share of one leg, or the largest weight for `stock`.
      - {name: exposure_limit, data_type: double, description: The most allowed either way.}
      - {name: is_within_limit, data_type: boolean, description: Whether the limit holds.}
      - name: is_shortfall
        data_type: boolean
        description: Whether the review found fewer stocks than it wanted.
      - name: has_frozen_holding
        data_type: boolean
        description: Whether a halted holding kept its shares through the review.

  - name: fct_market_neutral_scores
    description: The optimiser's inputs and its answer. One row per review and ranked stock.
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
      - {name: sector, data_type: string, description: Its GICS sector.}
      - {name: industry, data_type: string, description: "Its industry, if known."}
      - *source
      - {name: score, data_type: double, description: Higher is better.}
      - {name: rank, data_type: int, description: 1 is the best score.}
      - {name: relative_score, data_type: double, description: The rank as a share; the best has 1.}
      - {name: beta, data_type: double, description: "Its beta, to four decimals."}
      - name: borrow_cost_pct
        data_type: double
        description: The latest cost to borrow on the rebalance date, in percent a year, if known.
      - {name: can_short, data_type: boolean, description: Whether it passes the borrow screen.}
      - name: net_weight
        data_type: double
        description: Its target weight, negative for a short and 0 if not selected.

  - name: fct_capped_weights
    description: >
      One row per review with caps, of Quality Momentum or a definition, and selected stock: its
      weight before and after capping, and the cap that bound it. Weights are fractions, as of the weight date.
    data_tests:
      - indexhouse.unique_key:
          name: fct_capped_weights_has_its_key
          arguments:
            columns: [strategy_id, effective_date, security_id]
          config: {tags: [keys]}
    columns:
      - {name: strategy_id, data_type: string, description: The strategy or definition.}
      - {name: effective_date, data_type: date, description: The review takes effect at this close.}
      - {name: security_id, data_type: string, description: The selected stock.}
      - {name: sector, data_type: string, description: Its GICS sector on the reference date.}
      - {name: float_market_cap, data_type: double, description: "Its company's float market cap on the weight date; for a definition its own, if that is a measure."}
      - {name: uncapped_weight, data_type: double, description: Its weight before capping.}
      - {name: weight, data_type: double, description: Its weight after capping.}
      - name: bound_by
        data_type: string
        description: >
          `stock`, `sector`, or for a definition `group` or `large`: the cap that last cut the weight
          or kept excess from it. Null if none did; those stocks keep their uncapped proportions.
      - {name: stock_cap, data_type: double, description: The largest weight allowed to one stock.}
      - {name: universe_sector_weight, data_type: double, description: The sector's weight in the starting universe.}
      - {name: sector_cap, data_type: double, description: The largest weight allowed to the sector.}
      - {name: sector_weight, data_type: double, description: The sector's weight after capping.}
      - {name: group_field, data_type: string, description: The field whose groups are capped.}
      - {name: group_value, data_type: string, description: Its group.}
      - {name: group_cap, data_type: double, description: The largest weight allowed to the group.}
      - {name: group_weight, data_type: double, description: The group's weight after capping.}

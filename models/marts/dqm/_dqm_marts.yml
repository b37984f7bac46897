models:
  - name: fct_dqm_coverage
    description: >
      For each DQM review and each of its 50 factors, the share of the universe that was scored on
      it. Low coverage means that the factor's inputs are absent and its weight went to the others.
    config: {tags: [dqm]}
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

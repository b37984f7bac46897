unit_tests:
  - name: market_neutral_consistency_is_mean_payoff_over_its_root_mean_square
    description: Weekly payoffs of 100 and -700 have a mean of -300 and a root mean square of 500.
    model: int_market_neutral_consistency_learner
    given:
      - input: ref('int_market_neutral_training_weeks')
        rows: [{review_id: 4, week_id: 1}, {review_id: 4, week_id: 2}]
      - input: ref('int_market_neutral_payoffs')
        format: csv
        rows: |
          week_id,signal_number,band,stock_count,payoff_sum
          1,1,-2,1,-100
          1,1,2,3,500
          2,1,0,2,-1400
          3,1,0,2,9999
          1,2,0,4,20
          2,2,0,2,10
    expect:
      rows:
        - {review_id: 4, signal_number: 1, weight: -0.6}
        - {review_id: 4, signal_number: 2, weight: 1}

  - name: market_neutral_ridge_solves_its_equations
    description: 2a + b = 0 and a + 2.5b = -4.
    model: int_market_neutral_ridge_learner
    given:
      - input: ref('int_market_neutral_ridge_equations')
        format: csv
        rows: |
          review_id,row_index,column_index,cell
          1,1,1,2
          1,1,2,1
          1,1,0,0
          1,2,1,1
          1,2,2,2.5
          1,2,0,-4
    expect:
      rows:
        - {signal_number: 1, weight: 1}
        - {signal_number: 2, weight: -2}

  - name: market_neutral_bands_can_pay_at_both_ends
    model: int_market_neutral_band_learner
    given:
      - input: ref('int_market_neutral_reviews')
        rows: [{review_id: 4, band_prior_count: 2}]
      - input: ref('int_market_neutral_training_weeks')
        rows: [{review_id: 4, week_id: 1}, {review_id: 4, week_id: 2}]
      - input: ref('int_market_neutral_payoffs')
        format: csv
        rows: |
          week_id,signal_number,band,stock_count,outcome_sum
          1,1,-2,2,1000
          1,1,0,6,-2000
          1,1,2,2,1000
          2,1,2,4,3000
    expect:
      rows:
        - {band: -2, weight: 0.25}
        - {band: 0, weight: -0.25}
        - {band: 2, weight: 0.5}

  - name: market_neutral_learners_have_an_equal_say
    description: Two learners favour the first stock and one the second, each on a scale of its own.
    model: int_market_neutral_forecasts
    given:
      - input: ref('int_market_neutral_signals')
        rows:
          - {review_id: 1, size_rank: 1, signal_number: 1, value: 1000, band: 2}
          - {review_id: 1, size_rank: 2, signal_number: 1, value: -1000, band: -2}
      - input: ref('int_market_neutral_model_weights')
        format: csv
        rows: |
          review_id,signal_number,band,consistency_weight,ridge_weight,band_weight
          1,1,2,-900000,4,30
          1,1,-2,-900000,4,10
    expect:
      rows:
        - {size_rank: 1, score: 0.333333}
        - {size_rank: 2, score: -0.333333}

  - name: market_neutral_supplied_scores_replace_the_whole_review
    model: int_market_neutral_scores
    given:
      - input: ref('int_market_neutral_reviews')
        rows:
          - {review_id: 1, strategy_id: s, effective_date: 2020-01-03, is_warm_up: false}
          - {review_id: 2, strategy_id: s, effective_date: 2020-01-10, is_warm_up: false}
          - {review_id: 3, strategy_id: s, effective_date: 2020-01-17, is_warm_up: false}
      - input: ref('int_market_neutral_screens')
        rows:
          - {review_id: 1, security_id: A, size_rank: 1}
          - {review_id: 2, security_id: A, size_rank: 1}
          - {review_id: 2, security_id: B, size_rank: 2}
          - {review_id: 3, security_id: A, size_rank: 1}
      - input: ref('int_market_neutral_forecasts')
        rows:
          - {review_id: 1, size_rank: 1, score: 0.5, trained_weeks: 0}
          - {review_id: 2, size_rank: 1, score: 0.5, trained_weeks: 1}
          - {review_id: 2, size_rank: 2, score: 0.5, trained_weeks: 1}
          - {review_id: 3, size_rank: 1, score: 0.5, trained_weeks: 2}
      - input: ref('int_supplied_scores')
        rows:
          - {strategy_id: s, effective_date: 2020-01-10, security_id: A, score: -7}
      - input: ref('market_neutral_signals')
        rows: [{signal_number: 1}]
    expect:
      rows:
        - {review_id: 1, security_id: A, score: 0.5, score_source: equal_weights}
        - {review_id: 2, security_id: A, score: -7, score_source: supplied}
        - {review_id: 2, security_id: B, score: null, score_source: supplied}
        - {review_id: 3, security_id: A, score: 0.5, score_source: ensemble}

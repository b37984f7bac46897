unit_tests:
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
      - input: ref('int_market_neutral_neutral_forecasts')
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

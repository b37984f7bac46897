unit_tests:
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

unit_tests:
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

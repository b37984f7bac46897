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

unit_tests:
  - name: market_neutral_outcomes_rank_total_returns_between_rebalances
    description: >
      SPLIT halves its price in a split and ties with FLAT. Each beats one stock and loses to one.
      The second week has not ended.
    model: int_market_neutral_outcomes
    given:
      - input: ref('int_horizon')
        rows: [{last_day: 19}]
      - input: ref('int_market_neutral_reviews')
        rows:
          - {review_id: 1, effective_day: 10, next_effective_day: 15}
          - {review_id: 2, effective_day: 15, next_effective_day: 20}
          - {review_id: 3, effective_day: 20}
      - input: ref('int_market_neutral_members')
        format: csv
        rows: |
          review_id,security_id,sector
          1,UP,Energy
          1,FLAT,Energy
          1,SPLIT,Energy
          1,DOWN,Energy
          2,UP,Energy
      - input: ref('int_daily_returns')
        format: csv
        rows: |
          security_id,day_number,price
          UP,10,8
          UP,15,10
          UP,20,10
          FLAT,10,8
          FLAT,15,8
          SPLIT,10,8
          SPLIT,15,4
          DOWN,10,8
          DOWN,15,6
      - input: ref('int_adjustment_factors')
        format: csv
        rows: |
          security_id,from_day,to_day,total_return_factor
          UP,0,99,1
          FLAT,0,99,1
          SPLIT,0,12,1
          SPLIT,12,99,2
          DOWN,0,99,1
    expect:
      rows:
        - {review_id: 1, security_id: UP, total_return: 0.25, outcome: 750}
        - {review_id: 1, security_id: FLAT, total_return: 0, outcome: 0}
        - {review_id: 1, security_id: SPLIT, total_return: 0, outcome: 0}
        - {review_id: 1, security_id: DOWN, total_return: -0.25, outcome: -750}

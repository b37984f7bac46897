unit_tests:
  - name: market_neutral_borrow_cost_is_read_on_the_rebalance_date
    description: With OBFR at 1.55%, a short may cost 1.85%. LATE is repriced on the day itself.
    model: int_market_neutral_borrow_costs
    given:
      - input: ref('int_market_neutral_reviews')
        rows:
          - {review_id: 1, effective_date: 2020-01-10, is_warm_up: false, borrow_spread_bp: 30}
      - input: ref('int_rates')
        rows:
          - {rate_id: OBFR, from_date: 2020-01-09, to_date: 2020-01-13, rate_pct: 1.55}
          - {rate_id: OBFR, from_date: 2020-01-13, to_date: 2020-01-14, rate_pct: 9}
          - {rate_id: TBILL_3M, from_date: 2020-01-09, to_date: 2020-01-13, rate_pct: 9}
      - input: ref('int_market_neutral_screens')
        rows:
          - {review_id: 1, security_id: EDGE}
          - {review_id: 1, security_id: LATE}
          - {review_id: 1, security_id: UNKNOWN}
      - input: ref('int_metric_values')
        format: csv
        rows: |
          security_id,as_of_date,expiry_date,metric,unit_value
          EDGE,2020-01-02,2020-01-13,borrow_cost_pct,1.85
          EDGE,2020-01-13,2021-01-13,borrow_cost_pct,20
          LATE,2020-01-09,2020-01-10,borrow_cost_pct,0.25
          LATE,2020-01-10,2021-01-10,borrow_cost_pct,1.86
          UNKNOWN,2019-01-10,2020-01-10,borrow_cost_pct,20
          UNKNOWN,2020-01-02,2021-01-02,target_price,50
    expect:
      rows:
        - {security_id: EDGE, can_short: true}
        - {security_id: LATE, can_short: false}
        - {security_id: UNKNOWN, can_short: true}

unit_tests:
  - name: metrics_are_recent_and_in_the_shares_of_the_date
    model: int_metrics
    given:
      - input: ref('int_reviews')
        rows: [{measures: financials, reference_date: 2020-05-13}]
      - input: ref('int_snapshots')
        rows: [{reference_date: 2020-05-13, security_id: A, split_factor: 2, amount_factor: 2}]
      - input: ref('int_metric_values')
        format: csv
        rows: |
          security_id,metric,as_of_date,expiry_date,unit_value
          A,forward_eps,2020-02-13,2020-05-13,6
          A,forward_eps,2020-05-13,2020-05-14,8
          A,forward_eps,2020-05-14,9999-12-31,99
          A,short_interest_shares,2019-05-14,2020-05-14,50
          A,credit_rating,2019-05-13,2020-05-13,7
    expect:
      rows:
        - forward_eps: 4
          forward_eps_3m: 3
          short_interest_shares: 100
          credit_rating: null
          credit_rating_1y: 7

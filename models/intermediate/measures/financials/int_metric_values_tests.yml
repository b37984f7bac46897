unit_tests:
  - name: known_metrics_expire_and_are_freed_of_splits
    model: int_metric_values
    given:
      - input: ref('stg_security_metrics')
        format: csv
        rows: |
          security_id,metric,as_of_date,value
          A,forward_eps,2020-01-02,6
          A,forward_eps,2020-01-03,3
          A,short_interest_shares,2020-01-03,100
          A,forward_operating_cash_flow,2020-01-03,100
          A,esg,2020-01-03,7
      - input: ref('int_calendar')
        rows: [{calendar_date: 2020-01-02, day_number: 1}, {calendar_date: 2020-01-03, day_number: 2}]
      - input: ref('int_adjustment_factors')
        rows:
          - {security_id: A, from_day: 0, to_day: 2, split_factor: 1, amount_factor: 1}
          - {security_id: A, from_day: 2, to_day: 9, split_factor: 2, amount_factor: 2}
    expect:
      format: csv
      rows: |
        metric,expiry_date,unit_value
        forward_eps,2020-01-03,6
        forward_eps,2021-01-03,6
        short_interest_shares,2021-01-03,50
        forward_operating_cash_flow,2021-01-03,100
        esg,9999-12-31,7

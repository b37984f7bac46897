unit_tests:
  - name: hedged_dividend_adjusts_payments_for_splits
    model: int_hedged_dividend_payments
    description: >
      After a two-for-one split, two payments of 0.25 on one day equal the earlier 1. A special
      dividend is no payment.
    given:
      - input: ref('int_actions')
        format: csv
        rows: |
          security_id,day_number,action_type,amount
          A,1,dividend,1
          A,2,dividend,0.25
          A,2,dividend,0.25
          A,2,special_dividend,5
      - input: ref('int_adjustment_factors')
        format: csv
        rows: |
          security_id,from_day,to_day,split_factor
          A,0,2,1
          A,2,99,2
      - input: ref('int_trading_days')
        format: csv
        rows: |
          day_number,trade_date
          1,2020-01-02
          2,2020-01-03
    expect:
      format: csv
      rows: |
        ex_date,unit_amount
        2020-01-02,1
        2020-01-03,1

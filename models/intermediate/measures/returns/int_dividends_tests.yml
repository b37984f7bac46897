unit_tests:
  - name: dividends_are_adjusted_for_splits
    model: int_dividends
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
          security_id,from_day,to_day,amount_factor
          A,0,2,1
          A,2,99,2
    expect:
      rows: [{day_number: 1, unit_amount: 1}, {day_number: 2, unit_amount: 1}]

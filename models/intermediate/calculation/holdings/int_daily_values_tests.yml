unit_tests:
  - name: worked_week_values_sum_the_holdings
    description: Thursday has one value for the old holdings and one for the new.
    model: int_daily_values
    config: {tags: [worked_week]}
    given:
      - input: ref('int_periods')
        format: csv
        rows: |
          period_id,start_day,end_day,is_pending
          1,1,4,false
          2,4,6,false
      - input: ref('int_daily_holdings')
        format: csv
        rows: |
          period_id,day_number,security_id,shares,price
          1,1,A,5000000,100
          1,1,B,5000000,50
          1,1,C,10000000,25
          1,2,A,10000000,55
          1,2,B,5000000,50
          1,2,C,10000000,25
          1,3,A,10000000,50
          1,3,B,5000000,55
          1,3,C,10000000,25
          1,3,D,2500000,40
          1,4,A,10000000,60
          1,4,B,5000000,60
          1,4,C,10000000,25
          1,4,D,2500000,32
          2,4,A,6250000,60
          2,4,B,6250000,60
          2,4,C,10000000,25
          2,5,A,6250000,64
          2,5,B,6250000,60
          2,5,C,10000000,25
          2,6,A,6250000,64
          2,6,B,6250000,60
          2,6,C,10000000,25
    expect:
      format: csv
      rows: |
        period_id,day_number,market_value
        1,1,1000000000
        1,2,1050000000
        1,3,1125000000
        1,4,1230000000
        2,4,1000000000
        2,5,1025000000
        2,6,1025000000

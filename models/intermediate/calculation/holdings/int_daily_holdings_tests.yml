unit_tests:
  - name: worked_week_shares_are_units_times_the_multiplier
    description: >
      A's shares double on Tuesday, D is held for two closes, and Thursday is in both periods.
    model: int_daily_holdings
    config: {tags: [worked_week]}
    given:
      - input: ref('int_lots')
        format: csv
        rows: |
          period_id,policy,security_id,first_day,last_day,units
          1,dqm,A,1,4,5000000
          1,dqm,B,1,4,5000000
          1,dqm,C,1,4,10000000
          1,dqm,D,3,4,2500000
          2,dqm,A,4,6,3125000
          2,dqm,B,4,6,6250000
          2,dqm,C,4,6,10000000
      - input: ref('int_share_factors')
        format: csv
        rows: |
          policy,security_id,from_day,to_day,factor
          dqm,A,0,2,1
          dqm,A,2,999999,2
      - input: ref('int_converted_prices')
        format: csv
        rows: |
          security_id,day_number,price
          A,1,100
          A,2,55
          A,3,50
          A,4,60
          A,5,64
          A,6,64
          B,1,50
          B,2,50
          B,3,55
          B,4,60
          B,5,60
          B,6,60
          C,1,25
          C,2,25
          C,3,25
          C,4,25
          C,5,25
          C,6,25
          D,3,40
          D,4,32
          D,5,32
          D,6,32
    expect:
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

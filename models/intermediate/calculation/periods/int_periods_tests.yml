unit_tests:
  - name: worked_week_has_two_periods
    description: Thursday ends one period and starts the next, which runs to the open after Friday.
    model: int_periods
    config: {tags: [worked_week]}
    given:
      - input: ref('int_target_weights')
        format: csv
        rows: |
          portfolio_id,effective_date,weight_day,security_id,weight
          P,2024-03-04,1,A,0.5
          P,2024-03-04,1,B,0.25
          P,2024-03-04,1,C,0.25
          P,2024-03-07,4,A,0.375
          P,2024-03-07,4,B,0.375
          P,2024-03-07,4,C,0.25
      - input: ref('int_basket_legs')
        rows: []
      - input: ref('int_trading_days')
        format: csv
        rows: |
          day_number,trade_date
          1,2024-03-04
          2,2024-03-05
          3,2024-03-06
          4,2024-03-07
          5,2024-03-08
          6,2024-03-11
      - input: ref('int_portfolios')
        format: csv
        rows: |
          portfolio_id,policy
          P,dqm
      - input: ref('int_horizon')
        format: csv
        rows: |
          last_day
          5
    expect:
      format: csv
      rows: |
        period_id,policy,start_day,end_day,previous_period_id,next_period_id,is_pending
        1,dqm,1,4,,2,false
        2,dqm,4,6,1,,false

unit_tests:
  - name: worked_week_levels_start_at_the_base_value
    description: Levels are scaled by 1,000. The open after the last close is not published.
    model: int_portfolio_levels
    config: {tags: [worked_week]}
    given:
      - input: ref('int_divisors')
        format: csv
        rows: |
          portfolio_id,return_type,day_number,open_factor,close_factor,review_factor,divisor,level
          P,total,1,1,1,1,1000000000,1
          P,total,2,1,1,1,1000000000,1.05
          P,total,3,1,1,1,1000000000,1.125
          P,total,4,1,1,0.8,1000000000,1.25
          P,total,5,1,1,1,800000000,1.28125
          P,total,6,1,1,1,800000000,1.28125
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
          portfolio_id,base_value
          P,1000
      - input: ref('int_calendar')
        rows: []
      - input: ref('int_horizon')
        format: csv
        rows: |
          last_day
          5
    expect:
      format: csv
      rows: |
        day_number,level,divisor,divisor_after_review,is_published
        1,1000,1000000,1000000,true
        2,1050,1000000,1000000,true
        3,1125,1000000,1000000,true
        4,1250,1000000,800000,true
        5,1281.25,800000,800000,true
        6,1281.25,800000,800000,false

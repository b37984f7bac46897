unit_tests:
  - name: worked_week_dividend_is_cash_until_the_review
    description: Total return holds the 20 million at one close, and price return never does.
    model: int_daily_flows
    config: {tags: [worked_week]}
    given:
      - {input: ref('int_dividend_taxes'), rows: []}
      - input: ref('int_holding_events')
        format: csv
        rows: |
          period_id,day_number,security_id,cause,shares,premium,absorbed,cash,owed
          1,2,A,split,5000000,0,0,0,0
          1,3,A,spin_off,10000000,0,0,0,0
          1,4,C,dividend,10000000,0,0,20000000,0
      - input: ref('int_review_shares')
        format: csv
        rows: |
          period_id,security_id,units
          1,A,5000000
          1,B,5000000
          1,C,10000000
          2,A,3125000
          2,B,6250000
          2,C,10000000
      - input: ref('int_daily_values')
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
      - input: ref('int_periods')
        format: csv
        rows: |
          period_id,portfolio_id,start_day,previous_period_id
          1,P,1,
          2,P,4,1
      - input: ref('int_return_types')
        format: csv
        rows: |
          portfolio_id,return_type,dividend_share
          P,total,1
          P,price,0
      - input: ref('int_frozen_scales')
        rows: []
    expect:
      format: csv
      rows: |
        return_type,period_id,day_number,is_first_period,is_review,market_value,premium,absorbed,owed,cash
        total,1,1,true,true,1000000000,0,0,0,0
        total,1,2,true,false,1050000000,0,0,0,0
        total,1,3,true,false,1125000000,0,0,0,0
        total,1,4,true,false,1230000000,0,0,0,20000000
        total,2,4,false,true,1000000000,0,0,0,0
        total,2,5,false,false,1025000000,0,0,0,0
        total,2,6,false,false,1025000000,0,0,0,0
        price,1,1,true,true,1000000000,0,0,0,0
        price,1,2,true,false,1050000000,0,0,0,0
        price,1,3,true,false,1125000000,0,0,0,0
        price,1,4,true,false,1230000000,0,0,0,0
        price,2,4,false,true,1000000000,0,0,0,0
        price,2,5,false,false,1025000000,0,0,0,0
        price,2,6,false,false,1025000000,0,0,0,0

  - name: each_return_type_ends_at_its_own_value_of_zero
    description: The only stock pays a dividend, then is lost. Total return lives on in the cash.
    model: int_daily_flows
    given:
      - {input: ref('int_dividend_taxes'), rows: []}
      - input: ref('int_holding_events')
        rows: [{period_id: 1, day_number: 2, cause: dividend, absorbed: 0, cash: 5, owed: 0}]
      - input: ref('int_review_shares')
        rows: [{period_id: 1, units: 1}]
      - input: ref('int_daily_values')
        format: csv
        rows: |
          period_id,day_number,market_value
          1,2,100
          1,3,0
          1,4,0
      - input: ref('int_periods')
        rows: [{period_id: 1, portfolio_id: P, start_day: 1}]
      - input: ref('int_return_types')
        rows:
          - {portfolio_id: P, return_type: total, dividend_share: 1}
          - {portfolio_id: P, return_type: price, dividend_share: 0}
      - input: ref('int_frozen_scales')
        rows: []
    expect:
      format: csv
      rows: |
        return_type,day_number,worthless_day
        price,2,3
        price,3,3
        price,4,3
        total,2,
        total,3,
        total,4,

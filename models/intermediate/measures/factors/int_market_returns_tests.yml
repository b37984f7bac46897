unit_tests:
  - name: the_market_is_weighted_by_last_month_end_caps
    description: >
      Caps of 300 and 100 give (300 x 0.5 - 100 x 0.5) / 400. A fund, a stock without a close and one
      whose count was not yet known stay out.
    model: int_market_returns
    given:
      - input: ref('int_trading_days')
        rows: [{trade_date: 2020-02-03, day_number: 2}]
      - input: ref('int_month_end_prices')
        format: csv
        rows: |
          month_number,trade_date,security_id,unit_price
          24241,2020-01-31,A,30
          24241,2020-01-31,B,10
          24241,2020-01-31,FUND,10
          24241,2020-01-31,QUIET,10
          24241,2020-01-31,LATE,10
          24242,2020-02-28,A,999
      - input: ref('int_share_counts')
        format: csv
        rows: |
          security_id,known_date,superseded_date,unit_shares
          A,2020-01-31,9999-12-31,10
          B,2020-01-01,9999-12-31,10
          FUND,2020-01-01,9999-12-31,10
          QUIET,2020-01-01,9999-12-31,10
          LATE,2020-02-01,9999-12-31,10
      - input: ref('stg_securities')
        rows: [{security_id: FUND, valid_from: 1900-01-01, valid_to: 9999-12-31, security_type: etf}]
      - input: ref('int_daily_returns')
        format: csv
        rows: |
          security_id,day_number,total_return,is_carried
          A,2,0.5,false
          B,2,-0.5,false
          FUND,2,9,false
          QUIET,2,0,true
          LATE,2,9,false
    expect:
      rows: [{day_number: 2, market_return: 0.25}]

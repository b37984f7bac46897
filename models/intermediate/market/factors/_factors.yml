models:
  - name: int_factor_dates
    description: The reference dates of DQM and Market Neutral, on which factors are computed.
  - name: int_factor_inputs
    description: A trading security's snapshot, financials and metrics on each of those dates.
  - name: int_trailing_dividends
    description: Regular dividends a share in the last 12 months and in the 12 before.
  - name: int_month_end_prices
    description: Month-end prices, adjusted for splits and for all but regular dividends.
  - name: int_market_returns
    description: The daily total return of the cap-weighted market, against which beta is measured.
  - name: int_return_windows
    description: The days of each 251-day window, marked as part of a whole block or loose.
  - name: int_return_moments
    description: First and second moments of a stock's and the market's returns over each window.
  - name: int_factor_values
    description: The whole library, a column for each factor. The seed factor_definitions has the formulas.
  - name: int_factors
    description: The whole library, a row for each value that is not missing.

unit_tests:
  - name: dividends_are_summed_by_year_in_the_shares_of_the_date
    description: >
      A splits two for one on day 25. NONE pays nothing, YOUNG has traded for under two years and NEW
      for under one. On day 14 the market has shown no dividend, so none has a figure.
    model: int_trailing_dividends
    given:
      - input: ref('int_factor_dates')
        rows:
          - {reference_date: 2020-05-13, reference_day: 30, day_1y: 20, day_2y: 10}
          - {reference_date: 2018-11-14, reference_day: 14, day_1y: 4, day_2y: 0}
      - input: ref('int_actions')
        format: csv
        rows: |
          security_id,day_number,action_type,amount
          A,20,dividend,1
          A,21,dividend,2
          A,22,special_dividend,50
          A,30,dividend,1.5
          A,31,dividend,50
      - input: ref('int_adjustment_factors')
        rows:
          - {security_id: A, from_day: 0, to_day: 25, split_factor: 1}
          - {security_id: A, from_day: 25, to_day: 99, split_factor: 2}
      - input: ref('int_snapshots')
        format: csv
        rows: |
          reference_date,security_id,first_price_day,split_factor
          2018-11-14,A,1,1
          2020-05-13,A,1,2
          2020-05-13,NONE,1,1
          2020-05-13,YOUNG,20,1
          2020-05-13,NEW,21,1
    expect:
      format: csv
      rows: |
        reference_date,security_id,dividends,dividends_1y
        2018-11-14,A,,
        2020-05-13,A,2.5,0.5
        2020-05-13,NONE,0,0
        2020-05-13,YOUNG,0,
        2020-05-13,NEW,,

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

  - name: a_window_is_251_days_up_to_the_reference_date
    model: int_return_windows
    given:
      - input: ref('int_factor_dates')
        rows: [{reference_date: 2020-05-13, reference_day: 300}]
      - input: ref('int_market_returns')
        rows: [{day_number: 49}, {day_number: 50}, {day_number: 300}, {day_number: 301}]
    expect:
      rows:
        - {day_number: 50, block_number: 3, is_loose: true}
        - {day_number: 300, block_number: 18, is_loose: true}

  - name: moments_count_each_day_with_a_close_once
    description: Days 1 and 2 are a block of the first window; day 2 is loose in the second.
    model: int_return_moments
    given:
      - input: ref('int_return_windows')
        format: csv
        rows: |
          reference_date,day_number,block_number,is_loose,market_return
          2020-05-13,1,0,false,0.5
          2020-05-13,2,0,false,1
          2020-05-13,3,1,true,2
          2020-05-20,2,0,true,1
      - input: ref('int_daily_returns')
        format: csv
        rows: |
          security_id,day_number,total_return,is_carried
          A,1,0,true
          A,2,3,false
          A,3,5,false
    expect:
      format: csv
      rows: |
        reference_date,day_count,mean_stock,mean_market,mean_stock_squared,mean_market_squared,mean_product
        2020-05-13,2,4,1.5,17,2.5,6.5
        2020-05-20,1,3,1,9,1,3

unit_tests:
  - name: a_share_jump_needs_a_second_report_and_a_hundredfold_never_counts
    description: >
      A spikes once. B grows tenfold, which its next report confirms. C grows a hundredfold and stays
      there. D grows ninefold, which is no jump.
    model: int_share_jumps
    given:
      - input: ref('int_market_settings')
        rows: [{share_jump_factor: 10, share_error_factor: 100}]
      - input: ref('int_share_reports')
        format: csv
        rows: |
          security_id,report_number,unit_shares
          A,1,100
          A,2,100000
          A,3,101
          B,1,100
          B,2,1000
          B,3,1010
          B,4,1020
          C,1,100
          C,2,10000
          C,3,10000
          D,1,100
          D,2,900
    expect:
      format: csv
      rows: |
        security_id,report_number
        A,2
        B,2
        C,2
        C,3

  - name: an_undated_report_is_known_after_90_days_and_a_restatement_supersedes_it
    model: int_reports
    given:
      - input: ref('int_market_settings')
        rows: [{report_delay_days: 90}]
      - input: ref('stg_fundamentals')
        format: csv
        rows: |
          company_id,period_end,period_type,available_date
          A,2018-12-31,Q,
          A,2018-12-31,Q,2020-02-01
          B,2018-12-31,Q,2018-12-31
    expect:
      format: csv
      rows: |
        company_id,known_date,superseded_date,is_first_report
        A,2019-03-31,2020-02-01,true
        A,2020-02-01,9999-12-31,false
        B,2019-03-31,9999-12-31,true

  - name: reviews_start_at_the_last_one_before_the_history_and_end_with_the_prices
    model: int_reviews
    given:
      - input: ref('int_horizon')
        rows: [{first_date: 2017-01-03, last_day: 40}]
      - input: ref('int_trading_days')
        rows: []
      - input: ref('int_scheduled_reviews')
        format: csv
        rows: |
          strategy_id,reference_date,effective_date,weight_day,history_start,history_months,warm_up_reviews
          s,2018-03-29,2018-04-04,10,2018-12-31,12,1
          s,2018-06-29,2018-07-05,20,2018-12-31,12,1
          s,2018-09-28,2018-10-03,30,2018-12-31,12,1
          s,2018-12-31,2019-01-04,40,2018-12-31,12,1
          s,2019-03-29,2019-04-03,50,2018-12-31,12,1
          young,2017-12-29,2018-01-04,5,,12,0
          young,2018-03-29,2018-04-04,10,,12,0
    expect:
      format: csv
      rows: |
        strategy_id,effective_date,is_warm_up
        s,2018-07-05,true
        s,2018-10-03,false
        s,2019-01-04,false
        young,2018-04-04,false

  - name: the_proxy_takes_the_largest_us_companies_where_no_list_is_supplied
    model: int_universes
    given:
      - input: ref('int_review_parameters')
        format: csv
        rows: |
          strategy_id,effective_date,parameter,value
          listed,2020-01-06,universe_id,LIST
          listed,2020-01-06,membership_offset_days,1
          listed,2020-01-06,proxy_size,1
          proxied,2020-01-06,universe_id,ABSENT
          proxied,2020-01-06,membership_offset_days,1
          proxied,2020-01-06,proxy_size,1
      - input: ref('int_reviews')
        rows:
          - {strategy_id: listed, effective_date: 2020-01-06, reference_date: 2019-12-31, reference_day: 1}
          - {strategy_id: proxied, effective_date: 2020-01-06, reference_date: 2019-12-31, reference_day: 1}
      - input: ref('int_trading_days')
        rows: [{day_number: 2, trade_date: 2020-01-02}]
      - input: ref('stg_universe_members')
        format: csv
        rows: |
          universe_id,security_id,valid_from,valid_to
          LIST,SMALL,2020-01-02,9999-12-31
          LIST,BIG_A,2010-01-01,2020-01-02
      - input: ref('int_snapshots')
        format: csv
        rows: |
          reference_date,security_id,company_id,company_market_cap,is_trading,security_type,domicile
          2019-12-31,FOREIGN,FOREIGN,900,true,common,GB
          2019-12-31,BIG_A,BIG,500,true,common,US
          2019-12-31,BIG_B,BIG,500,true,common,US
          2019-12-31,SMALL,SMALL,100,true,common,US
    expect:
      format: csv
      rows: |
        strategy_id,security_id,universe_source
        listed,SMALL,LIST
        proxied,BIG_A,proxy
        proxied,BIG_B,proxy

  - name: the_most_liquid_class_still_in_represents_its_company
    model: int_candidates
    given:
      - input: ref('int_reviews')
        rows: [{strategy_id: s, effective_date: 2020-01-06, reference_date: 2019-12-31}]
      - input: ref('int_exclusions')
        rows: [{strategy_id: s, effective_date: 2020-01-06, security_id: EXCLUDED}]
      - input: ref('int_universes')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,universe_source
          s,2020-01-06,HALTED,LIST
          s,2020-01-06,LIQUID,LIST
          s,2020-01-06,THIN,LIST
          s,2020-01-06,STALE,LIST
          s,2020-01-06,BANKRUPT,LIST
          s,2020-01-06,EXCLUDED,LIST
      - input: ref('int_snapshots')
        format: csv
        rows: |
          reference_date,security_id,company_id,security_type,turnover_60d,is_trading,is_halted,is_bankrupt
          2019-12-31,HALTED,A,common,30,true,true,false
          2019-12-31,LIQUID,A,common,20,true,false,false
          2019-12-31,THIN,A,common,10,true,false,false
          2019-12-31,STALE,B,common,10,false,false,false
          2019-12-31,BANKRUPT,C,common,10,true,false,true
          2019-12-31,EXCLUDED,D,common,10,true,false,false
          2019-12-31,OUTSIDE,E,common,10,true,false,false
    expect:
      format: csv
      rows: |
        security_id,failed_rule
        HALTED,halted
        LIQUID,
        THIN,secondary_class
        STALE,no_recent_price
        BANKRUPT,bankrupt
        EXCLUDED,committee_exclusion
        OUTSIDE,not_in_universe

  - name: a_months_last_trading_day_stands_for_its_end
    model: int_reviews
    given:
      - input: ref('int_horizon')
        rows: [{first_date: 2017-01-03, last_day: 40}]
      - input: ref('int_trading_days')
        rows: [{day_number: 2, trade_date: 2019-03-29}, {day_number: 3, trade_date: 2019-04-01}]
      - input: ref('int_scheduled_reviews')
        format: csv
        rows: |
          strategy_id,reference_date,reference_day,weight_day,history_months,warm_up_reviews
          thursday,2019-03-28,1,1,12,0
          friday,2019-03-29,2,2,12,0
    expect:
      rows:
        - {strategy_id: thursday, as_of_date: 2019-03-28}
        - {strategy_id: friday, as_of_date: 2019-03-31}

  - name: month_end_returns_start_at_a_month_end
    description: From Friday 2019-03-29, three months back is December's 31st and not its 28th.
    model: int_trailing_returns
    given:
      - input: ref('int_reviews')
        rows: [{family: strataquant, reference_date: 2019-03-29, as_of_date: 2019-03-31}]
      - input: ref('int_snapshots')
        rows:
          - {reference_date: 2019-03-29, security_id: A, price: 30, price_factor: 1, first_price_day: 1}
      - input: ref('int_calendar')
        rows: [{calendar_date: 2018-12-29, day_number: 1}, {calendar_date: 2018-12-31, day_number: 2}]
      - input: ref('int_daily_returns')
        rows: [{security_id: A, day_number: 1, price: 10}, {security_id: A, day_number: 2, price: 20}]
      - input: ref('int_adjustment_factors')
        rows: [{security_id: A, from_day: 0, to_day: 9, price_factor: 1}]
    expect:
      rows: [{price_return_3m: 2, month_end_return_3m: 0.5}]

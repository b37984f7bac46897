unit_tests:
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
          reference_date,security_id,company_id,company_market_cap,is_trading,security_type,domicile,is_mlp
          2019-12-31,FOREIGN,FOREIGN,900,true,common,GB,false
          2019-12-31,UNITS,UNITS,800,true,common,US,true
          2019-12-31,BIG_A,BIG,500,true,common,US,false
          2019-12-31,BIG_B,BIG,500,true,common,US,false
          2019-12-31,SMALL,SMALL,100,true,common,US,false
    expect:
      format: csv
      rows: |
        strategy_id,security_id,universe_source
        listed,SMALL,LIST
        proxied,BIG_A,proxy
        proxied,BIG_B,proxy

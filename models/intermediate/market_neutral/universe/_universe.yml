models:
  - name: int_market_neutral_trading
    description: Average turnover and length of history, counted in full trading days.
  - name: int_market_neutral_listings
    description: The tests of security type, exchange and accounting standard, then the rank by size.
  - name: int_market_neutral_screens
    description: Each candidate's first failed screen. Those with none are the review's universe.
  - name: int_market_neutral_borrow_costs
    description: The cost to borrow each stock on the rebalance date, and whether it may be short.

unit_tests:
  - name: market_neutral_early_closes_count_for_neither_turnover_nor_history
    description: Day 3 closes early, so the three days up to day 5 are 2, 4 and 5.
    model: int_market_neutral_trading
    given:
      - input: ref('int_trading_days')
        rows:
          - {day_number: 1, is_early_close: false}
          - {day_number: 2, is_early_close: false}
          - {day_number: 3, is_early_close: true}
          - {day_number: 4, is_early_close: false}
          - {day_number: 5, is_early_close: false}
      - input: ref('int_market_neutral_reviews')
        rows:
          - {review_id: 1, strategy_id: s, effective_date: 2020-01-10, reference_day: 5, turnover_days: 3}
      - input: ref('int_candidates')
        rows:
          - {strategy_id: s, effective_date: 2020-01-10, security_id: OLD, first_price_day: 1}
          - {strategy_id: s, effective_date: 2020-01-10, security_id: NEW, first_price_day: 3}
      - input: ref('int_daily_returns')
        format: csv
        rows: |
          security_id,day_number,price,volume
          OLD,1,10,5000
          OLD,2,10,30
          OLD,3,10,5000
          OLD,4,10,0
          OLD,5,10,60
          OLD,6,10,5000
          NEW,3,10,5000
          NEW,5,10,30
    expect:
      rows:
        - {security_id: OLD, turnover: 300, history_days: 4}
        - {security_id: NEW, turnover: 100, history_days: 2}

  - name: market_neutral_ranks_only_eligible_listings_by_size
    model: int_market_neutral_listings
    given:
      - input: ref('int_market_neutral_reviews')
        rows:
          - review_id: 1
            strategy_id: s
            effective_date: 2020-01-10
            exchanges: NYSE|NASDAQ|PHLX
            domiciles: US|CA
            include_adrs: true
            accounting_standards: us_gaap
            universe_size: 3
      - input: ref('int_candidates')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,security_type,domicile,exchange,accounting_standard,company_market_cap,failed_rule
          s,2020-01-10,US,common,US,NYSE,us_gaap,40,
          s,2020-01-10,CANADIAN,common,CA,NASDAQ,us_gaap,30,
          s,2020-01-10,ADR,adr,JP,PHLX,us_gaap,20,
          s,2020-01-10,SMALL,common,US,NYSE,us_gaap,10,
          s,2020-01-10,IRISH,common,IE,NYSE,us_gaap,99,
          s,2020-01-10,STATELESS,common,,NYSE,us_gaap,99,
          s,2020-01-10,FUND,etf,US,NYSE,us_gaap,99,
          s,2020-01-10,AMEX,common,US,NYSE AMERICAN,us_gaap,99,
          s,2020-01-10,UNLISTED,common,US,,us_gaap,99,
          s,2020-01-10,IFRS,adr,GB,NYSE,ifrs,99,
          s,2020-01-10,UNSIZED,common,US,NYSE,us_gaap,,
          s,2020-01-10,HALTED,common,US,NYSE,us_gaap,99,halted
    expect:
      format: csv
      rows: |
        security_id,size_rank,failed_rule
        US,1,
        CANADIAN,2,
        ADR,3,
        SMALL,4,size_rank
        IRISH,,security_type
        STATELESS,,security_type
        FUND,,security_type
        AMEX,,exchange
        UNLISTED,,exchange
        IFRS,,accounting_standard
        UNSIZED,,size_rank
        HALTED,,halted

  - name: market_neutral_screens_pass_a_stock_at_every_minimum
    model: int_market_neutral_screens
    given:
      - input: ref('int_market_neutral_reviews')
        rows:
          - review_id: 1
            strategy_id: s
            effective_date: 2020-01-10
            reference_date: 2020-01-09
            exclude_reits: true
            exclude_biotech: true
            min_market_cap: 250
            min_price: 3
            min_turnover: 15
            min_history_days: 251
      - input: ref('int_candidates')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,sector,is_reit,is_biotech,company_market_cap,price
          s,2020-01-10,EDGE,Energy,false,false,250,3
          s,2020-01-10,SECTORLESS,,false,false,250,3
          s,2020-01-10,REIT,Real Estate,true,false,250,3
          s,2020-01-10,BIO,Health Care,false,true,250,3
          s,2020-01-10,SMALL,Energy,false,false,249,3
          s,2020-01-10,CHEAP,Energy,false,false,250,2.99
          s,2020-01-10,THIN,Energy,false,false,250,3
          s,2020-01-10,YOUNG,Energy,false,false,250,3
          s,2020-01-10,GAPPY,Energy,false,false,250,3
      - input: ref('int_market_neutral_listings')
        rows:
          - {review_id: 1, security_id: EDGE}
          - {review_id: 1, security_id: SECTORLESS}
          - {review_id: 1, security_id: REIT}
          - {review_id: 1, security_id: BIO}
          - {review_id: 1, security_id: SMALL}
          - {review_id: 1, security_id: CHEAP}
          - {review_id: 1, security_id: THIN}
          - {review_id: 1, security_id: YOUNG}
          - {review_id: 1, security_id: GAPPY}
      - input: ref('int_market_neutral_trading')
        format: csv
        rows: |
          review_id,security_id,turnover,history_days
          1,EDGE,15,251
          1,SECTORLESS,15,251
          1,REIT,15,251
          1,BIO,15,251
          1,SMALL,15,251
          1,CHEAP,15,251
          1,THIN,14,251
          1,YOUNG,15,250
          1,GAPPY,15,251
      - input: ref('int_factor_values')
        rows:
          - {reference_date: 2020-01-09, security_id: EDGE, beta: 1}
    expect:
      format: csv
      rows: |
        security_id,failed_rule
        EDGE,
        SECTORLESS,sector
        REIT,reit
        BIO,biotech
        SMALL,market_cap
        CHEAP,price
        THIN,turnover
        YOUNG,history
        GAPPY,beta

  - name: market_neutral_borrow_cost_is_read_on_the_rebalance_date
    description: With OBFR at 1.55%, a short may cost 1.85%. LATE is repriced on the day itself.
    model: int_market_neutral_borrow_costs
    given:
      - input: ref('int_market_neutral_reviews')
        rows:
          - {review_id: 1, effective_date: 2020-01-10, is_warm_up: false, borrow_spread_bp: 30}
      - input: ref('int_rates')
        rows:
          - {rate_id: OBFR, from_date: 2020-01-09, to_date: 2020-01-13, rate_pct: 1.55}
          - {rate_id: OBFR, from_date: 2020-01-13, to_date: 2020-01-14, rate_pct: 9}
          - {rate_id: TBILL_3M, from_date: 2020-01-09, to_date: 2020-01-13, rate_pct: 9}
      - input: ref('int_market_neutral_screens')
        rows:
          - {review_id: 1, security_id: EDGE}
          - {review_id: 1, security_id: LATE}
          - {review_id: 1, security_id: UNKNOWN}
      - input: ref('stg_security_metrics')
        format: csv
        rows: |
          security_id,as_of_date,metric,value
          EDGE,2020-01-02,borrow_cost_pct,1.85
          EDGE,2020-01-13,borrow_cost_pct,20
          LATE,2020-01-09,borrow_cost_pct,0.25
          LATE,2020-01-10,borrow_cost_pct,1.86
          UNKNOWN,2020-01-02,target_price,50
    expect:
      rows:
        - {security_id: EDGE, can_short: true}
        - {security_id: LATE, can_short: false}
        - {security_id: UNKNOWN, can_short: true}

unit_tests:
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

unit_tests:
  - name: hedged_dividend_applies_every_screen
    model: int_hedged_dividend_screens
    description: >
      A meets each minimum exactly. An unknown domicile or market cap fails its screen.
    given:
      - input: ref('int_hedged_dividend_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,min_market_cap,min_turnover,min_traded_share,min_float,liquidity_months,reference_date,screen_reading
          s,2020-03-31,1000,50,0.9,0.4,6,2020-03-31,all
      - input: ref('int_candidates')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,security_type,domicile,is_us_exchange,sector,company_market_cap,float_factor,failed_rule
          s,2020-03-31,A,common,US,true,Real Estate,1000,0.4,
          s,2020-03-31,B,adr,US,true,Energy,1000,1,
          s,2020-03-31,C,common,CA,true,Energy,1000,1,
          s,2020-03-31,D,common,,true,Energy,1000,1,
          s,2020-03-31,E,common,US,false,Energy,1000,1,
          s,2020-03-31,F,common,US,true,,1000,1,
          s,2020-03-31,G,common,US,true,Energy,999,1,
          s,2020-03-31,H,common,US,true,Energy,,1,
          s,2020-03-31,I,common,US,true,Energy,1000,1,
          s,2020-03-31,J,common,US,true,Energy,1000,1,
          s,2020-03-31,K,common,US,true,Energy,1000,0.39,
          s,2020-03-31,L,common,US,true,Energy,1000,1,
          s,2020-03-31,M,common,US,true,Energy,1000,1,halted
      - input: ref('int_hedged_dividend_liquidity')
        format: csv
        rows: |
          reference_date,liquidity_months,security_id,turnover,traded_share
          2020-03-31,6,A,50,0.9
          2020-03-31,6,I,49,1
          2020-03-31,6,J,50,0.89
          2020-03-31,6,K,50,1
      - input: ref('hedged_dividend_sectors')
        format: csv
        rows: |
          gics_sector,sector
          Energy,Energy
          Real Estate,Financials
    expect:
      format: csv
      rows: |
        security_id,sector,failed_rule
        A,Financials,
        B,Energy,not_common_stock
        C,Energy,foreign_domicile
        D,Energy,foreign_domicile
        E,Energy,foreign_listing
        F,,no_sector
        G,Energy,small_market_cap
        H,Energy,small_market_cap
        I,Energy,low_turnover
        J,Energy,few_traded_days
        K,Energy,low_float
        L,Energy,low_turnover

  - name: hedged_dividend_accepts_liquidity_or_float_when_switched
    model: int_hedged_dividend_screens
    description: >
      A has only liquidity and B only float. C has turnover but too few days. Size still applies
      to D.
    given:
      - input: ref('int_hedged_dividend_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,min_market_cap,min_turnover,min_traded_share,min_float,liquidity_months,reference_date,screen_reading
          s,2020-03-31,1000,50,0.9,0.4,6,2020-03-31,liquidity_or_float
      - input: ref('int_candidates')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,security_type,domicile,is_us_exchange,sector,company_market_cap,float_factor,failed_rule
          s,2020-03-31,A,common,US,true,Energy,1000,0.1,
          s,2020-03-31,B,common,US,true,Energy,1000,0.4,
          s,2020-03-31,C,common,US,true,Energy,1000,0.1,
          s,2020-03-31,D,common,US,true,Energy,999,1,
      - input: ref('int_hedged_dividend_liquidity')
        format: csv
        rows: |
          reference_date,liquidity_months,security_id,turnover,traded_share
          2020-03-31,6,A,50,0.9
          2020-03-31,6,B,1,0.1
          2020-03-31,6,C,50,0.5
          2020-03-31,6,D,50,1
      - input: ref('hedged_dividend_sectors')
        format: csv
        rows: |
          gics_sector,sector
          Energy,Energy
          Real Estate,Financials
    expect:
      format: csv
      rows: |
        security_id,failed_rule
        A,
        B,
        C,neither_liquid_nor_floated
        D,small_market_cap

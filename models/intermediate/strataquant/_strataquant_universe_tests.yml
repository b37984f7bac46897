version: 2

unit_tests:
  - name: strataquant_review_takes_its_own_parameters
    description: >
      Each review gets the values in force for it; other families are left out.
    model: int_strataquant_reviews
    given:
      - input: ref('int_reviews')
        format: csv
        rows: |
          strategy_id,family,effective_date,is_warm_up
          s,strataquant,2014-10-03,false
          s,strataquant,2015-01-06,false
          d,dqm,2015-01-06,false
      - input: ref('int_review_parameters')
        format: csv
        rows: |
          strategy_id,effective_date,parameter,value
          s,2014-10-03,screen_liquidity,false
          s,2015-01-06,screen_liquidity,true
          s,2015-01-06,keep_share,0.75
          d,2015-01-06,keep_share,0.5
    expect:
      format: csv
      rows: |
        strategy_id,effective_date,screen_liquidity,keep_share
        s,2014-10-03,false,
        s,2015-01-06,true,0.75

  - name: strataquant_every_five_day_average_must_pass
    description: >
      Days 41 to 100 count, and a usual day trades $10 million. EXACT sits on the threshold. GAP2
      and GAP3 miss two and three days running. BEFORE was idle until the span began, FIRST for
      its first three days, LAST for its last three. NEW listed on day 50.
    model: int_strataquant_liquidity
    given:
      - input: ref('int_strataquant_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,reference_day,screen_liquidity,min_turnover,liquidity_days,rolling_days
          s,2020-01-06,100,true,5000000,60,5
      - input: ref('int_candidates')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,failed_rule
          s,2020-01-06,EXACT,
          s,2020-01-06,GAP2,
          s,2020-01-06,GAP3,
          s,2020-01-06,BEFORE,
          s,2020-01-06,FIRST,
          s,2020-01-06,LAST,
          s,2020-01-06,NEW,
          s,2020-01-06,OUT,halted
      - input: ref('int_daily_returns')
        format: sql
        rows: |
          select security_id, day_number, 10e0 as price,
              case when day_number between idle_from and idle_to then 0e0 else volume end as volume
          from (values
              ('EXACT', 1, 5e5, 0, 0), ('GAP2', 1, 1e6, 70, 71), ('GAP3', 1, 1e6, 70, 72),
              ('BEFORE', 1, 1e6, 1, 40), ('FIRST', 1, 1e6, 41, 43), ('LAST', 1, 1e6, 98, 101),
              ('NEW', 50, 1e6, 0, 0), ('OUT', 1, 1e6, 0, 0)
          ) as stocks (security_id, first_day, volume, idle_from, idle_to)
          inner join range(1, 102) as days (day_number) on day_number >= first_day
    expect:
      format: csv
      rows: |
        security_id,lowest_turnover,is_liquid
        EXACT,5000000,false
        GAP2,6000000,true
        GAP3,4000000,false
        BEFORE,10000000,true
        FIRST,4000000,false
        LAST,4000000,false
        NEW,0,false

  - name: strataquant_universe_maps_sectors
    description: >
      The first matching row maps a sector, and a stock without one is still ranked. An illiquid
      stock drops out only where the screen applies.
    model: int_strataquant_universe
    given:
      - input: ref('int_strataquant_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,screen_liquidity
          s,2020-01-06,true
          s,2014-10-03,false
      - input: ref('int_candidates')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,sector,industry,failed_rule
          s,2020-01-06,A,Communication Services,Internet TELECOM,
          s,2020-01-06,B,Communication Services,Internet Content,
          s,2020-01-06,C,Communication Services,,
          s,2020-01-06,D,Real Estate,Telecom Towers,
          s,2020-01-06,E,,,
          s,2020-01-06,THIN,Real Estate,,
          s,2020-01-06,OUT,Real Estate,,halted
          s,2014-10-03,THIN,Real Estate,,
      - input: ref('int_strataquant_liquidity')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,is_liquid
          s,2020-01-06,A,true
          s,2020-01-06,B,true
          s,2020-01-06,C,true
          s,2020-01-06,D,true
          s,2020-01-06,E,true
          s,2020-01-06,THIN,false
      - input: ref('strataquant_sectors')
        format: csv
        rows: |
          priority,gics_sector,industry_keyword,sector
          1,Communication Services,telecom,Utilities
          2,Communication Services,internet,Technology
          3,Communication Services,,Consumer Discretionary
          4,Real Estate,,Financials
      - input: ref('int_strataquant_classifications')
        rows: []
    expect:
      format: csv
      rows: |
        effective_date,security_id,sector
        2020-01-06,A,Utilities
        2020-01-06,B,Technology
        2020-01-06,C,Consumer Discretionary
        2020-01-06,D,Financials
        2020-01-06,E,
        2014-10-03,THIN,Financials

  - name: strataquant_classifications_come_first
    description: Of three real estate stocks, one is moved, one has no sector, and one's row has ended.
    model: int_strataquant_universe
    given:
      - input: ref('int_strataquant_reviews')
        rows:
          - {strategy_id: s, effective_date: 2020-04-03, reference_date: 2020-03-31, screen_liquidity: false}
      - input: ref('int_candidates')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,sector
          s,2020-04-03,MOVED,Real Estate
          s,2020-04-03,NONE,Real Estate
          s,2020-04-03,ENDED,Real Estate
      - input: ref('int_strataquant_liquidity')
        rows: []
      - input: ref('strataquant_sectors')
        rows: [{priority: 1, gics_sector: Real Estate, sector: Financials}]
      - input: ref('int_strataquant_classifications')
        format: csv
        rows: |
          security_id,valid_from,valid_to,sector
          MOVED,2020-03-31,9999-12-31,Industrials
          NONE,2020-01-01,9999-12-31,
          ENDED,2020-01-01,2020-03-31,Energy
    expect:
      format: csv
      rows: |
        security_id,sector
        MOVED,Industrials
        NONE,
        ENDED,Financials

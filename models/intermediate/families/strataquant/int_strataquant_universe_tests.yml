unit_tests:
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

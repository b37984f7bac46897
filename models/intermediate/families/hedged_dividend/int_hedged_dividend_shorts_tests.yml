unit_tests:
  - name: hedged_dividend_shorts_the_lowest_yields_by_sector
    model: int_hedged_dividend_shorts
    description: >
      One long gives Health Care two places. Of the non-payers, the larger go first, and the
      biotechnology company not at all. Energy has no long, so it has no place. HIGH yields
      as much as the long.
    given:
      - input: ref('int_hedged_dividend_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,shorts_per_long
          s,2020-03-31,2
      - input: ref('int_hedged_dividend_list')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,sector,is_biotech,company_market_cap
          s,2020-03-31,LONG,Health Care,false,9
          s,2020-03-31,BIO,Health Care,true,9
          s,2020-03-31,A,Health Care,false,1
          s,2020-03-31,B,Health Care,false,2
          s,2020-03-31,C,Health Care,false,3
          s,2020-03-31,D,Health Care,false,9
          s,2020-03-31,E,Energy,false,9
          s,2020-03-31,HIGH,Health Care,false,9
      - input: ref('int_hedged_dividend_payers')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,dividend_yield
          s,2020-03-31,LONG,0.05
          s,2020-03-31,HIGH,0.05
          s,2020-03-31,BIO,0
          s,2020-03-31,A,0
          s,2020-03-31,B,0
          s,2020-03-31,C,0
          s,2020-03-31,D,0.01
          s,2020-03-31,E,0
      - input: ref('int_hedged_dividend_longs')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,yield_rank,failed_rule
          s,2020-03-31,LONG,1,
          s,2020-03-31,D,2,yield_rank
    expect:
      format: csv
      rows: |
        security_id,short_rank,failed_rule
        C,1,
        B,2,
        A,3,short_rank
        D,4,short_rank
        BIO,,biotechnology
        HIGH,,high_yield
        E,1,short_rank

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
          strategy_id,effective_date,shorts_per_long,short_yield_bar
          s,2020-03-31,2,sector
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

  - name: hedged_dividend_bars_a_shorts_yield_as_asked
    model: int_hedged_dividend_shorts
    description: >
      The lowest longs yield 2% in Energy and 4% in Utilities. Of two other utilities, the one at 3%
      is under its own sector's bar only, and the one at 5% under none.
    given:
      - input: ref('int_hedged_dividend_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,shorts_per_long,short_yield_bar
          sector,2020-03-31,2,sector
          all,2020-03-31,2,all
          none,2020-03-31,2,none
      - input: ref('int_hedged_dividend_list')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,sector
          sector,2020-03-31,E,Energy
          sector,2020-03-31,U,Utilities
          sector,2020-03-31,U3,Utilities
          sector,2020-03-31,U5,Utilities
          all,2020-03-31,E,Energy
          all,2020-03-31,U,Utilities
          all,2020-03-31,U3,Utilities
          all,2020-03-31,U5,Utilities
          none,2020-03-31,E,Energy
          none,2020-03-31,U,Utilities
          none,2020-03-31,U3,Utilities
          none,2020-03-31,U5,Utilities
      - input: ref('int_hedged_dividend_payers')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,dividend_yield
          sector,2020-03-31,E,0.02
          sector,2020-03-31,U,0.04
          sector,2020-03-31,U3,0.03
          sector,2020-03-31,U5,0.05
          all,2020-03-31,E,0.02
          all,2020-03-31,U,0.04
          all,2020-03-31,U3,0.03
          all,2020-03-31,U5,0.05
          none,2020-03-31,E,0.02
          none,2020-03-31,U,0.04
          none,2020-03-31,U3,0.03
          none,2020-03-31,U5,0.05
      - input: ref('int_hedged_dividend_longs')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,yield_rank
          sector,2020-03-31,U,1
          sector,2020-03-31,E,2
          all,2020-03-31,U,1
          all,2020-03-31,E,2
          none,2020-03-31,U,1
          none,2020-03-31,E,2
    expect:
      format: csv
      rows: |
        strategy_id,security_id,failed_rule
        sector,U3,
        sector,U5,high_yield
        all,U3,high_yield
        all,U5,high_yield
        none,U3,
        none,U5,

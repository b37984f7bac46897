unit_tests:
  - name: hedged_dividend_walks_under_both_caps
    model: int_hedged_dividend_longs
    description: >
      Four longs, two a sector, one REIT or MLP. C meets a full sector and leaves the quota to D.
      E meets a full quota and leaves its sector's place to F.
    given:
      - input: ref('int_hedged_dividend_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,long_count,sector_places,reit_mlp_places
          s,2020-03-31,4,2,1
      - input: ref('int_hedged_dividend_list')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,sector,is_reit_or_mlp
          s,2020-03-31,A,Energy,false
          s,2020-03-31,B,Energy,false
          s,2020-03-31,C,Energy,true
          s,2020-03-31,D,Financials,true
          s,2020-03-31,E,Financials,true
          s,2020-03-31,F,Financials,false
          s,2020-03-31,G,Utilities,false
          s,2020-03-31,H,Utilities,false
      - input: ref('int_hedged_dividend_payers')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,dividend_yield,failed_rule
          s,2020-03-31,A,0.09,
          s,2020-03-31,B,0.08,
          s,2020-03-31,C,0.07,
          s,2020-03-31,D,0.06,
          s,2020-03-31,E,0.05,
          s,2020-03-31,F,0.04,
          s,2020-03-31,G,0.03,
          s,2020-03-31,H,0.5,dividend_cut
    expect:
      format: csv
      rows: |
        security_id,failed_rule
        A,
        B,
        C,sector_cap
        D,
        E,reit_mlp_cap
        F,
        G,yield_rank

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

  - name: hedged_dividend_matches_sector_weights
    model: int_hedged_dividend_weights
    description: >
      Utilities has half the longs and no short, so Energy and Materials get half the short leg
      each. Materials found one short for its two places, which takes the weight of both.
    given:
      - input: ref('int_hedged_dividend_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,long_count,shorts_per_long
          s,2020-03-31,4,2
      - input: ref('int_hedged_dividend_list')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,sector
          s,2020-03-31,A,Energy
          s,2020-03-31,B,Materials
          s,2020-03-31,C,Utilities
          s,2020-03-31,D,Utilities
          s,2020-03-31,X,Energy
          s,2020-03-31,Y,Energy
          s,2020-03-31,Z,Materials
      - input: ref('int_hedged_dividend_longs')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,fits_caps,failed_rule
          s,2020-03-31,A,true,
          s,2020-03-31,B,true,
          s,2020-03-31,C,true,
          s,2020-03-31,D,true,
          s,2020-03-31,E,false,sector_cap
      - input: ref('int_hedged_dividend_shorts')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,sector,short_places,failed_rule
          s,2020-03-31,X,Energy,2,
          s,2020-03-31,Y,Energy,2,
          s,2020-03-31,Z,Materials,2,
          s,2020-03-31,E,Energy,2,short_rank
    expect:
      format: csv
      rows: |
        portfolio_id,security_id,weight,candidate_count,target_count
        s_long,A,0.25,4,4
        s_long,B,0.25,4,4
        s_long,C,0.25,4,4
        s_long,D,0.25,4,4
        s_short,X,0.25,4,8
        s_short,Y,0.25,4,8
        s_short,Z,0.5,4,8

  - name: hedged_dividend_flags_thin_and_empty_sectors
    model: int_hedged_dividend_flags
    description: >
      Energy is matched name for name, Materials is one short, and Utilities has none.
    given:
      - input: ref('int_hedged_dividend_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,shorts_per_long
          s,2020-03-31,2
      - input: ref('int_hedged_dividend_weights')
        format: csv
        rows: |
          strategy_id,effective_date,sector,side
          s,2020-03-31,Energy,long
          s,2020-03-31,Energy,short
          s,2020-03-31,Energy,short
          s,2020-03-31,Materials,long
          s,2020-03-31,Materials,short
          s,2020-03-31,Utilities,long
    expect:
      format: csv
      rows: |
        sector,long_flag,short_flag
        Energy,,empty_sector_spread
        Materials,,few_shorts_in_sector; empty_sector_spread
        Utilities,sector_without_shorts,

  - name: hedged_dividend_keeps_a_reserve_for_one_leg
    model: int_hedged_dividend_reserves
    description: >
      A and B qualify as longs, and B fits the caps. C and D can only be shorts. E is short
      already, F is biotechnology, and G's sector has no long.
    given:
      - input: ref('int_hedged_dividend_payers')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,dividend_yield
          s,2020-03-31,A,0.05
          s,2020-03-31,B,0.04
          s,2020-03-31,C,0.01
          s,2020-03-31,D,0
          s,2020-03-31,E,0.03
          s,2020-03-31,F,0
          s,2020-03-31,G,0
      - input: ref('int_hedged_dividend_longs')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,yield_rank,fits_caps
          s,2020-03-31,A,5,false
          s,2020-03-31,B,6,true
          s,2020-03-31,E,7,true
      - input: ref('int_hedged_dividend_shorts')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,short_places,failed_rule
          s,2020-03-31,A,2,short_rank
          s,2020-03-31,B,2,biotechnology
          s,2020-03-31,C,2,short_rank
          s,2020-03-31,D,2,short_rank
          s,2020-03-31,E,2,
          s,2020-03-31,F,2,biotechnology
          s,2020-03-31,G,0,short_rank
    expect:
      format: csv
      rows: |
        security_id,reserve_portfolio_id,reserve_rank
        B,s_long,1
        A,s_long,2
        D,s_short,1
        C,s_short,2

  - name: hedged_dividend_gives_one_reason_for_neither_leg
    model: int_hedged_dividend_audit
    description: >
      B failed a rule of the long side but is short, so it is selected. C failed on both sides and
      keeps the long side's rule.
    given:
      - input: ref('int_candidates')
        format: csv
        rows: |
          strategy_id,effective_date,family,is_warm_up,security_id,failed_rule
          s,2020-03-31,hedged_dividend,false,A,
          s,2020-03-31,hedged_dividend,false,B,
          s,2020-03-31,hedged_dividend,false,C,
          s,2020-03-31,hedged_dividend,false,D,
          s,2020-03-31,hedged_dividend,false,E,
          s,2020-03-31,hedged_dividend,false,F,
          s,2020-03-31,hedged_dividend,false,G,bankrupt
      - input: ref('int_hedged_dividend_screens')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,failed_rule
          s,2020-03-31,F,low_float
      - input: ref('int_hedged_dividend_list')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,is_listed
          s,2020-03-31,E,false
      - input: ref('int_hedged_dividend_payers')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,failed_rule
          s,2020-03-31,B,dividend_cut
          s,2020-03-31,C,dividend_cut
      - input: ref('int_hedged_dividend_longs')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,yield_rank,failed_rule
          s,2020-03-31,A,1,
          s,2020-03-31,D,2,sector_cap
      - input: ref('int_hedged_dividend_shorts')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,short_rank,failed_rule
          s,2020-03-31,B,1,
          s,2020-03-31,C,,biotechnology
          s,2020-03-31,D,3,short_rank
      - input: ref('int_hedged_dividend_reserves')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,reserve_rank
          s,2020-03-31,D,1
      - input: ref('int_hedged_dividend_weights')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,sector,side
          s,2020-03-31,A,Energy,long
          s,2020-03-31,B,Energy,short
      - input: ref('int_hedged_dividend_flags')
        format: csv
        rows: |
          strategy_id,effective_date,sector,short_flag
          s,2020-03-31,Energy,reweighted
    expect:
      format: csv
      rows: |
        security_id,failed_rule,rank,fallbacks,reserve_rank
        A,,1,,
        B,,1,reweighted,
        C,dividend_cut,,,
        D,sector_cap,2,,1
        E,size_rank,,,
        F,low_float,,,
        G,bankrupt,,,

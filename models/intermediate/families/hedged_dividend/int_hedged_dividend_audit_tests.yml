unit_tests:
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

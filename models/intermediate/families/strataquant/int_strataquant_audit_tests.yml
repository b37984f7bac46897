unit_tests:
  - name: strataquant_audit_gives_the_first_failed_rule
    description: >
      Each candidate leaves with its first failure and its fallbacks. The best stock below the cut
      is the first reserve.
    model: int_strataquant_audit
    given:
      - input: ref('int_candidates')
        format: csv
        rows: |
          strategy_id,effective_date,family,is_warm_up,security_id,failed_rule
          s,2020-01-06,strataquant,false,IN,
          s,2020-01-06,strataquant,false,CUT,
          s,2020-01-06,strataquant,false,BARE,
          s,2020-01-06,strataquant,false,THIN,
          s,2020-01-06,strataquant,false,HALT,halted
      - input: ref('int_strataquant_factor_ranks')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,factor,step,source,value
          s,2020-01-06,IN,book_yield,3,annual_report,0.5
          s,2020-01-06,IN,price_return_12m,,,
          s,2020-01-06,CUT,book_yield,1,latest_quarter,0.5
      - input: ref('int_strataquant_scores')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,sector,style,score
          s,2020-01-06,IN,Energy,both,3
          s,2020-01-06,CUT,Energy,value,9
          s,2020-01-06,BARE,,,1
      - input: ref('int_strataquant_selection')
        format: csv
        rows: |
          strategy_id,effective_date,portfolio_id,security_id,sector_rank,kept_count,is_selected
          s,2020-01-06,EN,IN,1,1,true
          s,2020-01-06,EN,CUT,2,1,false
    expect:
      format: csv
      rows: |
        security_id,failed_rule,score,rank,fallbacks,reserve_portfolio_id,reserve_rank
        IN,,3,1,price_return_12m_missing; book_yield_from_annual_report,,
        CUT,below_cut,9,2,,EN,1
        BARE,no_sector,1,,style_missing,,
        THIN,illiquid,,,,,
        HALT,halted,,,,,

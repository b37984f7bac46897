unit_tests:
  - name: quality_momentum_selects_by_quality_among_the_leaders
    model: int_quality_momentum_selection
    description: >
      E has the best quality but is no momentum leader. B and C tie, and the larger wins. D has no
      score and ranks after a negative one.
    given:
      - input: ref('int_quality_momentum_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,selected_count
          s,2020-03-20,2
      - input: ref('int_quality_momentum_leaders')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,company_market_cap,failed_rule
          s,2020-03-20,A,1,
          s,2020-03-20,B,2,
          s,2020-03-20,C,3,
          s,2020-03-20,D,9,
          s,2020-03-20,E,9,momentum_rank
      - input: ref('int_quality_momentum_quality')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,quality_score
          s,2020-03-20,A,1
          s,2020-03-20,B,-1
          s,2020-03-20,C,-1
          s,2020-03-20,D,
          s,2020-03-20,E,3
    expect:
      format: csv
      rows: |
        security_id,quality_rank,is_selected,reserve_rank
        A,1,true,
        C,2,true,
        B,3,false,1
        D,4,false,2

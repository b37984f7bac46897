unit_tests:
  - name: hedged_dividend_lists_the_largest_after_screening
    model: int_hedged_dividend_list
    description: >
      D is the largest but failed a screen. A and B tie, and the id decides.
    given:
      - input: ref('int_hedged_dividend_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,list_size
          s,2020-03-31,2
      - input: ref('int_hedged_dividend_screens')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,company_market_cap,failed_rule
          s,2020-03-31,A,5,
          s,2020-03-31,B,5,
          s,2020-03-31,C,7,
          s,2020-03-31,D,9,low_float
      - input: ref('int_candidates')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,is_reit,is_mlp
          s,2020-03-31,A,true,false
          s,2020-03-31,B,false,true
          s,2020-03-31,C,false,false
          s,2020-03-31,D,false,false
    expect:
      format: csv
      rows: |
        security_id,size_rank,is_listed,is_reit_or_mlp
        C,1,true,false
        A,2,true,true
        B,3,false,true

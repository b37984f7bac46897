unit_tests:
  - name: hedged_dividend_turns_caps_into_places
    model: int_hedged_dividend_reviews
    description: >
      0.29 of 100 is 29 although the product of the floats is just under; 0.155 of 100 rounds
      down.
    given:
      - input: ref('int_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,is_warm_up
          s,2020-03-31,false
      - input: ref('int_review_parameters')
        format: csv
        rows: |
          strategy_id,effective_date,family,parameter,value
          s,2020-03-31,hedged_dividend,long_count,100
          s,2020-03-31,hedged_dividend,sector_cap,0.29
          s,2020-03-31,hedged_dividend,reit_mlp_cap,0.155
    expect:
      format: csv
      rows: |
        sector_places,reit_mlp_places
        29,15

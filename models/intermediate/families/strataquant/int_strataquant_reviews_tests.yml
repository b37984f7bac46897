unit_tests:
  - name: strataquant_review_takes_its_own_parameters
    description: >
      Each review gets the values in force for it; other families are left out.
    model: int_strataquant_reviews
    given:
      - input: ref('int_reviews')
        format: csv
        rows: |
          strategy_id,family,effective_date,is_warm_up
          s,strataquant,2014-10-03,false
          s,strataquant,2015-01-06,false
          d,dqm,2015-01-06,false
      - input: ref('int_review_parameters')
        format: csv
        rows: |
          strategy_id,effective_date,parameter,value
          s,2014-10-03,screen_liquidity,false
          s,2015-01-06,screen_liquidity,true
          s,2015-01-06,keep_share,0.75
          d,2015-01-06,keep_share,0.5
    expect:
      format: csv
      rows: |
        strategy_id,effective_date,screen_liquidity,keep_share
        s,2014-10-03,false,
        s,2015-01-06,true,0.75
